"""The two kinds of bit set. In each, `possible` is what is not invalid, and `valid` is a part of that."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Verdict = Literal["valid", "on_request", "invalid"]


def verdict_of(possible: int, valid: int) -> Verdict:
    return "valid" if valid else "on_request" if possible else "invalid"


# Nothing changes one, but a frozen class or a tuple takes twice as long to make, and a request makes dozens.
@dataclass(slots=True, unsafe_hash=True)
class Variants:
    """Bit n stands for a model's variant n."""

    possible: int
    valid: int

    def __and__(self, other: "Variants") -> "Variants":
        return Variants(self.possible & other.possible, self.valid & other.valid)

    def among(self, mask: int) -> "Variants":
        return Variants(self.possible & mask, self.valid & mask)

    def untied(self) -> "Variants":
        return Variants(int(self.possible), int(self.valid))

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.possible, self.valid)

    @property
    def best(self) -> int:
        """Those that have the verdict."""
        return self.valid or self.possible


class Cells(NamedTuple):
    """Bit n stands for cell n of a measure, or of a group of extras."""

    possible: int
    valid: int

    def verdict_at(self, cell: int) -> Verdict:
        return verdict_of(self.possible >> cell & 1, self.valid >> cell & 1)

    @property
    def best(self) -> int:
        return self.valid or self.possible


class Counts(NamedTuple):
    possible: int
    valid: int


class Profile(NamedTuple):
    """The variants in which a measure or a group may take the same cells."""

    variants: int
    cells: Cells


NO_VARIANT = Variants(0, 0)
