"""How many homographs are read, and how many words stressed, as a corpus has them.

    python -m tools.measure.words DATA LANG

It prints the figures for those of homographs.LANG.jsonl and stress.LANG.tsv that the folder holds.
"""

import argparse
import json
import re
import warnings
from pathlib import Path
from statistics import mean

import genie_prosody as genie

from ..fit.corpus import items
from ..fit.phone_pairing import is_vowel, paired

_ALIKE = str.maketrans({"ɝ": "ər", "ɚ": "ər", "ɹ": "r", "ʌ": "ə", "g": "ɡ", "ʤ": "dʒ", "ʧ": "tʃ"})


def sounds(ipa: str) -> tuple[list[str], int | None]:
    """The letters, without length and secondary stress, and the place of the stressed vowel."""
    before, mark, after = re.sub("[ːˌ]", "", ipa).translate(_ALIKE).partition("ˈ")
    vowel = next((place for place, letter in enumerate(after) if is_vowel(letter)), 0)
    return list(before + after), len(before) + vowel if mark else None


def distance(ipa: str, other: str) -> float:
    """A letter that has no partner counts 1, one that differs 0.8, and a moved stress 1.5."""
    (ours, own_stress), (theirs, their_stress) = sounds(ipa), sounds(other)
    pairs = paired(ours, theirs)
    moved = None not in (own_stress, their_stress) and (own_stress, their_stress) not in pairs
    differing = sum(ours[a] != theirs[b] for a, b in pairs)
    return len(ours) + len(theirs) - 2 * len(pairs) + 0.8 * differing + 1.5 * moved


def homographs(path: Path, lang: str) -> float:
    right = []
    for item in map(json.loads, items(path)):
        start, end = item["span"]
        words = genie.plan(item["text"], lang).words
        own = [word for word in words if word["span"][0] < end and start < word["span"][1]]
        same = [word for word in own if word["spoken"].lower() == item["text"][start:end].lower()]
        said = "".join(
            "ˈ" * (syllable["stress"] == 1) + "".join(phone["ipa"] for phone in syllable["phones"])
            for word in same or own
            for syllable in word["syllables"]
        )
        apart = {name: distance(said, ipa) for name, ipa in item["readings"].items()}
        right.append(apart.pop(item["answer"]) < min(apart.values()))
    return mean(right)


def stress(path: Path, lang: str) -> float:
    """Counted from either end, since lexicons differ on what makes a syllable."""
    right = []
    for text, count, place in (row.split("\t") for row in items(path)):
        made = [one["stress"] for word in genie.plan(text, lang).words for one in word["syllables"]]
        ours = made.index(1) + 1 if 1 in made else 0
        right.append(ours == int(place) or len(made) - ours == int(count) - int(place))
    return mean(right)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("lang")
    args = parser.parse_args()
    warnings.simplefilter("ignore", genie.GenieWarning)
    for measure, extension in ((homographs, "jsonl"), (stress, "tsv")):
        if (path := args.data / f"{measure.__name__}.{args.lang}.{extension}").exists():
            print(f"{measure.__name__} {measure(path, args.lang):.3f}")


if __name__ == "__main__":
    main()
