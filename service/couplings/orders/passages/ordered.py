"""The exact rules: what a sentence says that can be checked against the order's lines."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from couplings.answers.validation.shapes import Result
from couplings.catalogue import Product
from couplings.errors import InputError
from couplings.orders.documents.model import OrderLine
from couplings.orders.judge.items import ItemJudge
from couplings.orders.shapes import LineResult
from couplings.orders.text.cursor import Cursor
from couplings.orders.text.facts import BoreWord, CouplingNoun, Figure, Named, PartNoun, Remark, Stated
from couplings.orders.text.fields import LineReader
from couplings.orders.text.statement import OtherGoods, Statement, Uncatalogued, Unclear


class Objection(NamedTuple):
    name: str
    label: str
    rule: str
    phrase: str


NAMES_GOODS = Objection("names-goods", "change", "outside-lines", "note-names-goods")
CONTRADICTS_LINE = Objection("contradicts-line", "change", "text-disagrees", "note-disagrees")
STATES_DUTY = Objection("states-duty", "wish", "special-wish", "note-duty")
NAMES_OPTION = Objection("names-option", "wish", "special-wish", "note-wish")


@dataclass(eq=False)
class Ordered:
    """An index of an order's couplings and parts, so that more lines make a sentence no dearer."""

    lines_with: dict[object, set[int]] = field(default_factory=dict)
    values: dict[str, dict[str, set[object]]] = field(default_factory=dict)
    """For each family, the values that its lines have, by option with and without its side."""
    _known: set[object] = field(default_factory=set)

    def add(self, line: LineResult) -> None:
        number = len(self._known)
        self._known.add((line["designation"], line["quantity"], line["family"], *line["choices"].values()))
        if len(self._known) == number:
            return
        for trait in (*_traits(line, line["kind"]), ("quantity", str(line["quantity"]))):
            self.lines_with.setdefault(trait, set()).add(number)
        if line["family"]:
            values = self.values.setdefault(line["family"], {})
            for name, value in line["choices"].items():
                for key in (name, name.rpartition("_")[0]):
                    values.setdefault(key, set()).add(value)

    def has_line_with(self, traits: list[object]) -> bool:
        fewest, *others = sorted((self.lines_with.get(trait, set()) for trait in traits), key=len)
        return any(all(number in other for other in others) for number in fewest)


def _traits(item: Result | LineResult, kind: str) -> list[object]:
    if kind == "part":
        return [item["designation"]]
    return [(item["family"], name, value) for name, value in item["choices"].items()]


@dataclass(frozen=True)
class ExactRules:
    judge: ItemJudge
    reader: LineReader
    ordered: Ordered

    def names_more_goods(self, sentence: str, *, may_count: bool) -> bool:
        """A subject may name what is ordered, and a message may count it. In print, that is a lost line."""
        statement = self.reader.text.read([sentence])
        if not self.reader.holds_code(sentence):
            return self._names_goods_loosely(statement)
        try:
            judged = self.judge.judge(statement, OrderLine("", (), None))
        except InputError:
            return True
        stray = [sentence[slice(*r.place.span)] for r in statement.remarks if r.kind in ("unknown", "loose")]
        if any(word[:1].isdigit() for word in stray) or (statement.counts and (stray or not may_count)):
            return True
        traits, counts = (
            _traits(judged.result, judged.kind),
            [("quantity", c.typed) for c in statement.counts],
        )
        return not (traits and self.ordered.has_line_with([*traits, *counts]))

    def _names_goods_loosely(self, statement: Statement) -> bool:
        """As "2 more hubs", another maker's size, or a family that no line has."""
        item = statement.item
        if isinstance(item, Uncatalogued):
            line = self.reader.text.facts(statement.text, None)
            is_brand = any(
                line.detail(at, "other_coupling") == "brand" for at in line.where("other_coupling")
            )
            return bool(statement.counts or (is_brand and re.search("[0-9]", statement.text)))
        product: Product | None = getattr(item, "product", None)
        if (
            product
            and product.family.id not in self.ordered.values
            and self.reader.text.has_name(statement.text)
        ):
            return True
        return bool(statement.counts) and (isinstance(item, Unclear) or hasattr(item, "product"))

    def is_about_couplings(self, sentence: str) -> bool:
        """A hose coupling in brass is other goods, and hubs in brass are not."""
        is_other = self.reader.text.read([sentence]).item == OtherGoods(is_known=True)
        return not is_other and _names_coupling_or_part(self.reader.text.facts(sentence, None))

    def objections(self, text: str) -> Iterator[Objection]:
        """Read the text in the words of each ordered family."""
        has_code = self.reader.holds_code(text)
        for family, values in self.ordered.values.items():
            product = self.judge.catalogue.product(family)
            line = self.reader.text.facts(text, product)
            if not has_code and any(
                not values.get(stated.base, set()).issubset(stated.values) for stated in _meant_values(line)
            ):
                yield CONTRADICTS_LINE
            figures = (figure for figure in line.noted(Figure) if figure.name != "voltage")
            if any(re.search("[0-9]", line.text[slice(*figure.place.span)]) for figure in figures):
                yield STATES_DUTY
            # The classifier cannot know the words of a site's own options.
            if any(
                remark.kind == "request" or remark.detail.partition(" ")[0] in product.model.extras
                for remark in line.noted(Remark)
            ):
                yield NAMES_OPTION


def _names_coupling_or_part(line: Cursor) -> bool:
    return any(map(line.noted, (PartNoun, BoreWord, CouplingNoun, Named)))


def _meant_values(line: Cursor) -> Iterator[Stated]:
    """Those beside a part, or in a clause that is understood whole. "Blue Harbour" names no element."""
    unknown = {remark.place.clause for remark in line.noted(Remark) if remark.kind == "unknown"}
    for stated in line.noted(Stated):
        is_word = re.search(r"[^\W\d]\w|[Øø]", line.text[slice(*stated.place.span)])
        if _names_coupling_or_part(line) or (is_word and stated.place.clause not in unknown):
            yield stated
