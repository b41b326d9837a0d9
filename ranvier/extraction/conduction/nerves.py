"""Gathering each nerve's values, typed or measured from sweeps, into a scope of its own."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ranvier.model.anatomy import SITE_ORDER
from ranvier.model.facts import Fact, Place
from ranvier.model.reasoning import Scope
from ranvier.model.recording import Recording
from ranvier.model.study import Measurement, RecordingKeys
from ranvier.model.wording import show

_LATE = {"f_wave": "f_latency", "h_reflex": "h_latency"}


@dataclass
class _Site:
    """A value of None is a response that was sought and is absent."""

    keys: Measurement | RecordingKeys
    values: dict[str, float | None]
    place: Place
    basis: list[Fact] = field(default_factory=list)

    @property
    def order(self) -> int:
        return SITE_ORDER[self.keys.site or "distal"]


def assess_nerves(measurements: Sequence[Measurement], recordings: Sequence[Recording], study: Scope) -> None:
    nerves: dict[tuple[object, ...], list[_Site]] = {}
    for site in [*_recorded(recordings, study), *map(_typed, measurements)]:
        keys = site.keys
        identity: tuple[object, ...] = (keys.test, keys.nerve, keys.side, _target(keys))
        # A second value for the same site is a repeat of the test, and is judged on its own.
        while any(
            other.order == site.order and other.values.keys() & site.values for other in nerves.get(identity, ())
        ):
            identity += ("again",)
        nerves.setdefault(identity, []).append(site)
    for number, sites in enumerate(nerves.values()):
        _assess(number, sorted(sites, key=lambda site: site.order), study)


def _target(keys: Measurement | RecordingKeys) -> str | None:
    return keys.muscle or keys.recorded_at or ("palm" if keys.site == "palm" else None)


def _typed(typed: Measurement) -> _Site:
    microvolts = typed.amplitude_uv if typed.amplitude_mv is None else 1000 * typed.amplitude_mv
    given = {
        "onset": typed.latency_ms,
        "peak": typed.peak_latency_ms,
        "amplitude": None if microvolts is None else microvolts / (1000 if typed.test == "motor" else 1),
        "duration": typed.duration_ms,
        "velocity": typed.velocity_m_s,
        "f_latency": typed.f_latency_ms,
        "h_latency": typed.h_latency_ms,
    }
    values: dict[str, float | None] = {name: value for name, value in given.items() if value is not None}
    if typed.absent or microvolts == 0:
        values = {"amplitude": None}
    values |= {name: None for name, absent in (("f_latency", typed.f_absent), ("h_latency", typed.h_absent)) if absent}
    return _Site(typed, values, Place(trace=typed._origin or None))


def _recorded(recordings: Sequence[Recording], study: Scope) -> Iterator[_Site]:
    for evoked in study.find("evoked"):
        recording = recordings[int(evoked.number("recording") or 0)]
        keys, present = recording.keys, evoked.text("outcome") == "present"
        scale = 1000 if keys.test == "motor" else 1
        if evoked.text("of") in _LATE:
            values = {_LATE[evoked.text("of")]: evoked.number("onset_ms")}
            keys = keys.model_copy(update={"site": None, "distance_mm": None})
        elif keys.late_response:
            continue  # Its M wave may be submaximal, or from the knee.
        elif present:
            measured = {"onset": evoked.number("onset_ms"), "duration": evoked.number("duration_ms")}
            measured["peak"] = evoked.number("peak_ms") if keys.test == "sensory" else None
            for name in ("amplitude", "area") if keys.test == "motor" else ("amplitude",):
                measured[name] = None if (size := evoked.number(name)) is None else size / scale
            values = {name: value for name, value in measured.items() if value is not None}
        else:
            values = {"amplitude": None}
        yield _Site(keys, values, evoked.place or Place(), [evoked])


def _assess(number: int, sites: list[_Site], study: Scope) -> None:
    keys = sites[0].keys
    target = _target(keys)
    label = show(" ".join(filter(None, [keys.side, keys.nerve or "unnamed", keys.test, target and f"({target})"])))
    scope = study.open("nerve", label)
    temperatures = [site.keys.skin_temperature_c for site in sites if site.keys.skin_temperature_c]
    identity = {"test": keys.test, "nerve": keys.nerve or "unknown", "side": keys.side or "unknown", "label": label}
    identity |= {"target": target or "usual", "limb": scope.settings("conduction.limb", nerve=keys.nerve).get("limb")}
    scope.state("nerve", sites[0].place, number=number, temperature_c=min(temperatures, default=None), **identity)
    responses = [site for site in sites if not site.values.keys() <= set(_LATE.values())]
    for site in sites:
        previous = next((other for other in reversed(responses) if other.order < site.order), None)
        located = {
            "site": site.keys.site or "distal",
            "order": site.order,
            "previous_order": previous.order if previous else None,
            "segment": _segment(site, previous),
            "distance_mm": site.keys.distance_mm,
            "site_stated": site.keys.site is not None or site.keys.distance_mm is not None or site not in responses,
        }
        for quantity, value in site.values.items():
            scope.state(
                "reading", site.place, site.basis, quantity=quantity, value=value, absent=value is None, **located
            )
    scope.infer()


def _segment(site: _Site, previous: _Site | None) -> str:
    """The stretch of nerve that ends at this site. A velocity typed beside distal values is the usual one."""
    start = previous.keys.site if previous else None
    if site.order <= 1 or (site.keys.nerve == "tibial" and site.order == 2):
        return "usual"
    if site.order == 2 and previous and previous.order == 1:
        return "across_knee" if start == "below_fibular_head" else "across_elbow"
    return "proximal" if previous and previous.order == 2 else "long"
