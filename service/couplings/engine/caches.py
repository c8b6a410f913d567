"""Caches that are keyed by a model, and so keep it alive."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar, cast

F = TypeVar("F", bound=Callable[..., object])

_clearers: list[Callable[[], None]] = []


def model_cache(size: int) -> Callable[[F], F]:
    def decorate(function: F) -> F:
        cached = lru_cache(size)(function)
        _clearers.append(cached.cache_clear)
        return cast("F", cached)

    return decorate


def clear_caches() -> None:
    """Lets a model go that has been replaced."""
    for clear in _clearers:
        clear()
