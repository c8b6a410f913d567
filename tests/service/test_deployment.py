import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import httpx
import pytest
import yaml

from tests.support.paths import ROOT, program
from tests.support.processes import free_port, is_open, serving, wait_for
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


def test_no_request_fails_or_differs_when_a_replica_is_killed_behind_nginx(tmp_path):
    nginx, port = program("nginx"), free_port()
    with ExitStack() as stack:
        replicas = [stack.enter_context(serving()) for _ in range(2)]
        # The shipped file, with its addresses and its directory moved to this test's.
        text = (ROOT / "deploy" / "nginx.conf").read_text().replace("/tmp/", f"{tmp_path}/")  # noqa: S108
        for number, replica in enumerate(replicas, 1):
            text = text.replace(f"replica-{number}:8000", f"127.0.0.1:{replica.port}")
        (tmp_path / "nginx.conf").write_text(text.replace("listen 8080", f"listen 127.0.0.1:{port}"))
        proxy = stack.enter_context(
            subprocess.Popen([nginx, "-e", "stderr", "-c", tmp_path / "nginx.conf", "-g", "daemon off;"])
        )
        stack.callback(proxy.terminate)
        wait_for(lambda: is_open(port))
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
