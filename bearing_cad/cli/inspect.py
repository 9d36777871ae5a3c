"""inspect."""

from collections.abc import Callable, Sequence
from pathlib import Path

import click

from ..errors import quoted, refusal
from ..files import file_stem, write_files
from . import options


def _once_each(context: click.Context, option: click.Parameter, pairs: Sequence[str]) -> dict[str, str]:
    """A second reading must not quietly take the place of the first."""
    keys = [pair.partition("=")[0].strip() for pair in pairs]
    if twice := [key for key in keys if keys.count(key) > 1]:
        raise refusal(
            "--measured", f'{quoted(twice[0])} is given twice; list its readings, as in {twice[0]}="3.1; 3.4"'
        )
    return options.key_values(context, option, pairs)


def measured_option(help: str) -> Callable[[Callable[..., int]], Callable[..., int]]:
    return click.option("-m", "--measured", multiple=True, metavar="KEY=VALUE", callback=_once_each, help=help)


@click.command()
@click.argument("source", metavar="SPEC")
@click.argument("measurements", required=False)
@measured_option("A size of the part (outer_diameter, wall...), fitted_bore, housing, shaft or temperature.")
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

    MEASUREMENTS is a .toml or .json file with the same keys as --measured. Exits 1 unless the part is accepted.
    """
    from ..inspection import inspect_design
    from ..reports.inspection_record import inspection_record
    from ..reports.inspection_tables import design_verdict, inspection_data, inspection_table
    from ..sizing import size_entry

    design = size_entry(options.one_entry(source, changes))
    inspection = inspect_design(design, options.one_entry(measurements, measured, "--measured"))
    stem = file_stem("-".join(filter(None, (design.name, inspection.measurements.labels.get("serial")))))
    record = write_files({folder / f"{stem}.inspection.pdf": inspection_record(inspection)})[0]
    if as_json:
        from ..reports.json_report import dumps

        click.echo(dumps(inspection_data(inspection) | {"record": str(record)}), nl=False)
    else:
        from ..reports import terminal

        terminal.print_table(inspection_table(inspection))
        for remark in (*inspection.remarks, *design_verdict(design)):
            terminal.print_line(f"- {remark}")
        terminal.print_line(f"{design.name}: {inspection.headline} Record: {record}", inspection.verdict)
    return int(not inspection.accepted)
