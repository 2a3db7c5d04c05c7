"""A row a phone, for reading."""

from collections.abc import Iterator

from ..utterance.recorded import label_title
from ..utterance.schema import PAUSE, Plan, Word
from ..utterance.timeline import middle_hz, segments

STRESS_MARKS = {0: "", 1: "ˈ", 2: "ˌ"}
_ROW = "{:<16} {:<5} {:>7} {:>5} {:>6}  {}"


def chunks(plan: Plan) -> Iterator[str]:
    yield _row("word", "phone", "start", "ms", "Hz", label_title(plan, "labels"))
    for sentence in plan.sentences():
        words = {id(w["syllables"][0]["phones"][0]): w for w in sentence["words"]}
        marks = {
            id(syllable["phones"][0]): STRESS_MARKS[syllable["stress"]]
            for word in sentence["words"]
            for syllable in word["syllables"]
        }
        for phone in segments(sentence):
            word = words.get(id(phone))
            yield _row(
                word["spoken"] if word else "",
                marks.get(id(phone), "") + phone["ipa"],
                phone["start_ms"],
                phone["duration_ms"],
                "" if phone["ipa"] == PAUSE else f"{middle_hz(sentence, phone):.0f}",
                labels(word) if word else "",
            )


def labels(word: Word) -> str:
    tones = [word.get("initial_tone"), word["accent"]]
    parts = [word["pos"], *tones, f"break {word['break']}", word["boundary_tone"]]
    return "  ".join(filter(None, parts))


def _row(*cells: object) -> str:
    return _ROW.format(*cells).rstrip() + "\n"
