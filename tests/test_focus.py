"""Where natural puts its main accent and its breaks.

data/nucleus has texts by kind, with the main accent in brackets. A language model wrote and
labelled them, after the descriptive literature.
"""

import re

import pytest
from conftest import ROOT

import genie_prosody as genie


def kinds():
    for path in sorted((ROOT / "tests/data/nucleus").glob("*.txt")):
        for section in path.read_text(encoding="utf-8").split("# ")[1:]:
            kind, *rows = section.splitlines()
            yield pytest.param(path.stem, rows, id=f"{path.stem}-{kind}")


def with_main_accent(text, lang):
    words = genie.plan(text, lang).words
    # A reporting clause carries a low accent after the main one.
    accented = [
        word
        for word in words
        if word["accent"] and "register: aside" not in phrase_why(word, words)
    ]
    start, end = accented[-1]["span"]
    return f"{text[:start]}[{text[start:end]}]{text[end:]}"


def phrase_why(word, words):
    later = words[words.index(word) :]
    return next(other for other in later if other["break"] >= 3)["why"]


@pytest.mark.parametrize(("lang", "rows"), list(kinds()))
def test_the_main_accent(lang, rows):
    assert [with_main_accent(re.sub(r"[][]", "", row), lang) for row in rows] == rows


def phrased(text, lang):
    words = genie.plan(text, lang).words
    ends = [word["span"][1] for word in words[:-1] if word["break"] >= 3]
    return " |".join(text[a:b] for a, b in zip([0, *ends], [*ends, None], strict=True))


@pytest.mark.parametrize(
    ("lang", "marked"),
    [
        ("en", "When the bell rings | the pupils run outside."),
        ("en", "I phoned the office | but nobody answered."),
        ("en", "The elderly woman | who lives next door | keeps bees."),
        ("en", "She left early | because her son was ill."),
        ("de", "Wenn der Wecker klingelt | stehe ich auf."),
        ("de", "Er sagt | dass er das Haus verkauft hat."),
        ("de", "Die Frau | die dort wartet | ist meine Tante."),
        ("nl", "Als de wekker gaat | sta ik op."),
        ("nl", "Ze bleef thuis | omdat haar zoon ziek was."),
    ],
)
def test_clause_edges_break_without_commas(lang, marked):
    assert phrased(marked.replace(" |", ""), lang) == marked


@pytest.mark.parametrize(
    ("lang", "text", "whole"),
    [
        (
            "en",
            "The old soldiers marched up and down in front of the palace all day.",
            "up and down",
        ),
        ("en", "The treaty was finally signed on May 3, 1964 by both governments.", "May 3, 1964"),
        (
            "en",
            "The committee finally chose Mary Ann Evans as its new treasurer.",
            "Mary Ann Evans",
        ),
        ("en", "Our team celebrated a 3 - 1 victory over the champions.", "3 - 1"),
        ("de", "Das alte Rathaus der Stadt wurde im Oktober 1958 abgerissen.", "im Oktober 1958"),
        (
            "de",
            "Wir wissen, dass die Nachbarin ihren alten Wagen verschenkt hat.",
            "verschenkt hat",
        ),
        ("de", "Die neue Leitung ist ungefähr 250 Kilometer lang geworden.", "250 Kilometer"),
        ("nl", "Het oude stadhuis werd op 3 oktober 1958 afgebroken.", "op 3 oktober 1958"),
        ("nl", "De prijs ging dit jaar naar Anna van der Berg uit Zwolle.", "Anna van der Berg"),
    ],
)
def test_a_tight_group_is_not_split(lang, text, whole):
    assert whole in phrased(text, lang)


def test_a_tail_has_no_accent_and_no_pause_and_carries_the_tune_on():
    for text, tones in [("Sit here, Anna.", ["L-", "L-L%"]), ("Is it cold, Anna?", ["H-", "H-H%"])]:
        host, tail = genie.plan(text).words[-2:]
        assert (host["pause_ms"], tail["accent"]) == (0, None)
        assert [host["boundary_tone"], tail["boundary_tone"]] == tones


def test_a_name_that_opens_the_sentence_is_accented():
    assert genie.plan("Anna, sit here.").words[0]["accent"]


@pytest.mark.parametrize(
    ("text", "word", "main"),
    [
        ("She counted fourteen sheep.", "fourteen", 0),
        ("She counted fourteen.", "fourteen", 1),
        ("They serve Japanese beer.", "Japanese", 0),
        ("They serve Japanese desserts.", "Japanese", 2),
    ],
)
def test_stress_shifts_only_under_clash(text, word, main):
    found = next(one for one in genie.plan(text).words if one["spoken"] == word)
    heard = [syllable["stress"] for syllable in found["syllables"]]
    assert heard.index(1) == main


@pytest.mark.parametrize(
    "text",
    ["It's fairly warm.", "There is a bus coming.", "I hope to see it.", "And then it fell."],
)
def test_a_small_word_that_opens_the_sentence_stays_weak(text):
    assert genie.plan(text).words[0]["accent"] is None


def test_a_verb_that_leads_to_another_stays_weak():
    accents = [
        word["spoken"] for word in genie.plan("We want to swim too.").words if word["accent"]
    ]
    assert "want" not in accents and accents[-1] == "too"


@pytest.mark.parametrize(
    ("text", "word", "rule"),
    [
        ("Take your shoes off.", "off", "particle_after_object"),
        ("The roof is leaking.", "leaking", "event_sentence"),
        ("Who rang? Tom rang.", "Tom", "answer"),
        ("We had soup today.", "today", "light_adverbial"),
    ],
)
def test_the_reason_is_given(text, word, rule):
    found = next(one for one in genie.plan(text).words if one["spoken"] == word)
    assert f"accent: {rule}" in found["why"]


def test_explain_shows_the_parse(cli):
    _, _, parse, *_ = cli("explain", "Dogs bark.").stdout.splitlines()
    assert parse == "[main [NP:subject Dogs] [VG:predicate bark]]"


@pytest.mark.parametrize("value", [None, "mine", {"opens": 3}, {"opens": [], "closes": 10**9}])
def test_a_stored_word_may_hold_anything_as_its_syntax(value, tmp_path):
    utterance = genie.plan("Dogs bark.")
    for word in utterance.words:
        word["syntax"] = value
    utterance.save(tmp_path / "x.TextGrid")
    assert '"syntax"' not in (tmp_path / "x.TextGrid").read_text()
    assert genie.Utterance.from_json(utterance.to_json()).words[0]["syntax"] == value


def documented():
    page = (ROOT / "docs/models/natural.md").read_text(encoding="utf-8")
    table = page[page.index("| Kind | Rule |") :].split("\n\n")[0]
    return re.findall(r"\| `(\w+)` \| (.*?) \|", table)


@pytest.mark.parametrize(("rule", "example"), documented())
def test_the_manual_s_examples_hold(rule, example):
    lang = "de" if re.match(r"(Sie|Er|Das|Ich) ", example) else "en"
    main = re.search(r"\b[A-Z]{2,}\b", example)
    word = main[0].capitalize() if main[0] == "ROMAN" else main[0].lower()
    before, after = example[: main.start()], example[main.end() :]
    assert with_main_accent(before + word + after, lang) == f"{before}[{word}]{after}"
    whys = [why for one in genie.plan(before + word + after, lang).words for why in one["why"]]
    assert f"accent: {rule}" in whys
