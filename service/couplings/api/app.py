"""Puts the service together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from importlib.metadata import version
from typing import Any

import orjson
from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp

from couplings.api import contract
from couplings.api.access import KeyCheck
from couplings.api.gate import Gate
from couplings.api.logs import RequestLog
from couplings.api.metrics import Metrics
from couplings.api.order_pool import OrderPool
from couplings.api.order_route import OrderRoute
from couplings.api.pages import add_pages
from couplings.api.responses import RefusalError, cacheable, problem
from couplings.api.routes import add_gets, add_posts
from couplings.api.settings import Settings, load_settings
from couplings.api.shortcut import Shortcut
from couplings.catalogue import Catalogue
from couplings.configurator import Configurator
from couplings.definition.folder import Folder
from couplings.errors import InputError
from couplings.requests import input_error

_DESCRIPTION = """Valid configurations, sizing and order codes for shaft couplings.

A verdict of any kind is HTTP 200; gate on `orderable`. `Accept-Language: de` gives German messages.
The shipped figures come from catalogues by REICH. This is not REICH's own software."""


def create_app(settings: Settings | None = None, catalogue: Catalogue | None = None) -> ASGIApp:
    settings = settings or load_settings()
    catalogue = catalogue or Catalogue.load(Folder.at(settings.catalogue))
    metrics, log = Metrics(catalogue.version), RequestLog()
    app: ASGIApp = _routed(settings, catalogue, metrics, log)
    if settings.api_keys:
        app = KeyCheck(app, [key.get_secret_value() for key in settings.api_keys])
    if settings.cors_origins:
        app = CORSMiddleware(
            app,
            allow_origins=settings.cors_origins,
            allow_methods=["GET", "POST"],
            allow_headers=["Authorization", "X-API-Key", "X-Request-ID", "If-None-Match"],
            expose_headers=[
                "X-Request-ID",
                "X-Catalogue-Version",
                "ETag",
                "Retry-After",
                "Content-Disposition",
            ],
        )
    return Gate(app, catalogue.version, metrics, log, access_log=settings.access_log)


def openapi_document() -> dict[str, Any]:
    """For the shipped data."""
    catalogue = Catalogue.load(Folder.at(None))
    return contract.document(
        _routed(Settings(), catalogue, Metrics(catalogue.version), RequestLog()).app, catalogue
    )


def _routed(settings: Settings, catalogue: Catalogue, metrics: Metrics, log: RequestLog) -> Shortcut:
    configurator, pool = Configurator(catalogue), OrderPool(settings, catalogue.version)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        await pool.stop()
        log.flush()

    app = FastAPI(
        title="couplings",
        version=version("couplings"),
        description=_DESCRIPTION,
        lifespan=lifespan,
        openapi_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        exception_handlers=dict.fromkeys((InputError, RequestValidationError, HTTPException, 500), _refuse),
    )
    endpoints = add_posts(app, configurator, OrderRoute(configurator, pool))
    add_gets(app, configurator)
    _add_operations(app, catalogue, metrics)
    add_pages(app)
    return Shortcut(app, endpoints)


def _add_operations(app: FastAPI, catalogue: Catalogue, metrics: Metrics) -> None:
    document = cache(lambda: orjson.dumps(contract.document(app, catalogue)))

    @app.get("/healthz", summary="The process answers")
    async def healthz() -> dict[str, str]:
        return {"status": "ok", "catalogue_version": catalogue.version}

    @app.get("/readyz", summary="The catalogue is loaded; the port opens only then")
    async def readyz() -> dict[str, str]:
        return {"status": "ready", "catalogue_version": catalogue.version}

    @app.get(
        "/metrics",
        summary="Prometheus metrics",
        response_class=PlainTextResponse,
        responses=contract.refusals(),
    )
    async def prometheus_metrics() -> Response:
        return Response(metrics.exposition(), media_type=CONTENT_TYPE_PLAIN_0_0_4)

    @app.get("/openapi.json", include_in_schema=False)
    async def openapi(request: Request) -> Response:
        return cacheable(request.scope, document())


async def _refuse(request: Request, error: Any) -> Response:
    if isinstance(error, RequestValidationError):
        error = input_error([{**detail, "loc": detail["loc"][1:]} for detail in error.errors()])  # type: ignore[typeddict-item]
    elif isinstance(error, HTTPException):
        error = RefusalError(
            error.status_code, "wrong-method" if error.status_code == 405 else "no-route", error.headers
        )
    elif not isinstance(error, InputError):
        error = RefusalError(500, "failure")
    return problem(error, request.scope)
