"""Compiles a catalogue folder."""

from collections.abc import Iterator
from pathlib import Path

from couplings.authoring.variant_checks import variant_faults
from couplings.catalogue import Catalogue, Product
from couplings.compiler import storage
from couplings.compiler.evaluation import evaluate_family
from couplings.compiler.firings import Firings
from couplings.definition.family import Family
from couplings.definition.folder import Folder
from couplings.definition.loading import load_family
from couplings.errors import CatalogueError, Fault


def compile_folder(folder: Folder) -> dict[Path, tuple[Product, str]]:
    """Each compiled file's path → the family and the text. Nothing is written."""
    compiled, faults = {}, list[Fault]()
    for name in folder.family_names():
        try:
            source_hash = folder.source_hash(name)
            family = load_family(folder, name)
            firings = evaluate_family(family)
            product = Product(family, firings)
            faults += variant_faults(product)
            compiled[folder.compiled(name)] = product, storage.render(family, firings, source_hash)
        except CatalogueError as error:
            faults += error.faults
    if faults:
        raise CatalogueError(faults)
    return compiled


def stale_files(compiled: dict[Path, tuple[Product, str]]) -> Iterator[Path]:
    for path, (_, text) in compiled.items():
        if not path.is_file() or path.read_bytes().replace(b"\r\n", b"\n") != text.encode():
            yield path


def _current_firings(path: Path, family: Family, source_hash: str) -> list[Firings]:
    """From the compiled file while it is fresh, so that reading needs no compiler."""
    try:
        return storage.read(path, family, source_hash)
    except storage.StaleError:
        return evaluate_family(family)


def current_catalogue(folder: Folder) -> Catalogue:
    """The sources as they are now, compiled or not."""
    return Catalogue.load(folder, _current_firings)
