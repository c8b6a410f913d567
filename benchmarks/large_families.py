"""A shipped family with ten times the variants, and with twelve more options."""

import csv
import json
import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks import peers, workloads
from benchmarks.timing import Row, at_most, side_by_side
from couplings.authoring.building import compile_folder
from couplings.catalogue import Catalogue, Product
from couplings.compiler import storage
from couplings.configurator import SharingConfigurator
from couplings.definition.folder import Folder

_COPIES = ("", *"ABCEGHJKM")
_FLAT = 1.25
_TAGS = {
    "paint": "PT",
    "primer": "PR",
    "topcoat": "TC",
    "balancing": "BG",
    "certificate": "ZG",
    "testing": "QT",
    "bolts": "SC",
    "guard": "GD",
    "packing": "PK",
    "marking": "MK",
    "manual": "MN",
    "warranty": "WY",
}
_WITHOUT_DEFAULT = ("paint", "balancing", "manual")
_RULES = (
    ('paint == "K" and primer in ["L", "M"]', "invalid"),
    ('topcoat == "R" and (paint == "L" or primer == "K")', "invalid"),
    ('topcoat == "M" and paint == "R"', "on_request"),
    ('certificate in ["M", "R"] and balancing == "K"', "invalid"),
    ('balancing == "R" and size in {large}', "on_request"),
    ('testing == "R" and certificate == "L" and size in {small}', "invalid"),
    ('bolts == "R" and size in {small}', "invalid"),
    ('guard in ["M", "R"] and size in {large}', "invalid"),
    ('packing == "L" and size in {large}', "on_request"),
)


def _copy_family(product: Product, target: Path, copies: tuple[str, ...]) -> Folder:
    """Each size once for each letter, so that tables, rules and variants all grow."""
    source, folder, name = Folder.at(None), Folder(target), product.family.path.stem
    shutil.copytree(source.tables(name), folder.tables(name))
    for path in folder.tables(name).glob("*.csv"):
        header, *rows = csv.reader(path.read_text(encoding="utf-8").splitlines())
        if "size" in header:
            for row in rows:
                sizes = row[header.index("size")].split(" / ")
                row[header.index("size")] = " / ".join(size + letter for size in sizes for letter in copies)
            with path.open("w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows([header, *rows])
    values = ", ".join(size + letter for size in product.family.options["size"].values for letter in copies)
    text = re.sub(
        r"(\n  size:\n.*\n    values: )\[[^\]]*\]",
        rf"\1[{values}]",
        source.rules(name).read_text(encoding="utf-8"),
    )
    folder.rules(name).parent.mkdir()
    folder.rules(name).write_text(text, encoding="utf-8")
    return folder


def _compile(folder: Folder) -> None:
    for path, (_, text) in compile_folder(folder).items():
        storage.write(path, text)


def _with_extras(product: Product, target: Path) -> Folder:
    """Two tied groups of three, three options that are tied to the size, and three free ones."""
    folder, sizes = _copy_family(product, target, _COPIES[:1]), product.family.options["size"].values
    options = "".join(
        f"  {name}: {{label: {{en: {name}, de: {name}}}, values: [K, L, M, R]"
        + ("}\n" if name in _WITHOUT_DEFAULT else ", default: K}\n")
        for name in _TAGS
    )
    rules = "".join(
        f"  - {{id: extra-{at}, severity: {severity}, message: {{en: Unreal., de: Erdacht.}}, source: p. 1,\n"
        f"     when: '{when.format(small=json.dumps(sizes[:6]), large=json.dumps(sizes[-10:]))}'}}\n"
        for at, (when, severity) in enumerate(_RULES)
    )
    path = folder.rules(product.family.path.stem)
    text = path.read_text(encoding="utf-8").replace("\ntables:\n", f"{options}\ntables:\n")
    path.write_text(text.replace("\ncodes:\n", f"{rules}\ncodes:\n  tags: {_TAGS}\n"), encoding="utf-8")
    return folder


def _compared(folders: Sequence[Folder], reach: float, aim_once: float) -> Iterator[Row]:
    times = {
        "Compile": side_by_side(*((_compile, [folder]) for folder in folders), rounds=3),
        "Start": side_by_side(*((Catalogue.load, [folder]) for folder in folders)),
    }
    catalogues = [Catalogue.load(folder) for folder in folders]
    times["Configure"] = side_by_side(
        *((SharingConfigurator(c).configure, workloads.configurations(c, 10_000)) for c in catalogues),
        rounds=3,
    )
    models = [product.model for catalogue in catalogues for product in catalogue.products.values()]
    few, many = (model.count(model.unrestricted, {}).possible for model in models)
    for work, (small, large) in times.items():
        scale, unit = (1e6, "µs") if work == "Configure" else (1, "s")
        yield Row(
            f"{work}, {many:,} variants: {large * scale:.3g} {unit}",
            f"{few:,}: {small * scale:.3g} {unit}",
            f"{large / small:.1f}×",
            at_most(large / small, reach, _FLAT if work == "Configure" else aim_once),
        )


def more_sizes(product: Product, scratch: Path) -> Iterator[Row]:
    folders = [_copy_family(product, scratch / str(count), _COPIES[:count]) for count in (1, 10)]
    return _compared(folders, 10, 10)


def more_options(product: Product, scratch: Path) -> Iterator[Row]:
    folders = [
        _copy_family(product, scratch / "plain", _COPIES[:1]),
        _with_extras(product, scratch / "extras"),
    ]
    yield from _compared(folders, 2, _FLAT)
    yield from peers.open_values_beside_cp_sat(Catalogue.load(folders[1]).products[product.family.id])
