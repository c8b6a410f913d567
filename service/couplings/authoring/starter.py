"""Starts a catalogue folder of one's own, and holds the JSON Schemas that editors use in it."""

import shutil
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from couplings.definition.file_format import ErratumEntry, ExampleEntry, FamilyFile, SiteWordsFile
from couplings.definition.folder import Folder
from couplings.definition.geometry_format import GeometryFile
from couplings.errors import CatalogueError, Fault

_PARTS = ("catalogue", "rules")
_SITE_WORDS = """# yaml-language-server: $schema=rules/schema/words.json
# What your buyers write in order lines. An edit needs a restart, and no compile.
harmless: []     # phrases that ask for nothing, such as "report to the gatehouse"
labels: []       # each explains the name or number after it, such as "drop point"
other_goods: []  # goods that are no shaft coupling, such as "impeller"
"""


def copy_shipped(target: Path) -> None:
    for part in _PARTS:
        if (target / part).exists():
            raise CatalogueError([Fault(str(target / part), 1, "it exists already, and is left as it is.")])
    try:
        for part in _PARTS:
            # Contents only: the installed files may be read-only.
            shutil.copytree(Folder.at(None).root / part, target / part, copy_function=shutil.copyfile)
        if not (words := Folder(target).site_words()).exists():
            words.write_text(_SITE_WORDS, encoding="utf-8")
    except OSError as error:
        raise CatalogueError([Fault(str(target), 1, f"cannot write there: {error.strerror}.")]) from None


def json_schemas() -> dict[str, dict[str, Any]]:
    """File name under rules/schema/ → schema."""
    shapes: dict[str, Any] = {
        "family.json": FamilyFile,
        "errata.json": list[ErratumEntry],
        "geometry.json": GeometryFile,
        "examples.json": list[ExampleEntry],
        "words.json": SiteWordsFile,
    }
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {name: dialect | TypeAdapter(shape).json_schema() for name, shape in shapes.items()}
