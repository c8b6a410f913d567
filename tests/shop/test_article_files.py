"""Article files as people save them, and how a running service follows one."""

import json
import re

import pytest

from couplings import CatalogueError, Configurator
from tests.support.articles import CODE, HEADER, PARTS, as_csv, shop
from tests.support.order_files import xls, xlsx
from tests.support.processes import couplings, serving, wait_for

GERMAN = [(number, item, price.replace(".", ",") + " €", *rest) for number, item, price, *rest in PARTS]
NUMERIC = [(number, item, float(price) + 1e-14, *rest) for number, item, price, *rest in PARTS]
SPELLINGS = [
    "Nabe MMA 42 W1",
    "MMA 42 hub T4",
    "SPIDER,COUPLING: MMA 42, 92 SHORE A",
    "Taper lock bush 1610 x 38 mm",
]


@pytest.mark.parametrize(
    "content",
    [
        as_csv(GERMAN, ("Artikel", "Item", "Preis", "Bestand", "Lead days"), delimiter=";")
        .decode()
        .encode("cp1252"),
        as_csv(PARTS, delimiter="\t").decode().encode("utf-16"),
        b"\xef\xbb\xbfsep=,\r\nPrice list\r\n\r\n"
        + as_csv([(f'="{number}"', *rest, "x") for number, *rest in PARTS], (*HEADER, "remark")),
        as_csv([(row[0], spelling, *row[2:]) for row, spelling in zip(PARTS, SPELLINGS, strict=True)]),
        xlsx([["Cover"]], [[], HEADER, *NUMERIC]),
        xls([HEADER, *NUMERIC]),
    ],
    ids=["German", "UTF-16", "title", "spellings", "XLSX", "XLS"],
)
def test_a_list_as_people_save_it(catalogue, tmp_path, content):
    sale = shop(catalogue, tmp_path, content).validate({"code": CODE})["sale"]
    assert (sale["price"], sale["available"], sale["items"][0]["article"]) == ("167.70", 7, "0007731")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (("9", "MMA 42 N. W1. 42. T4. 39"), "not made with a 39 mm bore"),
        (("9", "taper bush 1610.39"), "not made with a 39 mm bore"),
        (("9", "MMA 42 N"), "Only bores and lengths may be open"),
        (("9", "hub MMA 42 W2 nickel plated"), "nickel"),
        (("9", "2 x hub MMA 42 W2"), "count"),
        (("9", "Grease"), "no order code"),
        (("", "hub MMA 42 W2"), "article needs"),
        (("4.01E+12", "hub MMA 42 W2"), "lost its digits"),
        (("0007731", "hub MMA 42 W2"), "Line 2 has the same article"),
        (("9", "Nabe MMA 42 T4"), "Line 3 has the same item"),
        (("9", "hub MMA 42 W2", "on request"), "no amount in EUR"),
        (("9", "hub MMA 42 W2", "$5"), "no amount in EUR"),
        (("9", "hub MMA 42 W2", "-5"), "no amount in EUR"),
        (("9", "hub MMA 42 W2", "5", "1,5"), "stock .* no whole number"),
        (("9", "hub MMA 42 W2", "5", "1", "2", "3"), "more cells"),
    ],
)
def test_a_bad_row_is_refused_with_file_line_and_cause(catalogue, tmp_path, row, cause):
    with pytest.raises(CatalogueError, match=rf"articles\.csv:6: .*{cause}"):
        shop(catalogue, tmp_path, [*PARTS, row])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no header"),
        (as_csv([]), "0 articles"),
        (as_csv(PARTS, ("article", "item", "prise")), 'Did you mean "price"'),
        (as_csv([("1", CODE, "1,250")]), "decimals or a thousands separator"),
        (xlsx([HEADER, *PARTS])[:-200], "cannot be read"),
    ],
    ids=range(5),
)
def test_a_bad_file_is_refused(catalogue, tmp_path, content, cause):
    with pytest.raises(CatalogueError, match=cause):
        shop(catalogue, tmp_path, content)


