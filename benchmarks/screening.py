"""How often a newborn screening passes simulated ears. Run `python benchmarks/screening.py [--noise FOLDER]`.

FOLDER holds tables of real ABR noise, with a time column and no response. Without it the noise is simulated too.
"""

from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from abr_noise import interpreted, noise_traces, parse_options

from ranvier.model.recording import Samples
from ranvier.simulation import abr
from ranvier.simulation.abr_artefacts import ARTEFACTS

# The RMS of one replicate. Their average then has about the 20 nV at which clinical systems stop.
ORDINARY_UV = 0.015, 0.03


def newborn(rng: np.random.Generator) -> Samples:
    ear = replace(
        abr.NEWBORN,
        threshold_db=rng.uniform(0, 20),
        wave_i_ms=rng.normal(1.79, 0.2),
        i_iii_ms=rng.normal(2.75, 0.3),
        iii_v_ms=rng.normal(2.22, 0.22),
        size_uv=rng.uniform(0.25, 0.45),
    )
    return ear.response(35)


def screened(case: tuple[bool, str, int], folder: Path | None) -> str:
    hears, artefact, seed = case
    rng = np.random.default_rng([seed, hears, list(ARTEFACTS).index(artefact)])
    pair = noise_traces(rng, 2, folder)
    if hears or seed % 2:
        pair = pair * rng.uniform(*ORDINARY_UV) / np.sqrt(pair.var(axis=1).mean())
    pair = ARTEFACTS[artefact](pair + hears * newborn(rng), rng)
    return str(interpreted(pair, [35, 35], 0.01, "screening").recordings[0]["screening"])


def main() -> None:
    options = parse_options(__doc__, 1000, "ears of each kind")
    kinds = [(False, name) for name in ARTEFACTS] + [(True, name) for name in ("none", "drifting_hum", "ringing")]
    deaf: Counter[str] = Counter()
    with ProcessPoolExecutor() as pool:
        for hears, artefact in kinds:
            cases = [(hears, artefact, options.seed + number) for number in range(options.each)]
            counts = Counter(pool.map(partial(screened, folder=options.noise), cases, chunksize=50))
            deaf += Counter() if hears else counts
            outcomes = ", ".join(f"{counts[outcome]} {outcome}" for outcome in ("pass", "refer", "incomplete"))
            print(f"{'Hearing' if hears else 'Deaf'}, {artefact}: {outcomes}", flush=True)
    print(f"Deaf ears that pass: {deaf['pass']} of {deaf.total()} ({deaf['pass'] / deaf.total():.3%})")


if __name__ == "__main__":
    main()
