"""Input at and past each limit. Orders run under the service's own caps on memory and time."""

import io
import json
import socket
import struct
import zipfile

import pytest

from couplings import limits
from tests.support.order_files import FILES, HEADER, LINES, ods, xlsx
from tests.support.processes import serving
from tests.support.samples import CODE

ORDERS = "/v1/orders/validate"


@pytest.fixture(scope="module")
def capped():
    with serving(order_memory_mb=1024, order_seconds=100) as server:
        yield server.http


def refusal(answer):
    assert answer.headers["content-type"] == "application/problem+json"
    assert len(answer.content) < 1000
    return answer.status_code


def chunked(data):
    return (data[at : at + 50_000] for at in range(0, len(data), 50_000))


@pytest.mark.parametrize("sending", [bytes, chunked])
@pytest.mark.parametrize(
    ("path", "limit", "start"),
    [("/v1/validate", limits.BODY_BYTES, {"code": CODE}), (ORDERS, limits.ORDER_BYTES, {"lines": [CODE]})],
)
def test_the_size_of_a_body(capped, path, limit, start, sending):
    body = json.dumps(start).encode()
    assert capped.post(path, content=sending(body.ljust(limit))).json()["orderable"]
    assert refusal(capped.post(path, content=sending(body.ljust(limit + 1)))) == 413
    assert refusal(capped.post(path, content=sending(body.ljust(limit + 200_000)))) == 413


def test_an_announced_size_is_refused_before_the_body(server):
    with socket.create_connection(("127.0.0.1", server.port), timeout=30) as connection:
        connection.sendall(
            f"POST {ORDERS} HTTP/1.1\r\nHost: x\r\nContent-Length: 99999999999\r\n\r\n".encode()
        )
        assert connection.recv(100).startswith(b"HTTP/1.1 413")


@pytest.mark.parametrize(
    ("path", "body", "limit"),
    [
        ("/v1/validate", lambda n: {"code": CODE.ljust(n)}, limits.CODE_LENGTH),
        ("/v1/validate", lambda n: {"family": "MMA", "choices": {"size": "x" * n}}, limits.VALUE_LENGTH),
        ("/v1/configurations", lambda n: {"family": "AC", "limit": n}, limits.PAGE_SIZE),
        (
            "/v1/select",
            lambda n: {
                "duty": {"torque_nm": 9, "speed_rpm": 9, "driver": "electric", "load": "heavy"},
                "limit": n,
            },
            limits.OFFERS_PER_FAMILY,
        ),
    ],
)
def test_the_limits_of_fields(capped, path, body, limit):
    assert capped.post(path, json=body(limit)).status_code == 200
    assert refusal(capped.post(path, json=body(limit + 1))) == 422


@pytest.mark.parametrize(
    "body",
    [
        b'{"choices":' + b"[" * 60_000,
        json.dumps({"x" * 60_000: 1}),
        json.dumps({str(n): 1 for n in range(5000)}),
    ],
    ids=["deep", "long", "many"],
)
def test_an_error_stays_small(capped, body):
    assert refusal(capped.post("/v1/validate", content=body)) == 422


def test_the_number_of_lines(capped):
    lines = b"code,quantity\n" + f"{CODE},1\n".encode() * limits.ORDER_LINES
    assert (
        capped.post(ORDERS, content=lines, headers={"Accept": "text/csv"}).text.count("\n")
        == limits.ORDER_LINES + 1
    )
    assert refusal(capped.post(ORDERS, content=lines + b"Freight,1\n")) == 413
    assert refusal(capped.post(ORDERS, content=b"a\n" * (limits.ORDER_BYTES // 2))) == 413
    assert refusal(capped.post(ORDERS, json={"lines": [{}] * (limits.ORDER_LINES + 1)})) == 413


def test_a_line_that_is_too_long_fails_alone(capped):
    lines = [f"{CODE} for ".ljust(limits.LINE_TEXT_LENGTH + more, "x") for more in (0, 1, 500_000)]
    answer = capped.post(ORDERS, content="\n".join(lines), params={"unknown_words": "note"}).json()
    assert [line["verdict"] for line in answer["lines"]] == ["valid", "unreadable", "unreadable"]


def test_the_number_of_columns_and_the_depth_of_xml(capped):
    def table(columns):
        return f"code;qty{';x' * (columns - 2)}\n{CODE};1\n"

    def nested(depth):
        return b"<a>" * depth + FILES["IDoc"].partition(b"?>")[2] + b"</a>" * depth

    assert capped.post(ORDERS, content=table(limits.ORDER_COLUMNS)).status_code == 200
    assert refusal(capped.post(ORDERS, content=table(limits.ORDER_COLUMNS + 1))) == 413
    assert capped.post(ORDERS, content=nested(limits.XML_DEPTH - 5)).status_code == 200
    assert refusal(capped.post(ORDERS, content=nested(limits.XML_DEPTH - 4))) == 413


def padded_workbook(unpacked):
    file = io.BytesIO(FILES["XLSX"])
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        padding = unpacked - sum(member.file_size for member in archive.infolist())
        with archive.open("xl/padding.xml", "w") as member:
            for start in range(0, padding, limits.MEGABYTE):
                member.write(b" " * min(limits.MEGABYTE, padding - start))
    return file.getvalue()


def test_a_workbook_that_unpacks_huge(capped):
    assert capped.post(ORDERS, content=padded_workbook(limits.UNPACKED_BYTES)).status_code == 200
    huge = padded_workbook(limits.UNPACKED_BYTES + 1)
    assert refusal(capped.post(ORDERS, content=huge)) == 413
    size_at = huge.rindex(b"PK\x01\x02") + 24
    lying = huge[:size_at] + struct.pack("<I", 100) + huge[size_at + 4 :]
    assert refusal(capped.post(ORDERS, content=lying)) == 422


def test_a_small_workbook_that_spans_a_huge_area(capped):
    far_corner = xlsx([HEADER, *LINES, *[[]] * 2000, {"XFD": "x"}])
    assert "cells" in capped.post(ORDERS, content=far_corner).json()["detail"]
    cell = (
        '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>'
    )
    repeated = ods(
        [HEADER], f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    )
    assert "cells" in capped.post(ORDERS, content=repeated).json()["detail"]
    assert capped.post(ORDERS, content=FILES["ODS"]).status_code == 200
