"""Which parts of a family's sizing differ between two editions."""

import re
from typing import Any

from couplings.definition.family import Family
from couplings.definition.formulas import Formula


def sizing_changes(old: Family, new: Family) -> list[str]:
    before, after = _sizing(old), _sizing(new)
    return sorted(name for name in before.keys() | after.keys() if before.get(name) != after.get(name))


def _sizing(family: Family) -> dict[str, Any]:
    """The formulas that turn a duty into a demand or an offer, and the tables that they read."""
    formulas: dict[str, tuple[Formula, str, str]] = {
        f"check {c.name}": (c.demand, c.capacity.text, c.entry.severity) for c in family.checks
    }
    formulas |= {
        f"rule {r.id} {r.side or ''}".strip(): (r.condition, "", r.entry.severity) for r in family.duty_rules
    }
    formulas |= {
        f"selection {kind}": (b.length or b.condition, b.entry.when, "") for kind, b in family.builds.items()
    }
    method: dict[str, Any] = {
        name: (formula.term.source, *rest) for name, (formula, *rest) in formulas.items()
    }
    read = {
        name for formula, *_ in formulas.values() for name in re.findall(r"\brows_(\w+)", formula.term.source)
    }
    selection = family.file.selection
    read |= {name for name in (selection.motors, selection.motor_powers, selection.driven_machines) if name}
    stiffness = family.figures.get("stiffness_nm_rad")
    progressive = (
        re.findall(r"\brows_(\w+)", stiffness.term.source)
        if stiffness and "duty.torque_nm" in stiffness.reads
        else []
    )
    for name in (*read, *progressive):
        method[f"table {name}"] = [str(sorted(row.items())) for row in family.tables[name].records()]
    return method | {
        "selection prefer": selection.prefer,
        "selection for_engines": bool(selection.for_engines),
    }
