"""Which constraints must go for some variant to be left."""

from collections.abc import Sequence

from couplings.engine.bits import positions

_MORE_THAN_THE_FEWEST = 2
_WIDEST_SEARCH = 256
"""Twenty separate clashes have a million corrections. Past this width, only some are followed."""


def corrections(masks: Sequence[int], among: int) -> list[int]:
    """The minimal sets of masks, as bits, without which some variant is left.

    Each must break every conflict, so the search branches on the members of one that is unbroken.
    """
    found: list[int] = []
    conflicts: list[int] = []
    frontier, is_cut = {0} if among else set(), False
    while frontier:
        following: set[int] = set()
        for freed in sorted(frontier)[:_WIDEST_SEARCH]:
            if found and any(other & freed == other for other in found):
                continue
            for conflict in conflicts:
                if not conflict & freed:
                    break
            else:
                if conflict := _minimal_conflict(masks, freed, among):
                    conflicts.append(conflict)
            if not conflict:
                found.append(_minimal(masks, freed, among) if is_cut else freed)
            elif not found or freed.bit_count() < found[0].bit_count() + _MORE_THAN_THE_FEWEST:
                following.update([freed | 1 << at for at in range(len(masks)) if conflict >> at & 1])
        frontier, is_cut = following, is_cut or len(frontier) > _WIDEST_SEARCH
    return found


def _minimal(masks: Sequence[int], freed: int, among: int) -> int:
    for at, mask in enumerate(masks):
        among &= -1 if freed >> at & 1 else mask
    for at in positions(freed):
        if left := among & masks[at]:
            among, freed = left, freed ^ 1 << at
    return freed


def _minimal_conflict(masks: Sequence[int], freed: int, among: int) -> int:
    """The mask that empties a running intersection is in the conflict; start again from it."""
    conflict = 0
    while among:
        left = among
        for at, mask in enumerate(masks):
            if not freed >> at & 1 and not (left := left & mask):
                conflict |= 1 << at
                among &= mask
                break
        else:
            return 0
    return conflict
