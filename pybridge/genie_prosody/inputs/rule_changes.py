"""The options `without` and `rules`, which Prolog checks against its rules."""

import os
from collections.abc import Iterable
from typing import Any

from ..errors import InputError
from .files import name_as_text, read_text


def rule_names(given: Any) -> list[str]:
    names = _one_or_many(given)
    if not all(isinstance(name, str) for name in names):
        raise InputError("the option without takes the names of rules, each a str")
    return names


def rule_sources(given: Any) -> list[list[str]]:
    """Each file's name and text, so that every block and worker gets the same rules."""
    return [[name_as_text(path), read_text(path)] for path in _one_or_many(given)]


def _one_or_many(given: Any) -> list[Any]:
    is_one = isinstance(given, str | bytes | os.PathLike) or not isinstance(given, Iterable)
    return [given] if is_one else list(given)
