"""The commands. Each imports what it computes with when it runs, so that the others start fast."""

import atexit
import gc
import io
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from pvcli import design, fluctuations, inspection, prediction, pump, sizing, storage
from pvcli.binding import bound
from pvcli.output import printable
from pvcli.parsing import Command, Commands
from pvcore.messages import ShamsError

cli = typer.Typer(
    cls=Commands,
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _version() -> str:
    import tomllib
    from importlib import metadata  # Slow to import, as is all that the commands need.

    try:
        return metadata.version("shams-pv")
    except metadata.PackageNotFoundError:  # A checkout that was never installed.
        project = (Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8")
        return tomllib.loads(project)["project"]["version"]


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"shams {_version()}")
        raise typer.Exit


@cli.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version and exit.", callback=_show_version, is_eager=True),
    ] = False,
) -> None:
    """Size stand-alone solar systems."""


def app(
    host: Annotated[
        str, typer.Option(help="The address to listen on. 0.0.0.0 lets a class in.")
    ] = "localhost",
    port: Annotated[int, typer.Option(help="The port to listen on.")] = 8501,
    browser: Annotated[bool, typer.Option(help="Open a browser.")] = True,
) -> None:
    """Open the dashboard."""
    from pvui.frame.launcher import serve

    serve(host, port, open_browser=browser)


for command in (
    app,
    sizing.size,
    sizing.check,
    inspection.inspect,
    storage.storage,
    prediction.predict,
    fluctuations.fluctuations,
    design.design,
    pump.pump,
):
    cli.command(cls=Command, short_help=command.__doc__)(bound(command))


def _tune_for_a_short_life() -> None:
    # Imports make many objects and little garbage, and what is left at the end needs no collecting.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    # The matrices are small, so linear-algebra threads would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:  # The process is the command's own.
        _tune_for_a_short_life()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows pipe may lack ² or Arabic.
    try:
        cli(arguments, prog_name="shams")
    except ShamsError as error:
        flag = f" (--{error.setting})" if error.setting else ""
        print(printable(f"shams: {error}{flag}"), file=sys.stderr)
        sys.exit(2)
