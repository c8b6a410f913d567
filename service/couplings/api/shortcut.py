"""Takes a POST straight to its endpoint."""

from collections.abc import Callable, Coroutine, Mapping
from typing import Any

from fastapi import FastAPI
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from couplings.api.responses import problem
from couplings.errors import InputError

Handler = Callable[[Request], Coroutine[Any, Any, Response]]
ROUTE = "couplings.route"


class Shortcut:
    """These endpoints parse their own bodies, and FastAPI's routing would cost more than they do."""

    def __init__(self, app: FastAPI, endpoints: Mapping[str, Handler]) -> None:
        self.app, self._endpoints = app, endpoints

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "POST" or (endpoint := self._endpoints.get(scope["path"])) is None:
            await self.app(scope, receive, send)
            return
        scope[ROUTE] = scope["path"]
        try:
            response = await endpoint(Request(scope, receive))
        except InputError as error:
            response = problem(error, scope)
        await response(scope, receive, send)
