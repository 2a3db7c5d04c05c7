"""Fits English letter-to-sound weights to four fifths of CMUdict, and measures on the rest.

python -m tools.fit.letter_to_sound [--measure-only]

It reads the lexicon that scripts/setup builds, and writes dictionaries/fitted/en/letter_sounds.pl.
"""

import argparse
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from .corpus import split
from .loglinear import ROOT, Cases, Weights, ask_prolog, fit, quoted, weight_facts, write_module

VOWEL_LETTERS = "aeiouy"
VOWEL_WEIGHTS, CONSONANT_WEIGHTS = 36000, 9000
LEAST_USES = 25
STRESS_NAMES = {"1": "main", "2": "secondary", "0": "weak"}

Phones = tuple[str, ...]
Entry = tuple[str, list[Phones]]
Costs = dict[tuple[str, Phones], float]
Aligned = list[tuple[str, list[Phones]]]


def read_lexicon() -> list[Entry]:
    text = (ROOT / "dictionaries" / "lexicons" / "en.tsv").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in text.splitlines())
    return [
        (word, [tuple(reading.split()) for reading in readings])
        for word, *readings in rows
        if re.fullmatch("[a-z]{3,}", word)
    ]


def unstressed(phones: Phones) -> Phones:
    return tuple(phone.rstrip("012") for phone in phones)


def align(word: str, phones: Phones, costs: Costs) -> list[Phones] | None:
    """The cheapest way to give each letter no, one or two phones."""
    bare = unstressed(phones)
    best: dict[int, tuple[float, tuple[int, ...]]] = {0: (0.0, (0,))}
    for letter in word:
        reached: dict[int, tuple[float, tuple[int, ...]]] = {}
        for start, (cost, cuts) in best.items():
            for end in range(start, min(start + 2, len(bare)) + 1):
                step = costs.get((letter, bare[start:end]))
                # Of equal ways, as with a double letter, the same one always wins.
                if step is not None and (
                    end not in reached or cost + step < reached[end][0] - 1e-6
                ):
                    reached[end] = (cost + step, (*cuts, end))
        best = dict(sorted(reached.items()))
    if len(bare) not in best:
        return None
    cuts = best[len(bare)][1]
    return [phones[start:end] for start, end in zip(cuts, cuts[1:], strict=False)]


def _costs(counts: Counter[tuple[str, Phones]]) -> Costs:
    totals: Counter[str] = Counter()
    for (letter, _), count in counts.items():
        totals[letter] += count
    return {key: math.log(totals[key[0]] / count) for key, count in counts.items() if count >= 3}


def aligned_words(entries: list[Entry]) -> Aligned:
    """Starts from the words with a phone a letter, and realigns a sample a few times."""
    words = [(word, readings[0]) for word, readings in entries]
    even = [(word, unstressed(phones)) for word, phones in words if len(word) == len(phones)]
    costs = _costs(Counter((a, (b,)) for w, p in even for a, b in zip(w, p, strict=True)))
    singles = {key: cost for key, cost in costs.items() if cost < 5.5}
    phone_set = sorted({phone for _, phones in even for phone in phones})
    for (letter, (phone,)), cost in singles.items():
        costs[letter, ()] = 2.5
        for other in phone_set:
            costs[letter, (phone, other)] = costs[letter, (other, phone)] = cost + 7
    for _ in range(4):
        sample = [(word, align(word, unstressed(phones), costs)) for word, phones in words[::4]]
        costs = _costs(Counter(x for w, a in sample if a for x in zip(w, a, strict=True)))
    found = [(w, a) for w, phones in words if (a := align(w, phones, costs))]
    uses = Counter(x for word, sounds in found for x in zip(word, sounds, strict=True))
    return [
        (word, sounds)
        for word, sounds in found
        if all(uses[x] >= LEAST_USES for x in zip(word, sounds, strict=True))
        and sum(phone.endswith("1") for sound in sounds for phone in sound) == 1
    ]


def name(sound: Phones) -> str:
    return "_".join(sound) or "silent"


def stress(sound: Phones) -> str:
    levels = "".join(phone[-1] for phone in sound)
    return next((label for level, label in STRESS_NAMES.items() if level in levels), "none")


