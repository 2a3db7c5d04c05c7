"""Which function answers which path. No path is ever looked up on the disk."""

from collections.abc import Callable
from functools import partial
from http import HTTPStatus
from typing import NamedTuple

from . import files, lists, speech
from .exchange import Refusal, Response
from .playground import assets, recordings, scenes, sketches, view

MOST_BYTES = 2**18


class Route(NamedTuple):
    method: str
    answer: Callable[[bytes, Response], None]
    most_bytes: int = MOST_BYTES


_ROUTES = {
    "/v1/audio/speech": Route("POST", speech.speech_route),
    "/v1/models": Route("GET", speech.models_route),
    "/v1/plan": Route("POST", files.plan_route),
    "/v1/rules": Route("GET", partial(lists.rules_route, None)),
    "/v1/choices": Route("GET", lists.choices_route),
    "/playground/view": Route("POST", view.view_route),
    "/playground/reasons": Route("POST", view.reasons_route),
    "/playground/tones": Route("GET", sketches.tones_route),
    "/playground/file": Route("POST", scenes.file_route),
    "/playground/recording": Route("POST", recordings.upload_route, recordings.MOST_BYTES),
} | {path: Route("GET", partial(assets.asset_route, file)) for path, file in assets.FILES.items()}


def route_for(path: str) -> Route:
    folder, _, name = path.rpartition("/")
    if folder == "/v1/rules":
        return Route("GET", partial(lists.rules_route, name))
    if path not in _ROUTES:
        hint = "; the base URL ends in /v1" if f"/v1{path}" in _ROUTES else ""
        raise Refusal(f"there is nothing at {path}{hint}", status=HTTPStatus.NOT_FOUND)
    return _ROUTES[path]
