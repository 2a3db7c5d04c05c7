"""The parser against a dependency treebank.

python -m tools.measure.parser HELD_OUT LANG

HELD_OUT holds trees.LANG.conllu. Each sentence with a verb is parsed from its text.

- groups: the share of our groups of several words that are one piece of the tree, so that
  only one of their words has its head outside;
- subjects, objects: precision and recall of the groups in those roles, by whether the group's
  top word has that relation, which a conjunct shares with the first;
- clause edges: the same for the places where a subordinate or coordinated clause starts
  or ends inside the sentence.
"""

import argparse
import warnings
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import genie_prosody as genie
from genie_prosody.formats.brackets import edges, groups
from genie_prosody.utterance.schema import Word

from ..fit.corpus import items
from ..fit.trees import Token, read_tree

ROLES = {"subjects": ("subject", {"nsubj", "expl"}), "objects": ("argument", {"obj", "iobj"})}
VERBS = {"VERB", "AUX"}
CLAUSES = {"advcl", "ccomp", "acl", "csubj", "parataxis"}


def covered(tokens: list[Token], words: list[Word]) -> set[int]:
    start, end = words[0]["span"][0], words[-1]["span"][1]
    return {
        number
        for number, token in enumerate(tokens)
        if token.start < end and start < token.end and token.pos != "PUNCT"
    }


def subtree(tokens: list[Token], top: int) -> Iterator[int]:
    if tokens[top].pos != "PUNCT":
        yield top
    for number, token in enumerate(tokens):
        if token.head == top:
            yield from subtree(tokens, number)


def relation(tokens: list[Token], number: int) -> str:
    token = tokens[number]
    return relation(tokens, token.head) if token.relation == "conj" else token.relation


def clause_starts(tokens: list[Token]) -> set[int]:
    """The places where a word follows the edge of a clause."""
    spoken = [number for number, token in enumerate(tokens) if token.pos != "PUNCT"]
    found = set[int]()
    for number, token in enumerate(tokens):
        below = {other.relation for other in tokens if other.head == number}
        verbal = token.pos in VERBS or "cop" in below
        if verbal and token.relation in CLAUSES | {"conj"}:
            inside = sorted(subtree(tokens, number))
            found |= {inside[0], *[later for later in spoken if later > inside[-1]][:1]}
    return {tokens[number].start for number in found - set(spoken[:1])}


def count(tree: str, lang: str, counts: Counter[str]) -> None:
    text, tokens = read_tree(tree)
    if not any(token.pos in VERBS for token in tokens):
        return
    counts["sentences"] += 1
    words = genie.plan(text, lang).words
    own_relation = [relation(tokens, number) for number in range(len(tokens))]
    for label, inside in groups(words):
        own = covered(tokens, inside)
        tops = [number for number in own if tokens[number].head not in own]
        if len(own) > 1:
            counts["groups"] += 1
            counts["whole"] += len({tokens[number].head for number in tops}) == 1
        for name, (role, relations) in ROLES.items():
            if label == f"NP:{role}":
                counts[f"{name} ours"] += 1
                counts[f"{name} right"] += any(own_relation[n] in relations for n in tops)
    for name, (_, relations) in ROLES.items():
        counts[f"{name} theirs"] += sum(found in relations for found in own_relation)
    ours = {
        word["span"][0]
        for before, word in zip(words, words[1:], strict=False)
        if len(edges(word)[0]) > 1 or edges(before)[1] > 1
    }
    theirs = clause_starts(tokens)
    for name, places in ("ours", ours), ("theirs", theirs), ("right", ours & theirs):
        counts[f"clause edges {name}"] += len(places)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("lang")
    args = parser.parse_args()
    warnings.simplefilter("ignore", genie.GenieWarning)
    trees, counts = items(args.data / f"trees.{args.lang}.conllu"), Counter[str]()
    for tree in trees:
        count(tree, args.lang, counts)
    print(f"{counts['sentences']} sentences; groups {counts['whole'] / counts['groups']:.3f}")
    for name in (*ROLES, "clause edges"):
        right = counts[f"{name} right"]
        precision, recall = right / counts[f"{name} ours"], right / counts[f"{name} theirs"]
        print(f"{name}: precision {precision:.3f}, recall {recall:.3f}")


if __name__ == "__main__":
    main()
