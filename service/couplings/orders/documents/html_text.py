"""HTML as a reader sees it: lines of text, and tables."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.orders.documents.numbers import defined_number
from couplings.orders.documents.printed.layout import STRUCK
from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Merge, Number, Row, as_shown
from couplings.wording import clip

Block = str | list[Row]
"""A line of text, or a table. A quoted line starts with ">", as in plain text."""

PICTURE = "\ufffc"
"""A line of its own, where a picture stands that is large enough to show text."""

_PARAGRAPHS = frozenset(["p", "ul", "ol", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "hr", "pre"])
_BREAKS = _PARAGRAPHS | {"br", "div", "li", "dt", "dd"}
_VOID = frozenset(["br", "hr", "img", "meta", "link", "col", "input", "wbr", "base", "area"])
_UNSEEN = frozenset(["style", "script", "title", "xml", "template"])
_ENDS_WITH_NEXT = {"td": ("td", "th"), "th": ("td", "th"), "tr": ("tr",), "li": ("li",), "p": ("p",)}
_HIDES = re.compile(
    r"display:none|visibility:(?:hidden|collapse)|(?:opacity|font-size|max-height):0(?![.0-9])"
)
_WHITE = r"(?:white|transparent|#?f{3}\b|#?(?:f.){3}|rgb\(25.,25.,25.)"
_WHITE_TEXT, _BACKGROUND = (
    re.compile(rf"(?<![\w-])color:{_WHITE}"),
    re.compile(rf"background[\w-]*:(?!{_WHITE})"),
)
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_WIDEST_ICON = 150
"""In pixels."""
_CLASS_RULE = re.compile(
    r"\.([\w-]{1,60})(?=(?:[\s>]{1,3}(?:t[dr]|span|p|div|li|font|\*))?\s*(?:,[^{}]{0,200})?\{([^{}]{0,2000})\})"
)
_DEEPEST = 256


def is_html(text: str) -> bool:
    return bool(
        re.match(
            r"(?is)(?:<[?!][^>]{0,400}>\s*){0,5}"
            r"<(?:!doctype html|html|head|meta|body|style|table|div|p|h[1-3])[\s>]",
            text,
        )
    )


def blocks_of(html: str) -> list[Block]:
    parser = _Parser()
    try:
        parser.feed(html)
        parser.close()
    except (AssertionError, ValueError) as error:
        raise InputError("order-broken", format="HTML", reason=clip(str(error))) from None
    parser.close_to(0)
    parser.end_line()
    return parser.blocks


@dataclass(frozen=True)
class _Open:
    tag: str
    looks: frozenset[str] = frozenset()
    """Such as "hidden" and "struck", with those of the elements round it."""


@dataclass
class _Table:
    rows: list[list[str]] = field(default_factory=list)
    looks: Looks = field(default_factory=Looks)
    spanned_to: dict[int, int] = field(default_factory=dict)
    cell: list[Block] | None = None
    width: int = 1
    number: str = ""
    cells: list[list[Block]] = field(default_factory=list)
    """The content of each, for a table that only lays out others."""


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._open, self._tables = [_Open("")], list[_Table]()
        self._line: list[str] = []
        self._classes: dict[str, str] = {}
        self._cells = 0

    @property
    def _target(self) -> list[Block]:
        return next((table.cell for table in reversed(self._tables) if table.cell is not None), self.blocks)

    def end_line(self, *, always: bool = False) -> None:
        text, self._line = "".join(self._line).rstrip(), []
        if text.strip() or always:
            self._target.append("> " * ("quoted" in self._open[-1].looks) + text)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: value or "" for name, value in attrs}
        self._close_nearest(_ENDS_WITH_NEXT.get(tag, ()))
        if tag in _BREAKS or tag in ("table", "td", "th"):
            self.end_line(always=tag == "br")
        if tag == "img" and _number(values.get("width", ""), _WIDEST_ICON + 1) > _WIDEST_ICON:
            self.end_line()
            self._line.append(PICTURE)
            self.end_line()
        if tag in _VOID:
            return
        if len(self._open) > _DEEPEST:
            raise LimitError("limit-depth", limit=_DEEPEST)
        self._open.append(_Open(tag, self._open[-1].looks | self._looks(tag, values)))
        if tag == "table":
            self._tables.append(_Table())
        elif tag == "li":
            self._line.append("• ")
        elif self._tables and tag == "tr":
            self._tables[-1].rows.append([])
        elif self._tables and tag in ("td", "th"):
            self._open_cell(self._tables[-1], values)

    def _looks(self, tag: str, values: dict[str, str]) -> set[str]:
        names = values.get("class", "").split()
        style = values.get("style", "") + "".join(self._classes.get(name, "") for name in names[:9])
        style += f";color:{values.get('color', '')};background:{values.get('bgcolor', 'white')}"
        style = "".join(style.lower().split())
        is_shaded = "shaded" in self._open[-1].looks or _BACKGROUND.search(style)
        looks = {
            "hidden": "hidden" in values
            or _HIDES.search(style)
            or (_WHITE_TEXT.search(style) and not is_shaded),
            "shaded": is_shaded,
            "struck": tag in ("s", "strike", "del") or "line-through" in style,
            # Mail programs also indent with a blockquote, and then take its bar away.
            "quoted": "gmail_quote" in names
            or (tag == "blockquote" and ("border:none" not in style or "border-left" in style)),
            "sup": tag == "sup" or "vertical-align:super" in style,
            "unseen": tag in _UNSEEN,
            "pre": tag == "pre",
        }
        return {name for name, applies in looks.items() if applies}

    def handle_endtag(self, tag: str) -> None:
        self._close_nearest((tag,))

    def _close_nearest(self, tags: tuple[str, ...]) -> None:
        for at in range(len(self._open) - 1, 0, -1) if tags else ():
            if self._open[at].tag in tags:
                self.close_to(at - 1)
            if at >= len(self._open) or self._open[at].tag == "table":
                return

    def close_to(self, depth: int) -> None:
        while len(self._open) > depth + 1:
            tag = self._open[-1].tag
            if tag in _BREAKS or tag in ("table", "td", "th"):
                self.end_line()
            if tag in _PARAGRAPHS and tag != "p":
                self._target.append("")
            if tag in ("td", "th") and self._tables:
                self._close_cell(self._tables[-1])
            elif tag == "table":
                self._close_table(self._tables.pop())
            self._open.pop()

    def handle_data(self, data: str) -> None:
        looks, table = self._open[-1].looks, self._tables[-1] if self._tables else None
        if self._open[-1].tag == "style":
            self._classes |= dict(_CLASS_RULE.findall(data))
        if "unseen" in looks:
            return
        data = data.translate(_RAISED) if "sup" in looks else data
        is_marked = data.strip() and not looks.isdisjoint(("hidden", "struck"))
        if is_marked and table and table.cell is not None:
            at, is_hidden = len(table.rows) - 1, "hidden" in looks
            table.looks.marks[at, WHOLE_ROW if is_hidden else len(table.rows[-1])] = (
                "hidden" if is_hidden else "struck"
            )
        first, *others = data.split("\n") if "pre" in looks else [re.sub(r"[ \t\r\n]+", " ", data)]
        self._line.append(
            (first if self._line or "pre" in looks else first.lstrip(" ")) + STRUCK * bool(is_marked)
        )
        for other in others:
            self.end_line(always=True)
            self._line.append(other + STRUCK * bool(is_marked))

    def _open_cell(self, table: _Table, values: dict[str, str]) -> None:
        width, height = (max(_number(values.get(name, ""), 1), 1) for name in ("colspan", "rowspan"))
        table.rows = table.rows or [[]]
        at, row = len(table.rows) - 1, table.rows[-1]
        while table.spanned_to.get(len(row), -1) >= at:
            row.append("")
        table.cell, table.width = [], min(width, limits.ORDER_COLUMNS)
        # Excel and LibreOffice keep a number's value beside its display.
        table.number = values.get("x:num", "") or values.get("sdval", "")
        self._cells += len(row) + table.width if height > 1 else table.width
        if self._cells > limits.WORKBOOK_CELLS or len(row) > limits.ORDER_COLUMNS:
            raise LimitError("limit-cells", limit=limits.WORKBOOK_CELLS)
        if height > 1:
            table.looks.merges.append(Merge(at, at + height - 1, len(row)))
            table.spanned_to |= dict.fromkeys(range(len(row), len(row) + table.width), at + height - 1)

    def _close_cell(self, table: _Table) -> None:
        content, table.cell = table.cell or [], None
        table.cells.append(content)
        texts = (block for block in content if isinstance(block, str) and block != PICTURE)
        lines = (" ".join(text.replace(STRUCK, "").split()) for text in texts)
        text = "\n".join(filter(None, lines))
        is_number = "," not in table.number and isinstance(defined_number(table.number), float)
        table.rows[-1] += [Number(table.number) if is_number else text, *[""] * (table.width - 1)]

    def _close_table(self, table: _Table) -> None:
        contents = [block for cell in table.cells for block in cell]
        is_layout = any(isinstance(block, list) for block in contents) or all(
            len(row) < 2 for row in table.rows
        )
        if "quoted" in self._open[-1].looks or (is_layout and not table.looks.marks):
            self._target.extend([*contents, ""])
        else:
            inner = (block for block in contents if isinstance(block, list) or block == PICTURE)
            self._target.extend([as_shown(table.rows, table.looks), *inner])


def _number(attribute: str, default: int) -> int:
    return int(found[0]) if (found := re.match("[0-9]{1,4}", attribute)) else default
