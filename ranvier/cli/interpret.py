from pathlib import Path
from typing import Annotated, Any

import typer

from ranvier.cli import console
from ranvier.cli.options import Out, Packs, with_study_keys
from ranvier.model.errors import RanvierError
from ranvier.reports.terminal import findings_table


@with_study_keys
def interpret(
    inputs: Annotated[list[Path], typer.Argument(help="Study files, recording files or folders.", show_default=False)],
    out: Out,
    formats: Annotated[str, typer.Option("--format", help="Any of html and json, with commas.")] = "html,json",
    jobs: Annotated[int, typer.Option(min=1, max=256, help="Processes to use.")] = 1,
    rules: Packs = None,
    **keys: Any,
) -> None:
    """Interpret recordings and write a report for each study."""
    from ranvier.hardware.studies import split_options
    from ranvier.knowledge.base import load_knowledge
    from ranvier.workflows.batch import Job, run_jobs
    from ranvier.workflows.inputs import find_inputs, unique_stems
    from ranvier.workflows.storing import checked_formats

    packs = tuple(rules or ())
    options = {key: value for key, value in keys.items() if value is not None}
    with console.exiting(console.WRONG_CALL):
        wanted = checked_formats(formats)
        split_options(options)
        load_knowledge(*packs)
        paths = find_inputs(inputs, [out, *packs])
        if not paths:
            raise RanvierError("no study or recording file is here", inputs[0])
    work = [Job(path, stem, out, wanted, packs, options) for path, stem in zip(paths, unique_stems(paths), strict=True)]
    failures = 0
    for outcome in run_jobs(work, jobs):
        if outcome.error:
            failures += 1
            console.complain(outcome.error)
        else:
            console.out.print(findings_table(str(outcome.written[0]), outcome.findings))
    if failures:
        console.complain(f"{failures} of {len(work)} inputs could not be interpreted")
        raise typer.Exit(console.FAILED)
