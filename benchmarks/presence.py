"""How often noise is called a response, and a simulated response is found, in a diagnostic ABR.

Run `python benchmarks/presence.py [--noise FOLDER]`. FOLDER is as for screening.py.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from abr_noise import interpreted, noise_traces, parse_options

from ranvier.simulation import abr

LEVELS_DB = [80, 70, 60, 50, 40, 30, 20]
# Each layout's levels and replicates.
LAYOUTS = {"lone trace": (1, 1), "one pair": (1, 2), "7 single traces": (7, 1), "7 pairs": (7, 2)}


def calls(seed: int, layout: str, hears: bool, folder: Path | None) -> tuple[list[bool], list[bool], float]:
    """Whether each level holds a response, whether it is called present, and the series' odds as a power of ten."""
    rng = np.random.default_rng([seed, hears, list(LAYOUTS).index(layout)])
    count, replicates = LAYOUTS[layout]
    ear = replace(
        abr.Ear(threshold_db=rng.choice([25, 35, 45, 55]) if hears else 130),
        i_iii_ms=rng.normal(2.1, 0.15),
        iii_v_ms=rng.normal(1.9, 0.15),
        size_uv=rng.uniform(0.3, 0.6),
    )
    levels_db = [level_db for level_db in LEVELS_DB[:count] for _ in range(replicates)]
    rows = noise_traces(rng, len(levels_db), folder) + [ear.response(level_db) for level_db in levels_db]
    levels = interpreted(rows, levels_db, 30).recordings[0]["levels"]
    truth = [level["level_db"] >= ear.threshold_db for level in levels]
    return truth, [level["response"] == "present" for level in levels], levels[0]["evidence"]["log_odds"]


def main() -> None:
    options = parse_options(__doc__, 2000, "deaf ears of each layout; a quarter as many hear")
    with ProcessPoolExecutor() as pool:
        for layout in LAYOUTS:
            for hears, count in ((False, options.each), (True, options.each // 4)):
                judge = partial(calls, layout=layout, hears=hears, folder=options.noise)
                results = pool.map(judge, range(options.seed, options.seed + count), chunksize=25)
                truth, called, log_odds = map(np.array, zip(*results, strict=True))
                if hears:
                    below = f"; below threshold {called[~truth].mean():.2%}" if not truth.all() else ""
                    print(f"{layout}, {count} hearing ears: levels found {called[truth].mean():.1%}{below}", flush=True)
                else:
                    rates = ", ".join(f"{np.mean(log_odds >= power):.2%} reach {10**power}" for power in (1, 2, 3))
                    print(f"{layout}, {count} deaf ears: {called.any(axis=1).mean():.2%} respond; of odds, {rates}")


if __name__ == "__main__":
    main()
