"""The meanings that a word can have. words/en.yaml explains each beside its words."""

from typing import Literal

Kind = Literal[
    # Grammar
    "glue", "and", "with", "containing", "for", "qualifier", "negation", "respectively", "polite", "question",
    # Commerce
    "harmless", "office", "opening", "usual", "settled", "complete", "order", "paper", "see", "label",
    "name_label", "topic", "recalled", "number_sign", "currency", "period", "month", "week",
    # Where the coupling goes
    "place", "machine", "plant", "motor", "engine", "frame", "service", "broken",
    # Items
    "maker", "coupling", "part", "spare", "spare_part", "only", "part_only", "without_bush",
    "other_coupling", "other_part", "not_shaft", "goods", "pointer", "extra_charge",
    # Values
    "value", "keyword", "size", "type", "bore", "unbored", "length", "long", "mm", "shore", "feature",
    "driver", "driven", "side", "one_side", "both", "ordinal",
    # Counts and duties
    "numeral", "pieces", "sets", "quantity", "set_of", "duty", "unit",
    # What holds a line
    "wish", "intent", "request",
]  # fmt: skip

NOUNS: frozenset[Kind] = frozenset(["coupling", "part", "other_coupling", "other_part", "goods"])
LINKING: frozenset[Kind] = frozenset(["glue", "and", "with", "containing", "for", "qualifier"])
HOLDING: frozenset[Kind] = frozenset(["wish", "intent", "request", "negation"])
TECHNICAL: frozenset[Kind] = frozenset([
    "part", "value", "keyword", "size", "bore", "unbored", "length", "mm", "shore", "feature", "side", "both",
    "unit",
])  # fmt: skip
COMMERCIAL: frozenset[Kind] = frozenset([
    "harmless", "opening", "label", "name_label", "topic", "place", "service", "machine", "period", "month",
    "week", "currency",
])  # fmt: skip
ABBREVIATED: frozenset[Kind] = TECHNICAL | {"coupling", "type", "driver", "driven", "machine", "motor"}
COMPOUND_PIECES: frozenset[Kind] = (ABBREVIATED - {"unit"}) | {
    "harmless", "office", "label", "name_label", "topic", "place", "plant", "engine", "service", "maker",
    "spare", "part_only", "duty", "wish", "intent", "goods", "other_part", "not_shaft",
}  # fmt: skip
