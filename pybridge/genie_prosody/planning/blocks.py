"""Planning a text block by block, so that memory stays flat and sound starts early."""

from collections.abc import Callable, Iterator
from typing import Any

from .. import bridge
from ..inputs.options import Options, for_prolog
from ..inputs.text_size import check_unfinished

Request = dict[str, Any]
Reply = dict[str, Any]
Markup = Callable[[int, int], list[Any]]
"""The markup between two positions of the text."""

FIRST_BLOCK = 400
_BLOCK = 5000


def exchanges(
    text: str, options: Options, why: bool, markup: Markup | None
) -> Iterator[tuple[Request, Reply]]:
    offset, size, state = 0, FIRST_BLOCK, None
    while True:
        ranges = {"markup": markup(offset, offset + size)} if markup else {}
        request: Request = {
            "text": text[offset : offset + size],
            "offset": offset,
            "final": offset + size >= len(text),
            "state": state,
            "why": why,
            "options": for_prolog(options) | ranges,
        }
        reply = bridge.ask("plan", request)
        if not (request["final"] or reply["consumed"]):
            check_unfinished(request["text"], offset)
        yield request, reply
        if request["final"]:
            return
        offset, state = offset + reply["consumed"], reply["state"]
        size = min(4 * size, _BLOCK) if reply["consumed"] else 2 * size
