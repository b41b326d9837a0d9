from pathlib import Path
from typing import Annotated, Any

import typer

from ranvier.cli import console
from ranvier.cli.options import with_recording_keys
from ranvier.reports.terminal import plain_table


@with_recording_keys
def inspect(
    file: Annotated[Path, typer.Argument(help="A recording, a table of values or a study.")], **keys: Any
) -> None:
    """Say what is found in a file and what is assumed, without interpreting it."""
    from ranvier.hardware.studies import split_options
    from ranvier.workflows.inspecting import inspect_file

    with console.exiting(console.WRONG_CALL):
        split_options(keys)
    with console.exiting(console.FAILED):
        for found in inspect_file(file, keys):
            console.say(found.title, "bold")
            for line in found.facts:
                console.say(f"  {line}")
            if found.rows:
                console.out.print(plain_table(found.headings, found.rows))
            for heading, lines in (("Assumed or noticed", found.notes), ("Not in the file", found.missing)):
                for line in [f"{heading}:", *(f"  {line}" for line in lines)] if lines else ():
                    console.say(line, "yellow")
