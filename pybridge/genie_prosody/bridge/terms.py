"""Python values as Prolog terms."""

import json
import math
import re
from collections.abc import Mapping

from ..errors import InputError

_ESCAPES = {code: f"\\x{code:x}\\" for code in [*range(32), 127, *b"\\\"'"]}
_SURROGATE = re.compile(r"[\ud800-\udfff]")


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
