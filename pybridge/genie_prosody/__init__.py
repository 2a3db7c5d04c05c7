"""GENIE, a prosody engine: text to phones, pitch, durations and sound.

>>> import genie_prosody as genie
>>> genie.plan("Is this a tricky project?").save("question.wav")
"""

from importlib import import_module

from .errors import GenieError, GenieWarning, InputError, OutputError, SetupError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .api.functions import generate, plan, plan_many
    from .api.recordings import align, align_many
    from .api.rulebook import Decision, Explanation, Rule, explain, rules
    from .api.styles import FittedStyle, Tone, fit, styles, tones
    from .api.utterance import Utterance, load

__version__ = "0.1.0"
__all__ = [
    "Decision",
    "Explanation",
    "FittedStyle",
    "GenieError",
    "GenieWarning",
    "InputError",
    "OutputError",
    "Rule",
    "SetupError",
    "Tone",
    "Utterance",
    "align",
    "align_many",
    "explain",
    "fit",
    "generate",
    "load",
    "plan",
    "plan_many",
    "rules",
    "styles",
    "tones",
]
# Imported at first use, so that the command is ready for Ctrl-C at once.
_HOMES = {
    "plan": "api.functions",
    "plan_many": "api.functions",
    "generate": "api.functions",
    "align": "api.recordings",
    "align_many": "api.recordings",
    "rules": "api.rulebook",
    "Rule": "api.rulebook",
    "explain": "api.rulebook",
    "Explanation": "api.rulebook",
    "Decision": "api.rulebook",
    "fit": "api.styles",
    "styles": "api.styles",
    "tones": "api.styles",
    "FittedStyle": "api.styles",
    "Tone": "api.styles",
    "Utterance": "api.utterance",
    "load": "api.utterance",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
