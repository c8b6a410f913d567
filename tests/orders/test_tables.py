import pytest

from couplings import InputError
from tests.support.order_files import xlsx
from tests.support.samples import CODE

DECIMAL = "AC-T2,6. SN. F2. 11,5. 2517. 48"


def read(configurator, table, columns=None):
    data = table.encode() if isinstance(table, str) else table
    lines = configurator.validate_order(data, columns=columns)["lines"]
    return [(line["line"], line["order_code"], line["quantity"]) for line in lines]


@pytest.mark.parametrize(
    "table",
    [
        f"Item,Material,Short Text,Order Quantity,Order Unit,Net Price\n10,4711,{CODE},2,PC,99.50\n",
        f"sep=|\nPos.|Artikel-Nr.|Menge (Stk)\n10|{CODE}|2\n",
        "Order 4711;;\nSupplier;REICH;\nDescription;Pump 3;\n\n"
        f"Pos;Bezeichnung;Menge\n10;{CODE};2,00 \n;Summe;2\n;;199,00\nThank you\n",
        f'"Pos";"Bezeichnung";"Menge";"Preis"\r"10";"{CODE}";"2 Stk";"1.234,50"\r',
        f"Pos\tMenge\tBezeichnung\n10\t2\t{CODE}\nPos\tMenge\tBezeichnung\n".encode("utf-16-be"),
        f"Pos,Beschreibung,Menge,Kundentext\n10,Kupplung,2,{CODE}\n",
        f"Pos,Text,Menge\n-,,pcs\n10,{CODE},2\n",
        f"Pos,Whatever,Menge\n10,{CODE},2\n",
        xlsx(
            [["Cover"], ["Description", "Pump 3"]],
            [["Order"], [], [None, "Pos", "Text", "Qty"], [None, 10, CODE, 2.0]],
        ),
    ],
    ids=range(9),
)
def test_tables_as_people_save_them(configurator, table):
    assert read(configurator, table) == [("10", CODE, 2)]


@pytest.mark.parametrize(
    "table",
    [
        f"Order Lines/Product,Order Lines/Description,Order Lines/Quantity\n[0007] Coupling,{CODE},2.0\n",
        f"Item Code (Items),Item Name (Items),Quantity (Items)\n{CODE},Coupling,2\n",
        f"Bezeichnung / Description;Preis / Menge;Menge / Qty\n{CODE};9;2\n",
        f"Lineitem name,Lineitem quantity\n{CODE},2\n",
        f"Item,Qty\n{CODE},2\n",
        f"{CODE};2\n",
        f"{CODE}\t2\n",
        f"2x {CODE}\n",
    ],
)
def test_tables_without_positions(configurator, table):
    assert read(configurator, table) == [("1", CODE, 2)]


@pytest.mark.parametrize("header", ["", "Bestellcode\n"])
def test_a_bare_list_keeps_its_decimal_commas(configurator, header):
    assert read(configurator, f"{header}{DECIMAL}\n\n{CODE}\n") == [("1", DECIMAL, 1), ("2", CODE, 1)]
    assert read(configurator, f"{header}{DECIMAL}") == [("1", DECIMAL, 1)]


def test_an_order_may_go_on_over_sheets(configurator):
    sheets = ([["Pos", "Code", "Qty"], [position, CODE, 1]] for position in (1, 2))
    assert read(configurator, xlsx(*sheets)) == [("1", CODE, 1), ("2", CODE, 1)]


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        (f"Was;Wieviel;Preis\n{CODE};2;99\n", "code=Was,quantity=Wieviel"),
        (f"Code;Amount\n{CODE};2\n", "quantity=amount"),
        (f"7;{CODE};2\n", "code=B;quantity=3"),
        (f"Code,Menge,Qty\n{CODE},5,2\n", "quantity=Qty"),
        (f"{CODE},2\n", "code=A,quantity=B"),
    ],
)
def test_columns_that_cannot_be_told_are_asked_for(configurator, table, columns):
    with pytest.raises(InputError, match="parameter `columns`"):
        read(configurator, table)
    assert read(configurator, table, columns) == [("1", CODE, 2)]


@pytest.mark.parametrize("columns", ["colour=A", "code", "code=Nowhere"])
def test_a_wrong_columns_parameter(configurator, columns):
    with pytest.raises(InputError, match="columns: "):
        read(configurator, f"code,quantity\n{CODE},2\n", columns)


def test_an_unquoted_decimal_comma_is_not_taken_for_the_quantity(configurator):
    [line] = configurator.validate_order(b"code,quantity\nMMA 42 N. W1. 42. W1. 38,1,2\n")["lines"]
    assert line["verdict"] == "unreadable"


def test_only_totals_are_passed_over(configurator):
    table = f"Text;Qty\nTotal station tripod;1\n;2\n{CODE};3\nTotal net, EUR:;6\nMwSt. 19 %;\n;6\n"
    assert [quantity for _, _, quantity in read(configurator, table)] == [1, 2, 3]


