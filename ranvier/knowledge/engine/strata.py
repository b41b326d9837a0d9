"""Ordering rules so that an absence, a count or a choice sees only finished facts."""

from collections import defaultdict
from collections.abc import Sequence

from ranvier.knowledge.engine.rule import Rule


def stratify(rules: Sequence[Rule]) -> list[list[Rule]]:
    """The rules of one scope in as few strata as possible, each in the order given."""
    producers = defaultdict(list)
    for rule in rules:
        producers[rule.concludes].append(rule)
    needs = {
        rule: [
            (producer, int(finished))
            for patterns, finished in ((rule.patterns(), rule.ranking is not None), (rule.counted(), True))
            for pattern in patterns
            for producer in producers[pattern.type]
            if producer.may_feed(pattern)
        ]
        for rule in rules
    }
    for rule in rules:
        if route := _route([producer for producer, finished in needs[rule] if finished], rule, needs):
            cycle = " needs ".join(step.id for step in [rule, *route])
            raise rule.error(f"a cycle runs through an absence, a count or a choice: {cycle}")
    depth = dict.fromkeys(rules, 0)
    changed = True
    while changed:
        changed = False
        for rule in rules:
            needed = max((depth[producer] + finished for producer, finished in needs[rule]), default=0)
            if needed > depth[rule]:
                depth[rule], changed = needed, True
    return [[rule for rule in rules if depth[rule] == level] for level in sorted(set(depth.values()))]


def _route(starts: list[Rule], goal: Rule, needs: dict[Rule, list[tuple[Rule, int]]]) -> list[Rule]:
    routes, queue = {start: [start] for start in starts}, list(dict.fromkeys(starts))
    for rule in queue:
        if rule is goal:
            return routes[rule]
        for producer, _ in needs[rule]:
            if producer not in routes:
                routes[producer] = [*routes[rule], producer]
                queue.append(producer)
    return []
