"""The data of an utterance, as in its JSON: its shape, its checks and its edits."""

from importlib import import_module


def __getattr__(name: str) -> object:
    """Pickles of version 0.1 name the public class by this path."""
    if name != "Utterance":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return import_module("genie_prosody").Utterance
