import numpy as np
import pytest

from ranvier import load_knowledge
from ranvier.extraction.abr.stopping import RunningAverage
from ranvier.simulation import abr
from ranvier.simulation.signals import band_noise


def stop(seed, response, noise_uv, most=2000):
    knowledge = load_knowledge()
    average = RunningAverage(
        20_000, True, knowledge.settings("abr.measuring"), knowledge.settings("abr.stopping"), most
    )
    for sweep in band_noise(np.random.default_rng(seed), 300 * most, 20_000, 100, 2000, 0.5).reshape(most, 300):
        if not average.stopped:
            average.add(response + noise_uv * sweep)
    return average


def test_repeated_looks_at_noise_never_call_it_clear():
    assert {stop(seed, 0, 2).stopped for seed in range(25)} == {"the most sweeps were reached"}


@pytest.mark.parametrize(
    ("response", "noise_uv", "why"),
    [(abr.Ear().response(80), 1, "the response is clear"), (0, 0.3, "the noise is low enough")],
)
def test_it_stops_early(response, noise_uv, why):
    average = stop(0, response, noise_uv)
    assert (average.stopped, len(average.sweeps) < 2000) == (why, True)
