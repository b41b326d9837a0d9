"""A knowledge base of a few toy facts, for testing the engine alone."""

from pathlib import Path

from ranvier.files.yaml_tree import dump_yaml
from ranvier.knowledge.base import Knowledge
from ranvier.knowledge.engine.session import Session

SOURCE = {"cite": "ranvier", "evidence": "project"}
FIELDS = {"k": {"about": "key"}, "x": {"about": "value"}, "ok": {"about": "flag", "type": "flag"}}
FACTS = [{"id": name, "about": name, "scope": "study", "fields": FIELDS} for name in "abcde"]


def rule(id, when, then, **more):
    return {"id": id, "title": id, "source": SOURCE, "when": when, "then": {"say": id, **then}, **more}


def knowledge(rules, norms=()):
    text = dump_yaml({"facts": FACTS, "rules": rules, "norms": list(norms)})
    return Knowledge([(Path("toy"), (("rules.yaml", text),))])


def infer(base, facts):
    session = Session(base.program)
    for type, values in facts:
        session.root.state(type, **values)
    session.root.infer()
    return [fact for fact in session.facts if fact.proof]
