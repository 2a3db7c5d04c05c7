"""How concepts and lexicons arrive, and what is said about bad ones."""

import json
import re
import unicodedata
import wave

import pytest
from conftest import ROOT

import genie_prosody as genie

EXAMPLES = ROOT / "examples"
RAIN = {"verb": "regnen"}
DOG = {"verb": "fehlen", "subject": "Hund"}
DOG_ENTRY = {"noun": "Hund", "gender": "m"}


def sound(word):
    return "".join(phone["ipa"] for one in word["syllables"] for phone in one["phones"])


def fault(concept, **options):
    with pytest.raises(genie.InputError) as caught:
        genie.generate(concept, **options)
    assert "\n" not in str(caught.value)
    return str(caught.value)


def missing(subject):
    return {"verb": "fehlen", "subject": subject}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("circuits/*.pl")), ids=lambda path: path.stem)
@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
def test_circuit_example_says_its_first_line(path, model):
    sentence = path.read_text(encoding="utf-8").split("\n")[0].removeprefix("% ")
    assert genie.generate(path, model=model).text == sentence


def test_every_form_of_a_concept_gives_the_same(tmp_path):
    concept = {"version": 1, "verb": "prüfen", "subject": "wir", "object": "Gerät"}
    text = json.dumps(concept, ensure_ascii=False)
    (tmp_path / "windows.json").write_bytes(text.encode("cp1252"))
    (tmp_path / "wide.json").write_bytes(text.encode("utf-16"))
    forms = [
        json.dumps(concept),
        unicodedata.normalize("NFD", text).replace(" ", "\u00a0"),
        "[verb: 'prüfen', subject = wir, object('Gerät')]",
        "% a comment with (\n_{verb: \"prüfen\", subject: wir, object: 'Gerät'}. % and another",
        [concept | {"version": None}],
        {"sentences": [concept | {"version": None}]},
        *tmp_path.iterdir(),
    ]
    wanted = genie.generate(concept)
    assert wanted.text == "Wir prüfen das Gerät."
    assert [genie.generate(form) for form in forms] == [wanted] * len(forms)


def test_spans_run_through_several_sentences():
    utterance = genie.generate(EXAMPLES / "wetter.json")
    assert all(utterance.text[slice(*word["span"])] == word["text"] for word in utterance.words)


@pytest.mark.parametrize(
    ("concept", "message"),
    [
        (missing("Spanung"), 'at subject: the lexicon has no noun or name "Spanung" (the nearest'),
        ({"sentences": [RAIN, {"verb": "regnet"}]}, "at sentences[1].verb: the lexicon has no"),
        ({"verb": "fehlen"}, "the concept: the feature subject is missing"),
        ({"subject": "es"}, "the head is missing"),
        (RAIN | {"tens": "past"}, 'there is no feature "tens" here'),
        (RAIN | {"tense": "gestern"}, "at tense: expected one of present"),
        (RAIN | {"object": "Wind"}, 'at object: object conflicts with "regnen"'),
        (RAIN | {"modal": "messen"}, 'at modal: "messen" is not a modal'),
        (RAIN | {"adverbials": [RAIN]}, "at adverbials[0]: the feature conjunction is missing"),
        (RAIN | {"adverbials": ["wo"]}, "at adverbials[0]: a WH-word conflicts"),
        (
            RAIN | {"adverbials": [{"preposition": "mit", "noun": "Wind", "case": "genitive"}]},
            'at adverbials[0].case: the genitive conflicts with "mit"',
        ),
        (missing({"noun": "Diode", "amount": 2, "number": "singular"}), "at subject: the amount"),
        (missing({"noun": "Diode", "pronoun": "es"}), "at subject: noun and pronoun conflict"),
        (missing({"noun": "Regen", "number": "plural"}), "lacks the feature plural"),
        (missing({"noun": "Diode", "relative": DOG | {"subject": "es"}}), "at subject.relative"),
        (missing("relative"), 'at subject: the pronoun "relative"'),
        (missing({"name": "東京"}), "at subject.name"),
        (missing({"and": ["Diode", RAIN]}), "at subject.and[1]: a clause cannot be joined"),
        ({"verb": "messen", "type": "imperative", "tense": "past"}, "at tense: tense past conf"),
        (DOG | {"lexicon": [{"noun": "Hund"}]}, "at lexicon[0]: the entry of the noun"),
        (DOG | {"lexicon": [DOG_ENTRY | {"ipa": "h#nt"}]}, "at lexicon[0].ipa"),
        (DOG | {"lexicon": [DOG_ENTRY, DOG_ENTRY]}, "at lexicon[1]: the noun"),
        (RAIN | {"version": 2}, "at version: this GENIE reads version 1, not 2"),
        ({"forecast": {"days": [{"day": "today", "sky": "blue"}]}}, "at forecast.days[0].sky"),
        (
            {"forecast": {"days": [{"day": "today", "temperature": {"min": 5, "max": 1}}]}},
            "at forecast.days[0].temperature: min 5 conflicts with max 1",
        ),
        ('{"verb": "regnen", "verb": "wehen"}', "verb is given twice"),
        ('{"verb": "regnen",\n "tense" "past"}', "cannot be read as JSON"),
        ("[verb: regnen,\n tense past]", "cannot be read as Prolog: operator expected in line 2"),
        ("[verb: fehlen, subject: Spannung]", "at subject: Spannung is a Prolog variable"),
        ("[verb: {|string(X)||regnen|}]", "quasi-quotation"),
        ("[verb: regnen]. [verb: schneien].", "more follows"),
        ("examples/wetter.json", "name a file with -f"),
        ({"verb": {1, 2}}, "holds a set"),
    ],
)
def test_fault_names_its_place(concept, message):
    assert message in fault(concept)


