"""What changes for customers between two editions of a catalogue folder."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

from couplings.answers.datasheet import datasheet
from couplings.answers.figures import figure
from couplings.answers.question import ask
from couplings.answers.shapes import LineResult
from couplings.answers.validation import validate
from couplings.authoring.variant_checks import describe
from couplings.catalogue import Catalogue, Product
from couplings.configurator import Configurator
from couplings.definition.formulas import Formula
from couplings.definition.options import Choices, Value
from couplings.engine.bits import Verdict, verdict_of
from couplings.engine.implied import settle
from couplings.engine.model import Model
from couplings.orders.reports import reason
from couplings.wording import show, tidy

_SHEET_SECTIONS = (
    "dimensions",
    "connection",
    "materials",
    "tightening_torques",
    "alignment",
    "parts",
    "notes",
)
_MOVES = {"invalid": "lost", "on_request": "moved to on request", "valid": "moved to valid"}


@dataclass
class Change:
    family: str
    what: str
    variants: int
    example: str


def _move(old: Verdict, new: Verdict) -> str:
    return ("gained" if new == "valid" else "gained on request") if old == "invalid" else _MOVES[new]


def changes(old: Catalogue, new: Catalogue) -> list[Change]:
    found: dict[tuple[str, str], Change] = {}
    for family in dict.fromkeys([*old.products, *new.products]):
        before, after = old.products.get(family), new.products.get(family)
        if before and after:
            for what, example, variants in _FamilyDiff(before, after).differences():
                found.setdefault((family, what), Change(family, what, 0, example)).variants += variants
        elif product := before or after:
            what = "family lost" if before else "family gained"
            found[family, what] = Change(
                family, what, product.model.size, _name(product, product.model.completed(0))
            )
    return list(found.values())


def _name(product: Product, choices: Choices) -> str:
    return product.writer.codes(settle(product.model, choices, product.model.unrestricted))[1] or describe(
        choices
    )


class _FamilyDiff:
    def __init__(self, old: Product, new: Product) -> None:
        self.old, self.new = old, new
        self.shared = [name for name in old.family.options if name in new.family.options]
        self.measures = [
            name for name in self.shared if name in old.model.profiles and name in new.model.profiles
        ]
        self._moves = cache(self._measure_moves)

    def differences(self) -> Iterator[tuple[str, str, int]]:
        """What changed, an example, and how many variants it adds to the count."""
        old, new = self.old, self.new
        for name in sorted(old.family.options.keys() ^ new.family.options.keys()):
            yield f"option {name} {'lost' if name in old.family.options else 'gained'}", name, 0
        before, after = self._positions(old.model), self._positions(new.model)
        for key in dict.fromkeys([*before, *after]):
            was, now = _verdict(old.model, before.get(key)), _verdict(new.model, after.get(key))
            if was != now:
                product, position = (new, after[key]) if key in after else (old, before[key])
                yield f"variants {_move(was, now)}", _name(product, product.model.completed(position)), 1
            if key in before and key in after:
                yield from ((what, example, 1) for what, example in self._within(before[key], after[key]))
        yield from ((what, example, 0) for what, example in _sizing_changes(old, new))

    def _positions(self, model: Model) -> dict[tuple[Value, ...], int]:
        """By the discrete options that both editions have. Of several variants, a valid one counts."""
        names = [
            name
            for name in self.shared
            if name not in self.old.model.profiles and name not in self.new.model.profiles
        ]
        positions: dict[tuple[Value, ...], int] = {}
        for at, variant in enumerate(model.variants):
            key = tuple(variant[name] for name in names)
            if key not in positions or (model.valid >> at & 1 > model.valid >> positions[key] & 1):
                positions[key] = at
        return positions

    def _within(self, before: int, after: int) -> Iterator[tuple[str, str]]:
        old, new = self.old, self.new
        choices = old.model.completed(before)
        code = _name(old, choices)
        for name in self.measures:
            for move, values in self._moves(
                name, old.model.cells(name, 1 << before), new.model.cells(name, 1 << after)
            ).items():
                yield f"{name} {move}", f"{show(values[:6], 'en')}{' …' * (len(values) > 6)} in {code}"
        same = new.model.completed(after) | {name: choices[name] for name in self.measures}
        if not new.model.narrow(same, new.model.unrestricted)[0]:
            same = new.model.completed(after)
        elif (renamed := _name(new, same)) != code:
            yield "order codes changed", f"{code} is now {renamed}"
        was, now = _facts(old, choices), _facts(new, same)
        for fact in dict.fromkeys([*was, *now]):
            if was.get(fact) != now.get(fact) and (
                fact != "parts" or all(same[n] == choices[n] for n in self.measures)
            ):
                yield f"{fact} changed", f"{code}: {_contrast(was.get(fact), now.get(fact))}"

    def _measure_moves(
        self, name: str, before: tuple[int, int], after: tuple[int, int]
    ) -> dict[str, list[Value]]:
        """Tries every cut of either edition, and a number between each two."""
        domains = self.old.model.domains[name], self.new.model.domains[name]
        cuts = sorted({cut for domain in domains for cut in domain.cuts})
        between = [tidy(round((low + high) / 2, 6)) for low, high in pairwise([*cuts, cuts[-1] + 2])]
        words = {word for product in (self.old, self.new) for word in product.family.options[name].values}
        moves: dict[str, list[Value]] = {}
        whole_first = sorted([*cuts, *between], key=lambda number: (number % 1 != 0, number))
        values: list[Value] = [*whole_first, *sorted(words)]
        for value in values:
            cells = [
                domain.cells.get(value) if isinstance(value, str) else domain.cell(value)
                for domain in domains
            ]
            was, now = (
                verdict_of(possible >> cell & 1, good >> cell & 1) if cell is not None else "invalid"
                for cell, (possible, good) in zip(cells, (before, after), strict=True)
            )
            if was != now:
                moves.setdefault(_move(was, now), []).append(value)
        return moves


def _verdict(model: Model, position: int | None) -> Verdict:
    return "invalid" if position is None else verdict_of(1, model.valid >> position & 1)


def _facts(product: Product, choices: Choices) -> dict[str, Any]:
    """A coupling's ratings, the capacities of its checks, and the rest of its datasheet."""
    question = ask(product, choices, None)
    sheet: Any = datasheet(question, validate(question, "", "en"), "en")
    facts = {f"rating {row['key']}": row["value"] for row in sheet["ratings"]}
    for check in product.family.checks:
        if check.capacity.text not in product.family.figures:
            facts[f"limit of {check.name}"] = figure(check.capacity.run(choices))
        for name, bound in (("minimum", check.minimum), ("on-request limit", check.on_request_up_to)):
            if bound:
                facts[f"{name} of {check.name}"] = figure(bound.run(choices))
    return facts | {section: sorted(sheet[section], key=str) for section in _SHEET_SECTIONS}


