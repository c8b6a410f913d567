"""The words of order lines that a catalogue folder holds: each family's, and the site's."""

from collections.abc import Iterable
from functools import cache

from pydantic import TypeAdapter

from couplings.definition.file_format import FamilyFile, OrdersEntry, SiteWordsFile
from couplings.definition.folder import Folder
from couplings.definition.reader import Reader
from couplings.definition.terms import FormulaError
from couplings.definition.yaml_file import read_as, read_yaml
from couplings.errors import CatalogueError, Fault
from couplings.wording import did_you_mean


def check_order_words(reader: Reader) -> None:
    if (section := reader.file.orders) is None:
        return
    for entry in section.values:
        with reader.noting(entry.line("values")):
            _check_values(reader, entry.option, entry.values)
    for name in section.keywords:
        with reader.noting(section.line("keywords", name)):
            _check_values(reader, name, ())
    for standard in section.standard:
        with reader.noting(standard.line("only")):
            for name, values in standard.only.items():
                reader.discrete(name, values)


def _check_values(reader: Reader, base: str, values: Iterable[str]) -> None:
    options = reader.scope.options.values()
    twins = [option for option in options if option.base == base]
    if not twins:
        bases = dict.fromkeys(option.base for option in options)
        raise FormulaError(f'unknown option "{base}".{did_you_mean(base, bases)}')
    known = [value for option in twins for value in option.values]
    for value in values:
        if value not in known:
            raise FormulaError(f'unknown value "{value}" of {base}.{did_you_mean(value, known)}')


def order_words_of(file: FamilyFile) -> OrdersEntry:
    """A copy of a shipped family from before `orders` existed borrows the shipped section."""
    return file.orders or _shipped_section(file.family, file.name)


@cache
def _shipped_section(family: str, name: str) -> OrdersEntry:
    path = Folder.at(None).rules(family.lower())
    document = read_yaml(path) if path.exists() else {}
    return OrdersEntry.model_validate(document.get("orders", {}) if document.get("name") == name else {})


def read_site_words(folder: Folder, faults: list[Fault]) -> SiteWordsFile | None:
    path = folder.site_words()
    try:
        document = read_yaml(path) if path.exists() else None
    except CatalogueError as error:
        faults += error.faults
        return None
    words = read_as(TypeAdapter(SiteWordsFile), document, path, faults) if document else None
    return words if words and any(words.model_dump().values()) else None
