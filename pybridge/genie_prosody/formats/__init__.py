"""The output formats.

Each is a module here with `chunks(plan, **settings)`, which yields text or bytes, or with
`write(plan, file, **settings)`. A module is imported only when its format is asked for.
"""

import io
from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import Any, BinaryIO

from ..errors import InputError
from ..inputs.files import PathLike, writing
from ..utterance.schema import Plan

EXTENSIONS = {
    "table": ".txt",
    "lists": ".lists",
    "json": ".json",
    "marks": ".marks",
    "explain": ".why",
    "pho": ".pho",
    "textgrid": ".TextGrid",
    "pitchtier": ".PitchTier",
    "tracks": ".tracks",
    "festival": ".scm",
    "ssml": ".ssml",
    "wav": ".wav",
    "png": ".png",
    "svg": ".svg",
    "html": ".html",
}
PICTURES = ("png", "svg", "html")
# A file with one of these names must not get a table or a WAV in disguise.
_FOREIGN = {".pdf", ".eps", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".mp3", ".ogg", ".flac"}


def format_of(path: PathLike, default: str | None = None) -> str:
    suffix = Path(path).suffix.lower()
    found = next((name for name, own in EXTENSIONS.items() if own.lower() == suffix), default)
    if found is None or suffix in _FOREIGN:
        choice = ", ".join(EXTENSIONS.values())
        raise InputError(f"the extension of {Path(path).name} names no format; use {choice}")
    return found


def write(plan: Plan, file: BinaryIO, name: str, settings: Mapping[str, Any]) -> None:
    if not isinstance(name, str) or name not in EXTENSIONS:
        raise InputError(f"there is no format {name!r}; choose from {', '.join(EXTENSIONS)}")
    module = import_module(f"{__name__}.{name}")
    _check_settings(getattr(module, "write", None) or module.chunks, name, settings)
    if hasattr(module, "write"):
        module.write(plan, file, **settings)
        return
    for chunk in module.chunks(plan, **settings):
        file.write(chunk.encode() if isinstance(chunk, str) else chunk)


def _check_settings(writer: Any, name: str, settings: Mapping[str, Any]) -> None:
    # The module inspect takes long to import.
    parameters = writer.__code__.co_varnames[: writer.__code__.co_argcount]
    known = [parameter for parameter in parameters if parameter not in ("plan", "file")]
    for setting in settings:
        if setting not in known:
            others = f"; it has {', '.join(known)}" if known else ""
            raise InputError(f"the format {name} has no setting {setting}{others}")


def save(plan: Plan, path: PathLike, name: str, settings: Mapping[str, Any]) -> None:
    with writing(path) as file:
        write(plan, file, name, settings)


def as_bytes(plan: Plan, name: str, **settings: Any) -> bytes:
    file = io.BytesIO()
    write(plan, file, name, settings)
    return file.getvalue()


def as_text(plan: Plan, name: str, **settings: Any) -> str:
    return as_bytes(plan, name, **settings).decode()
