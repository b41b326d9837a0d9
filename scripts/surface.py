"""Print what programs and packs may rely on, a line each. A release stores this in tests/releases."""

import inspect
from collections.abc import Iterator
from typing import Any

import typer

import ranvier
from ranvier.cli import app
from ranvier.model.study import Correction, Measurement, MuscleFindings, RecordingSpec, Study, Subject


def commands(command: Any, name: str) -> Iterator[str]:
    yield f"command {name}"
    for parameter in command.params:
        yield from (f"option {name} {flag}" for flag in [*parameter.opts, *parameter.secondary_opts] if flag[0] == "-")
    for word, below in getattr(command, "commands", {}).items():
        yield from commands(below, f"{name} {word}")


def names() -> Iterator[str]:
    for name in ranvier.__all__:
        thing = getattr(ranvier, name)
        yield f"name {name}"
        if fields := getattr(thing, "model_fields", None):
            yield from (f"attribute {name}.{field}" for field in fields)
        elif callable(thing):
            for at, parameter in enumerate(inspect.signature(thing).parameters.values()):
                place = f" at {at}" if parameter.kind is parameter.POSITIONAL_OR_KEYWORD else ""
                yield f"argument {name}({parameter.name}){place}"
    for model in (Study, Subject, RecordingSpec, Correction, Measurement, MuscleFindings):
        yield from (f"key {model.__name__}.{key}" for key in model.model_fields)


def knowledge() -> Iterator[str]:
    base = ranvier.load_knowledge()
    concluded = {rule.concludes for rule in base.program.rules.values()}
    for fact in base.program.vocabulary.types.values():
        origin = "measured" if fact.measured else "concluded" if fact.id in concluded else "never stated"
        yield f"fact {fact.id} ({origin}, scope {fact.scope})"
        for name, field in fact.fields.items():
            yield f"field {fact.id}.{name} ({field.unit or field.kind})"
            yield from (f"choice {fact.id}.{name} {word}" for word in field.one_of)
    # On one line, since a pack that replaces a norm must give all its values: none may be added.
    yield from (f"norm {name}: {' '.join(sorted(norm.kinds))}" for name, norm in base.program.norms.items())
    yield from (f"source {name}" for name in base.sources)
    yield from (f"rule {name}" for name in [*base.rules, *getattr(base, "retired_rules", ())])
    for rule in base.program.rules.values():
        if rule.concludes == "finding" and "code" in rule.literals:
            yield f"finding {rule.literals['code']}"
        elif rule.concludes == "finding":
            yield from (f"finding {word}" for word in rule.computed["code"].words if "_" in word)


def surface() -> list[str]:
    return sorted({*commands(typer.main.get_command(app), "ranvier"), *names(), *knowledge()})


if __name__ == "__main__":
    print("\n".join(surface()))
