"""The parts of the OpenAPI document that FastAPI cannot see, since the routes parse their own bodies."""

from collections.abc import Mapping
from typing import Any, get_args

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel, TypeAdapter
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from couplings import requests
from couplings.answers.drawing import models
from couplings.answers.validation.shapes import Result
from couplings.api.responses import JSON, PROBLEM, Problem
from couplings.catalogue import Catalogue
from couplings.configurator import Configurator
from couplings.engine.bits import positions
from couplings.engine.combinations import example
from couplings.orders.documents.json_order import JsonOrder
from couplings.orders.documents.numbers import MARK_NAMES
from couplings.orders.judge.words import UnknownWords
from couplings.orders.reports import MEDIA_TYPES
from couplings.orders.sales.writers import EXPORTS
from couplings.orders.shapes import Order, SalesOrder

_REFERENCE = "#/components/schemas/{model}"
_BODIES: tuple[type[BaseModel], ...] = (
    requests.CouplingRequest,
    requests.ValidateRequest,
    requests.ConfigureRequest,
    requests.ConfigurationsRequest,
    requests.SelectRequest,
    requests.VibrationRequest,
    requests.IdentifyRequest,
    JsonOrder,
)
_ANSWERS: dict[type, None] = {}
"""The shapes that routes have named."""
_REFUSALS = {
    401: "API keys are set, and the request has no valid one.",
    404: "There is no such family.",
    408: "The body did not arrive in time.",
    409: "The order is held.",
    415: "The body is compressed.",
    413: "The input is past a limit.",
    422: "The request is malformed, or the file cannot be read.",
    501: "The extra `cad` is not installed.",
    431: "The headers are too large.",
    503: "Too many orders are waiting, or the process for this one was lost. See Retry-After.",
}
_TAGS = {
    "couplings": "Validating and configuring one coupling",
    "engineering": "Sizing for a drive, vibration and datasheets",
    "orders": "Whole orders, in any format that is read",
    "catalogue": "The data that is served",
    "operations": "Probes and metrics",
}
_LANGUAGE = {
    "name": "Accept-Language",
    "in": "header",
    "schema": {"type": "string"},
    "description": "`de` gives German messages. The default is English.",
}
_FILE = {"type": "string", "format": "binary"}


def _schema(name: str) -> dict[str, Any]:
    return {"schema": {"$ref": _REFERENCE.format(model=name)}}


def refusals(*statuses: int, needs_key: bool = True) -> dict[int | str, dict[str, Any]]:
    return {
        status: {"description": _REFUSALS[status], "content": {PROBLEM: _schema("Problem")}}
        for status in sorted([*statuses, 431, *[401] * needs_key])
    }


def answer(shape: type, other_types: dict[str, Any] | None = None) -> dict[int | str, dict[str, Any]]:
    """With `response_model`, FastAPI would build validators at every start that are never used."""
    _ANSWERS[shape] = None
    return {200: {"content": {JSON: _schema(shape.__name__), **(other_types or {})}}}


def json_body(shape: type[BaseModel]) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": {JSON: _schema(shape.__name__)}}}


_ORDER_PARAMETERS = {
    "columns": ({"type": "string"}, "Names a table's columns, as in `code=B,quantity=Menge`."),
    "unknown_words": (
        {"type": "string", "enum": list(get_args(UnknownWords))},
        "`note` lets unknown words and bare article numbers pass with a note.",
    ),
    "edits": (
        {"type": "string"},
        'Corrections, as `[{"index": 0, "text": "…", "quantity": 2}]`. The first line is 0.',
    ),
    "decimal": (
        {"type": "string", "enum": list(MARK_NAMES)},
        "The decimal mark of a quantity such as `3,000`, where the file does not show it.",
    ),
}


def order_body(more: Mapping[str, tuple[Any, str]] | None = None) -> dict[str, Any]:
    described = {**_ORDER_PARAMETERS, **(more or {})}
    fields = {name: schema for name, (schema, _) in described.items()}
    form = {"type": "object", "required": ["file"], "properties": {"file": _FILE, **fields}}
    content = {
        JSON: _schema("JsonOrder"),
        "application/octet-stream": {"schema": _FILE},
        "multipart/form-data": {"schema": form},
    }
    parameters = [
        {"name": name, "in": "query", "schema": schema, "description": description}
        for name, (schema, description) in described.items()
    ]
    return {"requestBody": {"required": True, "content": content}, "parameters": parameters}


