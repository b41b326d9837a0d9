"""Released rules and norm values that no longer act, and what a pack's author is told of them."""

from pydantic import Field

from ranvier.model.knowledge import Identifier, Written
from ranvier.model.wording import listed

FILE = "retired.yaml"


class Retired(Written):
    id: Identifier
    by: list[Identifier] = Field(min_length=1)
    why: str

    def succession(self) -> str:
        return f"{self.why} See {listed(self.by)}."


class RetiredRule(Retired):
    # The rules under `by` together do just what it did, so that a pack's word on it can pass to them.
    same_job: bool = False

    def notice(self, replaced: bool) -> str:
        if self.same_job:
            effect = "the rules that took its place are turned off" + (", and the pack's runs" if replaced else "")
        else:
            effect = "the pack's rule now runs beside the shipped ones" if replaced else "this has no effect"
        action = "replaces" if replaced else "turns off"
        return f"A pack {action} the retired rule {self.id}; {effect}. {self.succession()}"

    def set_aside_notice(self) -> str:
        effect = "the pack's rule would close a cycle with the shipped ones, and is not run"
        return f"A pack replaces the retired rule {self.id}; {effect}. {self.succession()}"


class RetiredValues(Retired):
    """They stay in their norm, for the rules of packs to read."""

    values: list[str] = Field(min_length=1)

    def notice(self, changed: list[str]) -> str:
        what = f"{listed(changed)} of the norm {self.id}"
        return f"A pack changes {what}, which no shipped rule reads any more. {self.succession()}"


class Retirements(Written):
    rules: list[RetiredRule] = Field([])
    norms: list[RetiredValues] = Field([])
