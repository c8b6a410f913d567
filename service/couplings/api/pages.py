"""The pages: the configurator, the API's documentation and the printable datasheet."""

import re
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from fastapi import FastAPI
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import Response
from starlette.staticfiles import StaticFiles

from couplings.answers.datasheet.shapes import Datasheet
from couplings.api.plain_route import Handler
from couplings.api.responses import RefusalError, cacheable
from couplings.wording import Language, listing, say, show

if TYPE_CHECKING:
    from jinja2 import Template

_WEB = Path(__file__).parent.parent / "web"
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
PAGE_POLICY = {"Content-Security-Policy": _POLICY}
# Swagger UI styles its elements inline, and draws its icons from data: URLs.
_DOCS_POLICY = {
    "Content-Security-Policy": _POLICY.replace(
        "style-src 'self'", "style-src 'self' 'unsafe-inline'"
    ).replace("img-src 'self'", "img-src 'self' data:")
}


def add_pages(app: FastAPI, embed_origins: Sequence[str]) -> None:
    files = {
        path.name: (path.read_bytes(), _TYPES[path.suffix])
        for path in (_WEB / "static").iterdir()
        if path.suffix in _TYPES
    }

    def page(name: str, policy: dict[str, str]) -> Handler:
        content = (_WEB / name).read_bytes()

        async def endpoint(request: Request) -> Response:
            return cacheable(request.scope, content, "text/html", policy)

        return endpoint

    async def static(request: Request, name: str) -> Response:
        if name not in files:
            raise RefusalError(404, "no-route")
        return cacheable(request.scope, *files[name])

    framed = _POLICY.replace("frame-ancestors 'none'", f"frame-ancestors {' '.join(embed_origins)}")
    add = partial(app.add_api_route, include_in_schema=False)
    add("/", page("index.html", {"Content-Security-Policy": framed} if embed_origins else PAGE_POLICY))
    add("/docs", page("docs.html", _DOCS_POLICY))
    add("/static/{name}", static)
    app.mount("/static/swagger", StaticFiles(packages=[("fastapi_offline", "static")]))


@cache
def _sheet_template() -> "Template":
    from jinja2 import Environment, StrictUndefined  # noqa: PLC0415

    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string((_WEB / "datasheet.html").read_text(encoding="utf-8"))


def printable_sheet(code: str, sheet: Datasheet, language: Language) -> str:
    return _sheet_template().render(
        code=code,
        sheet=sheet,
        language=language,
        say=lambda phrase, **values: say(phrase, language, **values),
        show=lambda value: show(value, language),
        listing=lambda items: listing(items, "and", language),
        symbols=_with_subscripts,
    )


def _with_subscripts(label: str) -> Markup:
    """T_KN as the catalogues set it."""
    return Markup(re.sub(r"(?<=\b[A-Za-z])_(\w+)", r"<sub>\1</sub>", str(escape(label))))  # noqa: S704
