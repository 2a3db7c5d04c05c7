"""How near the durations and the melody of `natural` are to a recorded speaker's.

    python -m tools.measure.speakers CORPUS... [--peers] [--style FIT_CORPUS]

A corpus is a file speech.LANG[-SPEAKER].jsonl. With --peers, Festival and eSpeak NG speak the same
sentences, and are measured as the aligner hears them. With --style, a style is fitted to 50
sentences of that corpus, and measured too.
"""

import argparse
import json
import subprocess
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from genie_prosody import InputError
from genie_prosody.fitting.facts import Facts
from genie_prosody.fitting.figures import Figures, figures
from genie_prosody.fitting.readings import SHARES, Reading, readings_of
from genie_prosody.fitting.speaker import fitted_style, spread_over
from genie_prosody.fitting.trials import Trial, Trier
from genie_prosody.planning.spool import spooled
from genie_prosody.planning.stream import text_stream
from genie_prosody.sound.recording.aligning import aligned
from genie_prosody.sound.recording.pairing import paired
from genie_prosody.sound.recording.recording import Recording

from ..fit.corpus import items
from ..fit.readers import as_reading

STYLE_SENTENCES = 50


def read(corpus: Path) -> list[Reading]:
    return [as_reading(json.loads(line)) for line in items(corpus)]


def peer_commands(lang: str, sound: Path) -> dict[str, list[str]]:
    espeak = ["espeak-ng", "-v", "en-us" if lang == "en" else lang, "--stdin", "-w", str(sound)]
    festival = {"Festival": ["text2wave", "-o", str(sound)]} if lang == "en" else {}
    return festival | {"eSpeak NG": espeak}


def peer_trials(
    command: list[str], sound: Path, lang: str, readings: list[Reading]
) -> Iterator[Trial]:
    for reading in readings:
        subprocess.run(command, input=reading.text.encode(), check=True, capture_output=True)
        try:
            with spooled(text_stream(reading.text, {"lang": lang}, False)) as plan:
                found = aligned(plan, Recording(sound))
                own = [phone for one in readings_of(found) for phone in one.phones]
        except InputError:
            continue
        starts = np.cumsum([0, *(phone.ms + phone.pause_ms for phone in own)])
        pairs = paired([one.ipa for one in own], [one.ipa for one in reading.phones])[0]
        points = [
            (starts[ours] + share * own[ours].ms, heard, made)
            for ours, theirs in pairs
            for share, heard, made in zip(
                SHARES, reading.phones[theirs].hz, own[ours].hz, strict=False
            )
            if heard and made
        ]
        table = np.array(points, float).reshape(-1, 3)
        made_ms, heard_ms = np.array([(own[a].ms, reading.phones[b].ms) for a, b in pairs], float).T
        yield Trial(made_ms, heard_ms, [], [], table[:, 0], 12 * np.log2(table[:, 1:]))


def show(name: str, found: Figures) -> None:
    shape = f", shape r {found.shape_r:.3f}, spread {found.shape_spread:.2f}" * bool(
        found.shape_spread
    )
    print(f"  {name}: duration r {found.duration_r:.3f}{shape}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path)
    parser.add_argument("--peers", action="store_true")
    parser.add_argument("--style", type=Path)
    args = parser.parse_args()
    for corpus in args.corpora:
        lang, readings = corpus.name.split(".")[1].partition("-")[0], read(corpus)
        tried = Trier({"lang": lang})
        print(f"{corpus.name}, {len(readings)} sentences")
        show("natural", figures(tried(readings, {})))
        if args.style:
            own = spread_over(read(args.style), STYLE_SENTENCES)
            outcome = fitted_style(own, Facts({"lang": lang}), lambda *_: None)
            show("in the fitted style", figures(tried(readings, outcome.style)))
        if args.peers:
            with TemporaryDirectory() as folder:
                sound = Path(folder, "peer.wav")
                for name, command in peer_commands(lang, sound).items():
                    show(name, figures(list(peer_trials(command, sound, lang, readings))))


if __name__ == "__main__":
    main()
