"""size, build and attach."""

import math
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import InputError, Problem, quoted, refusal
from ..outputs import DEFAULT_FORMATS, FORMATS, checked_formats
from . import options
from .options import tell
from .spec_command import SpecCommand

if TYPE_CHECKING:
    from ..api import View
    from ..batch.jobs import Job
    from ..batch.run import Run
    from ..design import Design
    from ..spec import Entry
    from ..units import Units

PRINTED_WHOLE = 10


def _read(sources: Sequence[str], changes: dict[str, str], encoding: str | None) -> "list[Entry | Job]":
    from ..batch.jobs import read_sources

    if not sources and not changes:
        raise click.UsageError(
            "Give a spec, a schedule, a part number, or keys such as --material acetal --shaft 25 --housing 32 "
            "--length 30. 'bearing-cad new bush' starts a spec."
        )
    notices: list[str] = []
    read = read_sources(sources, changes, notices, encoding)
    tell("note", notices)
    return read


def _close(jobs: "Sequence[Job]", written: bool = False) -> int:
    from ..batch.jobs import exit_code

    tell("error", dict.fromkeys(problem for job in jobs for problem in job.problems))
    if len(jobs) > 1:
        count: Counter[str] = Counter(job.status for job in jobs)
        files = f"; {sum(bool(job.stem) for job in jobs)} written" if written else ""
        words = {"pass": "passed", "warn": "with warnings", "fail": "failed a check", "error": "with errors"}
        tally = ", ".join(f"{count[status]} {text}" for status, text in words.items())
        click.echo(f"{len(jobs)} bearings: {tally}{files}.", err=True)
    return exit_code(jobs)


@click.command(cls=SpecCommand)
@click.argument("sources", nargs=-1, metavar="SOURCE...")
@options.set_keys
@options.as_json
@click.option("--full", is_flag=True, help=f"Print every step, even for more than {PRINTED_WHOLE} bearings.")
@options.encoding
def size(sources: Sequence[str], changes: dict[str, str], as_json: bool, full: bool, encoding: str | None) -> int:
    """Size bearings, and print each step, result and check.

    Any spec key is also a flag, such as --material acetal --shaft 25 --housing 32 --length 30.
    """
    from ..batch.jobs import size_read

    jobs = size_read(_read(sources, changes, encoding))
    designs = [job.design for job in jobs if job.design]
    if as_json:
        from ..reports.json_report import designs_json

        click.echo(designs_json(designs, [problem for job in jobs for problem in job.problems]), nl=False)
    elif designs:
        from ..reports import terminal

        if len(designs) > PRINTED_WHOLE and not full:
            terminal.print_overview(designs)
        else:
            for design in designs:
                terminal.print_design(design)
    return _close(jobs)


@click.command(cls=SpecCommand)
@click.argument("sources", nargs=-1, metavar="SOURCE...")
@options.folder
@click.option(
    "--formats",
    help=f"Any of {', '.join(FORMATS)}. By default {','.join(DEFAULT_FORMATS)}, and installation for a bought part.",
)
@options.set_keys
@options.force
@options.as_json
@options.encoding
def build(
    sources: Sequence[str],
    folder: Path,
    formats: str | None,
    changes: dict[str, str],
    force: bool,
    as_json: bool,
    encoding: str | None,
) -> int:
    """Write solids, drawings and calculation sheets, and list the files.

    Any spec key is also a flag, such as --material acetal --shaft 25 --housing 32 --length 30.

    Files of the same part or schedule that are left from a different design are named, but never deleted.
    """
    from ..batch.run import Run
    from ..spec.readers import is_schedule

    wanted, read = checked_formats(formats), _read(sources, changes, encoding)
    schedule = next((Path(source).stem for source in sources if is_schedule(source)), "")
    run = Run(read, folder, wanted, force, [Path(source) for source in sources], schedule)
    for job in run.jobs:
        if job.design:
            _tell_findings(job.design, alone=len(read) == 1)
        if job.status == "fail" and not force:
            tell("failed", [f"{job.name}: not written; --force writes it, stamped NOT FOR MANUFACTURE"])
    problems = _write(run)
    if as_json:
        click.echo(_run_json(run, problems), nl=False)
    else:
        for path in run.written:
            click.echo(path)
    tell("note", run.notices)
    tell("error", problems)
    code = _close(run.jobs, written=True)
    tell("stale", run.stale)
    return 2 if problems else code


