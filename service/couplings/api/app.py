"""Puts the service together."""

import asyncio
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
from starlette.routing import Match

from couplings.api import contract
from couplings.api.access import KeyCheck
from couplings.api.article_watch import ArticleWatch
from couplings.api.gate import Gate
from couplings.api.logs import RequestLog
from couplings.api.metrics import Metrics
from couplings.api.model_route import ModelRoute
from couplings.api.order_pool import OrderPool
from couplings.api.order_process import Data
from couplings.api.order_route import OrderRoute
from couplings.api.pages import add_pages
from couplings.api.responses import RefusalError, cacheable, problem
from couplings.api.routes import add_gets, add_posts
from couplings.api.settings import Settings, load_settings
from couplings.catalogue import Catalogue
from couplings.configurator import SharingConfigurator
from couplings.definition.folder import Folder
from couplings.errors import InputError
from couplings.requests import input_error

_DESCRIPTION = """Valid configurations, sizing and order codes for shaft couplings.

A verdict of any kind is HTTP 200; gate on `orderable`. `Accept-Language: de` gives German messages.
The shipped figures come from catalogues by REICH. This is not REICH's own software."""


def create_app(settings: Settings | None = None, catalogue: Catalogue | None = None) -> FastAPI:
    """`catalogue` is that of the settings, if it is loaded already."""
    settings = settings or load_settings()
    folder = Folder.at(settings.catalogue)
    catalogue = catalogue or Catalogue.load(folder)
    metrics, log = Metrics(catalogue.version), RequestLog()
    configurator = SharingConfigurator(catalogue, seller=settings.seller)
    watch = (
        ArticleWatch(settings.articles, settings.currency, configurator, metrics)
        if settings.articles
        else None
    )
    pool = OrderPool(settings, Data(catalogue.version, folder.snapshot(), settings.seller), watch, log)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        following = asyncio.create_task(watch.follow()) if watch else None
        yield
        if following:
            following.cancel()
        await pool.stop()
        log.flush()

    app = FastAPI(
        title="couplings",
        version=version("couplings"),
        description=_DESCRIPTION,
        lifespan=lifespan,
        openapi_url=None,
        # It would record queries and the messages of exceptions, which may quote an order.
        telemetry={"tracing": False, "metrics": False, "logs": False},
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        exception_handlers=dict.fromkeys((InputError, RequestValidationError, HTTPException), _refuse),
    )
    add_posts(app, configurator, OrderRoute(configurator, pool, settings), settings.read_seconds)
    add_gets(app, configurator, ModelRoute(configurator, pool))
    _add_operations(app, catalogue, metrics)
    add_pages(app, settings.embed_origins)
    # The last to be added is the first that a request passes.
    if settings.api_keys:
        app.add_middleware(KeyCheck, [key.get_secret_value() for key in settings.api_keys])
    if settings.cors_origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=settings.cors_origins,
            allow_methods=["GET", "HEAD", "POST"],
            allow_headers=["Authorization", "X-API-Key", "X-Request-ID", "If-None-Match"],
            expose_headers=[
                "X-Request-ID",
                "X-Catalogue-Version",
                "X-Articles-Version",
                "ETag",
                "Retry-After",
                "Content-Disposition",
            ],
        )
    app.add_middleware(Gate, catalogue.version, watch, metrics, log, access_log=settings.access_log)
    return app


def openapi_document() -> dict[str, Any]:
    """For the shipped data."""
    catalogue = Catalogue.load(Folder.at(None))
    return contract.document(create_app(Settings(catalogue=None, articles=None), catalogue), catalogue)


def _add_operations(app: FastAPI, catalogue: Catalogue, metrics: Metrics) -> None:
    document = cache(lambda: orjson.dumps(contract.document(app, catalogue)))
    probe: dict[str, Any] = {"tags": ["operations"], "responses": contract.refusals(needs_key=False)}

    @app.get("/healthz", summary="The process answers", **probe)
    async def healthz() -> dict[str, str]:
        return {"status": "ok", "catalogue_version": catalogue.version}

    @app.get("/readyz", summary="The catalogue is loaded; the port opens only then", **probe)
    async def readyz() -> dict[str, str]:
        return {"status": "ready", "catalogue_version": catalogue.version}

    @app.get(
        "/metrics",
        tags=["operations"],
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
    elif isinstance(error, HTTPException) and error.status_code == 405:
        error = RefusalError(405, "wrong-method", {"Allow": _allowed(request)})
    elif isinstance(error, HTTPException):
        error = RefusalError(error.status_code, "no-route", error.headers)
    return problem(error, request.scope)


def _allowed(request: Request) -> str:
    """The router names only the first route of a path. Static files have none."""
    routes = (route for route in request.app.routes if route.matches(request.scope)[0] != Match.NONE)
    methods = {method for route in routes for method in getattr(route, "methods", ())} or {"GET"}
    return ", ".join(sorted(methods | ({"HEAD"} if "GET" in methods else set())))
