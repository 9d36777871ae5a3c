"""For the benchmark: a warm recompute of the stern-tube sample."""

import statistics
import time

from freecad.bearings import open_spec
from freecad.bearings.client import worker
from runner import SAMPLES


def case_recompute(doc):
    assert worker.process is None
    (obj,) = open_spec(doc, SAMPLES / "stern-tube.toml")
    seconds = []
    for length in range(401, 412):  # a new length each time, so that no answer is reused
        obj.Length = length
        start = time.perf_counter()
        doc.recompute()
        seconds.append(time.perf_counter() - start)
        assert abs(obj.Shape.BoundBox.ZLength - length) < 0.01
    return statistics.median(seconds)
