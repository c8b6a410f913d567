"""The /v1 routes. Each hands its body to the facade and sends the answer straight as bytes."""

from collections.abc import Callable
from typing import Annotated, Any

import orjson
from fastapi import FastAPI, Query
from pydantic import BaseModel
from starlette.requests import Request
from starlette.responses import Response

from couplings import limits, requests
from couplings.answers.configuration.shapes import Configuration, Configurations
from couplings.answers.datasheet.shapes import Datasheet
from couplings.answers.identification.shapes import Identification
from couplings.answers.reference.shapes import Drives, Errata, Families, FamilyInfo, Rules
from couplings.answers.selection.shapes import Selection
from couplings.answers.validation.shapes import Result
from couplings.answers.vibration.shapes import Vibration
from couplings.api import contract
from couplings.api.bodies import read_body
from couplings.api.model_route import ModelRoute
from couplings.api.negotiation import language_of, media_type_of
from couplings.api.order_route import OrderRoute
from couplings.api.pages import PAGE_POLICY, printable_sheet
from couplings.api.plain_route import Handler, PlainRoute
from couplings.api.responses import JSON, JsonAnswer, cacheable, problem
from couplings.configurator import Configurator
from couplings.errors import InputError
from couplings.wording import Language

_HTML = "text/html"


def add_posts(app: FastAPI, configurator: Configurator, orders: OrderRoute, read_seconds: float) -> None:
    def post(name: str, tag: str, summary: str, body: type[BaseModel], answer: Any) -> None:
        operation: Callable[[bytes, Language], object] = getattr(configurator, name)

        async def endpoint(request: Request) -> Response:
            scope = request.scope
            return JsonAnswer(
                operation(await read_body(scope, request.receive, read_seconds), language_of(scope))
            )

        add(
            f"/v1/{name}",
            endpoint,
            name=name,
            tags=[tag],
            summary=summary,
            responses=contract.answer(answer) | contract.refusals(408, 413, 415, 422),
            openapi_extra=contract.json_body(body),
        )

    def add(path: str, endpoint: Handler, **description: Any) -> None:
        app.router.add_api_route(
            path, endpoint, methods=["POST"], route_class_override=PlainRoute, **description
        )

    post(
        "validate",
        "couplings",
        "The verdict on a code or on choices",
        requests.ValidateRequest,
        Result,
    )
    post(
        "configure",
        "couplings",
        "The verdict, and what each option can still be",
        requests.ConfigureRequest,
        Configuration,
    )
    post(
        "select",
        "engineering",
        "Offers for a drive, across the families",
        requests.SelectRequest,
        Selection,
    )
    post(
        "configurations",
        "couplings",
        "Pages through the variants",
        requests.ConfigurationsRequest,
        Configurations,
    )
    post(
        "vibration",
        "engineering",
        "A preliminary two-mass vibration check",
        requests.VibrationRequest,
        Vibration,
    )
    post(
        "identify",
        "engineering",
        "Candidates for an unmarked coupling, from its measurements",
        requests.IdentifyRequest,
        Identification,
    )

    async def datasheet(request: Request) -> Response:
        scope = request.scope
        sheet = configurator.datasheet(
            await read_body(scope, request.receive, read_seconds), language_of(scope)
        )
        if media_type_of(scope, [JSON, _HTML]) == JSON:
            return JsonAnswer(sheet)
        return Response(printable_sheet("", sheet, language_of(scope)), headers=PAGE_POLICY, media_type=_HTML)

    add(
        "/v1/datasheet",
        datasheet,
        tags=["engineering"],
        summary="The datasheet or sizing report for a code or for choices",
        responses=contract.answer(Datasheet, {_HTML: {}}) | contract.refusals(408, 413, 415, 422),
        openapi_extra=contract.json_body(requests.CouplingRequest),
    )
    add(
        "/v1/orders/validate",
        orders.validate_order,
        tags=["orders"],
        summary="Checks an order line by line",
        responses=contract.order_answers(),
        openapi_extra=contract.order_body(),
    )
    add(
        "/v1/orders/export",
        orders.export_order,
        tags=["orders"],
        summary="The checked order, as a sales order for an ERP",
        responses=contract.export_answers(),
        openapi_extra=contract.export_body(),
    )


def add_gets(app: FastAPI, configurator: Configurator, models: ModelRoute) -> None:
    def answer(request: Request, operation: Callable[..., object], *arguments: str) -> Response:
        try:
            return cacheable(request.scope, orjson.dumps(operation(*arguments, language_of(request.scope))))
        except InputError as error:
            return problem(error, request.scope, 404)

    @app.get(
        "/v1/families",
        tags=["catalogue"],
        summary="The families",
        responses=contract.answer(Families) | contract.refusals(),
    )
    async def families(request: Request) -> Response:
        return answer(request, configurator.families)

    @app.get(
        "/v1/families/{family}",
        tags=["catalogue"],
        summary="A family's options and tables",
        responses=contract.answer(FamilyInfo) | contract.refusals(404, 422),
    )
    async def family(request: Request, family: str) -> Response:
        return answer(request, configurator.family, family)

    @app.get(
        "/v1/families/{family}/rules",
        tags=["catalogue"],
        summary="A family's rules",
        responses=contract.answer(Rules) | contract.refusals(404, 422),
    )
    async def rules(request: Request, family: str) -> Response:
        return answer(request, configurator.rules, family)

    @app.get(
        "/v1/errata",
        tags=["catalogue"],
        summary="Misprints and gaps, and how each is read",
        responses=contract.answer(Errata) | contract.refusals(),
    )
    async def errata(request: Request) -> Response:
        return answer(request, configurator.errata)

    @app.get(
        "/v1/drives",
        tags=["catalogue"],
        summary="Motor frames, flywheels, and driven machines by load",
        responses=contract.answer(Drives) | contract.refusals(),
    )
    async def drives(request: Request) -> Response:
        return answer(request, configurator.drives)

    app.get(
        "/v1/model",
        tags=["engineering"],
        summary="The installation model as STEP, or the dimensioned drawing as DXF",
        response_class=Response,
        responses=contract.model_answers(),
    )(models.model)

    @app.get(
        "/v1/datasheet",
        tags=["engineering"],
        summary="The datasheet, as JSON or as a page to print",
        responses=contract.answer(Datasheet, {_HTML: {}}) | contract.refusals(422),
    )
    async def datasheet_by_code(
        request: Request,
        *,
        code: Annotated[str | None, Query(max_length=limits.CODE_LENGTH)] = None,
        family: Annotated[str | None, Query(description="With `choices`, in place of a code.")] = None,
        choices: Annotated[str | None, Query(description="As JSON.")] = None,
        lang: Annotated[
            Language | None, Query(description="For links. It overrides Accept-Language.")
        ] = None,
        duty: Annotated[str | None, Query(description="As JSON, for a sizing report.")] = None,
        vibration: Annotated[str | None, Query(description="As JSON: the machines of /v1/vibration.")] = None,
    ) -> Response:
        language = lang or language_of(request.scope)
        body = {
            "code": code,
            "family": family,
            "choices": requests.from_json(choices, "choices"),
            "duty": requests.from_json(duty, "duty"),
            "vibration": requests.from_json(vibration, "vibration"),
        }
        sheet = configurator.datasheet(body, language)
        if media_type_of(request.scope, [JSON, _HTML]) == JSON:
            return cacheable(request.scope, orjson.dumps(sheet))
        return cacheable(
            request.scope, printable_sheet(code or "", sheet, language).encode(), _HTML, PAGE_POLICY
        )
