"""Standard output and error that a script can rely on."""

import errno
import io
import os
import sys
from typing import Any, TextIO


class _Pipe(io.FileIO):
    """Drops what its reader no longer wants, so that the work is finished and the exit code still tells of it."""

    _failed = False

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if self._failed or error.errno in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                return len(data)
            self._failed = True  # told once: a second failure, as Python exits, would change the exit code
            raise


def prepare_streams() -> None:
    sys.stdout = _reliable(sys.stdout, "surrogateescape")  # which gives a file's name back as its own bytes
    sys.stderr = _reliable(sys.stderr, "backslashreplace")


def _reliable(stream: TextIO | None, errors: str) -> TextIO:
    """A pipe or a file gets UTF-8, whatever the code page. A terminal gets an escape for what it cannot show."""
    if stream is None:
        return io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8", "replace")
    if stream.isatty() and isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")
        return stream
    try:
        pipe = _Pipe(stream.fileno(), "w", closefd=False)
    except (OSError, ValueError):  # a caller has put something of its own there
        return stream
    return io.TextIOWrapper(io.BufferedWriter(pipe), "utf-8", errors, line_buffering=True)
