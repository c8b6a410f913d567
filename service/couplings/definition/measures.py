"""Lengths as people write them: 38, "38,5 mm", "Ø42 H7", "1 3/8 in"."""

import re
import unicodedata
from functools import lru_cache

from couplings.wording import tidy

MM_PER_INCH = 25.4
DECIMALS = 6
UNBORED = r"unbored|ungebohrt|U"

_VULGAR = "½¼¾⅛⅜⅝⅞"
_FRACTION = rf"(?:[0-9]{{1,2}}[ .-])?[0-9]{{1,2}}/(?:2|4|8|16|32|64)|[0-9]{{0,2}} ?[{_VULGAR}]"
_INCH_SIGN = r"""\s?(?:"|''|(?:inch(?:es)?|zoll)(?![^\W\d]))"""
_IN = r"\s?in(?![^\W\d])"
# "38 in stock" is 38 mm, so the bare word "in" needs a fraction or a single digit before it.
INCHES = (
    rf"(?:{_FRACTION}|[0-9](?:[.,][0-9]{{1,6}})?)(?:{_INCH_SIGN}|{_IN})"
    rf"|[0-9]{{2}}(?:[.,][0-9]{{1,6}})?{_INCH_SIGN}"
)

_DECIMAL = re.compile(r"[0-9]{1,9}[.,][0-9]+")
_MEASURE = re.compile(
    rf"[Ø⌀∅]?\s*(?:(?P<inches>{INCHES})|(?P<mm>[+-]?[0-9]{{1,9}}(?:[.,][0-9]+)?)(?:\s*mm)?)(?:\s*H7)?",
    re.IGNORECASE,
)
_INCH_PARTS = re.compile(
    rf"(?:(?P<whole>[0-9]+)[ .-])?(?P<over>[0-9]+)/(?P<under>[0-9]+)"
    rf"|(?P<before>[0-9]*) ?(?P<vulgar>[{_VULGAR}])|(?P<decimal>[0-9.,]+)"
)


def canonical(millimetres: float) -> float:
    """Rounding drops the noise of binary fractions: 1.375 × 25.4 is 34.925 again."""
    return (
        int(millimetres)
        if millimetres % 1 == 0 and abs(millimetres) < 1e15
        else tidy(round(millimetres, DECIMALS))
    )


@lru_cache(maxsize=8192)
def read_millimetres(text: str) -> float | None:
    if text.isascii() and text.isdigit() and len(text) < 10:
        return int(text)
    if _DECIMAL.fullmatch(text):
        return canonical(float(text.replace(",", ".")))
    match = _MEASURE.fullmatch(text.strip().replace("″", '"').replace("”", '"'))
    if match is None:
        return None
    if match["mm"]:
        return canonical(float(match["mm"].replace(",", ".")))
    parts = _INCH_PARTS.match(match["inches"].strip())
    assert parts is not None
    if parts["under"]:
        inches = int(parts["whole"] or 0) + int(parts["over"]) / int(parts["under"])
    elif parts["vulgar"]:
        inches = int(parts["before"] or 0) + unicodedata.numeric(parts["vulgar"])
    else:
        inches = float(parts["decimal"].replace(",", "."))
    return canonical(inches * MM_PER_INCH)


def read_inches(text: str) -> float | None:
    """In millimetres. The unit may be left out."""
    number = re.sub(rf"(?:{_INCH_SIGN}|{_IN}|[″”])$", "", text.strip(), flags=re.IGNORECASE)
    return read_millimetres(re.sub(r"^(?=[.,])", "0", number) + '"')
