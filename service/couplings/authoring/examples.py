"""Runs the examples under rules/examples/, and finds the rules that none of them fires."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pydantic import TypeAdapter, ValidationError

from couplings.answers.reference.families import rules
from couplings.answers.validation.shapes import Result
from couplings.catalogue import Catalogue
from couplings.configurator import Configurator
from couplings.definition.file_format import ExampleEntry
from couplings.definition.folder import Folder
from couplings.definition.yaml_file import read_as, read_yaml
from couplings.errors import CatalogueError, Fault, InputError
from couplings.requests import input_error
from couplings.sizing.duty import Duty

_SHAPE = TypeAdapter(list[ExampleEntry])


@dataclass
class ExampleReport:
    passed: int = 0
    failures: list[Fault] = field(default_factory=list)
    unfired: list[str] = field(default_factory=list)


def read_examples(folder: Folder, name: str, faults: list[Fault]) -> list[ExampleEntry]:
    path = folder.examples(name)
    try:
        return (read_as(_SHAPE, read_yaml(path) or [], path, faults) or []) if path.exists() else []
    except CatalogueError as error:
        faults += error.faults
        return []


def run_examples(folder: Folder, catalogue: Catalogue) -> ExampleReport:
    configurator, report = Configurator(catalogue), ExampleReport()
    for product in catalogue.products.values():
        family, fired = product.family, set[str]()
        for example in read_examples(folder, family.path.stem, report.failures):
            try:
                result = configurator.validate(_request(example, family.id))
                fired.update(finding["rule"] for finding in result["findings"])
                problems = list(_differences(example, result, f"{family.id.lower()}."))
            except InputError as error:
                problems = [str(error)]
            path = str(folder.examples(family.path.stem))
            report.failures += [
                Fault(path, example.line(), f'"{example.name}": {problem}') for problem in problems
            ]
            report.passed += not problems
        report.unfired += [rule["id"] for rule in rules(family, "", "en")["rules"] if rule["id"] not in fired]
    return report


def _request(example: ExampleEntry, family: str) -> dict[str, Any]:
    try:
        duty = example.duty and Duty.model_validate(example.duty, strict=False)
    except ValidationError as failure:
        raise input_error(failure.errors()) from None
    return {"code": example.code, "family": family, "choices": example.choices, "duty": duty or None}


def _differences(example: ExampleEntry, result: Result, prefix: str) -> Iterator[str]:
    """The deciding rules must be exactly those listed. A note may be listed, and then must fire."""
    if result["verdict"] != example.verdict:
        yield f"the verdict is {result['verdict']}, not {example.verdict}."
    expected = {rule.removeprefix(prefix) for rule in example.rules}
    found = {finding["rule"].removeprefix(prefix): finding for finding in result["findings"]}
    for rule in sorted(expected - found.keys()):
        yield f"rule {rule} did not fire."
    for rule, finding in found.items():
        if rule not in expected and finding["severity"] != "note":
            yield f"rule {rule} fired too: {finding['message']}"
    if example.order_code not in (None, result["order_code"]):
        yield f"the order code is {result['order_code']}, not {example.order_code}."
