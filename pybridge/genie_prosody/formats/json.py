"""One JSON object on one line."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from ..utterance.schema import Plan, Stored, json_head

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
# Some readers of JSON lines also end a line at these.
_LINE_ENDS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def chunks(plan: Plan) -> Iterator[str]:
    if isinstance(plan, Stored):
        yield _encode(plan._data()).translate(_LINE_ENDS) + "\n"
        return
    yield _encode(json_head(plan))[:-1].translate(_LINE_ENDS)
    yield ', "words": '
    yield from joined_list(one["words"] for one in plan.sentences())
    yield ', "f0": '
    yield from joined_list(one["f0"] for one in plan.sentences())
    if any(one.get("marks") for one in plan.sentences()):
        yield ', "marks": '
        yield from joined_list(one.get("marks", []) for one in plan.sentences())
    yield ', "native": {'
    for number, (key, first) in enumerate(first_native(plan).items()):
        yield f"{', ' if number else ''}{_encode(key)}: "
        parts = native_parts(plan, key)
        yield from [_encode("\n".join(parts))] if isinstance(first, str) else joined_list(parts)
    yield "}}\n"


def first_native(plan: Plan) -> dict[str, Any]:
    return next(iter(plan.sentences()))["native"]


def native_parts(plan: Plan, key: str) -> Iterator[Any]:
    return (one["native"][key] for one in plan.sentences() if key in one["native"])


def joined_list(parts: Iterable[list[Any]]) -> Iterator[str]:
    """One JSON list of all the parts' items."""
    yield "["
    for number, part in enumerate(filter(None, parts)):
        yield (", " if number else "") + _encode(part)[1:-1]
    yield "]"
