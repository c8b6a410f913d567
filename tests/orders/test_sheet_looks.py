"""A sheet says more than its values: rows are hidden, struck through or merged."""

import io

import openpyxl
import pytest
import xlwt
from openpyxl.comments import Comment
from openpyxl.styles import Font

from tests.support.messages import CODE, OTHER_CODE, checked, ordered, reasons
from tests.support.order_files import ods

ROWS = [("Code", "Qty", "Price"), (CODE, 2, 612), (OTHER_CODE, 5, 86.4)]


def xlsx(change):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    change(book.active)
    book.save(file := io.BytesIO())
    return file.getvalue()


def xls(*, hidden=False, struck=False):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Order")
    for at, row in enumerate(ROWS):
        for column, cell in enumerate(row):
            sheet.write(
                at, column, cell, xlwt.easyxf(f"font: struck_out {'on' if struck and at == 2 else 'off'}")
            )
    sheet.row(2).hidden = hidden
    book.save(file := io.BytesIO())
    return file.getvalue()


def html(last_row):
    return f"<html><table><tr><th>Code<th>Qty<tr><td>{CODE}<td>2{last_row}</table></html>"


def spreadsheet_ml(attributes):
    rows = "".join(
        f"<Row {attributes * (at == 2)}>"
        + "".join(f'<Cell><Data ss:Type="String">{cell}</Data></Cell>' for cell in row)
        + "</Row>"
        for at, row in enumerate(ROWS)
    )
    space = '"urn:schemas-microsoft-com:office:spreadsheet"'
    table = f"<Table>{rows}</Table>"
    styles = '<Styles><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style></Styles>'
    return f"<Workbook xmlns={space} xmlns:ss={space}>{styles}<Worksheet>{table}</Worksheet></Workbook>"


_ODS_CELLS = f'<table:table-cell office:value-type="string"><text:p>{OTHER_CODE}</text:p></table:table-cell>'
_ODS_CELLS += '<table:table-cell office:value-type="float" office:value="5"/>'
HELD = {
    "XLSX, hidden": xlsx(lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True)),
    "XLSX, struck": xlsx(lambda sheet: setattr(sheet["B3"], "font", Font(strike=True))),
    "XLS, hidden": xls(hidden=True),
    "XLS, struck": xls(struck=True),
    "ODS, filtered": ods(
        ROWS[:2], f'<table:table-row table:visibility="filter">{_ODS_CELLS}</table:table-row>'
    ),
    "HTML, hidden": html(f'<tr style="display: none"><td>{OTHER_CODE}<td>5'),
    "HTML, struck": html(f"<tr><td><s>{OTHER_CODE}</s><td>5"),
    "SpreadsheetML, hidden": spreadsheet_ml('ss:Hidden="1"'),
    "SpreadsheetML, struck": spreadsheet_ml('ss:StyleID="s"'),
}


@pytest.mark.parametrize("name", HELD)
def test_a_row_that_is_hidden_or_struck_is_shown_and_held(configurator, name):
    order = checked(configurator, HELD[name])
    assert (ordered(order), reasons(order)) == ([(CODE, 2), (OTHER_CODE, 5)], {"not-an-order"})
    assert [line["orderable"] for line in order["lines"]] == [True, False]
    assert name.split()[1].replace("filtered", "hidden") in order["lines"][1]["findings"][0]["message"]


@pytest.mark.parametrize(
    ("cell", "value", "is_held"),
    [("A3", "#REF!", True), ("B3", "=1+4", True), ("C3", "#DIV/0!", False), ("C3", "=2*3", False)],
)
def test_errors_and_formulas_without_a_value_hold_unless_they_are_prices(configurator, cell, value, is_held):
    order = checked(configurator, xlsx(lambda sheet: sheet.__setitem__(cell, value)))
    assert (order["summary"]["lines"], "not-read" in reasons(order), order["orderable"]) == (
        2,
        is_held,
        not is_held,
    )


def test_a_cell_comment_is_part_of_its_line(configurator):
    file = xlsx(lambda sheet: setattr(sheet["A2"], "comment", Comment("without keyway", "Buyer")))
    assert reasons(checked(configurator, file)) == {"special-wish"}


@pytest.mark.parametrize(
    "file",
    [
        xlsx(lambda sheet: sheet.merge_cells("A2:A3")),
        f"<table><tr><th>Code<th>Qty<tr><td rowspan=2>{CODE}<td>2<tr><td>5</table>",
    ],
    ids=["XLSX", "HTML"],
)
def test_a_merged_code_stands_in_each_of_its_rows(configurator, file):
    assert ordered(checked(configurator, file)) == [(CODE, 2), (CODE, 5)]


def test_a_merged_quantity_is_not_ordered_twice(configurator):
    file = f"<table><tr><th>Text<th>Qty<tr><td>Tyre coupling<td rowspan=2>2<tr><td>{CODE}</table>"
    order = checked(configurator, file)
    assert (ordered(order), order["orderable"]) == ([(CODE, 2)], True)


@pytest.mark.parametrize(("last", "is_total"), [(7, True), (3, False)])
def test_a_last_row_with_only_a_quantity_is_a_total_if_it_adds_up(configurator, last, is_total):
    order = checked(configurator, xlsx(lambda sheet: sheet.append([None, last])))
    assert (order["orderable"], len(order["lines"])) == (is_total, 2 if is_total else 3)


@pytest.mark.parametrize(("header", "is_ordered"), [("Maker's wording", True), ("Used for", False)])
def test_a_column_of_codes_under_an_unknown_header(configurator, header, is_ordered):
    order = checked(configurator, f"Description,{header},Qty\nSpare bush,taper bush 2517.50,6\n")
    assert order["orderable"] == is_ordered
