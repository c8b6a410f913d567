"""A family's sections, from whichever kind of declaration it has."""

from functools import lru_cache

from couplings.definition.family import Family
from couplings.definition.formulas import Values
from couplings.geometry.cylinders import cylinder_section
from couplings.geometry.declared import DeclaredGeometry
from couplings.geometry.section import Section
from couplings.wording import Language


@lru_cache(maxsize=64)
def declared(family: Family) -> DeclaredGeometry | None:
    return DeclaredGeometry(family, *family.geometry) if family.geometry else None


def section_of(family: Family, choices: Values, language: Language) -> Section | None:
    geometry = declared(family)
    return geometry.section(choices, language) if geometry else cylinder_section(family, choices, language)
