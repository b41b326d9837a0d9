import os
import subprocess
import sys

from ranvier.knowledge.engine import rete
from ranvier.simulation import abr
from ranvier.simulation.signals import as_table
from tests.helpers import abr_report, write
from tests.knowledge import toy


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, capture_output=True, text=True, check=True, env=os.environ | environment).stdout


def test_importing_leaves_collections_and_the_root_logger_as_they_were():
    code = "import collections, logging, ranvier.knowledge.engine.rete, sys\n"
    code += "print('experta' in sys.modules, hasattr(collections, 'Mapping'), logging.getLogger().handlers)"
    assert python(code) == "True False []\n"


def test_one_input_gives_the_same_report_under_any_hash_seed(tmp_path):
    path = write(tmp_path, "ear.csv", as_table(abr.TIMES_MS, abr.level_series(abr.Ear(), [80, 40])))
    code = f"import ranvier; print(ranvier.interpret({str(path)!r}, test='abr').model_dump_json())"
    reports = {python(code, PYTHONHASHSEED=seed, PYTHONUTF8="1") for seed in "123"}
    assert len(reports) == 1
    assert '"name":"V"' in reports.pop()


def test_an_absence_never_fires_when_a_later_rule_derives_the_fact():
    absences = [toy.rule(f"absent{k}", [{"a": {}}, {"no b": {"k": k}}], {"c": {"k": k}}) for k in range(9)]
    producers = [toy.rule(f"make{k}", [{"a": {}}], {"b": {"k": k}}) for k in range(8)]
    derived = toy.infer(toy.knowledge(absences + producers), [("a", {})])
    assert [fact.values for fact in derived if fact.type == "c"] == [{"k": 8}]


def test_each_rule_has_its_own_salience():
    network = rete.Network(
        list(toy.knowledge([toy.rule(name, [{"a": {}}], {"b": {}}) for name in "pqr"]).program.rules.values())
    )
    assert len({rule.salience for rule in network._engine.get_rules()}) == 3


def test_equal_facts_stay_apart():
    base = toy.knowledge([toy.rule("best", [{"a": {}}], {"b": {}}, choose={"highest": "a.x"})])
    (fact,) = toy.infer(base, [("a", {"x": 1}), ("a", {"x": 1.0}), ("a", {"x": 1})])
    assert fact.proof.choice.endswith("of 3")


def test_experta_gets_small_scopes_and_only_the_facts_that_a_stratum_reads(tmp_path, monkeypatch):
    batches = []
    declare = rete._Engine.declare
    monkeypatch.setattr(rete._Engine, "declare", lambda self, *facts: (batches.append(facts), declare(self, *facts)))
    report = abr_report(tmp_path, abr.level_series(abr.Ear(), list(range(10, 90, 10))))
    with_candidates = [batch for batch in batches if any(type(fact).__name__ == "candidate" for fact in batch)]
    assert all(len({fact["fact"].scope for fact in batch}) == 1 for batch in with_candidates)
    assert 0 < len(with_candidates) < len(batches) < len(report.facts)


def test_networks_are_built_once_a_process(tmp_path, monkeypatch):
    columns = abr.level_series(abr.Ear(), [80])
    first = abr_report(tmp_path, columns)
    monkeypatch.setattr(rete._Engine, "__init__", None)
    assert abr_report(tmp_path, columns).findings == first.findings
