import asyncio
import json
import re
import signal
import socket

import httpx
import pytest

from couplings import Client, Configurator, ServiceError
from couplings.api.app import create_app
from couplings.api.settings import Settings
from tests.support.order_files import FILES, long_order
from tests.support.paths import copy_family, edit
from tests.support.processes import couplings, is_open, serving, wait_for
from tests.support.samples import CODE

KEYS = ("first-key-0123456789", "second-key-0123456789")
SHOP = "https://shop.example"


@pytest.fixture(scope="module")
def guarded():
    with serving(api_keys=",".join(KEYS), cors_origins=SHOP) as server:
        yield server


def test_it_listens_on_loopback_by_default(server):
    assert f"running on http://127.0.0.1:{server.port}" in server.log()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 401),
        ({"X-API-Key": KEYS[0][:-1]}, 401),
        ({"X-API-Key": b"\xff"}, 401),
        ({"Authorization": f"Basic {KEYS[0]}"}, 401),
        ({"X-API-Key": KEYS[0]}, 200),
        ({"Authorization": f"bearer {KEYS[1]}"}, 200),
    ],
)
def test_api_keys(guarded, headers, status):
    assert guarded.http.post("/v1/validate", json={"code": CODE}, headers=headers).status_code == status
    assert guarded.http.get("/metrics", headers=headers).status_code == status


@pytest.mark.parametrize("path", ["/", "/docs", "/openapi.json", "/healthz", "/readyz", "/static/main.js"])
def test_probes_and_pages_need_no_key(guarded, path):
    assert guarded.http.get(path).status_code == 200


def test_the_client_sends_its_key(guarded):
    with Client(guarded.url, api_key=KEYS[0]) as client:
        assert client.validate(CODE)["orderable"]
    with Client(guarded.url) as client, pytest.raises(ServiceError, match="401"):
        client.validate(CODE)


def test_cors_is_by_allow_list_and_off_by_default(guarded, http):
    def allowed(client, origin):
        asking = {
            "Origin": origin,
            "Access-Control-Request-Method": "POST",
            "Access-Control-Request-Headers": "x-api-key, content-type",
        }
        return client.options("/v1/validate", headers=asking).headers.get("access-control-allow-origin")

    assert [
        allowed(guarded.http, SHOP),
        allowed(guarded.http, "https://other.example"),
        allowed(http, SHOP),
    ] == [SHOP, None, None]
    assert (
        guarded.http.get("/v1/families", headers={"Origin": SHOP}).headers["access-control-allow-origin"]
        == SHOP
    )


def test_the_log_is_json_and_holds_no_key_or_order(guarded):
    headers = {"X-API-Key": KEYS[0]}
    guarded.http.post("/v1/orders/validate", content=FILES["cXML"], headers=headers)
    guarded.http.post("/v1/orders/validate", content=FILES["cXML"][:-9], headers=headers)
    guarded.http.post(
        "/v1/orders/validate",
        content=b"--x\r\nopen-sesame",
        headers=headers | {"Content-Type": "multipart/form-data; boundary=y"},
    )
    guarded.http.get("/v1/datasheet?code=open-sesame", headers=headers | {"X-Request-ID": "the-last"})
    wait_for(lambda: "the-last" in guarded.log())
    entries = [json.loads(line) for line in guarded.log().splitlines()]
    assert entries[-1].items() >= {"request_id": "the-last", "route": "/v1/datasheet", "status": 200}.items()
    assert not re.search("key-0123|open-sesame|Klauen", guarded.log())


def test_a_failure_is_a_problem_and_its_message_is_not_logged(catalogue, monkeypatch, capsys):
    def fail(*_):
        raise KeyError("open-" + "sesame")

    async def ask():
        transport = httpx.ASGITransport(create_app(Settings(), catalogue))
        async with httpx.AsyncClient(transport=transport, base_url="http://test") as client:
            return [await client.post("/v1/validate", json={}), await client.get("/v1/errata")]

    monkeypatch.setattr(Configurator, "validate", fail)
    monkeypatch.setattr(Configurator, "errata", fail)
    assert [answer.json()["status"] for answer in asyncio.run(ask())] == [500, 500]
    log = capsys.readouterr().out
    assert log.count("KeyError") == 2
    assert "open-sesame" not in log