def test_a_term_is_never_run(tmp_path):
    witness = tmp_path / "ran"
    goal = f"(open('{witness}', write, Out), close(Out), _ = [])"
    for text in (f":- {goal}.", f":- initialization({goal}).", f"[verb: {goal}]"):
        fault(text)
    assert not witness.exists()


def nested_lists(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


@pytest.mark.parametrize(
    "make",
    [
        lambda: "[" * 50_000 + "]" * 50_000,
        lambda: '{"verb":' + "[" * 50_000,
        lambda: "[a: " + "[']', " * 50_000,
        lambda: "[" + "a:" * 50_000 + "a]",
        lambda: "[a: " + "- " * 50_000 + "a]",
        lambda: {"verb": nested_lists(50_000)},
        lambda: "[" + " " * 1_000_000 + "]",
        lambda: [RAIN] * 2001,
        lambda: [{"and": [RAIN] * 20}] * 1000,
        lambda: {"and": [RAIN] * 501},
    ],
)
def test_limits(make):
    assert re.search("limit|is not a word", fault(make()))


def test_deep_nesting_within_the_limit():
    phrase = "Platine"
    for _ in range(150):
        phrase = {"noun": "Kabel", "owner": phrase}
    for model in ("kiparsky", "viectos"):
        assert len(genie.generate(missing(phrase), model=model).words) == 303


def test_lexicon_as_file_list_or_part_of_the_concept(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps({"version": 1, "lexicon": [DOG_ENTRY]}))
    (tmp_path / "b.pl").write_text("% words\n[[noun: 'Hund', gender: m]].")
    wanted = genie.generate(DOG | {"lexicon": [DOG_ENTRY]})
    assert wanted.text == "Der Hund fehlt."
    for lexicon in ([DOG_ENTRY], *tmp_path.iterdir()):
        assert genie.generate(DOG, lexicon=lexicon) == wanted
    assert "no noun" in fault(DOG)


def test_fault_in_a_lexicon_names_the_file(tmp_path):
    (path := tmp_path / "words.json").write_text(json.dumps([DOG_ENTRY, {"verb": "bell"}]))
    assert fault(DOG, lexicon=path).startswith(f"{path}, at [1].verb: ")


def test_new_word_is_inflected_from_its_own_ipa():
    entry = {"noun": "Blub", "gender": "m", "plural": "Blüber", "ipa": "bluːp"}
    concept = missing({"noun": "Blub", "number": "plural"})
    assert sound(genie.generate(concept, lexicon=[entry]).words[1]) == "blyːbɐ"


def test_table_of_pronunciations_serves_a_lemma_and_its_forms(tmp_path):
    (table := tmp_path / "table.tsv").write_text("Spule\tˈspuːlə\n", encoding="utf-8")
    concept = missing({"noun": "Spule", "number": "plural"})
    assert sound(genie.generate(concept, lexicon=table).words[1]) == "spuːlən"


def test_command_line(cli, tmp_path):
    (lexicon := tmp_path / "words.json").write_text(json.dumps([DOG_ENTRY]))
    done = cli("say", "--concept", "--lexicon", lexicon, json.dumps(DOG), "-o", tmp_path / "a.wav")
    assert done.returncode == 0, done.stderr
    with wave.open(str(tmp_path / "a.wav")) as heard:
        assert heard.getnframes() > heard.getframerate() / 2
    explained = cli("explain", "--concept", "-f", EXAMPLES / "kondensator.pl").stdout
    assert "yes_no_question" in explained


def test_forgotten_flag(cli):
    assert "add --concept" in cli("plan", "-f", EXAMPLES / "wetter.json").stderr


def test_lines(cli):
    done = cli(
        "plan", "--concept", "--lines", stdin="[verb: regnen]\n\n[verb: x]\n[verb: hageln]\n"
    )
    texts = [json.loads(line)["text"] for line in done.stdout.splitlines()]
    assert (done.returncode, texts) == (2, ["Es regnet.", "", "", "Es hagelt."])
    assert "line 3: the concept, at verb" in done.stderr