def test_a_code_is_checked_though_its_like_was_read_before(catalogue, tmp_path):
    rows = [("1", CODE, "1.00"), ("2", "MMA 42 N. W1. 40,5. T4. 35", "2.00")]
    assert shop(catalogue, tmp_path, rows).validate({"code": rows[1][1]})["sale"]["price"] == "2.00"
    with pytest.raises(CatalogueError, match="39 mm"):
        shop(catalogue, tmp_path, [*rows, ("3", "MMA 42 N. W1. 42. T4. 39")])


def test_init_writes_a_list_that_covers_every_coupling_and_overwrites_nothing(catalogue, tmp_path):
    file = tmp_path / "all.csv"
    assert couplings("articles", "init", file).returncode == 0
    families = Configurator(catalogue, articles=file).families()["families"]
    assert [family["listed"] for family in families] == [family["count"] for family in families]
    assert {"hub MMA 42 W1", "taper bush 1610.38"} <= set(
        re.findall(r"P[0-9]+,([^,]+),,,", file.read_text("utf-8"))
    )
    assert couplings("articles", "init", file).returncode == 2


def test_the_commands_take_a_list(tmp_path):
    (file := tmp_path / "list.csv").write_bytes(as_csv(PARTS))
    assert "167.70 USD, 7 available" in couplings("check", CODE, articles=file, currency="USD").stdout
    order = couplings("order", "-", "--json", "--articles", file, stdin="Artikel;Menge\n0007734;2\n")
    assert json.loads(order.stdout)["lines"][0]["sale"]["price"] == "17.20"
    # Each of the two hubs on either side.
    assert "MMA: 4 of 296" in couplings("articles", "check", file).stdout
    file.write_bytes(as_csv([("1", "Grease")]))
    for workers in (1, 2):
        done = couplings("serve", "--articles", file, "--workers", workers)
        assert (done.returncode, "list.csv:2" in done.stderr) == (2, True)


def test_a_changed_file_takes_effect_everywhere_and_a_broken_one_does_not(tmp_path):
    (file := tmp_path / "list.csv").write_bytes(as_csv(PARTS))
    book, fresh = xlsx([("Artikel", "Menge"), ("0007734", 2)]), {"Connection": "close"}
    with serving("--articles", file, "--workers", "2") as server:

        def state():
            sheets = [
                server.http.get("/v1/datasheet", params={"code": CODE}, headers=fresh | {"Accept": kind})
                for kind in ("application/json", "text/html")
            ]
            order = server.http.post("/v1/orders/validate", content=book, headers=fresh).json()
            assert (
                sheets[0].headers["x-articles-version"]
                == sheets[0].json()["articles_version"]
                == order["articles_version"]
            )
            return (
                sheets[0].json()["sale"]["price"],
                order["lines"][0]["sale"]["price"],
                *(sheet.headers["etag"] for sheet in sheets),
            )

        def after_writing(content, logged, times):
            file.write_bytes(content)
            wait_for(lambda: server.log().count(logged) == times, 20)
            [everywhere] = {state() for _ in range(6)}
            return everywhere

        wait_for(lambda: server.log().count("startup complete") == 2)
        [first] = {state() for _ in range(6)}
        dearer = as_csv([*PARTS[:3], ("0007734", "taper bush 1610.38", "118.20", 1, 1)])
        second = after_writing(dearer, "is in force", 4)
        assert (first[:2], second[:2]) == (("167.70", "17.20"), ("268.70", "118.20"))
        assert set(first).isdisjoint(second)
        assert after_writing(dearer[:-10], "half written", 2) == second
        assert after_writing(dearer + b"9,Grease\r\n", "list.csv:6", 2) == second
        assert "couplings_articles_refused 1.0" in server.http.get("/metrics").text
        assert after_writing(as_csv(PARTS), "is in force", 6) == first
        assert "couplings_articles_refused 0.0" in server.http.get("/metrics").text
