"""new and catalog."""

from pathlib import Path

import click

from ..errors import quoted, refusal
from ..files import write_files
from . import options


def write_new(path: Path | None, text: str, quiet: bool = False) -> None:
    """Print a spec, or write it to a file that does not exist yet."""
    if path is None:
        click.echo(text.encode(), nl=False)  # TOML is UTF-8 whatever the console is
    elif path.exists():
        raise refusal("", "exists already, and is left as it is", str(path))
    else:
        write_files({path: text.encode()})
        if not quiet:
            click.echo(path)


@click.command()
@click.argument("kind", metavar="TYPE")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Write it to this new file.")
def new(kind: str, output: Path | None) -> None:
    """Print a commented starter spec.

    TYPE is bush, flanged-bush, rudder, stern-tube, thrust-washer or slide-plate; or "material", for a file
    that describes a grade of your own.
    """
    from ..starters import starter_toml

    write_new(output, starter_toml(kind))


@click.command()
@click.argument("words", nargs=-1, metavar="[FILTER]...")
@options.as_json
def catalog(words: tuple[str, ...], as_json: bool) -> None:
    """List the catalogue parts.

    Each FILTER narrows the list: part of a number ("PM 20", R1320), a word (washer, hi-ex), or a bore in mm (20).
    """
    from ..sizing.registry import filtered_catalogue

    found = filtered_catalogue(words)
    if not found:
        raise refusal("FILTER", f"no part matches {quoted(' '.join(words))}")
    if as_json:
        from ..reports.json_report import dumps

        columns = ("type", "inner_diameter", "outer_diameter", "length", "description")
        parts = [
            {
                "part": part.number,
                "material": material,
                **{c: getattr(part, c) for c in columns},
                "note": part.row.get("note", ""),
            }
            for material, part in found
        ]
        click.echo(dumps({"units": "mm", "parts": parts}), nl=False)
        return
    from ..reports.tables import Table
    from ..reports.terminal import print_table

    rows = [
        (
            part.number,
            material,
            *(f"{size:g}" if size else "" for size in (part.inner_diameter, part.outer_diameter, part.length)),
            part.description,
        )
        for material, part in found
    ]
    print_table(Table(f"{len(rows)} parts, in mm", ("Part", "Material", "ID", "OD", "Length", "Kind"), rows, ()))
