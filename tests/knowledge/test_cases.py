"""Lists of cases, on the example in the manual."""

import re

import pytest
import yaml

from ranvier import RanvierError, load_knowledge
from ranvier.simulation import abr
from tests.helpers import ROOT, abr_report, write

MANUAL = (ROOT / "docs/rules.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"## Cases.*?```yaml\n(.*?)```", MANUAL, re.DOTALL)[1]


def pack(folder, text):
    rule = {
        "id": "lab.cases",
        "title": "",
        "source": {"cite": "ranvier", "evidence": "project"},
        **yaml.safe_load(text),
    }
    return load_knowledge(write(folder, "pack/rule.yaml", [rule]).parent)


def concluded(folder, text=EXAMPLE, **options):
    columns = abr.level_series(abr.Ear(iii_v_ms=2.7), [80])
    report = abr_report(folder, columns, knowledge=pack(folder, text), **options)
    return report, {item.about: item for item in report.findings if item.rule == "lab.cases"}


def test_the_first_true_case_applies_and_its_proof_holds_only_what_was_reached(tmp_path):
    report, found = concluded(tmp_path)
    assert {about: (item.code, item.status, item.side) for about, item in found.items()} == {
        "I-V": ("prolonged_interval", "abnormal", "right"),
        "I-III": ("normal_interval", "normal", "right"),
    }
    assert found["I-III"].text == "I-III is within its limit of 2.71 ms."
    proof = report.facts[found["I-V"].fact].proof
    assert [part.text for part in proof.comparisons] == ["interval.ms > limit"]
    assert [figure.column for figure in proof.figures] == ["i_v"]


def test_an_unknown_condition_falls_through_to_the_last_case(tmp_path):
    _, found = concluded(tmp_path, age_years=None, conceptional_weeks=30)
    assert {item.text for item in found.values()} == {"No limit applies."}


def test_a_let_can_choose_words(tmp_path):
    text = EXAMPLE.replace("is: norm.abr.timing.i_v", "say: 'all of {interval.ms:.0f} ms'")
    text = text.replace("is: norm.abr.timing.i_iii", "say: a part").partition("  cases:")[0]
    _, found = concluded(tmp_path, text + "  finding: words\n  say: It is {limit}.")
    assert sorted(item.text for item in found.values()) == ["It is a part.", "It is all of 5 ms."]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("{finding: interval_not", "{if: limit > 1, finding: interval_not", "the last case must have no 'if'"),
        ("- if: interval.ms > limit\n     ", "-", "only the last case may have no 'if'"),
        ("finding: normal_interval\n      status: normal", "hearing: {verdict: normal}", "either 'finding: code' or"),
        ("status: normal", "status: fine", "finding.status cannot be 'fine'"),
        (", say: No limit applies.", "", "needs a 'say'"),
        ("{is: norm.abr.timing.i_iii}", "{say: none}", "is text, but a number is needed"),
        ("{is: norm.abr.timing.i_iii}", "{then: 3}", "either 'is' with a formula"),
        ("interval.ms <= limit", "interval.ms", "true or false is needed"),
    ],
)
def test_mistakes_are_named(tmp_path, old, new, cause):
    assert old in EXAMPLE
    with pytest.raises(RanvierError, match=rf"rule\.yaml, line \d+: rule lab.cases: .*{cause}"):
        pack(tmp_path, EXAMPLE.replace(old, new))
