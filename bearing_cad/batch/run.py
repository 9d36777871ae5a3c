"""Writing a run's files: each part's, and for a schedule the summary and the PDF of all drawings."""

import pickle
import zlib
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path

from ..errors import InputError
from ..files import Names, file_stem, write_files
from ..outputs import SUFFIXES
from .jobs import Job
from .pool import render_all

_RUN_FILES = (".summary.csv", ".summary.xlsx", ".drawings.pdf")


class Run:
    """`schedule` is the name for the run's own files; with none, there are none."""

    def __init__(
        self,
        jobs: Sequence[Job],
        folder: Path,
        formats: tuple[str, ...],
        force: bool,
        sources: Sequence[Path],
        schedule: str,
    ) -> None:
        self.jobs, self.folder, self.formats, self.sources = jobs, folder, formats, sources
        self.buildable = [job for job in jobs if job.design and (force or job.status != "fail")]
        self.notices: list[str] = []
        self._sheets: dict[int, bytes] = {}
        names = Names()
        self._stem = names.claim(schedule, _RUN_FILES) if schedule else ""
        # Over all the suffixes and all the jobs, so that a part keeps its file names from run to run.
        self._stems = {id(job): names.claim(job.name, SUFFIXES.values()) for job in jobs}

    def write_parts(self) -> Iterator[list[Path]]:
        """The files of each part in turn; none for one that could not be built, whose job then says why."""
        keep_sheets = bool(self._stem) and "pdf" in self.formats
        tasks = [(job.design, self.formats, keep_sheets) for job in self.buildable if job.design]
        with closing(render_all(tasks)) as outcomes:
            for index, outcome in outcomes:
                job = self.buildable[index]
                stem = self._stems[id(job)]
                try:
                    if isinstance(outcome, InputError):
                        raise outcome
                    written = write_files({self.folder / (stem + s): d for s, d in outcome.files.items()}, self.sources)
                except InputError as error:
                    job.problems = error.located(job.where or job.name).problems
                    yield []
                    continue
                job.stem = stem
                if outcome.sheet:
                    self._sheets[index] = zlib.compress(pickle.dumps(outcome.sheet), 1)
                if stem != job.name:
                    why = "that name is taken" if stem != file_stem(job.name) else "that is not a safe file name"
                    self.notices.append(f"{job.name}: written as {stem}, since {why}")
                self.notices += [f"{job.name}: {remark}" for remark in outcome.remarks]
                yield written

    def write_overview(self) -> list[Path]:
        if not self._stem or all(job.design is None for job in self.jobs):
            return []
        from ..reports.summary import summary_csv, summary_xlsx

        contents = [summary_csv(self.jobs), summary_xlsx(self.jobs)]
        if self._sheets:
            from ..drawing.writers.pdf import pdf_bytes

            sheets = (pickle.loads(zlib.decompress(self._sheets[index])) for index in sorted(self._sheets))
            contents.append(pdf_bytes(sheets, self._stem))
        paths = (self.folder / (self._stem + suffix) for suffix in _RUN_FILES)
        return write_files(dict(zip(paths, contents, strict=False)), self.sources)
