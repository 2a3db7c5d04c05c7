"""Seven steps from a statement to a question, as for a listening experiment.

    python examples/continuum.py FOLDER [SENTENCE]

Only the pitch from the last accent on differs, in equal steps of semitones. Each step is
written as sound, with a TextGrid and a PitchTier for Praat.
"""

import copy
import sys
from pathlib import Path

import genie_prosody as genie

STEPS = 7


def continuum(statement: genie.Utterance) -> list[genie.Utterance]:
    nucleus = max((n for n, word in enumerate(statement.words) if word["accent"]), default=-1)
    question = statement.with_accent(nucleus, "L*").with_boundary_tone(-1, "H-H%")
    times = sorted({ms for ms, _ in statement.curve + question.curve})
    steps = []
    for number in range(STEPS):
        share = number / (STEPS - 1)
        # A step has the labels of the nearer end.
        step = copy.deepcopy(statement if share <= 0.5 else question)
        step.curve = [
            [ms, statement.f0_at(ms) ** (1 - share) * question.f0_at(ms) ** share] for ms in times
        ]
        steps.append(step)
    return steps


def main(folder: str = "continuum", sentence: str = "They live in Lima.") -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    steps = continuum(genie.plan(sentence))
    names = [f"step{number}" for number in range(1, STEPS + 1)]
    for name, step in zip(names, steps, strict=True):
        for extension in ("wav", "TextGrid", "PitchTier"):
            step.save(Path(folder, f"{name}.{extension}"))
        print(f"{name} ends at {step.curve[-1][1]:.0f} Hz")
    steps[0].save(Path(folder, "steps.svg"), compare=steps[1:], names=names)


if __name__ == "__main__":
    main(*sys.argv[1:])
