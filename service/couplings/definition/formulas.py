"""Turns the text of a condition or formula into a function.

The text is parsed with `ast` and never run. Only the nodes handled here are accepted, each is
type-checked, and new source is written from them. That source has no loop, power or attribute,
so it can neither reach Python nor run for long.
"""

import ast
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from math import isfinite
from typing import Any

from couplings import limits
from couplings.definition import terms
from couplings.definition.functions import RUNTIME, STRICT
from couplings.definition.options import Option
from couplings.definition.tables import Table, is_numeric
from couplings.definition.terms import FormulaError, Kind, Term, combine, expect
from couplings.wording import clip, did_you_mean

Values = Mapping[str, Any]

DUTY_TEXTS = {"driver": ("electric", "engine"), "load": ("uniform", "medium", "heavy", "extreme")}
OPTIONAL_DUTY = (
    "peak_torque_nm",
    "fault_torque_nm",
    "vibratory_torque_nm",
    "axial_mm",
    "radial_mm",
    "angular_deg",
)
DUTY_NUMBERS = (
    *OPTIONAL_DUTY,
    "torque_nm",
    "speed_rpm",
    "cylinders",
    "temperature_c",
    "starts_per_hour",
    "vibration_hz",
    "shaft_gap_mm",
)
_DUTY_CONDITIONS = ("piston_machine",)
_ARITHMETIC = {ast.Add: "({} + {})", ast.Sub: "({} - {})", ast.Mult: "({} * {})", ast.Div: "divide({}, {})"}


@dataclass(frozen=True)
class Definition:
    text: str
    line: int
    is_factor: bool = False


@dataclass(frozen=True, eq=False)
class Formula:
    text: str
    term: Term
    scope: "Scope"
    run: Callable[[Values], Any]
    """Raises KeyError when it comes to an option that is not chosen."""

    @property
    def reads(self) -> frozenset[str]:
        return self.term.reads

    def get(self, values: Values) -> Any:
        """The result, or None while an option that it needs is open."""
        try:
            return self.run(values)
        except KeyError:
            return None


