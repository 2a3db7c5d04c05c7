"""Finding the knowledge bases and loading them, precompiled where possible."""

import locale
from contextlib import suppress
from pathlib import Path

from ..errors import SetupError
from . import backends, cache
from .backends import Call

_PACKAGE = Path(__file__).parents[1]
# A wheel holds prolog/ and dictionaries/ inside the package, a checkout beside pybridge/.
HOME = _PACKAGE if (_PACKAGE / "prolog").is_dir() else _PACKAGE.parents[1]


def started_prolog() -> tuple[Call, str]:
    """Prolog with nothing of ours in it, and its version."""
    # Prolog crashes if it starts in a folder that has been deleted.
    try:
        Path.cwd()
    except OSError:
        raise SetupError("the current folder no longer exists; change to another") from None
    call, version = backends.start()
    # In the C locale Prolog cannot open a path with accents.
    if locale.setlocale(locale.LC_CTYPE) in ("C", "POSIX"):
        with suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, "C.UTF-8")
    # A second thread in Prolog would not survive a fork.
    call("system", "set_prolog_gc_thread", ["false"], answer=False)
    return call, version


def loaded_prolog() -> Call:
    call, version = started_prolog()
    tree = cache.precompiled(HOME, version) or HOME
    load(call, tree / "prolog" / "genie" / "bridge" / "serve")
    call("genie_paths", "add_data_folder", [(HOME / "dictionaries").as_posix()], answer=False)
    call("genie_bridge", "drop_inherited_files", [], answer=False)
    return call


def load(call: Call, module: Path) -> None:
    call("system", "set_prolog_flag", ["optimise", "true"], answer=False)
    call("system", "load_files", [module.as_posix()], answer=False)
