"""The export over HTTP and on the command line, and `couplings order` with many files."""

import json
import shutil
import subprocess

import anyio
import pytest

from couplings import AsyncClient, Client, ServiceError
from tests.support.messages import CODE
from tests.support.paths import DATA
from tests.support.processes import COMMAND, couplings, environment, serving, wait_for

INBOX = DATA / "inbox"
GOOD, HELD = INBOX / "002.pdf", INBOX / "043.pdf"
TWO = f"PO number;Code;Qty\nA-1;{CODE};2\nB-2;MCR 100 FH DA200 DB48;5\n"


@pytest.mark.parametrize(
    ("query", "name", "media_type"),
    [
        ("", "ubl", "application/xml"),
        ("format=csv", "csv", "text/csv"),
        ("format=json", "json", "application/json"),
    ],
)
def test_the_route_gives_each_format_and_refuses_a_held_order(http, configurator, query, name, media_type):
    answer = http.post(f"/v1/orders/export?{query}", content=GOOD.read_bytes())
    assert (answer.status_code, answer.headers["content-type"].partition(";")[0]) == (200, media_type)
    assert answer.content == configurator.export_order(GOOD.read_bytes(), name)
    refusal = http.post(f"/v1/orders/export?{query}", content=HELD.read_bytes())
    assert (refusal.status_code, "Line 2 holds" in refusal.json()["detail"]) == (409, True)


@pytest.mark.parametrize(
    ("query", "form", "status", "field"),
    [
        ("", {"order": "A-1"}, 200, None),
        ("order=B-2", {}, 409, None),
        ("", {}, 422, "order"),
        ("format=pdf", {}, 422, "format"),
        ("", {"format": "csv"}, 422, "format"),
    ],
)
def test_the_route_s_parameters(http, query, form, status, field):
    answer = http.post(f"/v1/orders/export?{query}", data=form, files={"file": TWO})
    assert (answer.status_code, answer.json().get("field") if status != 200 else None) == (status, field)


def test_the_clients_export_with_edits(server):
    async def export():
        async with AsyncClient(server.url) as client:
            return await client.export_order(
                TWO.encode(), "json", order="B-2", edits=[{"index": 1, "text": CODE}]
            )

    assert [(line["order_code"], line["quantity"]) for line in json.loads(anyio.run(export))["lines"]] == [
        (CODE, 5)
    ]
    with Client(server.url) as client, pytest.raises(ServiceError) as refusal:
        client.export_order(TWO.encode(), order="B-2")
    assert refusal.value.status == 409


def test_the_site_s_name_holds_in_the_worker_and_in_an_order_process():
    with serving(seller="Nordkupp GmbH") as server:
        for path in (INBOX / "045.x12", GOOD):
            order = server.http.post("/v1/orders/validate", content=path.read_bytes()).json()
            assert [found["rule"] for found in order["findings"]] == ["other-seller"]


def test_the_command_exports_one_order(tmp_path):
    assert json.loads(couplings("order", GOOD, "--export", "json").stdout)["number"] == "28417"
    done = couplings("order", HELD, "--export", "ubl", "--output", tmp_path / "order.xml")
    assert (done.returncode, "held" in done.stderr, list(tmp_path.iterdir())) == (1, True, [])


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ([HELD, "--export", "ubl"], "--into"),
        ([HELD, "--explain"], "--explain"),
        (["--order", "1"], "--export"),
    ],
)
def test_options_that_do_not_go_together(flags, words):
    done = couplings("order", GOOD, *flags)
    assert (done.returncode, words in done.stderr) == (2, True)


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def names(folder):
    """Without the mark that keeps files of one name apart."""
    return sorted((name.split(".")[0], name.split(".")[-1]) for name in contents(folder))


