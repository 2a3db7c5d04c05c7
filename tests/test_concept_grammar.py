"""What the grammar writes. Both models share it, and must agree."""

import pytest

import genie_prosody as genie

NEW_WORDS = [
    {"noun": "Hund", "gender": "m", "plural": "Hunde"},
    {"noun": "Dach", "gender": "n", "plural": "Dächer"},
    {"noun": "Hausdach", "parts": ["Haus", "Dach"]},
    {"noun": "Lehrerin", "gender": "f"},
    {"noun": "Ergebnis", "gender": "n", "plural": "Ergebnisse"},
    {"verb": "bellen", "object": "none"},
    {"verb": "beugen"},
    {"verb": "atmen"},
    {"verb": "merken", "reflexive": True},
    {"verb": "anfangen", "particle": "an", "present": "fängt an", "past": "fing an",
     "participle": "angefangen"},
    {"preposition": "gegenüber", "case": "dative"},
]  # fmt: skip


def np(noun, **features):
    return {"noun": noun, **features}


def pp(preposition, noun, **features):
    return {"preposition": preposition, "noun": noun, **features}


def clause(verb, subject=None, object=None, **features):
    return {"verb": verb, "subject": subject, "object": object, **features}


def said(verb, *parts, **features):
    """The clause as the object of "Ich weiß"."""
    return clause("wissen", "ich", clause(verb, *parts, **features))


def seen(phrase):
    return clause("sehen", "ich", phrase)


def lying(phrase):
    return clause("liegen", "es", complement=phrase)


