"""An order as every reader gives it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice

from couplings import limits
from couplings.errors import InputError, LimitError
from couplings.requests import ValidateRequest

HoldsCode = Callable[[str], bool]
"""Whether a text has the code of a coupling or part in it."""


@dataclass(slots=True)
class OrderLine:
    position: str
    texts: tuple[str, ...]
    """The item id and the descriptions."""
    quantity: float | str | None
    """A number where the format defines its notation; else the text as it was typed."""
    unit: str = ""
    other_texts: tuple[str, ...] = ()
    """The rest of the line. It needs no account, but it may hold a code or contradict one."""
    ids: tuple[str, ...] = ()
    """Those of `texts` that may be article numbers."""
    attributes: tuple[str, ...] = ()
    """Named properties, each as "name: value"."""
    continues: bool = False
    """The row has only text, which may go on with that of the row above."""
    request: ValidateRequest | None = None
    flaw: InputError | None = None
    quantity_assumed: bool = False
    """The list has no place for a quantity, so only the text can give one."""


@dataclass(frozen=True)
class OrderFile:
    format: str
    lines: list[OrderLine]


def order_file(name: str, lines: Iterable[OrderLine]) -> OrderFile:
    taken = list(islice(lines, limits.ORDER_LINES + 1))
    if len(taken) > limits.ORDER_LINES:
        raise LimitError("limit-lines", limit=limits.ORDER_LINES)
    if not taken:
        raise InputError("order-no-lines", format=name)
    return OrderFile(name, taken)


def filled(texts: Iterable[str | None]) -> tuple[str, ...]:
    """Trimmed, without blanks and repeats."""
    return tuple({trimmed: None for text in texts if text and (trimmed := text.strip())})
