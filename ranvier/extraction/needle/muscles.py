"""Each muscle over its sites, then the nerves, plexus parts and roots that the abnormal ones share."""

from collections.abc import Iterator, Sequence
from typing import Any

from ranvier.model.errors import RanvierError, did_you_mean
from ranvier.model.facts import Fact, Place
from ranvier.model.reasoning import Scope
from ranvier.model.study import MuscleFindings
from ranvier.model.wording import show

_LEVELS = {"nerves": "nerve", "plexus": "plexus", "roots": "root", "minor_roots": "root"}


def assess_muscles(typed: Sequence[MuscleFindings], study: Scope) -> None:
    sites = study.find("site_result")
    if not sites and not typed:
        return
    anatomy = {row["muscle"]: row for row in study.rows("anatomy.muscles")}
    for entry in typed:
        if entry.muscle not in anatomy:
            raise RanvierError(f"{entry._origin}: unknown muscle '{entry.muscle}'{did_you_mean(entry.muscle, anatomy)}")
    recorded = [(site.text("muscle"), site.text("side")) for site in sites]
    for muscle, side in dict.fromkeys([*recorded, *((entry.muscle, entry.side or "unknown") for entry in typed)]):
        label = show(f"{side} {muscle}".replace("unknown ", "").replace("unknown", "unnamed muscle"))
        scope = study.open("muscle", label)
        limb = study.settings("anatomy.muscles", muscle=muscle).get("limb")
        scope.state("muscle", muscle=muscle, side=side, label=label, limb=limb)
        for site in sites:
            if site.matches({"muscle": muscle, "side": side}):
                kept = {name: value for name, value in site.values.items() if name not in ("muscle", "side")}
                scope.state("site", site.place, [site], **kept)
        for entry in typed:
            if (entry.muscle, entry.side or "unknown") == (muscle, side):
                scope.state(
                    "typed_muscle", Place(trace=entry._origin), grade=entry.denervation, pattern=entry.motor_units
                )
        scope.infer()
    _state_supply(study, anatomy)


def _structures(row: dict[str, Any]) -> Iterator[tuple[str, str, bool]]:
    for column, level in _LEVELS.items():
        for structure in str(row.get(column) or "").split():
            yield structure, level, column != "minor_roots"


def _state_supply(study: Scope, anatomy: dict[str, dict[str, Any]]) -> None:
    """The anatomy table as facts, for just the structures that supply an abnormal muscle."""
    results = {(fact.text("muscle"), fact.text("side")): fact for fact in study.find("muscle_result")}
    suspects = dict.fromkeys(
        (structure, level, side, anatomy[muscle]["limb"])
        for (muscle, side), fact in results.items()
        if fact.text("verdict") == "neurogenic" and muscle in anatomy
        for structure, level, _ in _structures(anatomy[muscle])
    )
    sensory = {row["nerve"]: row for row in study.rows("anatomy.sensory")}
    for structure, level, side, limb in suspects:
        shared = {"structure": structure, "side": side}
        supplied = [
            (muscle, main) for muscle, row in anatomy.items() for name, _, main in _structures(row) if name == structure
        ]
        study.state("structure", level=level, limb=limb, size=len(supplied), **shared)
        for order, (muscle, main) in enumerate(supplied):
            result = results.get((muscle, side))
            found = result.text("verdict") if result else "untested"
            study.state(
                "supply", None, [result] if result else [], muscle=muscle, main=main, found=found, order=order, **shared
            )
        for nerve, row in sensory.items():
            if any(name == structure for name, _, _ in _structures(row)):
                _state_sensory(study, nerve, side, shared)


def _state_sensory(study: Scope, nerve: str, side: str, shared: dict[str, str]) -> None:
    checks: list[Fact] = study.find("check", test="sensory", nerve=nerve, side=side, quantity="amplitude", order=0)
    for check in checks:
        study.state("sensory_supply", check.place, [check], nerve=nerve, verdict=check.text("verdict"), **shared)
