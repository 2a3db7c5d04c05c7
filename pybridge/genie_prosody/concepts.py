"""Concepts on their way to Prolog, which reads them as data and checks them."""

import json
import os
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

from . import bridge
from .api import _announced, _collected
from .errors import InputError
from .files import line_feeds, name_as_text, read_text
from .options import Options, for_prolog, gathered
from .stream import Stream
from .utterance import Utterance

Concept = str | os.PathLike[str] | Mapping[str, Any] | Sequence[Any]

_LEMMAS = "lemma entries"
_STRUCTURE = re.compile(r"(?:\s|(?:%|//)[^\n]*+|/\*.*?\*/)*+\w*[\[{]", re.DOTALL)
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ") | {0xFEFF: ""}


def generate(concept: Concept, model: str | None = None, **options: Any) -> Utterance:
    """Speaks a concept: a dict, JSON text, the text of a Prolog term, or the path of a file.

    The model is viectos or kiparsky, and the options are those of plan. `lexicon` may also be
    lemma entries, as a list or a file. The utterance's `text` is the written sentences.
    """
    if isinstance(concept, os.PathLike):
        text = read_text(concept)
    else:
        text = concept if isinstance(concept, str) else _as_json(concept, "the concept")
    return _announced(_collected(concept_stream(text, concept_options(options | {"model": model}))))


def concept_options(given: Mapping[str, Any]) -> Options:
    """As `gathered`, but the lexicon may hold lemma entries instead of a table."""
    lexicon, others = given.get("lexicon"), gathered({**given, "lexicon": None})
    if isinstance(lexicon, str | os.PathLike):
        name, text = name_as_text(lexicon), read_text(lexicon)
        if not _STRUCTURE.match(text):
            from .user_lexicon import read_lexicon

            return others | {"lexicon": read_lexicon(lexicon, text)}
    elif isinstance(lexicon, list | tuple) or (
        isinstance(lexicon, Mapping) and isinstance(lexicon.get("lexicon"), list)
    ):
        name, text = "the lexicon", _as_json(lexicon, "the lexicon")
    else:
        return gathered(given)
    return others | {_LEMMAS: [[name, _tidied(text, name)]]}


def concept_stream(text: str, options: Options, why: bool = True) -> Stream:
    text = _tidied(text, "the concept")
    if text.strip() and "[" not in text and "{" not in text:
        raise InputError(
            "a concept is JSON or a Prolog list of features; "
            "name a file with -f, or in Python with a Path"
        )
    plain = {name: value for name, value in options.items() if name != _LEMMAS}
    arguments = {
        "concept": ["the concept", text if text.strip() else "[]"],
        "lexicons": options.get(_LEMMAS, []),
        "options": for_prolog(plain),
        "why": why,
    }
    return Stream("", [bridge.ask("generate", arguments)])


def _tidied(text: str, name: str) -> str:
    if text.lstrip().startswith(("//", "```")):
        raise InputError(f"{name} starts with a line that is neither JSON nor Prolog; remove it")
    return unicodedata.normalize("NFC", line_feeds(text)).translate(_SPACES)


def _as_json(value: object, name: str) -> str:
    def plain(other: object) -> dict[Any, Any]:
        if isinstance(other, Mapping):
            return dict(other)
        raise InputError(f"{name} holds a {type(other).__name__}, which is not JSON data")

    try:
        return json.dumps(value, ensure_ascii=False, allow_nan=False, default=plain)
    except RecursionError:
        raise InputError(f"{name} is nested deeper than the limit") from None
    except InputError:
        raise
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} is not JSON data: {error}") from None
