"""The rules as they describe themselves, and what they did to an utterance."""

from typing import Any, NamedTuple

from .. import bridge
from ..errors import InputError
from ..formats.explain import explained, parse_of
from .utterance import Utterance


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


class Decision(NamedTuple):
    """One reason of a word's `why`, in plain words."""

    word: int
    """Its index in the utterance's `words`."""
    aspect: str
    outcome: str
    """What holds in the end, as in 'LIGHTS has the main accent (H*, 123 Hz)'."""
    because: str
    rules: list[Rule]
    reason: str
    """As `why` has it."""
    overruled: bool
    """A later decision on the same aspect replaced this one; `outcome` is that one's."""
    routine: bool
    """Left out of the summary."""


class Explanation(NamedTuple):
    marked: str
    """Lines of words, the accented ones in capitals, each above a line of tones."""
    parse: str
    """Empty if the model does not parse."""
    decisions: list[Decision]


def rules(name: str | None = None) -> list[Rule]:
    """Every rule, or those of this name, or else of this set or model. InputError if none."""
    if not (name is None or isinstance(name, str)):
        raise InputError(f"the name of a rule must be a str, not {type(name).__name__}")
    return list(map(_rule, bridge.ask("rules", {"name": name, "printed": False})))


def _rule(entry: dict[str, Any]) -> Rule:
    return Rule(*(entry[field] for field in Rule._fields))


def explain(utterance: Utterance) -> list[Explanation]:
    """What `genie explain` prints, as data: one for each sentence, with all its decisions."""
    if not isinstance(utterance, Utterance):
        raise InputError(f"explain takes an Utterance, not {type(utterance).__name__}")
    explanations, first = [], 0
    for sentence in utterance.sentences():
        if sentence["words"]:
            answer = explained(utterance, sentence, None)
            decisions = [_decision(entry, first) for entry in answer["decisions"]]
            explanations.append(Explanation(answer["marked"], parse_of(sentence), decisions))
            first += len(sentence["words"])
    return explanations


def _decision(entry: dict[str, Any], first: int) -> Decision:
    own = {field: entry[field] for field in Decision._fields}
    own.update(word=first + own["word"], rules=list(map(_rule, own["rules"])))
    return Decision(**own)
