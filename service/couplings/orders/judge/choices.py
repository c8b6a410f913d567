"""Works out a coupling's choices from its codes and its words. What is ambiguous stays missing."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import permutations

from couplings.codes import notation
from couplings.definition.options import NONE, Choices, Option, Value
from couplings.engine.implied import settle
from couplings.engine.model import Model
from couplings.orders.judge.findings import DoubtError, disagreement
from couplings.orders.text.facts import Named, Stated
from couplings.orders.text.statement import Coupling, Half
from couplings.orders.text.tokens import Span


def possible_values(model: Model, name: str, values: Sequence[Value], variants: int) -> list[Value]:
    return [value for value in values if model.masks(name, value).possible & variants]


def merged_codes(model: Model, names: Sequence[Named], given: Choices) -> Choices:
    """The item id and the description may both hold the code, or one of them just its start."""
    coded = sorted(
        (name for name in names if name.code), key=lambda name: -len(name.code.choices if name.code else ())
    )
    if len(coded) == 1 and not given and coded[0].code:
        return coded[0].code.choices
    choices = dict(given)
    for name in coded:
        theirs = name.code.choices if name.code else {}
        # A complete code also says what it leaves out: without CR, the tyre is natural rubber.
        ours, settled = (settle(model, either) for either in (choices, theirs))
        known = choices if ours.missing else ours.choices
        said = theirs if settled.missing else settled.choices
        if any(known.get(option, value) != value for option, value in said.items()):
            spans = sorted({coded[0].place.span, name.place.span})
            raise DoubtError(
                "two-items", "line-two-items" if len(spans) > 1 else "line-words-disagree", *spans
            )
        choices |= theirs
    return choices


class ChoiceCollector:
    """Builds a coupling's choices from the values that an order line states, field by field.

    Once the coupling is complete, the later fields can only agree with it.
    """

    def __init__(self, coupling: Coupling, given: Choices) -> None:
        self._coupling, self._model = coupling, coupling.product.model
        self._options = coupling.product.family.options
        self.given = dict(merged_codes(self._model, coupling.names, given))
        self._bound: Choices = {}
        if coupling.values and settle(self._model, self.given).missing:
            # A designation that names no type means the usual one only until the words name another.
            for name in self.given.keys() - given.keys():
                if self.given[name] == self._options[name].entry.default:
                    del self.given[name]
        self._sets: list[Stated] = []
        self._checks: list[tuple[Stated, Sequence[str], bool]] = []
        self.unsure: list[Span] = []
        """Values whose side is not clear."""
        self.added: list[Stated] = []
        """Words that change what a complete order code means."""

    def choices(self, searched_from: int | None) -> Choices:
        coupling = self._coupling
        fields: dict[int, tuple[list[Stated], list[Half]]] = {}
        for value in coupling.values:
            fields.setdefault(value.place.field, ([], []))[0].append(value)
        for half in coupling.halves:
            fields.setdefault(half.field, ([], []))[1].append(half)
        for _, (values, halves) in sorted(fields.items()):
            self._bind_if_complete()
            start = min(
                [*(value.place.span.start for value in values), *(half.span.start for half in halves)]
            )
            before = dict(self.given)
            for value in values:
                self._take(value)
            self._narrow_sets()
            if halves:
                self._place(halves)
            if searched_from is not None and start >= searched_from:
                self.given = before
        self._narrow_sets()
        self._check()
        return self.given

    def _bind_if_complete(self) -> None:
        if not self._bound and "size" in self.given:
            settled = settle(self._model, self.given)
            self._bound = {} if settled.missing else settled.choices

    @property
    def _known(self) -> Mapping[str, Value]:
        return self._bound or self.given

    def _take(self, stated: Stated) -> None:
        known = self._known.get(stated.base)
        if len(stated.values) > 1:
            self._sets.append(stated)
        elif known is None:
            self.given[stated.base] = stated.values[0]
        elif known != stated.values[0]:
            if stated.base in self.given or not self._follows_code(stated):
                raise disagreement(stated.place.span)
            self.given[stated.base], self._bound = stated.values[0], {}
            self.added.append(stated)

    def _follows_code(self, stated: Stated) -> bool:
        """As in "… DB48 with chloroprene tyre", which /v1/validate reads as one code too."""
        words = self._coupling.product.family.file.codes.words
        return stated.base in words and any(
            name.code
            and name.place.field == stated.place.field
            and 0 <= stated.place.first - name.place.after <= 1
            for name in self._coupling.names[:2]
        )

    def _variants(self) -> int:
        variants = self._model.narrow(self._known).possible
        for stated in self._sets:
            variants &= self._model.having(stated.base, stated.values)
        return variants

    def _narrow_sets(self) -> None:
        variants = self._variants() if self._sets else 0
        for stated in self._sets if variants else ():
            left = possible_values(self._model, stated.base, stated.values, variants)
            if len(left) == 1 and stated.base not in self._known and not self._options[stated.base].side:
                self.given[stated.base] = left[0]

    def _option(self, base: str, side: str) -> Option | None:
        return self._options.get(f"{base}_{side}")

    def _place(self, halves: Sequence[Half]) -> None:
        model = self._model
        settled = settle(model, self._known)
        variants = self._variants() & model.narrow(settled.choices).possible or self._of_form()
        bores = [option for option in self._options.values() if notation.is_bore(option)]
        sides = [str(bore.side) for bore in bores if variants & ~model.fixed[bore.name].get(NONE, 0)]
        shafts = self._shafts(variants)
        by_role = {"driver": shafts[0], "driven": shafts[1], "first": "a", "second": "b"}
        halves = self._without_idle_roles(halves, sides)
        for half in halves:
            if half.role == "both":
                for stated in half.values:
                    having = [
                        s
                        for s in (shafts if stated.base == "bore" else sides)
                        if s in sides and self._option(stated.base, s)
                    ]
                    self._set(Half(None, (stated,), half.span, half.field), having or sides[:1])
            elif half.role:
                self._set(half, [by_role[half.role]])
        names_roles = any(half.role in ("driver", "driven") for half in halves)
        for group in _group_by_side([half for half in halves if half.role is None]):
            self._seat(group, sides, in_order=not names_roles)

    def _of_form(self) -> int:
        """The variants of the type that is meant, though the choices are invalid."""
        family, model = self._coupling.product.family, self._model
        defaults = {
            name: str(o.entry.default) for name, o in family.options.items() if o.entry.default in o.values
        }
        form = self._coupling.product.writer.form({**defaults, **self._known})
        return model.narrow(form.choices).possible if form else model.everything

    def _shafts(self, variants: int) -> tuple[str, str]:
        """The driver's side and the driven one."""
        for build in self._coupling.product.family.builds.values():
            names = build.entry.shaft_a, build.entry.shaft_b
            if not variants & ~self._model.where(build.condition) and all(
                name in self._options for name in names
            ):
                return str(self._options[names[0]].side), str(self._options[names[1]].side)
        return "a", "b"

    def _without_idle_roles(self, halves: Sequence[Half], sides: Sequence[str]) -> list[Half]:
        """ "… for the motor" at the end may be about the whole coupling, or about the last bore.

        Beside a complete code it is taken to be about the bore, and so must agree with the code.
        """
        kept = []
        is_alone = sum(half.role in ("driver", "driven") for half in halves[:8]) == 1
        has_two_values = len({half.values[-1].values for half in halves[-2:]}) > 1
        for half in halves:
            is_idle = half.in_passing and (
                len(sides) == 1 or (is_alone and half is halves[-1] and not self._bound)
            )
            if is_idle and half.role == "driver" and len(sides) > 1 and has_two_values:
                self.unsure.append(half.span)
            else:
                kept.append(Half(None, half.values, half.span, half.field) if is_idle else half)
        return kept

    def _values(self, half: Half, side: str) -> Choices | None:
        """None if the side cannot have them."""
        values: Choices = {}
        for stated in half.values:
            option = self._option(stated.base, side)
            known = self._known.get(option.name) if option else None
            if option is None or (known is not None and known not in stated.values):
                return None
            if len(stated.values) == 1:
                values[option.name] = stated.values[0]
        return values

    def _set(self, half: Half, sides: Sequence[str]) -> None:
        for side in sides:
            if (values := self._values(half, side)) is None:
                raise disagreement(half.span)
            self.given |= values
        self._allow(half, sides, on_each=True)

    def _allow(self, half: Half, sides: Sequence[str], *, on_each: bool) -> None:
        for stated in (stated for stated in half.values if len(stated.values) > 1):
            if on_each or len(sides) == 1:
                names = (f"{stated.base}_{side}" for side in sides)
                self._sets += [replace(stated, base=name) for name in names if name in self._options]
            self._checks.append((stated, sides, on_each))

    def _seat(self, halves: Sequence[Half], sides: Sequence[str], *, in_order: bool) -> None:
        """Halves without a role, each on a side of its own."""
        span = Span(halves[0].span.start, halves[-1].span.end)
        if all(len(stated.values) > 1 for half in halves for stated in half.values):
            for half in halves:
                self._allow(half, sides, on_each=False)
            return
        sides = [
            s for s in sides if all(self._option(v.base, s) for half in halves for v in half.values)
        ] or sides
        if len(halves) > len(sides):
            halves = list({tuple((v.base, v.values) for v in half.values): half for half in halves}.values())
        seatings = dict(self._seatings(halves, sides)) if len(halves) <= len(sides) else {}
        if not seatings:
            raise disagreement(span)
        order = self._choose(seatings, tuple(sides) if in_order else None)
        if order is None:
            self.unsure.append(span)
        for half, side in zip(halves, order or (), strict=False):
            self._set(half, [side])

    def _seatings(
        self, halves: Sequence[Half], sides: Sequence[str]
    ) -> Iterator[tuple[tuple[str, ...], Choices]]:
        for order in permutations(sides, len(halves)):
            each = [self._values(half, side) for half, side in zip(halves, order, strict=True)]
            if None not in each:
                yield order, {name: value for values in each for name, value in (values or {}).items()}

    def _choose(
        self, seatings: dict[tuple[str, ...], Choices], in_order: tuple[str, ...] | None
    ) -> tuple[str, ...] | None:
        model = self._model
        implied = self._bound or settle(model, self.given).choices
        for order, values in seatings.items():
            if values.items() <= implied.items():
                return order
        if in_order in seatings:
            return in_order
        possible = {o: v for o, v in seatings.items() if model.narrow({**implied, **v}).possible}
        first, *others = (possible or seatings).items()
        # Where every way is invalid, any will do to say why.
        is_hopeless = not possible and len(first[0]) == 1
        is_forced = len(seatings) == 1 or not any(name.startswith("bore") for name in first[1])
        return (
            first[0]
            if is_hopeless or (all(values == first[1] for _, values in others) and (is_forced or others))
            else None
        )

    def _check(self) -> None:
        """Words that allow several values, such as "with taper bushes", choose none but must hold."""
        if not (self._sets or self._checks):
            return
        model = self._model
        settled = settle(model, self.given)
        variants = model.narrow(settled.choices).possible

        def holds(name: str, values: Sequence[Value]) -> bool:
            if name in settled.choices:
                return settled.choices[name] in values
            return name in self._options and (
                not variants or bool(possible_values(model, name, values, variants))
            )

        for stated in self._sets:
            if not holds(stated.base, stated.values):
                raise disagreement(stated.place.span)
        for stated, sides, on_each in self._checks:
            results = (holds(f"{stated.base}_{side}", stated.values) for side in sides)
            if not (all if on_each else any)(results):
                raise disagreement(stated.place.span)


def _group_by_side(halves: Sequence[Half]) -> list[list[Half]]:
    """Group the described hubs so that no side gets an option twice."""
    groups: list[tuple[set[str], list[Half]]] = []
    for half in halves:
        bases = {stated.base for stated in half.values if len(stated.values) == 1}
        group = next((group for group in groups if group[0] & bases or group[0] == bases), None)
        if group is None:
            groups.append((bases, [half]))
        else:
            group[0].update(bases)
            group[1].append(half)
    return [members for _, members in groups]
