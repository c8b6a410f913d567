"""The compiled file of a family: JSON with one pattern a line, so that its diffs can be read."""

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from couplings.compiler.firings import Firings, Pattern
from couplings.definition.family import Family, Rule
from couplings.errors import CatalogueError, Fault
from couplings.wording import tidy

FORMAT = 1


class StaleError(CatalogueError):
    """The compiled file does not belong to the sources; compiling again mends it."""


def _checksum(rules: Any) -> str:
    return hashlib.sha256(json.dumps(rules).encode()).hexdigest()


def _record(rule: Rule, firings: Firings) -> dict[str, Any]:
    keys: dict[Pattern, list[str]] = {}
    for key, pattern in firings.items():
        keys.setdefault(pattern, []).append("|".join(key))
    fires = [
        {
            "for": group,
            "cuts": list(map(tidy, pattern.cuts)),
            "cells": pattern.cells,
            "words": list(pattern.words),
        }
        for pattern, group in keys.items()
    ]
    return {"id": rule.id, "options": list(rule.discrete), "measure": rule.measure, "fires": fires}


def render(family: Family, tables: Sequence[Firings], source_hash: str) -> str:
    rules = list(map(_record, family.rules, tables))
    head = {"format": FORMAT, "family": family.id, "sources": source_hash, "checksum": _checksum(rules)}
    text = json.dumps(head | {"rules": rules}, separators=(",", ":"))
    return text.replace('{"id"', '\n{"id"').replace('{"for"', '\n {"for"') + "\n"


def write(path: Path, text: str) -> None:
    """Replace the file in one step, so that a failure leaves the last good one whole."""
    draft = path.with_suffix(".tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.replace(path)
    except OSError as error:
        raise CatalogueError([Fault(str(path), 1, f"cannot write it: {error.strerror}.")]) from None


def read(path: Path, family: Family, source_hash: str) -> list[Firings]:
    def stale(problem: str) -> StaleError:
        command = f"couplings rules compile --catalogue {path.parents[2]}"
        return StaleError([Fault(str(path), 1, f"the compiled file {problem}. Run `{command}`.")])

    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] > FORMAT:
            raise stale(f"has format {stored['format']}, and this release reads up to {FORMAT}")
        if stored["checksum"] != _checksum(stored["rules"]):
            raise stale("is damaged")
        layout = [(rule.id, list(rule.discrete), rule.measure) for rule in family.rules]
        stored_layout = [(rule["id"], rule["options"], rule["measure"]) for rule in stored["rules"]]
        if stored["sources"] != source_hash or stored_layout != layout:
            raise stale("is stale: its sources have changed")
        return [_firings(rule) for rule in stored["rules"]]
    except FileNotFoundError:
        raise stale("is missing") from None
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        raise stale("is damaged") from None


def _firings(record: Any) -> Firings:
    firings = {}
    for group in record["fires"]:
        pattern = Pattern(tuple(group["cuts"]), group["cells"], tuple(group["words"]))
        for key in group["for"]:
            firings[tuple(key.split("|")) if key else ()] = pattern
    return firings
