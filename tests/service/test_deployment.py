import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest
import yaml

from couplings import limits
from couplings.api.settings import Settings
from tests.support.paths import ROOT
from tests.support.processes import answer_on, connect, free_port, post, serving, wait_for
from tests.support.proxy import behind_nginx
from tests.support.samples import CODE, PLANER

TOOLS = Path(sys.executable).parent
REQUESTS = [
    ("/v1/validate", {"code": CODE}),
    ("/v1/select", {"duty": PLANER}),
    ("/v1/configure", {"family": "AC", "choices": {"size": 4}}),
    ("/v1/orders/validate", {"lines": [{"code": CODE, "quantity": 1}]}),
]


def test_the_dockerfile_passes_hadolint():
    subprocess.run([TOOLS / "hadolint", ROOT / "Dockerfile"], check=True)


@pytest.mark.parametrize(
    "manifest", sorted((ROOT / "deploy" / "kubernetes").iterdir()), ids=lambda path: path.name
)
def test_the_manifests_follow_the_kubernetes_schema(manifest):
    subprocess.run([TOOLS / "kubernetes-validate", "--strict", manifest], check=True)


def test_compose_and_nginx_name_the_same_replicas():
    services = yaml.safe_load((ROOT / "deploy" / "compose.yaml").read_text())["services"]
    configuration = (ROOT / "deploy" / "nginx.conf").read_text()
    assert [name for name in services if f"server {name}:8000" not in configuration] == ["nginx"]


def test_head_and_body_leave_together(server):
    """Else a replica could die between them, where nginx cannot try another."""
    body = f'{{"code": "{CODE}"}}'
    request = f"POST /v1/validate HTTP/1.1\r\nHost: x\r\nContent-Length: {len(body)}\r\n\r\n{body}"
    with socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
        for _ in range(200):
            connection.sendall(request.encode())
            assert connection.recv(65536).endswith(b"}")


def test_the_default_caps_fit_the_manifests():
    defaults = SimpleNamespace(**{name: field.default for name, field in Settings.model_fields.items()})
    # The worker holds its queue, a copy of what it hands over, and itself.
    needed_mb = defaults.workers * (
        defaults.max_orders * defaults.order_memory_mb + 2 * limits.QUEUED_BYTES / 2**20 + 256
    )
    longest_order = defaults.queue_seconds + limits.ORDER_START_SECONDS + defaults.order_seconds
    replica = yaml.safe_load((ROOT / "deploy" / "compose.yaml").read_text())["services"]["replica-1"]
    pod = yaml.safe_load((ROOT / "deploy/kubernetes/deployment.yaml").read_text())["spec"]["template"]["spec"]
    [container] = pod["containers"]
    pause = int(container["lifecycle"]["preStop"]["exec"]["command"][1])
    for limit in (replica["mem_limit"], container["resources"]["limits"]["memory"]):
        assert needed_mb <= 1024 * int(limit.rstrip("gGi"))
    for grace in (
        int(replica["stop_grace_period"].rstrip("s")),
        pod["terminationGracePeriodSeconds"] - pause,
    ):
        assert longest_order <= defaults.shutdown_seconds < grace
    assert longest_order <= int(
        re.search(r"proxy_read_timeout (\d+)s", (ROOT / "deploy/nginx.conf").read_text())[1]
    )


@pytest.mark.parametrize(
    ("request_bytes", "status"),
    [
        (b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n", 502),
        (b"GET /metrics HTTP/1.1\r\nHost: x\r\n\r\n", 404),
        (b"GET /healthz HTTP/1.1\r\n\r\n", 400),
        (b"GET /%zz HTTP/1.1\r\nHost: x\r\n\r\n", 400),
        (b"TRACE / HTTP/1.1\r\nHost: x\r\n\r\n", 405),
        (b"GET /" + b"a" * 9000 + b" HTTP/1.1\r\nHost: x\r\n\r\n", 414),
        (post("/v1/validate", b"", "Cookie: " + "a" * 9000), 431),
        (post("/v1/orders/validate", b"", length=10**9), 413),
        (b"POST / HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: gzip\r\n\r\n", 501),
    ],
    ids=lambda value: value if isinstance(value, int) else "",
)
def test_the_errors_of_nginx_are_problems(tmp_path, request_bytes, status):
    with behind_nginx(tmp_path, free_port(), free_port()) as port, connect(port, request_bytes) as connection:
        answer = answer_on(connection)
    assert (answer.status_code, answer.headers["content-type"]) == (status, "application/problem+json")
    assert answer.json()["status"] == status


def test_no_request_fails_or_differs_when_a_replica_is_killed_behind_nginx(tmp_path):
    with ExitStack() as stack:
        replicas = [stack.enter_context(serving()) for _ in range(2)]
        port = stack.enter_context(behind_nginx(tmp_path, *(replica.port for replica in replicas)))
        http = stack.enter_context(
            httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=60, trust_env=False)
        )
        expected = [replicas[1].http.post(path, json=body).content for path, body in REQUESTS]

        def ask(number):
            if number == 600:
                wait_for(lambda: "/v1/" in replicas[0].log())
                replicas[0].process.send_signal(signal.SIGKILL)
            path, body = REQUESTS[number % len(REQUESTS)]
            return http.post(path, json=body).content == expected[number % len(REQUESTS)]

        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(ask, range(1500))).count(False) == 0
        assert replicas[0].process.wait() == -signal.SIGKILL
