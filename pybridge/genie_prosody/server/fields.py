"""The members of a request's JSON. None is passed over."""

import json
import math
from collections.abc import Collection
from difflib import get_close_matches
from typing import Any, NoReturn

from ..errors import InputError
from ..utterance import validation
from .exchange import Refusal


class Fields:
    """Null stands for a member that is left out. `done` refuses those that nobody asked for."""

    def __init__(self, given: object, place: str = "") -> None:
        if not isinstance(given, dict):
            _refuse(place or "the request", "a JSON object", given)
        self._given: dict[str, Any] = given
        self._prefix = f"{place}." if place else ""
        self._known: dict[str, None] = {}

    @classmethod
    def of_body(cls, body: bytes) -> "Fields":
        try:
            return cls(json.loads(body))
        except json.JSONDecodeError as error:
            place = f"line {error.lineno}, column {error.colno}"
            raise Refusal(f"the request is not JSON: {error.msg} at {place}") from None
        except RecursionError:
            raise Refusal("the request is nested too deeply") from None
        except InputError:
            raise
        except ValueError:
            raise Refusal("the request is not UTF-8, or holds too long a number") from None

    def any(self, key: str) -> Any:
        self._known[key] = None
        return self._given.get(key)

    def text(self, key: str, longest: int = 200) -> str | None:
        value = self._typed(key, str, "text")
        if value is not None and len(value) > longest:
            self.fault(key, f"has {len(value):,} characters, and the limit is {longest:,}")
        return None if value is None else str(value)

    def name(self, key: str, names: Collection[str]) -> str | None:
        """Only a name from the list, so that none is ever taken for a file."""
        value = self.any(key)
        if value is not None and not (isinstance(value, str) and value in names):
            _refuse(self._prefix + key, f"one of {', '.join(names)}", value)
        return None if value is None else str(value)

    def number(self, key: str, lowest: float = -math.inf, highest: float = math.inf) -> Any:
        value = self.any(key)
        if value is not None and not (type(value) in (int, float) and lowest <= value <= highest):
            limits = f" from {lowest:g} to {highest:g}" if math.isfinite(highest) else ""
            _refuse(self._prefix + key, f"a number{limits}", value)
        return value

    def whole(self, key: str, lowest: int, highest: int) -> int | None:
        value = self.any(key)
        if value is not None and not (type(value) is int and lowest <= value <= highest):
            _refuse(self._prefix + key, f"a whole number from {lowest} to {highest}", value)
        return None if value is None else int(value)

    def flag(self, key: str) -> bool:
        return bool(self._typed(key, bool, "true or false"))

    def mapping(self, key: str) -> dict[str, Any] | None:
        value = self._typed(key, dict, "a JSON object")
        return None if value is None else dict(value)

    def items(self, key: str, most: int) -> list[Any]:
        values = self._typed(key, list, "a list") or []
        if len(values) > most:
            self.fault(key, f"has {len(values):,} items, and the limit is {most:,}")
        return list(values)

    def objects(self, key: str, most: int) -> list["Fields"]:
        place = self._prefix + key
        return [Fields(one, f"{place}[{n}]") for n, one in enumerate(self.items(key, most))]

    def fault(self, key: str, what: str) -> NoReturn:
        raise Refusal(f"{self._prefix}{key} {what}", self._prefix + key)

    def done(self) -> None:
        for key, value in self._given.items():
            if key not in self._known and value is not None:
                near = get_close_matches(key[:40], self._known, 1)
                hint = f"did you mean {near[0]}?" if near else f"use {', '.join(self._known)}"
                self.fault(key, f"is not a field of this request; {hint}")

    def _typed(self, key: str, kind: type, wanted: str) -> Any:
        value = self.any(key)
        if value is not None and not isinstance(value, kind):
            _refuse(self._prefix + key, wanted, value)
        return value


def _refuse(place: str, wanted: str, value: object) -> NoReturn:
    try:
        validation.refuse(place, wanted, value)
    except InputError as error:
        raise Refusal(str(error), None if place == "the request" else place) from None
