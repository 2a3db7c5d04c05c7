"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import errno
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError, OutputError

PathLike = str | os.PathLike[str]

LARGEST_INPUT_BYTES = 100_000_000
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# Tab, the line ends, form feed, end-of-file and escape do occur in text.
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_COLOUR_CODE = r"\x1b\[[0-9;]*m"
_DECLARATION = rb"""\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)"""


def path_name(path: object) -> str:
    """Refuses what cannot name a file."""
    name = os.fspath(path) if isinstance(path, os.PathLike) else path
    if not isinstance(name, str):
        raise InputError(f"a path must be a str or a Path, not {type(name).__name__}")
    with suppress(UnicodeError):
        if name and b"\0" not in os.fsencode(name):
            return name
    raise InputError(f"{name!r} is not the name of a file")


def name_as_text(path: PathLike) -> str:
    """Python escapes the bytes of a name that the locale does not explain."""
    return path_name(path).encode(errors="surrogateescape").decode(errors="replace")


def read_text(path: PathLike) -> str:
    """The file's text, with every line end as a line feed. "-" is standard input."""
    name = path_name(path)
    name = "standard input" if path == "-" else name
    try:
        if path == "-":
            data = sys.stdin.buffer.read(LARGEST_INPUT_BYTES + 1) if sys.stdin else b""
        else:
            with Path(path).open("rb") as file:
                data = file.read(LARGEST_INPUT_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {name}: {error.strerror}") from None
    if len(data) > LARGEST_INPUT_BYTES:
        raise InputError(f"{name} is larger than the limit of {LARGEST_INPUT_BYTES // 10**6} MB")
    text = _decoded(data, name)
    if _BINARY.search(text):
        raise InputError(f"{name} is not text")
    if "\x1b" in text:
        text = re.sub(_COLOUR_CODE, "", text)
    # Files that were joined, or saved twice, have further marks.
    return line_feeds(text).removesuffix("\x1a").lstrip("\ufeff").replace("\n\ufeff", "\n")


def line_feeds(text: str) -> str:
    """Windows makes CR CR LF of a line end that was CR LF already."""
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes, name: str) -> str:
    encoding = _evident_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if encoding:
        raise InputError(f"{name} is not text: it starts as {encoding.upper()} but is damaged")
    if _BINARY.search(data.decode("latin-1")):
        raise InputError(f"{name} is not text")
    declared = re.match(_DECLARATION, data[:1000])
    # Editors leave the declaration as it was, so only one of a code page is believed. Text
    # that calls itself Latin-1 is mostly Windows-1252, which includes it.
    if declared and not re.fullmatch(rb"(?i)utf.*|(us-)?ascii|iso-8859-1|latin-?1", declared[1]):
        return _as_declared(data, declared[1].decode(), name)
    lenient = data.decode("utf-8", "replace")
    invalid = lenient.count("\ufffd")
    # Windows-1252 text seldom happens to hold a valid UTF-8 sequence.
    if len(lenient) - len(lenient.encode("ascii", "ignore")) - invalid >= invalid:
        raise InputError(f"{name} is UTF-8 but for line {line}; save it again as UTF-8")
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        raise InputError(
            f"{name} is neither UTF-8 nor Windows-1252 (line {line}); save it as UTF-8"
        ) from None


def _as_declared(data: bytes, encoding: str, name: str) -> str:
    try:
        return data.decode(encoding)
    except (LookupError, ValueError):
        raise InputError(
            f"{name} cannot be read as {encoding}, which it declares; save it as UTF-8"
        ) from None


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 in Latin letters shows by a zero in most second bytes.
    start = data[:2000]
    for encoding, high in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high and high.count(0) > 0.6 * len(high) and len(data) % 2 == 0:
            return encoding
    return None


def spare_inputs(output: PathLike, inputs: Iterable[PathLike | None], asker: str) -> None:
    target = Path(path_name(output))
    for name in map(path_name, filter(None, inputs)):
        with suppress(OSError):
            if target.is_file() and target.samefile(name):
                raise InputError(
                    f"the output would replace the input {name}; give {asker} another name"
                )


@contextmanager
def writing(path: PathLike) -> Iterator[BinaryIO]:
    """A file that replaces path only once it is complete. "-" is standard output."""
    name = path_name(path)
    is_output = path in ("-", "/dev/stdout")
    try:
        if is_output:
            if not sys.stdout:
                raise _os_error(errno.EBADF)
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        elif name.endswith(("/", os.sep)):
            raise _os_error(errno.EISDIR)
        elif Path(name).exists() and not Path(name).is_file():
            with Path(name).open("wb") as device:
                yield device
        else:
            with _replacing(Path(os.path.realpath(name))) as file:
                yield file
    except BrokenPipeError:
        raise
    except OSError as error:
        name = "standard output" if is_output else name
        raise OutputError(f"cannot write {name}: {error.strerror or error}") from None


def _os_error(number: int) -> OSError:
    return OSError(number, os.strerror(number))


@contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    # Renaming would get past a file's write protection.
    if target.exists() and not os.access(target, os.W_OK):
        raise _os_error(errno.EACCES)
    draft = target.with_name(f".genie-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            yield file
        with suppress(FileNotFoundError):
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
