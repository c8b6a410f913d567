"""Reads Accept, Accept-Language and Accept-Encoding."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from starlette.types import Scope

from couplings.wording import LANGUAGES, Language

_LONGEST_HEADER = 500


def header(scope: Scope, name: bytes) -> bytes:
    for key, value in scope["headers"]:
        if key == name:
            found: bytes = value
            return found
    return b""


def _by_preference(value: bytes) -> Iterator[str]:
    weighted = []
    for item in value.decode("latin-1").lower().split(","):
        name, _, weight = item.replace(" ", "").partition(";q=")
        try:
            weighted.append((float(weight or 1), name.partition(";")[0]))
        except ValueError:
            continue
    return (name for weight, name in sorted(weighted, key=lambda pair: -pair[0]) if weight > 0)


@lru_cache(maxsize=256)
def _language(value: bytes) -> Language:
    wanted = (name.partition("-")[0] for name in _by_preference(value))
    return next((language for name in wanted for language in LANGUAGES if language == name), "en")


def language_of(scope: Scope) -> Language:
    return _language(header(scope, b"accept-language")[:_LONGEST_HEADER])


def media_type_of(scope: Scope, offered: Sequence[str]) -> str:
    """The first that is offered is the default."""
    wanted = _by_preference(header(scope, b"accept")[:_LONGEST_HEADER])
    return next((name for name in wanted if name in offered), offered[0])


@lru_cache(maxsize=256)
def _takes_gzip(value: bytes) -> bool:
    return next((name for name in _by_preference(value) if name in ("gzip", "identity")), None) == "gzip"


def takes_gzip(accept_encoding: bytes) -> bool:
    return _takes_gzip(accept_encoding[:_LONGEST_HEADER])
