"""POST /v1/orders/validate."""

import asyncio
from collections.abc import AsyncIterator

from anyio import CapacityLimiter, to_thread
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from couplings import limits
from couplings.api.bodies import read_up_to, refuse_if_announced_above
from couplings.api.negotiation import header, language_of, media_type_of
from couplings.api.order_job import Job
from couplings.api.order_pool import OrderPool
from couplings.api.responses import RefusalError
from couplings.configurator import Configurator
from couplings.errors import LimitError
from couplings.orders.documents.formats import may_be_heavy
from couplings.orders.reports import MEDIA_TYPES

_FORMATS = {media_type: name for name, media_type in MEDIA_TYPES.items()}
# The file may be at its limit inside a multipart wrapper.
_UPLOAD_BYTES = limits.ORDER_BYTES + limits.BODY_BYTES


class OrderRoute:
    def __init__(self, configurator: Configurator, pool: OrderPool) -> None:
        self._configurator, self._pool = configurator, pool
        self._small_orders = CapacityLimiter(1)

    async def validate_order(self, request: Request) -> Response:
        scope = request.scope
        refuse_if_announced_above(scope, _UPLOAD_BYTES, limits.ORDER_BYTES)
        media_type = media_type_of(scope, list(_FORMATS))
        job = Job(
            header(scope, b"content-type"),
            _FORMATS[media_type],
            language_of(scope),
            dict(request.query_params),
        )
        headers = {"Cache-Control": "no-store"}
        if job.report != "json":
            headers["Content-Disposition"] = f'attachment; filename="order-checked.{job.report}"'
        body, more = await _upload(request, limits.SMALL_ORDER_BYTES)
        if len(body) <= limits.SMALL_ORDER_BYTES and not may_be_heavy(body):
            report = await to_thread.run_sync(job.run, self._configurator, body, limiter=self._small_orders)
            return Response(report, headers=headers, media_type=media_type)
        # The rest is read only with a slot in hand, which bounds the memory of uploads too.
        async with self._pool.slot() as process:
            if more:
                body += (await _upload(request, _UPLOAD_BYTES - len(body)))[0]
            if len(body) > _UPLOAD_BYTES:
                raise LimitError("limit-bytes", limit=limits.ORDER_BYTES)
            chunks = await process.run(job, body)
        if len(chunks) == 1:
            return Response(chunks[0], headers=headers, media_type=media_type)
        headers["Content-Length"] = str(sum(map(len, chunks)))
        return StreamingResponse(_in_turns(chunks), headers=headers, media_type=media_type)


async def _upload(request: Request, size: int) -> tuple[bytes, bool]:
    try:
        async with asyncio.timeout(limits.UPLOAD_SECONDS):
            return await read_up_to(request.receive, size)
    except TimeoutError:
        raise RefusalError(408, "too-slow") from None


async def _in_turns(chunks: list[bytes]) -> AsyncIterator[bytes]:
    chunks.reverse()
    while chunks:
        yield chunks.pop()
        await asyncio.sleep(0)
