"""Reads what follows a designation: bores, bushes, lengths and words."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from couplings.codes import notation, patterns
from couplings.codes.patterns import BORE_WORDS, FIT, LETTER, any_of, phrases
from couplings.definition.family import Family
from couplings.definition.measures import UNBORED as UNBORED_WORDS
from couplings.definition.options import NONE, UNBORED, Choices, Option, Value

_FILLER = r"(?:(?:with|mit|and|und|taper|bush(?:es)?|(?:Spann)?buchsen?|[x+&(])[\s:]*+){0,3}"
_BORE_AHEAD = "(?=[0-9]{2}|[1-9] [A-Z])"


@dataclass(frozen=True)
class Problem:
    """Why a code cannot be read. `position` counts characters from 0."""

    phrase: str
    position: int
    expected: tuple[str | Option, ...] = ()


class SuffixReader:
    def __init__(self, family: Family, extras: Collection[str]) -> None:
        codes, self._options = family.file.codes, family.options
        self._sided = {
            (option.base, (option.side or "").upper()): option
            for option in family.options.values()
            if notation.is_bore(option) or notation.is_bush(option)
        }
        bush_options = [option for option in family.options.values() if notation.is_bush(option)]
        bushes = any_of(map(patterns.known_values, bush_options))
        # In 3020.65.2517.48 the 2517 is the next bush, not the decimals of 65.
        number = patterns.millimetres(rf"(?!(?:{bushes})[\s.,/-]+[0-9])")
        sides = any_of(side for _, side in self._sided if side)
        end = rf"(?!{LETTER}{{3}}|{LETTER}(?![^\W_]))"
        self._tags = {tag: name for name, tag in codes.tags.items()}
        tagged_values = any_of(patterns.known_values(self._options[name]) for name in codes.tags)
        self._words = [
            (name, value, words) for name, values in codes.words.items() for value, words in values.items()
        ]
        tokens = [
            rf"{notation.BORE}(?P<bore_side>{sides})[\s=]*+Ø?(?P<sided_bore>{number}){FIT}",
            rf"{notation.NO_BORE}(?P<unbored_side>{sides})(?!{LETTER})",
            rf"{notation.BUSH}(?P<bush_side>{sides})[\s=]*+(?P<sided_bush>{bushes}|[0-9]{{4}}(?![0-9]))",
            rf"{notation.NO_BUSH}(?P<plain_side>{sides})(?!{LETTER})",
            rf"(?P<tag>{any_of(self._tags)})[\s=]*+(?P<tagged>{number}|{tagged_values})",
            rf"(?:(?:{BORE_WORDS})[\s:=]*+Ø?|{notation.BORE}=?)\s*+(?P<bore>{number}){FIT}",
            rf"(?P<bush>{bushes})[\s.,/x-]++Ø?(?P<bush_bore>{number}){FIT}",
            rf"(?P<unbored>{UNBORED_WORDS})(?![^\W_]|\.\s?[a-z]\.)",
            *(f"(?P<word{at}>{phrases(words)}){end}" for at, (_, _, words) in enumerate(self._words)),
        ]
        self._token = patterns.compiled(rf"{patterns.GAP}{_FILLER}(?P<token>{any_of(tokens)})\)?")
        in_suffix = family.defaults.keys() - {name for form in family.forms for name in form.choices}

        def as_written(name: str, word: str) -> str:
            if name in extras:
                # "…, sea freight" is no part of the code.
                return rf"(?<![,;])(?<![,;] )(?-i:{phrases([word])})"
            return phrases([word] if name in in_suffix else [])

        defaults = (
            rf"(?P<word{at}>{as_written(name, words[0])})(?![^\W_])"
            for at, (name, _, words) in enumerate(self._words)
        )
        # The groups are those of `_token`, so that `_tagged` reads either.
        written = [*tokens[:5], *defaults]
        self._written = patterns.compiled(rf"{patterns.GAP}(?P<token>{any_of(written)})")
        self._only_bore = patterns.compiled(
            rf"\s*+(?P<token>{notation.BORE}{_BORE_AHEAD}({number}){FIT}|(?-i:{notation.NO_BORE})(?!\S))"
        )

    def read_as_written(
        self, text: str, position: int, choices: Choices, bores: Sequence[Option]
    ) -> tuple[int, Problem | None]:
        """Like `read`, for what order codes hold and no more. In a text, the rest has words around it."""
        while position < len(text):
            if len(bores) == 1 and (match := self._only_bore.match(text, position)):
                option: Option | None = bores[0]
                value: Value = match[2] or UNBORED
            elif match := self._written.match(text, position):
                option, value = self._tagged(match)
            else:
                break
            if not _set(choices, option, value):
                return match.end(), Problem("code-contradicts", match.start("token"))
            position = match.end()
        return position, None

    def read(
        self, text: str, position: int, choices: Choices, bores: Sequence[Option]
    ) -> tuple[int, Problem | None]:
        """Add to `choices`, and return where the suffix ends. `bores` are those of the code's form."""
        seats: list[tuple[int, str | None, Value]] = []
        while position < len(text) and (match := self._token.match(text, position)):
            start, position = match.start("token"), match.end()
            if match["unbored"]:
                seats.append((start, None, UNBORED))
            elif untagged := match["bore"] or match["bush_bore"]:
                seats.append((start, match["bush"], untagged))
            elif not _set(choices, *self._tagged(match)):
                return position, Problem("code-contradicts", start)
        return position, self._seat(seats, choices, bores) if seats else None

    def _tagged(self, found: re.Match[str]) -> tuple[Option | None, Value]:
        if side := found["bore_side"] or found["unbored_side"]:
            return self._sided.get(("bore", side.upper())), found["sided_bore"] or UNBORED
        if side := found["bush_side"] or found["plain_side"]:
            return self._sided.get(("bush", side.upper())), found["sided_bush"] or NONE
        if tag := found["tag"]:
            return self._options[self._tags[tag.upper()]], found["tagged"]
        name, value, _ = next(word for at, word in enumerate(self._words) if found[f"word{at}"])
        return self._options[name], value

    def _seat(
        self, seats: Sequence[tuple[int, str | None, Value]], choices: Choices, bores: Sequence[Option]
    ) -> Problem | None:
        """Untagged bores go to the open sides in order, and only if there is one for each."""
        open_bores = [bore for bore in bores if bore.name not in choices] or bores
        if len(seats) != len(open_bores):
            return Problem("code-bores-ambiguous", seats[0][0], tuple(open_bores))
        for (start, bush, bore), option in zip(seats, open_bores, strict=True):
            bush_option = self._sided.get(("bush", (option.side or "").upper()))
            if not _set(choices, option, bore) or (bush and not _set(choices, bush_option, bush)):
                return Problem("code-contradicts", start)
        return None


def _set(choices: Choices, option: Option | None, text: Value) -> bool:
    """False if the code has no such option, or gave it another value before."""
    if option is None:
        return False
    value = option.read(text)
    value = text if value is None else value
    return choices.setdefault(option.name, value) == value
