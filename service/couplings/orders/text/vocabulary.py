"""Gathers the words that a line is read with: the languages', the site's and a family's."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from itertools import product as combinations
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from couplings.catalogue import Catalogue, Product
from couplings.codes import notation
from couplings.definition.family import Family, Part, Template
from couplings.definition.file_format import SiteWordsFile, StandardEntry
from couplings.definition.options import NONE, Option
from couplings.definition.order_words import order_words_of
from couplings.orders.text.kinds import Kind
from couplings.orders.text.lexicon import ENGLISH_ENDINGS, Lexicon
from couplings.orders.text.tokens import fold

PAIR = "*"
"""In place of an option: two options follow, each with its value, as in FH."""

_HARDNESS = re.compile(r"([0-9]{2})°? ?Sh(?:ore)? ?A?")
_COUPLING = ("coupling", "cplg", "Kupplung", "Kuppl", "Kplg")
_DISTINCT_LETTERS = 8
_KIND_OF_COUPLING = re.compile(r"\w+ coupling|\w+kupplung")


class _Entry(NamedTuple):
    phrase: str
    kind: Kind
    detail: str
    language: str


@cache
def _language_words() -> list[_Entry]:
    entries: list[_Entry] = []
    for path in sorted(Path(__file__).with_name("words").glob("*.yaml")):
        document: dict[Kind, Any] = yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)  # noqa: S506
        for kind, content in document.items():
            for detail, text in content.items() if isinstance(content, dict) else [("", content)]:
                entries += [_Entry(phrase.strip(), kind, detail, path.stem) for phrase in text.split(",")]
    return entries


@cache
def _language_lexicon() -> Lexicon:
    lexicon = Lexicon()
    for phrase, kind, detail, language in _language_words():
        if language == "en":
            lexicon.add(phrase, kind, detail, endings=ENGLISH_ENDINGS)
        else:
            lexicon.add(phrase, kind, detail)
    return lexicon


def _common_lexicon(site: SiteWordsFile | None) -> Lexicon:
    lexicon = Lexicon(_language_lexicon())
    if site:
        lists: dict[Kind, list[str]] = {
            "harmless": site.harmless,
            "name_label": site.labels,
            "goods": site.other_goods,
        }
        for kind, phrases in lists.items():
            for phrase in phrases:
                lexicon.add(phrase, kind, "", replace=True)
    return lexicon


def is_bare(part: Part) -> bool:
    """Its name has no family, as a taper bush's has none."""
    return isinstance(part.template[0], Option)


def nouns_of(part: Part) -> list[str]:
    return [part.entry.noun.en, part.entry.noun.de, *part.entry.also]


def literals(template: Template, family: Family) -> list[str]:
    """The fixed letters and numbers of a code after the family's name, without the tags of measures."""
    found = []
    for piece, following in pairwise([*template, ""]):
        if isinstance(piece, str):
            text = piece.removeprefix(family.id)
            is_tag = isinstance(following, Option) and following.is_measure
            found += re.findall(r"[A-Za-z0-9]+", re.sub(r"\b[DL]$", "", text) if is_tag else text)
    return found


