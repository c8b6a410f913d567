import asyncio
import socket
import subprocess
import sys

import pytest

from couplings import AsyncClient, Client, ServiceError
from tests.support.order_files import FILES
from tests.support.paths import DATA, ROOT
from tests.support.samples import CODE, PLANER

SYSTEM = {"inertia_a_kgm2": 1, "inertia_b_kgm2": 1, "speed_min_rpm": 700, "speed_max_rpm": 900, "orders": [1]}
PDF = (DATA / "documents" / "sap-german-quantity-below.pdf").read_bytes()
CALLS = [
    ("validate", (CODE,), {}, lambda answer: answer["orderable"]),
    ("configure", (), {"family": "MCF"}, lambda answer: answer["count"]["valid"] == 30),
    ("configurations", ("MCF",), {"limit": 2}, lambda answer: len(answer["items"]) == 2),
    (
        "select",
        (PLANER,),
        {"families": ["MCR"]},
        lambda answer: answer["offers"][0]["designation"] == "MCR 120 FF",
    ),
    ("vibration", ("MCR 100 FF",), SYSTEM, lambda answer: answer["stiffness_nm_rad"] == 7200),
    (
        "select",
        (PLANER,),
        {"shaft_a_in": "2 1/8", "sort": "mass"},
        lambda answer: answer["offers"][0]["rank"] == 1,
    ),
    (
        "identify",
        (95,),
        {"colour": "blue"},
        lambda answer: answer["candidates"][0]["choices"]["element"] == "S",
    ),
    ("datasheet", (CODE,), {}, lambda answer: answer["mass_kg"] == 3.1),
    ("validate_order", ([{"code": CODE, "quantity": 1}],), {}, lambda answer: answer["orderable"]),
    ("annotate_order", (FILES["UBL"], "csv"), {}, lambda answer: b"Klauenkupplung" in answer),
    ("validate_order", (PDF,), {"decimal": "comma"}, lambda answer: answer["lines"][0]["page"] == 1),
    ("families", (), {}, lambda answer: len(answer["families"]) == 4),
    ("family", ("MULTI MONT ASTRA",), {}, lambda answer: answer["family"] == "MMA"),
    ("rules", ("MMA",), {}, lambda answer: answer["rules"][0]["id"] == "mma.hub-exists"),
    ("errata", (), {}, lambda answer: answer["errata"][0]["family"] == "AC"),
    ("drives", (), {}, lambda answer: answer["motors"][0]["shaft_mm"] == 9),
]


@pytest.mark.parametrize(("name", "arguments", "keywords", "holds"), CALLS, ids=[call[0] for call in CALLS])
def test_both_clients(server, name, arguments, keywords, holds):
    async def awaited():
        async with AsyncClient(server.url) as client:
            return await getattr(client, name)(*arguments, **keywords)

    with Client(server.url) as client:
        answer = getattr(client, name)(*arguments, **keywords)
    assert holds(answer)
    assert asyncio.run(awaited()) == answer


def test_an_error_carries_the_problem(server):
    with Client(server.url, language="de") as client, pytest.raises(ServiceError) as failure:
        client.select(PLANER | {"speed_rpm": 0})
    assert (failure.value.status, failure.value.problem["field"]) == (422, "duty.speed_rpm")
    assert "größer als 0" in failure.value.detail


def test_a_server_that_never_answers_times_out():
    with (
        socket.create_server(("127.0.0.1", 0)) as silent,
        Client(f"http://127.0.0.1:{silent.getsockname()[1]}", timeout=0.05) as client,
        pytest.raises(ServiceError, match="Timeout") as failure,
    ):
        client.validate(CODE)
    assert failure.value.status is None


def example(name, *arguments):
    done = subprocess.run(
        [sys.executable, ROOT / "examples" / name, *arguments], capture_output=True, text=True, check=False
    )
    return done.returncode, done.stdout.splitlines()


def test_the_shop_backend(server):
    assert example("shop_backend.py", server.url) == (0, ["MCR 120 BB DA75 DB60"])


def test_the_erp_hook(server, tmp_path):
    status, lines = example("erp_hook.py", server.url, DATA / "orders" / "plain.csv")
    assert (status, [line.partition(":")[0] for line in lines]) == (1, ["HOLD", "Line 20", "Line 40"])
    (tmp_path / "freight.csv").write_text("code;qty\nFreight;1\n")
    status, lines = example("erp_hook.py", server.url, tmp_path / "freight.csv")
    assert (status, lines[0], "no coupling or part" in lines[1]) == (1, "HOLD", True)
    (tmp_path / "good.csv").write_text(f"code;qty\n{CODE};1\nFreight;1\n")
    assert example("erp_hook.py", server.url, tmp_path / "good.csv") == (0, ["RELEASE"])
