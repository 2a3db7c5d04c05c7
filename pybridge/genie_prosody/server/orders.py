"""From a request's fields to a plan. An option reaches Prolog only if it is read here."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..api.outcomes import Planned, collected
from ..bridge.inventory import inventory
from ..inputs.concepts import concept_text
from ..inputs.options import gathered
from ..planning.stream import Stream, concept_stream, text_stream
from ..utterance.schema import Sentence
from .choices import choices
from .exchange import Refusal
from .fields import Fields

MOST_CHARACTERS = 20_000
MOST_MINUTES = 60
_MOST_ENTRIES = 1000


class Order(NamedTuple):
    """The source is a text, or a concept's JSON."""

    source: str | dict[str, Any]
    options: dict[str, Any]

    def stream(self, why: bool = True) -> Stream:
        options = gathered(self.options)
        if isinstance(self.source, str):
            stream = text_stream(self.source, options, why)
        else:
            stream = concept_stream(concept_text(self.source), options, why)
        check_length(stream.least_ms)
        return stream

    def planned(self, why: bool = True) -> Planned:
        utterance, warnings = collected(self.stream(why))
        check_length(utterance.duration_ms)
        return utterance, warnings


class Bounded:
    """A stream that ends with a refusal once it gets too long."""

    def __init__(self, stream: Stream) -> None:
        self._stream = stream
        self.lang, self.model, self.voice = stream.lang, stream.model, stream.voice
        self.text, self.duration_ms = stream.text, 0

    def sentences(self) -> Iterator[Sentence]:
        for sentence in self._stream.sentences():
            check_length(sentence["end_ms"])
            yield sentence


def check_length(ms: float) -> None:
    if ms > MOST_MINUTES * 60_000:
        raise Refusal(f"a request may ask for at most {MOST_MINUTES} minutes of speech")


def order_in(fields: Fields) -> Order:
    text, concept = fields.text("text", MOST_CHARACTERS), fields.mapping("concept")
    if text is not None and concept is not None:
        fields.fault("concept", "cannot be given together with text")
    source = text if concept is None else concept
    if source is None:
        fields.fault("text", "is missing")
    known = choices()
    named = {
        "model": fields.name("model", known.model_names()),
        "voice": fields.name("voice", known.voice_names() + known.mbrola_voices),
    }
    return Order(source, named | options_in(fields))


def options_in(fields: Fields) -> dict[str, Any]:
    """All but the model and the voice. What is left out is None."""
    known = choices()
    options: dict[str, Any] = {
        "lang": fields.name("lang", inventory().languages),
        "style": fields.name("style", known.styles),
        "seed": fields.whole("seed", -(2**63), 2**63),
        "lexicon": _lexicon(fields),
        "without": fields.items("without", _MOST_ENTRIES) or None,
    }
    for name, lowest, highest in known.ranges:
        options[name] = fields.number(name, lowest, highest)
    # Prolog checks these, and that the model is the one that has them.
    for model in known.models:
        options |= {option["name"]: fields.any(option["name"]) for option in model["options"]}
    return options


def _lexicon(fields: Fields) -> dict[str, Any] | None:
    lexicon = fields.mapping("lexicon")
    if lexicon and len(lexicon) > _MOST_ENTRIES:
        fields.fault("lexicon", f"has {len(lexicon):,} words, and the limit is {_MOST_ENTRIES:,}")
    return lexicon
