"""The figures of docs/developing/aligner.md, on a folder LANG-SPEAKER with its text.tsv.

python -m tools.measure.recordings boundaries FOLDER --phones speech.LANG.jsonl
python -m tools.measure.recordings mismatch FOLDER
python -m tools.measure.recordings melody FOLDER --keep OUT
python -m tools.measure.recordings speed FOLDER
"""

import argparse
import json
import os
import subprocess
import sys
import time
import warnings
from collections import Counter
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import parselmouth
import soundfile

import genie_prosody as genie
from genie_prosody.sound.recording.aligning import aligned
from genie_prosody.sound.recording.melody import laid_curve
from genie_prosody.sound.recording.recording import Recording
from genie_prosody.utterance.schema import phones_of
from tools.fit.alignment.readings import recorded
from tools.fit.phone_pairing import paired

Items = list[tuple[Path, str]]


def boundaries(items: Items, lang: str, phones: Path) -> None:
    """Phone starts against a corpus's, less their constant lag."""
    rows = {row["id"]: row for row in map(json.loads, phones.read_text("utf-8").splitlines())}
    items = [item for item in items if item[0].stem in rows]
    errors, refused = [], 0
    for (sound, _), u in zip(items, genie.align_many(items, lang, return_errors=True), strict=True):
        if isinstance(u, genie.InputError):
            refused += 1
            continue
        corpus = rows[sound.stem]["phones"]
        starts = np.cumsum([0] + [phone[1] for phone in corpus])
        real = [(p[0], start) for p, start in zip(corpus, starts, strict=False) if p[0] != "_"]
        found = [phone for word in u.words for phone in phones_of(word)]
        pairs = paired([phone["ipa"] for phone in found], [ipa for ipa, _ in real])
        errors += [found[own]["start_ms"] - real[other][1] for own, other in pairs]
    off = np.abs(errors - np.median(errors))
    print(f"{len(items)} files, {refused} refused")
    print(f"within 25 ms {np.mean(off <= 25):.3f}, within 50 ms {np.mean(off <= 50):.3f}")


def mismatch(items: Items, lang: str) -> None:
    outcomes: dict[str, Counter[str]] = {}
    for (sound, text), (_, other) in zip(items, items[1:] + items[:1], strict=True):
        for kind, changed in _changed_texts(text.split(), other.split()):
            try:
                about = json.loads(genie.align(sound, " ".join(changed), lang).to_json())
                outcome = "warned" if about["recording"]["warnings"] else "passed"
            except genie.InputError:
                outcome = "refused"
            outcomes.setdefault(kind, Counter())[outcome] += 1
    for kind, counts in outcomes.items():
        print(f"{kind}: {dict(sorted(counts.items()))}")


def _changed_texts(words: list[str], other: list[str]) -> Iterator[tuple[str, list[str]]]:
    place, foreign = words.index(max(words, key=len)), max(other, key=len)
    yield "the right text", words
    yield "another sentence", other
    yield "half of the text", words[: (len(words) + 1) // 2]
    yield "a sentence too many", words + other
    yield "the longest word replaced", [*words[:place], foreign, *words[place + 1 :]]
    yield "a long word added", [*words[:place], foreign, *words[place:]]
    yield "the longest word left out", words[:place] + words[place + 1 :]


def melody(items: Items, lang: str, folder: Path) -> None:
    """Praat's pitch of the imposed sound against the planned curve."""
    errors = []
    for sound, text in items:
        plan, out = genie.plan(text, lang), folder / f"{sound.stem}.wav"
        plan.save(out, on=sound)
        pitch = parselmouth.Sound(str(out)).to_pitch(0.01, 50, 600)
        hz = pitch.selected_array["frequency"]
        curve = np.array(laid_curve(aligned(plan, Recording(sound)))).T
        errors += list(
            np.abs(12 * np.log2(hz / np.interp(1000 * pitch.xs(), *curve) + 1e-9))[hz > 0]
        )
    within = np.mean(np.array(errors) <= 1)
    print(f"within a semitone {within:.3f} of voiced frames, median {np.median(errors):.2f}")


def speed(items: Items, lang: str, folder: Path) -> None:
    genie.align(*items[0], lang)
    start = time.process_time()
    seconds = sum(u.duration_ms for u in genie.align_many(items, lang)) / 1000
    print(f"align_many: {seconds / (time.process_time() - start):.0f} times real time")
    sound, text = folder / "long.flac", folder / "long.txt"
    for count in (1, 40, 160, 560):
        some = list(islice(cycle(items), count))
        with soundfile.SoundFile(sound, "w", soundfile.info(some[0][0]).samplerate, 1) as joined:
            for path, _ in some:
                joined.write(soundfile.read(path)[0])
        text.write_text("\n".join(line for _, line in some), "utf-8")
        seconds = soundfile.info(sound).duration
        for command, out in (["align"], "out.json"), (["say", "--on"], "out.wav"):
            cpu, megabytes = _cost(
                [*command, sound, "-f", text, "--lang", lang, "-o", folder / out]
            )
            print(f"{command[0]}, {seconds:.0f} s of sound: {cpu:.1f} s, {megabytes:.0f} MB")


def _cost(arguments: list[str | Path]) -> tuple[float, float]:
    command = [sys.executable, "-m", "genie_prosody", *arguments]
    _, status, usage = os.wait4(subprocess.Popen(command, stderr=subprocess.DEVNULL).pid, 0)
    if status:
        raise SystemExit(f"genie {arguments[0]} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def _in_noise(items: Items, below_db: float, folder: Path) -> Iterator[tuple[Path, str]]:
    random = np.random.default_rng(0)
    for sound, text in items:
        samples, rate = soundfile.read(sound)
        noise = random.normal(0, samples.std() * 10 ** (-below_db / 20), samples.shape)
        soundfile.write(folder / f"{sound.stem}.aiff", samples + noise, rate, "FLOAT")
        yield folder / f"{sound.stem}.aiff", text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measure", choices=["boundaries", "mismatch", "melody", "speed"])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--phones", type=Path, help="the corpus's own alignment")
    parser.add_argument("--noise", type=float, metavar="DB", help="add white noise so far down")
    parser.add_argument("--keep", type=Path, help="a folder for the sound, for a recogniser")
    args = parser.parse_args()
    if (args.measure == "boundaries") != bool(args.phones):
        parser.error("boundaries, and nothing else, needs --phones")
    warnings.simplefilter("ignore", genie.GenieWarning)
    items, lang = list(recorded(args.folder)), args.folder.name.partition("-")[0]
    with TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        if args.noise is not None:
            items = list(_in_noise(items, args.noise, folder))
        if args.measure == "boundaries":
            boundaries(items, lang, args.phones)
        elif args.measure == "mismatch":
            mismatch(items, lang)
        else:
            (melody if args.measure == "melody" else speed)(items, lang, folder)


if __name__ == "__main__":
    main()
