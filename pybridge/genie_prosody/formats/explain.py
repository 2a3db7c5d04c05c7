"""Each sentence with its accents and tones, and the decisions that matter in plain words."""

from collections.abc import Iterator
from typing import Any

from .. import bridge
from ..errors import InputError
from ..utterance.schema import Plan, Sentence, Syllable, Word, phones_of, word_end, word_start
from ..utterance.timeline import accent_ms, curve_value
from .brackets import bracketed, is_parsed
from .table import STRESS_MARKS

DETAILS = ("summary", "words", "phones")


def chunks(plan: Plan, detail: str = "summary") -> Iterator[str]:
    """`words` adds every decision, and `phones` those of the phones too."""
    if detail not in DETAILS:
        raise InputError(f"the detail is summary, words or phones, not {detail!r}")
    between = ""
    for sentence in plan.sentences():
        if sentence["words"]:
            yield between + explained(plan, sentence, detail)
            between = "\n"
    if between and detail == "summary":
        yield "\nMore: --detail words, --detail phones, genie rules NAME.\n"


def explained(plan: Plan, sentence: Sentence, detail: str | None) -> Any:
    """Prolog's text at this detail, or without one its data."""
    return bridge.ask(
        "explanation",
        {
            "model": plan.model,
            "lang": plan.lang,
            "parse": parse_of(sentence),
            "words": [_for_prolog(word, sentence) for word in sentence["words"]],
            "detail": detail,
        },
    )


def parse_of(sentence: Sentence) -> str:
    return bracketed(sentence["words"]) if is_parsed(sentence["words"]) else ""


def _for_prolog(word: Word, sentence: Sentence) -> dict[str, Any]:
    """What prolog/genie/output/decisions.pl asks for. Edited JSON may hold anything in new keys."""
    stored: dict[str, Any] = dict(word)
    kept = "spoken text span pos accent boundary_tone break pause_ms why".split()  # noqa: SIM905
    texts = {key: stored.get(key) for key in ("lang", "class", "category")}
    overruled = stored.get("overruled")
    return {
        **{key: stored[key] for key in kept},
        **{key: text if isinstance(text, str) else None for key, text in texts.items()},
        "overruled": list(map(str, overruled)) if isinstance(overruled, list) else [],
        "ipa": transcription(word),
        "ms": word_end(word) - word_start(word),
        "hz": curve_value(sentence["f0"], accent_ms(word)),
        "end_hz": curve_value(sentence["f0"], word_end(word)),
        "phones": [[p["ipa"], p["duration_ms"], p.get("why", [])] for p in phones_of(word)],
    }


def transcription(word: Word) -> str:
    return ".".join(map(syllable_ipa, word["syllables"]))


def syllable_ipa(syllable: Syllable) -> str:
    return STRESS_MARKS[syllable["stress"]] + "".join(phone["ipa"] for phone in syllable["phones"])
