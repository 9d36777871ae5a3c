"""select and inspect."""

from pathlib import Path

import click

from ..errors import quoted, refusal, suggestion
from ..files import file_stem, write_files
from . import options
from .browse import write_new


@click.command()
@click.argument("source", required=False, metavar="SPEC")
@options.set_keys
@options.as_json
@click.option("--write", "chosen", metavar="CANDIDATE", help="Print this candidate as a spec that builds.")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="With --write: write the spec to this new file.")
def select(source: str | None, changes: dict[str, str], as_json: bool, chosen: str | None, output: Path | None) -> int:
    """Compare every material and catalogue part for one duty.

    Exits 1 if no candidate passes, with or without warnings.
    """
    from ..selection import select_entry
    from ..sizing.registry import part_key

    if output and not chosen:
        raise click.UsageError("-o goes with --write CANDIDATE.")
    candidates = select_entry(options.one_entry(source, changes))
    if chosen:
        candidate = next((one for one in candidates if part_key(one.id) == part_key(chosen)), None)
        if candidate is None:
            raise refusal(
                "--write", f"{quoted(chosen)} is not a candidate{suggestion(chosen, (one.id for one in candidates))}"
            )
        write_new(output, candidate.toml())
        return int(candidate.verdict == "fail")
    if as_json:
        from ..reports.json_report import candidate_data, dumps

        click.echo(dumps({"candidates": [candidate_data(one) for one in candidates]}), nl=False)
    else:
        from ..reports import tables, terminal

        terminal.print_table(tables.comparison_table(candidates))
    return int(not any(one.verdict in ("pass", "warn") for one in candidates))


@click.command()
@click.argument("source", metavar="SPEC")
@click.argument("measurements", required=False)
@click.option(
    "-m",
    "--measured",
    multiple=True,
    metavar="KEY=VALUE",
    callback=options.key_values,
    help="A size of the part (outer_diameter, wall...), fitted_bore, housing, shaft or temperature.",
)
@options.folder
@options.set_keys
@options.as_json
def inspect(
    source: str,
    measurements: str | None,
    measured: dict[str, str],
    folder: Path,
    changes: dict[str, str],
    as_json: bool,
) -> int:
    """Accept or reject a finished part, and write the record.

    MEASUREMENTS is a .toml or .json file with the same keys as --measured. Exits 1 on a reject.
    """
    from ..inspection import inspect_design
    from ..reports.inspection_record import inspection_record
    from ..sizing import size_entry

    design = size_entry(options.one_entry(source, changes))
    inspection = inspect_design(design, options.one_entry(measurements, measured, "--measured"))
    stem = file_stem("-".join(filter(None, (design.name, inspection.measurements.labels.get("serial")))))
    record = write_files({folder / f"{stem}.inspection.pdf": inspection_record(inspection)})[0]
    if as_json:
        from ..reports.json_report import dumps, inspection_data

        click.echo(dumps(inspection_data(inspection) | {"record": str(record)}), nl=False)
    else:
        from ..reports import tables, terminal

        terminal.print_table(tables.inspection_table(inspection))
        for remark in inspection.remarks:
            terminal.print_line(f"- {remark}")
        terminal.print_line(f"{design.name}: {inspection.verdict.upper()}. Record: {record}", inspection.verdict)
    return int(not inspection.accepted)
