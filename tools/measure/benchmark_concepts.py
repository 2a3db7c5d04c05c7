"""CPU time of concept to speech: for a sentence, and as reports and sentences grow.

Usage: python -m tools.measure.benchmark_concepts
Exits 1 if a sentence takes 20 ms or more, or if ten times the length takes over 15 times as long.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import genie_prosody as genie
from genie_prosody.inputs.concepts import Concept

EXAMPLES = Path(__file__).parents[2] / "examples"
RUNS = 7
MOST_MS_A_SENTENCE = 20
MOST_GROWTH = 15


def measured(concepts: list[Concept], model: str) -> tuple[float, int, int]:
    """The median ms for all the concepts, after one run to load; their sentences and words."""
    utterances = [genie.generate(concept, model=model) for concept in concepts]
    times = []
    for _ in range(RUNS):
        start = time.process_time()
        for concept in concepts:
            genie.generate(concept, model=model)
        times.append(1000 * (time.process_time() - start))
    sentences = sum(utterance.words[-1]["sentence"] + 1 for utterance in utterances)
    return sorted(times)[RUNS // 2], sentences, sum(len(one.words) for one in utterances)


def report(times: int) -> Concept:
    forecast = json.loads((EXAMPLES / "wetter.json").read_text(encoding="utf-8"))["forecast"]
    return {"forecast": forecast | {"days": forecast["days"] * times}}


def long_sentence(times: int) -> Concept:
    subject = {"noun": "Spannung", "modifiers": {"preposition": "an", "noun": "Kondensator"}}
    clauses: list[dict[str, Any]] = [
        {"verb": "betragen", "subject": subject, "object": {"amount": volts + 2, "noun": "Volt"}}
        for volts in range(2 * times)
    ]
    return {"and": clauses}


def main() -> int:
    circuits: list[Concept] = [*sorted((EXAMPLES / "circuits").glob("*.pl"))]
    work = {
        "circuit examples": circuits,
        "report": [report(1)],
        "report x 10": [report(10)],
        "one sentence": [long_sentence(1)],
        "one sentence x 10": [long_sentence(10)],
    }
    print(f"{'':28}{'sentences':>10}{'words':>7}{'ms':>8}{'ms/sentence':>13}{'ms/word':>9}")
    passed = True
    for model in ("kiparsky", "viectos"):
        results = {name: measured(concepts, model) for name, concepts in work.items()}
        for name, (ms, sentences, words) in results.items():
            print(f"{model:10}{name:18}{sentences:10}{words:7}{ms:8.1f}", end="")
            print(f"{ms / sentences:13.1f}{ms / words:9.2f}")
            passed &= name == "one sentence x 10" or ms / sentences < MOST_MS_A_SENTENCE
        for name in ("report", "one sentence"):
            passed &= results[f"{name} x 10"][0] / results[name][0] <= MOST_GROWTH
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
