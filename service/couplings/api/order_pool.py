"""Runs large orders, and CAD, in processes of their own.

A thread would hold the interpreter lock against other requests, and could be neither stopped nor
held to a memory limit.
"""

import asyncio
import multiprocessing
import os
import signal
from collections.abc import Callable, Coroutine
from concurrent.futures.process import BrokenProcessPool
from typing import TYPE_CHECKING, Any, TypeVar

from starlette.requests import Request

from couplings import limits
from couplings.api import order_process
from couplings.api.article_watch import ArticleWatch
from couplings.api.logs import RequestLog
from couplings.api.order_process import Data, Failure, Report, Work
from couplings.api.responses import RefusalError, busy, client_gone
from couplings.api.settings import Settings
from couplings.errors import InputError, LimitError

if TYPE_CHECKING:
    from pebble import ProcessPool

T = TypeVar("T")

_TRIES = 2
_POLL_SECONDS = 0.5
_KEEPS_PROCESS_UP_TO = 4 * limits.MEGABYTE
# How Rust and PDFium end when they get no memory.
_OUT_OF_MEMORY = {-getattr(signal, name, signal.SIGABRT) for name in ("SIGABRT", "SIGTRAP", "SIGILL")}


class _LostError(Exception):
    """The process died, or did not start. `entry` is for the log."""

    def __init__(self, entry: dict[str, Any]) -> None:
        self.entry = entry


class _Slot:
    """One process, started on first use.

    A pool's workers share a lock, which one that is killed may keep. So each has a pool of its own.
    """

    def __init__(self, data: Data, watch: ArticleWatch | None, memory_mb: int) -> None:
        self._data, self._watch, self._memory_mb = data, watch, memory_mb
        self._articles_version = ""
        self._pool: ProcessPool | None = None

    async def run(self, job: Work, body: bytes, seconds: float) -> Report | InputError | Failure:
        import pebble  # noqa: PLC0415

        is_kept = False
        try:
            pool = self._pool or await self._start()
            if self._watch and (source := self._watch.source).version != self._articles_version:
                await _prepared(pool, order_process.load_articles, source)
                self._articles_version = source.version
            outcome = await _result(pool, seconds, order_process.check, job, body)
            # After a large order the process ends, which returns its memory.
            size = max(len(body), outcome.length if isinstance(outcome, Report) else 0)
            is_kept = size < _KEEPS_PROCESS_UP_TO and not isinstance(outcome, Failure | LimitError)
            return outcome
        except TimeoutError:
            return LimitError("limit-effort")
        except pebble.ProcessExpired as error:
            raise _LostError({"error": "OrderProcessDied", "exit_code": error.exitcode}) from None
        except (RuntimeError, OSError) as error:
            raise _LostError({"error": "OrderProcessDied", "cause": type(error).__name__}) from None
        finally:
            if not is_kept:
                await self.stop()

    async def _start(self) -> "ProcessPool":
        from pebble import ProcessPool  # noqa: PLC0415

        # Else a file in the working directory could stand in for a module while the process starts.
        os.environ["PYTHONSAFEPATH"] = "1"
        context = multiprocessing.get_context("spawn")
        pool = self._pool = ProcessPool(1, 0, order_process.prepare, [self._memory_mb], context)
        self._articles_version = ""
        await _prepared(pool, order_process.load, self._data)
        return pool

    async def stop(self) -> None:
        pool, self._pool = self._pool, None
        if pool:
            pool.stop()  # type: ignore[no-untyped-call]
            await asyncio.to_thread(pool.join)


async def _prepared(pool: "ProcessPool", load: Callable[..., Failure | None], data: object) -> None:
    try:
        failure = await _result(pool, limits.ORDER_START_SECONDS, load, data)
    except (TimeoutError, MemoryError):
        raise _LostError({"error": "OrderProcessDidNotStart"}) from None
    if failure:
        raise _LostError(failure.place)


async def _result(pool: "ProcessPool", seconds: float, work: Callable[..., T], *arguments: object) -> T:
    """Timed here, since the pool's own clock does not run for a process that never takes its work."""
    async with asyncio.timeout(seconds):
        result = asyncio.wrap_future(pool.schedule(work, arguments))
        try:
            # A pool whose process dies before it has taken its work may never say so.
            while not result.done():
                if not (await asyncio.wait([result], timeout=_POLL_SECONDS))[0] and not pool.active:
                    raise BrokenProcessPool
            return result.result()
        finally:
            result.cancel()


class OrderPool:
    def __init__(self, settings: Settings, data: Data, watch: ArticleWatch | None, log: RequestLog) -> None:
        self._seconds, self._log = settings.order_seconds, log
        self._queue_seconds = settings.queue_seconds
        self._all = [_Slot(data, watch, settings.order_memory_mb) for _ in range(settings.max_orders)]
        # The last that was used is used next, so a second process starts only when two orders meet.
        self._idle = list(self._all)
        self._turns = asyncio.Semaphore(len(self._all))

    async def run(self, job: Work, body: bytes, request_id: str) -> Report:
        try:
            async with asyncio.timeout(self._queue_seconds):
                await self._turns.acquire()
        except TimeoutError:
            raise busy() from None
        slot = self._idle.pop()
        try:
            outcome = await self._with_retry(slot, job, body, request_id)
        finally:
            self._idle.append(slot)
            self._turns.release()
        if isinstance(outcome, Failure):
            self._log.failure(request_id, outcome.place)
            raise RefusalError(500, "failure")
        if isinstance(outcome, InputError):
            raise outcome
        return outcome

    async def _with_retry(
        self, slot: _Slot, job: Work, body: bytes, request_id: str
    ) -> Report | InputError | Failure:
        clock = asyncio.get_running_loop().time
        deadline = clock() + self._seconds
        for attempt in range(_TRIES):
            seconds = deadline - clock() if attempt else self._seconds
            if seconds <= 0:
                break
            try:
                return await slot.run(job, body, seconds)
            except _LostError as loss:
                self._log.failure(request_id, loss.entry)
                if loss.entry.get("exit_code") in _OUT_OF_MEMORY:
                    return LimitError("limit-effort")
        raise busy("order-process-died")

    async def stop(self) -> None:
        await asyncio.gather(*(slot.stop() for slot in self._all))


async def unless_gone(request: Request, checking: Coroutine[Any, Any, Report]) -> Report:
    """Once the body is read, the only message that can come is that the client has hung up."""
    work, hang_up = asyncio.ensure_future(checking), asyncio.ensure_future(request.receive())
    try:
        await asyncio.wait([work, hang_up], return_when=asyncio.FIRST_COMPLETED)
    finally:
        hang_up.cancel()
        if work.cancel():
            await asyncio.wait([work])
    if work.cancelled():
        raise client_gone()
    return work.result()
