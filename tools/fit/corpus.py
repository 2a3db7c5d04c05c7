"""The split of every corpus into four fifths to fit on and one fifth to measure on.

python -m tools.fit.corpus DATA OUT    writes OUT/fit and OUT/held-out
"""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

Item = TypeVar("Item")


def split(items: Sequence[Item]) -> tuple[list[Item], list[Item]]:
    """The items to fit on, and every fifth one, which is held out."""
    return [x for n, x in enumerate(items) if n % 5 != 4], list(items[4::5])


def separator(path: Path) -> str:
    """An item is a line, but in a treebank it is a sentence."""
    return "\n\n" if path.name.startswith("tagged.") else "\n"


def items(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").strip("\n").split(separator(path))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("out", type=Path)
    args = parser.parse_args()
    for path in sorted(args.data.glob("*.*.*")):
        for name, part in zip(("fit", "held-out"), split(items(path)), strict=True):
            (args.out / name).mkdir(parents=True, exist_ok=True)
            text = separator(path).join(part) + "\n"
            (args.out / name / path.name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
