"""The part of a response that flips with the polarity of the click."""

import numpy as np

from ranvier.extraction.abr.levels import Averaged, Level
from ranvier.extraction.common import ratio, rms
from ranvier.model.recording import Samples


def flipping_part(members: list[Averaged]) -> Samples | None:
    """(rarefaction - condensation) / 2, where both were recorded."""
    rarefaction, condensation = (
        [member.samples for member in members if member.trace.polarity == polarity]
        for polarity in ("rarefaction", "condensation")
    )
    if not (rarefaction and condensation):
        return None
    return (np.mean(rarefaction, axis=0) - np.mean(condensation, axis=0)) / 2


def measure_microphonic(level: Level, flipping: Samples) -> dict[str, float]:
    grid, settings = level.grid, level.settings
    early = grid.between(settings["artefact_until_ms"], settings["microphonic_until_ms"])
    size = float(flipping[early].std())
    measured = {
        "size": float(np.ptp(flipping[early])),
        "over_noise": ratio(size, rms(flipping[grid.between(settings["microphonic_until_ms"] + 1)])),
    }
    clamped = flipping_part(level.clamped)
    if clamped is None and level.clamped:
        clamped = level.clamped[0].samples
    if clamped is not None:
        measured["left_when_clamped"] = ratio(float(clamped[early].std()), size)
    return measured
