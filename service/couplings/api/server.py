"""Runs the service under uvicorn."""

import gc
import logging.config
import os
import signal
import socket
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import uvicorn
from starlette.types import ASGIApp

from couplings.api.app import create_app
from couplings.api.connection import Connection
from couplings.api.lifetime import end_with_parent
from couplings.api.logs import LOGGING
from couplings.api.metrics import SHARED_DIRECTORY
from couplings.api.settings import PREFIX, Settings, SettingsError
from couplings.catalogue import Catalogue
from couplings.configurator import Configurator
from couplings.definition.folder import Folder
from couplings.orders.passages.encoder_files import fetch_for_service

# Longer than a proxy keeps an idle connection, so that the proxy is the one to close it.
_KEEP_ALIVE_SECONDS = 75


def serve(settings: Settings) -> None:
    """A bad catalogue, article list, encoder or address is reported once, here, and not by each worker."""
    catalogue = Catalogue.load(Folder.at(settings.catalogue))
    _check_address(settings)
    fetch_for_service()
    options: dict[str, Any] = {
        "host": settings.host,
        "port": settings.port,
        "log_config": LOGGING,
        "access_log": False,
        "server_header": False,
        "proxy_headers": False,
        "http": partial(Connection, read_seconds=settings.read_seconds),
        "ws": "none",
        "timeout_keep_alive": _KEEP_ALIVE_SECONDS,
        "timeout_graceful_shutdown": settings.shutdown_seconds,
    }
    if settings.workers == 1:
        logging.config.dictConfig(LOGGING)
        uvicorn.run(worker_app(settings, catalogue), workers=1, **options)
        return
    if settings.articles:
        Configurator(catalogue, articles=settings.articles, currency=settings.currency)
        os.environ[f"{PREFIX}ARTICLES"] = str(settings.articles)
    os.environ |= {
        f"{PREFIX}{name.upper()}": str(getattr(settings, name))
        for name in ("host", "port", "workers", "currency")
    }
    with tempfile.TemporaryDirectory(prefix="couplings-") as directory:
        os.environ[SHARED_DIRECTORY] = directory
        if settings.catalogue:
            # A worker that is replaced must load what the others have, whatever became of the folder.
            Folder.at(settings.catalogue).snapshot().write(copy := Path(directory, "data"))
            os.environ[f"{PREFIX}CATALOGUE"] = str(copy)
        uvicorn.run("couplings.api.server:worker_app", factory=True, workers=settings.workers, **options)


def worker_app(settings: Settings | None = None, catalogue: Catalogue | None = None) -> ASGIApp:
    end_with_parent(signal.SIGTERM)
    app = create_app(settings, catalogue)
    # The catalogue lives as long as the process. Scanning it for garbage would only add pauses.
    gc.freeze()
    return app


def _check_address(settings: Settings) -> None:
    try:
        family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
        socket.create_server((settings.host, settings.port), family=family).close()
    except (OSError, UnicodeError) as error:
        raise SettingsError(
            f"Cannot listen on {settings.host}, port {settings.port}: {error}. Use --host or --port."
        ) from None
