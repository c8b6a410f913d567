"""Reads a company's name, its postal address, its country and its VAT id from lines of text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from couplings import limits
from couplings.orders.documents import words
from couplings.orders.documents.claims import Party

EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,64}(?:\.[\w-]{2,30}){1,4}")
WEB = re.compile(r"www\.([\w-]{1,64}(?:\.[\w-]{2,30}){1,4})")
_CITY = r"(?P<city>[^\W\d_a-z][^\d:@]{1,40}?)"
# The first of these that an address has counts: "2250 Foundry Road" looks like the last.
_POSTCODES = [
    (re.compile(pattern), country)
    for pattern, country in (
        (rf"(?:{_CITY} )?(?P<code>[A-Z]{{1,2}}[0-9][A-Z0-9]? [0-9][A-Z]{{2}})", "GB"),
        (rf"(?:{_CITY} )??(?:[A-Z]{{2}} )?(?P<code>[A-Z][0-9][A-Z] ?[0-9][A-Z][0-9])", "CA"),
        (rf"(?:{_CITY} )?(?P<code>[A-Y][0-9][0-9W] [A-Y][0-9A-Y]{{3}})", "IE"),
        (rf"(?P<code>[A-Y][0-9][0-9W] [A-Y][0-9A-Y]{{3}}) {_CITY}", "IE"),
        (rf"(?P<code>[A-Z]{{1,2}}[0-9][A-Z0-9]? [0-9][A-Z]{{2}}) {_CITY}", "GB"),
        (rf"(?:{_CITY} )?(?:NSW|VIC|QLD|TAS|ACT|WA|SA|NT) (?P<code>[0-9]{{4}})", "AU"),
        (rf"(?:{_CITY} )?(?!HR)[A-Z]{{2}} (?P<code>[0-9]{{5}}(?:-[0-9]{{4}})?)", "US"),
        (rf"(?:NL[- ])?(?P<code>[0-9]{{4}} ?[A-Z]{{2}}) {_CITY}", "NL"),
        (
            r"(?:(?P<prefix>[A-Z]{1,2}) ?[- ] ?)?"
            rf"(?P<code>[0-9]{{4,5}}|[0-9]{{3}} [0-9]{{2}}|(?:[0-9]{{2}}){{1,2}}-[0-9]{{3}}) {_CITY}",
            "",
        ),
    )
]
_VAT_ID = re.compile(
    r"(?<![\w-])(?:CHE-?[0-9.]{9,11}(?: (?:MWST|TVA|IVA))?"
    r"|[A-Z]{2} ?(?=[A-Z]{0,2}[0-9])[0-9A-Z](?:[0-9A-Z]| (?=[0-9])){6,14})(?!\w)"
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_COUNTY = re.compile(r"(?:Co\.?|County) [A-Z]")
_MOST_PIECES, _LONGEST_NAME, _LONGEST_LINE = 9, 8, 400
"""Of an address; in words; in characters."""


@cache
def _company_form() -> re.Pattern[str]:
    return re.compile(rf"(?<![\w-]){words.any_of('company forms')}\.?(?: \(haftungsbeschränkt\))?$")


@cache
def _separator() -> re.Pattern[str]:
    """A comma stays before "Inc.", and a postcode parts from the house number before it."""
    form = rf"{words.any_of('company forms')}\.?(?:$|,| [^\w&])"
    before_postcode = r"(?<=[0-9]) (?=(?:[A-Z]{1,2}-)?[0-9]{4,5} [A-Z][a-z])"
    return re.compile(rf",(?! {form})|[·•∙|;\n]|\s[-–—/*]\s|{before_postcode}")


def pieces_of(lines: Iterable[str]) -> list[str]:
    return [
        piece for line in lines for piece in map(str.strip, _separator().split(line[:_LONGEST_LINE])) if piece
    ]


def company_name(piece: str) -> str:
    """The piece without words such as "Messrs", if it is a name that ends with a legal form."""
    opening = words.pattern("before names").match(piece)
    name = piece[opening.end() :].lstrip(".: ") if opening and piece[opening.end() :][:1] in ".: " else piece
    if not (form := _company_form().search(name)):
        return ""
    own = name[: form.start()].split()
    is_sentence = len(own) > _LONGEST_NAME or sum(word.islower() and len(word) > 3 for word in own) > 1
    return "" if is_sentence or ":" in name or words.pattern("greetings").match(name) else name


@lru_cache(maxsize=1024)
def name_key(name: str) -> str:
    """Alike for "ACME Ltd." and "Acme Limited", and for "Müller" and "Mueller"."""
    spelt_out = name[: limits.VALUE_LENGTH].casefold().translate(_UMLAUTS)
    return words.key_of(re.sub(rf"(?i)(?:\W+{words.any_of('company forms')})+\W*$", "", spelt_out))


class _Town(NamedTuple):
    at: int
    postcode: str
    city: str
    country: str


def _towns(pieces: Sequence[str]) -> Iterator[_Town]:
    for pattern, country in _POSTCODES:
        for at, piece in enumerate(pieces):
            match = pattern.fullmatch(piece.rstrip("."))
            if match and (country or not words.pattern("street words").search(piece.rpartition(" ")[2])):
                prefix = match.groupdict().get("prefix") or ""
                prefix = words.table("postcode prefixes").get(prefix, prefix)
                yield _Town(at, match["code"], match["city"] or "", country or country_code(prefix))


def address_in(pieces: Sequence[str]) -> tuple[Party, int]:
    """Return the party, and how many pieces its address has. An address needs a postcode, or a country."""
    pieces = pieces[:_MOST_PIECES]
    first = min((town.at for town in _towns(pieces)), default=None)
    if first is None:
        return _without_postcode(pieces)
    # A further address may follow, and a house number may have passed for a postcode.
    town = next(_towns(pieces[: first + 3]))
    before = [piece for piece in pieces[: town.at] if not _COUNTY.match(piece)]
    city = "" if _COUNTY.match(town.city) else town.city
    streets = [at for at, piece in enumerate(before) if _is_english_street(piece)]
    if not city and before:
        # A county may stand between the city and the postcode.
        at = min(streets[-1] + 1, len(before) - 1) if streets else len(before) - 1
        before, city = before[:at], before[at]
    start = streets[0] if streets and town.country not in ("", "NL") else len(before) - 1
    start = (
        len(before) if before and company_name(before[start:][0] if before[start:] else "") else max(start, 0)
    )
    named = next((country_code(piece.rstrip(".")) for piece in pieces[town.at + 1 : town.at + 2]), "")
    party = Party(", ".join(before[:start]), ", ".join(before[start:]), town.postcode, city)
    return replace(party, country=named or town.country), town.at + 1 + bool(named)


def _without_postcode(pieces: Sequence[str]) -> tuple[Party, int]:
    streets = [at for at, piece in enumerate(pieces) if _is_english_street(piece)]
    ends = (at for at, piece in enumerate(pieces) if streets and at > streets[0] + 1 and len(piece) > 2)
    if not (end := next((at for at in ends if country_code(pieces[at])), 0)):
        return Party(), 0
    name, street, *city = ", ".join(pieces[: streets[0]]), *pieces[streets[0] : end]
    return Party(name, street, "", ", ".join(city), country_code(pieces[end])), end + 1


def _is_english_street(piece: str) -> bool:
    has_word = words.pattern("street words").search(piece) and not company_name(piece)
    return bool(has_word or re.match(r"(?:Unit )?[0-9]", piece))


def country_code(text: str) -> str:
    """The ISO code for a code or a name. Empty if it is neither."""
    if not text:
        return ""
    return text if text in _countries().values() else _countries().get(words.key_of(text), "")


@cache
def _countries() -> dict[str, str]:
    from babel import Locale  # noqa: PLC0415

    names = (Locale.parse(locale).territories.items() for locale in words.listed("locales"))
    known = {words.key_of(name): code for each in names for code, name in each if code.isalpha()}
    return known | words.kinds("more countries")


def vat_ids_in(text: str) -> Iterator[str]:
    """Its form must be right. Without a label before it, its check digits must be right too."""
    for match in _VAT_ID.finditer(text):
        before = text[max(match.start() - 30, 0) : match.start()]
        is_labelled = bool(words.pattern("labels", "vat_id").search(before))
        if not words.pattern("theirs").search(before) and (
            found := vat_id(match[0], is_labelled=is_labelled)
        ):
            yield found


def vat_id(text: str, *, is_labelled: bool = True) -> str:
    from stdnum import exceptions, vatin  # noqa: PLC0415

    try:
        return str(vatin.validate(text))
    except exceptions.InvalidChecksum:
        return words.key_of(text).upper() if is_labelled else ""
    except exceptions.ValidationError:
        return ""
