"""The prosody of the kiparsky and viectos models."""

import re

import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st

import genie_prosody as genie

EXAMPLES = ROOT / "examples"
KONDENSATOR = EXAMPLES / "kondensator.pl"
RISING, FALLING = {"H*", "L+H*", "L*+H"}, {"L*", "H+L*", "H+!H*"}


def marks(concept, model="kiparsky", **options):
    return genie.generate(concept, model=model, **options).native["marks"]


def word_of(utterance, text):
    return next(word for word in utterance.words if word["text"] == text)


def stresses(word):
    return [syllable["stress"] for syllable in word["syllables"]]


def voltage(**subject):
    return {
        "verb": "betragen",
        "subject": {"noun": "Spannung", **subject},
        "object": {"amount": 10, "noun": "Volt"},
    }


def test_the_papers_example(cli):
    done = cli("plan", "--concept", "--model", "kiparsky", "-f", KONDENSATOR, "--format", "marks")
    assert done.stdout == (
        '#0 b$tr"2Egt #1 dI #2 Sp"3an=N #2 Ham #3 k0nd$ns"4Aator #1 ts"4Een #2 v"1Olt #1\n'
    )


@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
def test_a_question_rises_and_a_statement_falls(model):
    assert genie.generate(KONDENSATOR, model=model).curve[-1][1] > 140
    assert genie.generate(voltage(), model=model).curve[-1][1] < 100


def test_emphasis_takes_the_strongest_marker_and_the_highest_peak():
    plain, emphatic = (
        genie.generate(voltage(emphasis=emphasis), model="kiparsky") for emphasis in (False, True)
    )
    assert re.findall(r'\S*"1\S*', emphatic.native["marks"]) == ['Sp"1an=N']
    assert max(emphatic.f0) > 1.1 * max(plain.f0)


def test_a_weak_word_can_be_emphasised():
    concept = {"verb": "messen", "subject": {"pronoun": "ich", "emphasis": True}, "object": "Strom"}
    assert marks(concept).startswith('#0 H"1iC #1')
    assert genie.generate(concept).words[0]["accent"] == "L+H*"


def test_a_compound_has_one_marker_where_its_entry_says():
    assert 'Sp"1an=Nskv&l$' in marks(
        {"verb": "messen", "subject": "er", "object": "Spannungsquelle"}
    )
    assert 'n0rdv"1&st$n' in marks({"verb": "sehen", "subject": "er", "object": "Nordwesten"})


def test_remedy_for_rechts_unten():
    path = EXAMPLES / "circuits" / "rechts_unten.pl"
    assert '#2 r"4&Cts #3 H"3=nt$n #1' in marks(path, remedy=False)
    assert '#1 r"3&Cts #2 H"2=nt$n #1' in marks(path)
    without, remedied = (genie.generate(path, "kiparsky", remedy=on) for on in (False, True))
    assert word_of(without, "Widerstand")["pause_ms"] == 0
    assert word_of(remedied, "Widerstand")["pause_ms"] > 100


def test_weak_boundaries_go_and_strong_ones_pause():
    words = genie.generate(KONDENSATOR, model="kiparsky").words
    assert [word["text"] for word in words[:-1] if word["break"] > 1] == ["Kondensator"]
    assert words[4]["pause_ms"] > 0


def test_wetter_loses_its_stress_only_where_it_is_the_topic():
    concept = {"verb": "hören", "subject": "wir", "object": "Wetterbericht"}
    assert stresses(genie.generate(concept).words[-1]) == [1, 0, 0, 2]
    assert stresses(genie.generate(concept | {"topic": "Wetter"}).words[-1]) == [2, 0, 0, 1]
    report = genie.generate(EXAMPLES / "wetter.json")
    assert stresses(word_of(report, "Wetterlage")) == [2, 0, 1, 0]


@pytest.mark.parametrize(("amount", "wanted"), [(6, [1, 0, 2]), (1000, [2, 0, 1])])
def test_stress_moves_away_from_a_clash(amount, wanted):
    concept = voltage() | {"object": {"amount": amount, "noun": "Volt", "qualifier": "maximal"}}
    assert stresses(word_of(genie.generate(concept), "maximal")) == wanted


