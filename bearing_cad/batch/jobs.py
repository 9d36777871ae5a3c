"""Reading and sizing everything that a command names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ..design import Design
from ..errors import InputError, Problem
from ..sizing import size_entry
from ..sizing.registry import part_key
from ..spec import Entry
from ..spec.readers import overridden, read_source


@dataclass
class Job:
    """One bearing's way through a run. `stem` and `files` are set once those are written."""

    where: str
    name: str
    design: Design | None = None
    problems: tuple[Problem, ...] = ()
    stem: str = ""
    files: list[Path] = field(default_factory=list)

    @property
    def status(self) -> Literal["pass", "warn", "fail", "error"]:
        return "error" if self.problems or self.design is None else self.design.status


def read_sources(
    sources: Sequence[str], changes: Mapping[str, object], notices: list[str], encoding: str | None = None
) -> list[Entry | Job]:
    """An entry a bearing, or a failed job for a source that cannot be read. With no source, `changes` is the spec."""
    found: list[Entry | Job] = []
    for source in sources or [""]:
        try:
            entries = [Entry({}, "--set")] if not sources else read_source(source, notices, encoding)
            found += (overridden(entry, changes, "--set") for entry in entries)
        except InputError as error:
            found.append(Job(source, Path(source).stem, problems=error.problems))
    return found


def size_read(read: Sequence[Entry | Job]) -> list[Job]:
    return [one if isinstance(one, Job) else sized_job(one) for one in read]


def size_sources(
    sources: Sequence[str], changes: Mapping[str, object], notices: list[str], encoding: str | None = None
) -> list[Job]:
    return size_read(read_sources(sources, changes, notices, encoding))


def sized_job(entry: Entry) -> Job:
    try:
        design = size_entry(entry)
    except InputError as error:
        return Job(entry.where, _likely_name(entry), problems=error.problems)
    return Job(entry.where, design.name, design)


def _likely_name(entry: Entry) -> str:
    """What a refused entry would have been called, so that its earlier files are found."""
    given = {key: str(value)[:120] for key, value in entry.given.items() if key in ("name", "part", "material", "type")}
    unnamed = f"{given.get('material', 'bearing')} {given.get('type', 'bush')}".lower().replace(" ", "-")
    name = given.get("name") or entry.default_name or part_key(given.get("part", "")) or unnamed
    return "".join(filter(str.isprintable, name))


def exit_code(jobs: Sequence[Job]) -> int:
    statuses = {job.status for job in jobs}
    return 2 if "error" in statuses else 1 if "fail" in statuses else 0
