"""Regular expressions for codes as people type them."""

import re
from collections.abc import Iterable

from couplings.definition.family import Family, Template
from couplings.definition.measures import INCHES, UNBORED
from couplings.definition.options import NONE, Option

SEPARATOR = r"[\s.,;:/_-]"
GAP = f"{SEPARATOR}*+"
LETTER = r"[^\W\d_]"
WORD_START = r"(?<![^\W_])"
WORD_END = r"(?![^\W_])"

# One character for one, so that a place in the cleaned text is the same place in the original.
_LOOKALIKES = (
    dict.fromkeys(map(ord, "‐‑‒–—―−﹣"), "-")
    | dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u2060\ufeff®™"), " ")
    | dict.fromkeys(map(ord, "ø⌀∅Φϕ"), "Ø")
    | dict.fromkeys(map(ord, "″”“"), '"')
    | {ord("⁄"): "/", ord("’"): "'"}
    | {wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)}
)


def clean(text: str) -> str:
    return text if text.isascii() else text.translate(_LOOKALIKES)


def compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


def any_of(patterns: Iterable[str]) -> str:
    return "|".join(dict.fromkeys(patterns)) or "(?!)"


def phrases(texts: Iterable[str]) -> str:
    """Any of these words or phrases, longest first, with any spacing inside."""
    ordered = sorted(texts, key=lambda text: (-len(text), text))
    return any_of(r"[\s-]*".join(map(re.escape, re.split(r"[\s-]+", text))) for text in ordered)


def head(family: Family) -> str:
    """The family's short name, its full name, or both."""
    name = phrases([family.file.name])
    filler = rf"(?:{GAP}(?:shaft|flywheel|coupling|size|type?|Kupplung|Größe)\b){{0,4}}"
    return rf"(?:REICH{GAP})?(?:(?:{name}){filler}(?:{GAP}\(?{family.id}\)?)?|{family.id})"


def millimetres(not_decimals: str = "") -> str:
    return rf"{INCHES}|[0-9]{{1,4}}+(?:[.,]{not_decimals}[0-9]{{1,6}}+)?+(?![0-9])(?:\s?mm)?"


FIT = r"(?:\s?H7)?"
BORE_WORDS = r"Ø|(?:finish(?:ed)?\s)?bores?d?|(?:Fertig)?bohrung(?:en)?"


def literal(text: str) -> str:
    """Letters stay together, and so does F2: "F 2" may be type F and a quantity."""
    runs = re.findall(r"[A-Za-z]+[0-9]*|[0-9]+", text)
    return "".join(GAP + run + ("(?![0-9])" if run[-1].isdigit() else "") for run in runs)


def _spelling(value: str) -> str:
    if number := re.fullmatch(r"([0-9]+)(?:\.([0-9]+))?([A-Za-z]*)", value):
        whole, decimals, letters = number.groups()
        halves = r"|\s?½|\s1/2" if decimals == "5" else ""
        return (
            whole
            + (f"(?:[.,]{decimals}{halves})" if decimals else "")
            + (rf"\s?{letters}" if letters else "(?![0-9])")
        )
    return literal(value).removeprefix(GAP)


def known_values(option: Option) -> str:
    spellings = [*option.values, *(alias for aliases in option.entry.aliases.values() for alias in aliases)]
    return any_of(_spelling(text) for text in sorted(spellings, key=len, reverse=True) if text != NONE)


def _lookalike_values(option: Option) -> str:
    """Shaped like the option's values, so that size 43 reads as an unknown size."""
    shapes = []
    decimals = (
        "(?:[.,][0-9](?![0-9]))?" if any(re.match(r"[0-9]+\.", value) for value in option.values) else ""
    )
    for value in sorted(option.values, key=len, reverse=True):
        if value[0].isdigit():
            shapes.append(f"[0-9]{{1,4}}+{decimals}" + "[A-Z]" * value[-1].isalpha() + "(?![0-9])")
        elif len(value) <= 3 and value.isalnum():
            shapes.append("".join("[0-9]" if character.isdigit() else "[A-Z]" for character in value))
    return any_of(reversed(shapes))


def slot(option: Option, *, loose: bool) -> str:
    if option.is_measure:
        word = rf"|(?:{UNBORED})(?!{LETTER}{{2}})" if "unbored" in option.values else ""
        tag = rf"(?:{BORE_WORDS}|[Dx×])(?:\s*Ø)?" if option.base == "bore" else r"(?:with\s|mit\s)?LF?"
        return rf"{GAP}(?:{tag}[\s=:]*)?(?P<{option.name}>{millimetres()}{word}){FIT}"
    prefix = f"(?:{option.entry.prefix}{GAP})?" if option.entry.prefix else ""
    values = known_values(option) + (f"|{_lookalike_values(option)}" if loose else "")
    return rf'{GAP}{prefix}(?P<{option.name}>{values})(?:"(?![^\W_]))?'


def steps(template: Template, family: Family, *, loose: bool) -> list[tuple[str, str | Option]]:
    """A pattern for each piece after the family's name. A tag such as D belongs to its measure."""
    found: list[tuple[str, str | Option]] = []
    for at, piece in enumerate(template):
        if isinstance(piece, Option):
            found.append((slot(piece, loose=loose), piece))
            continue
        text = piece.removeprefix(family.id) if at == 0 else piece
        following = template[at + 1] if at + 1 < len(template) else None
        if isinstance(following, Option) and following.is_measure:
            text = re.sub(r"\b[DL]$", "", text)
        if pattern := literal(text):
            found.append((pattern, text.strip(" .-/_")))
    return found


def body(pieces: list[tuple[str, str | Option]]) -> re.Pattern[str]:
    """The slots after the last literal may be left off, from the end. The first slot may not."""
    first_slot = next((at for at, (_, piece) in enumerate(pieces) if isinstance(piece, Option)), 0)
    required = 1 + max([first_slot, *(at for at, (_, piece) in enumerate(pieces) if isinstance(piece, str))])
    optional = [pattern for pattern, _ in pieces[required:]]
    text = "".join(pattern for pattern, _ in pieces[:required])
    return compiled(text + "".join(f"(?:{pattern}" for pattern in optional) + ")?" * len(optional))
