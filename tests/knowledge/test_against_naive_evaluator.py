"""Random programs, run by the engine and by brute force that shares no code with it."""

import itertools
import operator

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.knowledge import toy

TYPES = "abcde"
OPERATORS = {"<": operator.lt, ">=": operator.ge, "!=": operator.ne}
small = st.integers(0, 3)


@st.composite
def plans(draw):
    """A rule reads types up to its own, and counts or chooses only among earlier ones."""
    target = draw(st.integers(1, 4))
    chooses = draw(st.booleans())
    readable = st.sampled_from(TYPES[: target + (not chooses)])
    patterns = draw(st.lists(st.tuples(readable, st.none() | small, st.booleans()), min_size=1, max_size=3))
    return {
        "target": TYPES[target],
        "patterns": patterns,
        "test": draw(st.none() | st.tuples(st.sampled_from(list(OPERATORS)), small)),
        "count": draw(st.none() | st.tuples(st.sampled_from(TYPES[:target]), st.integers(0, 2))),
        "chooses": chooses,
    }


def as_rule(index, plan):
    when = []
    for at, (type, literal, joined) in enumerate(plan["patterns"]):
        fields = {"x": literal} if literal is not None else {}
        when.append({f"{type} as p{at}": fields | ({"k": f"=p{at - 1}.k"} if joined and at else {})})
    last = f"p{len(when) - 1}"
    if plan["test"]:
        when.append(f"p0.x + {last}.k {plan['test'][0]} {plan['test'][1]}")
    if plan["count"]:
        type, least = plan["count"]
        when.append({f"{'count' if least else 'no'} {type} as n": {"k": "=p0.k", "where": f"n.x >= {last}.x"}})
        when += [f"n >= {least}"] * bool(least)
    choice = {"choose": {"highest": f"{last}.x", "per": ["p0.k"]}} if plan["chooses"] else {}
    return toy.rule(f"r{index}", when, {plan["target"]: {"k": "=p0.k", "x": f"={last}.x"}}, **choice)


def conclusions(plan, facts):
    found = set()
    for match in itertools.product(*([fact for fact in facts if fact[0] == type] for type, _, _ in plan["patterns"])):
        first, last = match[0], match[-1]
        holds = all(
            (literal is None or fact[2] == literal) and (not (joined and at) or fact[1] == match[at - 1][1])
            for at, (fact, (_, literal, joined)) in enumerate(zip(match, plan["patterns"], strict=True))
        )
        if plan["test"]:
            holds &= OPERATORS[plan["test"][0]](first[2] + last[1], plan["test"][1])
        if plan["count"]:
            type, least = plan["count"]
            count = sum(fact[0] == type and fact[1] == first[1] and fact[2] >= last[2] for fact in facts)
            holds &= count >= least if least else count == 0
        if holds:
            found.add((plan["target"], first[1], last[2]))
    if plan["chooses"]:
        found = {fact for fact in found if not any(other[1] == fact[1] and other[2] > fact[2] for other in found)}
    return found


def naive(program, given_facts):
    derived = set()
    for target in TYPES:
        while True:
            facts = given_facts + list(derived)
            new = set().union(*(conclusions(plan, facts) for plan in program if plan["target"] == target)) - derived
            if not new:
                break
            derived |= new
    return derived


@settings(max_examples=250)
@given(
    st.lists(plans(), min_size=1, max_size=6),
    st.lists(st.tuples(st.sampled_from("abc"), small, small), min_size=3, max_size=12),
)
def test_the_engine_derives_what_brute_force_does(program, facts):
    base = toy.knowledge([as_rule(index, plan) for index, plan in enumerate(program)])
    derived = toy.infer(base, [(type, {"k": k, "x": x}) for type, k, x in facts])
    assert sorted((fact.type, fact.values["k"], fact.values["x"]) for fact in derived) == sorted(naive(program, facts))
