"""The command line. Each command imports what it needs when it runs, so that --help is instant."""

import gc
import io
import os
import signal
import sys
from contextlib import suppress
from typing import NoReturn

import click

from ..api import CheckFailed
from ..errors import InputError
from ..version import __version__
from . import browse, decide, freecad, make


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="bearing-cad")
def commands() -> None:
    """Size plain bearings by their makers' manuals, and write STEP solids and machining drawings.

    A SOURCE is a .toml or .json spec, a .csv or .xlsx schedule, or a catalogue part number.

    Exit 0: done, perhaps with warnings. Exit 1: a check failed. Exit 2: bad input.
    """


for command in (
    make.size,
    make.build,
    make.attach,
    browse.new,
    browse.catalog,
    decide.select,
    decide.inspect,
    freecad.freecad,
):
    commands.add_command(command)


def run(arguments: list[str] | None = None) -> int:
    try:
        return commands.main(arguments, "bearing-cad", standalone_mode=False) or 0
    except InputError as error:
        for problem in error.problems:
            click.echo(f"error: {problem}", err=True)
        return 2
    except CheckFailed as failure:
        click.echo(f"failed: {failure} Nothing was written; --force writes it stamped.", err=True)
        return 1
    except click.ClickException as error:
        error.show()
        return 2
    except (click.Abort, KeyboardInterrupt):
        click.echo("Interrupted. Every file that was written is whole.", err=True)
        return 130
    except OSError as error:
        click.echo(f"error: {error}", err=True)
        return 2


def main() -> NoReturn:
    gc.set_threshold(100_000)  # importing cadquery otherwise spends a fifth of its time collecting
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    code = run()
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError):
            stream.flush()
    if "cadquery" in sys.modules:
        os._exit(code)  # its teardown is slow, and on Windows is reported to crash
    sys.exit(code)
