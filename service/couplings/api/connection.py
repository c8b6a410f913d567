"""One HTTP/1.1 connection: uvicorn's, with the limits that it lacks.

uvicorn does not promise this class, so pyproject.toml bounds its version.
"""

import asyncio
from http import HTTPStatus
from typing import Any, cast

import httptools
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from couplings import limits
from couplings.api.bodies import HAS_ARRIVED
from couplings.api.responses import PROBLEM, problem_body
from couplings.wording import say


class _JoiningTransport:
    """Sends an answer's head and body in one write.

    uvicorn writes them apart. If a replica dies between the two, the proxy has begun to answer its
    client and can no longer ask another replica.
    """

    def __init__(self, transport: asyncio.Transport) -> None:
        self._transport, self._head = transport, b""
        self._loop = asyncio.get_running_loop()
        self.is_closing = transport.is_closing

    def __getattr__(self, name: str) -> Any:
        return getattr(self._transport, name)

    def write(self, data: bytes) -> None:
        if not self._head and data.startswith(b"HTTP/1.1 "):
            self._head = data
            # An answer without a body must not wait for one.
            self._loop.call_soon(self._flush)
        else:
            head, self._head = self._head, b""
            self._transport.write(head + data)

    def _flush(self) -> None:
        head, self._head = self._head, b""
        if head and not self._transport.is_closing():
            self._transport.write(head)

    def close(self) -> None:
        self._flush()
        self._transport.close()


class _HeadTooLargeError(Exception):
    pass


class Connection(HttpToolsProtocol):
    def __init__(self, *arguments: Any, read_seconds: float, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self._read_seconds = read_seconds
        self._awaited: str | None = "head"
        """What is missing of the request that is arriving."""
        self._reading: asyncio.TimerHandle | None = None
        self._writing: asyncio.TimerHandle | None = None
        self._unparsed = 0
        """Bytes since the last piece of a body, which the parser holds."""
        self._plain_head = b""

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(
            cast("asyncio.Transport", _JoiningTransport(cast("asyncio.Transport", transport)))
        )
        self._watch()

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        self._expect(None)
        self.resume_writing()

    def data_received(self, data: bytes) -> None:
        self._unset_keepalive_if_required()
        self._unparsed += len(data)
        # Empty lines start no request, and must not keep the connection for ever.
        self._awaited = self._awaited or "head"
        try:
            while data:
                data = self._feed(data)
        except httptools.HttpParserError as error:
            self._refuse(
                *(
                    (431, "head-too-large")
                    if isinstance(error.__context__, _HeadTooLargeError)
                    else (400, "not-http")
                )
            )
        if self._awaited and self._unparsed > limits.HEAD_BYTES:
            self._refuse(431, "head-too-large")
        self._watch()

    def _feed(self, data: bytes) -> bytes:
        """The parser takes an offer to upgrade as accepted, and drops the body.

        RFC 9110 lets a server ignore the offer, so the request is parsed again without it.
        """
        try:
            self.parser.feed_data(data)
        except httptools.HttpParserUpgrade as upgrade:
            if not self._plain_head:
                raise httptools.HttpParserError from upgrade
            head, self._plain_head = self._plain_head, b""
            self.parser = httptools.HttpRequestParser(self)
            return head + data[upgrade.args[0] :]
        return b""

    def on_message_begin(self) -> None:
        super().on_message_begin()
        self._awaited = "head"

    def on_headers_complete(self) -> None:
        if self._unparsed > limits.HEAD_BYTES and len(self._head()) > limits.HEAD_BYTES:
            raise _HeadTooLargeError
        if self.parser.should_upgrade() and any(name == b"upgrade" for name, _ in self.headers):
            self._plain_head = self._head(without=b"upgrade")
        else:
            self._expect("body")
            super().on_headers_complete()

    def _head(self, without: bytes = b"") -> bytes:
        start = b"%s %s HTTP/%s" % (
            self.parser.get_method(),
            self.url,
            self.parser.get_http_version().encode(),
        )
        return b"\r\n".join(
            [start, *(b"%s: %s" % header for header in self.headers if header[0] != without), b"", b""]
        )

    def on_body(self, body: bytes) -> None:
        self._unparsed = 0
        super().on_body(body)

    def on_message_complete(self) -> None:
        if not self._plain_head:
            self._expect(None)
            cast("dict[str, object]", self.scope)[HAS_ARRIVED] = True
            super().on_message_complete()

    def _expect(self, awaited: str | None) -> None:
        self._awaited, self._unparsed = awaited, 0
        if self._reading:
            self._reading.cancel()
            self._reading = None

    def _watch(self) -> None:
        """The app times a body that it reads. This ends one that it has refused and that trickles on."""
        if self._awaited and not self._reading:
            seconds = self._read_seconds + limits.UPLOAD_SECONDS * (self._awaited == "body")
            self._reading = self.loop.call_later(seconds, self._give_up)

    def _give_up(self) -> None:
        self._reading = None
        if self._awaited == "head" and self.cycle and not self.cycle.response_complete:
            # The request before it is still being answered.
            self._watch()
        elif self._unparsed:
            self._refuse(408, "too-slow")
        else:
            self.transport.close()

    def _refuse(self, status: int, phrase: str) -> None:
        is_answered = (
            self.cycle
            and self.cycle.response_started
            and (self._awaited == "body" or not self.cycle.response_complete)
        )
        if not is_answered and not self.transport.is_closing():
            body = problem_body(status, say(phrase, "en", limit=limits.HEAD_BYTES))
            head = f"HTTP/1.1 {status} {HTTPStatus(status).phrase}\r\ncontent-type: {PROBLEM}\r\n"
            self.transport.write(
                f"{head}content-length: {len(body)}\r\nconnection: close\r\n\r\n".encode() + body
            )
            self.logger.warning("A request was refused with %d before it was whole.", status)
        self.transport.close()

    def pause_writing(self) -> None:
        """A client that stops reading would keep its answer in memory."""
        super().pause_writing()
        self._writing = self._writing or self.loop.call_later(limits.UPLOAD_SECONDS, self.transport.abort)

    def resume_writing(self) -> None:
        super().resume_writing()
        if self._writing:
            self._writing.cancel()
            self._writing = None
