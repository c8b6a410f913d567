"""Finds the labels in a text, and the values that follow them in the same text."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from couplings.orders.documents import words
from couplings.orders.documents.commercial.dates import dates_in

PERCENT = re.compile(r"(?<![0-9.,])[0-9]{1,3}(?:[.,][0-9]{1,3})?-? ?%")


class Label(NamedTuple):
    kind: str
    before: str
    after: str
    """The rest of the text, without the label's colon or a remark in brackets."""
    has_colon: bool

    @property
    def is_alone(self) -> bool:
        """Whether its text has only the label, perhaps after a word such as "Requested"."""
        return not self.after and len(self.before.split()) < 2


@cache
def _ending() -> re.Pattern[str]:
    return re.compile(
        rf"(?: {words.any_of('label endings')})?(?:\.? ?\([^()]{{0,60}}\))?[\s.:=–-]*", re.IGNORECASE
    )


@lru_cache(maxsize=2048)
def labels_in(text: str) -> list[Label]:
    """Where two overlap, the longer counts: "delivery address" is no label for a date."""
    matches = [
        (match, kind)
        for kind in words.table("labels")
        for match in words.pattern("labels", kind).finditer(text)
    ]
    found = []
    for match, kind in sorted(matches, key=lambda pair: pair[0].start()):
        if not any(
            len(m[0]) > len(match[0]) and m.start() < match.end() and match.start() < m.end()
            for m, _ in matches
        ):
            ending = _ending().match(text, match.end())
            skipped = ending[0] if ending else ""
            found.append(
                Label(kind, text[: match.start()], text[match.end() + len(skipped) :], ":" in skipped)
            )
    return found


@cache
def _before_date() -> re.Pattern[str]:
    return re.compile(rf"(?:[\s.,:/]|{words.any_of('before dates')})*+", re.IGNORECASE)


def opening_date(text: str) -> str:
    """The date or week with which the text starts, after words such as "by" or "spätestens am"."""
    filler = _before_date().match(text)
    rest = text[filler.end() :] if filler else text
    if found := next((typed.text for typed in dates_in(rest) if typed.start == 0), ""):
        return found
    return vague[0] if (vague := _vague_date().match(rest)) else ""


@cache
def _vague_date() -> re.Pattern[str]:
    week, at_once = words.any_of("weeks"), words.any_of("at once")
    number = r"[0-9]{1,2}(?:[/. ](?:20)?[0-9]{2})?(?![0-9])"
    return re.compile(rf"{week}\.? ?{number}|[0-9]{{1,2}}\. ?{week}|{at_once}", re.IGNORECASE)


def has_only_filler(text: str) -> bool:
    return bool(_before_date().fullmatch(text))


@cache
def _currency_signs() -> dict[str, str]:
    signs = words.table("currency signs").items()
    return {sign: code for code, text in signs for sign in words.entries(text)}


@cache
def _currency() -> re.Pattern[str]:
    names = sorted({*_currency_signs(), *words.listed("currencies")}, key=len, reverse=True)
    return re.compile(rf"[€£]|(?<![^\W\d_])(?:{'|'.join(map(re.escape, names))})(?![^\W\d_])|\$")


def currencies_in(text: str) -> list[str]:
    """ISO codes, and "$" for a dollar that the text does not name."""
    return [_currency_signs().get(found, found) for found in _currency().findall(text)]


def money_pattern() -> str:
    """A figure with a currency before or after it."""
    figure, currency = r"[0-9](?:[0-9.,'’]{0,14}[0-9])?(?:,-{1,2})?", f"(?-i:{_currency().pattern})"
    return rf"(?:{currency} ?{figure}|(?<![\w.,]){figure} ?{currency})"


@cache
def article_label() -> re.Pattern[str]:
    """Such as "Our part no." or "Lief.-Art.-Nr.". The group that matches names the owner."""

    def unbounded(name: str, kind: str | None = None) -> str:
        return words.any_of(name, kind).removeprefix(r"(?<![^\W\d])").removesuffix(r"(?![^\W\d])")

    owners = "|".join(f"(?P<{owner}>{unbounded('article owners', owner)})" for owner in ("buyer", "supplier"))
    joint, number = r"[\s._-]{0,3}", unbounded("article number words")
    return re.compile(
        rf"(?<![^\W\d])(?:{owners}){joint}{unbounded('article words')}(?:{joint}{number})?(?![^\W\d])\.?",
        re.IGNORECASE,
    )


@lru_cache(maxsize=1024)
def article_owner(header: str) -> str:
    """ "buyer" or "supplier", if a column's name says whose article numbers it has."""
    name = header.strip(" #:")
    # "Artikelnr. Lieferant" names the owner last.
    turned = " ".join(reversed(re.sub(r"[()]|\b(?:beim|des|of)\b ", "", name).strip().rsplit(" ", 1)))
    # A column may be named just "Our no.".
    short = re.sub(
        rf"^(\w+) (?={words.any_of('article number words')}\.?$)", r"\1 article ", name, flags=re.IGNORECASE
    )
    match = article_label().fullmatch(short) or article_label().fullmatch(turned)
    return "" if not match else "buyer" if match["buyer"] else "supplier"
