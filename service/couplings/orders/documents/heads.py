"""What a document's own words say of its number and its purpose."""

import re
from collections.abc import Iterable
from functools import cache

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.model import Notice, SourceTable

# A space may stand after a few capitals, or between two groups of digits that end the text.
_NUMBER = (
    r"(?:(?-i:[A-Z]{1,3} (?=[0-9]{4}))|[0-9]{2,4} (?=[0-9]{3,8} ?$))?"
    r"(?=[A-Za-z/_.-]{0,12}[0-9])[A-Za-z0-9][\w/.-]{0,30}(?<=[A-Za-z0-9])(?!\w)"
)
_DATE = re.compile(r"[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2,4}|[0-9]{4}-[0-9]{2}-[0-9]{2}")
_COUNT_OF_GOODS = re.compile(r"[0-9]{1,2} (?!vom|of|dated|from)[^\W\d]")
"""As in "we order 12 couplings"."""
_LONGEST_TITLE = 6


@cache
def _labelled_number() -> re.Pattern[str]:
    label, sign = words.any_of("order numbers"), words.any_of("number signs")
    return re.compile(
        rf"(?<!your )(?<!ihr )(?<!ihre )(?<!sales )(?<!work ){label}"
        rf"(?![/-][0-9A-Z]{{2}}[/0-9-])(?=\W)[ .-]{{0,3}}"
        rf"({sign}|#)?(?:/\w{{1,12}})?(?: is| ist| lautet|(?(1)\.? -(?= )))?[\s.:#]{{0,8}}"
        rf"(?![0-9]{{1,2}}[.]? {words.any_of('months')})({_NUMBER})"
        # In "we order 12 x …" the figure is a quantity.
        rf"(?! ?(?:×|{words.any_of('counted in')}))",
        re.IGNORECASE,
    )


def order_number(texts: Iterable[str]) -> str:
    matches = (
        match for text in texts for match in _labelled_number().finditer(text[: limits.LINE_TEXT_LENGTH])
    )
    found = (
        match[2] for match in matches if match[1] or not _COUNT_OF_GOODS.match(match.string, match.start(2))
    )
    return next((number for number in found if not _DATE.fullmatch(number)), "")


def table_under(titles: Iterable[str]) -> SourceTable:
    return SourceTable(is_annex=any(map(words.pattern("annex titles").search, titles)))


def titled_purpose(cells: Iterable[tuple[str, float]]) -> tuple[Notice, ...]:
    """Each cell comes with its type size. The largest title counts, and a stamp counts anywhere."""
    titles = []
    notices: list[Notice] = []
    for text, size in cells:
        name, has_more = _without_number(text)
        if purpose := words.kinds("titles").get(words.key_of(name)):
            titles.append(((round(size), not has_more, purpose == words.FIRM and has_more), purpose, text))
        elif stamp := _stamp(name, has_more=has_more):
            notices += words.not_an_order(stamp, text)
    if titles:
        _, purpose, text = max(titles, key=lambda title: title[0])
        notices += words.not_an_order(purpose, text)
    return tuple(dict.fromkeys(notices))


def _without_number(text: str) -> tuple[str, bool]:
    """ "Order no. 17 of 3 May" is the title "Order", with more."""
    text = re.sub(r"(?<=\b\w) (?=\w\b)", "", text[: limits.VALUE_LENGTH])
    name = re.split(rf"[:#]|(?<!\S)\S*[0-9]|(?i:{words.any_of('number signs')})", text)[0]
    return name, name != text


def _stamp(name: str, *, has_more: bool) -> str | None:
    """A stamp stands alone or beside a title, as in "Copy" and "Cancellation of purchase order"."""
    stamp = words.kinds("stamps").get(words.key_of(name))
    if stamp or len(name.split()) > _LONGEST_TITLE:
        return None if has_more and stamp in ("duplicate", "change") and len(name) < 10 else stamp
    for kind in dict.fromkeys(words.kinds("stamps").values()):
        rest, found = words.pattern("stamps", kind).subn("", name)
        rest = words.pattern("title links").sub("", rest)
        if found and words.key_of(rest) in words.kinds("titles"):
            return kind
    return None
