"""Typed clients for the HTTP service. Each call is described once, and both clients send it."""

from collections.abc import Callable, Coroutine, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Concatenate, Generic, Literal, ParamSpec, Self, TypeVar, cast
from urllib.parse import quote

import httpx

from couplings.answers import shapes
from couplings.errors import ServiceError
from couplings.orders.reports import MEDIA_TYPES
from couplings.wording import Language

T = TypeVar("T")
P = ParamSpec("P")
Fields = Mapping[str, str | float | None]
OrderInput = bytes | Sequence[Mapping[str, Any]]

_URL = "http://127.0.0.1:8000"
_ORDER_SECONDS = 330.0
_QUOTED_CHARACTERS = 200


@dataclass
class _Call(Generic[T]):
    method: str
    path: str
    arguments: dict[str, Any] = field(default_factory=dict)
    accept: str = "application/json"
    is_order: bool = False

    def answer(self, response: httpx.Response) -> T:
        if response.is_success and self.accept != "application/json":
            return cast("T", response.content)
        try:
            body = response.json()
        except ValueError:
            body = None
        if not isinstance(body, dict):
            raise ServiceError(
                response.text[:_QUOTED_CHARACTERS] or response.reason_phrase, response.status_code
            )
        if not response.is_success:
            raise ServiceError(str(body.get("detail", response.reason_phrase)), response.status_code, body)
        return cast("T", body)


def _post(path: str, **fields: object) -> _Call[Any]:
    body = {
        name: dict(value) if isinstance(value, Mapping) else value
        for name, value in fields.items()
        if value is not None
    }
    return _Call("POST", path, {"json": body})


def _validate(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    duty: Fields | None = None,
) -> _Call[shapes.Result]:
    """The verdict on a code, or on a family's choices."""
    return _post("v1/validate", code=code, family=family, choices=choices, duty=duty)


def _configure(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    duty: Fields | None = None,
    keep: Sequence[str] | None = None,
) -> _Call[shapes.Configuration]:
    """The verdict, and what each option can still be."""
    return _post("v1/configure", code=code, family=family, choices=choices, duty=duty, keep=keep)


def _configurations(
    family: str,
    *,
    choices: Fields | None = None,
    duty: Fields | None = None,
    limit: int | None = None,
    cursor: str | None = None,
) -> _Call[shapes.Configurations]:
    """One page of variants. Pass its `next` as `cursor`."""
    return _post("v1/configurations", family=family, choices=choices, duty=duty, limit=limit, cursor=cursor)


def _select(  # noqa: PLR0913
    duty: Fields,
    *,
    families: Sequence[str] | None = None,
    choices: Fields | None = None,
    shaft_a_mm: float | None = None,
    shaft_b_mm: float | None = None,
    flywheel: str | None = None,
    motor: str | None = None,
    shaft_gap_mm: float | None = None,
    limit: int | None = None,
) -> _Call[shapes.Selection]:
    """Offers for a drive."""
    return _post(
        "v1/select",
        duty=duty,
        families=families,
        choices=choices,
        shaft_a_mm=shaft_a_mm,
        shaft_b_mm=shaft_b_mm,
        flywheel=flywheel,
        motor=motor,
        shaft_gap_mm=shaft_gap_mm,
        limit=limit,
    )


def _vibration(
    code: str | None = None,
    *,
    family: str | None = None,
    choices: Fields | None = None,
    **system: float | Sequence[float],
) -> _Call[shapes.Vibration]:
    """The two-mass check. `system` holds the other fields of /v1/vibration."""
    return _post("v1/vibration", code=code, family=family, choices=choices, **system)


def _datasheet(
    code: str | None = None, *, family: str | None = None, choices: Fields | None = None
) -> _Call[shapes.Datasheet]:
    return _post("v1/datasheet", code=code, family=family, choices=choices)


def _order_call(order: OrderInput, accept: str, **parameters: str | None) -> _Call[Any]:
    body = (
        {"content": order}
        if isinstance(order, bytes)
        else {"json": {"lines": [dict(line) for line in order]}}
    )
    return _Call(
        "POST",
        "v1/orders/validate",
        {**body, "params": {name: value for name, value in parameters.items() if value}},
        accept,
        is_order=True,
    )


def _validate_order(
    order: OrderInput,
    *,
    columns: str | None = None,
    unknown_words: Literal["hold", "note"] | None = None,
    decimal: str | None = None,
) -> _Call[shapes.Order]:
    """`order` is a file's content, or JSON lines."""
    return _order_call(
        order, MEDIA_TYPES["json"], columns=columns, unknown_words=unknown_words, decimal=decimal
    )


