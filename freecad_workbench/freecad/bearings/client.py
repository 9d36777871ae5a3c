"""The one worker process: started on first use, restarted if it dies or hangs, and ended with FreeCAD."""

from __future__ import annotations

import atexit
import json
import os
import queue
import subprocess
import tempfile
import threading
from concurrent import futures
from contextlib import suppress
from typing import Any, NamedTuple

import FreeCAD

from . import settings

START_TIMEOUT = 180  # a first import of cadquery under a virus scanner takes minutes

# On Windows a child inherits FreeCAD's DLL folder, which holds another OpenCascade.
BOOT = """
import site, sys
if sys.platform == 'win32':
    import ctypes
    ctypes.windll.kernel32.SetDllDirectoryW(None)
for folder in sys.argv[1:]:
    site.addsitedir(folder)
from bearing_cad.bridge.worker import main
main()
"""
# An AppImage points these at its own Python and libraries.
_LEAKS = ("PYTHON", "LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_", "QT_", "CSF_")


class BearingError(ValueError):
    """Bad input, or no worker. `problems` pairs each field, or "", with its cause."""

    def __init__(self, problems: str | list[tuple[str, str]]) -> None:
        self.problems = [("", problems)] if isinstance(problems, str) else problems
        super().__init__("\n".join(f"{field}: {cause}" if field else cause for field, cause in self.problems))


class _Lost(Exception):
    pass


class _Launch(NamedTuple):
    """Read on the main thread, since FreeCAD's parameters are not thread-safe."""

    command: list[str]
    timeout: int
    protocol: int | None


class _Process:
    def __init__(self, command: list[str]) -> None:
        self.command = command
        self.log = tempfile.TemporaryFile()  # noqa: SIM115  (it lives as long as the process)
        self.lines: queue.Queue[bytes] = queue.Queue()
        self.popen = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            env={name: value for name, value in os.environ.items() if not name.startswith(_LEAKS)},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        for line in self.popen.stdout or ():
            self.lines.put(line)
        self.lines.put(b"")

    def send(self, line: bytes) -> None:
        assert self.popen.stdin is not None
        with suppress(OSError, ValueError):  # a dead worker shows in receive()
            self.popen.stdin.write(line)
            self.popen.stdin.flush()

    def receive(self, timeout: int) -> Any:
        try:
            return json.loads(self.lines.get(timeout=timeout))
        except queue.Empty:
            raise _Lost(f"it did not answer within {timeout} s") from None
        except ValueError:
            self.log.seek(0)
            said = self.log.read().decode(errors="replace").strip().splitlines()
            raise _Lost(said[-1][:300] if said else "it stopped") from None

    def stop(self) -> None:
        self.popen.kill()
        self.popen.wait()


class Worker:
    def __init__(self) -> None:
        self.process: _Process | None = None
        self._jobs: queue.Queue[tuple[futures.Future[Any], bytes, _Launch]] = queue.Queue()
        self._thread: threading.Thread | None = None

    def submit(self, op: str, **args: Any) -> futures.Future[Any]:
        """Ask without waiting."""
        sites = settings.recorded_worker().get("sites", [])
        command = [settings.worker_python(), "-I", "-c", BOOT, *sites]
        launch = _Launch(command, settings.timeout(), settings.schema().get("protocol"))
        future: futures.Future[Any] = futures.Future()
        self._jobs.put((future, json.dumps({"op": op, "args": args}, default=str).encode() + b"\n", launch))
        if self._thread is None:
            self._thread = threading.Thread(target=self._serve, daemon=True)
            self._thread.start()
            atexit.register(self.stop)
        return future

    def call(self, op: str, **args: Any) -> Any:
        """Ask and wait, keeping the window painted meanwhile."""
        future = self.submit(op, **args)
        while not futures.wait([future], 0.05).done:
            if FreeCAD.GuiUp:
                from PySide import QtCore

                QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
        return future.result()

    def stop(self) -> None:
        process, self.process = self.process, None
        if process:
            process.stop()

    def _serve(self) -> None:
        while True:
            future, line, launch = self._jobs.get()
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(self._ask(line, launch))
                except Exception as error:
                    future.set_exception(error)

    def _ask(self, line: bytes, launch: _Launch) -> Any:
        for tries_left in (1, 0):
            process = self._running(launch)
            process.send(line)
            try:
                reply = process.receive(launch.timeout)
                break
            except _Lost as lost:
                self.stop()
                if not tries_left:
                    raise BearingError(f"The bearing-cad worker failed twice: {lost}.") from None
        if "problems" in reply:
            raise BearingError(
                [(p["field"], f"{p['cause']} ({p['where']})" if p["where"] else p["cause"]) for p in reply["problems"]]
            )
        return reply["result"]

    def _running(self, launch: _Launch) -> _Process:
        if self.process and self.process.command == launch.command:
            return self.process
        self.stop()
        try:
            if not launch.command[0] or launch.protocol is None:
                raise _Lost("it has not been set up")
            process = self.process = _Process(launch.command)
            if process.receive(START_TIMEOUT) != {"protocol": launch.protocol}:
                raise _Lost("it is of another version than this workbench")
        except (_Lost, OSError) as error:
            self.stop()
            raise BearingError(f"The bearing-cad worker cannot start: {error}. {settings.HOW_TO_MEND}") from None
        return process


worker = Worker()
