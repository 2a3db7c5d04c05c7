"""Planning a text block by block, so that memory stays flat and sound starts early."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from . import bridge
from .errors import InputError
from .options import Options, for_prolog
from .shapes import Sentence, f0_for
from .ssml import is_ssml

Reply = dict[str, Any]

_FIRST_BLOCK = 400
_BLOCK = 3000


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


def text_stream(text: str, options: Options, why: bool = True) -> Stream:
    if not isinstance(text, str):
        raise InputError(f"the text must be a str, not {type(text).__name__}")
    if is_ssml(text):
        from .ssml.replies import ssml_replies

        return Stream(text, ssml_replies(text, options, why))
    return Stream(text, text_replies(text, options, why))


def text_replies(
    text: str,
    options: Options,
    why: bool,
    markup_within: Callable[[int, int], list[Any]] | None = None,
) -> Iterator[Reply]:
    def submit(offset: int, size: int, state: str | None) -> Callable[[], Reply]:
        markup = {"markup": markup_within(offset, offset + size)} if markup_within else {}
        return bridge.submit(
            "plan",
            {
                "text": text[offset : offset + size],
                "offset": offset,
                "final": offset + size >= len(text),
                "state": state,
                "why": why,
                "options": for_prolog(options) | markup,
            },
        )

    offset, size = 0, _FIRST_BLOCK
    waiting = submit(offset, size, None)
    while offset + size < len(text):
        reply = waiting()
        offset += reply["consumed"]
        size = _BLOCK if reply["consumed"] else 2 * size
        # Prolog plans the next block while the caller works on this one.
        waiting = submit(offset, size, reply["state"])
        yield reply
    yield waiting()
