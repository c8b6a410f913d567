"""Typed clients for the HTTP service."""

import time
from collections.abc import Callable, Coroutine
from functools import wraps
from typing import Any, Concatenate, ParamSpec, Self, TypeVar

import anyio
import httpx

from couplings.client import calls
from couplings.client.calls import Call
from couplings.client.connection import Connection

T = TypeVar("T")
P = ParamSpec("P")

_NOT_SENT = "the request cannot be sent"


def _blocking(describe: Callable[P, Call[T]]) -> Callable[Concatenate["Client", P], T]:
    @wraps(describe, assigned=("__doc__",))
    def method(self: "Client", /, *args: P.args, **kwargs: P.kwargs) -> T:
        with self._failing_as(_NOT_SENT):
            request = self._request(call := describe(*args, **kwargs))
        with self._failing_as(f"no answer to {call.method} /{call.path}"):
            pauses: list[float] = []
            while (pause := self._pause(response := self._http.request(**request), pauses)) is not None:
                pauses.append(pause)
                time.sleep(pause)
            return self._answer(call, response)

    return method


def _awaitable(
    describe: Callable[P, Call[T]],
) -> Callable[Concatenate["AsyncClient", P], Coroutine[Any, Any, T]]:
    @wraps(describe, assigned=("__doc__",))
    async def method(self: "AsyncClient", /, *args: P.args, **kwargs: P.kwargs) -> T:
        with self._failing_as(_NOT_SENT):
            request = self._request(call := describe(*args, **kwargs))
        with self._failing_as(f"no answer to {call.method} /{call.path}"):
            pauses: list[float] = []
            while (pause := self._pause(response := await self._http.request(**request), pauses)) is not None:
                pauses.append(pause)
                await anyio.sleep(pause)
            return self._answer(call, response)

    return method


class Client(Connection):
    """Use it in a `with` block, or call `close()`."""

    def _open(self, **settings: Any) -> None:
        self._http = httpx.Client(**settings)

    def close(self) -> None:
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    validate = _blocking(calls.validate)
    configure = _blocking(calls.configure)
    configurations = _blocking(calls.configurations)
    select = _blocking(calls.select)
    vibration = _blocking(calls.vibration)
    identify = _blocking(calls.identify)
    datasheet = _blocking(calls.datasheet)
    model = _blocking(calls.model)
    validate_order = _blocking(calls.validate_order)
    annotate_order = _blocking(calls.annotate_order)
    export_order = _blocking(calls.export_order)
    families = _blocking(calls.families)
    family = _blocking(calls.family)
    rules = _blocking(calls.rules)
    errata = _blocking(calls.errata)
    drives = _blocking(calls.drives)


class AsyncClient(Connection):
    """Use it in an `async with` block, or await `aclose()`."""

    def _open(self, **settings: Any) -> None:
        self._http = httpx.AsyncClient(**settings)

    async def aclose(self) -> None:
        await self._http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()

    validate = _awaitable(calls.validate)
    configure = _awaitable(calls.configure)
    configurations = _awaitable(calls.configurations)
    select = _awaitable(calls.select)
    vibration = _awaitable(calls.vibration)
    identify = _awaitable(calls.identify)
    datasheet = _awaitable(calls.datasheet)
    model = _awaitable(calls.model)
    validate_order = _awaitable(calls.validate_order)
    annotate_order = _awaitable(calls.annotate_order)
    export_order = _awaitable(calls.export_order)
    families = _awaitable(calls.families)
    family = _awaitable(calls.family)
    rules = _awaitable(calls.rules)
    errata = _awaitable(calls.errata)
    drives = _awaitable(calls.drives)
