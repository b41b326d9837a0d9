import pytest

from ranvier import RanvierError
from tests.knowledge import toy

LIMIT = {
    "id": "limit",
    "title": "Limit",
    "source": toy.SOURCE,
    "interpolate": "k",
    "rows": [
        {"for": {"k": "0..10"}, "upper": 1},
        {"for": {"k": 20}, "upper": 2},
        {"for": {"k": 30}, "assume": {"k": "thirty"}, "upper": 4},
    ],
}


def fires(condition, **values):
    return bool(toy.infer(toy.knowledge([toy.rule("r", [{"a": {}}, condition], {"b": {}})], [LIMIT]), [("a", values)]))


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("a.x > 1", False),
        ("not a.x > 1", False),
        ("a.x > 1 or a.k == 2", True),
        ("not (a.x > 1 and a.k == 3)", True),
        ("not known(a.x)", True),
        ("either(a.x, a.k) == 2", True),
        ("known(a.k / 0)", False),
        ("known(9 ** 9 ** 9 ** 9)", False),
        ("4.9 - 0.4 > 4.5", False),
    ],
)
def test_unknown_is_neither_true_nor_false(condition, expected):
    assert fires(condition, k=2) is expected


@pytest.mark.parametrize(("key", "upper"), [(0, 1), (9.9, 1), (25, 3), (30, 4)])
def test_norms_by_range_and_by_interpolation(key, upper):
    assert fires(f"norm.limit.upper == {upper}", k=key)


def test_a_norm_without_a_fitting_row_is_unknown():
    assert fires("not known(norm.limit.upper)", k=10)


def test_a_proof_keeps_both_numbers_the_norm_and_what_was_assumed():
    rule = toy.rule(
        "r", [{"a": {}}, "a.x > norm.limit.upper"], {"b": {}, "say": "{a.x:.1f} exceeds {norm.limit.upper}"}
    )
    (fact,) = toy.infer(toy.knowledge([rule], [LIMIT]), [("a", {"x": 5})])
    (comparison,) = fact.proof.comparisons
    assert (comparison.left, comparison.operator, comparison.right, comparison.holds) == (5, ">", 4, True)
    assert (fact.proof.said, fact.proof.matched) == ("5.0 exceeds 4", {"a": [0]})
    assert fact.proof.figures[0].assumed == ("thirty",)


def test_a_count_of_distinct_values():
    rule = toy.rule("r", [{"a": {}}, {"count b as n": {"distinct": "k"}}], {"c": {"x": "=n", "k": "=sum(n.k)"}})
    (fact,) = toy.infer(toy.knowledge([rule]), [("a", {}), ("b", {"k": 2}), ("b", {"k": 2}), ("b", {"k": 5})])
    assert fact.values == {"x": 2, "k": 7}


def test_a_cycle_through_an_absence_is_an_error_at_load():
    rules = [toy.rule("one", [{"a": {}}, {"no b": {}}], {"c": {}}), toy.rule("two", [{"c": {}}], {"b": {}})]
    with pytest.raises(RanvierError, match="one needs two needs one"):
        toy.knowledge(rules)


@pytest.mark.parametrize(
    "condition",
    [
        "__import__('os').system('true') == 0",
        "a.__class__ == 1",
        "[x for x in a] == 1",
        "open('f') == 1",
        "a.k[0] == 1",
        "'a' * 9 == 'b'",
    ],
)
def test_a_formula_cannot_reach_python(condition):
    with pytest.raises(RanvierError, match=r"rules\.yaml, line \d+: rule r"):
        fires(condition)
