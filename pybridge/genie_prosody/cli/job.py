"""What say, plan, align and explain do with one input."""

from collections.abc import Callable, Iterator
from typing import Any, BinaryIO, NamedTuple

from .. import formats
from ..api.outcomes import Planned, collected
from ..api.utterance import Utterance
from ..inputs.options import Options
from ..planning.stream import Stream, concept_stream, text_stream
from ..utterance.schema import Sentence
from .recorded import Recorded
from .stored import is_stored, stored


class Job(NamedTuple):
    options: Options
    format: str
    settings: dict[str, Any]
    concept: bool = False
    jobs: int = 1
    recorded: Recorded | None = None

    def planned(self, text: str) -> Stream | Utterance:
        why = self.format not in formats.SOUNDS
        if self.concept:
            return concept_stream(text, self.options, why=why)
        if is_stored(text):
            return stored(text, self.options)
        return text_stream(text, self.options, why, self.jobs)

    def write(
        self, plan: Stream | Utterance, file: BinaryIO, reached: Callable[[int], None] | None = None
    ) -> list[str]:
        """Writes the plan, tells `reached` how far the text is done, and gives the warnings."""
        if self.recorded:
            held, warnings = _checked(plan) if isinstance(plan, Utterance) else collected(plan)
            return warnings + self.recorded.write(held, file, self.format, self.settings)
        if isinstance(plan, Utterance):
            formats.write(plan, file, self.format, self.settings)
            return _checked(plan)[1]
        watched = _Watched(plan, reached) if reached else plan
        if self.format in formats.SOUNDS:
            formats.write(watched, file, self.format, self.settings)
        else:
            from ..planning.spool import spooled

            with spooled(watched) as whole:
                formats.write(whole, file, self.format, self.settings)
        return plan.warnings


def _checked(utterance: Utterance) -> Planned:
    from ..utterance.phonetic_controls import unknown_allophones

    return utterance, list(unknown_allophones(utterance.words))


class _Watched:
    def __init__(self, plan: Stream, reached: Callable[[int], None]) -> None:
        self._plan, self._reached = plan, reached
        self.lang, self.model, self.voice, self.text = plan.lang, plan.model, plan.voice, plan.text
        self.duration_ms, self.least_ms = plan.duration_ms, plan.least_ms

    def sentences(self) -> Iterator[Sentence]:
        for sentence in self._plan.sentences():
            self.duration_ms = sentence["end_ms"]
            yield sentence
            if sentence["words"]:
                self._reached(sentence["words"][-1]["span"][1])
