from pathlib import Path
from typing import Annotated

import typer

from ranvier.cli import console
from ranvier.model.errors import RanvierError, did_you_mean
from ranvier.model.report import Finding, Report
from ranvier.reports import summary
from ranvier.reports.explanation import explain as proof_of
from ranvier.reports.explanation import explain_miss
from ranvier.reports.terminal import STYLES, proof_tree


def explain(
    report: Annotated[Path, typer.Argument(help="A JSON report.", show_default=False)],
    finding: Annotated[
        str | None, typer.Argument(help="A finding's code, rule or number. Default: all.", show_default=False)
    ] = None,
    why_not: Annotated[
        str | None, typer.Option(metavar="RULE_OR_FINDING", help="Show what kept it from firing.")
    ] = None,
) -> None:
    """Print the proof of a finding, down to the measured facts. It needs only the report."""
    from ranvier.knowledge.audit import Audit
    from ranvier.workflows.storing import load_report

    with console.exiting(console.FAILED):
        stored = load_report(report)
    with console.exiting(console.WRONG_CALL):
        if why_not is not None:
            misses = Audit(stored).why_not(why_not)
            for miss in misses:
                console.out.print(proof_tree(explain_miss(stored, miss)), "")
            if not misses:
                console.say("The study holds nothing for this rule to read.")
            return
        for number, item in _chosen(stored, finding):
            heading = " ".join(
                filter(None, [f"{number}. {item.code} ({item.status})", item.side, *summary.caveats(item)])
            )
            console.say(heading, STYLES[item.status])
            console.out.print(proof_tree(proof_of(stored, stored.facts[item.fact])), "")


def _chosen(report: Report, name: str | None) -> list[tuple[int, Finding]]:
    numbered = list(enumerate(report.findings, start=1))
    chosen = [(number, item) for number, item in numbered if name in (None, str(number), item.code, item.rule)]
    if name is not None and not chosen:
        hint = did_you_mean(name, [item.code for item in report.findings])
        raise RanvierError(f"the report has no finding '{name}' (--why-not {name} says why){hint}")
    return chosen
