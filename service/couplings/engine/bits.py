"""Sets of variants, or of cells, as Python integers."""

from collections.abc import Iterable, Iterator


def lowest(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def positions(bits: int) -> Iterator[int]:
    digits = bin(bits)[:1:-1]
    position = digits.find("1")
    while position >= 0:
        yield position
        position = digits.find("1", position + 1)


def from_positions(members: Iterable[int], size: int) -> int:
    """Setting bits in a buffer is linear, where OR-ing into a growing integer is not."""
    buffer = bytearray(size // 8 + 1)
    for member in members:
        buffer[member >> 3] |= 1 << (member & 7)
    return int.from_bytes(buffer, "little")
