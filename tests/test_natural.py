"""The natural model, by what a listener would notice."""

import math

import pytest

import genie_prosody as genie
from genie_prosody.utterance.schema import phones_of, word_end, word_start
from genie_prosody.utterance.timeline import curve_value


def find(utterance, name):
    spoken, _, nth = name.partition("#")
    return [w for w in utterance.words if w["spoken"].lower() == spoken][int(nth or 1) - 1]


def track(utterance, word):
    """Semitones above 110 Hz across the word."""
    start, end = word_start(word), word_end(word)
    times = [start + (end - start) * step / 40 for step in range(41)]
    return [12 * math.log2(curve_value(utterance.curve, ms) / 110) for ms in times]


def rules(word, aspect):
    return " ".join(reason for reason in word["why"] if reason.startswith(f"{aspect}: "))


def accented(utterance):
    return [word["spoken"].lower() for word in utterance.words if word["accent"]]


@pytest.mark.parametrize(
    ("lang", "text", "mood", "rises"),
    [
        ("en", "The kettle is boiling.", "statement", False),
        ("en", "Is the kettle boiling?", "yes_no_question", True),
        ("en", "When it rains, do you stay in?", "yes_no_question", True),
        ("en", "Have you seen a bus or something?", "yes_no_question", True),
        ("en", "Why is the kettle boiling?", "wh_question", False),
        ("en", "So, Anna, to whom did you write?", "wh_question", False),
        ("en", "Is it boiling or freezing?", "alternative_question", False),
        ("en", "Have you eaten eel or squid before?", "yes_no_question", True),
        ("en", "Was it after or before?", "alternative_question", False),
        ("en", "It is boiling, isn't it?", "tag_question", True),
        ("en", "You sold what?", "echo_question", True),
        ("en", "Eight?", "echo_question", True),
        ("en", "When?", "stock_question", False),
        ("en", "What?", "echo_question", True),
        ("en", "Pardon me, who is next?", "wh_question", False),
        ("en", "Roughly how far is it?", "wh_question", False),
        ("en", 'He shouted "Who is there?"', "late_wh_word", False),
        ("en", "If it boils what should I do?", "late_wh_word", False),
        ("en", "When it boils will you tell me?", "question_after_clause", True),
        ("en", "Who made it, and is it hot?", "second_question", True),
        ("en", "Is it hot, and why is it here?", "second_question", False),
        ("en", "What would you like, soup or bread?", "offered_answers", False),
        ("en", "Please close the door.", "command", False),
        ("en", "What a lovely day!", "exclamation", False),
        ("de", "Das Wasser kocht.", "statement", False),
        ("de", "Kocht das Wasser?", "yes_no_question", True),
        ("de", "Warum kocht das Wasser?", "wh_question", False),
        ("de", "Willst du Tee oder Saft?", "alternative_question", False),
        ("de", "Du kommst doch, oder?", "tag_question", True),
        ("nl", "Het water kookt.", "statement", False),
        ("nl", "Kookt het water?", "yes_no_question", True),
        ("nl", "Waarom kookt het water?", "wh_question", False),
        ("nl", "Wil je thee of melk?", "alternative_question", False),
        ("nl", "Je komt morgen, toch?", "tag_question", True),
    ],
)
def test_sentence_types_and_their_tunes(lang, text, mood, rises):
    u = genie.plan(text, lang)
    last = u.words[-1]
    assert rules(last, "sentence_type") == f"sentence_type: {mood}"
    heard = track(u, last)
    assert heard[-1] - min(heard) > 3 if rises else heard[-1] == pytest.approx(min(heard), abs=0.5)


def test_alternatives_rise_until_the_last():
    u = genie.plan("Shall we walk or take the bus?")
    assert (find(u, "walk")["break"], find(u, "walk")["boundary_tone"]) == (3, "H-")


def test_a_list_stays_high_and_a_continuation_rises():
    u = genie.plan("After lunch, we bought apples, pears, plums and cherries.")
    tones = [find(u, name)["boundary_tone"] for name in ("lunch", "apples", "pears", "cherries")]
    assert tones == ["L-H%", "H-L%", "H-L%", "L-L%"]


def test_asides_are_low_and_set_off():
    u = genie.plan("My uncle (a famous sailor) never learned to swim.")
    assert find(u, "uncle")["pause_ms"] > 0 < find(u, "sailor")["pause_ms"]
    plain = genie.plan("My uncle, a famous sailor, never learned to swim.")
    assert max(track(u, find(u, "famous"))) < max(track(plain, find(plain, "famous"))) - 1.5


def test_a_quoted_question_rises_and_its_report_is_low():
    u = genie.plan('"Are you coming?" she asked.')
    assert [find(u, name)["boundary_tone"] for name in ("coming", "asked")] == ["H-H%", "L-L%"]
    assert rules(find(u, "asked"), "register") == "register: aside"


