"""What subtitles show, and when: the words as they were written, with their punctuation."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..errors import InputError
from ..utterance.schema import Plan, Word, word_end, word_start

_LINE_CHARACTERS = 42
_LONGEST_PAUSE_MS = 1000
# Emphasis, tones and SSML's tags may stand between a word and its punctuation.
_MARKUP = re.compile(r"<[^<>]*>|\{[^{}]*\}|[*_]")
_CLOSING = re.compile(
    r"""(?:</[\w:-]+>|\{[^{}]{1,40}\}|[*_.,;:!?…"'”’“‘»«)\]]| ?[-–—](?!\d)){0,12}"""
)
_OPENING = re.compile(r"""(?<![^\s>])["'“„‘‚«»(\[¿¡*_]{1,6}(?:<\w[^<>]*>)*\Z""")
_OPENING_REACH = 200


class Shown(NamedTuple):
    """A written word, such as 1984 or well-known, which may be several spoken ones."""

    text: str
    start_ms: int
    end_ms: int
    ends_phrase: bool


def cues_of(plan: Plan, size: str) -> Iterator[list[Shown]]:
    if size not in ("words", "lines"):
        raise InputError(f"cues must be words or lines, not {size!r}")
    for sentence in plan.sentences():
        shown = list(_shown(plan.text, sentence["words"]))
        yield from ([word] for word in shown) if size == "words" else _lines(shown)


def clock(ms: int, decimal_sign: str) -> str:
    seconds, rest = divmod(round(ms), 1000)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}{decimal_sign}{rest:03}"


def _written(source: str, words: list[Word]) -> Iterator[list[Word]]:
    group: list[Word] = []
    for word in words:
        if group and word["span"] != group[-1]["span"] and _joint(source, group[-1], word) is None:
            yield group
            group = []
        group.append(word)
    if group:
        yield group


def _joint(source: str, left: Word, right: Word) -> str | None:
    """What stands between two parts of one written word."""
    start, end = left["span"][1], right["span"][0]
    is_joint = 0 <= end - start <= 1 and source[start:end] in "-‐‑/.:_'’"
    return source[start:end] if is_joint else None


def _shown(source: str, words: list[Word]) -> Iterator[Shown]:
    shown_until = 0
    for parts in _written(source, words):
        first, last = parts[0], parts[-1]
        text = first["text"] + "".join(
            f"{_joint(source, left, right)}{right['text']}"
            for left, right in pairwise(parts)
            if left["span"] != right["span"]
        )
        start, end = first["span"][0], last["span"][1]
        opening = _OPENING.search(source, max(start - _OPENING_REACH, shown_until), start)
        closing = _CLOSING.match(source, end)
        shown_until = closing.end() if closing else end
        before, after = (_MARKUP.sub("", found[0]) if found else "" for found in (opening, closing))
        text = " ".join(f"{before}{text.strip() or first['spoken']}{after}".split())
        yield Shown(text, word_start(first), word_end(last), last["break"] >= 3)


def _lines(words: list[Shown]) -> Iterator[list[Shown]]:
    """A full line ends at the last end of a phrase that it has."""
    line: list[Shown] = []
    for word in words:
        if line and word.start_ms - line[-1].end_ms > _LONGEST_PAUSE_MS:
            yield line
            line = []
        while line and len(" ".join(one.text for one in [*line, word])) > _LINE_CHARACTERS:
            cut = max((n for n, one in enumerate(line, 1) if one.ends_phrase), default=len(line))
            yield line[:cut]
            line = line[cut:]
        line.append(word)
    if line:
        yield line
