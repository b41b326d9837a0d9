from pathlib import Path

from ranvier.cli import console
from ranvier.cli.options import Out


def demo(out: Out = Path("demo")) -> None:
    """Simulate some studies, interpret them, and say which report to open."""
    from ranvier.cli.interpret import interpret
    from ranvier.simulation.demo import write_demo_studies

    with console.exiting(console.FAILED):
        studies = write_demo_studies(out / "studies")
    interpret(studies, out)
    console.say(f"\nAll of these studies are simulated. Open {out / f'{studies[0].stem}.html'} first.", "bold")
