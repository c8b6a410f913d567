"""The toy family with further options and random rules on them."""

import shutil
from random import Random

from couplings.authoring.building import current_catalogue
from couplings.catalogue import Catalogue, Product
from couplings.definition.folder import Folder
from tests.support.paths import TOY, edit

OWN = {"size": ["10", "20", "30"], "sleeve": ["SOFT", "HARD"]}
TAGS = {"paint": "PT", "balance": "BA", "paper": "ZG", "box": "KX", "label": "LB"}


def option(name, values, default=None):
    default = f", default: {default}" if default else ""
    return f"  {name}: {{label: {{en: {name}, de: {name}}}, values: [{', '.join(values)}]{default}}}\n"


def rule(number, when, severity="invalid"):
    message = f"{{en: Rule {number}., de: Regel {number}.}}"
    return f"  - {{id: r{number}, when: '{when}', severity: {severity}, message: {message}, source: p. 1}}\n"


def toy_with(target, options, rules="", codes=""):
    path = shutil.copytree(TOY, target) / "rules" / "toy.yaml"
    edit(path, "\ntables:\n", f"{options}\ntables:\n")
    edit(path, "\ncodes:\n", f"{rules}\ncodes:\n{codes}")
    return target


def _random_rule(number, values, random):
    names = random.sample(list(values), random.choice([1, 2, 2, 2, 3]))
    tests = [f'{name} {random.choice(["==", "==", "!="])} "{random.choice(values[name])}"' for name in names]
    tests += ["bore_a > 15"] * (random.random() < 0.08)
    # A ban on one option alone would soon leave nothing.
    severities = ["invalid"] * 4 * (len(tests) > 1) + ["on_request", "on_request", "note"]
    return rule(number, " and ".join(tests), random.choice(severities))


def random_folder(target, seed, more_rules=0):
    """With `more_rules` it is a later edition of the same family."""
    random = Random(seed)
    values = {
        name: [f"{name[0].upper()}{letter}" for letter in "XYZ"[: random.choice([2, 2, 3])]] for name in TAGS
    }
    options = "".join(option(name, own, random.choice([None, *own])) for name, own in values.items())
    count = random.randint(2, 7) + more_rules
    rules = "".join(_random_rule(number, OWN | values, random) for number in range(count))
    return toy_with(target, options, rules, f"  tags: {TAGS}\n")


def loaded(folder):
    return current_catalogue(Folder(folder))


def multiplied(catalogue):
    """The same families with no extras: every combination is a variant."""
    products = [
        Product(p.family, [t.firings for t in p.model.tables], []) for p in catalogue.products.values()
    ]
    return Catalogue(products, catalogue.source_hashes.values())
