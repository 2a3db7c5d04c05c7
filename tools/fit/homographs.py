"""Fits the weights that choose an English homograph's reading, and measures them.

python -m tools.fit.homographs FIT [--test HELD_OUT]

The folders hold homographs.en.jsonl. Run it again after fitting the tagger. It writes
dictionaries/fitted/en/homographs.pl.
"""

import argparse
import json
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from .corpus import items
from .loglinear import ROOT, Cases, ask_prolog, fit, quoted, weight_facts, write_module

WEIGHTS, PENALTY = 5000, 0.5
# The corpus transcribes in another style than CMUdict.
ONE_STYLE = str.maketrans({"ʤ": "dʒ", "ʧ": "tʃ", "ɝ": "ɚ", "ʌ": "ə", "ɪ": "ə", "ː": "", "ˌ": ""})


@dataclass
class Example:
    text: str
    start: int
    sense: str


def _likeness(ours: str, theirs: str) -> float:
    """Alike in their phones, and in how far into the word the stress falls."""
    ours, theirs = ours.translate(ONE_STYLE), theirs.translate(ONE_STYLE)
    stressed = [any(c in "aeiouæɑɔəɚɛɪʊ" for c in ipa.partition("ˈ")[0]) for ipa in (ours, theirs)]
    phones = SequenceMatcher(None, ours.replace("ˈ", ""), theirs.replace("ˈ", "")).ratio()
    return phones + 0.3 * (stressed[0] == stressed[1])


def read_examples(folder: Path) -> list[Example]:
    """Each answer is named by the nearest of our own readings."""
    rows = [json.loads(line) for line in items(folder / "homographs.en.jsonl")]
    keys = [row["text"][slice(*row["span"])].lower() for row in rows]
    words = sorted(set(keys))
    readings = dict(
        zip(words, ask_prolog("homograph_readings", [*map(quoted, words)]), strict=True)
    )
    examples = []
    named: dict[tuple[str, str], str] = {}
    for key, row in zip(keys, rows, strict=True):
        answer = row["readings"][row["answer"]]
        ranked = [(_likeness(ipa, answer), sense) for sense, ipa in map(str.split, readings[key])]
        sense = max(ranked)[1]
        if named.setdefault((key, sense), row["answer"]) != row["answer"]:
            raise SystemExit(f"two readings of {key} are both nearest to our sense {sense}")
        examples.append(Example(row["text"], row["span"][0], sense))
    return examples


def ask(task: str, examples: list[Example]) -> list[list[str]]:
    terms = [f"{quoted(example.text)}-{example.start}" for example in examples]
    return ask_prolog(f"homograph_case({task})", terms)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--test", type=Path, help="a folder to measure on")
    args = parser.parse_args()
    examples = read_examples(args.data)
    cases = Cases()
    for example, (senses, *features) in zip(examples, ask("features", examples), strict=True):
        cases.add(example.sense, tuple(senses.split()), features)
    write_module(
        ROOT / "dictionaries" / "fitted" / "en" / "homographs.pl",
        "genie_en_homograph_weights",
        "Weights for prolog/genie/lang/en/homographs.pl\n\n"
        "Written by `python -m tools.fit.homographs FIT`,\n"
        "from the Wikipedia Homograph Data (see NOTICE).",
        weight_facts(fit(cases, WEIGHTS, PENALTY, least_count=2), cases.features),
    )
    if args.test:
        examples = read_examples(args.test)
        answers = ask("answer", examples)
        right = sum([e.sense] == answer for e, answer in zip(examples, answers, strict=True))
        print(f"{len(examples)} homographs: accuracy {right / len(examples):.4f}")


if __name__ == "__main__":
    main()
