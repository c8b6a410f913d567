"""Says why choices or a code have their verdict."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from couplings.answers.shapes import Finding
from couplings.codes.suffix import Problem
from couplings.definition.family import Family, Rule, cite, qualified_id
from couplings.definition.file_format import RequestWordsEntry, Severity
from couplings.definition.formulas import Values
from couplings.definition.options import NONE, Option, Value
from couplings.engine.by_rules import known_values
from couplings.engine.conflicts import ARTICLES, DUTY, broken_rules, constraints, smallest_conflict
from couplings.engine.masks import Variants
from couplings.engine.model import Model
from couplings.engine.open_values import open_numbers
from couplings.engine.rule_table import RuleTable
from couplings.wording import Language, clip, listing, say, show_source, show_value


def finding(
    rule: str, severity: Severity, message: str, options: Sequence[str] = (), source: str | None = None
) -> Finding:
    return {
        "rule": rule,
        "severity": severity,
        "options": list(options),
        "message": message,
        "source": source,
    }


def rule_finding(rule: Rule, values: Values, language: Language) -> Finding:
    return finding(
        rule.id,
        rule.entry.severity,
        rule.message.render(values, language),
        rule.options,
        show_source(rule.source, language),
    )


def rule_findings(
    tables: Sequence[RuleTable], known: Mapping[str, Value], language: Language
) -> list[Finding]:
    return [
        _rule_finding_for(rule, tuple([known[name] for name in rule.options]), language).copy()
        for rule in broken_rules(tables, known)
    ]


@lru_cache(maxsize=4096)
def _rule_finding_for(rule: Rule, values: tuple[Value, ...], language: Language) -> Finding:
    return rule_finding(rule, dict(zip(rule.options, values, strict=True)), language)


def request_finding(family: Family, entry: RequestWordsEntry, language: Language) -> Finding:
    rule = qualified_id(family.file, entry.id)
    return finding(
        rule,
        "on_request",
        entry.message.get(language),
        (),
        show_source(cite(family.file, entry.source), language),
    )


def why_invalid(
    model: Model, given: Mapping[str, Value], filled: Mapping[str, Value], among: int, language: Language
) -> list[Finding]:
    """Unknown values, broken rules, and any clash that is left beside them."""
    known = known_values(model, filled)
    findings = [
        _unknown(model.family.options[name], given[name], language) for name in given if name not in known
    ]
    findings += rule_findings(model.tables, known, language)
    explained = {name for found in findings if found["severity"] == "invalid" for name in found["options"]}
    rest = {name: value for name, value in given.items() if name not in explained}
    if names := smallest_conflict(constraints(model, rest), among):
        findings.append(conflict(model, given, names, among, language))
    return findings


def _unknown(option: Option, value: Value, language: Language) -> Finding:
    known = (say("a-number", language), *option.values) if option.is_measure else option.values
    message = say(
        "unknown-value",
        language,
        option=option.label(language),
        value=clip(str(value)),
        known=show_value(known, language),
    )
    return finding("unknown-value", "invalid", message, [option.name])


def conflict(
    model: Model, given: Mapping[str, Value], names: Sequence[str], among: int, language: Language
) -> Finding:
    """`names` is a smallest set that clashes. The message says what its last option could be."""
    family = model.family
    options = [family.options[name] for name in names if name not in (DUTY, ARTICLES)]
    chosen = [
        f"{option.label(language)} = {_plain(option, given[option.name], language)}" for option in options
    ]
    together = listing(chosen, "and", language)
    if limits := [name for name in (DUTY, ARTICLES) if name in names]:
        phrase = "-".join(["conflict", *limits, *["alone"] * (not options)])
        message = say(phrase, language, family=family.id, choices=together)
    else:
        *others, last = options
        left = model.narrow(
            {option.name: given[option.name] for option in others}, Variants(among, 0)
        ).possible
        could_be = _could_be(model, last, left, language)
        phrase = "conflict" if others else "conflict-alone"
        message = say(
            phrase, language, family=family.id, choices=together, option=last.label(language), values=could_be
        )
    return finding("conflict", "invalid", message, names, None if ARTICLES in names else family.file.edition)


def _plain(option: Option, value: Value, language: Language) -> str:
    return (
        option.value_label(value, language)
        if option.is_measure or value == NONE
        else show_value(value, language)
    )


def _could_be(model: Model, option: Option, variants: int, language: Language) -> list[str]:
    words = [
        _plain(option, value, language)
        for value in option.values
        if model.masks(option.name, value).possible & variants
    ]
    if not option.is_measure:
        return words
    numbers = open_numbers(model, option.name, Variants(variants, 0))
    ends = [end for span in numbers["ranges"] for end in (span["min"], span["max"]) if end is not None]
    ends += [float(value["value"]) for value in numbers["values"]]
    if len(set(ends)) > 1:
        has_gaps = len(numbers["ranges"]) != 1 or bool(numbers["values"])
        return [
            say(
                "some-between" if has_gaps else "between",
                language,
                low=float(min(ends)),
                high=float(max(ends)),
            ),
            *words,
        ]
    return [*(option.value_label(end, language) for end in ends[:1]), *words]


def unreadable(text: str, problem: Problem, language: Language) -> Finding:
    expected = [piece if isinstance(piece, str) else _slot(piece, language) for piece in problem.expected]
    place = problem.position + 1
    tags = [f"D{piece.side or ''}…".upper() for piece in problem.expected if isinstance(piece, Option)]
    rest = clip(text[problem.position :].strip())
    message = say(problem.phrase, language, place=place, rest=rest, expected=expected, tags=" ".join(tags))
    if problem.phrase == "code-bores-ambiguous" and len(tags) < 2:
        message = say("code-left-over", language, place=place, rest=rest)
    found = finding("unreadable-code", "invalid", message)
    found["position"] = place
    return found


def _slot(option: Option, language: Language) -> str:
    examples = [value for value in option.values if value != NONE]
    if option.is_measure:
        return f"{option.label(language)} ({option.entry.unit})"
    return f"{option.label(language)} ({', '.join(examples[:5])}{' …' * (len(examples) > 5)})"
