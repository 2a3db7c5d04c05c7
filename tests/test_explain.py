"""genie explain, and genie.explain."""

import subprocess

import pytest
from conftest import ROOT

import genie_prosody as genie
from genie_prosody.formats import as_text

LIGHTS = "She turned the lights off."
GAZON = "Ik heb het gazon vandaag gemaaid."


def flowing(utterance, **settings):
    return " ".join(as_text(utterance, "explain", **settings).split())


def main_decisions(utterance):
    return [d for one in genie.explain(utterance) for d in one.decisions if not d.routine]


def test_it_opens_with_the_marked_sentence(cli):
    words, tones, parse, *_ = cli("explain", "*Anna* found a lemon.").stdout.splitlines()
    assert words == "ANNA found a lemon ||"
    assert tones == "L+H*               L-L%"
    assert parse == "[main [NP:subject Anna] [VG:predicate found] [NP:argument a lemon]]"


def test_a_long_sentence_keeps_each_tone_under_its_word():
    utterance = genie.plan("The farmer, " * 20 + "sang.")
    lines = genie.explain(utterance)[0].marked.splitlines()
    assert len(lines) > 2 and max(map(len, lines)) <= 100
    for words, tones in zip(lines[::2], lines[1::2], strict=True):
        for column in (n for n in range(len(words)) if words.startswith("FARMER", n)):
            assert "*" in tones[column:].split()[0] and tones[column] != " "


def test_the_main_accent_is_explained_in_plain_words_with_its_pitch():
    utterance = genie.plan(LIGHTS)
    lights = utterance.words[3]
    vowel = lights["syllables"][0]["phones"][1]
    hz = utterance.f0_at(vowel["start_ms"] + vowel["duration_ms"] / 2)
    assert (
        f"LIGHTS has the main accent ({lights['accent']}, {hz:.0f} Hz): "
        "an object takes the accent of its verb and particle. [accent: particle_after_object"
    ) in flowing(utterance)


def test_routine_decisions_and_phones_come_on_request():
    utterance = genie.plan(LIGHTS)
    summary, words, phones = (flowing(utterance, detail=d) for d in ("summary", "words", "phones"))
    assert len(main_decisions(utterance)) <= 6
    assert not any(name in summary for name in ("as_written", "lexicon", "duration", "pitch"))
    assert all(why in words for word in utterance.words for why in word["why"])
    assert "aspiration" not in words and "allophone: aspiration - A voiceless stop" in phones


def test_words_that_share_a_reason_share_a_line():
    assert '"found a lemon" has no accent' in flowing(genie.plan("*Anna* found a lemon."))


def test_a_reading_is_told_once():
    told = [d.outcome for d in main_decisions(genie.plan("In 1905.")) if d.aspect == "reading"]
    assert told == ['"1905" is read as "nineteen oh five"']


def test_a_later_rule_overrules_an_earlier_one():
    utterance = genie.plan(GAZON, model="pros")
    verb = [d for d in main_decisions(utterance) if (d.word, d.aspect) == (5, "accent")]
    assert [(d.rules[0].name, d.overruled) for d in verb] == [
        ("verb", True),
        ("beside_adverbial", False),
    ]
    assert "[accent: beside_adverbial] Overruled: a verb is not accented" in flowing(utterance)


def test_the_shape_of_an_accent_does_not_overrule_it():
    decisions = main_decisions(genie.plan("De man ziet het gras.", model="pros"))
    assert "flat_hat" in [d.rules[0].name for d in decisions]
    assert not any(d.overruled for d in decisions)


def test_what_left_why_is_kept_as_overruled_even_in_a_file():
    example = genie.rules("accent_repair")[0]
    utterance = genie.Utterance.from_json(genie.plan(example.example.strip('"')).to_json())
    (word,) = (word for word in utterance.words if "accent: rhythm" in word["why"])
    assert [why.split(":")[0] for why in word["why"]].count("accent") == 1
    assert word["overruled"][0].startswith("accent: yes, by ")
    assert "[accent: rhythm] Overruled: the accent, mostly because of" in flowing(utterance)


def test_an_edit_overrules_the_plan():
    edited = genie.plan(LIGHTS).with_accent("lights", "L*")
    accents = [d for d in genie.explain(edited)[0].decisions if (d.word, d.aspect) == (3, "accent")]
    assert [d.overruled for d in accents] == [True, False]
    assert accents[1].because == "It was edited after planning."
    tones = [d for d in genie.explain(edited)[0].decisions if (d.word, d.aspect) == (3, "tone")]
    assert [d.overruled for d in tones] == [True]


@pytest.mark.parametrize(
    ("model", "text", "shown"),
    [("pros", GAZON, "gemaaid:verb(part)"), ("syrub", "Der Lehrer liest.", "Lehrer:not_verb")],
)
def test_the_class_is_the_one_that_the_model_used(model, text, shown):
    assert shown in flowing(genie.plan(text, model=model))


def test_a_name_is_explained_by_the_rule_of_its_own_model_and_language():
    def files(text, name, **options):
        decisions = genie.explain(genie.plan(text, **options))[0].decisions
        return {rule.file for d in decisions for rule in d.rules if rule.name == name}

    assert files("Zeitungsregal", "compound", lang="de") == {"prolog/genie/lang/de/morphology.pl"}
    assert files("A tennis racket.", "compound") == {"prolog/genie/model/natural/compounds.pl"}
    assert files("Hij *komt*.", "emphasis", model="pros") == {
        "prolog/genie/model/pros/accents.pl",
        "prolog/genie/model/natural/durations.pl",
    }


def test_words_are_counted_through_the_sentences():
    utterance = genie.plan("Dogs bark. Cats purr.")
    assert [{d.word for d in one.decisions} for one in genie.explain(utterance)] == [{0, 1}, {2, 3}]
    assert genie.explain(genie.plan("")) == []


@pytest.mark.parametrize("value", [None, 3, "", ["", ": ", "a: , by ", "~w: ~d 1.00"], {"a": 1}])
def test_whatever_an_edited_file_holds_is_explained(value):
    utterance = genie.plan(LIGHTS)
    for key in ("class", "category", "overruled"):
        utterance.words[1][key] = value
    if isinstance(value, list):
        utterance.words[3]["why"] = value
    assert "LIGHTS" in flowing(utterance) and "LIGHTS" in flowing(utterance, detail="phones")


def test_a_detail_that_cannot_be_given_is_refused(cli, tmp_path):
    with pytest.raises(genie.InputError, match="summary, words or phones"):
        flowing(genie.plan("Go."), detail="all")
    assert cli("explain", "Go.", "--detail", "words", "-o", tmp_path / "a.svg").returncode == 2


@pytest.mark.parametrize(("model", "text"), [("natural", f"{LIGHTS} Why?"), ("pros", GAZON)])
def test_the_prompt_says_the_same(model, text):
    goal = f'set_stream(user_output, encoding(utf8)), plan("{text}", [model({model})], U), '
    command = ["swipl", "-g", goal + "explain(U, phones)", "-t", "halt", ROOT / "prolog/genie.pl"]
    printed = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    assert printed == as_text(genie.plan(text, model=model), "explain", detail="phones")
