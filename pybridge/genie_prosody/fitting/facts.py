"""What a style can say, as Prolog knows it."""

from typing import NamedTuple

from .. import bridge
from ..inputs.options import Options, for_prolog

Style = dict[str, float]


class Fact(NamedTuple):
    group: str
    lowest: float
    highest: float
    meaning: str


class Facts:
    """`start` has the values of the style that the options name, where a fit begins."""

    def __init__(self, options: Options) -> None:
        self.options = options
        answer = bridge.ask("style_facts", {"options": for_prolog(options)})
        self.version: int = answer["version"]
        self.reference_hz: float = answer["reference_hz"]
        self.lang: str = answer["lang"]
        self.known = {name: Fact(*rest) for name, *rest in answer["facts"]}
        self.melody = {name: (float(low), float(high)) for name, low, high in answer["fitted"]}
        self.start: Style = dict(answer["values"])
        shortest, longest = answer["phone_length"]
        self._of_phone = Fact("phones", shortest, longest, "")

    def about(self, name: str) -> Fact:
        return self.known.get(name, self._of_phone)

    def allowed(self, name: str, value: float) -> float:
        fact = self.about(name)
        return round(min(max(value, fact.lowest), fact.highest), 0 if name.endswith("_ms") else 2)
