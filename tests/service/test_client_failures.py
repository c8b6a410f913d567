"""The clients raise ServiceError and nothing else, keep their key to themselves, and wait out a 503."""

import asyncio
import traceback
from contextlib import contextmanager
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pytest

from couplings import AsyncClient, Client, ServiceError
from tests.support.processes import free_port
from tests.support.samples import CODE, PLANER

KEY = "sesame-0123456789abcdef"


@pytest.fixture(params=["blocking", "async"])
def call(request):
    def blocking(url, name, *arguments, **settings):
        with Client(url, **settings) as client:
            return getattr(client, name)(*arguments)

    async def awaited(url, name, *arguments, **settings):
        async with AsyncClient(url, **settings) as client:
            return await getattr(client, name)(*arguments)

    return blocking if request.param == "blocking" else lambda *a, **k: asyncio.run(awaited(*a, **k))


@contextmanager
def scripted(*answers):
    """Each answer is a status and its Retry-After. An error repeats the key, as a careless proxy would."""
    left = list(answers)

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, retry_after = left.pop(0)
            self.send_response(status)
            if retry_after:
                self.send_header("Retry-After", retry_after)
            self.end_headers()
            self.wfile.write(b"{}" if status == 200 else f"No route for {self.headers['X-API-Key']}".encode())

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", left
        finally:
            server.shutdown()


def test_decimals_are_sent_as_numbers(call, server):
    order = call(server.url, "validate_order", [{"code": CODE, "quantity": Decimal("2.000")}])
    assert (order["orderable"], order["lines"][0]["quantity"]) == (True, 2)


@pytest.mark.parametrize(
    ("name", "argument"),
    [
        ("select", PLANER | {"power_kw": float("nan")}),
        ("select", PLANER | {"power_kw": Decimal("Infinity")}),
        ("validate", object()),
        ("validate", "\ud800"),
        ("validate_order", "no bytes"),
        ("family", None),
    ],
)
def test_what_cannot_be_sent_is_a_service_error(call, server, name, argument):
    with pytest.raises(ServiceError):
        call(server.url, name, argument)


@pytest.mark.parametrize(
    "url", ["http://127.0.0.1:port", "http://127.0.0.1:99999", "127.0.0.1:8000", "", None]
)
def test_a_bad_address_is_a_service_error(call, url):
    with pytest.raises(ServiceError, match=r"url|port"):
        call(url, "families")


@pytest.mark.parametrize("key", [KEY, f"{KEY}\n", f"{KEY}\nX: y", f"{KEY}ä"])
def test_no_error_quotes_the_key(call, key):
    with scripted((502, None)) as (url, _):
        for address in (url, f"http://127.0.0.1:{free_port()}"):
            with pytest.raises(ServiceError) as failure:
                call(address, "families", api_key=key)
            assert "sesame" not in "".join(traceback.format_exception(failure.value))


def test_a_503_is_tried_again_after_retry_after(call):
    with scripted((503, "1"), (503, "Mon, 01 Jan 2024 00:00:00 GMT"), (200, None)) as (url, left):
        assert (call(url, "families"), left) == ({}, [])


@pytest.mark.parametrize(
    ("answer", "tries"), [((503, "0"), 6), ((503, "31"), 1), ((503, None), 1), ((500, "0"), 1)]
)
def test_retries_are_bounded(call, answer, tries):
    with scripted(*[answer] * 9) as (url, left), pytest.raises(ServiceError) as failure:
        call(url, "families")
    assert (failure.value.status, 9 - len(left)) == (answer[0], tries)