class Scope:
    """The names that a family's formulas may use."""

    def __init__(
        self,
        options: Mapping[str, Option],
        tables: Mapping[str, Table],
        definitions: Mapping[str, Definition],
        sides: tuple[str, ...],
    ) -> None:
        self.options, self.tables, self.definitions, self.sides = options, tables, definitions, sides
        self._defined: dict[tuple[str, str | None], Term | None] = {}
        self.formula = cache(self._formula)
        self._functions: dict[str, Callable[[Values], Any]] = {}
        self._namespace: dict[str, Any] = {"__builtins__": {}, **RUNTIME}
        for name, table in tables.items():
            self._namespace |= {f"rows_{name}": table.index, f"no_{name}": table.missing_row}

    def _formula(self, text: str, side: str | None = None, kind: Kind | None = None) -> Formula:
        try:
            term = self._parse(text, side)
            term = expect(term, kind) if kind else term
            if term.kind == "row":
                raise FormulaError("a table needs a column, as in table.column.")
            return Formula(text, term, self, self.function(term))
        except (RecursionError, MemoryError, SyntaxError):
            raise FormulaError("the formula is nested too deeply.") from None

    def function(self, term: Term, *, strict: bool = False) -> Callable[[Values], Any]:
        if not strict and term.source in self._functions:
            return self._functions[term.source]
        namespace = self._namespace | STRICT if strict else self._namespace
        function: Callable[[Values], Any] = eval(f"lambda v: {term.source}", namespace)  # noqa: S307
        return function if strict else self._functions.setdefault(term.source, function)

    def _parse(self, text: str, side: str | None) -> Term:
        if len(text) > limits.EXPRESSION_LENGTH:
            raise FormulaError(f"the formula is longer than {limits.EXPRESSION_LENGTH} characters.")
        try:
            tree = ast.parse(re.sub(r"\s+", " ", text).strip(), mode="eval")
        except (SyntaxError, ValueError):
            hint = " To compare, write ==." if re.search(r"[^=!<>]=[^=]", text) else ""
            raise FormulaError(f'cannot read the formula "{clip(text)}".{hint}') from None
        return self._term(tree.body, side)

    def _term(self, node: ast.expr, side: str | None) -> Term:  # noqa: C901, PLR0911, PLR0912
        match node:
            case ast.Constant(bool() as truth):
                return Term(str(truth), "condition")
            case ast.Constant(str() as text):
                return Term(repr(text), "text", literals=(text,))
            case ast.Constant(int() | float() as number) if abs(number) < 1e15 and isfinite(number):
                return Term(repr(float(number)), "number")
            case ast.Name(name):
                return self._name(name, side)
            case ast.Attribute(ast.Name("duty"), field):
                return _duty(field)
            case ast.Attribute(ast.Name(name), column):
                return self._cell(name, column, side)
            case ast.List(items) if items:
                return _list([self._term(item, side) for item in items])
            case ast.UnaryOp(ast.Not(), operand):
                return terms.negate(self._term(operand, side))
            case ast.UnaryOp(ast.USub(), operand):
                term = expect(self._term(operand, side), "number")
                return combine(f"(-{term.source})", "number", [term])
            case ast.BoolOp(operator, operands):
                parts = [self._term(operand, side) for operand in operands]
                return terms.join("and" if isinstance(operator, ast.And) else "or", parts)
            case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
                return _arithmetic(self._term(left, side), operator, self._term(right, side))
            case ast.Compare(left, operators, rest):
                parts = [self._term(operand, side) for operand in (left, *rest)]
                pairs = list(map(_compare, parts, operators, parts[1:]))
                return pairs[0] if len(pairs) == 1 else terms.join("and", pairs)
            case ast.IfExp():
                return self._choice(node, side)
            case ast.Call(ast.Name(name), arguments, []):
                return terms.call(name, [self._term(argument, side) for argument in arguments])
        raise FormulaError(f'"{clip(ast.unparse(node))}" is not allowed in a formula.')

    def _choice(self, node: ast.IfExp, side: str | None) -> Term:
        test = expect(self._term(node.test, side), "condition")
        if test.source in ("True", "False"):
            # A test on `side` is settled now, so that one side does not read the other's options.
            return self._term(node.body if test.source == "True" else node.orelse, side)
        yes, no = self._term(node.body, side), self._term(node.orelse, side)
        kind = no.kind if yes.kind == "blank" else yes.kind
        kind = "number" if kind == "measure" else kind
        source = f"({expect(yes, kind).source} if {test.source} else {expect(no, kind).source})"
        return combine(source, kind, [test, yes, no])

    def _name(self, name: str, side: str | None) -> Term:
        if name == "blank":
            return terms.BLANK
        if name == "side" and side:
            return Term(repr(side), "text", possible=self.sides, literals=(side,))
        if option := self.options.get(name) or self.options.get(f"{name}_{side}"):
            kind: Kind = "measure" if option.is_measure else "text"
            return Term(
                f"v[{option.name!r}]", kind, frozenset([option.name]), possible=self.values_of(option.base)
            )
        base, side = self._on_side(name, side)
        if base in self.definitions:
            return self._definition(base, side)
        if base in self.tables:
            key = self._key(base, side)
            return replace(key, source=f"({key.source} in rows_{base})", kind="row")
        if name == "side" or any(option.base == name for option in self.options.values()):
            raise FormulaError(f'"{name}" needs a side. Add `sides`, or name the side, as in bore_a.')
        known = [*self.options, *(o.base for o in self.options.values()), *self.definitions, *self.tables]
        raise FormulaError(f'unknown name "{name}".{did_you_mean(name, dict.fromkeys(known))}')

    def values_of(self, name: str) -> tuple[str, ...]:
        """The values of an option on any side, or of a duty's text field."""
        options = [o for o in self.options.values() if name in (o.name, o.base)]
        return tuple(dict.fromkeys(value for o in options for value in o.values)) or DUTY_TEXTS.get(name, ())

    def _on_side(self, name: str, side: str | None) -> tuple[str, str | None]:
        """`hubs_a` is the table `hubs` as side a sees it."""
        base, _, suffix = name.rpartition("_")
        if name in self.tables or name in self.definitions or suffix not in self.sides:
            return name, side
        return base, suffix

    def _definition(self, name: str, side: str | None) -> Term:
        if (name, side) in self._defined:
            if (known := self._defined[name, side]) is None:
                raise FormulaError(f'"{name}" is defined in terms of itself.')
            return known
        definition = self.definitions[name]
        self._defined[name, side] = None
        try:
            term = self._parse(definition.text, side)
        except FormulaError as error:
            if side or "needs a side" not in str(error):
                error.line = error.line or definition.line
            raise
        finally:
            del self._defined[name, side]
        if definition.is_factor:
            # Rounding keeps a sum such as 0.1 + 0.2 + 0.7 from slipping past a limit of 1.
            source = expect(term, "number").source
            source = f"round({source}, 9)" if source.startswith("(") else source
            term = Term(source, "number", term.reads, term.factors | {name})
        self._defined[name, side] = term
        return term

    def _key(self, table: str, side: str | None) -> Term:
        named = (*self.options, *self.definitions)
        parts = [
            _duty(column) if column in DUTY_TEXTS and column not in named else self._name(column, side)
            for column in self.tables[table].entry.key
        ]
        return combine(f"({''.join(expect(part, 'text').source + ', ' for part in parts)})", "row", parts)

    def _cell(self, name: str, column: str, side: str | None) -> Term:
        name, side = self._on_side(name, side)
        if name not in self.tables:
            raise FormulaError(f'unknown table "{name}".{did_you_mean(name, self.tables)}')
        table = self.tables[name]
        if column not in table.columns:
            raise FormulaError(
                f'unknown column "{column}" in table {name}.{did_you_mean(column, table.columns)}'
            )
        position = table.columns.index(column)
        key = self._key(name, side)
        cell = replace(key, source=f"rows_{name}.get({key.source}, no_{name})[{position}]")
        if column in table.entry.lists:
            if table.entry.many:
                raise FormulaError(f"column {column} holds lists, so table {name} cannot have `many`.")
            return replace(cell, kind="numbers")
        if is_numeric(column):
            return replace(cell, kind="numbers" if table.entry.many else "number")
        possible = self.values_of(column) or tuple(dict.fromkeys(row[position] for row in table.rows))
        return replace(cell, kind="texts" if table.entry.many else "text", possible=possible)