@pytest.mark.parametrize(
    ("concept", "surface"),
    [
        ({"verb": "regnen", "type": "question"}, ".gn@.t~@s"),
        ({"verb": "geben", "type": "question", "subject": "es", "object": "Regen"}, '"i:p.t~@s'),
        ({"verb": "geben", "subject": "es", "object": "Regen"}, ".g=N"),
        ({"verb": "haben", "subject": "wir", "object": "Strom"}, 'h"a:.b=m'),
        ({"verb": "sein", "subject": "es", "complement": "Strom"}, '?"Is d"e6_^'),
        ({"verb": "regnen", "adverbials": {"preposition": "in", "name": "Berlin"}}, '?"Im b'),
    ],
)
def test_connected_speech(concept, surface):
    assert surface in marks(concept, "viectos")


def test_the_generator_gives_only_candidates():
    native = genie.generate(KONDENSATOR, model="viectos").native
    assert set(re.findall(r"\[(.*?)\]", native["lexical"])) == {"T", "B"}
    assert not {"T", "B"} & set(re.findall(r"\[(.*?)\]", native["marks"]))


def test_given_words_have_no_accent():
    assert word_of(genie.generate(voltage()), "Spannung")["accent"]
    assert not word_of(genie.generate(voltage(given=True)), "Spannung")["accent"]
    assert genie.generate(voltage() | {"given": True}).words[-1]["accent"]


def test_the_report():
    report = genie.generate(EXAMPLES / "wetter.json", model="viectos")
    assert report.text.startswith("Sie hören den Wetterbericht für Wien. Ein Tief bestimmt")
    assert "Morgen bleibt es bewölkt. In den Bergen kann es schneien." in report.text
    first, second = (word for word in report.words if word["text"] == "bewölkt")
    assert first["accent"]
    assert "accent_candidate: given" in second["why"]
    assert not second["accent"]
    assert word_of(report, "Glatteis")["accent"] == "L+H*"
    edges = {word["boundary_tone"] for word in report.words}
    assert edges == {None, "L-L%", "L-H%", "H-L%"}


def test_other_data_gives_another_report():
    days = [
        {"day": "friday", "sky": "fog", "temperature": {"min": 1}, "wind": {"speed": 0}},
        {"day": "saturday", "precipitation": "showers", "temperature": {"max": 1}},
    ]
    assert genie.generate({"forecast": {"days": days}}).text == (
        "Sie hören den Wetterbericht. Am Freitag ist es neblig. "
        "Die Temperatur liegt bei minimal einem Grad. Es ist windstill. "
        "Am Samstag gibt es Schauer. Die Temperatur liegt bei maximal einem Grad."
    )


def one_of(names):
    return st.sampled_from(names.split())


def record(required, **optional):
    return st.fixed_dictionaries(required, optional=optional)


FALLS = record(
    {"kind": one_of("rain snow hail showers thunderstorm")},
    intensity=one_of("light moderate heavy"),
    time=one_of("morning noon afternoon evening night"),
    area=one_of("north southeast west mountains valleys coast"),
    probability=st.integers(1, 100),
)
DEGREES = st.lists(st.integers(-300, 400), min_size=2, max_size=2).map(sorted)
DAYS = record(
    {
        "day": one_of("today tomorrow day_after_tomorrow monday thursday"),
        "temperature": DEGREES.map(lambda both: {"min": both[0] // 10, "max": both[1] / 10}),
    },
    sky=one_of("sunny fair partly_cloudy cloudy overcast fog"),
    precipitation=st.lists(FALLS, max_size=3),
    wind=record(
        {"speed": st.integers(0, 90)},
        direction=one_of("north northwest south"),
        gusts=st.integers(90, 199),
    ),
    warning=one_of("storm ice frost heat fog hail flood"),
)
FORECASTS = record(
    {"days": st.lists(DAYS, min_size=1, max_size=3)},
    region=one_of("Tirol Graz Niederösterreich"),
    situation=one_of("high low cold_front warm_front"),
)


@given(FORECASTS)
def test_phrase_conditions_hold_on_any_forecast(forecast):
    report = genie.generate({"forecast": forecast}, model="viectos")
    accents, syllables_since = [], 0
    for word in report.words:
        syllables_since += len(word["syllables"])
        if word["accent"]:
            accents.append(word["accent"])
            syllables_since = len(stresses(word)) - stresses(word).index(1) - 1
        tone, mark = word["boundary_tone"], report.text[word["span"][1] :][:1]
        assert bool(tone) == (word["break"] == 4)
        if tone:
            assert 1 <= len(accents) <= 3
            assert set(accents) <= RISING | FALLING
            room = accents[-1] in FALLING or syllables_since >= 2
            assert tone == ("L-L%" if mark in ".!" else "L-H%" if room else "H-L%")
            accents = []
    assert report.words[-1]["boundary_tone"] == "L-L%"
