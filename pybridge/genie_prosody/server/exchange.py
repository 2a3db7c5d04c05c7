"""One request and its response, as a route sees them."""

import io
import json
from collections.abc import Mapping
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import TYPE_CHECKING, Any, BinaryIO, cast

from ..errors import InputError, SetupError, abridged

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

JSON = "application/json"
_MOST_HELD_BYTES = 2**18
_LONGEST_MESSAGE = 600
_MOST_WARNING_BYTES = 3000


class Refusal(InputError):
    """Bad input, with the field that is at fault or a status of its own."""

    def __init__(
        self, message: str, param: str | None = None, status: HTTPStatus = HTTPStatus.BAD_REQUEST
    ) -> None:
        super().__init__(message)
        self.param, self.status = param, status


def status_of(error: Exception) -> HTTPStatus:
    if isinstance(error, Refusal):
        return error.status
    # Clients repeat a request after a fault of the server, which would not install an extra.
    if isinstance(error, InputError | SetupError):
        return HTTPStatus.BAD_REQUEST
    return HTTPStatus.INTERNAL_SERVER_ERROR


def error_object(message: str, status: HTTPStatus, param: str | None = None) -> dict[str, Any]:
    """In OpenAI's form."""
    return {
        "error": {
            "message": _shortened(message),
            "type": "server_error" if status >= 500 else "invalid_request_error",
            "param": param and _shortened(param),
            "code": status.phrase.lower().replace(" ", "_"),
        }
    }


def _shortened(text: str) -> str:
    """A message may quote the whole of a request."""
    half = _LONGEST_MESSAGE // 2
    return text if len(text) <= _LONGEST_MESSAGE else f"{text[:half]} ... {text[-half:]}"


class Response(io.RawIOBase):
    """A file whose bytes are the body. Until some are sent, an error can take its place."""

    def __init__(self, handler: BaseHTTPRequestHandler, always: Mapping[str, str]) -> None:
        self.status = HTTPStatus.OK
        self.headers: dict[str, str] = {}
        self.has_begun = False
        self._handler, self._always = handler, always
        self._held = bytearray()
        self._in_chunks = handler.request_version != "HTTP/1.0"

    @property
    def file(self) -> BinaryIO:
        return cast(BinaryIO, self)

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer", /) -> int:
        self._held += data
        if len(self._held) > _MOST_HELD_BYTES:
            self.flush()
        return memoryview(data).nbytes

    def flush(self) -> None:
        if not self._held:
            return
        held, self._held = bytes(self._held), bytearray()
        if not self.has_begun:
            self._handler.close_connection |= not self._in_chunks
            self._begin({"Transfer-Encoding": "chunked"} if self._in_chunks else {})
        self._send(b"%x\r\n%b\r\n" % (len(held), held) if self._in_chunks else held)

    def close(self) -> None:
        """Sends nothing: a response that was not finished must not look whole."""

    def finish(self) -> None:
        if not self.has_begun:
            self._begin({"Content-Length": str(len(self._held))})
            self._send(self._held)
            return
        self.flush()
        if self._in_chunks:
            self._send(b"0\r\n\r\n")

    def give(self, body: bytes, media_type: str) -> None:
        """In place of anything written so far."""
        self.headers["Content-Type"] = media_type
        self._held = bytearray(body)

    def give_json(self, value: object) -> None:
        self.give(json.dumps(value).encode(), JSON)

    def warn(self, warnings: list[str]) -> None:
        """As a header, which must stay short."""
        kept = list(map(_shortened, abridged(warnings)))
        while len(json.dumps(kept)) > _MOST_WARNING_BYTES:
            kept[-2:] = ["and more"]
        if kept:
            self.headers["Genie-Warnings"] = json.dumps(kept)

    def _begin(self, framing: dict[str, str]) -> None:
        self.has_begun = True
        self._handler.send_response(self.status)
        closing = {"Connection": "close"} if self._handler.close_connection else {}
        for name, value in {**self._always, **self.headers, **framing, **closing}.items():
            self._handler.send_header(name, value)
        self._handler.end_headers()

    def _send(self, data: bytes | bytearray) -> None:
        if self._handler.command != "HEAD":
            self._handler.wfile.write(data)
