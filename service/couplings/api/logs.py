"""One JSON object a line, on standard output. Nothing that a user sent is ever in it."""

import asyncio
import logging
import sys
import traceback
from datetime import UTC, datetime
from typing import Any

import orjson

_FLUSH_SECONDS = 0.1
_LINES_PER_WRITE = 14
_OPTIONS = orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z


def place_of(error: BaseException) -> dict[str, Any]:
    """An exception's message may quote an order, so only its type and place are kept."""
    frames = traceback.extract_tb(error.__traceback__)
    return {"error": type(error).__name__, "stack": [f"{frame.filename}:{frame.lineno}" for frame in frames]}


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {"time": datetime.now(UTC), "level": record.levelname.lower(), "message": record.getMessage()}
        error = record.exc_info[1] if record.exc_info else None
        return orjson.dumps(entry | (place_of(error) if error else {}), option=orjson.OPT_UTC_Z).decode()


LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": JsonFormatter}},
    "handlers": {
        "stdout": {"class": "logging.StreamHandler", "formatter": "json", "stream": "ext://sys.stdout"}
    },
    "root": {"handlers": ["stdout"], "level": "INFO"},
    # Its warnings quote the upload.
    "loggers": {"python_multipart": {"level": "CRITICAL"}},
}


class RequestLog:
    """Lines are written in batches: a system call for each would cost a tenth of the throughput."""

    def __init__(self) -> None:
        self._pending: list[dict[str, Any]] = []

    def request(self, request_id: str, method: str, route: str, status: int, seconds: float) -> None:
        if not self._pending:
            asyncio.get_running_loop().call_later(_FLUSH_SECONDS, self.flush)
        self._pending.append(
            {
                "time": datetime.now(UTC),
                "level": "info",
                "request_id": request_id,
                "method": method,
                "route": route,
                "status": status,
                "duration_us": int(seconds * 1e6),
            }
        )

    def failure(self, request_id: str, place: dict[str, Any]) -> None:
        self._pending.append({"time": datetime.now(UTC), "level": "error", "request_id": request_id, **place})
        self.flush()

    def flush(self) -> None:
        pending, self._pending = self._pending, []
        # A pipe keeps a write of up to 4 KB whole, so that workers do not cut into each other's lines.
        for start in range(0, len(pending), _LINES_PER_WRITE):
            sys.stdout.write(
                b"".join(
                    [
                        orjson.dumps(entry, option=_OPTIONS)
                        for entry in pending[start : start + _LINES_PER_WRITE]
                    ]
                ).decode()
            )
            sys.stdout.flush()
