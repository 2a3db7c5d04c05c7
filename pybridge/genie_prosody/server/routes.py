"""Which function answers which path. No path is ever looked up on the disk."""

from collections.abc import Callable
from http import HTTPStatus
from typing import NamedTuple

from . import files, speech
from .exchange import Refusal, Response

MOST_BYTES = 2**18


class Route(NamedTuple):
    method: str
    answer: Callable[[bytes, Response], None]
    most_bytes: int = MOST_BYTES


_ROUTES = {
    "/v1/audio/speech": Route("POST", speech.speech_route),
    "/v1/models": Route("GET", speech.models_route),
    "/v1/plan": Route("POST", files.plan_route),
}


def route_for(path: str) -> Route:
    if path not in _ROUTES:
        hint = "; the base URL ends in /v1" if f"/v1{path}" in _ROUTES else ""
        raise Refusal(f"there is nothing at {path}{hint}", status=HTTPStatus.NOT_FOUND)
    return _ROUTES[path]
