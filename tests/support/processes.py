"""The real command line, and real servers on loopback."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx

COMMAND = [sys.executable, "-m", "couplings"]


def environment(**settings):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("COUPLINGS_")}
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
