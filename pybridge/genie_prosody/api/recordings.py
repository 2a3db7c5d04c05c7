"""The public functions for recordings."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..inputs.files import PathLike
from ..inputs.options import Options, gathered
from ..planning.parallel import ordered_map
from ..planning.stream import text_stream
from .outcomes import Planned, announced, check_many, collected, delivered
from .utterance import Utterance

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ..sound.recording.recording import Recording

_MEASURED = ("rate", "pitch", "range")
_BATCH = 4


def align(
    recording: PathLike,
    text: str | Utterance | None = None,
    lang: str | None = None,
    model: str | None = None,
    *,
    alignment: PathLike | None = None,
    pitch_tier: PathLike | None = None,
    **options: Any,
) -> Utterance:
    """The text with the recording's phone times, pauses and pitch. Its labels are predicted.

    `alignment` is a TextGrid, whose words serve if there is no text. The options are those of
    plan. Raises InputError, or warns with GenieWarning, if the text does not match.
    """
    chosen = _options(options | {"lang": lang, "model": model})
    return announced(_aligned(chosen, recording, text, alignment, pitch_tier))


def align_many(
    recordings: Iterable[tuple[Any, ...]],
    lang: str | None = None,
    model: str | None = None,
    *,
    jobs: int = 1,
    executor: "Executor | None" = None,
    return_errors: bool = False,
    **options: Any,
) -> Iterator[Any]:
    """As plan_many, for (recording, text), which an alignment and a PitchTier may follow."""
    check_many(recordings, "recordings", "(recording, text)", executor)
    chosen = _options(options | {"lang": lang, "model": model})
    text_stream("", chosen)
    outcomes = ordered_map(partial(_attempt, chosen), recordings, jobs, executor, _BATCH)
    return map(partial(delivered, "recording", return_errors), enumerate(outcomes, 1))


def as_recorded(plan: Utterance, recording: "Recording", keep_voice: bool) -> Planned:
    from ..sound.recording.aligning import aligned

    found = aligned(plan, recording)
    return Utterance._trusted(found.as_data(keep_voice)), list(found.warnings)


def _options(given: Options) -> Options:
    options = gathered(given)
    for name in _MEASURED:
        if name in options:
            raise InputError(f"align has no option {name}: it is measured in the recording")
    return options


def _aligned(
    options: Options,
    path: PathLike,
    text: str | Utterance | None,
    alignment: PathLike | None = None,
    pitch_tier: PathLike | None = None,
) -> Planned:
    from ..sound.recording.recording import Recording

    recording = Recording(path, alignment, pitch_tier)
    if not isinstance(text, Utterance):
        plan, warnings = collected(text_stream(recording.text() if text is None else text, options))
    elif options:
        raise InputError(f"the option {next(iter(options))} cannot change an utterance")
    else:
        plan, warnings = text, []
    utterance, doubts = as_recorded(plan, recording, "voice" in options)
    return utterance, warnings + doubts


def _attempt(options: Options, item: tuple[Any, ...]) -> Planned | InputError:
    if not isinstance(item, tuple | list) or not 2 <= len(item) <= 4:
        return InputError("it must be (recording, text), or (recording, text, alignment)")
    try:
        return _aligned(options, *item)
    except InputError as error:
        return error