@pytest.fixture
def inbox(tmp_path):
    (tmp_path / "in/later").mkdir(parents=True)
    for name, source in {
        "good.pdf": GOOD,
        "later/good.pdf": INBOX / "009.pdf",
        "same.pdf": GOOD,
        "held.pdf": HELD,
    }.items():
        shutil.copy(source, tmp_path / "in" / name)
    (tmp_path / "in/two.csv").write_text(TWO)
    (tmp_path / "in/broken.pdf").write_bytes(GOOD.read_bytes()[:300])
    (tmp_path / "in/.DS_Store").write_bytes(b"\0")
    return tmp_path / "in"


def test_many_files_go_into_released_and_held(inbox):
    originals, out = contents(inbox), inbox / "out"
    done = couplings("order", inbox, "--into", out)
    assert (done.returncode, done.stdout.splitlines()[-1]) == (
        2,
        "6 files: 3 released, 2 held, 1 unreadable, 1 copy.",
    )
    assert names(out) == [
        ("held/broken", "txt"),
        ("held/held", "csv"),
        ("held/two", "csv"),
        ("released/good", "xml"),
        ("released/good", "xml"),
        ("released/two", "xml"),
    ]
    first = contents(out)
    assert couplings("order", inbox, "--into", out).stdout == done.stdout
    assert contents(out) == first
    assert {name: data for name, data in contents(inbox).items() if not name.startswith("out")} == originals


def test_an_order_is_in_one_folder_only_when_its_verdict_changes(tmp_path):
    order, out = tmp_path / "order.csv", tmp_path / "out"

    def run(code, *flags):
        order.write_text(f"Supplier: Nordkupp GmbH\nCode;Qty\n{code};2")
        return couplings("order", order, "--into", out, *flags).returncode, names(out)

    assert run("MCR 100 FH DA200 DB48") == (1, [("held/order", "csv")])
    assert run(CODE, "--export", "json") == (0, [("released/order", "json")])
    assert run(CODE, "--seller", "Südwelle") == (1, [("held/order", "csv")])


def test_a_corrected_order_replaces_its_export_and_the_next_order_does_not(tmp_path):
    order, out = tmp_path / "order.csv", tmp_path / "out"

    def released_after(number, quantity, *flags):
        order.write_text(f"PO number;Code;Qty\n{number};{CODE};{quantity}")
        couplings("order", order, "--into", out, "--export", "json", *flags)
        sales = map(json.loads, contents(out / "released").values())
        return sorted((sale["number"], sale["lines"][0]["quantity"]) for sale in sales)

    assert released_after("A-1", 2) == [("A-1", 2)]
    assert released_after("A-1", 3) == [("A-1", 3)]
    assert released_after("B-2", 4) == [("A-1", 3), ("B-2", 4)]
    assert released_after("B-2", 4, "--decimal", "dot") == [("A-1", 3), ("B-2", 4)]
    assert released_after("B-2", 0) == [("A-1", 3)]


def test_a_run_after_a_kill_ends_as_a_whole_run_does(tmp_path):
    command = ["order", INBOX, "--export", "json", "--into"]
    with subprocess.Popen([*COMMAND, *command, tmp_path / "killed"], env=environment()) as process:
        wait_for(lambda: list(tmp_path.glob("killed/released/*")))
        process.kill()
    assert all(json.loads(path.read_bytes())["lines"] for path in tmp_path.glob("killed/released/*"))
    (tmp_path / "killed/.writing").mkdir(exist_ok=True)
    (tmp_path / "killed/.writing/1").write_text("half")
    for name in ("killed", "whole"):
        couplings(*command, tmp_path / name)
    assert contents(tmp_path / "killed") == contents(tmp_path / "whole")


def test_the_summary_as_json_warns_of_a_number_that_comes_twice(tmp_path):
    for name, quantity in (("a.csv", 2), ("b.csv", 3)):
        (tmp_path / name).write_text(f"PO number;Code;Qty\nA-1;{CODE};{quantity}")
    done = couplings("order", tmp_path, "--json")
    rows = [(row["state"], row["number"], row["reason"]) for row in json.loads(done.stdout)]
    assert (done.returncode, rows[0]) == (0, ("released", "A-1", None))
    assert rows[1][2].endswith("a.csv has the same number.")
