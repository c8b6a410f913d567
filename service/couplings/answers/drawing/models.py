"""Drawings of couplings and of families, and their CAD files."""

from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from typing import Literal, get_args

from couplings.answers.validation.shapes import Result
from couplings.catalogue import Product
from couplings.definition.family import Family
from couplings.definition.formulas import Values
from couplings.engine.bits import positions
from couplings.engine.combinations import example
from couplings.errors import InputError, MissingExtraError
from couplings.geometry.drawing import drawing
from couplings.geometry.section import Section
from couplings.geometry.sections import declared, section_of
from couplings.wording import Language, listing, say

ModelFormat = Literal["step", "dxf"]
MEDIA_TYPES: dict[ModelFormat, str] = {"step": "model/step", "dxf": "image/vnd.dxf"}
_LIBRARIES: dict[ModelFormat, str] = {"step": "OCP", "dxf": "ezdxf"}
_TRIED_FOR_PICTURE = 50


def coupling_drawing(family: Family, choices: Values, language: Language) -> str | None:
    section = section_of(family, choices, language)
    size = family.options["size"].value_label(choices.get("size", ""), language)
    title = say("drawing-title", language, family=family.id, size=size)
    return drawing(section, title, language) if section else None


@lru_cache(maxsize=64)
def family_picture(product: Product, language: Language) -> str | None:
    model, geometry = product.model, declared(product.family)
    pictured = model.narrow(geometry.file.picture if geometry else {})
    for position in list(positions(pictured.best))[:_TRIED_FOR_PICTURE]:
        if section := section_of(product.family, example(model, position), language):
            title = say("drawing-title", language, family=product.family.file.name, size=" ").strip()
            return drawing(section, title, language, dimensioned=False)
    return None


@cache
def installed_formats() -> tuple[ModelFormat, ...]:
    return tuple(name for name, library in _LIBRARIES.items() if find_spec(library))


@dataclass(frozen=True)
class ModelOrder:
    """All that it takes to write a file, with no catalogue. It can go to another process."""

    section: Section
    code: str
    format: ModelFormat
    language: Language

    @property
    def file_name(self) -> str:
        words = "".join(c if (c.isalnum() and c.isascii()) or c in ",-" else " " for c in self.code).split()
        return f"{'_'.join(words).replace(',', '.')}.{self.format}"

    def write(self) -> bytes:
        try:
            if self.format == "step":
                from couplings.geometry.step import step_file  # noqa: PLC0415

                return step_file(self.section, self.code)
            from couplings.geometry.dxf import dxf_file  # noqa: PLC0415

            return dxf_file(self.section, self.code, self.language)
        except ImportError as error:
            raise MissingExtraError("cad-does-not-load", reason=str(error)) from None


def model_order(
    product: Product | None, result: Result, wanted: ModelFormat, language: Language
) -> ModelOrder:
    """Only for a whole coupling that can be built: a model with a guessed bore would be used as it is."""
    if wanted not in get_args(ModelFormat):
        raise InputError("needs-literal", "format", expected=get_args(ModelFormat))
    if wanted not in installed_formats():
        raise MissingExtraError("cad-not-installed")
    if product is None or result["verdict"] in ("invalid", "unreadable"):
        raise InputError(
            "no-model", "code", reason=" ".join(found["message"] for found in result["findings"])
        )
    if result["order_code"] is None:
        labels = (product.family.options[name].label(language) for name in result["missing"])
        raise InputError(
            "no-model", "code", reason=say("still-missing", language, names=listing(labels, "and", language))
        )
    section = section_of(product.family, result["choices"], language)
    if section is None:
        raise InputError("no-model", "code", reason=say("no-dimensions", language))
    return ModelOrder(section, result["order_code"], wanted, language)
