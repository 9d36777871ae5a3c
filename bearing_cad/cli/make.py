"""size, build and attach."""

import math
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import InputError, quoted, refusal
from ..outputs import DEFAULT_FORMATS, SUFFIXES, checked_formats
from . import options
from .options import tell

if TYPE_CHECKING:
    from ..batch.jobs import Job
    from ..units import Units

PRINTED_WHOLE = 10


def _sized(sources: Sequence[str], changes: dict[str, str], encoding: str | None) -> "list[Job]":
    from ..batch.jobs import size_sources

    if not sources and not changes:
        raise click.UsageError(
            "Give a spec, a schedule, a part number or --set keys. 'bearing-cad new bush' starts a spec."
        )
    notices: list[str] = []
    jobs = list(size_sources(sources, changes, notices, encoding))
    tell("note", notices)
    return jobs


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


@click.command()
@click.argument("sources", nargs=-1, metavar="SOURCE...")
@options.set_keys
@options.as_json
@click.option("--full", is_flag=True, help=f"Print every step, even for more than {PRINTED_WHOLE} bearings.")
@options.encoding
def size(sources: Sequence[str], changes: dict[str, str], as_json: bool, full: bool, encoding: str | None) -> int:
    """Size bearings, and print each step, result and check."""
    jobs = _sized(sources, changes, encoding)
    designs = [job.design for job in jobs if job.design]
    if designs and as_json:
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


@click.command()
@click.argument("sources", nargs=-1, metavar="SOURCE...")
@options.folder
@click.option("--formats", default=",".join(DEFAULT_FORMATS), show_default=True, help=f"Any of {','.join(SUFFIXES)}.")
@options.set_keys
@options.force
@options.encoding
def build(
    sources: Sequence[str], folder: Path, formats: str, changes: dict[str, str], force: bool, encoding: str | None
) -> int:
    """Write solids, drawings and calculation sheets, and list the files."""
    from ..batch.run import Run
    from ..spec.readers import is_schedule

    wanted, jobs = checked_formats(formats), _sized(sources, changes, encoding)
    for job in jobs:
        for status, kind in (("fail", "failed"), ("warn", "warning")):
            checks = job.design.checks if job.design else ()
            tell(kind, (f"{job.name}: {check.message}" for check in checks if check.status == status))
        if job.status == "fail" and not force:
            tell("failed", [f"{job.name}: not written; --force writes it, stamped NOT FOR MANUFACTURE"])
    schedule = next((Path(source).stem for source in sources if is_schedule(source)), "")
    run = Run(jobs, folder, wanted, force, [Path(source) for source in sources], schedule)
    written: list[Path] = []
    hidden = len(run.buildable) < 2 or not sys.stderr.isatty()
    with click.progressbar(
        run.write_parts(), len(run.buildable), "Building", hidden, show_pos=True, file=sys.stderr
    ) as parts:
        for paths in parts:
            written += paths
    code = 0
    try:
        written = sorted(written) + run.write_overview()
    except InputError as error:
        tell("error", error.problems)
        code = 2
    for path in written:
        click.echo(path)
    tell("note", run.notices)
    return max(code, _close(jobs, written=True))


def _point(context: click.Context, option: click.Parameter, text: str) -> tuple[float, float]:
    try:
        x, y = map(float, text.split(","))
    except ValueError:
        x = y = math.nan
    if not (abs(x) < 1e12 and abs(y) < 1e12):
        raise refusal("--at", f"{quoted(text)} should be two numbers, X,Y")
    return x, y


@click.command()
@click.argument("source", required=False)
@click.option("--to", "drawing", required=True, metavar="DXF", help="The drawing to add to.")
@click.option("--at", default="0,0", metavar="X,Y", callback=_point, help="Lower left corner, in that drawing's units.")
@click.option("-o", "--output", required=True, metavar="DXF", help="The file to write; it may be the same drawing.")
@click.option(
    "--drawing-units", type=click.Choice(["mm", "in"]), help="For a drawing that declares none, or the wrong ones."
)
@options.set_keys
@options.force
def attach(
    source: str | None,
    drawing: str,
    at: tuple[float, float],
    output: str,
    drawing_units: "Units | None",
    changes: dict[str, str],
    force: bool,
) -> int:
    """Place the dimensioned views into an existing DXF drawing."""
    from .. import api
    from ..sizing import size_entry

    design = size_entry(options.one_entry(source, changes))
    click.echo(api.attach(design, drawing, output, at=at, drawing_units=drawing_units, force=force))
    return int(design.status == "fail")
