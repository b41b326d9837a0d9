"""Print the figures of docs/performance.md. Run `python benchmarks/timing.py [NAME...]` on an idle machine."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import ranvier
from ranvier.files.yaml_tree import dump_yaml
from ranvier.simulation import abr, conduction
from ranvier.simulation.signals import as_table


def median_seconds(action: Callable[[], object], repeats: int = 9) -> float:
    action()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def command(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "ranvier", *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def abr_ear(folder: Path) -> None:
    for replicates in (1, 2):
        columns = abr.level_series(abr.Ear(), [80, 70, 60, 50, 40, 30, 20], replicates=replicates)
        path = folder / "ear.csv"
        path.write_text(as_table(abr.TIMES_MS, columns))
        seconds = median_seconds(lambda path=path: ranvier.interpret(path, test="abr", unit="uV", level_scale="nHL"))
        print(f"ABR, 7 levels of {replicates}, file to findings, warm: {1000 * seconds / len(columns):.1f} ms a trace")
    seconds = median_seconds(lambda: command("interpret", path, "--test", "abr", "--out", folder), 5)
    print(f"One ear to HTML and JSON from a cold start: {seconds:.2f} s")


def conduction_table(folder: Path) -> None:
    path = folder / "values.yaml"
    path.write_text(dump_yaml({"measurements": conduction.diabetic_values()}))
    print(f"A table of 14 nerves, warm: {1000 * median_seconds(lambda: ranvier.interpret(path)):.0f} ms")


BENCHMARKS = {benchmark.__name__: benchmark for benchmark in (abr_ear, conduction_table)}

if __name__ == "__main__":
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[name](Path(scratch))