@pytest.mark.parametrize("path", ["/", "/v1/families", "/healthz", "/nowhere"])
def test_headers_on_every_answer(http, catalogue, path):
    headers = http.get(path, headers={"X-Request-ID": "no spaces <here>"}).headers
    assert (headers["x-catalogue-version"], headers["x-content-type-options"]) == (
        catalogue.version,
        "nosniff",
    )
    assert re.fullmatch("[0-9a-f-]+", headers["x-request-id"])
    assert "default-src 'none'" in headers["content-security-policy"]
    assert "unsafe" not in headers["content-security-policy"]


@pytest.mark.parametrize(
    "path", ["/v1/families/AC", "/v1/families/AC/rules", "/v1/errata", f"/v1/datasheet?code={CODE}"]
)
def test_etags_and_compression(http, path):
    first = http.get(path)
    assert first.headers["content-encoding"] == "gzip"
    assert "content-encoding" not in http.get(path, headers={"Accept-Encoding": "identity"}).headers
    known = {"If-None-Match": first.headers["etag"]}
    assert http.get(path, headers=known).status_code == 304
    assert http.get(path, headers=known | {"Accept-Language": "de"}).status_code == 200


def test_metrics_sum_over_workers_with_bounded_labels():
    with serving("--workers", "2") as server:
        wait_for(lambda: server.log().count("startup complete") == 2)
        for number in range(30):
            server.http.post("/v1/validate", json={"code": CODE}, headers={"Connection": "close"})
            server.http.get(f"/v1/families/F{number}", headers={"Connection": "close"})
            server.http.request("PUT", f"/x{number}", headers={"Connection": "close"})
        expected = {
            'method="POST",route="/v1/validate",status="200"} 30.0',
            'method="GET",route="/v1/families/{family}",status="404"} 30.0',
            'method="other",route="other",status="404"} 30.0',
        }
        assert wait_for(
            lambda: (
                set(re.findall(r'requests_total\{(?!.*"/metrics")(.*)', server.http.get("/metrics").text))
                == expected
            ),
            10,
        )


def test_a_shutdown_finishes_the_order_in_flight():
    order = long_order(1000)
    with serving() as server, socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
        head = f"POST /v1/orders/validate HTTP/1.1\r\nHost: x\r\nContent-Length: {len(order)}\r\n"
        connection.sendall(f"{head}Expect: 100-continue\r\n\r\n".encode())
        assert b"100 Continue" in connection.recv(100)
        server.process.send_signal(signal.SIGTERM)
        wait_for(lambda: not is_open(server.port))
        connection.sendall(order)
        answer = b"".join(iter(lambda: connection.recv(1 << 20), b""))
        assert json.loads(answer.partition(b"\r\n\r\n")[2])["summary"]["lines"] == 1000
        server.process.wait(60)
        assert "shutdown complete" in server.log()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"port": "eighty"}, "COUPLINGS_PORT"),
        ({"workers": 0}, "COUPLINGS_WORKERS"),
        ({"api_keys": "hunter2"}, "at least 16"),
        ({"api_keys": ""}, "at least 16"),
        ({"api_key": KEYS[0]}, 'Did you mean "COUPLINGS_API_KEYS"'),
        ({"cors_origins": "*"}, "COUPLINGS_CORS_ORIGINS"),
        ({"catalogue": "no-such-folder"}, "no family here"),
    ],
)
def test_a_bad_setting_stops_the_start(settings, message):
    done = couplings("serve", **settings)
    assert (done.returncode, message in done.stderr) == (2, True)
    assert not re.search("hunter2|key-0123", done.stderr)


def test_a_port_in_use_stops_the_start(server):
    assert "Cannot listen" in couplings("serve", "--port", server.port).stderr


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("catalogue/mma/hubs.csv", "42,W1,none,12,42", "42,W1,none,12,43", "is stale"),
        ("rules/compiled/mma.json", '"19|T3"', '"24|T3"', "is damaged"),
        ("rules/compiled/mma.json", '"rules":[', '"rules":', "is damaged"),
        ("rules/compiled/mma.json", '"format":1', '"format":2', "format 2"),
    ],
)
def test_a_stale_or_damaged_compiled_file_stops_the_start(tmp_path, file, old, new, message):
    edit(copy_family("mma", tmp_path) / file, old, new)
    done = couplings("serve", "--catalogue", tmp_path)
    assert (done.returncode, message in done.stderr, "couplings rules compile" in done.stderr) == (
        2,
        True,
        True,
    )
