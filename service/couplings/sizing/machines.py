"""Driven machines by name, and the load class of each."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf, isnan

from couplings.definition.formulas import DUTY_TEXTS, Values
from couplings.errors import InputError
from couplings.sizing import practice
from couplings.wording import LANGUAGES, Language, Translated, clip

_FIELD = "duty.driven_machine"
_ENDING = re.compile(r"(?<=...)(?:e[ns]?|n|(?<!s)s)$")


@dataclass(frozen=True, eq=False)
class Machine:
    name: Translated
    load: str
    is_piston: bool
    is_ours: bool
    up_to_nm: float
    """The torque at which the next class of this machine takes over."""
    spellings: tuple[str, ...]

    @property
    def kind(self) -> str:
        return _kind(self.name["en"])


def list_machines(printed: Iterable[Values]) -> tuple[Machine, ...]:
    """The catalogues' rows, then those of ours that they lack."""
    theirs = [_machine(row, is_ours=False) for row in printed]
    ours = (_machine(row, is_ours=True) for row in practice.MACHINES)
    return *theirs, *(machine for machine in ours if all(machine.kind != other.kind for other in theirs))


def _machine(row: Values, *, is_ours: bool) -> Machine:
    name: dict[Language, str] = {language: row[language] for language in LANGUAGES}
    limit = row.get("up_to_nm", inf)
    return Machine(
        name,
        row["load"],
        row.get("piston") in (True, "yes"),
        is_ours,
        inf if isnan(limit) else limit,
        (*name.values(), *row.get("also", ())),
    )


def _kind(name: str) -> str:
    """Without what follows a comma or stands in brackets."""
    return re.split(r"\s*[,(]", name)[0]


@lru_cache(maxsize=1024)
def _stems(text: str) -> frozenset[str]:
    return frozenset(_ENDING.sub("", word) for word in re.findall(r"\w+", text.casefold()))


def weight(load: str) -> int:
    return DUTY_TEXTS["load"].index(load)


def find_machine(machines: Sequence[Machine], typed: str, torque_nm: float) -> Machine:
    """One that is listed in several classes takes the class for its torque, or else the heaviest."""
    named = _named(machines, typed)
    if not named:
        raise InputError("unknown-machine", _FIELD, name=clip(typed))
    if len({machine.kind for machine in named}) > 1:
        if len({(machine.load, machine.is_piston) for machine in named}) > 1:
            raise InputError("which-machine", _FIELD, known=[machine.name for machine in named])
        return named[0]
    siblings = [machine for machine in machines if machine.kind == named[0].kind]
    if any(machine.up_to_nm < inf for machine in siblings):
        least = min(weight(machine.load) for machine in named)
        named = [m for m in siblings if torque_nm <= m.up_to_nm and weight(m.load) >= least][:1] or siblings
    return max(named, key=lambda machine: weight(machine.load))


def lightest_load(machines: Sequence[Machine], typed: str) -> str | None:
    """Of all the machines that the word may mean."""
    return min((machine.load for machine in _named(machines, typed)), key=weight, default=None)


def _named(machines: Sequence[Machine], typed: str) -> list[Machine]:
    """By the whole name, else by its kind, else by some of its words, else by the end of a compound."""
    words = _stems(typed)
    tests = (
        lambda name: words == _stems(name),
        lambda name: words == _stems(_kind(name)),
        lambda name: words <= _stems(name) and not words.isdisjoint(_stems(_kind(name))),
        lambda name: all(len(w) > 3 and any(s.endswith(w) for s in _stems(_kind(name))) for w in words),
    )
    found = ([m for m in machines if any(map(test, m.spellings))] for test in tests if words)
    return next(filter(None, found), [])
