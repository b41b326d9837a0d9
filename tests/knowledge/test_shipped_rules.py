import pytest

from ranvier import load_knowledge
from ranvier.knowledge.engine.examples import Bench

KNOWLEDGE = load_knowledge()


@pytest.mark.parametrize("rule", KNOWLEDGE.program.rules.values(), ids=lambda rule: rule.id)
def test_examples_pass_and_lie_on_both_sides_of_every_limit(rule):
    bench = Bench(rule, KNOWLEDGE.program)
    assert {example.fires for example in rule.spec.examples} == {True, False}
    assert list(bench.failures()) == []
    assert bench.untested_limits() == []


def test_every_citation_has_a_source_and_every_source_is_cited():
    assert {citation.cite for _, citation in KNOWLEDGE.citations()} == set(KNOWLEDGE.sources)
