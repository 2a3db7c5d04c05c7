"""Where `natural` puts accents and breaks, and whether its accents can be heard.

    python -m tools.measure.accents DATA LANG [--style NAME]

It prints the figures for those of prominence.LANG.jsonl, trees.LANG.conllu, nucleus.LANG.txt and
listen.LANG.txt that the folder holds.
"""

import argparse
import json
import re
import warnings
from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path

import numpy as np

import genie_prosody as genie
from genie_prosody.utterance.schema import Word

from ..fit.corpus import items
from ..fit.trees import read_tree, tight_ends

Planner = Callable[[str], genie.Utterance]
AUDIBLE_SEMITONES, NEAR_MS, AROUND_MS, STEP_MS = 3, 200, 400, 5


def breaks_of(utterance: genie.Utterance) -> set[int]:
    """The places in the text after which a phrase ends, but for the last."""
    return {
        word["span"][1]
        for word, following in pairwise(utterance.words)
        if word["break"] >= 3 and word["span"] != following["span"]
    }


def prominence(path: Path, plan: Planner) -> str:
    agreed, ours, theirs = [], set(), set()
    for number, item in enumerate(map(json.loads, items(path))):
        words = plan(item["text"]).words
        for start, end, prominent, boundary in item["words"]:
            own = [word for word in words if word["span"][0] < end and start < word["span"][1]]
            agreed.append(any(word["accent"] for word in own) == (prominent > 0))
            if end != item["words"][-1][1]:
                ours |= {(number, end)} if own and own[-1]["break"] >= 3 else set()
                theirs |= {(number, end)} if boundary == 2 else set()
    f1 = 2 * len(ours & theirs) / (len(ours) + len(theirs))
    return f"accents {np.mean(agreed):.3f}, break F1 {f1:.3f}"


def phrasing(path: Path, plan: Planner) -> str:
    torn, found, words, phrases = [], [], 0, 0
    for text, tokens in map(read_tree, items(path)):
        tight = tight_ends(tokens)
        between_words = {a.end for a, b in pairwise(tokens) if "PUNCT" not in (a.pos, b.pos)}
        torn += [place in tight for place in breaks_of(plan(text)) & between_words]
        made = breaks_of(plan(text.replace(", ", "  ")))
        found += [comma.end() - 2 in made for comma in re.finditer(r"\w, ", text)]
        words += sum(token.pos != "PUNCT" for token in tokens)
        phrases += len(made) + 1
    return f"torn {np.mean(torn):.3f}, commas {np.mean(found):.2f}, at {words / phrases:.1f} words"


def nucleus(path: Path, plan: Planner) -> str:
    """A low accent after the bracketed word is that of a tail."""
    right = []
    for line in (line for line in items(path) if "[" in line and not line.startswith("#")):
        place = line.index("[")
        spans = [
            word["span"]
            for word in plan(re.sub(r"[][]", "", line)).words
            if word["accent"] and not (word["accent"] == "L*" and word["span"][0] > place)
        ]
        right.append(bool(spans) and spans[-1][0] <= place < spans[-1][1])
    return f"main accent {np.mean(right):.2f} of {len(right)}"


def syllables(word: Word) -> Iterator[tuple[bool, int, int]]:
    main = min(word["syllables"], key=lambda one: one["stress"] or 3)
    for one in word["syllables"]:
        first, last = one["phones"][0], one["phones"][-1]
        accented = bool(word["accent"]) and one is main
        yield accented, first["start_ms"], last["start_ms"] + last["duration_ms"]


def audibility(path: Path, plan: Planner) -> str:
    moves, heights = [], {True: list[float](), False: list[float]()}
    for utterance in (plan(line) for line in items(path) if line.endswith(".")):
        times = np.arange(utterance.curve[0][0], utterance.curve[-1][0], STEP_MS)
        levels = 12 * np.log2(np.interp(times, *np.array(utterance.curve).T))
        for accented, start, end in (one for word in utterance.words for one in syllables(word)):
            top = np.where((times >= start) & (times <= end), levels, -np.inf).argmax()
            around = levels[abs(times - (start + end) / 2) <= AROUND_MS]
            heights[accented].append(levels[top] - around.mean())
            if accented:
                moves.append(levels[top] - levels[abs(times - times[top]) <= NEAR_MS].min())
    lower = np.searchsorted(np.sort(heights[False]), heights[True]) / len(heights[False])
    return (
        f"audible {np.mean(np.array(moves) >= AUDIBLE_SEMITONES):.2f}, stand out {lower.mean():.2f}"
    )


MEASURES = {
    "prominence.{}.jsonl": prominence,
    "trees.{}.conllu": phrasing,
    "nucleus.{}.txt": nucleus,
    "listen.{}.txt": audibility,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("lang")
    parser.add_argument("--style")
    args = parser.parse_args()
    warnings.simplefilter("ignore", genie.GenieWarning)
    for name, measure in MEASURES.items():
        if (path := args.data / name.format(args.lang)).exists():
            print(measure(path, lambda text: genie.plan(text, args.lang, style=args.style)))


if __name__ == "__main__":
    main()
