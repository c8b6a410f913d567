"""What every request passes: its id, common headers, HEAD, compression, metrics and the log."""

import os
import re
from itertools import count
from time import perf_counter

from starlette.middleware.gzip import GZipMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from couplings.api.article_watch import ArticleWatch
from couplings.api.logs import RequestLog, place_of
from couplings.api.metrics import Metrics
from couplings.api.negotiation import takes_gzip
from couplings.api.responses import RefusalError, problem

REQUEST_ID = "couplings.request_id"
_SAFE_ID = re.compile(rb"[A-Za-z0-9_.-]{1,64}")
_METHODS = frozenset(["GET", "HEAD", "POST", "OPTIONS"])
_COMPRESS_FROM_BYTES = 2048
_POLICY = b"content-security-policy"
_NO_CONTENT_POLICY = (_POLICY, b"default-src 'none'; frame-ancestors 'none'")


class Gate:
    def __init__(
        self,
        app: ASGIApp,
        version: str,
        watch: ArticleWatch | None,
        metrics: Metrics,
        log: RequestLog,
        *,
        access_log: bool,
    ) -> None:
        self._plain, self._watch = app, watch
        self._compressing = GZipMiddleware(app, minimum_size=_COMPRESS_FROM_BYTES, compresslevel=3)
        self._metrics, self._log, self._access_log = metrics, log, access_log
        self._id_prefix, self._ids = os.urandom(6).hex().encode(), count(1)
        self._headers = [
            (b"x-catalogue-version", version.encode()),
            (b"vary", b"Accept, Accept-Language, Accept-Encoding"),
            (b"x-content-type-options", b"nosniff"),
        ]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._plain(scope, receive, send)
            return
        started, status = perf_counter(), 0
        headers = dict(scope["headers"])
        request_id = headers.get(b"x-request-id")
        if request_id is None or not _SAFE_ID.fullmatch(request_id):
            request_id = b"%s-%x" % (self._id_prefix, next(self._ids))
        method = scope["method"]
        if method == "HEAD":
            # The server drops the body, since its own scope still says HEAD.
            scope = {**scope, "method": "GET"}
        scope[REQUEST_ID] = request_id.decode()

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-request-id", request_id), *self._headers]
                if self._watch:
                    message["headers"].append((b"x-articles-version", self._watch.source.version.encode()))
                if method != "POST":
                    self._protect_page(message["headers"])
            await send(message)

        app = self._compressing if takes_gzip(headers.get(b"accept-encoding", b"")) else self._plain
        try:
            await app(scope, receive, send_with_headers)
        except Exception as error:  # noqa: BLE001
            # Raising on would log the error's message too, which may quote an order.
            self._log.failure(scope[REQUEST_ID], place_of(error))
            if not status:
                await problem(RefusalError(500, "failure"), scope)(scope, receive, send_with_headers)
        finally:
            route = getattr(scope.get("route"), "path", "other")
            method = method if method in _METHODS else "other"
            seconds = perf_counter() - started
            self._metrics.observe(route, method, status, seconds)
            if self._access_log:
                self._log.request(scope[REQUEST_ID], method, route, status, seconds)

    def _protect_page(self, headers: list[tuple[bytes, bytes]]) -> None:
        """For whatever a browser can navigate to or frame. Pages bring their own policy."""
        policy = next((value for name, value in headers if name == _POLICY), None)
        if policy is None:
            headers.append(_NO_CONTENT_POLICY)
        if policy is None or b"frame-ancestors 'none'" in policy:
            headers.append((b"x-frame-options", b"DENY"))
        headers.append((b"referrer-policy", b"no-referrer"))
