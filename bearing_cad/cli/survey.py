"""survey."""

from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import InputError
from ..files import Names, file_stem, write_files
from . import options
from .inspect import measured_option

if TYPE_CHECKING:
    from ..surveying import Survey

_REPLACEMENT = ".replacement.toml"


@click.command()
@click.argument("source", metavar="SPEC")
@click.argument("files", nargs=-1, metavar="[READINGS]...")
@measured_option("A reading: clearance, or bore and shaft; housing; date. Add a position as in bore_aft.")
@options.folder
@options.set_keys
@options.as_json
@options.encoding
def survey(
    source: str,
    files: Sequence[str],
    measured: dict[str, str],
    folder: Path,
    changes: dict[str, str],
    as_json: bool,
    encoding: str | None,
) -> int:
    """Say keep or renew from measured wear, and write the record and each replacement's spec.

    SPEC may be a whole vessel's schedule. READINGS is a .csv, .xlsx, .toml or .json file with the keys of --measured,
    and name. Exits 1 if any bearing is to be renewed.
    """
    from ..batch.jobs import size_sources
    from ..reports.survey_record import survey_record
    from ..spec.readers import is_schedule
    from ..surveying import read_readings, readings_in_schedule, survey_designs

    notices: list[str] = []
    jobs = list(size_sources([source], changes, notices, encoding))
    if problems := [problem for job in jobs for problem in job.problems]:
        raise InputError(dict.fromkeys(problems))
    rows = readings_in_schedule(source, encoding) if is_schedule(source) else []
    if rows:
        read = dict.fromkeys(key for row in rows for key in row.lengths)
        notices.append(f"{source}: read as readings, though not for sizing: the measured {', '.join(read)}")
    for path in files:
        rows += read_readings(path, notices, encoding)
    rows += read_readings(measured, notices, where="--measured") if measured else []
    surveys = survey_designs([job.design for job in jobs if job.design], rows)
    options.tell("note", notices)

    name = Path(source).stem if len(surveys) > 1 else surveys[0].design.name
    record, stems = folder / f"{file_stem(name)}.survey.pdf", Names()
    contents = {record: survey_record(surveys, name)}
    texts = [one.replacement.toml().encode() if one.replacement else b"" for one in surveys]
    specs = [
        _spec_path(folder, stems, one.design.name, text) if text else None
        for one, text in zip(surveys, texts, strict=True)
    ]
    contents |= {spec: text for spec, text in zip(specs, texts, strict=True) if spec}
    write_files(contents)
    (_print_json if as_json else _print_tables)(surveys, specs, record)
    return int(any(one.verdict == "renew" for one in surveys))


def _spec_path(folder: Path, stems: Names, name: str, text: bytes) -> Path:
    """An earlier spec that differs may have been edited, so it stays."""
    paths = (folder / (stems.claim(name, [_REPLACEMENT]) + _REPLACEMENT) for _ in count())
    return next(path for path in paths if not path.exists() or (path.is_file() and path.read_bytes() == text))


def _print_json(surveys: "Sequence[Survey]", specs: Sequence[Path | None], record: Path) -> None:
    from ..reports.json_report import dumps
    from ..reports.survey_tables import survey_data

    bearings = [survey_data(one) | {"replacement_file": spec} for one, spec in zip(surveys, specs, strict=True)]
    click.echo(dumps({"bearings": bearings, "record": str(record)}), nl=False)


def _print_tables(surveys: "Sequence[Survey]", specs: Sequence[Path | None], record: Path) -> None:
    from ..reports.survey_tables import clearance_table, survey_lines, tally, vessel_table
    from ..reports.terminal import print_line, print_table

    if len(surveys) == 1:
        print_table(clearance_table(surveys[0]))
        for line in survey_lines(surveys[0]):
            print_line(f"- {line}")
    else:
        print_table(vessel_table(surveys))
    for one, spec in zip(surveys, specs, strict=True):
        print_line(f"{one.design.name}: {one.headline}", one.verdict or "warn")
        if len(surveys) > 1:
            for remark in (*one.remarks, *(one.replacement.remarks if one.replacement else ())):
                print_line(f"  - {remark}")
        if spec:
            print_line(f"  Spec of its replacement: {spec}")
    print_line(f"{tally(surveys)} Record: {record}" if len(surveys) > 1 else f"Record: {record}")
