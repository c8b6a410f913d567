"""The meanings that a word can have. words/en.yaml explains each with its words."""

from typing import Literal

Kind = Literal[
    # Grammar
    "glue", "and", "with", "containing", "for", "qualifier", "negation",
    # Commerce
    "harmless", "opening", "broken", "see", "paper", "complete", "order", "polite", "question", "respectively", "usual", "settled", "office", "service", "label", "name_label", "topic", "recalled", "number_sign", "currency", "period", "month", "week",
    "place", "machine", "plant", "motor", "engine", "frame",
    # Items
    "maker", "coupling", "part", "spare", "spare_part", "only", "part_only", "without_bush",
    "other_coupling", "other_part", "not_shaft", "goods",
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
TECHNICAL: frozenset[Kind] = frozenset(["part", "value", "keyword", "size", "bore", "unbored", "length", "mm", "shore", "feature", "side", "both", "unit"])
COMMERCIAL: frozenset[Kind] = frozenset(["harmless", "opening", "label", "name_label", "topic", "place", "service", "machine", "period", "month", "week", "currency"])
ABBREVIATED: frozenset[Kind] = TECHNICAL | {"coupling", "type", "driver", "driven", "machine", "motor"}
HOLDING: frozenset[Kind] = frozenset(["wish", "intent", "request", "negation"])
COMPOUND_PIECES: frozenset[Kind] = (TECHNICAL - {"unit"}) | {
    "harmless", "label", "name_label", "topic", "place", "machine", "plant", "motor", "engine", "maker", "coupling",
    "spare", "part_only", "office", "service", "type", "driver", "driven", "duty", "wish", "intent", "goods", "other_part", "not_shaft",
}  # fmt: skip
