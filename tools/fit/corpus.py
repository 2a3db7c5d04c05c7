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
    return "\n\n" if path.name.startswith(("tagged.", "trees.")) else "\n"


def items(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").strip("\n").split(separator(path))


def tagged_rows(tree: str) -> str:
    """A sentence in CoNLL-U, as the rows of tagged.LANG.tsv."""
    rows = (line.split("\t") for line in tree.splitlines())
    return "\n".join("\t".join(row[1:5]) for row in rows if row[0].isdigit())


def forms(tagged: str) -> tuple[str, ...]:
    return tuple(row.partition("\t")[0] for row in tagged.splitlines())


def split_trees(path: Path) -> tuple[list[str], list[str]]:
    """A tree goes where its tagged sentence goes, so the tagger has seen no held-out tree."""
    tagged = path.with_name(path.name.replace("trees.", "tagged.")).with_suffix(".tsv")
    fitted, held_out = ({*map(forms, part)} for part in split(items(tagged)))
    parts: tuple[list[str], list[str]] = [], []
    for number, tree in enumerate(items(path)):
        words = forms(tagged_rows(tree))
        parts[words not in fitted and (words in held_out or number % 5 == 4)].append(tree)
    return parts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("out", type=Path)
    args = parser.parse_args()
    for path in sorted(args.data.glob("*.*.*")):
        parts = split_trees(path) if path.suffix == ".conllu" else split(items(path))
        for name, part in zip(("fit", "held-out"), parts, strict=True):
            (args.out / name).mkdir(parents=True, exist_ok=True)
            text = separator(path).join(part) + "\n"
            (args.out / name / path.name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