CASES = {
    # Sentence types and order
    "Der Techniker misst den Strom.": clause("messen", "Techniker", "Strom"),
    "Misst du den Strom?": clause("messen", "du", "Strom", type="question"),
    "Wer misst den Strom?": clause("messen", "wer", "Strom", type="question"),
    "Wen siehst du?": clause("sehen", "du", "wer", type="question"),
    "Warum regnet es?": clause("regnen", type="question", adverbials=["warum"]),
    "Womit lötet ihr?": clause(
        "löten", "ihr", type="question", adverbials={"preposition": "mit", "pronoun": "was"}
    ),
    "Wessen Kabel fehlt?": clause("fehlen", np("Kabel", owner="wer"), type="question"),
    "Wie viele Dioden leuchten?": clause(
        "leuchten", np("Diode", determiner="wie viele"), type="question"
    ),
    "Miss den Strom!": clause("messen", "du", "Strom", type="imperative"),
    "Messt den Strom!": clause("messen", "ihr", "Strom", type="imperative"),
    "Fahre nicht!": clause("fahren", "du", type="imperative", negated=True),
    "Seien Sie schnell!": clause("sein", type="imperative", complement="schnell"),
    "Schalten Sie es bitte aus!": clause(
        "ausschalten", None, "es", type="imperative", adverbials=["bitte"]
    ),
    "Den Strom misst er.": clause("messen", "er", np("Strom", front=True)),
    "Er gibt dem Kind ein Kabel.": clause(
        "geben", "er", np("Kabel", determiner="indefinite"), indirect="Kind"
    ),
    "Er gibt es ihr.": clause("geben", "er", "es", indirect="sie"),
    "Wir helfen den Kindern.": clause("helfen", "wir", np("Kind", number="plural")),
    "Er arbeitet heute im Haus schnell.": clause(
        "arbeiten", "er", adverbials=["schnell", pp("in", "Haus"), "heute"]
    ),
    "Die Spule erwärmt sich.": clause("erwärmen", "Spule"),
    "Ich merke mir den Wert.": clause("merken", "ich", "Wert"),
    # Tense, voice, modals, particles
    "Er hat das Gerät abgeschaltet.": clause("abschalten", "er", "Gerät", tense="perfect"),
    "Die Spannung war abgefallen.": clause("abfallen", "Spannung", tense="pluperfect"),
    "Es wird schneien.": clause("schneien", tense="future"),
    "Ihr fandet den Fehler.": clause("finden", "ihr", "Fehler", tense="past"),
    "Du atmetest.": clause("atmen", "du", tense="past"),
    "Du hältst das Kabel.": clause("halten", "du", "Kabel"),
    "Er lädt die Batterie.": clause("laden", "er", "Batterie"),
    "Er tritt.": clause("treten", "er"),
    "Wir wechseln die Diode.": clause("wechseln", "wir", "Diode"),
    "Es hat funktioniert.": clause("funktionieren", "es", tense="perfect"),
    "Er hat es überprüft.": clause("überprüfen", "er", "es", tense="perfect"),
    "Er hat es gebeugt.": clause("beugen", "er", "es", tense="perfect"),
    "Du fängst an.": clause("anfangen", "du"),
    "Wir haben angefangen.": clause("anfangen", "wir", tense="perfect"),
    "Er konnte es nicht anschließen.": clause(
        "anschließen", "er", "es", modal="können", tense="past", negated=True
    ),
    "Die Diode muss ersetzt werden.": clause("ersetzen", "Diode", modal="müssen", passive=True),
    "Er hat es messen müssen.": clause("messen", "er", "es", modal="müssen", tense="perfect"),
    # Negation
    "Er findet den Fehler nicht.": clause("finden", "er", "Fehler", negated=True),
    "Er findet keinen Fehler.": clause(
        "finden", "er", np("Fehler", determiner="indefinite"), negated=True
    ),
    "Es gibt keinen Regen.": clause("geben", "es", "Regen", negated=True),
    "Es ist nicht kalt.": clause("sein", "es", complement="kalt", negated=True),
    # Subordinate and relative clauses
    "Ich weiß, dass er das Gerät abschaltet.": said("abschalten", "er", "Gerät"),
    "Ich weiß, ob es geregnet hat.": said("regnen", type="question", tense="perfect"),
    "Ich weiß, wo der Fehler liegt.": said("liegen", "Fehler", type="question", adverbials="wo"),
    "Ich weiß, dass er es hat messen müssen.": said(
        "messen", "er", "es", modal="müssen", tense="perfect"
    ),
    "Dass es regnet, ist gut.": clause("sein", clause("regnen"), complement="gut"),
    "Ich sehe die Hunde, die bellen.": seen(np("Hund", number="plural", relative=clause("bellen"))),
    "Ich sehe den Mann, dem wir helfen.": seen(
        np("Mann", relative=clause("helfen", "wir", "relative"))
    ),
    "Ich sehe die Frau, deren Hund bellt.": seen(
        np("Frau", relative=clause("bellen", np("Hund", owner="relative")))
    ),
    # Coordination
    "Du und ich messen.": clause("messen", {"and": ["du", "ich"]}),
    "Die Diode oder die Spule fehlt.": clause("fehlen", {"or": ["Diode", "Spule"]}),
    "Ich sehe den Draht, die Spule und das Kabel.": seen({"and": ["Draht", "Spule", "Kabel"]}),
    "Regnet es oder schneit es?": {
        "or": [clause("regnen"), clause("schneien")], "type": "question"
    },
    "Er bleibt, weil es regnet und der Wind weht.": clause(
        "bleiben",
        "er",
        adverbials={"conjunction": "weil", "and": [clause("regnen"), clause("wehen", "Wind")]},
    ),
    "Ich sehe die Lampe, die leuchtet und die heiß ist.": seen(
        np("Lampe", relative={"and": [clause("leuchten"), clause("sein", complement="heiß")]})
    ),
    # Declension
    "Ein kleines Haus steht.": clause(
        "stehen", np("Haus", determiner="indefinite", adjectives="klein")
    ),
    "Ich sehe einen roten und blauen Draht.": seen(
        np("Draht", determiner="indefinite", adjectives={"and": ["rot", "blau"]})
    ),
    "Ich sehe hohe Hausdächer.": seen(
        np("Hausdach", number="plural", determiner="indefinite", adjectives="hoch")
    ),
    "Ich sehe eure dunklen Häuser.": seen(
        np("Haus", number="plural", determiner="euer", adjectives="dunkel")
    ),
    "Ich sehe den Hund des Kunden.": seen(np("Hund", owner="Kunde")),
    "Ich sehe den Hund der Lehrerinnen.": seen(np("Hund", owner=np("Lehrerin", number="plural"))),
    "Ich sehe den Wert des Ergebnisses.": seen(np("Wert", owner="Ergebnis")),
    "Ich sehe das Haus von Anna.": seen(np("Haus", owner={"name": "Anna"})),
    "Es liegt trotz starken Regens.": lying(pp("trotz", "Regen", adjectives="stark")),
    "Es liegt bei starkem Regen.": lying(pp("bei", "Regen", adjectives="stark")),
    "Es liegt gegenüber den Häusern.": lying(pp("gegenüber", "Haus", number="plural")),
    "Es ist kälter als gestern.": clause(
        "sein", "es", complement={"adjective": "kalt", "degree": "comparative", "than": "gestern"}
    ),
    "Es ist am kältesten.": clause(
        "sein", "es", complement={"adjective": "kalt", "degree": "superlative"}
    ),
    # Contractions
    "Es liegt im Haus.": lying(pp("in", "Haus")),
    "Es liegt in der Spule.": lying(pp("in", "Spule")),
    "Er geht ins Haus.": clause("gehen", "er", adverbials=pp("in", "Haus", case="accusative")),
    "Er geht zur Lampe.": clause("gehen", "er", adverbials=pp("zu", "Lampe")),
    "Es liegt an dem Draht, der fehlt.": lying(pp("an", "Draht", relative=clause("fehlen"))),
    # Numbers
    "Es liegt bei einem Volt.": lying(pp("bei", "Volt", amount=1)),
    "Ich sehe eine Diode.": seen(np("Diode", amount=1.0)),
    "Ich sehe die 3 Dioden.": seen(np("Diode", amount=3, determiner="definite")),
    "Es liegt bei etwa 1.984 Ohm.": lying(pp("bei", "Ohm", amount=1984, qualifier="etwa")),
    "Es liegt bei minus 0,05 Volt.": lying(pp("bei", "Volt", amount=-0.05)),
    "Es liegt zwischen 2 und 5 Metern.": lying(pp("zwischen", "Meter", amount=2, to=5)),
    "10 Liter Regen fallen.": clause("fallen", np("Liter", amount=10, modifiers="Regen")),
    "Es liegt am 21. Punkt.": lying(pp("an", "Punkt", ordinal=21)),
    "Es liegt am Punkt 7.": lying(pp("an", "Punkt", label=7)),
}  # fmt: skip


