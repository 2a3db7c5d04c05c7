"""Starting SWI-Prolog through pyswip or janus-swi.

A backend calls a predicate whose arguments are all atoms. No goal is ever built from a string.
"""

import atexit
import os
import sys
from importlib.util import find_spec
from typing import Protocol

from ..errors import GenieError, SetupError
from .exclusion import MODULES, keep_out_others, loaded_backends

OLDEST_PROLOG = (9, 0, 4)
HOW_TO_INSTALL = (
    "install SWI-Prolog 9.0.4 or later: `sudo apt-get install swi-prolog-nox` on Debian or "
    "Ubuntu, `brew install swi-prolog` on macOS, the installer from swi-prolog.org on Windows"
)


class Call(Protocol):
    def __call__(self, module: str, name: str, arguments: list[str], answer: bool = True) -> str:
        """Runs module:name once. With `answer` it has one more argument, which is returned."""


def chosen_backend() -> str:
    loaded = loaded_backends()
    name = os.environ.get("GENIE_BACKEND")
    if not name:
        return loaded[0] if loaded else "janus" if find_spec("janus_swi") else "pyswip"
    if name not in MODULES:
        raise SetupError(f"GENIE_BACKEND is {name!r}; it must be pyswip or janus")
    if loaded and name not in loaded:
        raise SetupError(
            f"GENIE_BACKEND is {name}, but this program has imported {MODULES[loaded[0]]}, "
            "and the two would crash in one process; unset GENIE_BACKEND"
        )
    return name


def start() -> tuple[Call, str]:
    """Starts Prolog for the calling thread. Gives the way to call it, and its version."""
    name = chosen_backend()
    if name == "janus" and not find_spec("janus_swi"):
        raise SetupError("janus-swi is missing: `pip install janus-swi`, or unset GENIE_BACKEND")
    is_first = not loaded_backends()
    try:
        call = _janus() if name == "janus" else _pyswip()
    except Exception as error:
        check_installed_prolog()
        raise SetupError(f"{name} could not start Prolog ({error}); {HOW_TO_INSTALL}") from error
    if is_first:
        keep_out_others(name)
    version = call("system", "current_prolog_flag", ["version"])
    number = int(version)
    _check_version((number // 10000, number // 100 % 100, number % 100))
    return call, version


def _janus() -> Call:
    import janus_swi

    janus_swi.attach_engine()

    def call(module: str, name: str, arguments: list[str], answer: bool = True) -> str:
        try:
            run = janus_swi.apply_once if answer else janus_swi.cmd
            return str(run(module, name, *arguments))
        except janus_swi.PrologError as error:
            raise GenieError(f"Prolog could not run {name}: {error}") from None

    return call


def _pyswip() -> Call:
    # pyswip replaces sys.exit, and would shut Prolog down from the wrong thread. It also
    # fails on a command line that is not UTF-8, for which it has no use.
    real_exit, real_arguments = sys.exit, sys.argv
    sys.argv = [word.encode(errors="replace").decode() for word in sys.argv]
    try:
        from pyswip import core
    finally:
        sys.exit, sys.argv = real_exit, real_arguments
    from ctypes import byref, c_char_p

    atexit.unregister(core.cleanupProlog)
    if core.PL_thread_self() == -1:
        core.PL_thread_attach_engine(None)
    as_text = core.CVT_ATOMIC | core.REP_UTF8 | core.BUF_DISCARDABLE
    # PL_put_chars holds on to its atom for ever, and pyswip does not bind this.
    unify_chars = core._lib.PL_unify_chars
    unify_chars.argtypes = core.PL_put_chars.argtypes
    quietly = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION

    def call(module: str, name: str, arguments: list[str], answer: bool = True) -> str:
        count = len(arguments)
        frame = core.PL_open_foreign_frame()
        try:
            terms = core.PL_new_term_refs(count + 1)
            for place, argument in enumerate(arguments):
                data = argument.encode()
                unify_chars(terms + place, core.PL_ATOM | core.REP_UTF8, len(data), data)
            predicate = core.PL_predicate(name, count + answer, module)
            if not core.PL_call_predicate(None, quietly, predicate, terms):
                raise GenieError(f"Prolog could not run {name}")
            text = c_char_p()
            # Outside a foreign predicate nothing else frees the buffer of the text.
            with core.PL_STRINGS_MARK():
                core.PL_get_chars(terms + count, byref(text), as_text)
                return (text.value or b"").decode()
        finally:
            core.PL_discard_foreign_frame(frame)

    return call


def check_installed_prolog() -> None:
    """Says what to install, if the program swipl is missing or too old."""
    import re
    import subprocess

    try:
        banner = subprocess.run(["swipl", "--version"], capture_output=True, text=True).stdout
    except OSError:
        raise SetupError(f"SWI-Prolog was not found; {HOW_TO_INSTALL}") from None
    _check_version(tuple(map(int, re.findall(r"\d+", banner)[:3])))


def _check_version(version: tuple[int, ...]) -> None:
    if version and version < OLDEST_PROLOG:
        raise SetupError(f"SWI-Prolog {'.'.join(map(str, version))} is too old; {HOW_TO_INSTALL}")
