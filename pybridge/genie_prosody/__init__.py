"""GENIE, a prosody engine: text to phones, pitch, durations and sound.

>>> import genie_prosody as genie
>>> genie.plan("Is this a tricky project?").save("question.wav")
"""

from .api import plan, plan_many
from .concepts import generate
from .errors import GenieError, GenieWarning, InputError, OutputError, SetupError
from .utterance import Utterance, load

__version__ = "0.1.0"
__all__ = [
    "GenieError",
    "GenieWarning",
    "InputError",
    "OutputError",
    "SetupError",
    "Utterance",
    "generate",
    "load",
    "plan",
    "plan_many",
]
