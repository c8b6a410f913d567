"""Says what to do with a held line whose findings only say what is wrong."""

from collections.abc import Iterator

from couplings.answers.findings import finding
from couplings.answers.shapes import Finding
from couplings.answers.validation.shapes import Result
from couplings.codes import notation
from couplings.definition.family import Family
from couplings.wording import Language, listing, say

_SAY_WHAT_TO_DO = frozenset(
    [
        "unknown-words", "special-wish", "not-an-order", "text-disagrees", "two-items", "speed-needed",
        "not-in-catalogue", "side-unclear", "bush-lists-disagree",
    ]
)  # fmt: skip


def advice(result: Result, family: Family | None, language: Language) -> Iterator[Finding]:
    verdict = result["verdict"]
    if family and result["missing"] and verdict != "invalid":
        yield _incomplete(result, family, language)
    reasons = {f["rule"] for f in result["findings"] if f["severity"] != "note"} - _SAY_WHAT_TO_DO
    if verdict == "unreadable":
        is_told = (
            not reasons
            or result["missing"]
            or any("span" in f and "position" not in f for f in result["findings"])
        )
        if not is_told:
            yield finding("next-step", "note", say("ask-for-code", language))
    elif reasons:
        yield finding("next-step", "note", say(f"ask-about-{verdict}", language))


def _incomplete(result: Result, family: Family, language: Language) -> Finding:
    options = [family.options[name] for name in result["missing"]]
    # A bush follows from size and hub.
    asked = [option for option in options if not notation.is_bush(option)] or options
    labels = []
    for option in asked:
        label = option.entry.label.get(language)
        label = label[0].lower() + label[1:] if language == "en" else label
        twins = sum(other.base == option.base for other in asked)
        side = family.file.sides[option.side].get(language) if option.side else ""
        is_needed = side and (
            twins > 1
            or any(n.startswith(f"{option.base}_") and v != "none" for n, v in result["choices"].items())
        )
        labels.append(
            f"{label} ({side[0].lower() + side[1:] if language == 'en' else side})" if is_needed else label
        )
    message = say("ask-for-missing", language, names=listing(labels, "and", language).replace("_", " "))
    return finding("incomplete", "note", message, result["missing"])
