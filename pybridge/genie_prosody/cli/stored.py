"""An utterance's JSON as the input of a command."""

import re

from ..api.utterance import Utterance
from ..errors import InputError
from ..inputs.options import Options
from ..planning.stream import text_stream

# After a comment or a code fence it is malformed JSON, and not a text to be read out.
_OBJECT = re.compile(r'\s*+(?:(?://|#|```)[^\n]*+\s*+)*+\{\s*+"')
_OWN_KEY = re.compile(r'"(version|words|f0|duration_ms)"\s*:')
_CONCEPT_KEY = re.compile(r'"(verb|forecast)"\s*:')


def is_stored(text: str) -> bool:
    return bool(_OBJECT.match(text) and _OWN_KEY.search(text))


def stored(text: str, options: Options) -> Utterance:
    """Another voice can speak it, at the stored pitch. Other options would need a new plan."""
    if _CONCEPT_KEY.search(text) and '"words"' not in text:
        raise InputError("this is a concept: add --concept")
    from ..utterance.validation import parsed

    # Job.write gives the warnings.
    utterance = Utterance(parsed(text))
    already = {"lang": utterance.lang, "model": utterance.model}
    for name, value in options.items():
        if name != "voice" and value != already.get(name):
            raise InputError(
                f"the option {name} cannot change a stored utterance: edit the JSON, "
                "or plan the text again"
            )
    if "voice" in options:
        utterance.voice = text_stream("", {"lang": utterance.lang, "voice": options["voice"]}).voice
    return utterance
