"""Aligns folders of recordings, and writes them in the form of the speech corpora.

    python -m tools.fit.readers DATA OUT

Each DATA/readers/LANG-SPEAKER becomes OUT/speech.LANG-SPEAKER.jsonl.
"""

import argparse
import json
from pathlib import Path
from typing import Any

from genie_prosody.fitting.folders import listed
from genie_prosody.fitting.listening import listened
from genie_prosody.fitting.readings import Heard, Reading
from genie_prosody.sound.recording.traits import phone_traits

from .phone_pairing import is_vowel


def as_line(reading: Reading) -> str:
    phones: list[list[Any]] = []
    for ipa, ms, hz, pause_ms in reading.phones:
        phones.append([ipa, ms, [one and round(one, 1) for one in hz]] if hz else [ipa, ms])
        phones += [["_", pause_ms]] if pause_ms else []
    return json.dumps({"text": reading.text, "phones": phones}, ensure_ascii=False) + "\n"


def as_reading(item: Any) -> Reading:
    phones: list[Heard] = []
    for ipa, ms, *hz in item["phones"]:
        if ipa != "_":
            phones.append(Heard(_known(ipa), ms, tuple(hz[0]) if hz else ()))
        elif phones:
            phones[-1] = phones[-1]._replace(pause_ms=phones[-1].pause_ms + ms)
    return Reading(item["text"], phones)


def _known(ipa: str) -> str:
    """A phone that GENIE lacks only has to be paired, as a vowel or a consonant."""
    if ipa in phone_traits():
        return ipa
    return "ə" if is_vowel(ipa) else "t"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("out", type=Path)
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    for folder in sorted((args.data / "readers").glob("*-*")):
        items, _ = listed(folder)
        outcomes = list(listened(items, {"lang": folder.name.partition("-")[0]}, jobs=1))
        readings = [one for found in outcomes if not isinstance(found, str) for one in found]
        lines = "".join(map(as_line, readings))
        (args.out / f"speech.{folder.name}.jsonl").write_text(lines, encoding="utf-8")
        print(f"{folder.name}: {len(readings)} sentences from {len(outcomes)} recordings")


if __name__ == "__main__":
    main()