def export_body() -> dict[str, Any]:
    body = order_body(
        {"order": ({"type": "string"}, "Of a file with several orders: a number, or a place such as `#2`.")}
    )
    formats = {"type": "string", "enum": list(EXPORTS)}
    body["parameters"].append(
        {"name": "format", "in": "query", "schema": formats, "description": "The default is `ubl`."}
    )
    return body


def export_answers() -> dict[int | str, dict[str, Any]]:
    files = {writer.media_type: {"schema": _FILE} for writer in EXPORTS.values() if writer.media_type != JSON}
    return answer(SalesOrder, files) | refusals(408, 409, 413, 415, 422, 503)


def order_answers() -> dict[int | str, dict[str, Any]]:
    files = {MEDIA_TYPES["csv"]: {"schema": _FILE}, MEDIA_TYPES["xlsx"]: {"schema": _FILE}}
    return answer(Order, files) | refusals(408, 413, 415, 422, 503)


def model_answers() -> dict[int | str, dict[str, Any]]:
    files = {media_type: {"schema": _FILE} for media_type in models.MEDIA_TYPES.values()}
    return {200: {"content": files}} | refusals(422, 501, 503)


def document(app: FastAPI, catalogue: Catalogue) -> dict[str, Any]:
    contract = get_openapi(
        title=app.title, version=app.version, description=app.description, routes=app.routes
    )
    schemas = contract.setdefault("components", {}).setdefault("schemas", {})
    schemas |= models_json_schema([(shape, "validation") for shape in _BODIES], ref_template=_REFERENCE)[1][
        "$defs"
    ]
    adapters: list[tuple[type, JsonSchemaMode, TypeAdapter[Any]]] = [
        (shape, "serialization", TypeAdapter(shape)) for shape in _ANSWERS
    ]
    schemas |= TypeAdapter.json_schemas(adapters, ref_template=_REFERENCE)[1]["$defs"]
    schemas["Problem"] = TypeAdapter(Problem).json_schema()
    _add_examples(schemas, catalogue)
    for schema in schemas.values():
        for field in schema.get("properties", {}).values():
            # Generators take a field with a default as required.
            if (default := field.pop("default", None)) is not None:
                field["description"] = f"{field.get('description', '')} The default is {default}.".strip()
    for path, operations in contract["paths"].items():
        for operation in operations.values() if path.startswith("/v1/") else ():
            operation.setdefault("parameters", []).append(_LANGUAGE)
    # Relative, so that it holds behind a proxy that adds a prefix to the path.
    contract["servers"] = [{"url": ".", "description": "Where this document was fetched"}]
    contract["tags"] = [{"name": name, "description": description} for name, description in _TAGS.items()]
    contract["components"]["schemas"] = dict(sorted(schemas.items()))
    contract["components"]["securitySchemes"] = {
        "key": {"type": "apiKey", "in": "header", "name": "X-API-Key"},
        "bearer": {"type": "http", "scheme": "bearer"},
    }
    contract["security"] = [{}, {"key": []}, {"bearer": []}]
    return contract


def _add_examples(schemas: dict[str, Any], catalogue: Catalogue) -> None:
    """Made from the data being served, so that "Try it out" works with any catalogue."""
    product = next(iter(catalogue.products.values()))
    model = product.model
    if not model.size:
        return
    valid = list(positions(model.valid or model.everything))
    choices = example(model, valid[len(valid) // 2])
    named = {"family": product.family.id, "choices": choices}
    result: Result = Configurator(catalogue).validate(named)
    by_code = {"code": result["order_code"]}
    partial = {"family": product.family.id, "choices": {"size": choices["size"]}}
    system = {
        "inertia_a_kgm2": 2.5,
        "inertia_b_kgm2": 1.8,
        "speed_min_rpm": 700,
        "speed_max_rpm": 1800,
        "cylinders": 6,
        "torque_nm": 500,
    }
    schemas["CouplingRequest"]["examples"] = [by_code]
    schemas["ValidateRequest"]["examples"] = [by_code, partial]
    schemas["ConfigureRequest"]["examples"] = [partial]
    schemas["ConfigurationsRequest"]["examples"] = [partial | {"limit": 5}]
    schemas["VibrationRequest"]["examples"] = [by_code | system]
    schemas["Result"]["examples"] = [{**result, "catalogue_version": "0123abcd"}]