def sound_terms(sounds: set[Phones]) -> dict[Phones, str]:
    ordered = sorted(sounds)
    rows = ask_prolog("arpabet_segments", [f"[{','.join(sound)}]" for sound in ordered])
    return {
        sound: f"sound({name(sound)}, {stress(sound)}, {segments})"
        for sound, (segments,) in zip(ordered, rows, strict=True)
    }


def fitted_facts(words: Aligned) -> Iterator[str]:
    uses: dict[str, Counter[Phones]] = defaultdict(Counter)
    for word, sounds in words:
        for letter, sound in zip(word, sounds, strict=True):
            uses[letter][sound] += 1
    possible = {a: tuple(name(s) for s, _ in counts.most_common()) for a, counts in uses.items()}
    terms = sound_terms({sound for counts in uses.values() for sound in counts})
    for letter, names in sorted(possible.items()):
        yield f"letter_sounds({letter}, [{', '.join(names)}])."
    yield from (f"{term}." for term in terms.values())

    # The vowels are fitted together, to share what they learn about stress.
    cases: dict[str, Cases] = defaultdict(Cases)
    for start in range(0, len(words), 10000):
        part = words[start : start + 10000]
        asked = [f"({quoted(w)})-[{','.join(terms[s] for s in sounds)}]" for w, sounds in part]
        letters = [x for word, sounds in part for x in zip(word, sounds, strict=True)]
        for (letter, sound), row in zip(letters, ask_prolog("letter_cases", asked), strict=True):
            own = cases["vowels" if letter in VOWEL_LETTERS else letter]
            own.add(name(sound), possible[letter], row[1:])
    vowels = cases.pop("vowels")
    groups = {name(sound): stress(sound) for sound in terms}
    weights: Weights = fit(vowels, VOWEL_WEIGHTS, 1.5, groups, least_count=5, epochs=4)
    irregular = {a: uses[a].total() - max(uses[a].values()) for a in cases}
    for letter, own in cases.items():
        if own.answers:
            share = CONSONANT_WEIGHTS * irregular[letter] // sum(irregular.values())
            weights |= fit(own, 30 + share, 1.0, least_count=3, epochs=4)
    yield from weight_facts(weights, vowels.features)


def distance(left: Phones, right: Phones) -> int:
    row = list(range(len(right) + 1))
    for i, a in enumerate(left, 1):
        diagonal, row[0] = row[0], i
        for j, b in enumerate(right, 1):
            diagonal, row[j] = row[j], min(row[j] + 1, row[j - 1] + 1, diagonal + (a != b))
    return row[-1]


def main_stress(phones: Phones) -> int:
    return "".join(phone[-1] for phone in phones if phone[-1].isdigit()).find("1")


def report(title: str, goal: str, entries: list[Entry]) -> None:
    """Any of a word's readings counts as right."""
    errors = length = whole = stressed = 0
    rows = ask_prolog(goal, [quoted(word) for word, _ in entries])
    for (_, readings), row in zip(entries, rows, strict=True):
        said = tuple(row[0].split())
        wrong, size = min((distance(unstressed(said), unstressed(r)), len(r)) for r in readings)
        errors, length, whole = errors + wrong, length + size, whole + (wrong == 0)
        stressed += main_stress(said) in map(main_stress, readings)
    count = len(entries)
    print(
        f"{title}, {count} words: phones {1 - errors / length:.3f},"
        f" whole words {whole / count:.3f}, main stress {stressed / count:.3f}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--measure-only", action="store_true")
    entries, held_out = split(read_lexicon())
    if not parser.parse_args().measure_only:
        write_module(
            ROOT / "dictionaries" / "fitted" / "en" / "letter_sounds.pl",
            "genie_en_letter_sounds",
            "Weights for prolog/genie/lang/en/letter_to_sound.pl\n\n"
            "Written by `python -m tools.fit.letter_to_sound`, from four fifths of CMUdict.",
            list(fitted_facts(aligned_words(entries))),
        )
    report("letter-to-sound alone", "guessed_phones", held_out)
    report("with word building", "unlisted_phones", held_out)


if __name__ == "__main__":
    main()
