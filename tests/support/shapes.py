"""The distinct shapes of a family's valid variants."""

from couplings.engine.bits import positions
from couplings.engine.combinations import example

SAME_SHAPE = ("element", "compound")


def builds(product, bore_share=1):
    """Each with the largest bores, or for a share below 1 the valid ones nearest to that share of them."""
    model, seen = product.model, set()
    for position in positions(model.valid):
        choices = example(model, position)
        key = tuple(value for name, value in choices.items() if name not in SAME_SHAPE)
        if key not in seen:
            seen.add(key)
            for name in product.family.seats:
                if not isinstance(largest := choices[name], str):
                    bores = [b for b in range(6, 300) if model.masks(name, b).valid >> position & 1]
                    choices[name] = min(
                        bores, key=lambda bore, wanted=bore_share * largest: abs(bore - wanted)
                    )
            yield choices


def name_of(family, choices):
    return " ".join(
        [
            family,
            *(
                str(choices[name])
                for name in ("size", "type", "flange", "hub_a", "hub_b")
                if choices.get(name, "none") != "none"
            ),
        ]
    )
