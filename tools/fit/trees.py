"""Dependency trees in CoNLL-U."""

from itertools import pairwise
from typing import NamedTuple

BEFORE_HEAD = {"amod", "case", "cc", "compound", "det", "mark", "nummod"}


class Token(NamedTuple):
    start: int
    end: int
    pos: str
    head: int
    relation: str


def read_tree(tree: str) -> tuple[str, list[Token]]:
    """The text, and the tokens with their places in it. The parts of "im" share one place."""
    text, tokens, fused_until, span = "", list[Token](), 0, (0, 0)
    for row in (line.split("\t") for line in tree.splitlines() if line[0] != "#"):
        if "." in row[0]:
            continue
        if int(row[0].partition("-")[0]) > fused_until:
            span = len(text), len(text) + len(row[1])
            text += row[1] + " " * ("SpaceAfter=No" not in row[9])
        if "-" in row[0]:
            fused_until = int(row[0].partition("-")[2])
        else:
            tokens.append(Token(*span, row[3], int(row[6]) - 1, row[7].partition(":")[0]))
    return text, tokens


def tight_ends(tokens: list[Token]) -> set[int]:
    """The places after a word that belongs with the next, so that no reader would break there."""
    ends = set[int]()
    for number, (word, after) in enumerate(pairwise(tokens)):
        siblings = word.head == after.head or word.head == number + 1 or after.head == number
        short_conjunct = after.relation == "cc" and after.head == number + 2
        if (
            (word.relation in BEFORE_HEAD and word.head > number)
            or (siblings and after.relation in ("flat", "fixed", "compound"))
            or (siblings and word.pos in ("PRON", "AUX") and after.pos in ("VERB", "AUX"))
            or (short_conjunct and tokens[after.head].head == number)
        ):
            ends.add(word.end)
    return ends
