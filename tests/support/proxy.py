"""Real nginx before the service."""

import subprocess
from contextlib import contextmanager

from tests.support.paths import ROOT, program
from tests.support.processes import free_port, is_open, wait_for


@contextmanager
def behind_nginx(directory, *ports, prefix="/"):
    """The shipped file, with its addresses and its directory moved to this test's."""
    nginx, port = program("nginx"), free_port()
    text = (ROOT / "deploy" / "nginx.conf").read_text().replace("/tmp/", f"{directory}/")  # noqa: S108
    for number, replica in enumerate(ports, 1):
        text = text.replace(f"replica-{number}:8000", f"127.0.0.1:{replica}")
    if prefix != "/":
        text = text.replace("location / {", f"location {prefix} {{").replace("//couplings;", "//couplings/;")
    (directory / "nginx.conf").write_text(text.replace("listen 8080", f"listen 127.0.0.1:{port}"))
    with subprocess.Popen(
        [nginx, "-e", "stderr", "-c", directory / "nginx.conf", "-g", "daemon off;"]
    ) as proxy:
        try:
            wait_for(lambda: is_open(port))
            yield port
        finally:
            proxy.terminate()
