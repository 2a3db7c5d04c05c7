"""Utterances on their way to the caller, with their warnings and errors."""

import warnings
from collections.abc import Iterable

from ..errors import GenieWarning, InputError, abridged
from ..planning.stream import Stream
from .utterance import Utterance

Planned = tuple[Utterance, list[str]]


def collected(stream: Stream) -> Planned:
    return Utterance._from_plan(stream), stream.warnings


def announced(planned: Planned) -> Utterance:
    utterance, messages = planned
    for message in abridged(messages):
        warnings.warn(message, GenieWarning, stacklevel=3)
    return utterance


def check_many(items: object, name: str, each: str, executor: object) -> None:
    if isinstance(items, str | bytes) or not isinstance(items, Iterable):
        raise InputError(f"{name} must be an iterable of {each}, not {type(items).__name__}")
    if executor is not None and not hasattr(executor, "submit"):
        raise InputError(f"the executor must be an Executor, not {type(executor).__name__}")


def delivered(
    kind: str, return_errors: bool, numbered: tuple[int, Planned | InputError]
) -> Utterance | InputError:
    number, outcome = numbered
    if not isinstance(outcome, InputError):
        return announced(outcome)
    error = InputError(f"{kind} {number}: {outcome}")
    if return_errors:
        return error
    raise error
