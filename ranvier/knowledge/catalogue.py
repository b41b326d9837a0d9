"""The knowledge base in forms for reading: a catalogue, an entry as written, and a schema for editors."""

import json
from itertools import groupby
from pathlib import Path

from ranvier.files.yaml_tree import dump_yaml
from ranvier.knowledge.base import Knowledge
from ranvier.model.errors import RanvierError, did_you_mean
from ranvier.model.knowledge import KnowledgeFile


def as_written(knowledge: Knowledge, name: str) -> str:
    """A rule, norm or fact type as YAML that a pack can start from."""
    tables = {"rules": knowledge.rules, "norms": knowledge.norms, "facts": knowledge.facts}
    for section, table in tables.items():
        if name in table:  # type: ignore[operator]
            entry = table[name]  # type: ignore[index]
            cite = getattr(entry.spec, "source", None)
            source = knowledge.sources.get(cite.cite) if cite else None
            header = f"# {entry.file}, line {entry.line()}\n" + (
                f"# Source: {source.spec.reference}\n" if source else ""
            )
            return header + dump_yaml({section: [json.loads(entry.spec.model_dump_json(exclude_defaults=True))]})
    if retired := knowledge.retired_rules.get(name):
        return f"# {name} is retired. {retired.succession()}"
    raise RanvierError(
        f"no rule, norm or fact '{name}'{did_you_mean(name, [*knowledge.rules, *knowledge.norms, *knowledge.facts])}"
    )


def as_markdown(knowledge: Knowledge) -> str:
    lines = [
        "# Rule catalogue",
        "",
        "Made by `ranvier rules list --markdown`. `ranvier rules show ID` prints any entry in full.",
    ]
    entries = [entry for name, entry in knowledge.rules.items() if name not in knowledge.turned_off]
    for file, group in groupby(entries, key=lambda entry: Path(entry.file)):
        lines += [
            "",
            f"## {file.parent.name}/{file.name}",
            "",
            "| Rule | What it says | Source | Evidence |",
            "|---|---|---|---|",
        ]
        lines += [
            f"| `{item.spec.id}` | {item.spec.title} | {item.spec.source.cite} | {item.spec.source.evidence} |"
            for item in group
        ]
    lines += ["", "## Norms", "", "| Norm | Content | Sources and evidence |", "|---|---|---|"]
    for name, norm in knowledge.norms.items():
        cited = [norm.spec.source, *(row.source for row in norm.spec.rows if row.source)]
        graded = ", ".join(dict.fromkeys(f"{item.cite} ({item.evidence})" for item in cited))
        lines.append(f"| `{name}` | {norm.spec.title} | {graded} |")
    retired = [f"| `{item.id}` | {item.succession()} |" for item in knowledge.retired_rules.values()]
    retired += [f"| `{item.id}`: {', '.join(item.values)} | {item.succession()} |" for item in knowledge.retired_values]
    if retired:
        lines += ["", "## Retired", "", "| Rule, or values of a norm | What took its place |", "|---|---|", *retired]
    lines += ["", "## Sources", "", "| Id | Reference |", "|---|---|"]
    lines += [f"| {name} | {entry.spec.reference} |" for name, entry in knowledge.sources.items()]
    return "\n".join(lines) + "\n"


def json_schema() -> str:
    mapping = KnowledgeFile.model_json_schema()
    definitions = mapping.pop("$defs")
    rules = {"type": "array", "items": {"$ref": "#/$defs/RuleSpec"}}
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "A file of a Ranvier rule pack"}
    return json.dumps({**schema, "anyOf": [mapping, rules], "$defs": definitions}, indent=1) + "\n"
