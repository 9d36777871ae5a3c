import csv
import os
import pty
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import bearing_cad
from bearing_cad.batch.pool import cores
from tests.support import COMMAND, SAMPLES, is_running, run_process

MIXED = """name,part,load
good,WC20HX,1 kN
GOOD,WC22HX,
bad,WC21HX,
overloaded,WC20HX,1 MN
=1+1,WC24HX,
../../escape,WC25HX,
good.calc,WC30HX,
"""
many_cores = pytest.mark.skipif(cores() < 2, reason="workers start only with two cores or more")


def test_a_bad_row_does_not_stop_the_good_ones(cli, tmp_path):
    (tmp_path / "refit.csv").write_text(MIXED)
    code, _, errors = cli("build", "refit.csv", "-o", "out", "--formats", "pdf,calc")
    assert code == 2 and "refit.csv, row 4, column B: part: unknown" in errors
    assert "7 bearings: 4 passed, 1 with warnings, 1 failed a check, 1 with errors; 5 written." in errors
    stems = ("good", "GOOD-2", "=1+1", "_.._escape", "good.calc-2")
    files = {stem + suffix for stem in stems for suffix in (".pdf", ".calc.pdf")}
    assert {p.name for p in (tmp_path / "out").iterdir()} == files | {
        "refit.summary.csv",
        "refit.summary.xlsx",
        "refit.drawings.pdf",
    }
    assert len(PdfReader("out/refit.drawings.pdf").pages) == 5
    with Path("out/refit.summary.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["status"] for row in rows[1:5]] == ["pass", "error", "fail", "pass"] and rows[4]["name"] == "'=1+1"
    assert (rows[0]["outer_diameter_max"], rows[0]["stock"]) == ("38.0", "Buy WC20HX")
    cell = openpyxl.load_workbook("out/refit.summary.xlsx").active["A6"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_the_runs_own_files_are_reproducible(cli, tmp_path):
    (tmp_path / "refit.csv").write_text("part\nWC20HX\n")
    for folder in "ab":
        cli("build", "refit.csv", "-o", folder, "--formats", "pdf")
    assert all(path.read_bytes() == (tmp_path / "b" / path.name).read_bytes() for path in (tmp_path / "a").iterdir())


def test_a_long_schedule_prints_one_row_a_part(cli, tmp_path):
    (tmp_path / "a.csv").write_text("part\n" + "WC20HX\n" * 11)
    assert cli("size", "a.csv")[1].count("38.000 / 37.750") == 11
    assert cli("size", "a.csv", "--full")[1].count("Sized by") == 11


def test_a_terminal_gets_a_progress_bar(tmp_path):
    screen, terminal = pty.openpty()
    arguments = ["build", SAMPLES / "refit.csv", "-o", tmp_path, "--formats", "json"]
    subprocess.run([*COMMAND, *arguments], stderr=terminal, stdout=subprocess.DEVNULL, check=True)
    os.close(terminal)
    shown = b""
    with suppress(OSError):
        while chunk := os.read(screen, 4096):
            shown += chunk
    os.close(screen)
    assert b"6/6" in shown


def wait_for(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def started_build(folder, rows):
    (folder / "a.csv").write_text("name,part\n" + "".join(f"p{n},PM2020HX\n" for n in range(rows)))
    command = [*COMMAND, "build", "a.csv", "-o", "out", "--formats", "step,dxf"]
    build = subprocess.Popen(
        command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, start_new_session=True
    )
    wait_for(lambda: any(folder.glob("out/*.dxf")))
    return build, [int(pid) for pid in Path(f"/proc/{build.pid}/task/{build.pid}/children").read_text().split()]


@many_cores
@pytest.mark.parametrize("blow", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run_leaves_whole_files_and_no_process(tmp_path, blow):
    build, children = started_build(tmp_path, 200)
    (os.killpg if blow == signal.SIGINT else os.kill)(build.pid, blow)
    errors = build.communicate(timeout=120)[1]
    wait_for(lambda: not any(map(is_running, children)))
    assert len(children) >= 2 and "Traceback" not in errors and build.returncode in (130, -signal.SIGKILL)
    assert all(
        path.read_bytes().rstrip().endswith((b"EOF", b"END-ISO-10303-21;")) for path in (tmp_path / "out").iterdir()
    )


@many_cores
def test_a_dead_worker_costs_one_row(tmp_path):
    build, children = started_build(tmp_path, 24)
    os.kill(children[-1], signal.SIGKILL)
    errors = build.communicate(timeout=300)[1]
    assert build.returncode == 2 and "died" in errors and len(list(tmp_path.glob("out/*.dxf"))) == 23


@many_cores
@pytest.mark.parametrize("formats", ["json", "json,dxf"], ids=["fresh workers", "copied workers"])
def test_workers_write_what_one_process_does(tmp_path, formats):
    (tmp_path / "a.csv").write_text("name,part\n" + "".join(f"p{n},WC20HX\n" for n in range(16)) + "bad,WC21HX\n")
    done = run_process("build", "a.csv", "--formats", formats, cwd=tmp_path)
    assert done.returncode == 2 and "row 18" in done.stderr and "16 written" in done.stderr
    for path in bearing_cad.build({"name": "p15", "part": "WC20HX"}, tmp_path / "alone", formats=formats):
        assert path.read_bytes() == (tmp_path / path.name).read_bytes()
