"""Each sentence's parse, then each word and phone with the rules that shaped it."""

from collections.abc import Iterator

from ..utterance.schema import Plan, Syllable, Word, phones_of
from .brackets import bracketed, is_parsed
from .table import STRESS_MARKS, labels


def chunks(plan: Plan) -> Iterator[str]:
    for sentence in plan.sentences():
        if is_parsed(sentence["words"]):
            yield bracketed(sentence["words"]) + "\n"
        for word in sentence["words"]:
            yield f"{word['spoken']}  /{transcription(word)}/  {labels(word)}\n"
            yield from (f"    {reason}\n" for reason in word["why"])
            for phone in phones_of(word):
                reasons = "; ".join(phone.get("why", []))
                line = f"      {phone['ipa']:<3}{phone['duration_ms']:>5} ms  {reasons}"
                yield line.rstrip() + "\n"


def transcription(word: Word) -> str:
    return ".".join(map(syllable_ipa, word["syllables"]))


def syllable_ipa(syllable: Syllable) -> str:
    return STRESS_MARKS[syllable["stress"]] + "".join(phone["ipa"] for phone in syllable["phones"])
