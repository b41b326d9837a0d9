"""One recording of sweeps, sensory or motor, at one stimulus site."""

from dataclasses import replace
from typing import Any

import numpy as np

from ranvier.extraction import common
from ranvier.extraction.conduction import yoo
from ranvier.extraction.conduction.artefact import without_scaled_copy
from ranvier.extraction.conduction.deflection import Deflection, find_deflection
from ranvier.model.errors import RanvierError
from ranvier.model.facts import Fact, Place
from ranvier.model.reasoning import Scope
from ranvier.model.recording import Curve, Examination, Recording, Samples, Trace
from ranvier.model.wording import sentence, show

METHODS = {"sensory": ("tail_fit", "yoo"), "motor": ("tail_fit",)}
MOST_SWEEPS = 500
AVERAGE = "average"


def examine(recording: Recording, index: int, study: Scope) -> Examination:
    keys = recording.keys
    parts = [keys.side, keys.nerve, keys.test, keys.muscle and f"to {keys.muscle}", keys.site and f"from {keys.site}"]
    label = sentence(show(" ".join(filter(None, parts))))
    scope = study.open("conduction_recording", label)
    method = common.chosen_method(recording, METHODS[str(keys.test)])
    described = {"nerve": keys.nerve, "muscle": keys.muscle, "polarity_known": keys.negative_up is not None}
    common.state_recording(scope, recording, index, method=method, **described)
    sweeps = _Sweeps(recording, index, scope, method)
    facts = [sweeps.state(number, trace, f"sweep {number + 1}") for number, trace in enumerate(sweeps.traces)]
    average = sweeps.state_average() if keys.test == "sensory" else None
    if sweeps.corrections:
        raise RanvierError(f"a correction names no sweep of this recording; give 'sweep', from 1 to {len(facts)}")
    if keys.late_response:
        sweeps.state_late_responses(facts)
    scope.infer()
    best = next(iter(scope.find("evoked", of="response", outcome="present")), None)
    results: dict[str, Any] = {
        "method": method,
        "traces": [
            {"label": trace.label, **_summary(fact, scope)} for trace, fact in zip(sweeps.traces, facts, strict=True)
        ],
        "average": _summary(average, scope) if average else None,
        "spectrum_peak_hz": None,
    }
    if best and best.place and keys.test == "sensory":
        curve = sweeps.curves["spectrum"] = yoo.spectrum(sweeps.found[str(best.place.trace)])
        results["spectrum_peak_hz"] = round(float(curve.x[np.argmax(curve.y)]))
    return Examination(label, results, sweeps.curves)


def _summary(sweep: Fact, scope: Scope) -> dict[str, Any]:
    call = next(iter(scope.find("sweep_response", of="response", sweep=sweep.values["number"])), None)
    response = call.text("outcome") if call else "inconclusive"
    names = ("onset_ms", "peak_ms", "duration_ms", "amplitude", "peak_to_peak", "area", "velocity_m_s", "clipped")
    values = {name: sweep.values.get(name) if response == "present" else None for name in names}
    late = scope.find("sweep_response", sweep=sweep.values["number"], outcome="present")
    late_ms = next((fact.values.get("onset_ms") for fact in late if fact.text("of") != "response"), None)
    return {"response": response, "stimulus_ma": sweep.values.get("stimulus_ma"), **values, "late_onset_ms": late_ms}


