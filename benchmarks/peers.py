"""The engine beside OR-Tools CP-SAT, GoRules ZEN and durable-rules. Their answers must agree first."""

import json
from collections.abc import Callable, Iterator
from random import Random
from typing import Any

import zen
from ortools.sat.python import cp_model

from benchmarks import workloads
from benchmarks.timing import Row, at_least, side_by_side
from couplings.catalogue import Catalogue, Product
from couplings.compiler.durable import DurableRule
from couplings.compiler.firings import Pattern
from couplings.configurator import SharingConfigurator
from couplings.definition.options import Choices
from couplings.engine.caches import clear_caches
from couplings.engine.conflicts import broken_rules
from couplings.engine.model import Model
from couplings.engine.open_values import open_values
from couplings.engine.rule_table import RuleTable

Statuses = dict[tuple[str, Any], str]


def _agree(
    name: str, ours: Callable[[Any], object], theirs: Callable[[Any], object], inputs: list[Choices]
) -> None:
    for choices in inputs:
        if ours(choices) != theirs(choices):
            raise SystemExit(f"{name} disagrees for {choices}.")


def _cp_sat(model: Model) -> Callable[[Choices], Statuses]:
    """Each solution shows as many new values as it can. Bores and lengths are left out, in its favour."""
    values = {name: option.values for name, option in model.family.options.items() if not option.is_measure}
    problem = cp_model.CpModel()
    chosen = {(name, value): problem.new_bool_var("") for name, own in values.items() for value in own}
    for name, own in values.items():
        problem.add_exactly_one(chosen[name, value] for value in own)
    valid = problem.new_bool_var("")
    for table in (table for table in model.tables if table.measure is None and table.severity != "note"):
        for key in table.firings:
            others = [~chosen[pair] for pair in zip(table.rule.discrete, key, strict=True)]
            problem.add_bool_or(others if table.severity == "invalid" else [*others, ~valid])

    def statuses(given: Choices) -> Statuses:
        found: Statuses = {}
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = 1
        for status, required in (("valid", [valid]), ("on_request", [])):
            while unseen := [pair for pair in chosen if pair[0] not in given and pair not in found]:
                narrowed = problem.clone()
                narrowed.add_bool_and(
                    [*required, *(chosen[name, str(value)] for name, value in given.items())]
                )
                narrowed.add_bool_or(chosen[pair] for pair in unseen)
                narrowed.maximize(sum(chosen[pair] for pair in unseen))
                if solver.solve(narrowed) != cp_model.OPTIMAL:
                    break
                found |= {pair: status for pair in unseen if solver.value(chosen[pair])}
        return found

    return statuses


def open_values_beside_cp_sat(product: Product) -> Iterator[Row]:
    model, random = product.model, Random(5)
    discrete = [
        [item for item in workloads.coupling(product, random).items() if item[0] not in model.measures]
        for _ in range(20)
    ]
    inputs = [dict(random.sample(items, random.randint(2, 12))) for items in discrete]

    def ours(given: Choices) -> Statuses:
        options = open_values(model, given, model.unrestricted).items()
        listed = (
            (name, value)
            for name, option in options
            if name not in given and name not in model.measures
            for value in option["values"]
        )
        return {
            (name, value["value"]): value["status"] for name, value in listed if value["status"] != "excluded"
        }

    def cold(given: Choices) -> object:
        clear_caches()
        return open_values(model, given, model.unrestricted)

    theirs = _cp_sat(model)
    _agree("CP-SAT", ours, theirs, inputs)
    fast, slow = side_by_side((cold, inputs), (theirs, inputs), rounds=3)
    yield Row(
        f"Its open values, with cold caches: {fast * 1e6:.0f} µs",
        f"CP-SAT: {slow * 1e3:.0f} ms",
        f"{slow / fast:.0f}×",
        at_least(slow / fast, 50, 200, "×"),
    )


