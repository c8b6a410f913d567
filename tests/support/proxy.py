"""Real nginx before the service."""

import re
import subprocess
from contextlib import contextmanager

from tests.support.paths import ROOT, program
from tests.support.processes import free_port, is_open, wait_for

SHIPPED = (ROOT / "deploy" / "nginx.conf").read_text()


@contextmanager
def _started(directory, port, text):
    text = text.replace("/tmp/", f"{directory}/").replace("listen 8080", f"listen 127.0.0.1:{port}")  # noqa: S108
    (file := directory / "nginx.conf").write_text(text)
    with subprocess.Popen([program("nginx"), "-e", "stderr", "-c", file, "-g", "daemon off;"]) as proxy:
        try:
            wait_for(lambda: is_open(port))
            yield port
        finally:
            proxy.terminate()


def behind_nginx(directory, *ports, prefix="/"):
    """The shipped file, with its addresses and its directory moved to this test's."""
    text = re.sub(r"replica-([12]):8000", lambda match: f"127.0.0.1:{ports[int(match[1]) - 1]}", SHIPPED)
    if prefix != "/":
        text = text.replace("location / {", f"location {prefix} {{").replace("//couplings;", "//couplings/;")
    return _started(directory, free_port(), text)


def running_nginx(directory, port, locations):
    return _started(
        directory, port, f"{SHIPPED.partition('upstream')[0]}server {{ listen 8080; {locations} }} }}"
    )
