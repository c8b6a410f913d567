"""GET /v1/model."""

import zlib
from dataclasses import dataclass
from typing import Annotated

from fastapi import Query
from starlette.requests import Request
from starlette.responses import Response

from couplings import limits
from couplings.answers.drawing.models import MEDIA_TYPES, ModelFormat, ModelOrder
from couplings.api.gate import REQUEST_ID
from couplings.api.negotiation import language_of
from couplings.api.order_pool import OrderPool, unless_gone
from couplings.api.responses import RefusalError
from couplings.configurator import Configurator, model_order_of
from couplings.errors import LimitError
from couplings.wording import Language


@dataclass(frozen=True)
class _Writing:
    order: ModelOrder

    def run(self, _configurator: Configurator, _body: bytes, /) -> bytes:
        return self.order.write()


class ModelRoute:
    """The CAD libraries are large and can crash, so they run in the order processes."""

    def __init__(self, configurator: Configurator, pool: OrderPool) -> None:
        self._configurator, self._pool = configurator, pool

    async def model(
        self,
        request: Request,
        code: Annotated[str, Query(max_length=limits.CODE_LENGTH, description="An order code.")],
        wanted: Annotated[ModelFormat, Query(alias="format")] = "step",
        lang: Annotated[
            Language | None, Query(description="For links. It overrides Accept-Language.")
        ] = None,
    ) -> Response:
        order = model_order_of(self._configurator, code, wanted, lang or language_of(request.scope))
        # After the request's own message, only a hang-up can come.
        await request.receive()
        try:
            report = await unless_gone(
                request, self._pool.run(_Writing(order), b"", request.scope[REQUEST_ID])
            )
        except LimitError:
            raise RefusalError(503, "model-effort") from None
        headers = {
            "Content-Disposition": f'attachment; filename="{order.file_name}"',
            "Cache-Control": "no-cache",
        }
        content = zlib.decompress(report.content) if report.is_packed else report.content
        return Response(content, headers=headers, media_type=MEDIA_TYPES[wanted])
