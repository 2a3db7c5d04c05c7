"""Strict SSML 1.1 that carries pronunciations, accents and breaks to another engine."""

from collections import deque
from collections.abc import Iterator

from ..bridge.inventory import inventory
from ..utterance.schema import Mark, Plan, Sentence, Word, word_end, word_start
from ..utterance.timeline import cut, thinned
from .explain import transcription
from .markup import escaped
from .numbers import decimal

# eSpeak NG says aloud what a tag holds beyond 500 characters.
_MOST_TARGETS = 24


def chunks(plan: Plan) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield '<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" '
    yield f'xml:lang="{_tag(plan.lang)}">'
    clock = 0
    marks: deque[Mark] = deque()
    for sentence in plan.sentences():
        marks += sorted(sentence.get("marks", []), key=lambda mark: mark["ms"])
        previous = None
        for word in sentence["words"]:
            # Engines add the silence at either end of a text themselves.
            start = clock or min(inventory().edge_silence_ms, word_start(word))
            # From a pipe eSpeak NG reads line by line, and skips a break that starts a line.
            yield from _silence(start, word_start(word), marks, previous)
            yield "\n  " if previous else "\n<s>"
            yield _word(plan, sentence, word)
            yield f"{_stop(word)}</s>" if word is sentence["words"][-1] else ""
            clock, previous = word_end(word), word
    # A pause that markup has timed replaces the silence at the end.
    if plan.duration_ms - clock == inventory().edge_silence_ms:
        clock = plan.duration_ms
    yield from _silence(clock, plan.duration_ms, marks, None)
    yield "\n</speak>\n"


def _tag(lang: str) -> str:
    return escaped(dict(inventory().language_tags).get(lang, lang))


def _silence(start: int, end: int, marks: deque[Mark], after: Word | None) -> Iterator[str]:
    """The breaks between two words, and the marks up to the second."""
    level = dict(inventory().break_strengths).get(after["break"]) if after else None
    strength = f' strength="{level}"' if level else ""
    if start == end and strength:
        yield f'<break{strength} time="0ms"/>'
    while marks and marks[0]["ms"] <= end:
        mark = marks.popleft()
        if mark["ms"] > start:
            yield f'<break{strength} time="{mark["ms"] - start}ms"/>'
            start = mark["ms"]
        yield f'<mark name="{escaped(mark["name"])}"/>'
    if end > start:
        yield f'<break{strength} time="{end - start}ms"/>'


def _word(plan: Plan, sentence: Sentence, word: Word) -> str:
    text = f'<phoneme alphabet="ipa" ph="{transcription(word)}">{escaped(word["spoken"])}</phoneme>'
    if word["accent"] or word["boundary_tone"]:
        text = f'<prosody contour="{_contour(sentence, word)}">{text}</prosody>'
    if level := _emphasis(word):
        text = f'<emphasis level="{level}">{text}</emphasis>'
    lang = str(word.get("lang") or plan.lang)
    return text if lang == plan.lang else f'<lang xml:lang="{_tag(lang)}">{text}</lang>'


def _emphasis(word: Word) -> str | None:
    if word["accent"]:
        return "strong" if word["accent"] in inventory().strong_accents else "moderate"
    return "none" if word["pos"] in inventory().accentable else None


def _contour(sentence: Sentence, word: Word) -> str:
    start, end = word_start(word), word_end(word)
    return " ".join(
        f"({decimal(100 * (ms - start) / (end - start), 1)}%,{decimal(hz, 1)}Hz)"
        for ms, hz in thinned(cut(sentence["f0"], start, end), _MOST_TARGETS)
    )


def _stop(word: Word) -> str:
    """No full stop: after a tag, eSpeak NG says "dot"."""
    return "?" if word["boundary_tone"] in inventory().question_tones else ""
