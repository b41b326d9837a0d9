"""Noise for the ABR benchmarks: real where a folder of it is given, and otherwise simulated."""

import argparse
from functools import cache
from pathlib import Path

import numpy as np

import ranvier
from ranvier.model.recording import Recording, Samples, Trace
from ranvier.model.report import Report
from ranvier.model.study import RecordingKeys, Study
from ranvier.pipeline import interpret_recordings
from ranvier.simulation import abr


def parse_options(description: str | None, each: int, each_help: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--noise", type=Path, metavar="FOLDER")
    parser.add_argument("--each", type=int, default=each, help=each_help)
    parser.add_argument("--seed", type=int, default=0, help="the first ear's number")
    return parser.parse_args()


@cache
def _tables(folder: Path) -> list[Samples]:
    tables = [np.loadtxt(path, delimiter=",", skiprows=1).T for path in sorted(folder.rglob("*.csv"))]
    return [np.array([np.interp(abr.TIMES_MS, table[0], row) for row in table[1:]]) for table in tables]


def noise_traces(rng: np.random.Generator, count: int, folder: Path | None) -> Samples:
    """Different traces of one table, in any order and of either sign."""
    if folder is None:
        return rng.uniform(0.02, 0.1) * np.array([abr.eeg_noise(rng) for _ in range(count)])
    tables = [table for table in _tables(folder) if len(table) >= count]
    return rng.choice(tables[rng.integers(len(tables))], count, replace=False) * rng.choice([-1, 1], (count, 1))


def interpreted(rows: Samples, levels_db: list[float], age_years: float, protocol: str = "diagnostic") -> Report:
    keys = RecordingKeys(test="abr", side="right", protocol=protocol, level_scale="nHL", transducer="insert")
    study = Study.model_validate({"subject": {"age_years": age_years}, "recordings": [{"file": "simulated"}]})
    traces = [
        Trace(f"{at:g} dB", row, abr.RATE_HZ, unit="uV", level_db=at) for row, at in zip(rows, levels_db, strict=True)
    ]
    return interpret_recordings(study, [Recording(keys, traces, calibrated=True)], ranvier.load_knowledge())
