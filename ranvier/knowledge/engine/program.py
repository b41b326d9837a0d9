"""A compiled knowledge base."""

import threading
from collections.abc import Mapping, Sequence

from ranvier.knowledge.engine.norms import Norm
from ranvier.knowledge.engine.proofs import Prover
from ranvier.knowledge.engine.rete import Network
from ranvier.knowledge.engine.rule import Rule
from ranvier.knowledge.engine.strata import stratify
from ranvier.knowledge.engine.vocabulary import PARENT_SCOPE, Vocabulary

# Building a network touches tables that experta shares between engines, so one lock serves all programs.
ENGINE_LOCK = threading.RLock()


class Program:
    def __init__(self, vocabulary: Vocabulary, norms: Mapping[str, Norm], rules: Sequence[Rule]) -> None:
        self.vocabulary, self.norms = vocabulary, norms
        self.rules = {rule.id: rule for rule in rules}
        self.provers = {rule: Prover(rule) for rule in rules}
        self.networks = {
            scope: [Network(stratum) for stratum in stratify([rule for rule in rules if rule.scope == scope])]
            for scope in PARENT_SCOPE
        }
