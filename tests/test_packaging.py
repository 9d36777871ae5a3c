import os
import subprocess
import sys
import zipfile

from tests.support import ROOT, SAMPLES


def test_the_wheel_runs_outside_the_checkout(tmp_path):
    """Built from the source archive, as pip would, and unpacked ahead of the checkout on the path."""
    subprocess.run(
        [sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path, ROOT], check=True, capture_output=True
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert str(tmp_path) in run("-c", "from bearing_cad.bridge.install import addon_source; print(addon_source())")
    run(
        "-m",
        "bearing_cad",
        "build",
        SAMPLES / "refit.csv",
        "R132052000",
        "--set",
        "medium=grease",
        "--formats",
        "step,dxf",
    )
    run("-m", "bearing_cad", "freecad", "install", "--mod-dir", "Mod")
    assert (tmp_path / "davit-pivot.step").exists() and (
        tmp_path / "Mod/Bearings/freecad/bearings/resources/bush.svg"
    ).exists()
