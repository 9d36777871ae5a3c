import subprocess

import pytest
from PIL import Image

from tests.freecad_workbench.harness import cases, run_script
from tests.support import program


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("freecad-gui")


@pytest.fixture(scope="module")
def outcomes(home):
    return run_script("gui", home, gui=True)


@pytest.mark.parametrize("case", cases("gui"))
def test_in_the_gui(outcomes, case):
    assert outcomes[case] == "ok", outcomes[case]


def test_no_slot_raised(outcomes):
    assert "Traceback" not in outcomes["log"], outcomes["log"]


def test_techdraw_prints_the_sheet_true_to_scale(outcomes, home):
    """ISO 5457's frame on A4 runs from 20 mm to 287 mm."""
    subprocess.run(
        [program("pdftoppm"), "-r", "254", "-gray", "-singlefile", "page.pdf", "print"], cwd=home, check=True
    )
    with Image.open(home / "print.pgm") as page:
        dark = [x / 10 for x in range(50, page.width - 50) if page.getpixel((x, 130)) < 128]
    assert (dark[0], dark[-1]) == pytest.approx((20 - 0.35, 287 + 0.35), abs=0.4)
