"""A scene as the page draws it, and the reasons for it."""

from collections.abc import Iterator
from typing import Any

from ...api.rulebook import explain
from ...api.utterance import Utterance
from ...errors import abridged
from ...formats import live
from ...formats.explain import transcription
from ...formats.picture.layout import laid_out
from ...formats.picture.marks import Picture, Row, Window
from ...utterance.schema import Word, phones_of
from ...utterance.timeline import curve_value
from ...utterance.validation import HIGHEST_HZ
from ..exchange import Response
from ..fields import Fields
from .bends import Place, handles
from .scenes import MOST_WORDS, Scene

_WORD_KEYS = ("spoken", "span", "sentence", "pos", "accent", "boundary_tone", "break", "syntax")


def view_route(body: bytes, response: Response) -> None:
    fields = Fields.of_body(body)
    scene = Scene(fields)
    window = _window(fields, scene.middle_hz)
    fields.done()
    names, (own, *others) = zip(*scene.contours, strict=True)
    picture = laid_out(own, others, names, MOST_WORDS, scene.aligned, window)
    response.give_json(
        {
            "picture": "".join(live.rows(picture)),
            "width": picture.width,
            "height": picture.height,
            "axis": picture.axis._asdict(),
            "handles": list(_handles(picture, scene.bends)),
            "contours": list(_contours(picture, scene)),
            "speaker": _speaker(picture, scene),
            "lang": scene.own.lang,
            "words": [_word(word, scene.own) for word in scene.own.words],
            "changes_nothing": scene.changes_nothing,
            "warnings": abridged(scene.warnings),
        }
    )


def reasons_route(body: bytes, response: Response) -> None:
    """Apart from the view, since explaining takes longer than planning and drawing."""
    fields = Fields.of_body(body)
    scene = Scene(fields)
    fields.done()
    response.give_json(
        [
            decision._asdict() | {"rules": [[r.name, r.file, r.line] for r in decision.rules]}
            for sentence in explain(scene.own)
            for decision in sentence.decisions
        ]
    )


def _window(fields: Fields, middle_hz: float) -> Window:
    width, height = (fields.number(key, 200, 10_000) for key in ("width", "height"))
    low, high = (fields.number(key, 0, 2 * HIGHEST_HZ) for key in ("low_hz", "high_hz"))
    if (low is None) != (high is None) or (low is not None and high < low + 1):
        fields.fault("high_hz", "must come with a lower low_hz")
    return Window(width or 1000, height or 500, middle_hz, None if low is None else (low, high))


def _handles(picture: Picture, bends: dict[Place, float]) -> Iterator[dict[str, Any]]:
    """Their places count from the top left of the whole picture."""
    curve = [point for stretch in picture.traces[0].stretches for point in stretch.curve]
    rows: dict[int, tuple[Row, float]] = {}
    top = 0.0
    for row in picture.rows:
        rows |= {column.number: (row, top) for column in row.columns}
        top += row.height
    words = picture.words
    for place, ms in handles(words, bends):
        (row, top), hz = rows[place.word], curve_value(curve, ms)
        syllables = words[place.word]["syllables"][place.syllable :]
        yield place._asdict() | {
            "stress": syllables[0]["stress"] if syllables else None,
            "x": round(row.x(ms), 1),
            "y": round(top + picture.axis.y(hz), 1),
            "hz": round(hz, 2),
        }


def _contours(picture: Picture, scene: Scene) -> Iterator[dict[str, Any]]:
    for (name, utterance), trace in zip(scene.contours, picture.traces, strict=False):
        yield {
            "name": name,
            "colour": trace.colour,
            "swatch": live.swatch(trace),
            "knots": live.knots(picture, utterance),
        }


def _speaker(picture: Picture, scene: Scene) -> dict[str, Any] | None:
    if not scene.aligned:
        return None
    from ...sound.recording.melody import nearness

    return {"swatch": live.swatch(picture.traces[-1]), "nearness": nearness(scene.aligned).lines()}


def _word(word: Word, utterance: Utterance) -> dict[str, Any]:
    phones = [
        {
            "ipa": phone["ipa"],
            "ms": phone["duration_ms"],
            "hz": round(utterance.f0_at(phone["start_ms"] + phone["duration_ms"] / 2)),
            "why": phone.get("why", []),
        }
        for phone in phones_of(word)
    ]
    return {key: word.get(key) for key in _WORD_KEYS} | {
        "ipa": transcription(word),
        "phones": phones,
    }
