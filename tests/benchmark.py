"""Speed, as ratios to a bare import of cadquery in the same run: python -m tests.benchmark [--quick]"""

import csv
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import count, islice
from pathlib import Path

import bearing_cad
from tests.freecad_workbench.harness import run_script
from tests.random_specs import random_spec
from tests.support import COMMAND, SAMPLES


def timed(*command):
    """Seconds, and the peak memory in MB of the command's largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def median(*command):
    return statistics.median(timed(*command)[0] for _ in range(5))


def buildable_specs():
    for seed in count():
        spec = {"name": f"part-{seed}", **random_spec(random.Random(seed))}
        with suppress(bearing_cad.InputError):
            if bearing_cad.size(spec).status != "fail":
                yield spec


def schedule(path, rows):
    specs = list(islice(buildable_specs(), rows))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, sorted({key for spec in specs for key in spec}))
        writer.writeheader()
        writer.writerows(specs)
    return path


def report(what, value, target):
    print(f"{what:46} {value:8.2f}   target {target:g}{'' if value <= target else '   MISSED'}", flush=True)


def main(folder):
    stern = SAMPLES / "stern-tube.toml"
    build = [*COMMAND, "build", "-o", folder / "out"]
    cad = [*build, "--formats", "step,dxf"]
    timed(*build, stern)  # fills the disk and bytecode caches
    unit = median(sys.executable, "-c", "import cadquery")
    print(f"import cadquery: {unit:.2f} s, on {os.cpu_count()} cores")
    report("--help", median(*COMMAND, "--help") / unit, 0.1)
    report("size, ThorPlas example", median(*COMMAND, "size", SAMPLES / "wicket-gate.toml") / unit, 0.3)
    report("build, stern tube, STEP and DXF", median(*cad, stern) / unit, 1.35)
    report("build, stern tube, default formats", median(*build, stern) / unit, 1.7)
    if shutil.which("freecadcmd"):
        report("FreeCAD, warm recompute of the stern tube", run_script("timing", folder)["case_recompute"] / unit, 0.1)
    hundred, _ = timed(*cad, schedule(folder / "100.csv", 100))
    report("100 mixed bearings, STEP and DXF", hundred / unit, 8)
    if "--quick" not in sys.argv:
        thousand, memory = timed(*cad, schedule(folder / "1000.csv", 1000))
        report("1000 rows, as a multiple of 100", thousand / hundred, 11)
        report("1000 rows, largest process in MB", memory, 800)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
