"""HTTP as RFC 9110 has it, and clients that misbehave."""

import asyncio
import gzip
import json
from contextlib import suppress

import httpx
import pytest

from couplings import limits
from couplings.api.app import create_app
from couplings.api.settings import Settings
from tests.support.processes import answer_on, connect, post, serving
from tests.support.samples import CODE

BODY = json.dumps({"code": CODE}).encode()
# What Java's HttpClient and `curl --http2` send.
OFFER = ("Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "HTTP2-Settings: AAEAAEAAAAIAAAABAAMAAABk")


@pytest.fixture(scope="module")
def impatient():
    with serving(read_seconds=0.5) as server:
        yield server


@pytest.mark.parametrize(
    "offer", [OFFER, ("Connection: upgrade", "Upgrade: websocket")], ids=["h2c", "websocket"]
)
def test_an_offer_to_upgrade_is_ignored(server, offer):
    whole = post("/v1/validate", BODY, *offer)
    head = whole.removesuffix(BODY)
    chunked = head.replace(b"Content-Length: %d" % len(BODY), b"Transfer-Encoding: chunked")
    chunked += b"%x\r\n%s\r\n0\r\n\r\n" % (len(BODY), BODY)
    with connect(server.port) as connection:
        for pieces in (
            [whole],
            [head, BODY],
            [head[:70], whole[70:]],
            [chunked],
            [post("/v1/validate", BODY)],
        ):
            for piece in pieces:
                connection.sendall(piece)
                # A round trip on another connection lets the piece arrive alone.
                server.http.get("/healthz")
            assert answer_on(connection).json()["order_code"] == CODE


def is_closed(connection):
    with suppress(ConnectionResetError):
        return connection.recv(100) == b""
    return True


def sent_until_refused(port, start, filler):
    with connect(port, start) as connection, suppress(ConnectionError):
        for _ in range(1000):
            connection.sendall(filler * 20_000)
        return False
    return True


@pytest.mark.parametrize(
    ("start", "filler"),
    [
        (b"GET /healthz HTTP/1.1\r\nX-Long: ", b"aaa"),
        (b"GET /healthz HTTP/1.1\r\n", b"a: b\r\n"),
        (b"GET /healthz?", b"aaa"),
        (
            b"POST /v1/validate HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n{\r\n0\r\nX-Trailer: ",
            b"aaa",
        ),
    ],
    ids=["one header", "many headers", "address", "trailer"],
)
def test_an_endless_head_is_cut_off(server, start, filler):
    assert sent_until_refused(server.port, start, filler)


@pytest.mark.parametrize(("size", "status"), [(limits.HEAD_BYTES - 200, 200), (limits.HEAD_BYTES, 431)])
def test_the_size_of_the_head(server, size, status):
    with connect(server.port, post("/v1/validate", BODY, f"Cookie: {'a' * size}")) as connection:
        assert answer_on(connection).status_code == status


@pytest.mark.parametrize(
    "start",
    [
        b"POST /v1/validate HTTP/1.1\r\nHost",
        post("/v1/validate", b"{", length=99),
        post("/v1/orders/validate", b"code", length=99_999),
    ],
    ids=["head", "body", "upload"],
)
def test_a_request_that_stalls_is_ended(impatient, start):
    with connect(impatient.port, start) as connection:
        assert answer_on(connection).json()["status"] == 408
        assert is_closed(connection)


def test_a_connection_that_never_asks_is_closed_and_one_between_requests_is_kept(impatient):
    with connect(impatient.port, post("/v1/validate", BODY)) as kept:
        answer_on(kept)
        with connect(impatient.port) as silent:
            assert is_closed(silent)
        kept.sendall(post("/v1/validate", BODY))
        assert answer_on(kept).status_code == 200


@pytest.mark.parametrize(
    "start", [b"\x16\x03\x01 hello\r\n\r\n", b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n"], ids=["TLS", "HTTP/2"]
)
def test_what_is_no_http_gets_a_problem(server, start):
    with connect(server.port, start) as connection:
        assert answer_on(connection).json()["status"] in (400, 404)


@pytest.mark.parametrize(
    "path",
    [
        "/",
        "/healthz",
        "/openapi.json",
        "/v1/families/MMA",
        f"/v1/datasheet?code={CODE}",
        "/static/swagger/swagger-ui.css",
        "/nowhere",
    ],
)
def test_head_is_get_without_the_body(http, path):
    got, head = (
        http.request(method, path, headers={"Accept-Encoding": "identity"}) for method in ("GET", "HEAD")
    )
    assert (head.status_code, head.content, head.headers.get("etag")) == (
        got.status_code,
        b"",
        got.headers.get("etag"),
    )
    assert int(head.headers["content-length"]) == len(got.content)


@pytest.mark.parametrize(
    ("method", "path", "allowed"),
    [
        ("GET", "/v1/validate", "POST"),
        ("HEAD", "/v1/orders/validate", "POST"),
        ("POST", "/v1/families", "GET, HEAD"),
        ("PUT", "/v1/datasheet", "GET, HEAD, POST"),
        ("DELETE", "/static/swagger/swagger-ui.css", "GET, HEAD"),
    ],
)
def test_allow_names_every_method_of_the_path(http, method, path, allowed):
    answer = http.request(method, path)
    assert (answer.status_code, answer.headers["allow"]) == (405, allowed)


@pytest.mark.parametrize(
    ("accepted", "encoding"),
    [
        ("gzip;q=0", None),
        ("br, gzip; q=0.000", None),
        ("identity, gzip;q=0.5", None),
        ("br, gzip;q=0.1", "gzip"),
    ],
)
def test_gzip_is_sent_only_where_it_is_wanted(http, accepted, encoding):
    assert (
        http.get("/v1/errata", headers={"Accept-Encoding": accepted}).headers.get("content-encoding")
        == encoding
    )


@pytest.mark.parametrize("path", ["/v1/validate", "/v1/orders/validate"])
def test_a_compressed_body_is_refused_as_such(http, path):
    answer = http.post(path, content=gzip.compress(BODY), headers={"Content-Encoding": "gzip"})
    assert (answer.json()["status"], answer.headers["accept-encoding"]) == (415, "identity")


def test_added_middleware_sees_every_request(catalogue):
    app, seen = create_app(Settings(), catalogue), []

    @app.middleware("http")
    async def record(request, call_next):
        answer = await call_next(request)
        seen.append((request.method, request.url.path, answer.status_code))
        return answer

    requests = [
        ("POST", "/v1/validate", 200),
        ("POST", "/v1/orders/validate", 422),
        ("HEAD", "/healthz", 200),
    ]

    async def ask():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://test") as client:
            for method, path, _ in requests:
                await client.request(method, path, content=BODY)

    asyncio.run(ask())
    assert seen == requests
