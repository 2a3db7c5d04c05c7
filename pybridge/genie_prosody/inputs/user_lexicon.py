"""The user's table of words and IPA, read as data and handed to Prolog once."""

import csv
import io
import os
import threading
import unicodedata
from collections.abc import Mapping
from hashlib import sha256
from typing import NamedTuple

from .. import bridge
from ..errors import InputError
from .files import PathLike, name_as_text, read_text

_WORD_HEADINGS = {"word", "words", "spelling", "grapheme", "term", "wort", "woord"}
_IPA_HEADINGS = {"ipa", "pronunciation", "transcription", "phonemes", "aussprache", "uitspraak"}
_MOST_STORED = 32

_stored: dict[str, None] = {}
_storing = threading.Lock()


class Lexicon(NamedTuple):
    name: str
    entries: list[tuple[str, str, str]]
    """Each is its place for messages, the word and its IPA."""


def read_lexicon(source: PathLike | Mapping[str, str], text: str | None = None) -> Lexicon:
    """`text` is the file's, if it has been read already."""
    if isinstance(source, Mapping):
        rows = [(f"the lexicon's entry {word!r}", word, ipa) for word, ipa in source.items()]
    elif isinstance(source, str | os.PathLike):
        rows = _table_rows(read_text(source) if text is None else text, name_as_text(source))
    else:
        raise InputError("a lexicon is the path of a table, or a dict from word to IPA")
    entries = _with_any_case([_checked(*row) for row in rows])
    return Lexicon(sha256(ascii(entries).encode()).hexdigest(), entries)


def stored_name(lexicon: Lexicon) -> str:
    """The name under which this process's Prolog holds the lexicon."""
    with _storing:
        if lexicon.name in _stored:
            del _stored[lexicon.name]
        else:
            bridge.ask("lexicon", lexicon._asdict())
        _stored[lexicon.name] = None
        if len(_stored) > _MOST_STORED:
            oldest = next(iter(_stored))
            del _stored[oldest]
            bridge.ask("lexicon", {"name": oldest, "entries": []})
    return lexicon.name


def _unlock() -> None:
    """The thread that held the lock does not live on in a forked child."""
    global _storing
    _storing = threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_unlock)


def _table_rows(text: str, file: str) -> list[tuple[str, str, str]]:
    rows = _cells(text, file)
    columns = [0, 1]
    for position, (_, cells) in enumerate(rows[:5]):
        names = [cell.casefold() for cell in cells]
        found = [
            next((n for n, name in enumerate(names) if name in headings), None)
            for headings in (_WORD_HEADINGS, _IPA_HEADINGS)
        ]
        if None not in found:
            columns, rows = [n for n in found if n is not None], rows[position + 1 :]
            break
    else:
        # A title is one cell of several words; a lone word is an entry that lacks its IPA.
        if len(rows) > 1 and " " in rows[0][1][0] and not any(rows[0][1][1:]):
            rows = rows[1:]
        if rows:
            first = min(next(n for n, cell in enumerate(cells) if cell) for _, cells in rows)
            columns = [first, first + 1]
    padding = [""] * (max(columns) + 1)
    return [
        (f"{file}, line {line}", (cells + padding)[columns[0]], (cells + padding)[columns[1]])
        for line, cells in rows
    ]


def _cells(text: str, file: str) -> list[tuple[int, list[str]]]:
    """The rows that hold anything but a comment, each with its line number."""
    lines = ["" if line.startswith(("#", "sep=")) else line for line in text.split("\n")]
    separator = max("\t;,|", key=lambda sign: sum(sign in line for line in lines))
    if separator in "".join(lines):
        reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=separator)
        try:
            rows = [(reader.line_num, cells) for cells in reader]
        except csv.Error as error:
            raise InputError(f"{file}, line {reader.line_num}: {error}") from None
    else:
        rows = [(number, line.split(maxsplit=1)) for number, line in enumerate(lines, 1)]
    stripped = [(number, [cell.strip() for cell in cells]) for number, cells in rows]
    return [(number, cells) for number, cells in stripped if any(cells)]


def _checked(place: str, word: object, ipa: object) -> tuple[str, str, str]:
    if not (isinstance(word, str) and isinstance(ipa, str) and word.strip() and ipa.strip()):
        raise InputError(f"{place}: an entry needs a word and its IPA")
    if len(word.split()) > 1:
        raise InputError(f"{place}: {word!r} is more than one word; give each its own entry")
    spelling = unicodedata.normalize("NFC", word.strip()).replace("’", "'")
    return place, spelling, " ".join(unicodedata.normalize("NFC", ipa).split())


def _with_any_case(entries: list[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    """An entry also serves its word in other letter cases, unless that has its own."""
    by_word: dict[str, tuple[str, str, str]] = {}
    for place, word, ipa in entries:
        if by_word.setdefault(word, (place, word, ipa))[2] != ipa:
            raise InputError(f"{place}: {word!r} already has another pronunciation")
    for place, word, ipa in entries:
        by_word.setdefault(word.lower(), (place, word.lower(), ipa))
    return list(by_word.values())
