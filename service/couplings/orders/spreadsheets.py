"""Cells that a spreadsheet shows as they are, and never runs."""

import csv
import io
from collections.abc import Iterable, Sequence
from decimal import Decimal

Cell = str | float | Decimal | None
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "＝", "＋", "－", "＠")


def figure(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)


def as_csv(rows: Iterable[Sequence[Cell]], delimiter: str) -> bytes:
    """An apostrophe keeps a spreadsheet from running a cell."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_NONNUMERIC)
    for row in rows:
        writer.writerow(
            [
                f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
                for cell in row
            ]
        )
    return text.getvalue().encode("utf-8-sig")
