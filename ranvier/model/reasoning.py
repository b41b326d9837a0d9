"""What an extractor may ask of the rule engine, without importing it."""

from collections.abc import Sequence
from typing import Any, Protocol

from ranvier.model.facts import Fact, Place, Value


class Scope(Protocol):
    """Facts that rules see together. Its conclusions pass up to the scope that opened it."""

    def open(self, kind: str, label: str) -> "Scope": ...

    def state(self, type: str, place: Place | None = None, basis: Sequence[Fact] = (), /, **values: Any) -> Fact:
        """Add a measured fact. None and NaN mean unknown."""
        ...

    def overrule(
        self, correction: Fact, type: str, match: dict[str, Value], replacement: dict[str, Any] | None
    ) -> Fact | None:
        """Keep from the rules every later fact of this type that matches, and state the replacement, if any."""
        ...

    def infer(self) -> None:
        """Run this scope's rules to the end. Call it once, after the scopes inside it."""
        ...

    def find(self, type: str, /, **wanted: Value) -> list[Fact]: ...

    def rows(self, norm: str) -> list[dict[str, Any]]:
        """A norm as a plain table: for each distinct `for`, its keys with the values that they look up."""
        ...

    def settings(self, norm: str, /, **keys: Value) -> dict[str, Any]:
        """The values of a norm, for a measurement that depends on a clinical number."""
        ...
