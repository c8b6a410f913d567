"""Settings, from flags and COUPLINGS_* variables."""

import os
import re
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from couplings import limits
from couplings.errors import CouplingsError
from couplings.shop.article_file import DEFAULT_CURRENCY
from couplings.wording import did_you_mean

PREFIX = "COUPLINGS_"
_SHORTEST_KEY = 16


class SettingsError(CouplingsError):
    """The text names each bad setting, and never its value."""


def _split(value: Any) -> Any:
    return [part.strip() for part in value.split(",")] if isinstance(value, str) else value


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, frozen=True)

    host: str = Field("127.0.0.1", min_length=1)
    port: int = Field(8000, ge=1, le=65535)
    workers: int = Field(1, ge=1, le=64)
    catalogue: Path | None = None
    articles: Path | None = None
    currency: str = Field(DEFAULT_CURRENCY, pattern="^[A-Z]{3}$")
    seller: str | None = None
    embed_origins: Annotated[list[str], NoDecode, BeforeValidator(_split)] = []
    api_keys: Annotated[list[SecretStr], NoDecode, BeforeValidator(_split)] = []
    cors_origins: Annotated[list[str], NoDecode, BeforeValidator(_split)] = []
    access_log: bool = True
    max_orders: int = Field(2, ge=1, le=64)
    read_seconds: float = Field(20, gt=0, le=3600)
    queue_seconds: float = Field(25, gt=0, le=3600)
    order_seconds: float = Field(limits.ORDER_SECONDS, gt=0, le=3600)
    order_memory_mb: int = Field(limits.ORDER_MEMORY_MB, ge=256)
    shutdown_seconds: int = Field(360, ge=1, le=3600)

    @field_validator("api_keys")
    @classmethod
    def _keys_are_usable(cls, keys: list[SecretStr]) -> list[SecretStr]:
        # An empty variable is refused too: a secret that failed to load must not open the service.
        if not all(re.fullmatch(rf"[!-~]{{{_SHORTEST_KEY},}}", key.get_secret_value()) for key in keys):
            raise ValueError(f"each key needs at least {_SHORTEST_KEY} ASCII characters, without spaces")
        return keys

    @field_validator("cors_origins", "embed_origins")
    @classmethod
    def _origins_are_exact(cls, origins: list[str]) -> list[str]:
        origins = [origin for origin in origins if origin]
        if not all(re.fullmatch(r"https?://[A-Za-z0-9.:\[\]-]+", origin) for origin in origins):
            raise ValueError(
                "each origin is a scheme and a host, such as https://shop.example, without path or *"
            )
        return origins


def load_settings(**flags: object) -> Settings:
    """Flags that are None leave the variable or the default."""
    known = [PREFIX + name.upper() for name in Settings.model_fields]
    given: dict[str, Any] = {name: value for name, value in flags.items() if value is not None}
    for name in os.environ:
        # Kubernetes sets COUPLINGS_SERVICE_HOST and the like, so only near misses are refused.
        if name.startswith(PREFIX) and name not in known and get_close_matches(name, known, cutoff=0.9):
            raise SettingsError(f"{name} is no setting.{did_you_mean(name, known)}")
    try:
        return Settings(**given)
    except ValidationError as failure:
        problems = (
            f"{PREFIX}{str(e['loc'][0]).upper()}: {e['msg'].removeprefix('Value error, ')}."
            for e in failure.errors()
        )
        raise SettingsError("\n".join(problems)) from None
