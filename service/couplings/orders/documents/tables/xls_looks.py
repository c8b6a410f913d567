"""What is hidden, struck through, broken or commented on in an XLS file."""

import io
from collections.abc import Iterator
from typing import Any

from couplings.orders.documents.tables.cells import WHOLE_ROW, Looks, Mark

_ERROR_CELL = 5


def read(data: bytes) -> dict[str, Looks]:
    import xlrd  # noqa: PLC0415

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return {
        sheet.name: Looks(
            dict(_marks(book, sheet)),
            comments=[(row, note.text) for (row, _), note in sheet.cell_note_map.items()],
        )
        for sheet in book.sheets()
    }


def _marks(book: Any, sheet: Any) -> Iterator[tuple[tuple[int, int], Mark]]:
    struck = {at for at, font in enumerate(book.font_list) if font.struck_out}
    for at in range(sheet.nrows):
        if (row := sheet.rowinfo_map.get(at)) and row.hidden:
            yield (at, WHOLE_ROW), "hidden"
        for column, kind in enumerate(sheet.row_types(at)):
            if kind == _ERROR_CELL:
                yield (at, column), "error"
            elif struck and kind:
                fonts = [font for _, font in sheet.rich_text_runlist_map.get((at, column), ())]
                if not struck.isdisjoint([book.xf_list[sheet.cell_xf_index(at, column)].font_index, *fonts]):
                    yield (at, column), "struck"
