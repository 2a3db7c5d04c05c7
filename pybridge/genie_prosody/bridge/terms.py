"""Python values to Prolog terms, and Prolog's replies to Python values."""

import json
import math
import re
from collections.abc import Mapping
from typing import Any

from ..errors import InputError

_ESCAPES = {code: f"\\x{code:x}\\" for code in [*range(32), 127, *b"\\\"'"]}
_PROLOG_ESCAPE = re.compile(r"\\(?:x([0-9A-Fa-f]+)\\|([0-7]+)\\|U([0-9A-Fa-f]{8})|(.))")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_NAMED = {"a": "\\u0007", "e": "\\u001b", "v": "\\u000b"}


def to_term(value: object) -> str:
    """The text of a term that holds only data: strings, numbers, lists, dicts, three atoms."""
    if isinstance(value, str):
        if not value.isascii() and _SURROGATE.search(value):
            raise InputError("the text holds a lone surrogate, which is not a character")
        return f'"{value.translate(_ESCAPES)}"'
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, int):
        return str(int(value))
    if isinstance(value, float) and math.isfinite(value):
        return f"{value:.17e}"
    if isinstance(value, list | tuple):
        return f"[{','.join(map(to_term, value))}]"
    if isinstance(value, Mapping):
        pairs = (f"'{str(key).translate(_ESCAPES)}': {to_term(v)}" for key, v in value.items())
        return f"arguments{{{','.join(pairs)}}}"
    raise InputError(f"{value!r} is not text, a finite number, a list or a dict")


def from_reply(reply: str) -> Any:
    """A reply is JSON, but with Prolog's escapes for unprintable characters."""
    return json.loads(_PROLOG_ESCAPE.sub(_json_escape, reply) if "\\" in reply else reply)


def _json_escape(match: re.Match[str]) -> str:
    hexadecimal, octal, wide, letter = match.groups()
    if letter:
        return _NAMED.get(letter, match[0])
    return json.dumps(chr(int(octal, 8) if octal else int(hexadecimal or wide, 16)))[1:-1]
