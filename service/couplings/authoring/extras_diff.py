"""What changes in the extras that two editions share, without going through their combinations."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product as combine
from typing import NamedTuple

from couplings.authoring.variant_checks import describe
from couplings.catalogue import Product
from couplings.definition.family import Family, Message
from couplings.definition.formulas import Formula
from couplings.definition.options import Choices
from couplings.engine.combinations import combinations_of
from couplings.engine.defaults import default_of
from couplings.engine.masks import Cells, Verdict, verdict_of

_WORST_FIRST: tuple[Verdict, ...] = ("invalid", "on_request", "valid")


class Tally(NamedTuple):
    number: int
    extras: Choices
    """The first of them."""


Tallies = dict[tuple[Verdict, Verdict], Tally]
"""The old verdict and the new one → the combinations of extras that have them."""


class _Line(NamedTuple):
    """Of a datasheet."""

    section: str
    condition: Formula
    pieces: tuple[Formula | Message, ...]

    def shown(self, choices: Choices) -> tuple[str, str] | None:
        if not self.condition.get(choices):
            return None
        try:
            texts = [
                p.render(choices, "en") if isinstance(p, Message) else str(p.run(choices))
                for p in self.pieces
            ]
        except KeyError:
            # It reads a measure too, so its source stands for it.
            texts = [repr(_source(piece)) for piece in self.pieces]
        return self.section, " ".join(texts)


def _source(piece: Formula | Message) -> list[str]:
    parts = piece.pieces["en"] if isinstance(piece, Message) else (piece,)
    return [part if isinstance(part, str) else part.text for part in parts]


class ExtrasDiff:
    """Both products have their extras grouped as `grouping` says."""

    def __init__(self, old: Product, new: Product, grouping: Sequence[Sequence[str]]) -> None:
        self._products, self._grouping = (old, new), grouping
        self._shared = [name for name in old.model.extras if name in new.model.extras]
        self._of_group = cache(self._tally_group)

    def verdicts(self, before: int | None, after: int | None) -> Tallies:
        """For one variant, at its position in each edition. A combination is as good as its worst group."""
        positions = list(zip(self._products, (before, after), strict=True))
        was, now = (
            verdict_of(at is not None, p.model.valid >> (at or 0) & (at is not None)) for p, at in positions
        )
        tallies: Tallies = {(was, now): Tally(1, {})}
        for names in map(tuple, self._grouping):
            own = self._of_group(names, *(_cells(product, names, at) for product, at in positions))
            joined: Tallies = {}
            for (first, some), (second, more) in combine(tallies.items(), own.items()):
                was, now = (min(pair, key=_WORST_FIRST.index) for pair in zip(first, second, strict=True))
                _add(joined, (was, now), some.number * more.number, some.extras | more.extras)
            tallies = joined
        return tallies

    def _tally_group(self, names: tuple[str, ...], before: Cells, after: Cells) -> Tallies:
        shared = [name for name in names if name in self._shared]
        values = (
            dict.fromkeys(v for p in self._products for v in p.family.options[n].values) for n in shared
        )
        tallies: Tallies = {}
        for combination in combine(*values):
            chosen: Choices = dict(zip(shared, combination, strict=True))
            was, now = (
                _verdict(p, names, own, chosen)
                for p, own in zip(self._products, (before, after), strict=True)
            )
            _add(tallies, (was, now), 1, chosen)
        return tallies

    def wording(self) -> Iterator[tuple[str, str, int]]:
        """Changed codes and datasheet lines, each with the new edition's combinations that it touches."""
        for name in self._shared:
            yield from self._notations(name)
        lines = [list(_lines(product.family)) for product in self._products]
        by_reads: dict[tuple[str, ...], tuple[list[_Line], list[_Line]]] = {}
        for edition, line in ((edition, line) for edition, own in enumerate(lines) for line in own):
            reads = line.condition.reads.union(*(piece.reads for piece in line.pieces))
            if extras := tuple(name for name in self._shared if name in reads):
                by_reads.setdefault(extras, ([], []))[edition].append(line)
        for extras, editions in by_reads.items():
            reads = frozenset[str]().union(
                *(p.reads for own in editions for line in own for p in (line.condition, *line.pieces))
            )
            for chosen, number in self._in_both(reads):
                was, now = ({shown for line in own if (shown := line.shown(chosen))} for own in editions)
                for section, text in dict(sorted(was ^ now)).items():
                    yield f"{section} changed for {', '.join(extras)}", f"{describe(chosen)}: {text}", number

    def _notations(self, name: str) -> Iterator[tuple[str, str, int]]:
        defaults = (product.family.defaults.get(name) for product in self._products)
        for chosen, number in self._in_both(frozenset([name]).union(*(d.reads for d in defaults if d))):
            was, now = (
                ""
                if default_of(product.model, name, chosen) == chosen[name]
                else product.writer.notation(
                    product.family.forms[0], product.family.options[name], chosen[name]
                )
                for product in self._products
            )
            if was != now:
                yield f"order codes changed for {name}", f'{describe(chosen)}: "{was}" is now "{now}"', number

    def _in_both(self, reads: frozenset[str]) -> Iterator[tuple[Choices, int]]:
        old, new = (product.model for product in self._products)
        names = [name for name in new.domains if name in reads and name not in new.measures]
        for chosen, left in combinations_of(new, names, new.unrestricted, {}):
            if old.narrow({name: value for name, value in chosen.items() if name in old.domains}).possible:
                yield chosen, new.count(left, chosen).possible


def _add(tallies: Tallies, verdicts: tuple[Verdict, Verdict], number: int, extras: Choices) -> None:
    earlier = tallies.get(verdicts, Tally(0, extras))
    tallies[verdicts] = Tally(earlier.number + number, earlier.extras)


def _cells(product: Product, names: Sequence[str], position: int | None) -> Cells:
    model = product.model
    group = next((model.extras[name] for name in names if name in model.extras), None)
    if position is None or group is None:
        return Cells(-1, -1)
    return model.own_cells(group.name, 1 << position)


def _verdict(product: Product, names: Sequence[str], cells: Cells, chosen: Choices) -> Verdict:
    extras = product.model.extras
    own = next((extras[name].cells(chosen) for name in names if name in extras), 1)
    return verdict_of(cells.possible & own, cells.valid & own)


def _lines(family: Family) -> Iterator[_Line]:
    for section, rows in family.rows.items():
        yield from (_Line(section, row.condition, (row.label, row.value)) for row in rows)
    for section, texts in family.texts.items():
        yield from (_Line(section, when, (message,)) for when, message in texts)
