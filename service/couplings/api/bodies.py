"""Reads a request's body within limits of size and time, whether or not its length is announced."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext

from starlette.types import Receive, Scope

from couplings import limits
from couplings.api.responses import RefusalError, busy, client_gone
from couplings.errors import LimitError

HAS_ARRIVED = "couplings.has_arrived"
"""In the scope of a request whose whole body the server has."""

# The file may be at its limit inside a multipart wrapper.
_UPLOAD_BYTES = limits.ORDER_BYTES + limits.BODY_BYTES
_COST_OF_A_REQUEST = 32 * 1024
_ORDINARY_BYTES = limits.MEGABYTE
_KEPT_FOR_ORDINARY_ORDERS = limits.QUEUED_BYTES // 4


def _check_head(scope: Scope, limit: int, stated: int) -> None:
    for name, value in scope["headers"]:
        if name == b"content-length" and value.isdigit() and int(value[:20]) > limit:
            raise LimitError("limit-bytes", limit=stated)
        if name == b"content-encoding" and value.lower() not in (b"", b"identity"):
            raise RefusalError(415, "body-is-encoded", {"Accept-Encoding": "identity"})
        if name == b"transfer-encoding" and value.lower() != b"chunked":
            raise RefusalError(501, "body-is-encoded")


def _too_slow() -> RefusalError:
    return RefusalError(408, "too-slow", {"Connection": "close"})


async def _next_chunk(receive: Receive) -> tuple[bytes, bool]:
    message = await receive()
    if message["type"] == "http.disconnect":
        raise client_gone()
    return message.get("body", b""), message.get("more_body", False)


async def read_body(scope: Scope, receive: Receive, seconds: float) -> bytes:
    _check_head(scope, limits.BODY_BYTES, limits.BODY_BYTES)
    body, more = b"", True
    try:
        # Most bodies come with their head, and a timer costs a tenth of a validation.
        async with nullcontext() if HAS_ARRIVED in scope else asyncio.timeout(seconds):
            while more and len(body) <= limits.BODY_BYTES:
                chunk, more = await _next_chunk(receive)
                body += chunk
    except TimeoutError:
        raise _too_slow() from None
    if len(body) > limits.BODY_BYTES:
        raise LimitError("limit-bytes", limit=limits.BODY_BYTES)
    return body


class Room:
    """Bounds the memory of all orders that are arriving, waiting or being checked.

    Only bytes that have arrived count, so an upload that stalls is in nobody's way.
    """

    def __init__(self, pause_seconds: float) -> None:
        self._pause_seconds, self._free = pause_seconds, limits.QUEUED_BYTES

    @asynccontextmanager
    async def upload(self, scope: Scope, receive: Receive) -> AsyncIterator[bytes]:
        _check_head(scope, _UPLOAD_BYTES, limits.ORDER_BYTES)
        chunks: list[bytes] = []
        taken, size = 0, _COST_OF_A_REQUEST
        try:
            async for chunk in self._chunks(receive):
                chunks.append(chunk)
                size += len(chunk)
                if size - _COST_OF_A_REQUEST > _UPLOAD_BYTES:
                    raise LimitError("limit-bytes", limit=limits.ORDER_BYTES)
                self._free, taken = self._free - (size - taken), size
                if self._free < (_KEPT_FOR_ORDINARY_ORDERS if size > _ORDINARY_BYTES else 0):
                    raise busy()
            body = b"".join(chunks)
            chunks.clear()
            yield body
        finally:
            self._free += taken

    async def _chunks(self, receive: Receive) -> AsyncIterator[bytes]:
        clock = asyncio.get_running_loop().time
        deadline, more = clock() + limits.UPLOAD_SECONDS, True
        while more:
            try:
                async with asyncio.timeout_at(min(deadline, clock() + self._pause_seconds)):
                    chunk, more = await _next_chunk(receive)
            except TimeoutError:
                raise _too_slow() from None
            yield chunk
