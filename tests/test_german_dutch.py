"""German and Dutch sentences, as natural says them."""

import json

import pytest

import genie_prosody as genie


def words(text, lang):
    return json.loads(genie.plan(text, lang=lang).to_json())["words"]


def find(text, lang, spoken):
    return next(word for word in words(text, lang) if word["spoken"].lower() == spoken)


def stress(word):
    return [syllable["stress"] for syllable in word["syllables"]].index(1) + 1


def sounds(word):
    return "".join(phone["ipa"] for syllable in word["syllables"] for phone in syllable["phones"])


@pytest.mark.parametrize(
    ("word", "syllable"),
    [
        ("regelmatige", 3),
        ("opvouwbare", 2),
        ("toegankelijk", 2),
        ("daadkrachtig", 2),
        ("kinderachtig", 1),
        ("uitgenodigd", 1),
        ("verkeersveiligheid", 2),
        ("drukkerij", 3),
        ("motoren", 2),
        ("kerktoren", 1),
        ("kantoorstoel", 2),
        ("informatiebalie", 3),
        ("achteruitlopen", 3),
        ("onderduikt", 1),
        ("omcirkeld", 2),
    ],
)
def test_dutch_word_stress(word, syllable):
    assert stress(words(word, "nl")[0]) == syllable


@pytest.mark.parametrize(
    ("lang", "text", "word", "part"),
    [
        ("nl", "stageplek", "stageplek", "ʒə"),
        ("nl", "garagedeur", "garagedeur", "ʒə"),
        ("nl", "broodmes", "broodmes", "tmɛs"),
        ("nl", "bordspel", "bordspel", "spɛl"),
        ("nl", "naïeve", "naïeve", "ivə"),
        ("de", "Friedenstaube", "friedenstaube", "staʊ"),
        ("nl", "kaartspel", "kaartspel", "spɛl"),
        ("de", "Sie singt in der neuen Band.", "band", "ɛ"),
        ("de", "Der neue Band ist da.", "band", "a"),
    ],
)
def test_sounds(lang, text, word, part):
    assert part in sounds(find(text, lang, word))


@pytest.mark.parametrize(
    ("lang", "text", "word", "syllable"),
    [
        ("nl", "Hij wil het voorkómen.", "voorkómen", 2),
        ("nl", "Ze gaan het óverleggen.", "óverleggen", 1),
        ("nl", "Dat is niet te voorkomen.", "voorkomen", 2),
        ("nl", "Wij doorlopen de stappen.", "doorlopen", 2),
        ("nl", "Je moet een brand voorkomen.", "voorkomen", 2),
        ("nl", "Dat kan in de winter voorkomen.", "voorkomen", 1),
        ("de", "Wir wollen putzen und das Sofa umstellen.", "umstellen", 1),
    ],
)
def test_stress_in_context(lang, text, word, syllable):
    assert stress(find(text, lang, word)) == syllable


@pytest.mark.parametrize(
    ("lang", "text", "strong", "weak"),
    [
        ("de", "Das An- und Abmelden dauert.", "an", "und"),
        ("de", "Nicht du, sondern ich bin dran.", "ich", "bin"),
        ("de", "Sie ist krank geworden.", "krank", "geworden"),
        ("de", "Sieh doch mal hin.", "hin", "mal"),
        ("de", "Wir fragen Frau Schmidt.", "schmidt", "frau"),
        ("de", "Dort steht ein Haus. Er baut Häuser.", "baut", "häuser"),
        ("nl", "Hij heeft 1 zoon.", "één", "heeft"),
        ("nl", "Kijk maar even hier.", "kijk", "even"),
    ],
)
def test_accents(lang, text, strong, weak):
    assert find(text, lang, strong)["accent"]
    assert not find(text, lang, weak)["accent"]


@pytest.mark.parametrize(
    ("lang", "text", "rises"),
    [
        ("de", "Wieso?", False),
        ("de", "Wie bitte?", True),
        ("de", "Bleibst du hier, oder nicht?", False),
        ("de", "Weißt du, ob sie Saft oder Milch mag?", True),
        ("nl", "Hoezo?", False),
        ("nl", "Weet jij of ze thuis is?", True),
        ("nl", "Weet je of hij komt?", True),
    ],
)
def test_question_tunes(lang, text, rises):
    assert words(text, lang)[-1]["boundary_tone"].endswith("H%") == rises
