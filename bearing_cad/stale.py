"""Finding the files that an earlier build left, and that no longer show the design. Nothing is deleted."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from .design import Design
from .files import file_mark
from .outputs import FIXED_SUFFIXES, PIECE_SUFFIX

_READ_AT_MOST = 200_000_000
# A STEP writer may break a line at any space.
_MARK = re.compile(rb'(?:%b|"fingerprint": ")([0-9A-F]{8})' % file_mark("").replace(" ", r"\s*").encode())
_UNCONFIRMED = "is from an earlier build, and this one gave no design to compare it with"


@dataclass(frozen=True)
class StaleFile:
    """`stem` is the name that the files of its part or schedule share."""

    path: Path
    stem: str
    cause: str

    def __str__(self) -> str:
        return f"{self.path}: {self.cause}"


class Leftovers:
    """What is in a folder, apart from the files in `current`: those just written, and the user's sources."""

    def __init__(self, folder: Path, current: Iterable[Path] = ()) -> None:
        known = set(map(_identity, current))
        self._files: dict[str, list[Path]] = {}
        with suppress(OSError, ValueError):  # no folder, so nothing in it
            for path in sorted(folder.iterdir()):
                if path.is_file() and _identity(path) not in known:
                    key = PIECE_SUFFIX.sub(".dxf", _folded(path.name))
                    self._files.setdefault(key, []).append(path)

    def _take(self, stem: str, suffixes: Iterable[str]) -> list[Path]:
        """Each file is judged once, by the first to ask for it."""
        return [path for suffix in suffixes for path in self._files.pop(_folded(stem + suffix), ())]

    def of_part(self, stem: str, design: Design | None, without_design: str = _UNCONFIRMED) -> list[StaleFile]:
        stale = []
        for path in self._take(stem, FIXED_SUFFIXES):
            found = fingerprints_in(path)
            if found is None or (design and found == [design.fingerprint]):
                continue
            if design is None:
                cause = without_design
            elif found:
                cause = f"is left from a different design ({found[0]}, not {design.fingerprint})"
            else:
                cause = f"has no fingerprint, so it may be left from a different design than {design.fingerprint}"
            stale.append(StaleFile(path, stem, cause))
        return stale

    def of_schedule(self, stem: str, suffixes: Iterable[str], designs: Sequence[Design]) -> list[StaleFile]:
        """A file of many designs still holds if each of them is in the schedule, and in that order."""
        stale = []
        for path in self._take(stem, suffixes):
            found, ahead = fingerprints_in(path), (design.fingerprint for design in designs)
            if not found or not designs:
                stale.append(StaleFile(path, stem, "is left from an earlier build, and may show different designs"))
            elif not all(fingerprint in ahead for fingerprint in found):
                stale.append(StaleFile(path, stem, "is left from an earlier build, and shows a different design"))
        return stale


def stale_files(design: Design | None, folder: Path, stem: str, current: Iterable[Path] = ()) -> list[StaleFile]:
    """The files of one part that are not known to show this design."""
    return Leftovers(folder, current).of_part(stem, design)


def fingerprints_in(path: Path) -> list[str] | None:
    """In their order. None for a JSON file that is no report of ours, since it may well be a spec."""
    data = b""
    with suppress(OSError), path.open("rb") as file:
        data = file.read(_READ_AT_MOST)
    if path.suffix.lower() == ".json" and b'"parts"' not in data:
        return None
    return list(dict.fromkeys(found.decode() for found in _MARK.findall(data.translate(None, b"\r\n"))))


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", name).casefold()


def _identity(path: Path) -> object:
    """The same for every spelling of a file's path."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return path
    return (status.st_dev, status.st_ino) if status.st_ino else path.resolve()
