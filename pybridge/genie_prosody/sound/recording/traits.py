"""What Prolog says that each phone is made of. prolog/genie/recording/traits.pl has the rules."""

from functools import cache
from typing import NamedTuple

from ... import bridge
from ...utterance.schema import PAUSE

START, MIDDLE, END = PARTS = range(3)


class Traits(NamedTuple):
    """A phone's kind, the traits of its parts, and those that colour the phones around it."""

    kind: str
    parts: list[list[str]]
    start_edge: list[str]
    end_edge: list[str]


class State(NamedTuple):
    """A part of a phone, and the phone or pause that it touches, if any."""

    ipa: str
    part: int
    neighbour: str | None = None

    def own_traits(self) -> list[str]:
        return phone_traits()[self.ipa].parts[self.part]

    def colours(self) -> list[str]:
        if self.neighbour is None:
            return []
        edge = ["pause"]
        if self.neighbour != PAUSE:
            other = phone_traits()[self.neighbour]
            edge = other.end_edge if self.part == START else other.start_edge
        side = "after" if self.part == START else "before"
        return [f"{phone_traits()[self.ipa].kind} {side} {trait}" for trait in edge]

    def spread_name(self) -> str:
        return f"{phone_traits()[self.ipa].kind} {self.part + 1}"


@cache
def phone_traits() -> dict[str, Traits]:
    return {ipa: Traits(*traits) for ipa, *traits in bridge.ask("phone_traits", {})}


@cache
def unlikeness(ipa: str, other: str) -> float:
    """The share of two phones' traits that only one of them has."""
    own, others = (set(State(one, MIDDLE).own_traits()) for one in (ipa, other))
    return len(own ^ others) / (len(own) + len(others))
