"""API keys."""

import hashlib
import hmac
from collections.abc import Iterable

from starlette.types import ASGIApp, Receive, Scope, Send

from couplings.api.negotiation import header
from couplings.api.responses import RefusalError, problem

_OPEN_PATHS = frozenset(["/", "/docs", "/openapi.json", "/healthz", "/readyz"])
_OPEN_PREFIX = "/static/"


class KeyCheck:
    """Everything needs a key but the probes and the pages, which hold no data."""

    def __init__(self, app: ASGIApp, keys: Iterable[str]) -> None:
        self._app = app
        self._digests = [hashlib.sha256(key.encode()).digest() for key in keys]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope.get("path", "").removeprefix(scope.get("root_path", ""))
        if (
            scope["type"] != "http"
            or path in _OPEN_PATHS
            or path.startswith(_OPEN_PREFIX)
            or self._has_key(scope)
        ):
            await self._app(scope, receive, send)
        else:
            await problem(RefusalError(401, "needs-key", {"WWW-Authenticate": "Bearer"}), scope)(
                scope, receive, send
            )

    def _has_key(self, scope: Scope) -> bool:
        scheme, _, token = header(scope, b"authorization").partition(b" ")
        offered = header(scope, b"x-api-key") or (token.strip() if scheme.lower() == b"bearer" else b"")
        # Digests have one length and all are compared, so the time tells nothing about any key.
        digest = hashlib.sha256(offered).digest()
        return sum(hmac.compare_digest(digest, known) for known in self._digests) > 0
