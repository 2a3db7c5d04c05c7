"""A precompiled copy of the knowledge bases, which loads several times faster.

Quick load files belong to one version of Prolog, so they are made at the first run. A copy is
built aside and renamed into place, and checked before each use, since Prolog does not survive
a damaged one. Whenever there is no sound copy, the source is loaded instead.
"""

import os
from pathlib import Path
from zlib import crc32

_SEAL = "checksum"
_UNCOMPILABLE = "uncompilable"


def precompiled(home: Path, prolog_version: str) -> Path | None:
    """The folder of a sound copy of home's prolog/ and dictionaries/, if one can be had."""
    try:
        folder = _cache_folder()
        if folder is None:
            return None
        stamps = [
            (name, (status := (home / name).stat()).st_size, status.st_mtime_ns)
            for name in _files(home, ".pl")
        ]
        family = f"{crc32(os.fsencode(home)):08x}-{prolog_version}"
        copy = folder / f"{family}-{crc32(ascii(stamps).encode()):08x}"
        if _is_sound(copy):
            return copy
        if not (copy / _UNCOMPILABLE).exists():
            _build(home, copy, family)
        return copy if _is_sound(copy) else None
    except (OSError, RuntimeError):
        return None


def _cache_folder() -> Path | None:
    chosen = os.environ.get("GENIE_CACHE")
    if chosen:
        return None if chosen == "off" else Path(chosen).absolute()
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return (Path(base) if base else Path.home() / ".cache") / "genie-prosody"


def _files(tree: Path, *suffixes: str) -> list[str]:
    """Paths from the tree's root, in a fixed order. Strings are much faster than Path here."""
    skip = len(str(tree)) + 1
    return sorted(
        f"{folder[skip:]}/{name}"
        for top in ("prolog", "dictionaries")
        for folder, _, names in os.walk(tree / top)
        for name in names
        if name.endswith(suffixes)
    )


def _checksum(copy: Path) -> str:
    total = 0
    names = _files(copy, ".pl", ".qlf")
    present = set(names)
    for name in names:
        total = crc32(name.encode(), total)
        # A source beside its quick load file is never read.
        if f"{name[:-3]}.qlf" not in present:
            with open(f"{copy}/{name}", "rb", buffering=0) as file:  # noqa: PTH123
                total = crc32(file.readall(), total)
    return str(total)


def _is_sound(copy: Path) -> bool:
    try:
        return (copy / _SEAL).read_bytes() == _checksum(copy).encode()
    except OSError:
        return False


def _build(home: Path, copy: Path, family: str) -> None:
    import shutil
    import subprocess
    import tempfile

    from .subprocesses import python_command

    copy.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=copy.parent, ignore_cleanup_errors=True) as scratch:
        fresh = Path(scratch, "tree")
        for name in _files(home, ".pl"):
            (fresh / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(home / name, fresh / name)
            # Prolog recompiles a source that looks newer than its quick load file.
            os.utime(fresh / name, (1e9, 1e9))
        # In a process of its own, since this Prolog is to load the result.
        command, environment = python_command("genie_prosody.bridge.compiler")
        compiler = subprocess.run(
            [*command, fresh], env=environment, stdin=subprocess.DEVNULL, capture_output=True
        )
        if compiler.returncode or _is_sound(copy):
            return
        if compiler.stderr:
            # Loading the source shows the user these messages; compiling again would not help.
            (fresh / _UNCOMPILABLE).write_bytes(compiler.stderr)
        else:
            (fresh / _SEAL).write_text(_checksum(fresh))
        for outdated in copy.parent.glob(f"{family}-*"):
            if outdated != copy or not _is_sound(copy):
                shutil.rmtree(outdated, ignore_errors=True)
        try:
            fresh.rename(copy)
        except OSError:
            # Another first run got there first.
            return
