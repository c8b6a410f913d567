"""Reads a request's body within a limit, whether or not its length is announced."""

from starlette.types import Receive, Scope

from couplings.api.negotiation import header
from couplings.api.responses import RefusalError
from couplings.errors import LimitError


def refuse_if_announced_above(scope: Scope, limit: int, stated: int | None = None) -> None:
    announced = header(scope, b"content-length")
    if announced.isdigit() and int(announced[:20]) > limit:
        raise LimitError("limit-bytes", limit=stated or limit)


async def read_up_to(receive: Receive, size: int) -> tuple[bytes, bool]:
    """Stops at the end, or with the first chunk past `size`. Also says whether more is to come."""
    chunks, length, more = [], 0, True
    while more and length <= size:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise RefusalError(400, "client-gone")
        chunks.append(chunk := message.get("body", b""))
        length += len(chunk)
        more = message.get("more_body", False)
    return b"".join(chunks), more


async def read_body(scope: Scope, receive: Receive, limit: int) -> bytes:
    refuse_if_announced_above(scope, limit)
    body, _ = await read_up_to(receive, limit)
    if len(body) > limit:
        raise LimitError("limit-bytes", limit=limit)
    return body
