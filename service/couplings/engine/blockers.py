"""Which of the given choices exclude a value."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial, reduce
from itertools import chain
from operator import and_

from couplings.definition.options import Value
from couplings.engine.conflicts import ARTICLES, Constraint, constraints
from couplings.engine.model import Model
from couplings.engine.ties import Tied

Search = Callable[[str, int], list[str]]
"""Takes an option, and the variants that have one of its values. Gives a smallest set against it."""


class _Set:
    """Of constraints. Many values share its list of names."""

    __slots__ = ("leaves", "names", "next_to_join", "untied")

    def __init__(self, names: list[str], leaves: int, next_to_join: int) -> None:
        self.names, self.leaves, self.untied, self.next_to_join = names, leaves, int(leaves), next_to_join


def _further_sets(sets: list[_Set], given: Sequence[Constraint]) -> Iterator[_Set]:
    """Adds them to `sets` too. One that leaves no less than a smaller one is of no use."""
    for one in sets:
        for at in range(one.next_to_join, len(given)):
            name, leaves = given[at]
            if (left := one.leaves & leaves) != one.untied or type(leaves) is Tied:
                sets.append(larger := _Set([*one.names, name], left, at + 1))
                yield larger


class _Sets:
    """The sets of some constraints, the smallest first. They are built as far as they are needed."""

    def __init__(self, given: Sequence[Constraint], within: int = -1) -> None:
        self._built = [_Set([], within, 0)]
        self._further = _further_sets(self._built, given)

    def smallest(self, option: str, variants: int) -> list[str]:
        for one in chain(self._built, self._further):
            if not one.untied & variants and option not in one.names:
                return one.names
        return []

    def smallest_with_ties(self, option: str, variants: int) -> list[str]:
        assert isinstance(variants, Tied)
        untied, [(owners, cells)] = int(variants), variants.left.items()
        for one in chain(self._built, self._further):
            theirs = one.leaves.left.get(owners) if type(one.leaves) is Tied else None
            having = untied if theirs is None else owners.having(cells & theirs)
            if not one.untied & having and option not in one.names:
                return one.names
        return []


class Blockers:
    def __init__(self, model: Model, given: Mapping[str, Value], limits: Sequence[Constraint]) -> None:
        listed = next((limit for limit in limits if limit.name == ARTICLES), None)
        self._given = constraints(model, given, [limit for limit in limits if limit is not listed])
        self._in_list = _Sets(self._given, listed.leaves) if listed else None
        self._idle = _idle_options(model, given) if model.extras else set()
        self._allowed: dict[str, int] = {}
        self._common = _Sets([one for one in self._given if one.name not in self._idle])

    def search_for(self, options: Sequence[str]) -> Search:
        """For one option, or for a group of tied ones."""
        if len(options) == 1:
            in_catalogue, in_list = self._common.smallest, self._in_list and self._in_list.smallest
        else:
            own = self._common
            if options[0] in self._idle:
                own = _Sets([one for one in self._given if one.name not in self._idle or one.name in options])
            in_catalogue, in_list = own.smallest_with_ties, self._in_list and self._in_list.smallest_with_ties
        return partial(self._with_articles, in_catalogue, in_list) if in_list else in_catalogue

    def _with_articles(self, in_catalogue: Search, in_list: Search, option: str, variants: int) -> list[str]:
        """They are blamed only for what the catalogue and the duty allow."""
        if option not in self._allowed:
            self._allowed[option] = reduce(
                and_, [one.leaves for one in self._given if one.name != option], -1
            )
        if self._allowed[option] & variants:
            return [*in_list(option, variants), ARTICLES]
        return in_catalogue(option, variants)


def _idle_options(model: Model, given: Mapping[str, Value]) -> set[str]:
    """Those of the groups that rule out no variant, and so can block only their own values."""
    groups = (names for names in model.independent if len(names) > 1)
    chosen = ((names, model.together(names, given)) for names in groups)
    return {name for names, masks in chosen if masks and masks.possible == model.everything for name in names}
