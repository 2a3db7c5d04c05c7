"""Recordings for the tests, and Praat's view of a sound."""

import subprocess

import numpy as np
import parselmouth

from genie_prosody.utterance.schema import phones_of

TEXT = "Anna found a lemon in the garden."


def festival(text, path):
    """A diphone voice cut from a man's recordings. Gives its phones as (name, start, end) in s."""
    script = (
        f'(set! u (utt.synth (Utterance Text "{text}")))'
        f'(utt.save.wave u "{path}" (quote riff)) (utt.save.segs u "{path}.lab")'
    )
    subprocess.run(["festival", "--pipe"], input=script.encode(), check=True)
    rows = [line.split() for line in path.with_name(f"{path.name}.lab").read_text().splitlines()]
    ends = [float(row[0]) for row in rows[1:]]
    return list(zip([row[2] for row in rows[1:]], [0, *ends], ends, strict=False))


def phones(utterance):
    return [phone for word in utterance.words for phone in phones_of(word)]


def starts(utterance):
    return np.array([phone["start_ms"] for phone in phones(utterance)])


def share_near(found, expected, ms):
    return np.mean(np.abs(np.subtract(found, expected)) <= ms)


def praat_pitch(path):
    """Ms and Hz of the voiced frames."""
    pitch = parselmouth.Sound(str(path)).to_pitch(0.01, 50, 600)
    hz = pitch.selected_array["frequency"]
    return 1000 * pitch.xs()[hz > 0], hz[hz > 0]


def semitones(hz, other):
    return 12 * np.log2(np.divide(hz, other))