@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
@pytest.mark.parametrize("text", CASES)
def test_sentence(text, model):
    utterance = genie.generate(CASES[text], model=model, lexicon=NEW_WORDS)
    assert utterance.text == text
    for word in utterance.words:
        assert text[slice(*word["span"])] == word["text"]
    assert utterance.words[-1]["break"] == 4
    assert any(word["accent"] for word in utterance.words)


@pytest.mark.parametrize(
    ("phrase", "spoken"),
    [
        (np("Ohm", amount=1984), "ein tausend neun hundert vier und achtzig Ohm"),
        (np("Volt", amount=-4.7), "minus vier Komma sieben Volt"),
        (np("Punkt", ordinal=3), "den dritten Punkt"),
        (np("Punkt", label="R12"), "den Punkt R zwölf"),
    ],
)
def test_numbers_are_spoken_as_words(phrase, spoken):
    words = genie.generate(seen(phrase)).words[2:]
    assert " ".join(word["spoken"] for word in words) == spoken


@pytest.mark.parametrize(
    ("concept", "written", "sound"),
    [
        (seen("Hund"), "Hund", "hʊnt"),
        (seen(np("Hund", number="plural")), "Hunde", "hʊn.də"),
        (seen(np("Haus", number="plural")), "Häuser", "hɔʏ.zɐ"),
        (seen(np("Dach", number="plural")), "Dächer", "dɛ.çɐ"),
        (seen(np("Jahr", number="plural")), "Jahre", "jaː.ʁə"),
        (seen(np("Diode", number="plural", adjectives="teuer")), "teuren", "tɔʏ.ʁən"),
        (seen(np("Tag", adjectives="sonnig")), "sonnigen", "zɔ.nɪ.ɡən"),
        (clause("sein", "es", complement="sonnig"), "sonnig", "zɔ.nɪç"),
        (clause("regnen"), "regnet", "ʁeː.ɡnət"),
        (clause("löten", "du"), "lötest", "løː.təst"),
        (clause("messen", "du"), "misst", "mɪst"),
        (clause("laden", "er"), "lädt", "lɛːt"),
        (clause("betragen", "es"), "beträgt", "bə.tʁɛːkt"),
        (clause("zeigen", "wir", tense="past"), "zeigten", "tsaɪk.tən"),
    ],
)
def test_inflected_sound(concept, written, sound):
    words = genie.generate(concept, model="kiparsky", lexicon=NEW_WORDS).words
    [word] = [word for word in words if word["text"] == written]
    syllables = ("".join(phone["ipa"] for phone in one["phones"]) for one in word["syllables"])
    assert ".".join(syllables) == sound
