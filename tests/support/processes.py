"""The real command line, and real servers on loopback."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPResponse
from pathlib import Path

import httpx

COMMAND = [sys.executable, "-m", "couplings"]


def environment(**settings):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("COUPLINGS_")}
    inherited["COUPLINGS_ENCODER"] = "off"
    return inherited | {f"COUPLINGS_{name.upper()}": str(value) for name, value in settings.items()}


def couplings(*arguments, stdin=None, **settings):
    command = [*COMMAND, *map(str, arguments)]
    done = subprocess.run(
        command,
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=environment(**settings),
        timeout=120,
        check=False,
    )
    assert "Traceback" not in done.stderr
    return done


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return found


def is_open(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@dataclass
class Server:
    port: int
    process: subprocess.Popen
    log_file: Path
    http: httpx.Client

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def entries(self):
        return [json.loads(line) for line in self.log().splitlines() if line.endswith("}")]

    def log(self):
        return self.log_file.read_text(encoding="utf-8")


@contextmanager
def serving(*flags, command=COMMAND, cwd=None, **settings):
    port = free_port()
    with (
        tempfile.NamedTemporaryFile() as log,
        subprocess.Popen(
            [*command, "serve", "--port", str(port), *flags],
            stdout=log,
            stderr=log,
            cwd=cwd,
            env=environment(**settings),
        ) as process,
        httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=120, trust_env=False) as http,
    ):
        server = Server(port, process, Path(log.name), http)
        try:
            wait_for(lambda: process.poll() is not None or "Uvicorn running" in server.log())
            assert process.poll() is None, server.log()
            wait_for(lambda: is_open(port))
            yield server
        finally:
            process.terminate()


def connect(port, data=b""):
    connection = socket.create_connection(("127.0.0.1", port), timeout=60)
    connection.sendall(data)
    return connection


def post(path, body, *headers, length=None):
    """A request as it goes over the wire."""
    lines = [f"POST {path} HTTP/1.1", "Host: x", f"Content-Length: {length or len(body)}", *headers, "", ""]
    return "\r\n".join(lines).encode() + body


def answer_on(connection, method="POST"):
    answer = HTTPResponse(connection, method=method)
    answer.begin()
    with answer:
        return httpx.Response(answer.status, headers=answer.getheaders(), content=answer.read())


def _stat(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return ["Z", "0"]


def is_running(pid):
    return _stat(pid)[0] != "Z"


def children(pid):
    """The processes that it has spawned for work."""
    found = []
    for entry in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if _stat(entry.name)[1] == str(pid) and b"spawn_main" in (entry / "cmdline").read_bytes():
                found.append(int(entry.name))
    return found


def cpu_seconds(pid):
    return sum(map(int, _stat(pid)[11:13])) / os.sysconf("SC_CLK_TCK")
