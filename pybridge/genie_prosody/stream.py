"""Planning a text block by block, so that memory stays flat and sound starts early."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from . import bridge
from .errors import InputError
from .limits import check_tokens, check_unfinished
from .options import Options, for_prolog
from .parallel import prefetched
from .shapes import Sentence, f0_for
from .ssml import is_ssml

Request = dict[str, Any]
Reply = dict[str, Any]
_Markup = Callable[[int, int], list[Any]]
"""The markup between two positions of the text."""

_FIRST_BLOCK = 400
_BLOCK = 5000
_BLOCKS_AHEAD = 2
_WORTH_SHARING = 40_000


class Stream:
    """The sentences of a plan as Prolog delivers them. It can be gone through once."""

    def __init__(self, text: str, replies: Iterable[Reply]) -> None:
        self._replies = iter(replies)
        # Taking the first reply now lets a bad option fail before any output is opened.
        self._first = next(self._replies)
        self.text = text or self._first.get("text", "")
        self.lang: str = self._first["lang"]
        self.model: str = self._first["model"]
        self.voice: str = self._first["voice"]
        self.warnings: list[str] = []
        self.duration_ms = 0
        self.least_ms: int = self._first.get("least_ms", 0)
        """What is known of the length in advance."""

    def sentences(self) -> Iterator[Sentence]:
        """They tile the time from 0. A text without words is one stretch of silence."""
        reply: Reply | None = self._first
        while reply:
            end_ms = reply["end_ms"]
            self.warnings += reply["warnings"]
            for sentence in reply["sentences"]:
                sentence["start_ms"], self.duration_ms = self.duration_ms, sentence["end_ms"]
                for word in sentence["words"]:
                    word["f0_for"] = f0_for(word)
                yield sentence
            reply = next(self._replies, None)
        if not self.duration_ms:
            self.duration_ms = end_ms
            yield Sentence(words=[], f0=[], native={}, start_ms=0, end_ms=end_ms)


def text_stream(text: str, options: Options, why: bool = True, jobs: int = 1) -> Stream:
    if not isinstance(text, str):
        raise InputError(f"the text must be a str, not {type(text).__name__}")
    if is_ssml(text):
        from .ssml.replies import ssml_replies

        return Stream(text, ssml_replies(text, options, why, jobs))
    return Stream(text, text_replies(text, options, why, jobs))


def text_replies(
    text: str, options: Options, why: bool, jobs: int, markup: _Markup | None = None
) -> Iterator[Reply]:
    check_tokens(text)
    if jobs > 1 and len(text) >= _WORTH_SHARING:
        from .sharing import shared_replies

        read = _exchanges(text, options | {"stages": []}, False, markup)
        return shared_replies(read, options, why, jobs)
    replies = (reply for _, reply in _exchanges(text, options, why, markup))
    # Prolog plans the next blocks while the caller works on this one.
    return prefetched(replies, _BLOCKS_AHEAD) if len(text) > _FIRST_BLOCK else replies


def _exchanges(
    text: str, options: Options, why: bool, markup: _Markup | None
) -> Iterator[tuple[Request, Reply]]:
    offset, size, state = 0, _FIRST_BLOCK, None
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
