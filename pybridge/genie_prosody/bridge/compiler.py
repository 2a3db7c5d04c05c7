"""Precompiles every Prolog module in the folder that is named on the command line."""

import sys
from pathlib import Path

from .loading import load, started_prolog


def compile_tree(tree: Path) -> None:
    call, _ = started_prolog()
    call("system", "set_prolog_flag", ["qcompile", "auto"], answer=False)
    load(call, tree / "prolog" / "genie" / "core" / "paths")
    for source in sorted(tree.rglob("*.pl")):
        if b":- module(" in source.read_bytes():
            call("genie_paths", "precompile", [source.with_suffix("").as_posix()], answer=False)


if __name__ == "__main__":
    compile_tree(Path(sys.argv[1]))
