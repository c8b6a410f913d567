"""Reads one family's designations and order codes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from couplings.codes import notation, patterns
from couplings.codes.suffix import Problem, SuffixReader
from couplings.definition.family import Family, Template
from couplings.definition.file_format import RequestWordsEntry
from couplings.definition.options import UNBORED, Choices, Option
from couplings.engine.model import Model

_TRAILING = re.compile(rf"{patterns.GAP}\Z")
_GAP = re.compile(patterns.GAP)


@dataclass(slots=True)
class Reading:
    """What a code says. With a `problem`, the choices are only what was read before it."""

    choices: Choices
    end: int
    complete: bool = False
    """Every slot of the designation is filled."""
    problem: Problem | None = None
    on_request: RequestWordsEntry | None = None


class TemplateReader:
    """Matches one template, from just after the family's name."""

    def __init__(self, family: Family, template: Template) -> None:
        self._family, self._template = family, template
        self.slots = [piece for piece in template if isinstance(piece, Option)]

    # Patterns compile on first use: most processes never see a mistyped code.
    @cached_property
    def _strict(self) -> re.Pattern[str]:
        return patterns.body(patterns.steps(self._template, self._family, loose=False))

    @cached_property
    def _loose(self) -> re.Pattern[str]:
        return patterns.body(patterns.steps(self._template, self._family, loose=True))

    @cached_property
    def _steps(self) -> list[tuple[re.Pattern[str], str | Option]]:
        steps = patterns.steps(self._template, self._family, loose=True)
        return [(patterns.compiled(pattern), piece) for pattern, piece in steps]

    def match(self, text: str, position: int, *, loose: bool, whole: bool = False) -> Reading | None:
        """`loose` also takes values that only look like the option's. `whole` needs every slot."""
        match = (self._loose if loose else self._strict).match(text, position)
        if match is None or (whole and self.slots and match[len(self.slots)] is None):
            return None
        choices: Choices = {}
        for option, typed in zip(self.slots, match.groups(), strict=True):
            if typed is None:
                break
            value = option.spellings.get(typed) or option.read(typed)
            if value is None:
                value = UNBORED if option.is_measure else option.read(re.sub(r"[\W_]", "", typed)) or typed
            choices[option.name] = value
        return Reading(choices, match.end(), len(choices) == len(self.slots))

    def stumble(self, text: str, position: int) -> tuple[int, str | Option | None, Choices]:
        """How far the text follows the template, what should come there, and what came before."""
        choices: Choices = {}
        for pattern, piece in self._steps:
            if not (match := pattern.match(text, position)):
                return position, piece, choices
            if isinstance(piece, Option):
                choices[piece.name] = piece.read(match[1]) or match[1]
            position = match.end()
        return position, None, choices


class CodeReader:
    def __init__(self, model: Model) -> None:
        family = model.family
        self.head = patterns.compiled(patterns.head(family))
        self._forms = [
            (form, TemplateReader(family, form.template), notation.bores_of(model, form))
            for form in family.forms
        ]
        self._suffix = SuffixReader(family, model.extras)
        self._on_request = family.file.codes.on_request
        words = (f"({patterns.phrases(entry.words)})" for entry in self._on_request)
        self._request_words = patterns.compiled(
            rf"(?<!{patterns.LETTER})(?:{patterns.any_of(words)})(?!{patterns.LETTER})"
        )

    def read(self, text: str, position: int) -> Reading:
        """The text from `position`, just after the family's name, must be one code and no more."""
        reading = self.scan(text, position)
        if reading.problem is None and _TRAILING.match(text, reading.end):
            return reading
        if entry := self.named_on_request(text):
            return Reading({}, len(text), on_request=entry)
        if reading.problem is None:
            reading.problem = self.problem_at(text, position, reading.end)
        return reading

    def named_on_request(self, text: str) -> RequestWordsEntry | None:
        match = self._request_words.search(text)
        return self._on_request[match.lastindex - 1] if match and match.lastindex else None

    def scan(self, text: str, position: int) -> Reading:
        """The longest code from `position`. Other words may follow it."""
        best, best_rank = None, (False, 0, False)
        for loose in (False, True):
            for reading in self._readings(text, position, loose=loose):
                if reading.end == len(text) and reading.complete and reading.problem is None:
                    return reading
                ends_with_word = not text[reading.end : reading.end + 1].isalnum()
                if (rank := (ends_with_word, reading.end, reading.complete)) > best_rank:
                    best, best_rank = reading, rank
            if best and best.complete and best_rank[0]:
                break
        if best is None:
            end, _, choices = max(
                (form[1].stumble(text, position) for form in self._forms), key=lambda found: found[0]
            )
            return Reading(choices, end, problem=self.problem_at(text, position, position))
        if not best_rank[0] and best.problem is None:
            best.problem = self.problem_at(text, position, best.end)
        return best

    def scan_strictly(self, text: str, position: int) -> Reading | None:
        """The longest code of known values alone. It is quick where there is none."""
        return max(self._readings(text, position, loose=False), key=lambda reading: reading.end, default=None)

    def whole_code(self, text: str, position: int, *, loose: bool) -> Reading | None:
        """The longest complete designation that ends with a word, and its suffix as order codes write it."""
        best = None
        for form, template, bores in self._forms:
            if reading := template.match(text, position, loose=loose, whole=True):
                choices = reading.choices
                choices.update(form.choices)
                reading.end, reading.problem = self._suffix.read_as_written(text, reading.end, choices, bores)
                if reading.end == len(text):
                    return reading
                if not text[reading.end].isalnum() and (best is None or reading.end > best.end):
                    best = reading
        return best

    def _readings(self, text: str, position: int, *, loose: bool) -> Iterator[Reading]:
        for form, template, bores in self._forms:
            if reading := template.match(text, position, loose=loose):
                reading.choices.update(form.choices)
                reading.end, reading.problem = self._suffix.read(text, reading.end, reading.choices, bores)
                yield reading

    def problem_at(self, text: str, position: int, read_to: int) -> Problem:
        """The place where the code stops making sense."""
        stops = [template.stumble(text, position)[:2] for _, template, _ in self._forms]
        farthest = max(read_to, *(stop for stop, _ in stops))
        pieces = [piece for stop, piece in stops if stop == farthest]
        expected = () if None in pieces else tuple(dict.fromkeys(piece for piece in pieces if piece))
        gap = _GAP.match(text, farthest)
        place = gap.end() if gap else farthest
        phrase = (
            "code-left-over"
            if not expected
            else "code-ends-early"
            if place == len(text)
            else "code-unexpected"
        )
        return Problem(phrase, place, expected)
