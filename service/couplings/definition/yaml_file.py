"""Reads a YAML file into typed models that remember their lines.

Every scalar stays text until a model asks for a number, so size 4.10 and element N keep their
spelling.
"""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, Self, TypeVar

import yaml
from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    PrivateAttr,
    TypeAdapter,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails

from couplings import limits
from couplings.decoding import decode
from couplings.definition.folder import read_source
from couplings.errors import CatalogueError, Fault
from couplings.wording import LANGUAGES, clip, did_you_mean

T = TypeVar("T")
_MENDING_ROUNDS = 4


class LinedDict(dict[str, Any]):
    def __init__(self, line: int) -> None:
        super().__init__()
        self.lines: dict[tuple[str, ...], int] = {(): line}


class Entry(BaseModel):
    """A mapping in a YAML file."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    _lines: dict[tuple[str, ...], int] = PrivateAttr(default_factory=dict)

    @model_validator(mode="wrap")
    @classmethod
    def _keep_lines(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        entry = handler(data)
        if isinstance(data, LinedDict):
            entry._lines = data.lines
        return entry

    def line(self, *keys: str) -> int:
        """The line of a key, or of a key within it, or else of the entry."""
        return self._lines.get(keys) or self._lines.get(keys[:1]) or self._lines.get((), 1)


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_source(path), path)


def parse_yaml(content: bytes, path: Path) -> Any:
    try:
        events = yaml.parse(decode(content), yaml.CSafeLoader)
        first = next((event for event in events if isinstance(event, yaml.NodeEvent)), None)
        document = None if first is None else _node(first, events, path, 0)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                raise _refusal(path, event, "a file holds one YAML document.")
        return document
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        problem = f"this is not valid YAML: {error.problem}. Text with a colon or brace needs quotes."
        raise CatalogueError([Fault(str(path), mark.line + 1 if mark else 1, problem)]) from None
    except (yaml.YAMLError, UnicodeError):
        raise CatalogueError([Fault(str(path), 1, "this is not a text file.")]) from None


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _refusal(path: Path, event: yaml.Event, problem: str) -> CatalogueError:
    return CatalogueError([Fault(str(path), _line(event), problem)])


def _node(event: yaml.Event, events: Iterator[yaml.Event], path: Path, depth: int) -> Any:
    if depth > limits.YAML_DEPTH:
        raise _refusal(path, event, f"this is nested more than {limits.YAML_DEPTH} levels deep.")
    if isinstance(event, yaml.ScalarEvent):
        return event.value
    if isinstance(event, yaml.SequenceStartEvent):
        items = []
        while not isinstance(event := next(events), yaml.SequenceEndEvent):
            items.append(_node(event, events, path, depth + 1))
        return items
    if not isinstance(event, yaml.MappingStartEvent):
        raise _refusal(path, event, "YAML aliases (*name) are not read. Write the value out.")
    mapping = LinedDict(_line(event))
    while not isinstance(event := next(events), yaml.MappingEndEvent):
        if not isinstance(event, yaml.ScalarEvent):
            raise _refusal(path, event, "a key must be plain text. Text with a brace needs quotes.")
        key = event.value
        if key in mapping:
            raise _refusal(path, event, f'duplicate key "{key}"; see line {mapping.lines[key,]}.')
        mapping[key] = value = _node(next(events), events, path, depth + 1)
        mapping.lines[key,] = _line(event)
        if isinstance(value, LinedDict):
            mapping.lines.update({(key, inner): value.lines[inner,] for inner in value})
    return mapping


def read_as(shape: TypeAdapter[T], document: Any, path: Path, faults: list[Fault]) -> T | None:
    """Validate, noting each fault and reading on past it, so that one run reports them all."""
    for attempt in range(_MENDING_ROUNDS):
        try:
            return shape.validate_python(document)
        except ValidationError as failure:
            errors = failure.errors()
        if attempt == 0:
            faults.extend(_fault(error, document, path, shape) for error in errors)
        for error in errors:
            _step_over(error, document)
        _drop_marked(document)
    return None


def _trail(error: ErrorDetails, document: Any) -> list[Any]:
    """The containers from the document down to the faulty value."""
    trail = [document]
    for step in error["loc"]:
        node: Any = trail[-1]
        if (isinstance(node, dict) and step in node) or (isinstance(node, list) and isinstance(step, int)):
            trail.append(trail[-1][step])
    return [node for node in trail if isinstance(node, dict | list)]


def _fault(error: ErrorDetails, document: Any, path: Path, shape: TypeAdapter[Any]) -> Fault:
    mappings = [node for node in _trail(error, document) if isinstance(node, LinedDict)]
    key = next((step for step in reversed(error["loc"]) if isinstance(step, str)), "the file")
    line = mappings[-1].lines.get((key,), mappings[-1].lines[()]) if mappings else 1
    if error["type"] == "missing":
        problem = f'the translation "{key}" is missing.' if key in LANGUAGES else f'"{key}" is missing.'
    elif error["type"] == "extra_forbidden" and error["input"] == "":
        problem = f'"{key}" is no key. Inside braces, text with a comma needs quotes.'
    elif error["type"] == "extra_forbidden":
        schema = shape.json_schema()
        models = [schema, *schema.get("$defs", {}).values()]
        known = {name for model in models for name in model.get("properties", ())}
        problem = f'unknown key "{key}".{did_you_mean(key, sorted(known))}'
    elif error["type"] in ("model_type", "dict_type"):
        problem = f"{key} must hold keys with values."
    else:
        found = f', not "{clip(error["input"])}"' if isinstance(error["input"], str) else ""
        problem = f"{key}: {error['msg'][0].lower()}{error['msg'][1:]}{found}."
    return Fault(str(path), line, problem)


def _step_over(error: ErrorDetails, document: Any) -> None:
    """Fill in or remove what is wrong, or else mark the list item around it for removal."""
    trail = _trail(error, document)
    key = error["loc"][-1] if error["loc"] else None
    if key in (*LANGUAGES, "source") and trail and isinstance(trail[-1], dict):
        trail[-1][key] = "?"
    elif error["type"] == "extra_forbidden":
        next((node for node in reversed(trail) if isinstance(node, dict) and key in node), {}).pop(key, None)
    else:
        for outer, inner in reversed(list(pairwise(trail))):
            if isinstance(outer, list):
                inner.clear()
                return


def _drop_marked(node: Any) -> None:
    if isinstance(node, list):
        node[:] = [item for item in node if item != {}]
    if isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            _drop_marked(child)
