"""Rendering on every core. Workers only return bytes, so one that is killed leaves nothing behind."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from ..design import Design
from ..errors import InputError, refusal
from ..outputs import Outputs, Rendered

PARTS_PER_WORKER = 8  # fewer would not repay a worker's start
_CAD_MODULES = ("solids", "drawing.part.sheet", "drawing.writers.dxf")
_NEED_NO_CAD = {"json", "calc"}

T = TypeVar("T")
Task = tuple[Design, tuple[str, ...], bool]
Outcome = Rendered | InputError


def render(design: Design, formats: tuple[str, ...], keep_sheet: bool) -> Outcome:
    try:
        return Outputs(design).render(formats, keep_sheet)
    except InputError as error:
        return error
    except Exception as error:  # OpenCascade has exceptions of its own, and one part must not end the run
        return refusal("", f"could not be built ({type(error).__name__}: {error}); this is a fault in bearing-cad")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _worker_count(parts: int) -> int:
    return min(cores(), parts // PARTS_PER_WORKER, 60)  # Windows waits on 63 handles at most


def can_share_cad(parts: int, formats: tuple[str, ...]) -> bool:
    """Whether workers can be copies of this process, and so be spared an import of cadquery each.

    Copying is safe only on Linux, and only before OpenCascade has started any thread.
    """
    needs_cad = not formats or not _NEED_NO_CAD.issuperset(formats)
    return sys.platform == "linux" and "cadquery" not in sys.modules and needs_cad and _worker_count(parts) > 1


def while_loading_cad(function: Callable[..., T], *arguments: object) -> T:
    """The function's result, worked out on another core while this process imports the CAD libraries."""
    worker = _Worker(copy=True)
    try:
        worker.give(0, function, arguments)
        for name in _CAD_MODULES:
            import_module(f"..{name}", __package__)
        gc.freeze()  # or each copy's collector would touch, and so duplicate, all that was imported
        result = worker.take()
    finally:
        worker.stop()
    return function(*arguments) if isinstance(result, InputError) else result


def render_all(tasks: Sequence[Task], copy: bool = False) -> Generator[tuple[int, Outcome], None, None]:
    """Each task's index and outcome, as they finish. Closing the generator stops the workers."""
    count = _worker_count(len(tasks))
    if count < 2:
        yield from ((index, render(*task)) for index, task in enumerate(tasks))
        return
    waiting = list(range(len(tasks)))[::-1]
    busy: dict[Any, _Worker] = {}
    try:
        while waiting or busy:
            while waiting and len(busy) < count:
                worker = _Worker(copy)
                busy[worker.pipe] = worker
                worker.give(waiting[-1], render, tasks[waiting.pop()])
            for pipe in wait(list(busy)):
                worker = busy[pipe]
                index, outcome = worker.index, worker.take()
                if waiting and worker.process.is_alive():  # before the files are written, so it never waits
                    worker.give(waiting[-1], render, tasks[waiting.pop()])
                else:
                    busy.pop(pipe).stop()
                yield index, outcome
    finally:
        for worker in busy.values():
            worker.stop()


class _Worker:
    def __init__(self, copy: bool) -> None:
        context: Any = multiprocessing.get_context("fork" if copy else "spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self.index = -1
        # It inherits this, so Ctrl-C reaches the parent alone even while the worker starts.
        before = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self.process.start()
        finally:
            signal.signal(signal.SIGINT, before)
        theirs.close()

    def give(self, index: int, function: Callable[..., object], arguments: Sequence[object]) -> None:
        self.index = index
        with suppress(OSError):  # a dead worker shows in take()
            self.pipe.send((function, arguments))

    def take(self) -> Any:
        try:
            return self.pipe.recv()
        except (EOFError, OSError):
            self.process.join()
            return refusal("", "the process that was building it died")

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def _serve(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.set_threshold(100_000)
    threading.Thread(target=_die_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            function, arguments = pipe.recv()
            pipe.send(function(*arguments))


def _die_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
