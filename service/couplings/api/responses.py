"""Answers as bytes, and errors as RFC 9457 problems."""

import hashlib
from collections.abc import Mapping
from http import HTTPStatus
from typing import NotRequired

import orjson
from starlette.responses import Response
from starlette.types import Scope
from typing_extensions import TypedDict

from couplings.api.negotiation import header, language_of
from couplings.errors import InputError, LimitError, MissingExtraError, OrderHeldError

JSON = "application/json"
PROBLEM = "application/problem+json"
_CLIENT_GONE = 499
_STATUSES: dict[type, int] = {OrderHeldError: 409, LimitError: 413, MissingExtraError: 501}


class Problem(TypedDict):
    """RFC 9457. `field` names the place in the request, where there is one."""

    type: str
    title: str
    status: int
    detail: str
    field: NotRequired[str]


class RefusalError(InputError):
    """A refusal that is not about the content."""

    def __init__(self, status: int, phrase: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(phrase)
        self.status, self.headers = status, headers


class JsonAnswer(Response):
    """Skips the general header handling, which costs as much as a validation."""

    def __init__(self, answer: object) -> None:
        self.status_code, self.background = 200, None
        self.body = orjson.dumps(answer)
        self.raw_headers = [
            (b"content-type", b"application/json"),
            (b"content-length", b"%d" % len(self.body)),
        ]


def busy(phrase: str = "busy") -> RefusalError:
    return RefusalError(503, phrase, {"Retry-After": "5"})


def client_gone() -> RefusalError:
    """Nobody gets this answer. The log does, with the status that nginx uses."""
    return RefusalError(_CLIENT_GONE, "client-gone")


def problem_body(status: int, detail: str, field: str | None = None) -> bytes:
    title = "Client Closed Request" if status == _CLIENT_GONE else HTTPStatus(status).phrase
    body: Problem = {"type": "about:blank", "title": title, "status": status, "detail": detail}
    if field:
        body["field"] = field
    return orjson.dumps(body)


def problem(error: InputError, scope: Scope, status: int = 422) -> Response:
    refusal = error if isinstance(error, RefusalError) else None
    status = refusal.status if refusal else _STATUSES.get(type(error), status)
    body = problem_body(status, error.message(language_of(scope)), error.field)
    return Response(body, status, refusal.headers if refusal else None, PROBLEM)


def cacheable(
    scope: Scope, body: bytes, media_type: str = JSON, headers: Mapping[str, str] | None = None
) -> Response:
    """The tag is weak, since the same answer may travel compressed or not."""
    tag = f'"{hashlib.blake2b(body, digest_size=12).hexdigest()}"'
    all_headers = {"ETag": f"W/{tag}", "Cache-Control": "no-cache", **(headers or {})}
    known = [
        item.strip().removeprefix("W/")
        for item in header(scope, b"if-none-match").decode("latin-1").split(",")
    ]
    if tag in known or "*" in known:
        return Response(status_code=304, headers=all_headers)
    return Response(body, headers=all_headers, media_type=media_type)