def _annotate_order(
    order: OrderInput,
    as_format: Literal["csv", "xlsx"] = "xlsx",
    *,
    columns: str | None = None,
    unknown_words: Literal["hold", "note"] | None = None,
    decimal: str | None = None,
) -> _Call[bytes]:
    """The checked order as a file."""
    return _order_call(
        order, MEDIA_TYPES[as_format], columns=columns, unknown_words=unknown_words, decimal=decimal
    )


def _families() -> _Call[shapes.Families]:
    return _Call("GET", "v1/families")


def _family(family: str) -> _Call[shapes.FamilyInfo]:
    return _Call("GET", f"v1/families/{quote(family, safe='')}")


def _rules(family: str) -> _Call[shapes.Rules]:
    return _Call("GET", f"v1/families/{quote(family, safe='')}/rules")


def _errata() -> _Call[shapes.Errata]:
    return _Call("GET", "v1/errata")


def _drives() -> _Call[shapes.Drives]:
    return _Call("GET", "v1/drives")


class _Connection:
    def __init__(
        self,
        url: str = _URL,
        *,
        api_key: str | None = None,
        language: Language = "en",
        timeout: float = 10.0,
        order_timeout: float = _ORDER_SECONDS,
    ) -> None:
        """Timeouts are in seconds. Every failure raises `ServiceError`."""
        headers = {"Accept-Language": language} | ({"X-API-Key": api_key} if api_key else {})
        self._timeout, self._order_timeout = timeout, order_timeout
        self._open(base_url=url, headers=headers)

    def _open(self, **settings: Any) -> None:
        raise NotImplementedError

    @contextmanager
    def _sending(self, call: _Call[Any]) -> Iterator[dict[str, Any]]:
        timeout = httpx.Timeout(
            self._order_timeout if call.is_order else self._timeout, connect=self._timeout
        )
        try:
            yield {
                "method": call.method,
                "url": call.path,
                "headers": {"Accept": call.accept},
                "timeout": timeout,
                **call.arguments,
            }
        except httpx.HTTPError as error:
            raise ServiceError(
                f"no answer to {call.method} /{call.path}: {type(error).__name__} {error}".strip()
            ) from error


def _blocking(describe: Callable[P, _Call[T]]) -> Callable[Concatenate["Client", P], T]:
    @wraps(describe, assigned=("__doc__",))
    def method(self: "Client", /, *args: P.args, **kwargs: P.kwargs) -> T:
        call = describe(*args, **kwargs)
        with self._sending(call) as request:
            return call.answer(self._http.request(**request))

    return method


def _awaitable(
    describe: Callable[P, _Call[T]],
) -> Callable[Concatenate["AsyncClient", P], Coroutine[Any, Any, T]]:
    @wraps(describe, assigned=("__doc__",))
    async def method(self: "AsyncClient", /, *args: P.args, **kwargs: P.kwargs) -> T:
        call = describe(*args, **kwargs)
        with self._sending(call) as request:
            return call.answer(await self._http.request(**request))

    return method


class Client(_Connection):
    """Use it in a `with` block, or call `close()`."""

    def _open(self, **settings: Any) -> None:
        self._http = httpx.Client(**settings)

    def close(self) -> None:
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    validate = _blocking(_validate)
    configure = _blocking(_configure)
    configurations = _blocking(_configurations)
    select = _blocking(_select)
    vibration = _blocking(_vibration)
    datasheet = _blocking(_datasheet)
    validate_order = _blocking(_validate_order)
    annotate_order = _blocking(_annotate_order)
    families = _blocking(_families)
    family = _blocking(_family)
    rules = _blocking(_rules)
    errata = _blocking(_errata)
    drives = _blocking(_drives)


class AsyncClient(_Connection):
    """Use it in an `async with` block, or await `aclose()`."""

    def _open(self, **settings: Any) -> None:
        self._http = httpx.AsyncClient(**settings)

    async def aclose(self) -> None:
        await self._http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()

    validate = _awaitable(_validate)
    configure = _awaitable(_configure)
    configurations = _awaitable(_configurations)
    select = _awaitable(_select)
    vibration = _awaitable(_vibration)
    datasheet = _awaitable(_datasheet)
    validate_order = _awaitable(_validate_order)
    annotate_order = _awaitable(_annotate_order)
    families = _awaitable(_families)
    family = _awaitable(_family)
    rules = _awaitable(_rules)
    errata = _awaitable(_errata)
    drives = _awaitable(_drives)
