"""What holds for any input, in every model and language."""

import re
import unicodedata
import warnings

import pytest
from conftest import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

import genie_prosody as genie
from genie_prosody import formats
from genie_prosody.utterance.schema import phones_of

TEXT_MODELS = [
    *[("natural", lang) for lang in ("en", "de", "nl")],
    *[("genie", "en"), ("syrub", "de"), ("pros", "nl"), ("pros", "en")],
]
PIECES = [
    *"the Haus fiets I a hmm pst McAdam's ÄÖÜ ß ĳ één Dr. z.B. XIV e-mail www.x.org a@b.nl".split(),
    *"0 7 1,5 3.14 1906 12:30 3. 2nd $5 5€ 50% ½ ③ 1-2 2020-02-30".split(),
    *". , ? ! ; : … — - ( ) \" ' * *so* {H*} {L-H%} / & <".split(),
    *[" ", " ", " ", "\n", "\n\n", "\u00ad", "\u0301", "\u00a0", "😀", "слово", "字"],
]
TEXTS = st.text(max_size=30) | st.lists(
    st.sampled_from(PIECES)
    | st.text(max_size=3)
    | st.from_regex(r" [a-zäé]{1,12} ", fullmatch=True),
    max_size=25,
).map("".join)
CONCEPTS = [ROOT / "examples/kondensator.pl", *sorted((ROOT / "examples/circuits").glob("*.pl"))]
CONTROLS = st.fixed_dictionaries(
    {},
    optional={
        "rate": st.sampled_from([0.25, 4]),
        "pitch": st.sampled_from([50, 400]),
        "range": st.sampled_from([0, 3]),
        "seed": st.integers(),
    },
)


def check_sound(u):
    assert len(u.phones) == len(u.f0) == len(u.durations)
    assert min(u.durations) > 0
    assert sum(u.durations) == u.duration_ms
    clock = 0
    for word in u.words:
        assert word["why"] and 0 <= word["break"] <= 4
        for phone in phones_of(word):
            assert phone["start_ms"] >= clock
            clock = phone["start_ms"] + phone["duration_ms"]
    times = [ms for ms, _ in u.curve]
    assert times == sorted(set(times))
    assert all(40 <= hz <= 800 for _, hz in u.curve)
    assert genie.Utterance.from_json(u.to_json()).to_json() == u.to_json()
    assert len(formats.as_bytes(u, "wav")) == 44 + 32 * u.duration_ms


@pytest.mark.parametrize(("model", "lang"), TEXT_MODELS)
@settings(max_examples=120)
@given(text=TEXTS, controls=CONTROLS)
def test_any_text(model, lang, text, controls):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        u = genie.plan(text, lang, model, **controls)
    check_sound(u)
    told = " ".join(str(warning.message) for warning in caught)
    covered = {position for word in u.words for position in range(*word["span"])}
    tones = {p for match in re.finditer(r"\{[HL*%-]+\}", text) for p in range(*match.span())}
    for position, character in enumerate(text):
        if unicodedata.category(character) in ("Lu", "Ll", "Lo", "Nd") and position not in tones:
            assert position in covered or "cannot read" in told, (character, told)
            assert position in covered or not character.isascii(), character


@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
@settings(max_examples=25)
@given(path=st.sampled_from(CONCEPTS), controls=CONTROLS)
def test_any_example_concept(model, path, controls):
    u = genie.generate(path, model=model, **controls)
    check_sound(u)
    assert all(u.text[slice(*word["span"])] == word["text"] for word in u.words)


@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
@given(text=st.text(max_size=30).map("x{}".format))
def test_any_text_as_a_concept_is_refused_in_one_line(model, text):
    with pytest.raises(genie.InputError) as refusal:
        genie.generate(text, model=model)
    assert "\n" not in str(refusal.value)


@pytest.mark.parametrize(("model", "lang"), [*TEXT_MODELS, ("kiparsky", None), ("viectos", None)])
def test_every_decision_has_a_reason(model, lang):
    if lang:
        u = genie.plan("Anna, Anton en Otto singen 12 songs.", lang, model)
    else:
        u = genie.generate(ROOT / "examples" / "kondensator.pl", model=model)
    for word in u.words:
        reasons = word["why"] + [why for phone in phones_of(word) for why in phone.get("why", [])]
        # In viectos, a word that is no candidate gets no further decision.
        aspects = {reason.partition(": ")[0].removesuffix("_candidate") for reason in reasons}
        needed = {"form" if "form" in aspects else "reading", "stress", "accent", "duration"}
        needed |= {"break"} if word["break"] > 1 or model != "viectos" else set()
        needed |= {"boundary_tone"} if word["boundary_tone"] else set()
        assert needed <= aspects, word["why"]