def test_a_line_that_no_header_covers_holds_the_order_back(configurator):
    book = xlsx([[f"Spares for {CODE}"], ["Pos", "Code", "Qty"], [1, CODE, 1]], [[2, CODE, 5]])
    assert [line["verdict"] for line in configurator.validate_order(book)["lines"]] == ["valid", "unreadable"]


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        (f"{CODE} qty: 12", 12),
        (f"Menge 4 {CODE}", 4),
        (f"{CODE} (3 Stück)", 3),
        (f"{CODE} x 2", 2),
        (f"1.000 Stück {CODE}", None),
        (f"5 {CODE}", None),
        ("Spannbuchse 3020 x 65", 1),
    ],
)
def test_a_quantity_in_a_bare_list(configurator, text, quantity):
    [line] = configurator.validate_order(text.encode())["lines"]
    assert (line["quantity"], line["orderable"]) == (quantity, quantity is not None)


@pytest.mark.parametrize(
    "table",
    [
        f"Pos;Text;Menge\n10;{CODE};2\n;Bohrung 40 mm statt 38;\n",
        f"Pos;Text;Ausführung;Menge\n10;{CODE};98 Shore;2\n",
        f"Pos;Text;Bohrung A;Menge\n10;{CODE};48;2\n",
        f"Pos;Text;Herstellernummer;Menge\n10;{CODE};MMA 42 N. W1. 42. T4. 40;2\n",
        f"Pos;Text;Einbauort;Menge\n10;Dichtung;{CODE};2\n",
        f"Pos;Text;Menge\n10;3x {CODE};1\n",
        xlsx([["Pos", "Text", "Menge"], [10, CODE, 1]], [["Nr", "Kupplungstyp", "Bedarf"], [20, CODE, 1]]),
    ],
    ids=range(7),
)
def test_what_stands_beside_a_line_can_hold_the_order_back(configurator, table):
    assert not configurator.validate_order(table.encode() if isinstance(table, str) else table)["orderable"]


def test_a_further_header_may_order_its_columns_otherwise(configurator):
    table = f"Pos;Text;Menge\n10;{CODE};1\n\nMenge;Text;Pos\n4;{CODE};20\n"
    assert read(configurator, table) == [("10", CODE, 1), ("20", CODE, 4)]


def test_a_price_is_no_taper_bush(configurator):
    table = f"Text,Qty,Price\n{CODE},1,3020.65\nFreight,1,1610.25\nTotal,,2517.48\n"
    order = configurator.validate_order(table.encode())
    assert (order["orderable"], order["summary"]["lines"]) == (True, 2)


def test_an_open_quote_swallows_no_line(configurator):
    assert len(read(configurator, f'line,code,quantity\n1,"Bolt,1\n2,{CODE},2\n3,{CODE},3\n')) == 3


@pytest.mark.parametrize(
    ("typed", "quantity", "rule"),
    [
        ("2", 2, None),
        ("2,00", 2, None),
        ("1.000,00", 1000, None),
        ("1 000", 1000, None),
        ("+3", 3, None),
        ("２", 2, None),
        ("", None, "quantity-missing"),
        ("0", 0, "quantity-not-positive"),
        ("-1", -1, "quantity-not-positive"),
        ("2-", -2, "quantity-not-positive"),
        ("1,5", 1.5, "quantity-fractional"),
        ("1.000", None, "quantity-ambiguous"),
        ("2,000", 2, None),
        ("two", None, "quantity-unreadable"),
        ("1e999", None, "quantity-unreadable"),
        ("2;kg", 2, "quantity-unit"),
    ],
)
def test_quantities(configurator, typed, quantity, rule):
    order = configurator.validate_order(f"Code;Menge;ME\n{CODE};{typed}\nFracht;\n".encode())
    line, freight = order["lines"]
    assert (line["quantity"], [finding["rule"] for finding in line["findings"]]) == (
        quantity,
        [rule] if rule else [],
    )
    assert order["orderable"] == line["orderable"] == (rule is None)
    assert freight["findings"] == []


@pytest.mark.parametrize(
    ("names", "too_much", "harmless"),
    [
        ("Power kW;Speed rpm", "200;1470", "11;1470"),
        ("Leistung (kW);Drehzahl [1/min]", "200;1470", "11;1470"),
        ("Motor kW;rpm", "200;1470", "11;1470"),
        ("Power, HP;n in 1/min", "200;1470", "11;1470"),
        ("Temperature °C", "150", "40"),
        ("Temperature °C", "-60", "-10"),
        ("Betriebstemperatur", "150 °C", "40 °C"),
        ("Drehzahl", "9000", "1470"),
        ("Torque [Nm]", "900", "90"),
        ("Leistung", "200", ""),
        ("Absorbed power", "200", ""),
        ("Power kW;Speed rpm", "200;1 470", "11;1 470"),
    ],
)
def test_a_duty_in_columns_is_checked(configurator, names, too_much, harmless):
    order = configurator.validate_order(
        f"Pos;Code;Qty;{names}\n1;{CODE};2;{too_much}\n2;{CODE};2;{harmless}".encode()
    )
    assert [line["orderable"] for line in order["lines"]] == [False, True]


def test_stock_levels_are_no_duty(configurator):
    table = f"Pos;Code;Qty;Min;Max;Minimum;Leistungsdatum\n1;{CODE};2;1;9000;5;2"
    assert configurator.validate_order(table.encode())["orderable"]
