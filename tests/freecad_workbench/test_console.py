import time

import pytest

import bearing_cad
from tests.freecad_workbench.harness import cases, run_script, versions
from tests.support import SAMPLES, is_running


@pytest.fixture(scope="module", params=versions())
def version(request):
    return request.param


@pytest.fixture(scope="module")
def home(tmp_path_factory, version):
    return tmp_path_factory.mktemp(f"freecad-{version}-")


@pytest.fixture(scope="module")
def outcomes(home, version):
    return run_script("console", home, version=version, SOURCE_DATE_EPOCH="1700000000")


@pytest.mark.parametrize("case", cases("console"))
def test_in_freecadcmd(outcomes, case):
    assert outcomes[case] == "ok", outcomes[case]


def test_export_gives_the_command_lines_bytes(outcomes, home, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    for source in (SAMPLES / "stern-tube.toml", home / "exported/stern-tube.spec.toml"):
        for path in bearing_cad.build(source, tmp_path):
            assert path.read_bytes() == (home / "exported" / path.name).read_bytes(), path.name


def test_the_worker_does_not_outlive_freecad(outcomes):
    for _ in range(300):
        if is_running(outcomes["worker"]):
            time.sleep(0.1)
    assert outcomes["worker"] and not is_running(outcomes["worker"])
