"""Checks one uploaded order."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from time import monotonic
from typing import Any, TypeVar, cast

from python_multipart import create_form_parser
from python_multipart.exceptions import FormParserError

from couplings.configurator import Configurator
from couplings.errors import InputError
from couplings.orders.judge.words import UnknownWords
from couplings.orders.reports import WRITERS, ReportFormat
from couplings.orders.sales.export import SalesOrders
from couplings.orders.sales.writers import writer_for
from couplings.wording import Language

T = TypeVar("T")
_MOST_FORM_PARTS = 20


class OutOfTimeError(Exception):
    pass


@dataclass(frozen=True)
class Job:
    content_type: bytes
    report: ReportFormat
    language: Language
    query: dict[str, str]
    export: str | None = None
    """The format of the sales order, if that is wanted instead of the report."""

    def run(self, configurator: Configurator, body: bytes, deadline: float | None = None) -> bytes:
        given = {name: value for name, value in self.query.items() if value}
        is_form = self.content_type.lower().startswith(b"multipart/form-data")
        if is_form and body.lstrip(b"\r\n").startswith(b"--"):
            fields = _form_fields(self.content_type, body)
            if b"file" not in fields:
                raise InputError("order-no-file", "file")
            body = fields.pop(b"file")
            given = {
                k.decode(errors="replace"): v.decode(errors="replace") for k, v in fields.items()
            } | given
        order = configurator.stream_order(
            body,
            self.language,
            columns=given.get("columns"),
            # The configurator refuses any other value.
            unknown_words=cast("UnknownWords", given.get("unknown_words") or "hold"),
            decimal=given.get("decimal"),
            edits=given.get("edits"),
        )
        if self.export is None:
            return WRITERS[self.report](order, _until(deadline, order))
        if given.get("format", self.export) != self.export:
            raise InputError("export-format-in-query", "format")
        chosen = SalesOrders(order, _until(deadline, order.checked())).chosen(given.get("order"))
        return writer_for(self.export).write(chosen)


def _until(deadline: float | None, lines: Iterable[T]) -> Iterator[T]:
    for at, line in enumerate(lines):
        if at and deadline and monotonic() > deadline:
            raise OutOfTimeError
        yield line


def _form_fields(content_type: bytes, body: bytes) -> dict[bytes, bytes]:
    """Held in memory: an order is never written to disk."""
    fields: dict[bytes, bytes] = {}

    def keep(name: bytes, value: bytes) -> None:
        if name in fields or len(fields) == _MOST_FORM_PARTS:
            raise InputError("order-broken", format="multipart", reason="it repeats a field, or has too many")
        fields[name] = value

    def on_field(part: Any) -> None:
        keep(part.field_name, part.value or b"")

    def on_file(part: Any) -> None:
        keep(part.field_name, part.file_object.getvalue())

    try:
        parser = create_form_parser(
            {"Content-Type": content_type}, on_field, on_file, config={"MAX_MEMORY_FILE_SIZE": len(body) + 1}
        )
        parser.write(body)
        parser.finalize()
    except (FormParserError, ValueError):
        raise InputError(
            "order-broken", format="multipart", reason="its parts do not match the boundary"
        ) from None
    return fields
