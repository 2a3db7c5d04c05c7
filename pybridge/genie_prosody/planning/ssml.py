"""Planning an SSML document."""

from collections import deque
from collections.abc import Iterator
from typing import Any

from .. import bridge
from ..inputs.options import Options, for_prolog
from ..inputs.ssml.document import Document
from ..inputs.ssml.parser import parse
from ..inputs.ssml.values import Values
from .blocks import Reply
from .ssml_timing import Timing
from .text import text_replies


def ssml_replies(source: str, options: Options, why: bool, jobs: int) -> Iterator[Reply]:
    """As text_replies, with spans in the source. The document's own language wins."""
    tables = bridge.ask("ssml", {"options": for_prolog(options)})
    document = parse(source, Values(tables))
    if document.lang:
        options = options | {"lang": document.lang}
    timing = Timing(document, *tables["f0_range"])
    warnings = [f"{place}: {message}" for message, place in document.warnings.items()]
    least_ms = round(sum(gap.asked.get("pause_ms", 0) for gap in document.gaps))
    has_words = False
    for reply in text_replies(document.text, options, why, jobs, _Window(document)):
        has_words |= bool(reply["sentences"])
        sentences = list(timing.finished(reply["sentences"], reply["final"]))
        for sentence in sentences:
            for word in sentence["words"]:
                word["span"] = document.source_span(*word["span"])
        if reply["final"] and not has_words:
            sentences = [timing.silence(reply["end_ms"])]
        warnings += reply["warnings"]
        yield reply | {"sentences": sentences, "warnings": warnings, "least_ms": least_ms}
        warnings = []


class _Window:
    """The markup that touches each block, so that a long document takes linear time."""

    def __init__(self, document: Document) -> None:
        self._waiting = deque(document.markup)
        self._active: list[list[Any]] = []

    def __call__(self, start: int, end: int) -> list[list[Any]]:
        while self._waiting and self._waiting[0][0] <= end:
            self._active.append(self._waiting.popleft())
        self._active = [marked for marked in self._active if marked[1] >= start]
        return list(self._active)
