"""What users stored with the release opens, whole."""

import json
import pickle

import pytest
from release_support import FORMATS, V1, as_data, ipa, lost, phones_of, sound, stored, written

import genie_prosody as genie

SAVED = [
    f"utterances/{name}.json"
    for name in """natural german dutch genie syrub pros kiparsky viectos ssml own_voice
    mbrola_voice with_duration with_pitch with_accent with_boundary_tone""".split()
]
BY_HAND = "retimed relabelled redrawn moved minimal every_phone".split()
SAVED += [f"by_hand/saved/{name}.json" for name in BY_HAND]
CONCEPTS = stored("concept_texts.json")
TABLES = "tabs.tsv spaces.txt title_and_comments.csv other_columns.csv utf16.tsv utf32.tsv".split()
LEMMAS = "lemma_list.json lemma_object.json lemma_list.pl lemma_object.pl".split()


@pytest.fixture(autouse=True)
def beside_the_files(monkeypatch):
    """An utterance names its voice file by a relative path."""
    monkeypatch.chdir(V1)


def test_a_loss_is_noticed():
    assert not lost({"a": [{"b": None}]}, {"a": [{"b": None, "c": 1}]})
    for changed in [{}, {"a": []}, {"a": [{}]}, {"a": [{"b": 0}]}]:
        assert lost({"a": [{"b": None}]}, changed)


@pytest.mark.parametrize("name", [*SAVED, "utterances/empty.json"])
def test_every_value_survives(name, tmp_path):
    genie.load(name).save(tmp_path / "again.json")
    assert not lost(stored(name), json.loads((tmp_path / "again.json").read_bytes()))


@pytest.mark.parametrize("name", SAVED)
def test_it_is_spoken(name):
    rate, ms, peak = sound(written(genie.load(name), "wav"))
    assert (rate, ms) == (16000, stored(name)["duration_ms"])
    assert peak > 300


def test_an_empty_utterance_is_silence():
    _, ms, peak = sound(written(genie.load("utterances/empty.json"), "wav"))
    assert (ms, peak) == (100, 0)


@pytest.mark.parametrize("name", SAVED)
def test_every_format_takes_it(name):
    utterance = genie.load(name)
    for format, (_, sign) in FORMATS.items():
        # PNG is slow, and draws the same layout as SVG.
        if format != "png" or name.endswith(("ssml.json", "genie.json", "minimal.json")):
            assert sign in written(utterance, format), format


@pytest.mark.parametrize("name", SAVED)
def test_it_can_be_edited(name):
    u = genie.load(name)
    assert u.with_duration(1, u.durations[1] + 50).duration_ms == u.duration_ms + 50
    assert u.with_pitch(1, 222).f0[1] == pytest.approx(222)
    last = len(u.words) - 1
    low, high = u.with_accent(last, "L*"), u.with_accent(last, "L+H*")
    assert (low.words[last]["accent"], high.words[last]["accent"]) == ("L*", "L+H*")
    assert low.curve != high.curve
    fall, rise = u.with_boundary_tone(last, "L-L%"), u.with_boundary_tone(last, "H-H%")
    assert rise.f0[-2] > fall.f0[-2]
    assert high.durations == rise.durations == u.durations


@pytest.mark.parametrize("name", BY_HAND)
def test_an_edit_by_hand_means_what_it_did(name):
    now, then = as_data(genie.load(f"by_hand/{name}.json")), stored(f"by_hand/saved/{name}.json")
    if name == "relabelled":
        # The new labels are realised by today's pitch model.
        del then["f0"]
        assert now["f0"][-1][1] > 1.1 * stored("by_hand/relabelled.json")["f0"][-1][1]
    assert not lost(then, now)


def test_unknown_keys_outlast_an_edit():
    data = as_data(genie.load("by_hand/retimed.json").with_duration(1, 90).with_accent(0, "L*"))
    assert data["experiment"] == {"item": 7, "lists": ["a", None]}
    assert data["words"][0]["note"] == "slower"
    assert phones_of(data["words"][0])[0]["checked"] is True
    assert data["marks"][0]["cue"] == "left"


