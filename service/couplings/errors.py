"""The one exception tree."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from couplings.wording import Language, say


class CouplingsError(Exception):
    """Base of every error that this package raises on purpose."""


class InputError(CouplingsError):
    """A request or an order file cannot be used. `field` names the place, where there is one."""

    def __init__(self, phrase: str, field: str | None = None, /, **values: object) -> None:
        super().__init__(phrase, field)
        self.field = field
        self._phrase = phrase
        self._values = values

    def message(self, language: Language = "en") -> str:
        text = say(self._phrase, language, **self._values)
        return f"{self.field}: {text}" if self.field else text

    def __str__(self) -> str:
        return self.message()


class LimitError(InputError):
    """The input is larger than a stated limit."""


class OrderHeldError(InputError):
    """An order that is not orderable is never exported."""


class MissingExtraError(InputError):
    """The request needs a library that this installation lacks."""


@dataclass(frozen=True, order=True)
class Fault:
    """One mistake in a catalogue folder."""

    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


class CatalogueError(CouplingsError):
    """A catalogue folder is broken, stale or too large. The text has one line per fault."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = sorted(set(faults))
        super().__init__("\n".join(map(str, self.faults)))


class ServiceError(CouplingsError):
    """A client's call failed. `status` is None when the service gave no answer."""

    def __init__(
        self, detail: str, status: int | None = None, problem: Mapping[str, Any] | None = None
    ) -> None:
        super().__init__(f"{status}: {detail}" if status else detail)
        self.detail = detail
        self.status = status
        self.problem = dict(problem or {})