class Vocabulary:
    """For the lines of one family, or without `product` for those that name none."""

    def __init__(self, catalogue: Catalogue, product: Product | None) -> None:
        self.product, self.motors = product, catalogue.motors
        self.lexicon = _common_lexicon(catalogue.site_words)
        families = [p.family for p in ([product] if product else catalogue.products.values())]
        self.options: dict[str, list[Option]] = {}
        """By their name without a side."""
        self.parts: dict[str, list[Part]] = {}
        """By their first noun, which is the detail of each of their nouns."""
        self.hardness: dict[str, tuple[str, str]] = {}
        self.standard: dict[str, list[StandardEntry]] = {}
        self.series: set[str] = set()
        for family in families:
            self._add_nouns(family)
            for option in family.options.values():
                if product and option.name in product.model.extras:
                    continue
                if product or notation.is_bush(option) or notation.is_bore(option):
                    self.options.setdefault(option.base, []).append(option)
            if product or any(map(is_bare, family.parts)):
                self._add_standard(order_words_of(family.file).standard, own_words=bool(product))
        self.bushes = {value for option in self.options.get("bush", ()) for value in option.values} - {NONE}
        self.any_bush = (*sorted(self.bushes), "")
        """With a value too many, so that even a family's only bush is allowed and not chosen."""
        self.prefixed = [base for base, (option, *_) in self.options.items() if option.entry.prefix]
        self.lengths = [b for b, (o, *_) in self.options.items() if o.is_measure and not notation.is_bore(o)]
        own = (
            noun for f in families for part in f.parts for noun in (part.entry.noun.en, part.entry.noun.de)
        )
        spellings = (
            fold(noun).replace(" ", "") for noun in (*own, *_COUPLING, *(f.file.name for f in families))
        )
        self.distinct_nouns = [noun for noun in dict.fromkeys(spellings) if len(noun) >= _DISTINCT_LETTERS]
        self.code_pieces = {piece for family in families for piece in _code_pieces(family) if len(piece) > 1}
        if product:
            self._add_values(product.family)
            self._add_keywords(product.family)
            for word, detail in _extras_words(product):
                self.lexicon.add(word, "wish", detail)
            for noun in (
                n for p in catalogue.products.values() for part in p.family.parts for n in nouns_of(part)
            ):
                if not self.lexicon.senses(noun):
                    self.lexicon.add(noun, "other_part", "common")

    def is_sided(self, base: str) -> bool:
        """Whether a value of this option still needs its side."""
        return base in self.options and self.options[base][0].side is not None

    def read(self, base: str, typed: str) -> str | None:
        """The discrete value that is spelt so."""
        values = (option.read(typed) for option in self.options.get(base, ()))
        return next((value for value in values if isinstance(value, str)), None)

    def parts_named(self, nouns: Iterable[str]) -> list[Part]:
        return [part for noun in nouns for part in self.parts.get(noun, ())]

    def names_bush(self, nouns: Iterable[str]) -> bool:
        return any(map(is_bare, self.parts_named(nouns)))

    def bases_of(self, nouns: Iterable[str]) -> set[str]:
        """The options that tell such parts apart."""
        bases: set[str] = set()
        for part in self.parts_named(nouns):
            bases |= {piece.base for piece in part.template if isinstance(piece, Option)}
            bases |= {name if name in self.options else name.rpartition("_")[0] for name in part.choices}
        return bases - {"size"}

    def _add_nouns(self, family: Family) -> None:
        named: dict[str, dict[str, None]] = {}
        for part in family.parts:
            self.parts.setdefault(part.entry.noun.en, []).append(part)
            self.series.update(filter(str.isdigit, literals(part.template, family)))
            for noun in nouns_of(part):
                named.setdefault(noun, {})[part.entry.noun.en] = None
        for noun, parts in named.items():
            self.lexicon.add(noun, "part", *parts)
            if " " not in noun:
                for spelling in (f"coupling {noun}", f"cplg {noun}", f"Kupplungs{noun}", f"Kuppl {noun}"):
                    self.lexicon.add(spelling, "part", *parts)
        # A bush has many more names than a rule file should have to repeat.
        for noun in {part.entry.noun.en for part in family.parts if is_bare(part)}:
            for entry in _language_words():
                if entry.detail == "bush":
                    self.lexicon.add(entry.phrase, "part", noun)
        described = _KIND_OF_COUPLING.findall(f"{family.file.description.en} {family.file.description.de}")
        for noun in (*order_words_of(family.file).nouns, *described):
            for spelling in _spellings_of_coupling(noun):
                self.lexicon.add(spelling, "coupling", "")

    def _add_standard(self, entries: Sequence[StandardEntry], *, own_words: bool) -> None:
        for entry in entries:
            for word in entry.words:
                if own_words and "feature" not in self.lexicon.senses(word):
                    self.lexicon.add(word, "feature", word)
                for name in self.lexicon.senses(word).get("feature", ()):
                    self.standard.setdefault(name, []).append(entry)

    def _add_values(self, family: Family) -> None:
        """A word's first meaning wins, so what the family declares comes before what is derived."""
        for entry in order_words_of(family.file).values:
            for word in entry.words:
                self._add_value(word, entry.option, *entry.values)
        for word, (base, *values) in _form_words(family).items():
            self._add_value(word, base, *values)
        for word, base, value in _spelt_values(family):
            if base not in self.options:
                continue
            if hardness := _HARDNESS.fullmatch(word):
                self.hardness[hardness[1]] = base, value
            elif len(word) <= 3 or not (self._is_everyday(word) or self._holds_noun(word, base, value)):
                self._add_value(word, base, value)
        self._add_pairs(family)
        for request in family.file.codes.on_request:
            for word in request.words:
                self.lexicon.add(word, "request", request.id)

    def _add_pairs(self, family: Family) -> None:
        for form in family.forms:
            for first, second in pairwise(form.template):
                if (
                    isinstance(first, Option)
                    and isinstance(second, Option)
                    and first.base == second.base
                    and first.base in self.options
                ):
                    for pair in combinations(first.values, second.values):
                        self.lexicon.add(
                            "".join(pair), "value", PAIR, first.name, pair[0], second.name, pair[1]
                        )

    def _add_value(self, word: str, base: str, *values: str) -> None:
        spellings = _spellings_of_coupling(word) if base in self.options else []
        for spelling in spellings:
            self.lexicon.add(spelling, "value", base, *values)
            if len(spellings) > 1:
                self.lexicon.add(spelling, "coupling", "")

    def _is_everyday(self, word: str) -> bool:
        """A value that is called "standard" or "shaft" is not meant wherever that word stands."""
        return not self.lexicon.senses(word).keys().isdisjoint(("harmless", "bore", "coupling"))

    def _holds_noun(self, word: str, base: str, value: str) -> bool:
        """As one phrase, "element N" would hide the part that is ordered."""
        for noun in (noun.lower() for parts in self.parts.values() for noun in nouns_of(parts[0])):
            rest = word.lower().removeprefix(noun).removesuffix(noun).strip()
            if rest != word.lower() and self.lexicon.senses(rest).get("value") == (base, value):
                return True
        return False

    def _add_keywords(self, family: Family) -> None:
        keywords = {base: list(words) for base, words in order_words_of(family.file).keywords.items()}
        for name, option in family.options.items():
            entry = option.entry
            labels = [re.sub(r" [A-Z_]+\b", "", label) for label in (entry.label.en, entry.label.de)]
            if option.side is None and name != "size":
                words = keywords.setdefault(name, [])
                words += [label for label in labels if not self.lexicon.senses(label)]
                words += filter(None, [entry.prefix, family.file.codes.tags.get(name)])
        for base, words in keywords.items():
            for word in words if base in self.options else ():
                self.lexicon.add(word, "keyword", base)


