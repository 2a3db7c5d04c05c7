"""The rules as they describe themselves."""

from typing import Any, NamedTuple

from .. import bridge
from ..errors import InputError


class Rule(NamedTuple):
    """A named rule. One name may stand in several sets, models or languages."""

    name: str
    set: str
    model: str | None
    """None if several models share it."""
    lang: str | None
    description: str
    example: str
    """A text in quotes, or a concept, and then any options that it needs."""
    section: str | None
    """Of the paper that the model follows."""
    file: str
    line: int
    clause: str
    switchable: bool
    """False for a name that only labels a default, and that `without` refuses."""
    source: str | None
    """Where in the literature the rule comes from."""


def rules(name: str | None = None) -> list[Rule]:
    """Every rule, or those with this name. Raises InputError if there is none."""
    if not (name is None or isinstance(name, str)):
        raise InputError(f"the name of a rule must be a str, not {type(name).__name__}")
    return list(map(_rule, bridge.ask("rules", {"name": name})))


def _rule(entry: dict[str, Any]) -> Rule:
    return Rule(*(entry[field] for field in Rule._fields))
