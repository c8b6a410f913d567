"""Seeded, varied requests."""

from collections.abc import Iterator
from itertools import cycle, islice
from random import Random
from typing import Any

from couplings.catalogue import Catalogue, Product
from couplings.definition.options import Choices
from couplings.engine.bits import positions
from couplings.engine.implied import defining_options, settle

INVALID_SHARE = 0.1
Body = dict[str, Any]


def coupling(product: Product, random: Random) -> Choices:
    """Complete and possible, with any of its bores."""
    model = product.model
    position = random.randrange(model.size)
    choices = dict(model.variants[position])
    for name in model.extras:
        left = model.narrow(choices)
        having = {value: left & model.masks(name, value) for value in product.family.options[name].values}
        choices[name] = random.choice([value for value, own in having.items() if own.verdict == left.verdict])
    for name in model.measures:
        domain = model.domains[name]
        values = [domain.sample(cell) for cell in positions(model.own_cells(name, 1 << position).best)]
        choices[name] = random.choice([v for v in values if isinstance(v, str) or v % 1 == 0] or values)
    return {name: choices[name] for name in model.domains}


def stated(product: Product, choices: Choices) -> Choices:
    """As a shop sends them: without what is implied."""
    needed = defining_options(product.model, choices)
    return {name: value for name, value in choices.items() if name in needed}


def spoiled(product: Product, choices: Choices, random: Random) -> Choices:
    """With options changed until it is invalid."""
    model, changed = product.model, dict(choices)
    while model.narrow(changed).possible:
        option = product.family.options[random.choice(list(model.domains))]
        changed[option.name] = random.randrange(5, 300) if option.is_measure else random.choice(option.values)
    return changed


def _products(catalogue: Catalogue, count: int) -> Iterator[Product]:
    return islice(cycle(catalogue.products.values()), count)


def order_code(product: Product, choices: Choices) -> str | None:
    return product.writer.codes(settle(product.model, choices))[1]


def validations(catalogue: Catalogue, count: int, invalid_share: float = INVALID_SHARE) -> list[Body]:
    """The families in turn. Codes and choices are equally likely; the invalid ones get repairs."""
    random, bodies = Random(1), list[Body]()
    for product in _products(catalogue, count):
        choices = coupling(product, random)
        if random.random() < invalid_share:
            bodies.append(
                {"family": product.family.id, "choices": spoiled(product, stated(product, choices), random)}
            )
        elif random.random() < 0.5:
            bodies.append({"code": order_code(product, choices)})
        else:
            bodies.append({"family": product.family.id, "choices": stated(product, choices)})
    return bodies


def configurations(catalogue: Catalogue, count: int) -> list[Body]:
    """From no choice to all of them."""
    random, bodies = Random(2), list[Body]()
    for product in _products(catalogue, count):
        choices = stated(product, coupling(product, random))
        some = dict(random.sample(list(choices.items()), random.randint(0, len(choices))))
        some = spoiled(product, choices, random) if random.random() < INVALID_SHARE else some
        bodies.append({"family": product.family.id, "choices": some})
    return bodies


def selections(count: int) -> list[Body]:
    """Two shafts, so that all four families are asked, for three offers each."""
    random, bodies = Random(3), list[Body]()
    for _ in range(count):
        power, speed = round(10 ** random.uniform(0, 2.4), 1), random.choice([740, 985, 1450, 1480, 2950])
        wanted = 6.5 * (9550 * power / speed) ** (1 / 2.7)
        shafts = sorted(
            (19, 24, 28, 38, 42, 48, 55, 60, 65, 75, 80, 95), key=lambda shaft: abs(shaft - wanted)
        )
        duty = {
            "power_kw": power,
            "speed_rpm": speed,
            "driver": "electric",
            "load": random.choice(["uniform", "medium", "heavy"]),
            "temperature_c": random.randint(0, 60),
        }
        bodies.append({"duty": duty, "shaft_a_mm": shafts[0], "shaft_b_mm": random.choice(shafts[:3])})
    return bodies


def order_lines(catalogue: Catalogue, count: int) -> list[Body]:
    """No two alike. Half are bare codes and half are in running text; some have a wrong bore."""
    random, codes = Random(4), dict[str, None]()
    products = cycle(catalogue.products.values())
    while len(codes) < count:
        product = next(products)
        choices = coupling(product, random)
        for name in product.model.measures:
            if not isinstance(value := choices[name], str):
                finer = choices | {name: round(value - random.randrange(100) / 100, 2)}
                if product.model.narrow(finer).possible or random.random() < INVALID_SHARE:
                    choices = finer
        designation, code = product.writer.codes(settle(product.model, choices))
        if text := code or designation:
            codes[text] = None
    shuffled = random.sample(list(codes), count)
    texts = (code if at % 2 else f"Coupling {code} for pump {at}" for at, code in enumerate(shuffled))
    return [{"line": str(at), "code": text, "quantity": 1 + at % 7} for at, text in enumerate(texts, 1)]
