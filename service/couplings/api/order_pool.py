"""Runs large orders and workbooks in processes of their own.

A thread would hold the interpreter lock against other requests, and could be neither stopped nor
held to a memory limit.
"""

import asyncio
import os
import pickle
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from couplings import limits
from couplings.api.order_job import Job
from couplings.api.responses import RefusalError
from couplings.api.settings import Settings
from couplings.errors import LimitError

_WAIT_SECONDS = 1.5
_RETRY_AFTER = {"Retry-After": "5"}
# A Rust library that runs out of memory hangs while it tries to print a backtrace.
_NO_BACKTRACE = {"RUST_BACKTRACE": "0"}
_CHUNK = 256 * 1024
_KEEPS_PROCESS_UP_TO = 4 * limits.MEGABYTE


class OrderProcess:
    """Starts on first use. It ends with its parent, when its input closes."""

    def __init__(self, settings: Settings, version: str) -> None:
        self._settings, self._version = settings, version
        self._process: asyncio.subprocess.Process | None = None

    async def run(self, job: Job, body: bytes) -> list[bytes]:
        keep = False
        try:
            async with asyncio.timeout(self._settings.order_seconds):
                version, error, report = await self._exchange(job, body)
            # After a large order the process ends, which returns its memory.
            keep = version == self._version and max(len(body), sum(map(len, report))) < _KEEPS_PROCESS_UP_TO
        except (TimeoutError, asyncio.IncompleteReadError, ConnectionError):
            raise LimitError("limit-effort") from None
        finally:
            if not keep:
                await self.stop()
        if version != self._version:
            raise RefusalError(503, "catalogue-changed", _RETRY_AFTER)
        if error:
            raise error
        return report

    async def _exchange(self, job: Job, body: bytes) -> tuple[str | None, Exception | None, list[bytes]]:
        if self._process is None or self._process.returncode is not None:
            arguments = (
                "-P",
                "-m",
                "couplings.api.order_job",
                str(self._settings.catalogue or ""),
                str(self._settings.order_memory_mb),
            )
            pipe = asyncio.subprocess.PIPE
            # In its own session it outlives Ctrl-C, so the order in flight is finished.
            # Its errors could quote the order.
            self._process = await asyncio.create_subprocess_exec(
                sys.executable,
                *arguments,
                stdin=pipe,
                stdout=pipe,
                stderr=asyncio.subprocess.DEVNULL,
                start_new_session=True,
                env=os.environ | _NO_BACKTRACE,
            )
        sink, source = self._process.stdin, self._process.stdout
        assert sink is not None and source is not None  # noqa: PT018
        message = pickle.dumps(job)
        sink.writelines([b"%d %d\n" % (len(message), len(body)), message, body])
        await sink.drain()
        head_length, length = map(int, (await source.readuntil(b"\n")).split())
        version, error = pickle.loads(await source.readexactly(head_length))  # noqa: S301
        return (
            version,
            error,
            [await source.readexactly(min(_CHUNK, length - start)) for start in range(0, length, _CHUNK)],
        )

    async def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(ProcessLookupError):
                process.kill()
            await process.communicate()


class OrderPool:
    def __init__(self, settings: Settings, version: str) -> None:
        self._all = [OrderProcess(settings, version) for _ in range(settings.max_orders)]
        # Last in, first out: the second process starts only when two orders meet.
        self._idle: asyncio.LifoQueue[OrderProcess] = asyncio.LifoQueue()
        for process in self._all:
            self._idle.put_nowait(process)

    @asynccontextmanager
    async def slot(self) -> AsyncIterator[OrderProcess]:
        try:
            async with asyncio.timeout(_WAIT_SECONDS):
                process = await self._idle.get()
        except TimeoutError:
            raise RefusalError(503, "busy", _RETRY_AFTER) from None
        try:
            yield process
        finally:
            self._idle.put_nowait(process)

    async def stop(self) -> None:
        for process in self._all:
            await process.stop()
