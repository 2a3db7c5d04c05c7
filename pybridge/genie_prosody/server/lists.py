"""GET /v1/choices and GET /v1/rules."""

import json
from functools import cache
from http import HTTPStatus

from ..api.rulebook import Rule, rules
from ..api.styles import tones
from ..bridge.inventory import inventory
from ..errors import InputError
from .choices import choices
from .exchange import JSON, Refusal, Response
from .files import installed_formats


def choices_route(_body: bytes, response: Response) -> None:
    known, languages = choices(), inventory().languages
    response.give_json(
        {
            "models": known.models,
            "languages": languages,
            "voices": known.voices,
            "styles": known.styles,
            "ranges": {name: limits for name, *limits in known.ranges},
            "tones": {lang: [tone._asdict() for tone in tones(lang)] for lang in languages},
            "formats": installed_formats(),
        }
    )


def rules_route(name: str | None, _body: bytes, response: Response) -> None:
    try:
        response.give(all_rules() if name is None else _as_json(rules(name)), JSON)
    except InputError as error:
        raise Refusal(str(error), status=HTTPStatus.NOT_FOUND) from None


@cache
def all_rules() -> bytes:
    return _as_json(rules())


def _as_json(found: list[Rule]) -> bytes:
    return json.dumps([rule._asdict() for rule in found]).encode()
