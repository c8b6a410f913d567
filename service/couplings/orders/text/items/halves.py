"""Groups hubs, bushes and bores into the halves that they describe."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from couplings.orders.text.facts import Side, Stated
from couplings.orders.text.statement import Half, Role
from couplings.orders.text.tokens import Span

_ORDER = ("hub", "bush", "bore")
"""Across a comma a half goes on only in this order."""


@dataclass
class _Group:
    facts: list[Side | Stated] = field(default_factory=list)
    is_listed: bool = False
    """One of a list such as 42/48, to which nothing else belongs."""

    @property
    def values(self) -> list[Stated]:
        return [fact for fact in self.facts if isinstance(fact, Stated)]

    def side(self, *which: str) -> Side | None:
        return next((fact for fact in self.facts if isinstance(fact, Side) and fact.which in which), None)

    @property
    def role(self) -> Side | None:
        return self.side("driver", "driven")

    @property
    def is_plural(self) -> bool:
        return self.side("both") is not None or any(value.plural for value in self.values)


def halves_of(facts: Sequence[Side | Stated]) -> tuple[list[Half], list[Side]]:
    """Also the sides that are named without a value, or whose values are in doubt."""
    groups = _grouped(facts)
    names_roles = any(group.role and group.values for group in groups)
    mentions = Counter((v.place.field, v.base) for g in groups for v in g.values if len(v.values) == 1)
    halves: list[Half] = []
    loose: list[Side] = []
    for group, following in zip(groups, [*groups[1:], None], strict=False):
        side = group.role or group.side("first", "second", "one")
        if side and not side.in_passing and (not group.values or _is_between(group, following)):
            loose.append(side)
        elif group.values:
            halves += _halves(group, mentions, names_roles=names_roles)
    return halves, loose


def _is_between(group: _Group, following: _Group | None) -> bool:
    """In "Ø38 pump side Ø42" the side may belong to either."""
    role = group.role
    return (
        role is not None
        and role is group.facts[-1]
        and following is not None
        and following.role is None
        and following.facts[0].place.clause == role.place.clause
    )


def _grouped(facts: Sequence[Side | Stated]) -> list[_Group]:
    groups: list[_Group] = []
    roles = (fact for fact in facts if isinstance(fact, Side) and fact.which in ("driver", "driven"))
    with_role = {role.place.clause for role in roles if not role.in_passing}
    for at, fact in enumerate(facts):
        group = groups[-1] if groups and groups[-1].facts[-1].place.field == fact.place.field else None
        following = next((f for f in facts[at + 1 : at + 2] if f.place.clause == fact.place.clause), None)
        if group is None:
            joins = False
        elif isinstance(fact, Side):
            joins = _takes_side(group, fact, stands_alone=following is None)
        else:
            # In "two hubs, 75 mm motor shaft" the bore is the motor's alone.
            has_own_role = fact.place.clause in with_role
            is_new_clause = group.facts[-1].place.clause != fact.place.clause
            joins = _takes_value(group, fact) and not (has_own_role and is_new_clause and group.is_plural)
        if group and joins and len(group.facts) < 12:
            group.facts.append(fact)
        elif not (isinstance(fact, Side) and fact.in_passing):
            is_listed = group is not None and isinstance(fact, Stated) and _lists(group, fact)
            if group and is_listed:
                group.is_listed = True
            groups.append(_Group([fact], is_listed))
    return groups


def _lists(group: _Group, value: Stated) -> bool:
    exact = [other for other in group.values if len(other.values) == 1]
    return [other.base for other in exact] == [value.base] and not group.side(
        "driver", "driven", "first", "second", "one"
    )


def _takes_side(group: _Group, side: Side, *, stands_alone: bool) -> bool:
    same_clause = group.facts[-1].place.clause == side.place.clause
    if side.which == "both":
        is_open = not group.side("driver", "driven", "first", "second", "one") and not group.is_listed
        # "Bush 1610, both 38" says it of the bush too, and "38 and 42, each with keyway" says nothing.
        return (
            is_open
            and (same_clause or not stands_alone)
            and not any(v.base == "bore" for v in group.values if not same_clause)
        )
    if side.which in ("first", "second", "one"):
        return (
            same_clause
            and not any(len(v.values) == 1 for v in group.values)
            and not group.side("both", "first", "second", "one")
        )
    if group.role and not group.values and same_clause:
        return group.role.which == side.which
    is_open = not (
        side.is_heading
        or group.role
        # In "42 and 48 for the motor" the order of the words says that 48 is not the motor's.
        or (group.is_listed and not (side.in_passing and side.which == "driver"))
        or group.side("both")
        or (group.is_plural and side.in_passing and not group.is_listed)
    )
    return is_open and same_clause


def _takes_value(group: _Group, value: Stated) -> bool:
    last = group.facts[-1]
    same_clause = last.place.clause == value.place.clause
    if group.is_listed:
        return False
    for other in group.values:
        if other.base == value.base:
            narrows = len(other.values) > 1 or len(value.values) > 1
            # "Bush 2517.48 (bore 48)" names one bore twice.
            repeats = (
                other.values == value.values
                and any(
                    b.base == "bush" and b.place.span == other.place.span and b is not other
                    for b in group.values
                )
                and value.base == "bore"
            )
            if not (same_clause and ((narrows and set(other.values) & set(value.values)) or repeats)):
                return False
    if same_clause or not group.values:
        return same_clause or (isinstance(last, Side) and last.which != "both" and last.opens_clause)
    if value.plural or (group.is_plural and not group.side("both")):
        return False
    ranks = [_ORDER.index(v.base) if v.base in _ORDER else 0 for v in (*group.values, value)]
    return ranks[-1] > max(ranks[:-1]) or (
        value.base == "bush" and group.role is not None and last is not group.role
    )


def _halves(group: _Group, mentions: Counter[tuple[int, str]], *, names_roles: bool) -> Iterator[Half]:
    first, last = group.facts[0].place, group.facts[-1].place
    span, values = Span(first.span.start, last.span.end), group.values
    side = group.role or (None if names_roles else group.side("first", "second"))
    if side is None and group.is_plural and not group.side("one", "first", "second"):
        shared = [v for v in values if len(v.values) > 1 or mentions[first.field, v.base] == 1]
        if not group.side("both"):
            # "Hubs W1 Ø28" may be the start of a list, so only a plural of its own counts after a single.
            shared = shared if shared and values[0] is shared[0] else [v for v in shared if v.plural]
        if shared:
            yield Half("both", tuple(shared), span, first.field)
        values = [value for value in values if all(value is not other for other in shared)]
    if values:
        role: Role | None = side.which if side and side.which != "one" else None
        yield Half(role, tuple(values), span, first.field, bool(side and side.in_passing))
