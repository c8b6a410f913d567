"""POST /v1/orders/validate and /v1/orders/export."""

import asyncio
import zlib
from collections.abc import AsyncIterator
from contextlib import suppress
from time import monotonic

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse

from couplings import limits
from couplings.api.bodies import Room
from couplings.api.gate import REQUEST_ID
from couplings.api.negotiation import header, language_of, media_type_of
from couplings.api.order_job import Job, OutOfTimeError
from couplings.api.order_pool import OrderPool, unless_gone
from couplings.api.order_process import Report
from couplings.api.responses import JSON, busy
from couplings.api.settings import Settings
from couplings.configurator import Configurator
from couplings.orders.documents.formats import may_be_heavy
from couplings.orders.reports import MEDIA_TYPES, ReportFormat
from couplings.orders.sales.writers import writer_for

_FORMATS = {media_type: name for name, media_type in MEDIA_TYPES.items()}
_CHUNK = 256 * 1024


class OrderRoute:
    def __init__(self, configurator: Configurator, pool: OrderPool, settings: Settings) -> None:
        self._configurator, self._pool, self._settings = configurator, pool, settings
        self._room, self._small_turn = Room(settings.read_seconds), asyncio.Lock()

    async def validate_order(self, request: Request) -> Response:
        media_type = media_type_of(request.scope, list(_FORMATS))
        report = _FORMATS[media_type]
        return await self._answer(request, _job(request, report), media_type, f"order-checked.{report}")

    async def export_order(self, request: Request) -> Response:
        writer = writer_for(name := request.query_params.get("format") or "ubl")
        return await self._answer(
            request, _job(request, "json", name), writer.media_type, f"order.{writer.suffix}"
        )

    async def _answer(self, request: Request, job: Job, media_type: str, file_name: str) -> Response:
        async with self._room.upload(request.scope, request.receive) as body:
            report = await unless_gone(request, self._checked(job, body, request.scope[REQUEST_ID]))
        headers = {"Cache-Control": "no-store", "Content-Length": str(report.length)}
        if media_type != JSON:
            headers["Content-Disposition"] = f'attachment; filename="{file_name}"'
        if report.is_packed:
            return StreamingResponse(_unpacked(report.content), headers=headers, media_type=media_type)
        return Response(report.content, headers=headers, media_type=media_type)

    async def _checked(self, job: Job, body: bytes, request_id: str) -> Report:
        """A small order needs no process, unless it turns out to take long."""
        if len(body) <= limits.SMALL_ORDER_BYTES and not may_be_heavy(body):
            with suppress(OutOfTimeError):
                report = await self._in_thread(job, body)
                return Report(report, len(report), is_packed=False)
        return await self._pool.run(job, body, request_id)

    async def _in_thread(self, job: Job, body: bytes) -> bytes:
        try:
            async with asyncio.timeout(self._settings.queue_seconds):
                await self._small_turn.acquire()
        except TimeoutError:
            raise busy() from None
        deadline = monotonic() + min(limits.SMALL_ORDER_SECONDS, self._settings.order_seconds)
        work = asyncio.get_running_loop().run_in_executor(None, job.run, self._configurator, body, deadline)
        work.add_done_callback(self._end_turn)
        # A thread cannot be stopped, so it keeps its turn even if its client is gone.
        return await asyncio.shield(work)

    def _end_turn(self, work: "asyncio.Future[bytes]") -> None:
        self._small_turn.release()
        # An error that nobody takes would be logged, with its message.
        work.exception()


def _job(request: Request, report: ReportFormat, export: str | None = None) -> Job:
    scope = request.scope
    return Job(header(scope, b"content-type"), report, language_of(scope), dict(request.query_params), export)


async def _unpacked(packed: bytes) -> AsyncIterator[bytes]:
    unpacker = zlib.decompressobj()
    for start in range(0, len(packed), _CHUNK // 16):
        yield unpacker.decompress(packed[start : start + _CHUNK // 16])
        await asyncio.sleep(0)
