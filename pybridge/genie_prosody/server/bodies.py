"""Reading a request's body, up to a limit."""

import re
from email.message import Message
from http import HTTPStatus
from io import BufferedIOBase

from .exchange import Refusal

_LONGEST_LINE = 200
_MOST_TRAILERS = 20


def read_body(headers: Message, file: BufferedIOBase, most: int) -> bytes:
    lengths = headers.get_all("Content-Length", [])
    codings = [coding.strip().lower() for coding in headers.get_all("Transfer-Encoding", [])]
    if headers.get("Content-Encoding", "identity").strip().lower() != "identity":
        raise Refusal("a request cannot be compressed", status=HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
    if codings == ["chunked"] and not lengths:
        return _chunks(file, most)
    if codings or len(lengths) > 1 or not all(re.fullmatch(r"[0-9]{1,18} *", n) for n in lengths):
        raise Refusal("a request has one Content-Length, or else is chunked")
    return _exactly(file, int(lengths[0]), 0, most) if lengths else b""


def _chunks(file: BufferedIOBase, most: int) -> bytes:
    body = bytearray()
    while size := _chunk_size(file):
        body += _exactly(file, size, len(body), most)
        if file.read(2) != b"\r\n":
            raise Refusal("a chunk of the request is longer or shorter than it says")
    if b"\r\n" not in (file.readline(_LONGEST_LINE) for _ in range(_MOST_TRAILERS)):
        raise Refusal("the request's chunks have no end")
    return bytes(body)


def _chunk_size(file: BufferedIOBase) -> int:
    found = re.fullmatch(rb"([0-9a-fA-F]{1,16})(;.*)?\r\n", file.readline(_LONGEST_LINE))
    if not found:
        raise Refusal("a chunk of the request lacks its size")
    return int(found[1], 16)


def _exactly(file: BufferedIOBase, size: int, before: int, most: int) -> bytes:
    if before + size > most:
        message = f"the request is larger than the limit of {most:,} bytes"
        raise Refusal(message, status=HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    data = file.read(size)
    if len(data) < size:
        raise Refusal("the request ends before its body does")
    return data