def _unary_test(pattern: Pattern) -> str:
    edges = [-(10**9), *pattern.cuts, 10**9]
    spans = (
        str(edges[cell // 2 + 1]) if cell % 2 else f"({edges[cell // 2]}..{edges[cell // 2 + 1]})"
        for cell, mark in enumerate(pattern.cells)
        if mark == "1"
    )
    if pattern.cells.count("0") == pattern.cells[1::2].count("0") == len(pattern.cuts) > 0:
        return f"not in {list(pattern.cuts)}"
    return ", ".join(spans)


def _zen_rows(table: RuleTable) -> Iterator[dict[str, str]]:
    """A row for each pattern, with a cell that lists the keys. A bore's words have a column of their own."""
    keys: dict[Pattern, list[str]] = {}
    for key, pattern in table.firings.items():
        keys.setdefault(pattern, []).append("|".join(key))
    for pattern, group in keys.items():
        row = {
            "+".join(table.rule.discrete): ", ".join(map(json.dumps, group)),
            "rule": json.dumps(f"{table.rule.id} {table.rule.side}"),
        }
        if table.measure is None:
            yield row
            continue
        if "1" in pattern.cells:
            yield row | {table.measure: _unary_test(pattern), f"{table.measure}_word": '""'}
        if pattern.words:
            yield row | {f"{table.measure}_word": ", ".join(map(json.dumps, pattern.words))}


def _zen(model: Model) -> tuple[Any, Callable[[Choices], dict[str, Any]], int]:
    rows = [row for table in model.tables for row in _zen_rows(table)]
    columns = sorted({name for row in rows for name in row} - {"rule"})
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": name, "name": name, "field": name.replace("+", "_")} for name in columns],
        "outputs": [{"id": "rule", "name": "rule", "field": "rule"}],
        "rules": [dict.fromkeys(columns, "") | row | {"_id": str(at)} for at, row in enumerate(rows)],
    }
    nodes: list[dict[str, Any]] = [
        {"id": "in", "type": "inputNode"},
        {"id": "rules", "type": "decisionTableNode", "content": table},
        {"id": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": "1", "sourceId": "in", "targetId": "rules"},
        {"id": "2", "sourceId": "rules", "targetId": "out"},
    ]
    graph = {"nodes": [node | {"name": node["id"]} for node in nodes], "edges": edges}

    def context(choices: Choices) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for name in model.measures:
            value = choices[name]
            found |= (
                {name: 0, f"{name}_word": value}
                if isinstance(value, str)
                else {name: value, f"{name}_word": ""}
            )
        keyed = (name for name in columns if name not in found)
        return found | {
            name.replace("+", "_"): "|".join(str(choices[part]) for part in name.split("+")) for name in keyed
        }

    return zen.ZenEngine().create_decision(json.dumps(graph)), context, len(rows)


def validation_beside_zen(catalogue: Catalogue, product: Product) -> Iterator[Row]:
    model, random = product.model, Random(6)
    inputs = [workloads.coupling(product, random) for _ in range(1000)]
    inputs = [
        workloads.spoiled(product, c, random) if random.random() < workloads.INVALID_SHARE else c
        for c in inputs
    ]
    decision, context, rows = _zen(model)
    durable = [(rule, DurableRule(rule.condition)) for rule in model.family.rules]

    def ours(choices: Choices) -> set[str]:
        return {f"{rule.id} {rule.side}" for rule in broken_rules(model.tables, choices)}

    def per_request(choices: Choices) -> set[str]:
        return {f"{rule.id} {rule.side}" for rule, ruleset in durable if ruleset.fires(ruleset.fact(choices))}

    _agree(
        "ZEN",
        ours,
        lambda choices: {hit["rule"] for hit in decision.evaluate(context(choices))["result"]},
        inputs,
    )
    _agree("durable-rules", ours, per_request, inputs)
    bodies = [{"family": product.family.id, "choices": choices} for choices in inputs]
    fast, whole, peer, slow = side_by_side(
        (lambda choices: broken_rules(model.tables, choices), inputs),
        (SharingConfigurator(catalogue).validate, bodies),
        (decision.evaluate, list(map(context, inputs))),
        (per_request, inputs),
    )
    rules = f"Broken rules of {product.family.id}: {fast * 1e6:.1f} µs"
    beside = f"ZEN, {rows} rows: {peer * 1e6:.0f} µs"
    yield Row(rules, beside, f"{peer / fast:.0f}×", at_least(peer / fast, 5, 20, "×"))
    yield Row(
        f"The whole result, with codes and repairs: {whole * 1e6:.0f} µs", beside, f"{peer / whole:.1f}×"
    )
    yield Row(rules, f"durable-rules per request: {slow * 1e6:.0f} µs", f"{slow / fast:.0f}×")
