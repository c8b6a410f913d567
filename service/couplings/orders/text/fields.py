"""Decides which of a line's fields must be accounted for, and which are only searched."""

from collections.abc import Sequence

from couplings import limits
from couplings.catalogue import Catalogue, Product
from couplings.errors import InputError
from couplings.orders.documents.model import HeaderSense, OrderLine, filled
from couplings.orders.text.kinds import TECHNICAL
from couplings.orders.text.reader import SEPARATOR, TextReader
from couplings.orders.text.statement import (
    Coupling,
    Garbled,
    Nameless,
    OtherGoods,
    SparePart,
    Statement,
    Unclear,
)


def has_letter(text: str) -> bool:
    """In a cell of unknown purpose, a bare 1610.25 is a price and no taper bush."""
    return any(map(str.isalpha, text))


class LineReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self.text = catalogue, TextReader(catalogue)

    def holds_code(self, text: str) -> bool:
        if not (has_letter(text) and any(map(str.isdigit, text))):
            return False
        item = self.text.read([text[: limits.LINE_TEXT_LENGTH]]).item
        if isinstance(item, Coupling):
            return bool(item.values or any(name.code for name in item.names))
        if isinstance(item, Unclear):
            return item.reason != "no-code"
        return isinstance(item, Garbled) or (isinstance(item, SparePart) and bool(item.values or item.series))

    def header_sense(self, name: str) -> HeaderSense | None:
        """A column such as "ATEX" or "Bore A" says something of the goods in each of its cells."""
        lines = [self.text.facts(name[: limits.VALUE_LENGTH], p) for p in self._catalogue.products.values()]
        if any("wish" in line.kinds for line in lines):
            return "wish"
        technical = TECHNICAL - {"value", "unit", "size", "side", "both", "mm"}
        return "technical" if any(not line.kinds.isdisjoint(technical) for line in lines) else None

    def names_goods(self, line: OrderLine) -> bool:
        return self.text.read([text[: limits.LINE_TEXT_LENGTH] for text in line.texts]).item == OtherGoods(
            is_known=True
        )

    def statement(self, line: OrderLine, further: Sequence[OrderLine] = ()) -> Statement:
        """Another cell joins the line's text if it holds a code, a wish, an intent or a value."""
        request = line.request
        if request and request.choices and request.family is None:
            raise InputError("goes-with", "family", other="choices")
        stated = self._catalogue.product(request.family) if request and request.family else None
        texts = line.texts
        if further or line.attributes:
            texts = filled([*texts, *line.attributes, *(text for row in further for text in row.texts)])
        statement = self._read(texts, line, stated)
        is_other = isinstance(statement.item, OtherGoods | Nameless)
        if is_other and any(map(self.holds_code, line.substitutes)):
            raise InputError("line-substitute-only")
        if line.components and any(map(self.holds_code, line.components)):
            raise InputError("line-kit")
        others = (
            [text for text in filled(line.other_texts) if text not in texts and has_letter(text)]
            if line.other_texts
            else ()
        )
        if not others:
            return statement
        if codes := [
            text for text in others if (is_other or self.text.has_name(text)) and self.holds_code(text)
        ]:
            if isinstance(statement.item, OtherGoods):
                # A gasket whose "fitted to" column names a coupling is no order for that coupling.
                raise InputError("line-stray-code")
            statement = self._read(texts := (*texts, *codes), line, stated)
        item = statement.item
        if not isinstance(item, Coupling | SparePart):
            return statement
        telling = [
            text for text in others if text not in texts and self.text.says_something(text, item.product)
        ]
        return self._read((*texts, *telling), line, stated, len(telling)) if telling else statement

    def _read(
        self, texts: Sequence[str], line: OrderLine, stated: Product | None, searched: int = 0
    ) -> Statement:
        if sum(map(len, texts)) + len(SEPARATOR) * (len(texts) - 1) > limits.LINE_TEXT_LENGTH:
            raise InputError("line-too-long", limit=limits.LINE_TEXT_LENGTH)
        return self.text.read(texts, line.ids, searched=searched, stated=stated)