def _contrast(old: Any, new: Any) -> str:
    if isinstance(old, list) and isinstance(new, list):
        old, new = (
            next((row for row in rows if row not in others), None)
            for rows, others in ((old, new), (new, old))
        )
    texts = (
        " ".join(str(part) for part in item.values() if part) if isinstance(item, dict) else item
        for item in (old, new)
    )
    return " → ".join("not printed" if text is None else str(text) for text in texts)


def _sizing(product: Product) -> dict[str, Any]:
    """The formulas that turn a duty into a demand or an offer, and the tables that they read."""
    family = product.family
    formulas: dict[str, tuple[Formula, str, str]] = {
        f"check {c.name}": (c.demand, c.capacity.text, c.entry.severity) for c in family.checks
    }
    formulas |= {
        f"rule {r.id} {r.side or ''}".strip(): (r.condition, "", r.entry.severity) for r in family.duty_rules
    }
    formulas |= {
        f"selection {kind}": (b.length or b.condition, b.entry.when, "") for kind, b in family.builds.items()
    }
    method: dict[str, Any] = {
        name: (formula.term.source, *rest) for name, (formula, *rest) in formulas.items()
    }
    read = {
        name for formula, *_ in formulas.values() for name in re.findall(r"\brows_(\w+)", formula.term.source)
    }
    selection = family.file.selection
    read |= {name for name in (selection.motors, selection.motor_powers, selection.driven_machines) if name}
    stiffness = family.figures.get("stiffness_nm_rad")
    progressive = (
        re.findall(r"\brows_(\w+)", stiffness.term.source)
        if stiffness and "duty.torque_nm" in stiffness.reads
        else []
    )
    for name in (*read, *progressive):
        method[f"table {name}"] = [str(sorted(row.items())) for row in family.tables[name].records()]
    return method | {
        "selection prefer": selection.prefer,
        "selection for_engines": bool(selection.for_engines),
    }


def _sizing_changes(old: Product, new: Product) -> Iterator[tuple[str, str]]:
    before, after = _sizing(old), _sizing(new)
    if differing := sorted(
        name for name in before.keys() | after.keys() if before.get(name) != after.get(name)
    ):
        yield "sizing may change", ", ".join(differing)


def broken_lines(
    old: Catalogue, new: Catalogue, order: bytes, columns: str | None
) -> Iterator[dict[str, Any]]:
    """The lines that fare worse in the new edition, or that now mean another coupling."""
    orders = (Configurator(catalogue).stream_order(order, columns=columns) for catalogue in (old, new))
    for was, now in zip(*orders, strict=True):
        means_another = was["orderable"] and any(
            now["choices"].get(name, value) != value for name, value in was["choices"].items()
        )
        if _standing(now) < _standing(was) or means_another:
            why = reason(now) or (
                f"It now means {now['order_code']}." if now["verdict"] else "Its family is gone."
            )
            yield {
                "line": now["line"],
                "text": now["text"],
                "was": was["verdict"],
                "now": now["verdict"],
                "reason": why,
            }


def _standing(line: LineResult) -> tuple[int, bool]:
    return {"valid": 2, "on_request": 1}.get(line["verdict"] or "", 0), line["orderable"]
