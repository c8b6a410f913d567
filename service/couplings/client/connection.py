"""What both clients do before and after a request: encoding, errors, and when to try again."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from decimal import Decimal
from email.utils import parsedate_to_datetime
from numbers import Integral, Real
from typing import Any, TypeVar, cast

import httpx

from couplings.client.calls import Call
from couplings.errors import ServiceError
from couplings.wording import Language

T = TypeVar("T")

_URL = "http://127.0.0.1:8000"
_ORDER_SECONDS = 360.0
_QUOTED_CHARACTERS = 200
_MOST_RETRIES = 5


class Connection:
    def __init__(
        self,
        url: str = _URL,
        *,
        api_key: str | None = None,
        language: Language = "en",
        timeout: float = 10.0,
        order_timeout: float = _ORDER_SECONDS,
        retry_seconds: float = 30.0,
    ) -> None:
        """Times are in seconds. Every failure raises `ServiceError`.

        A 503 is tried again after its Retry-After, while the waits add up to `retry_seconds` at most.
        """
        self._timeout, self._order_timeout, self._retry_seconds = timeout, order_timeout, retry_seconds
        self._key = ""
        with self._failing_as("the client cannot be set up"):
            # A key that was read from a file often ends with a line break.
            key = (api_key or "").strip()
            if not re.fullmatch("[!-~]*", key):
                raise ServiceError("api_key may have only ASCII characters, without spaces")
            self._key, address = key, httpx.URL(url)
            if (
                address.scheme not in ("http", "https")
                or not address.host
                or not 0 <= (address.port or 0) < 2**16
            ):
                raise ServiceError("url needs http:// or https://, a host, and a port up to 65535")
            headers = {"Accept-Language": language} | ({"X-API-Key": key} if key else {})
            self._open(base_url=address, headers=headers)

    def _open(self, **settings: Any) -> None:
        raise NotImplementedError

    def _without_key(self, text: str) -> str:
        """A proxy's error page may repeat the request."""
        return text.replace(self._key, "…") if self._key else text

    @contextmanager
    def _failing_as(self, what: str) -> Iterator[None]:
        try:
            yield
        except ServiceError:
            raise
        except Exception as error:  # noqa: BLE001
            # The cause is left out of tracebacks, since it may quote the headers.
            raise ServiceError(self._without_key(f"{what}: {type(error).__name__} {error}".strip())) from None

    def _request(self, call: Call[Any]) -> dict[str, Any]:
        headers, body = {"Accept": call.accept}, call.body
        if isinstance(body, Mapping):
            headers["Content-Type"] = "application/json"
            body = json.dumps(body, allow_nan=False, default=_plain).encode()
        timeout = httpx.Timeout(
            self._order_timeout if call.is_order else self._timeout, connect=self._timeout
        )
        return {
            "method": call.method,
            "url": call.path,
            "params": call.query,
            "content": body,
            "headers": headers,
            "timeout": timeout,
        }

    def _pause(self, response: httpx.Response, earlier: list[float]) -> float | None:
        """How long to wait before the next try, if there is to be one."""
        if response.status_code != 503 or len(earlier) == _MOST_RETRIES:
            return None
        seconds = _retry_after(response.headers.get("Retry-After", ""))
        return seconds if seconds is not None and sum(earlier) + seconds <= self._retry_seconds else None

    def _answer(self, call: Call[T], response: httpx.Response) -> T:
        if response.is_success and call.accept != "application/json":
            return cast("T", response.content)
        text = response.text if response.is_success else self._without_key(response.text)
        body = None
        with suppress(ValueError):
            body = json.loads(text)
        if not isinstance(body, dict):
            quoted = self._without_key(text)[:_QUOTED_CHARACTERS]
            raise ServiceError(quoted or response.reason_phrase, response.status_code)
        if not response.is_success:
            raise ServiceError(str(body.get("detail", response.reason_phrase)), response.status_code, body)
        return cast("T", body)


def _plain(value: object) -> object:
    """Databases give decimals, and NumPy has numbers of its own."""
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Decimal | Real):
        return float(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return list(value)
    raise TypeError(f"{type(value).__name__} has no form in JSON")


def _retry_after(header: str) -> float | None:
    if re.fullmatch("[0-9]{1,9}", header):
        return int(header)
    try:
        return max((parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds(), 0)
    except (ValueError, TypeError):
        return None
