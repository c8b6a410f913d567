"""What changes for customers between two editions of a catalogue folder."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

from couplings import limits
from couplings.answers.datasheet.sheet import without_drawing
from couplings.answers.figures import figure
from couplings.answers.parts import parts_list
from couplings.answers.validation.question import ask
from couplings.answers.validation.result import validate
from couplings.authoring.extras_diff import ExtrasDiff
from couplings.authoring.sizing_diff import sizing_changes
from couplings.authoring.variant_checks import describe
from couplings.catalogue import Catalogue, Product
from couplings.configurator import Configurator
from couplings.definition.options import Choices, Value
from couplings.engine.combinations import example
from couplings.engine.extras import grouped_extras
from couplings.engine.implied import settle
from couplings.engine.masks import Cells, Verdict
from couplings.engine.model import Model
from couplings.errors import CatalogueError
from couplings.orders.reports import reason
from couplings.orders.shapes import LineResult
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
        if old.source_hashes.get(family) == new.source_hashes.get(family):
            continue
        if before and after:
            for what, case, variants in _FamilyDiff(before, after).differences():
                found.setdefault((family, what), Change(family, what, 0, case)).variants += variants
        elif product := before or after:
            what = "family lost" if before else "family gained"
            found[family, what] = Change(
                family, what, _size(product), _name(product, example(product.model, 0))
            )
    return list(found.values())


def _size(product: Product) -> int:
    return product.model.count(product.model.unrestricted, {}).possible


def _name(product: Product, choices: Choices) -> str:
    return product.writer.codes(settle(product.model, choices))[1] or describe(choices)


def _regrouped(product: Product, grouping: Sequence[Sequence[str]]) -> Product:
    return Product(product.family, [table.firings for table in product.model.tables], grouping)


def _grouped_alike(old: Product, new: Product) -> tuple[Product, Product, list[list[str]]]:
    if not (old.model.extras or new.model.extras):
        return old, new, []
    if max(_size(old), _size(new)) <= limits.DIFF_ONE_BY_ONE:
        # So few that each combination is compared by itself, with its code and its datasheet.
        with suppress(CatalogueError):
            return _regrouped(old, []), _regrouped(new, []), []
    grouping = grouped_extras(old.family, new.family)
    return _regrouped(old, grouping), _regrouped(new, grouping), grouping


class _FamilyDiff:
    def __init__(self, old: Product, new: Product) -> None:
        old, new, grouping = _grouped_alike(old, new)
        self.old, self.new = old, new
        self.shared = [name for name in old.family.options if name in new.family.options]
        self.measures = [name for name in old.model.measures if name in new.model.measures]
        self._extras = ExtrasDiff(old, new, grouping)
        self._moves = cache(self._measure_moves)

    def differences(self) -> Iterator[tuple[str, str, int]]:
        """What changed, an example, and how many variants it adds to the count."""
        old, new = self.old, self.new
        for name in sorted(old.family.options.keys() ^ new.family.options.keys()):
            yield f"option {name} {'lost' if name in old.family.options else 'gained'}", name, 0
        before, after = self._positions(old.model), self._positions(new.model)
        for key in dict.fromkeys([*before, *after]):
            kept = []
            for (was, now), tally in self._extras.verdicts(before.get(key), after.get(key)).items():
                if was != now:
                    product, position = (new, after[key]) if now != "invalid" else (old, before[key])
                    case = _name(product, example(product.model, position, tally.extras))
                    yield f"variants {_move(was, now)}", case, tally.number
                kept += [tally] * ("invalid" not in (was, now))
            if kept:
                number = sum(tally.number for tally in kept)
                yield from (
                    (*found, number) for found in self._within(before[key], after[key], kept[0].extras)
                )
        yield from self._extras.wording()
        if differing := sizing_changes(old.family, new.family):
            yield "sizing may change", ", ".join(differing), 0

    def _positions(self, model: Model) -> dict[tuple[Value, ...], int]:
        """By the options that make a variant in both editions. Of several variants, a valid one counts."""
        apart = {*self.old.model.measures, *self.new.model.measures, *model.extras}
        names = [name for name in self.shared if name not in apart]
        positions: dict[tuple[Value, ...], int] = {}
        for at, variant in enumerate(model.variants):
            key = tuple(variant[name] for name in names)
            if key not in positions or (model.valid >> at & 1 > model.valid >> positions[key] & 1):
                positions[key] = at
        return positions

    def _within(self, before: int, after: int, extras: Choices) -> Iterator[tuple[str, str]]:
        old, new = self.old, self.new
        choices, own = example(old.model, before, extras), example(new.model, after, extras)
        code = _name(old, choices)
        for name in self.measures:
            cells = old.model.own_cells(name, 1 << before), new.model.own_cells(name, 1 << after)
            for move, values in self._moves(name, *cells).items():
                yield f"{name} {move}", f"{show(values[:6], 'en')}{' …' * (len(values) > 6)} in {code}"
        same = own | {name: choices[name] for name in self.measures}
        if not new.model.narrow(same).possible:
            same = own
        elif _code_without(extras, old, choices) != _code_without(extras, new, same):
            yield "order codes changed", f"{code} is now {_name(new, same)}"
        was, now = _facts(old, choices, extras), _facts(new, same, extras)
        for fact in dict.fromkeys([*was, *now]):
            if was.get(fact) != now.get(fact) and (
                fact != "parts" or all(same[n] == choices[n] for n in self.measures)
            ):
                yield f"{fact} changed", f"{code}: {_contrast(was.get(fact), now.get(fact))}"

    def _measure_moves(self, name: str, before: Cells, after: Cells) -> dict[str, list[Value]]:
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
                own.verdict_at(cell) if cell is not None else "invalid"
                for cell, own in zip(cells, (before, after), strict=True)
            )
            if was != now:
                moves.setdefault(_move(was, now), []).append(value)
        return moves


def _code_without(extras: Collection[str], product: Product, choices: Choices) -> list[str]:
    segments = product.writer.segments(settle(product.model, choices))
    return "".join(text for text, option in segments if not option or option.name not in extras).split()


def _facts(product: Product, choices: Choices, extras: Collection[str]) -> dict[str, Any]:
    """The ratings, the capacities of the checks, and the rest of the datasheet, these extras aside."""
    question = ask(product, choices, None)
    rest = {name: value for name, value in choices.items() if name not in extras}
    sheet: Any = without_drawing(question, {**validate(question, "", "en"), "choices": rest}, "en")
    sheet["parts"] = parts_list(product.family, choices, "en")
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
