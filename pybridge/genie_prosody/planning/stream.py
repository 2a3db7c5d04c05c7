"""A plan as a stream of sentences, from text, SSML or a concept."""

from collections.abc import Iterable, Iterator

from .. import bridge
from ..errors import InputError
from ..inputs.concepts import concept_request
from ..inputs.options import Options
from ..inputs.ssml import is_ssml
from ..utterance.schema import Sentence, f0_for
from .blocks import Reply
from .text import text_replies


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
        from .ssml import ssml_replies

        return Stream(text, ssml_replies(text, options, why, jobs))
    return Stream(text, text_replies(text, options, why, jobs))


def concept_stream(text: str, options: Options, why: bool = True) -> Stream:
    return Stream("", [bridge.ask("generate", concept_request(text, options) | {"why": why})])
