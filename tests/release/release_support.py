"""What the tests of the release share. They reach GENIE only as its users could."""

import io
import json
import os
import subprocess
import sys
import wave
from pathlib import Path

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
V1 = HERE / "v1"
GENIE = Path(sys.executable).with_name("genie")

# Each format's extension, and something that its output holds.
FORMATS = {
    "table": (".txt", b"phone"),
    "lists": (".lists", b"\ndurations: ["),
    "json": (".json", b'"words"'),
    "marks": (".marks", b"\n"),
    "explain": (".why", b" ms"),
    "textgrid": (".TextGrid", b'Object class = "TextGrid"'),
    "pitchtier": (".PitchTier", b'Object class = "PitchTier"'),
    "pho": (".pho", b"\n_ "),
    "festival": (".scm", b"(Utterance Segments"),
    "ssml": (".ssml", b'<speak version="1.1"'),
    "wav": (".wav", b"WAVEfmt"),
    "svg": (".svg", b"<svg"),
    "png": (".png", b"\x89PNG"),
    "html": (".html", b"<audio"),
}


def run(*arguments, stdin="", env=None, status=0, cwd=V1):
    """The finished command, which must have ended with `status`."""
    done = subprocess.run(
        [GENIE, *map(str, arguments)],
        input=stdin.encode(),
        env=os.environ | (env or {}),
        cwd=cwd,
        capture_output=True,
        timeout=300,
    )
    assert done.returncode == status, done.stderr.decode(errors="replace")
    return done


def stored(name):
    return json.loads((V1 / name).read_bytes())


def as_data(utterance):
    return json.loads(utterance.to_json())


def written(utterance, format, **settings):
    file = io.BytesIO()
    utterance.save(file, format, **settings)
    return file.getvalue()


def lost(old, new, place=""):
    """The places at which `new` lacks or changes a value of `old`. It may have more keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [
            found
            for key, value in old.items()
            for found in lost(value, new.get(key, ...), f"{place}.{key}")
        ]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [
            found for n, value in enumerate(old) for found in lost(value, new[n], f"{place}[{n}]")
        ]
    return [] if old == new else [f"{place}: {old!r} became {new!r}"]


def sound(data):
    """The sample rate, the length in ms and the greatest sample of a WAV file."""
    with wave.open(io.BytesIO(data)) as file:
        assert (file.getnchannels(), file.getsampwidth()) == (1, 2)
        rate = file.getframerate()
        samples = memoryview(file.readframes(len(data))).cast("h")
    return rate, round(1000 * len(samples) / rate), max(samples)


def phones_of(word):
    return [phone for syllable in word["syllables"] for phone in syllable["phones"]]


def ipa(word):
    return "".join(phone["ipa"] for phone in phones_of(word))


def length_ms(word):
    return sum(phone["duration_ms"] for phone in phones_of(word))


def with_player(folder):
    """An environment whose sound player writes to folder/played.wav."""
    for name in ("paplay", "aplay", "afplay"):
        source = '"$1"' if name == "afplay" else ""
        (folder / name).write_text(f'#!/bin/sh\ncat {source} >"{folder}/played.wav"\n')
        (folder / name).chmod(0o755)
    return {"PATH": os.pathsep.join([str(folder), str(GENIE.parent), os.environ["PATH"]])}