def _extras_words(product: Product) -> Iterator[tuple[str, str]]:
    """Only a code chooses an extra, since "by sea" may be about anything. Elsewhere its words are wishes.

    The detail is the option, and for a value that too, so that words which repeat the code can pass.
    """
    family = product.family
    spelt = [*_spelt_values(family)]
    spelt += [
        (word, e.option, v) for e in order_words_of(family.file).values for word in e.words for v in e.values
    ]
    for option in map(family.options.__getitem__, product.model.extras):
        yield from ((label, option.name) for label in (option.entry.label.en, option.entry.label.de))
        for value in option.values:
            words = [
                word for word, base, own in spelt if (base, own) == (option.base, value) and len(word) > 2
            ]
            words.append(product.writer.notation(family.forms[0], option, value))
            yield from ((word, f"{option.name} {value}") for word in filter(None, words))


def _spellings_of_coupling(noun: str) -> list[str]:
    """A noun that ends in "coupling", with each abbreviation of that word."""
    if not (match := re.fullmatch(r"(.+?) ?(?:coupling|kupplung)", noun)):
        return [noun]
    # Stores write CPLG TYRE for a tyre coupling.
    return [noun, f"cplg {match[1]}", *(f"{match[1]} {short}" for short in _COUPLING)]


def _code_pieces(family: Family) -> Iterator[str]:
    yield from _form_words(family)
    for option in family.options.values():
        yield from (value for value in option.values if value.isupper() and value[0].isalpha())
        yield notation.BORE + (option.side or "").upper()


def _form_words(family: Family) -> dict[str, list[str]]:
    """A letter of the designation means every form that has it: F2 may be T.F2 or F2."""
    found: dict[str, list[str]] = {}
    for form in family.forms:
        for word in literals(form.template, family):
            for name, value in list(form.choices.items())[:1]:
                found.setdefault(word, [name]).append(str(value))
    return found


def _spelt_values(family: Family) -> Iterator[tuple[str, str, str]]:
    """Each word that the options and codes have for a value, with the option and the value."""
    for name, option in family.options.items():
        for value in option.values if not option.is_measure else ():
            label = option.entry.labels.get(value)
            labels = [text.removeprefix(f"{value}, ") for text in ([label.en, label.de] if label else ())]
            spellings = [value, *option.entry.aliases.get(value, ())]
            words = [word for word in spellings if word[0].isalpha() and word != NONE]
            words += family.file.codes.words.get(name, {}).get(value, ())
            words += [
                text for text in labels if _HARDNESS.fullmatch(text) or (not option.side and text.isalpha())
            ]
            yield from ((word, option.base, value) for word in words)
