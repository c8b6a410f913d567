"""Which of the given choices exclude a value."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_

from couplings.definition.options import Value
from couplings.engine.conflicts import ARTICLES, Constraint, constraints
from couplings.engine.model import Model
from couplings.engine.ties import Tied


@dataclass(slots=True)
class _Set:
    """Of constraints. Many values share its list of names."""

    names: list[str]
    leaves: int
    untied: int
    """The same as a plain mask, which is quicker."""
    next_to_join: int


class _Sets:
    """All sets of the constraints, the smallest first. They are built as far as they are needed."""

    def __init__(self, given: Sequence[Constraint], within: int) -> None:
        self._given = given
        self._largest = [_Set([], within, within, 0)]
        self._all = list(self._largest)

    def smallest(self, option: str, variants: int) -> list[str]:
        """One without the option that leaves none of these variants."""
        candidates, is_tied = self._all, type(variants) is Tied
        while candidates:
            for one in candidates:
                if not (one.leaves if is_tied else one.untied) & variants and option not in one.names:
                    return one.names
            candidates = self._largest = [
                _Set([*one.names, name], left := one.leaves & leaves, int(left), after)
                for one in self._largest
                for after, (name, leaves) in enumerate(self._given[one.next_to_join :], one.next_to_join + 1)
            ]
            self._all += candidates
        return []


class Blockers:
    def __init__(self, model: Model, given: Mapping[str, Value], limits: Sequence[Constraint]) -> None:
        listed = next((limit for limit in limits if limit.name == ARTICLES), None)
        self._given = constraints(model, given, [limit for limit in limits if limit is not listed])
        self._in_catalogue = _Sets(self._given, -1)
        self._in_list = _Sets(self._given, listed.leaves) if listed else None
        self._allowed: dict[str, int] = {}
        self.of: Callable[[str, int], list[str]] = (
            self._with_articles if listed else self._in_catalogue.smallest
        )
        """For an option and the variants that have one of its values, a smallest set that excludes it."""

    def _with_articles(self, option: str, variants: int) -> list[str]:
        """They are blamed only for what the catalogue and the duty allow."""
        if option not in self._allowed:
            self._allowed[option] = reduce(
                and_, (leaves for name, leaves in self._given if name != option), -1
            )
        if self._in_list and self._allowed[option] & variants:
            return [*self._in_list.smallest(option, variants), ARTICLES]
        return self._in_catalogue.smallest(option, variants)
