"""Puts together text that a format has cut into fields, or a page into rows."""

import re
from collections.abc import Collection, Iterable

_NEW_WORD = re.compile(r"[A-ZÄÖÜ][a-zäöüß]{2}")
_SMALL, _CAPITAL = "a-zß-öø-ÿąćęłńśźż", "A-ZÀ-ÖØ-ÞĆŁŚŹŻ"
_SENTENCE_END = re.compile(
    rf"(?:(?<=[{_SMALL}]{{4}}\.)|(?<=[0-9)€%]\.)|(?<=[!?])|(?<= [{_SMALL}]{{3}}\.))"
    r"\s+(?!Kalenderwoche|(?:Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez)\w* 20)"
    rf"(?=[¿¡]?[{_CAPITAL}][{_SMALL}])|\n\n"
)


def join_fields(pieces: Iterable[str], full_lengths: Collection[int]) -> str:
    """A full field was cut wherever it ended, even within a number. A shorter one ended with its word."""
    parts: list[str] = []
    was_full = True
    for piece in filter(None, pieces):
        needs_space = parts and (not was_full or _NEW_WORD.match(piece))
        parts += [" "] * bool(needs_space and parts[-1][-1] != " " and piece[0] != " ") + [piece]
        was_full = len(piece) in full_lengths
    return "".join(parts).strip()


def join_rows(rows: Iterable[str]) -> str:
    """A row that reads like the rest of a sentence follows a space. Any other starts a clause of its own."""
    parts: list[str] = []
    for row in filter(None, rows):
        last = parts[-1] if parts else ""
        if re.search(f"[{_SMALL}]-$", last[-2:]) and row[0].islower():
            parts[-1] = last[:-1]
        elif last and not re.search(r"[A-Z0-9]-$", last[-2:]):
            last_word = last.rpartition(" ")[2]
            goes_on = (
                not row[0].isupper() or (last_word.isalpha() and last_word.islower()) or last[-1] in ",:"
            )
            parts.append(" " if goes_on else "\n")
        parts.append(row)
    return "".join(parts)


def sentences(text: str) -> list[str]:
    """A code has points too, and so has "2 Stk. Reifen". Neither ends a sentence."""
    return [sentence for sentence in map(str.strip, _SENTENCE_END.split(text)) if sentence]