def test_emphasis_is_high_and_long_and_deaccents_what_follows():
    u, plain = (genie.plan(f"We met {x} near the old harbour.") for x in ("*Laura*", "Laura"))
    laura, usual = find(u, "laura"), find(plain, "laura")
    assert (accented(u)[-1], laura["accent"]) == ("laura", "L+H*")
    assert max(track(u, laura)) > max(track(plain, usual)) + 3
    assert word_end(laura) - word_start(laura) > 1.1 * (word_end(usual) - word_start(usual))


@pytest.mark.parametrize(
    ("lang", "text", "strong", "weak"),
    [
        ("en", "I found a wallet. The wallet was empty.", "empty", "wallet#2"),
        ("en", "Tom has a small boat. His sister has a huge boat.", "huge", "boat#2"),
        ("en", "She plays the violin. I hate violins.", "hate", "violins"),
        ("en", "Here is my cup. There is your cup.", "your", "cup#2"),
        ("en", "We bought a tennis racket.", "tennis", "racket"),
        ("de", "Wir haben gestern einen Tisch gekauft.", "tisch", "gekauft"),
        ("de", "Sie weiß, dass er Briefe schreibt.", "briefe", "schreibt"),
        ("de", "Er hat es gekauft.", "gekauft", "es"),
        ("de", "Ich habe ein rotes Auto. Du hast ein blaues Auto.", "blaues", "auto#2"),
        ("nl", "Wij hebben gisteren een tafel gekocht.", "tafel", "gekocht"),
        ("nl", "Hij heeft het gekocht.", "gekocht", "het"),
    ],
)
def test_where_the_accent_goes(lang, text, strong, weak):
    u = genie.plan(text, lang)
    assert (bool(find(u, strong)["accent"]), find(u, weak)["accent"]) == (True, None)


def test_a_new_paragraph_forgets_what_was_given():
    assert find(genie.plan("I found a wallet.\n\nThe wallet was empty."), "wallet#2")["accent"]


def test_a_material_is_no_compound():
    assert accented(genie.plan("They crossed a steel bridge."))[-1] == "bridge"


def test_corrections_are_contrastive():
    u = genie.plan("She is not angry but tired.")
    assert [find(u, name)["accent"] for name in ("angry", "tired")] == ["L+H*", "L+H*"]


def test_every_phrase_has_an_accent():
    assert len(accented(genie.plan("It is."))) >= 1


def test_accents_are_audible_movements():
    u = genie.plan("The farmer was mending a ladder.")
    for name in ("farmer", "ladder"):
        heard = track(u, find(u, name))
        assert max(heard) - min(heard) > 1.5


def test_text_without_punctuation_breathes():
    u = genie.plan("and then the old man walked to the market with a basket of eggs " * 30)
    sizes, size = [], 0
    for word in u.words:
        size += len(word["syllables"])
        if word["pause_ms"]:
            sizes.append(size)
            size = 0
    assert max(sizes) <= 22
    assert sum(sizes) / len(sizes) > 8


def test_a_phrase_ends_long():
    def vowel_ms(text):
        return list(phones_of(find(genie.plan(text), "dog")))[1]["duration_ms"]

    assert vowel_ms("We fed the dog.") > 1.25 * vowel_ms("We fed the dog today.")


def test_rate_keeps_the_share_of_vowels():
    def share(u):
        vowels = [ms for ipa, ms in zip(u.phones, u.durations, strict=True) if ipa[0] in "aeɑæɪəʊ"]
        return sum(vowels) / (u.duration_ms - 200)

    text = "A cat sat in a basket at the back."
    usual, fast = genie.plan(text), genie.plan(text, rate=3)
    assert fast.duration_ms - 200 == pytest.approx((usual.duration_ms - 200) / 3, rel=0.02)
    assert share(fast) == pytest.approx(share(usual), abs=0.01)


def test_pitch_transposes_and_range_scales():
    text = "Is the kettle boiling?"
    usual = [hz for _, hz in genie.plan(text).curve]
    high = [hz for _, hz in genie.plan(text, pitch=220).curve]
    assert high == pytest.approx([2 * hz for hz in usual], abs=0.2)
    wide = [hz for _, hz in genie.plan(text, range=2).curve]
    assert wide == pytest.approx([hz * hz / 110 for hz in usual], abs=0.3)


def test_inline_tones_are_obeyed():
    u = genie.plan("Mary{L*+H L-H%} came{none} home{H* H-H%}")
    labels = [(word["accent"], word["boundary_tone"]) for word in u.words]
    assert labels == [("L*+H", "L-H%"), (None, None), ("H*", "H-H%")]


def test_a_doubtful_noun_starts_no_compound():
    assert "rose" in accented(genie.plan("I got a pink rose."))