def _tell_findings(design: "Design", alone: bool = True) -> None:
    from ..reports.tables import named_finding, open_checks, outcome, remarks

    kinds = {"fail": "failed", "warn": "warning", "unverified": "unverified"}
    for check in open_checks(design):
        tell(kinds[outcome(check)], [f"{design.name}: {named_finding(check)}"])
    tell("note", (f"{design.name}: {remark}" for remark in remarks(design)))
    if alone or not design.duty_stated:
        tell("verdict", [f"{design.name}: {design.headline}"])


def _write(run: "Run") -> tuple[Problem, ...]:
    """The problems with the schedule's own files; a part's are on its job."""
    hidden = len(run.buildable) < 2 or not sys.stderr.isatty()
    try:
        with click.progressbar(
            run.write_parts(), len(run.buildable), "Building", hidden, show_pos=True, file=sys.stderr
        ) as parts:
            for _ in parts:
                pass
    except KeyboardInterrupt:
        run.finish(interrupted=True)
        tell("stale", run.stale)
        raise
    try:
        run.finish()
    except InputError as error:
        return error.problems
    return ()


def _run_json(run: "Run", problems: Sequence[Problem]) -> str:
    from ..reports.json_report import dumps, errors_data, verdict_data

    parts = [{"name": job.name, **verdict_data(job.design), "files": job.files} for job in run.jobs if job.design]
    stale = [{"file": one.path, "cause": one.cause} for one in run.stale]
    errors = errors_data([*(problem for job in run.jobs for problem in job.problems), *problems])
    return dumps({"parts": parts, "files": run.written, "stale": stale, **errors})


def _point(context: click.Context, option: click.Parameter, text: str | None) -> tuple[float, float] | None:
    if text is None:
        return None
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        x = y = math.nan
    if not (abs(x) < 1e12 and abs(y) < 1e12):
        raise refusal("--at", f"{quoted(text)} should be two numbers, X,Y")
    return x, y


@click.command(cls=SpecCommand)
@click.argument("source", required=False)
@click.option("--to", "drawing", required=True, metavar="DXF", help="The drawing to add to.")
@click.option(
    "--at", metavar="X,Y", callback=_point, help="Lower left corner, in that drawing's units. By default, free space."
)
@click.option(
    "--view",
    type=click.Choice(["part", "installation"], False),
    default="part",
    show_default=True,
    help="What to place.",
)
@click.option("-o", "--output", required=True, metavar="DXF", help="The file to write; it may be the same drawing.")
@click.option(
    "--drawing-units",
    type=click.Choice(["mm", "in"], False),
    help="For a drawing that declares none, or the wrong ones.",
)
@options.set_keys
@options.force
def attach(
    source: str | None,
    drawing: str,
    at: tuple[float, float] | None,
    view: "View",
    output: str,
    drawing_units: "Units | None",
    changes: dict[str, str],
    force: bool,
) -> int:
    """Place the dimensioned views into an existing DXF drawing."""
    from .. import api
    from ..sizing import size_entry

    design = size_entry(options.one_entry(source, changes))
    if source and Path(output).resolve() == Path(source).resolve():
        raise refusal("", "is the spec, and would be overwritten", output)
    click.echo(api.attach(design, drawing, output, at=at, drawing_units=drawing_units, force=force, view=view))
    _tell_findings(design)
    return int(design.status == "fail")
