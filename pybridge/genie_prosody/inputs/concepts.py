"""Concepts on their way to Prolog, which reads them as data and checks them."""

import json
import os
import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import InputError
from .files import line_feeds, name_as_text, read_text
from .options import Options, for_prolog, gathered

Concept = str | os.PathLike[str] | Mapping[str, Any] | Sequence[Any]

_LEMMAS = "lemma entries"
_STRUCTURE = re.compile(r"(?:\s|(?:%|//)[^\n]*+|/\*.*?\*/)*+\w*[\[{]", re.DOTALL)
_SPACES = dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f"), " ") | {0xFEFF: ""}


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


def concept_text(concept: Concept) -> str:
    if isinstance(concept, os.PathLike):
        return read_text(concept)
    return concept if isinstance(concept, str) else _as_json(concept, "the concept")


def concept_request(text: str, options: Options) -> dict[str, Any]:
    text = _tidied(text, "the concept")
    if text.strip() and "[" not in text and "{" not in text:
        raise InputError(
            "a concept is JSON or a Prolog list of features; "
            "name a file with -f, or in Python with a Path"
        )
    plain = {name: value for name, value in options.items() if name != _LEMMAS}
    return {
        "concept": ["the concept", text if text.strip() else "[]"],
        "lexicons": options.get(_LEMMAS, []),
        "options": for_prolog(plain),
    }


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
