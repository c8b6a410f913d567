"""Starts a catalogue folder of one's own, and holds the JSON Schemas that editors use in it."""

import shutil
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from couplings.definition.file_format import ErratumEntry, ExampleEntry, FamilyFile, SiteWordsFile
from couplings.definition.folder import Folder
from couplings.errors import CatalogueError, Fault

_PARTS = ("catalogue", "rules")


def copy_shipped(target: Path) -> None:
    for part in _PARTS:
        if (target / part).exists():
            raise CatalogueError([Fault(str(target / part), 1, "it exists already, and is left as it is.")])
    try:
        for part in _PARTS:
            # Contents only: the installed files may be read-only.
            shutil.copytree(Folder.at(None).root / part, target / part, copy_function=shutil.copyfile)
    except OSError as error:
        raise CatalogueError([Fault(str(target), 1, f"cannot write there: {error.strerror}.")]) from None


def json_schemas() -> dict[str, dict[str, Any]]:
    """File name under rules/schema/ → schema."""
    shapes: dict[str, Any] = {
        "family.json": FamilyFile,
        "errata.json": list[ErratumEntry],
        "examples.json": list[ExampleEntry],
        "words.json": SiteWordsFile,
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {name: dialect | TypeAdapter(shape).json_schema() for name, shape in shapes.items()}
