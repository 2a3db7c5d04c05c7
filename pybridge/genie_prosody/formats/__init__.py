"""The output formats.

Each is a module here with `chunks(plan, **settings)`, which yields text or bytes, or with
`write(plan, file, **settings)`. A module is imported only when its format is asked for.
Compressed sound has one module for all its formats.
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
    "vtt": ".vtt",
    "srt": ".srt",
    "wav": ".wav",
    "flac": ".flac",
    "ogg": ".ogg",
    "opus": ".opus",
    "mp3": ".mp3",
    "png": ".png",
    "svg": ".svg",
    "html": ".html",
}
SOUNDS = ("wav", "flac", "ogg", "opus", "mp3")
PICTURES = ("png", "svg", "html")
# A file with one of these names must not get a table or a WAV in disguise.
_FOREIGN = set(
    """
    .aac .ac3 .aif .aifc .aiff .alaw .amr .ape .au .caf .gsm .m4a .m4b .mid .midi .mka .mp2 .oga
    .pcm .raw .snd .sph .spx .ulaw .weba .wma .wv
    .3gp .avi .m4v .mkv .mov .mp4 .mpeg .mpg .ogv .webm .wmv
    .ass .dfxp .eaf .lrc .sbv .smi .ssa .sub .ttml
    .avif .bmp .emf .eps .gif .heic .jpeg .jpg .ps .svgz .tif .tiff .webp
    .doc .docx .epub .odp .ods .odt .pdf .ppt .pptx .rtf .xls .xlsx
    .7z .bz2 .gz .h5 .mat .npy .npz .parquet .tar .xz .zip
    """.split()
)


def format_of(path: PathLike, default: str | None = None) -> str:
    suffix = Path(path).suffix.lower()
    found = next((name for name, own in EXTENSIONS.items() if own.lower() == suffix), default)
    if found is None or suffix in _FOREIGN:
        names = SOUNDS if default == "wav" else EXTENSIONS
        choice = ", ".join(EXTENSIONS[name] for name in names)
        raise InputError(
            f"the extension of {Path(path).name} names no format that GENIE writes; use {choice}"
        )
    return found


def write(plan: Plan, file: BinaryIO, name: str, settings: Mapping[str, Any]) -> None:
    if not isinstance(name, str) or name not in EXTENSIONS:
        raise InputError(f"there is no format {name!r}; choose from {', '.join(EXTENSIONS)}")
    is_compressed = name in SOUNDS and name != "wav"
    module = import_module(f"{__name__}.{'compressed' if is_compressed else name}")
    _check_settings(getattr(module, "write", None) or module.chunks, name, settings)
    if is_compressed:
        module.write(plan, file, name, **settings)
    elif hasattr(module, "write"):
        module.write(plan, file, **settings)
    else:
        for chunk in module.chunks(plan, **settings):
            file.write(chunk.encode() if isinstance(chunk, str) else chunk)


def _check_settings(writer: Any, name: str, settings: Mapping[str, Any]) -> None:
    # The module inspect takes long to import.
    parameters = writer.__code__.co_varnames[: writer.__code__.co_argcount]
    known = [parameter for parameter in parameters if parameter not in ("plan", "file", "name")]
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
