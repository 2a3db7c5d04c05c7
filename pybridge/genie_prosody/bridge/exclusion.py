"""Keeping pyswip and janus-swi apart.

Each takes the thread that imports it for Prolog's main thread, and crashes if the other has
started Prolog in another one, as GENIE does.
"""

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any, cast

# Where a program has imported both, pyswip comes first: it alone then lets Prolog end cleanly.
MODULES = {"pyswip": "pyswip", "janus": "janus_swi"}


def loaded_backends() -> list[str]:
    return [name for name, module in MODULES.items() if sys.modules.get(module)]


def keep_out_others(running: str) -> None:
    """From now on, importing the other bridge raises ImportError."""
    for name in MODULES.keys() - {running}:
        sys.meta_path.insert(0, _Refusal(name, running))


class _Refusal:
    """Finds the module as usual, so that asking whether it is installed gives the truth."""

    def __init__(self, name: str, running: str) -> None:
        self._module = MODULES[name]
        self._message = (
            f"GENIE has started Prolog through {MODULES[running]}, and {self._module} would now "
            f"crash; import {self._module} before GENIE's first use, or set GENIE_BACKEND={name}"
        )

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == self._module else None
        if spec:
            spec.loader = cast(Any, self)
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        raise ImportError(self._message, name=self._module)

    def exec_module(self, module: ModuleType) -> None:
        """Never reached, but Python takes a loader without it for an old kind."""