class _Sweeps:
    def __init__(self, recording: Recording, index: int, scope: Scope, method: str) -> None:
        self.recording, self.index, self.scope = recording, index, scope
        self.settings = scope.settings("conduction.measuring")
        if kind := recording.keys.late_response:
            # The direct response is sought only before the late one could come.
            self.late_window = scope.settings("conduction.late_window", of=kind)
            before_ms = self.late_window["from_ms"]
            self.settings |= {"latest_onset_ms": before_ms / 3, "longest_ms": before_ms * 2 / 3}
        self.times_ms, self.traces = self._on_one_axis(recording.traces)
        self.threshold = yoo.AdaptiveThreshold(scope.settings("conduction.yoo")) if method == "yoo" else None
        self.curves: dict[str, Curve] = {}
        self.found: dict[str, Deflection] = {}
        self.corrections = list(common.corrections_of(recording, "cursor"))
        self._cancel_artefact()

    def _on_one_axis(self, traces: list[Trace]) -> tuple[Samples, list[Trace]]:
        if len(traces) > MOST_SWEEPS:
            raise RanvierError(f"{len(traces)} sweeps; the limit is {MOST_SWEEPS}")
        for trace in traces:
            common.require_rate(trace, self.settings["lowest_rate_hz"])
            common.require_window(trace, self.settings["artefact_until_ms"], self.settings["shortest_window_ms"])
        start_ms = max(-20, *(trace.start_ms for trace in traces))
        end_ms = min(self.settings["window_ms"], *(trace.end_ms for trace in traces))
        step_ms = max(1000 / traces[0].rate_hz, 0.01)
        times_ms = start_ms + step_ms * np.arange(int((end_ms - start_ms) / step_ms + 1e-6) + 1)
        for trace in traces:
            if trace.stimulus_ma != 0 or len(traces) == 1:
                common.require_signal(trace)
            common.require_whole(trace, start_ms - 1000 / trace.rate_hz, end_ms + 1000 / trace.rate_hz)
        return times_ms, [
            replace(trace, samples=np.interp(times_ms, trace.times_ms, trace.samples)) for trace in traces
        ]

    def _cancel_artefact(self) -> None:
        weak = [trace.samples for trace in self.traces if trace.subthreshold]
        if not weak:
            return
        template = np.mean(weak, axis=0)
        for trace in self.traces:
            unsaturated = (trace.samples > trace.samples.min()) & (trace.samples < trace.samples.max())
            early = unsaturated & (self.times_ms < self.settings["earliest_onset_ms"])
            if not trace.subthreshold:
                trace.samples = without_scaled_copy(trace.samples, template, early)
        self.recording.notes.append("A scaled subthreshold sweep was subtracted to cancel the artefact.")

    def state(self, number: int, trace: Trace, name: str) -> Fact:
        keys = self.recording.keys
        found = self.found[name] = find_deflection(
            self.times_ms, trace.samples, self.settings, keys.negative_up is not None
        )
        measured = found.measured()
        if self.threshold and not trace.subthreshold:
            measured |= self.threshold.measure(self.times_ms, trace.samples, found, adapt=name != AVERAGE)
        self.curves[name] = Curve(self.times_ms, trace.samples)
        stimulated = trace.stimulus_ma != 0 and not trace.subthreshold
        described = {"number": number, "label": name, "is_average": name == AVERAGE, "stimulus_ma": trace.stimulus_ma}
        described["stimulated"] = stimulated
        corrected = self._correct(name, found, described)
        automatic = self._state(name, "response", **described, **self._with_velocity(measured))
        return corrected or automatic

    def _with_velocity(self, measured: dict[str, Any]) -> dict[str, Any]:
        distance_mm = self.recording.keys.distance_mm if self.recording.keys.test == "sensory" else None
        return measured | ({"velocity_m_s": common.ratio(distance_mm, measured["onset_ms"])} if distance_mm else {})

    def _correct(self, name: str, found: Deflection, described: dict[str, Any]) -> Fact | None:
        """A correction with no `sweep` is to the average, or to the only sweep."""
        number = described["number"]
        numbers = (number + 1, None) if len(self.traces) == 1 else (None,) if name == AVERAGE else (number + 1,)
        own = [correction for correction in self.corrections if correction.sweep in numbers]
        if not own:
            return None
        self.corrections = [correction for correction in self.corrections if correction not in own]
        facts = [
            common.state_correction(self.scope, item, f"the {item.cursor} of {name}", Place(self.index, name))
            for item in own
        ]
        call = {"sweep": number, "of": "response"}
        if any(correction.remove for correction in own):
            self.scope.overrule(facts[0], "sweep_response", call, {"outcome": "absent"})
            return None
        placed = {f"{correction.cursor}_ms": correction.latency_ms or 0.0 for correction in own}
        measured = self._with_velocity(found.moved(**placed).measured() | placed)
        self.scope.overrule(facts[0], "sweep_response", call, {"outcome": "present", "onset_ms": measured["onset_ms"]})
        return self.scope.overrule(facts[0], "sweep", {"number": number, "of": "response"}, described | measured)

    def _state(self, name: str, of: str, **values: Any) -> Fact:
        onset_ms = float(values["onset_ms"])
        return self.scope.state(
            "sweep", Place(self.index, name, onset_ms if np.isfinite(onset_ms) else None), of=of, **values
        )

    def state_average(self) -> Fact | None:
        """Sweeps at a weaker current would dilute the response, so only the strongest are averaged."""
        stimulated = [trace for trace in self.traces if trace.stimulus_ma != 0 and not trace.subthreshold]
        strongest = max((trace.stimulus_ma or 0 for trace in stimulated), default=0)
        alike = [trace for trace in stimulated if (trace.stimulus_ma or 0) == strongest]
        if len(alike) < 2:
            return None
        mean = replace(alike[0], samples=np.mean([trace.samples for trace in alike], axis=0))
        return self.state(len(self.traces), mean, AVERAGE)

    def state_late_responses(self, sweeps: list[Fact]) -> None:
        kind = str(self.recording.keys.late_response)
        window = self.late_window
        if self.times_ms[-1] < window["from_ms"] + 10:
            raise RanvierError(f"the window ends at {self.times_ms[-1]:.4g} ms, too soon for the {show(kind)}")
        settings = self.settings | {"artefact_until_ms": window["from_ms"], "latest_onset_ms": window["until_ms"]}
        settings |= {"longest_ms": window["longest_ms"]}
        largest = max(range(len(sweeps)), key=lambda number: sweeps[number].number("peak_to_peak") or 0)
        during_m = (self.times_ms > self.settings["earliest_onset_ms"]) & (self.times_ms < window["from_ms"])
        for trace, sweep in zip(self.traces, sweeps, strict=True):
            samples = trace.samples
            if kind == "h_reflex":
                # The largest M wave has no H reflex after it, so it shows what the M wave's own tail looks like.
                alone = len(sweeps) < 3
                samples = samples if alone else without_scaled_copy(samples, self.traces[largest].samples, during_m)
            measured = find_deflection(self.times_ms, samples, settings, negative=False).measured()
            described = {name: sweep.values.get(name) for name in ("number", "label", "stimulated", "stimulus_ma")}
            covered = self.times_ms[-1] >= window["until_ms"]
            self._state(sweep.text("label"), kind, is_average=False, window_covered=covered, **described, **measured)
