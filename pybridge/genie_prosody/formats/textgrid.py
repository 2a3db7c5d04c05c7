"""A Praat TextGrid, in the long text form that other programs read too."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby
from operator import itemgetter

from ..utterance.recorded import label_title
from ..utterance.schema import Phone, Plan, Sentence, Word, phones_of, word_end, word_start
from ..utterance.timeline import accent_ms
from .brackets import groups, is_parsed
from .explain import syllable_ipa
from .numbers import seconds

Interval = tuple[int, int, str]
Point = tuple[float, str]


def header(kind: str, plan: Plan) -> str:
    return (
        f'File type = "ooTextFile"\nObject class = "{kind}"\n\n'
        f"xmin = 0\nxmax = {seconds(plan.duration_ms)}\n"
    )


def chunks(plan: Plan) -> Iterator[str]:
    """Each tier takes two passes over the plan, since its size comes first."""
    tiers = [partial(_interval_tier, name, tier) for name, tier in _INTERVAL_TIERS.items()]
    tiers += [
        partial(_point_tier, label_title(plan, name), tier) for name, tier in _POINT_TIERS.items()
    ]
    if any(sentence.get("marks") for sentence in plan.sentences()):
        tiers.append(partial(_point_tier, "marks", _marks))
    # Last, since Praat scripts find the other tiers by their numbers.
    if any(is_parsed(sentence["words"]) for sentence in plan.sentences()):
        tiers.append(partial(_interval_tier, "syntax", _syntax))
    yield header("TextGrid", plan)
    yield f"tiers? <exists>\nsize = {len(tiers)}\nitem []:\n"
    for number, tier in enumerate(tiers, 1):
        yield from tier(plan, number)


def _interval_tier(
    name: str, intervals: Callable[[Sentence], Iterable[Interval]], plan: Plan, number: int
) -> Iterator[str]:
    yield _tier_head(plan, number, "IntervalTier", name)
    yield f"        intervals: size = {sum(1 for _ in _tiled(plan, intervals))}\n"
    for place, (start, end, label) in enumerate(_tiled(plan, intervals), 1):
        yield (
            f"        intervals [{place}]:\n            xmin = {seconds(start)}\n"
            f"            xmax = {seconds(end)}\n            text = {_quoted(label)}\n"
        )


def _point_tier(
    name: str, labels: Callable[[Sentence], Iterable[Point]], plan: Plan, number: int
) -> Iterator[str]:
    yield _tier_head(plan, number, "TextTier", name)
    yield f"        points: size = {sum(1 for _ in _distinct(plan, labels))}\n"
    for place, (ms, label) in enumerate(_distinct(plan, labels), 1):
        yield (
            f"        points [{place}]:\n            number = {seconds(ms)}\n"
            f"            mark = {_quoted(label)}\n"
        )


def _tier_head(plan: Plan, number: int, kind: str, name: str) -> str:
    return (
        f'    item [{number}]:\n        class = "{kind}"\n        name = "{name}"\n'
        f"        xmin = 0\n        xmax = {seconds(plan.duration_ms)}\n"
    )


def _quoted(label: str) -> str:
    return '"{}"'.format("".join(c if c >= " " else " " for c in label).replace('"', '""'))


def _tiled(plan: Plan, tier: Callable[[Sentence], Iterable[Interval]]) -> Iterator[Interval]:
    clock = 0
    for sentence in plan.sentences():
        for start, end, label in tier(sentence):
            if start > clock:
                yield clock, start, ""
            yield start, end, label
            clock = end
    if plan.duration_ms > clock:
        yield clock, plan.duration_ms, ""


def _distinct(plan: Plan, tier: Callable[[Sentence], Iterable[Point]]) -> Iterator[Point]:
    """Praat keeps only one point for each time."""
    points = (point for sentence in plan.sentences() for point in tier(sentence))
    for ms, together in groupby(points, itemgetter(0)):
        yield ms, " ".join(label for _, label in together)


def _over(phones: list[Phone], label: str) -> Interval:
    return phones[0]["start_ms"], phones[-1]["start_ms"] + phones[-1]["duration_ms"], label


def _phrases(sentence: Sentence) -> Iterator[Interval]:
    words: list[Word] = []
    for word in sentence["words"]:
        words.append(word)
        if word["break"] >= 3 or word is sentence["words"][-1]:
            yield word_start(words[0]), word_end(word), " ".join(one["spoken"] for one in words)
            words = []


def _words(sentence: Sentence) -> Iterator[Interval]:
    return ((word_start(word), word_end(word), word["spoken"]) for word in sentence["words"])


def _syllables(sentence: Sentence) -> Iterator[Interval]:
    syllables = (syllable for word in sentence["words"] for syllable in word["syllables"])
    return (_over(syllable["phones"], syllable_ipa(syllable)) for syllable in syllables)


def _phones(sentence: Sentence) -> Iterator[Interval]:
    return (_over([p], p["ipa"]) for word in sentence["words"] for p in phones_of(word))


def _syntax(sentence: Sentence) -> Iterator[Interval]:
    for label, words in groups(sentence["words"]):
        yield word_start(words[0]), word_end(words[-1]), label


def tones(word: Word) -> Iterator[Point]:
    if initial := word.get("initial_tone"):
        yield word_start(word), initial
    if word["accent"]:
        yield accent_ms(word), word["accent"]
    if word["boundary_tone"]:
        yield word_end(word), word["boundary_tone"]


def _tones(sentence: Sentence) -> Iterator[Point]:
    return (point for word in sentence["words"] for point in tones(word))


def _breaks(sentence: Sentence) -> Iterator[Point]:
    return ((word_end(word), str(word["break"])) for word in sentence["words"])


def _marks(sentence: Sentence) -> list[Point]:
    return sorted(((m["ms"], m["name"]) for m in sentence.get("marks", [])), key=itemgetter(0))


_INTERVAL_TIERS = {"phrases": _phrases, "words": _words, "syllables": _syllables, "phones": _phones}
_POINT_TIERS: dict[str, Callable[[Sentence], Iterable[Point]]] = {
    "tones": _tones,
    "breaks": _breaks,
}
