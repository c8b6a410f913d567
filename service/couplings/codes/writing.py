"""Writes the designation and the order code."""

from collections.abc import Mapping
from functools import lru_cache

from couplings.codes import notation
from couplings.codes.notation import spell
from couplings.definition.family import Form, Template
from couplings.definition.options import NONE, UNBORED, Option, Value
from couplings.engine.combinations import discrete
from couplings.engine.implied import Settled, defining_options
from couplings.engine.model import Model
from couplings.engine.rule_table import key_getter

Segment = tuple[str, Option | None]
"""A piece of a code, and the option that it states."""


class CodeWriter:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._codes = model.family.file.codes
        self._forms = [(form.choices.items(), form) for form in model.family.forms]
        self._single_bore = {form: len(notation.bores_of(model, form)) == 1 for form in model.family.forms}
        self.notation = lru_cache(maxsize=4096)(self._notation)
        self._discrete = discrete(model)
        self._key = key_getter(self._discrete)
        self._suffix_options = lru_cache(maxsize=8192)(self._find_suffix_options)

    def form(self, choices: Mapping[str, Value]) -> Form | None:
        items = choices.items()
        for required, form in self._forms:
            if required <= items:
                return form
        return None

    def codes(self, settled: Settled) -> tuple[str | None, str | None]:
        """The designation and the order code, each None while it cannot be written."""
        form = self.form(settled.choices)
        designation = fill(form.template, settled.choices) if form else None
        if form is None or designation is None or settled.missing or not settled.variants.possible:
            return designation, None
        code = designation
        for option in self._suffix_options(form, self._key(settled.choices)):
            code += " " + self.notation(form, option, settled.choices[option.name])
        return designation, code

    def segments(self, settled: Settled) -> list[Segment]:
        """The pieces that together spell the order code, or else the designation."""
        form = self.form(settled.choices)
        designation, order_code = self.codes(settled)
        if form is None or designation is None:
            return []
        choices = settled.choices
        pieces: list[Segment] = [
            (piece, None) if isinstance(piece, str) else (spell(choices[piece.name]), piece)
            for piece in form.template
        ]
        for option in self._suffix_options(form, self._key(settled.choices)) if order_code else ():
            pieces += [(" ", None), (self.notation(form, option, choices[option.name]), option)]
        return pieces

    def _find_suffix_options(self, form: Form, values: tuple[Value, ...]) -> list[Option]:
        """What the designation leaves out and a reader could not work out again. Words come last."""
        model = self._model
        printed = {*form.choices, *(piece.name for piece in form.template if isinstance(piece, Option))}
        needed = defining_options(model, dict(zip(self._discrete, values, strict=True)), printed)
        written = [option for name, option in model.family.options.items() if name in needed]
        return sorted(written, key=lambda option: option.name in self._codes.words)

    def _notation(self, form: Form, option: Option, value: Value) -> str:
        """Empty where the family declares no notation, which lint reports."""
        side = (option.side or "").upper()
        if notation.is_bore(option):
            side = "" if self._single_bore[form] else side
            return notation.NO_BORE + side if value == UNBORED else notation.BORE + side + spell(value)
        if notation.is_bush(option):
            return notation.NO_BUSH + side if value == NONE else notation.BUSH + side + spell(value)
        if words := self._codes.words.get(option.name, {}).get(str(value)):
            return words[0]
        return self._codes.tags[option.name] + spell(value) if option.name in self._codes.tags else ""


def fill(template: Template, choices: Mapping[str, Value]) -> str | None:
    """None while a slot is open, or holds something that cannot be printed."""
    text = ""
    for piece in template:
        if isinstance(piece, str):
            text += piece
            continue
        value = choices.get(piece.name, NONE)
        if value == NONE or (isinstance(value, str) and piece.spellings.get(value) != value):
            return None
        text += spell(value)
    return text
