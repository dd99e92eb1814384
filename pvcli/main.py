"""The commands. Each imports what it computes with when it runs, so that the others start fast."""

import io
import sys
from typing import Annotated

import typer

from pvcli import design, fluctuations, inspection, prediction, sizing, storage
from pvcli.options import with_groups
from pvcli.output import printable
from pvcore.messages import ShamsError

cli = typer.Typer(
    help="Size stand-alone solar systems.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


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
):
    cli.command()(with_groups(command))


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows pipe may lack ² or Arabic.
    try:
        cli(arguments, prog_name="shams")
    except ShamsError as error:
        flag = f" (--{error.setting})" if error.setting else ""
        print(printable(f"shams: {error}{flag}"), file=sys.stderr)
        sys.exit(2)
