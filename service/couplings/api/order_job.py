"""Checks one uploaded order. Run as a module, it is the process that takes the large ones."""

import pickle
import sys
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, cast

from python_multipart import create_form_parser
from python_multipart.exceptions import FormParserError

from couplings import limits
from couplings.configurator import Configurator
from couplings.errors import CatalogueError, InputError, LimitError
from couplings.orders.judge.words import UnknownWords
from couplings.orders.reports import WRITERS, ReportFormat
from couplings.wording import Language

_MOST_FORM_PARTS = 20


@dataclass(frozen=True)
class Job:
    content_type: bytes
    report: ReportFormat
    language: Language
    query: dict[str, str]

    def run(self, configurator: Configurator, body: bytes) -> bytes:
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
        )
        return WRITERS[self.report](order, order)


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


def _serve(catalogue: str, memory_mb: int) -> None:
    """Each message is a line with two lengths, then a pickle and a body. Only the parent writes here."""
    with suppress(ImportError, ValueError, OSError):
        import resource  # noqa: PLC0415

        resource.setrlimit(resource.RLIMIT_AS, (memory_mb * limits.MEGABYTE,) * 2)
    source, sink = sys.stdin.buffer, sys.stdout.buffer
    try:
        configurator = Configurator(catalogue or None)
    except CatalogueError:
        configurator = None
    while lengths := source.readline().split():
        job: Job = pickle.loads(source.read(int(lengths[0])))  # noqa: S301
        error: InputError | None = None
        report = b""
        try:
            body = source.read(int(lengths[1]))
            report = job.run(configurator, body) if configurator else b""
        except MemoryError:
            error = LimitError("limit-effort")
        except InputError as refusal:
            error = refusal
        outcome = pickle.dumps((configurator and configurator.catalogue_version, error))
        sink.writelines([b"%d %d\n" % (len(outcome), len(report)), outcome, report])
        sink.flush()


if __name__ == "__main__":
    _serve(sys.argv[1], int(sys.argv[2]))