@pytest.mark.parametrize("key", ["gain_db", "allophone", "voice"])
def test_a_stored_detail_is_heard(key):
    data = stored("utterances/ssml.json")
    for word in data["words"]:
        for item in [word, *phones_of(word)]:
            item.pop(key, None)
    assert written(genie.Utterance(data), "wav") != written(
        genie.load("utterances/ssml.json"), "wav"
    )


def test_a_pickled_utterance():
    utterance = pickle.loads((V1 / "pickles/utterance.pickle").read_bytes())
    assert type(utterance) is genie.Utterance
    assert not lost(stored("utterances/ssml.json"), as_data(utterance))
    assert utterance == genie.load("utterances/ssml.json")
    assert sound(written(utterance.with_duration(0, 200), "wav"))[1] == utterance.duration_ms + 100


def test_pickled_errors():
    errors = pickle.loads((V1 / "pickles/errors.pickle").read_bytes())
    assert len(errors) == 5
    for name, error in errors.items():
        assert (type(error), str(error)) == (getattr(genie, name), "a message")


@pytest.mark.parametrize("model", ["viectos", "kiparsky"])
@pytest.mark.parametrize("name", CONCEPTS)
def test_a_concept_gives_its_sentences(name, model):
    utterance = genie.generate(V1 / "concepts" / name, model)
    assert utterance.text == CONCEPTS[name]
    assert all(utterance.text[slice(*word["span"])] == word["text"] for word in utterance.words)


def test_emphasis_givenness_and_ipa_of_a_concept():
    def words(name):
        return {word["spoken"]: word for word in genie.generate(V1 / "concepts" / name).words[::-1]}

    clauses = words("clauses.json")
    assert (clauses["nicht"]["accent"], clauses["Diode"]["accent"]) == ("L+H*", None)
    assert ipa(words("own_lexicon.json")["Jean"]) == "ʒɑ̃"


@pytest.mark.parametrize("name", LEMMAS)
def test_a_lemma_lexicon(name):
    concept = {"verb": "miauen", "subject": {"noun": "Katze", "number": "plural"}}
    utterance = genie.generate(concept, lexicon=f"lexicons/{name}")
    assert utterance.text == "Die Katzen miauen."
    assert [syllable["stress"] for syllable in utterance.words[2]["syllables"]] == [0, 1, 0]


@pytest.mark.parametrize("name", TABLES)
def test_a_lexicon_table(name):
    words = genie.plan("Nguyen, tomato.", lexicon=f"lexicons/{name}").words
    assert list(map(ipa, words)) == ["wɪn", "təmɑtoʊ"]
    assert [syllable["stress"] for syllable in words[1]["syllables"]] == [0, 1, 0]


def test_a_voice_file_sets_the_pitch():
    assert genie.plan("Hush.", voice=V1 / "voices/breathy.pl").f0 == pytest.approx(
        genie.plan("Hush.", pitch=260).f0, rel=0.02
    )


@pytest.mark.parametrize(
    ("fact", "values"),
    {
        "formant_scale": (0.85, 1.35),
        "f1_scale": (0.8, 1.2),
        "f2_scale": (0.8, 1.2),
        "f3_scale": (0.8, 1.2),
        "bandwidth_scale": (0.5, 3),
        "open_quotient": (0.3, 0.9),
        "tilt_db": (-12, 24),
        "voicing_db": (-90, 12),
        "breath_db": (-30, 30),
        "frication_db": (-30, 12),
    }.items(),
)
def test_each_fact_of_a_voice_is_heard_over_its_range(fact, values, tmp_path):
    front, back = (V1 / "voices/breathy.pl").read_text().split(f"{fact}(")
    sounds = set()
    for value in values:
        voice = tmp_path / f"{value}.pl"
        voice.write_text(f"{front}{fact}({value}{back[back.index(')') :]}")
        sounds.add(written(genie.load("utterances/own_voice.json"), "wav", voice=voice))
    assert len(sounds) == 2
