"""A rules-driven configurator for shaft couplings. Only the names in `__all__` are public."""

from importlib import import_module
from typing import TYPE_CHECKING

from couplings.errors import CatalogueError, CouplingsError, InputError, ServiceError

if TYPE_CHECKING:
    from couplings.client import AsyncClient, Client
    from couplings.configurator import Configurator

__all__ = [
    "AsyncClient",
    "CatalogueError",
    "Client",
    "Configurator",
    "CouplingsError",
    "InputError",
    "ServiceError",
]

# Loaded on first use: the server has no need of httpx.
_MODULES = {"AsyncClient": "client", "Client": "client", "Configurator": "configurator"}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'couplings' has no attribute {name!r}")
    return getattr(import_module(f"couplings.{_MODULES[name]}"), name)
