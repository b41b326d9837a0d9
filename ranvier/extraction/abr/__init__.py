"""Auditory brainstem responses. Levels are read loudest first, so that each can lean on the one before."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from ranvier.extraction import common
from ranvier.extraction.abr import corrections, summary
from ranvier.extraction.abr.candidates import (
    Candidate,
    Reference,
    add_evidence,
    add_tracks,
    measure_candidates,
    series_likeness,
)
from ranvier.extraction.abr.grid import Grid, grid_for, smooth
from ranvier.extraction.abr.levels import Level, averaged_traces, group_levels
from ranvier.extraction.abr.microphonic import flipping_part, measure_microphonic
from ranvier.extraction.abr.peaks import high_frequency_noise
from ranvier.extraction.abr.series import Series
from ranvier.model.facts import Fact, Place
from ranvier.model.reasoning import Scope
from ranvier.model.recording import Curve, Examination, Recording
from ranvier.model.study import Correction
from ranvier.model.wording import sentence

METHODS = ("combined", "choi", "jung")


def examine(recording: Recording, index: int, study: Scope) -> Examination:
    keys = recording.keys
    label = _label(recording)
    method = common.chosen_method(recording, METHODS)
    ear = study.open("abr_ear", label)
    described = {
        "method": method,
        "protocol": keys.protocol or "diagnostic",
        "level_scale": keys.level_scale or "unknown",
        "stimulus_hz": keys.stimulus_hz or 0,
    }
    timing_known = keys.transducer is not None and (keys.transducer != "insert" or keys.tube_delay_removed is not None)
    stimulus = f"{keys.stimulus_hz:g} Hz" if keys.stimulus_hz else "click"
    more = {"stimulus": stimulus, "transducer": keys.transducer, "timing_known": timing_known}
    channel = None if keys.channel == "1" else keys.channel
    common.state_recording(ear, recording, index, channel=channel, **described, **more)
    settings, shift = ear.settings("abr.measuring"), ear.settings("abr.shift")
    if keys.tube_delay_removed is False and keys.transducer in (None, "insert"):
        delay_ms = ear.settings("abr.insert_tube")["delay_ms"]
        recording.traces = [replace(trace, start_ms=trace.start_ms - delay_ms) for trace in recording.traces]
        recording.notes.append(f"The tube's delay of {delay_ms:g} ms was taken off every latency.")
    grid = _checked_grid(recording, settings)
    averaged = averaged_traces(recording, grid, settings)
    levels = group_levels(averaged, recording, grid, settings)
    corrected = corrections.by_level(recording, levels)
    candidates = [
        measure_candidates(level, method, [item.latency_ms for item in corrected[level.number] if item.latency_ms])
        for level in levels
    ]
    if described["protocol"] != "monitoring":
        add_tracks(levels, candidates, shift)
    likeness = [series_likeness(level, following, shift) for level, following in pairwise(levels)]

    silences = [member for member in averaged if member.trace.silent]
    reader = _LevelReader(
        ear, index, shift, Series(levels, silences, shift) if settings["follow"] == "waveform" else None
    )
    scopes = [
        reader.read(level, candidates[level.number], likeness[level.number :][:2], corrected[level.number])
        for level in levels
    ]
    ear.state("ear", Place(index), side=keys.side or "unknown", levels=len(levels))
    ear.infer()

    homes = {
        member.index: (level, scope) for level, scope in zip(levels, scopes, strict=True) for member in level.members
    }
    results = {
        **described,
        **summary.ear_summary(ear),
        "levels": [summary.level_summary(level, scope) for level, scope in zip(levels, scopes, strict=True)],
        "traces": [summary.trace_summary(member, *homes.get(member.index, (None, None))) for member in averaged],
    }
    return Examination(label, results, reader.curves | _normal_band(ear, levels))


def _label(recording: Recording) -> str:
    keys = recording.keys
    parts = [
        f"{keys.side} ear" if keys.side else "ear not stated",
        f"{keys.stimulus_hz:g} Hz" if keys.stimulus_hz else "",
        f"channel {keys.channel}" if keys.channel not in (None, "1") else "",
    ]
    return sentence(", ".join(filter(None, parts)))


def _checked_grid(recording: Recording, settings: dict[str, Any]) -> Grid:
    for trace in recording.traces:
        common.require_rate(trace, settings["lowest_rate_hz"])
        common.require_window(trace, settings["artefact_until_ms"], settings["shortest_window_ms"])
    end_ms = min(settings["window_ms"], *(trace.end_ms for trace in recording.traces))
    for trace in recording.traces:
        common.require_signal(trace)
        common.require_whole(trace, 0, end_ms)
    return grid_for(recording.traces, end_ms)


class _LevelReader:
    def __init__(self, ear: Scope, index: int, shift: dict[str, Any], series: Series | None) -> None:
        self.ear, self.index, self.shift, self.series = ear, index, shift, series
        self.curves: dict[str, Curve] = {}
        self.reference: tuple[Reference, Fact] | None = None
        self.largest_fall = 0.0
        self.early_waves: dict[str, float | None] = {}

    def read(
        self, level: Level, candidates: list[Candidate], likeness: list[float], corrected: list[Correction]
    ) -> Scope:
        scope = self.ear.open("abr_level", level.label)
        place = Place(self.index, level.label)
        self._state_level(scope, level, place, likeness)
        if self.reference:
            before, wave = self.reference
            step_db = (before.level.level_db or 0) - (level.level_db or 0)
            measured = {"latency_ms": before.latency_ms, "fall": before.fall, "largest_fall": self.largest_fall}
            measured |= {"step_db": abs(step_db), "whole_likeness": series_likeness(before.level, level, self.shift)}
            scope.state("previous_v", wave.place, [wave], label=before.level.label, **measured, **self.early_waves)
        if self.series:
            self.series.state(level, scope, place)
        else:
            add_evidence(level, candidates, self.reference[0] if self.reference else None)
        for candidate in candidates:
            scope.state("candidate", replace(place, at_ms=candidate["latency_ms"]), **candidate)
        for correction in corrected:
            corrections.apply(correction, scope, level, place)
        scope.infer()
        if self.series:
            self.series.remember(level, scope)
        for wave in scope.find("wave", name="V", provisional=False):
            fall = wave.number("amplitude") or 0.0
            self.reference = Reference(level, wave.number("latency_ms") or 0.0, fall), wave
            self.largest_fall = max(self.largest_fall, fall)
        for wave in scope.find("wave", name="I") + scope.find("wave", name="III"):
            self.early_waves[f"{wave.text('name').lower()}_ms"] = wave.number("latency_ms")
        return scope

    def _state_level(self, scope: Scope, level: Level, place: Place, likeness: list[float]) -> None:
        grid, settings = level.grid, level.settings
        late = grid.between(settings["response_from_ms"])
        statistics = [member.fmp for member in level.members if member.fmp is not None]
        scope.state(
            "level",
            place,
            number=level.number,
            label=level.label,
            level_db=level.level_db,
            replicates=len(level.replicates),
            noise=level.noise,
            gap=level.gap,
            fast_noise=high_frequency_noise(level.raw),
            span=np.ptp(level.average[grid.between(settings["artefact_until_ms"])]),
            late_span=np.ptp(level.average[late]),
            variance_ratio=common.ratio(float(level.average[late].var()), level.noise**2),
            fmp=max(statistics, default=None),
            end_ms=grid.times_ms[-1],
            like_next=likeness[0] if likeness else None,
            like_next_two=min(likeness) if len(likeness) == 2 else None,
            **grid.strongest_tone(level.raw),
        )
        self.curves[level.label] = Curve(grid.times_ms, level.average)
        for member in level.members:
            samples = smooth(member.samples, settings["smoothing_ms"])
            likeness_to_level = common.correlation(samples[late], level.average[late])
            scope.state("trace", place, number=member.index, likeness=likeness_to_level)
            for at, shown in enumerate(member.halves if len(level.members) == 1 else [member.samples]):
                self.curves[f"{level.label}/{member.index}.{at}"] = Curve(grid.times_ms, shown)
        if (flipping := flipping_part(level.members)) is not None:
            name = f"{level.label} (R−C)/2"
            self.curves[name] = Curve(grid.times_ms, flipping)
            scope.state("polarity_difference", Place(self.index, name), **measure_microphonic(level, flipping))


def _normal_band(ear: Scope, levels: list[Level]) -> dict[str, Curve]:
    if all(level.level_db is None for level in levels):
        return {}
    rows = [(level_db, ear.settings("abr.wave_v_by_level", level_db=level_db)) for level_db in range(0, 101, 20)]
    rows = [(level_db, row) for level_db, row in rows if row]
    axis = np.array([level_db for level_db, _ in rows])
    return {
        f"band {edge}": Curve(axis, np.array([row[edge] for _, row in rows])) for edge in ("lower", "upper") if rows
    }