def _duty(field: str) -> Term:
    if field not in (known := (*DUTY_TEXTS, *DUTY_NUMBERS, *_DUTY_CONDITIONS)):
        raise FormulaError(f'a duty has no "{field}".{did_you_mean(field, known)}')
    kind: Kind = "text" if field in DUTY_TEXTS else "condition" if field in _DUTY_CONDITIONS else "number"
    return Term(f"v['duty.{field}']", kind, frozenset([f"duty.{field}"]), possible=DUTY_TEXTS.get(field, ()))


def _list(items: list[Term]) -> Term:
    kind: Kind = "text" if items[0].kind == "text" else "number"
    source = f"({''.join(expect(item, kind).source + ', ' for item in items)})"
    literals = tuple(text for item in items for text in item.literals)
    return replace(combine(source, "texts" if kind == "text" else "numbers", items), literals=literals)


def _arithmetic(left: Term, operator: ast.operator, right: Term) -> Term:
    joins_lists = isinstance(operator, ast.Add) and left.kind in ("numbers", "texts")
    kind: Kind = left.kind if joins_lists else "number"
    source = _ARITHMETIC[type(operator)].format(expect(left, kind).source, expect(right, kind).source)
    return combine(source, kind, [left, right])


def _compare(left: Term, operator: ast.cmpop, right: Term) -> Term:
    match operator:
        case ast.Eq() | ast.NotEq():
            term = terms.equal(left, right)
        case ast.In() | ast.NotIn():
            term = terms.contained(left, right)
        case ast.Lt() | ast.LtE():
            term = terms.below(left, "<" if isinstance(operator, ast.Lt) else "<=", right)
        case ast.Gt() | ast.GtE():
            term = terms.below(right, "<" if isinstance(operator, ast.Gt) else "<=", left)
        case _:
            raise FormulaError("`is` is not allowed in a formula. To compare, write ==.")
    return terms.negate(term) if isinstance(operator, ast.NotEq | ast.NotIn) else term
