import math
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

import genie_prosody as genie
from genie_prosody.utterance.schema import phones_of, word_end, word_start
from genie_prosody.utterance.timeline import curve_value


def speak(body, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        return genie.plan(f"<speak>{body}</speak>", **options)


def said(utterance):
    return " ".join(word["spoken"].lower() for word in utterance.words)


def pause_after(utterance, index):
    return word_start(utterance.words[index + 1]) - word_end(utterance.words[index])


def length(word):
    return word_end(word) - word_start(word)


def hz_in(utterance, index):
    vowel = next(p for p in phones_of(utterance.words[index]) if p["ipa"][0] in "aeiouæɑɔəɛʌ")
    return curve_value(utterance.curve, vowel["start_ms"] + vowel["duration_ms"] / 2)


def marks(utterance):
    return {m["name"]: m["ms"] for one in utterance.sentences() for m in one.get("marks", [])}


def test_markup_free_ssml_is_the_plain_text():
    plain, marked = genie.plan("It rains. Does it?"), speak("It rains.\n\n  Does it?")
    assert (marked.phones, marked.f0, marked.durations) == (plain.phones, plain.f0, plain.durations)


@pytest.mark.parametrize(
    "start",
    [
        '<?xml version="1.0" encoding="ISO-8859-1"?>\n<speak>',
        '\n  <?xml version="1.0"?><!-- a note --><speak version="1.1" xml:lang="en-GB" '
        'xmlns="http://www.w3.org/2001/10/synthesis">',
        '<!DOCTYPE speak PUBLIC "-//W3C//DTD SYNTHESIS 1.0//EN" "synthesis.dtd"><speak>',
    ],
)
def test_the_ways_a_document_starts(start):
    assert said(genie.plan(f"{start}A café.</speak>")) == "a café"


def test_spans_count_code_points_of_the_source():
    source = (
        "<speak>Él<!--😀--> &amp; <s>caf&#233; <![CDATA[tea]]></s>\r\n"
        "<sub alias='big town'>NY</sub></speak>"
    )
    words = genie.plan(source).words
    assert [source[slice(*word["span"])] for word in words] == [
        *["Él", "&amp;", "caf&#233;", "tea", "NY", "NY"]
    ]


@pytest.mark.parametrize("model", ["natural", "genie"])
@pytest.mark.parametrize("rate", [0.5, 1, 3])
def test_a_timed_break_is_exact(model, rate):
    body = (
        '<break time="0.25s"/><prosody rate="170%">Take<break time="333ms"/>two, <break time="1s"/>'
        '<break time="20ms"/>cups.</prosody><break time="77ms"/> Drink.<break time="2s"/>'
    )
    u = speak(body, model=model, rate=rate)
    assert word_start(u.words[0]) == 250
    assert [pause_after(u, index) for index in range(3)] == [333, 1020, 77]
    assert u.duration_ms - word_end(u.words[-1]) == 2000
    assert sum(u.durations) == u.duration_ms


def test_break_strengths_grow_and_none_removes_a_break():
    strengths = ["none", "x-weak", "weak", "medium", "strong", "x-strong"]
    plans = [speak(f'Well,<break strength="{name}"/> go on') for name in strengths]
    pauses = [pause_after(u, 0) for u in plans]
    assert pauses == sorted(set(pauses))
    assert (pauses[0], plans[0].words[0]["break"]) == (0, 1)
    assert pause_after(speak("Well,<break/> go on"), 0) == pauses[3]


def test_a_long_break_is_silence_of_that_length(tmp_path):
    u = speak('<break time="20s"/>Wait<break time="61s"/>now<break time="30s"/>')
    u.save(tmp_path / "long.wav")
    samples = (tmp_path / "long.wav").read_bytes()[44:]
    assert len(samples) == 32 * u.duration_ms
    wait, now = u.words
    assert not any(samples[32 * (word_end(wait) + 500) : 32 * (word_start(now) - 100)])
    assert all(any(samples[32 * word_start(w) : 32 * word_end(w)]) for w in u.words)


def test_only_breaks():
    u = speak('<break time="1500ms"/><mark name="end"/>')
    assert (u.words, u.duration_ms, marks(u)) == ([], 1500, {"end": 1500})


def test_paragraphs_and_sentences_need_no_punctuation():
    u = speak("<p><s>one thing</s><s>another</s></p><p>more</p>")
    assert [word["sentence"] for word in u.words] == [0, 0, 1, 2]
    assert pause_after(u, 2) > pause_after(u, 1) > 0


def test_emphasis():
    words = speak("She took the <emphasis>green</emphasis> umbrella").words
    assert [word["accent"] for word in words[3:]] == ["L+H*", None]
    assert speak('a <emphasis level="none">green</emphasis> umbrella').words[1]["accent"] is None


def test_settings_nest_and_end_with_their_element():
    plain = speak("No one owns a lemon now")
    u = speak('No <prosody rate="50%" pitch="+12st" volume="-6dB">one <prosody rate="50%" '
              'pitch="-25%" volume="-3dB">owns</prosody></prosody> a lemon now')  # fmt: skip
    ratios = [length(a) / length(b) for a, b in zip(u.words, plain.words, strict=True)]
    assert ratios == pytest.approx([1, 2, 4, 1, 1, 1], rel=0.02)
    lifts = [hz_in(u, index) / hz_in(plain, index) for index in (1, 2, 4)]
    assert lifts == pytest.approx([2, 1.5, 1], rel=0.03)
    gains = [{phone.get("gain_db", 0) for phone in phones_of(word)} for word in u.words]
    assert gains == [{0}, {-6}, {-9}, {0}, {0}, {0}]


def test_absolute_pitch_and_range():
    u = speak('<prosody pitch="200Hz" range="-100%">all on one note</prosody>')
    assert set(u.f0) == {200}
    spread = {
        name: math.log(max(u.f0) / min(u.f0))
        for name in ("x-low", "default", "x-high")
        for u in [speak(f'<prosody range="{name}">Is it time?</prosody>')]
    }
    assert spread["x-low"] < spread["default"] < spread["x-high"]


def test_duration_is_exact_over_many_sentences_and_keeps_inner_times():
    inner = '<prosody duration="900ms">right here</prosody><break time="400ms"/>'
    body = (
        f'Go. <prosody duration="300s" rate="300%">{inner} {"We walk home. " * 250}</prosody> Stop.'
    )
    u = speak(body)
    assert word_end(u.words[-2]) - word_start(u.words[1]) == 300_000
    assert word_end(u.words[2]) - word_start(u.words[1]) == 900
    assert pause_after(u, 2) == 400
    assert sum(u.durations) == u.duration_ms


def test_contour():
    u = speak('So <prosody contour="(20%,100Hz) (60%,+12st) (150%,50Hz)">many lemons</prosody> now')
    start, end = word_start(u.words[1]), word_end(u.words[2])
    heard = [curve_value(u.curve, start + share * (end - start)) for share in (0, 0.2, 0.4, 0.6, 1)]
    assert heard == pytest.approx([100, 100, 160, 220, 220], abs=1)
    assert hz_in(u, 3) == hz_in(speak("So many lemons now"), 3)


@pytest.mark.parametrize(
    ("body", "spoken"),
    [
        ('<say-as interpret-as="characters">cat</say-as>', "c a t"),
        ('<say-as interpret-as="ordinal">3</say-as>', "third"),
        ('<say-as interpret-as="digits">204</say-as>', "two zero four"),
        ('<sub alias="World Wide Web">WWW</sub> pages', "world wide web pages"),
        ('a<sub alias="and"/>b', "a and b"),
        ("un<emphasis>believ</emphasis>able", "unbelievable"),
    ],
)
def test_readings(body, spoken):
    assert said(speak(body)) == spoken


def test_phoneme():
    u = speak('the <phoneme alphabet="ipa" ph="təˈmɑːtoʊ">tomato</phoneme> <phoneme ph="ˈjʌm"/>')
    assert ["".join(p["ipa"] for p in phones_of(w)) for w in u.words[1:]] == ["təmɑtoʊ", "jʌm"]
    assert [syllable["stress"] for syllable in u.words[1]["syllables"]] == [0, 1, 0]


@pytest.mark.parametrize(("ipa", "said"), [("bɑk", "bɑks"), ("bɑ", "bɑz"), ("bɑʃ", "bɑʃəz")])
def test_a_possessive_after_a_phoneme_joins_the_word(ipa, said):
    word, _ = speak(f'<phoneme ph="{ipa}">Bach</phoneme>\'s wig').words
    assert (word["spoken"], "".join(p["ipa"] for p in phones_of(word))) == ("Bach's", said)


def test_a_role_picks_the_reading():
    def stresses(role):
        word = speak(f'<w role="{role}">record</w>').words[0]
        return [syllable["stress"] for syllable in word["syllables"]].index(1)

    assert (stresses("x:NN"), stresses("x:VB")) == (0, 1)


def test_a_mark_reports_its_time_and_changes_nothing():
    body = '{}We le{}ft.{}<break time="500ms"/>{}<break time="200ms"/> {}Then it rained{}'
    plain = speak(body.format(*[""] * 6))
    u = speak(body.format(*(f'<mark name="{name}"/>' for name in "abcdef")))
    assert (u.phones, u.curve, u.durations) == (plain.phones, plain.curve, plain.durations)
    left, then = u.words[1:3]
    assert marks(u) == {
        "a": word_start(u.words[0]),
        "b": word_start(left),
        "c": word_end(left),
        "d": word_end(left) + 500,
        "e": word_start(then),
        "f": word_end(u.words[-1]),
    }


def test_voice():
    u = speak('I said <voice gender="female">no thanks</voice> again')
    assert [word.get("voice") for word in u.words] == [None, None, "female", "female", None]
    assert hz_in(u, 2) > 1.4 * hz_in(speak("I said no thanks again"), 2)


def test_languages():
    assert said(genie.plan('<speak xml:lang="de-AT">3 Äpfel</speak>', lang="en")) == "drei äpfel"
    u = speak('He said <lang xml:lang="nl">8</lang>. <s xml:lang="de">Ich auch.</s>')
    assert said(u) == "he said acht ich auch"
    assert [word.get("lang") for word in u.words] == [None, None, "nl", "de", "de"]
    assert "ç" in u.phones


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ('<audio src="bell.wav">ding dong</audio>', "<audio> is not supported"),
        ('<x:effect name="whisper">ding dong</x:effect>', "<x:effect> is not supported"),
        ('<prosody rate="brisk">ding dong</prosody>', 'rate="brisk"'),
        ('<lang xml:lang="fr">ding dong</lang>', 'xml:lang="fr"'),
        ('<voice name="voices/mine.pl">ding dong</voice>', 'name="voices/mine.pl"'),
        ('<phoneme alphabet="x-sampa" ph="dIN">ding</phoneme> dong', "alphabet ipa"),
        ("ding <metadata>bells</metadata> dong", "not spoken"),
    ],
)
def test_what_is_not_supported_warns_and_the_text_is_spoken(body, complaint):
    with pytest.warns(genie.GenieWarning, match=f"line 1, column .*{complaint}"):
        assert said(genie.plan(f"<speak>{body}</speak>")) == "ding dong"


@pytest.mark.parametrize(
    ("source", "complaint"),
    [
        ("<speak>\n é <s>open</speak>", "line 2, column 13: malformed XML: mismatched tag"),
        ("<speak>fish & chips</speak>", "line 1, column 14: malformed XML"),
        ("<speak>never closed", "malformed XML"),
        ('<!DOCTYPE speak [<!ENTITY a "b">]><speak>&a;</speak>', "entity a is not expanded"),
        ('<!DOCTYPE speak SYSTEM "own.dtd"><speak>&a;</speak>', "entity a is not expanded"),
        ("<speak>" + "<s>" * 50_000, "nested more than 200 deep"),
        ('<speak>a\n<break time="8640000s"/></speak>', "line 2, column 1: a time in ms must be"),
        ('<speak><prosody rate="0%">a</prosody></speak>', "rate factor must be"),
        ('<speak><prosody pitch="+9999st">a</prosody></speak>', "pitch in Hz must be"),
        ('<speak><prosody duration="1ms">too fast</prosody></speak>', "a factor of 10"),
        ('<speak><phoneme ph="k@t">cat</phoneme></speak>', '"@" in the transcription'),
    ],
    ids=lambda value: value[:30],
)
def test_refusals(source, complaint):
    with pytest.raises(genie.InputError, match=complaint):
        genie.plan(source)


def test_a_long_document_keeps_its_markup_across_blocks():
    u = speak('<s>Count <emphasis>these</emphasis> sheep<break time="123ms"/></s>' * 400)
    assert {word["accent"] for word in u.words[1::3]} == {"L+H*"}
    assert {word["pause_ms"] for word in u.words[2::3]} == {123}
    assert len(u.words) == 1200


ELEMENTS = [
    *["s", "p", "emphasis", "w", 'voice gender="female"', 'prosody rate="fast" pitch="low"'],
    *['prosody contour="(0%,high) (100%,low)"', 'prosody duration="1500ms"', "audio"],
]
TREES = st.recursive(
    st.sampled_from([" cat ", " dog, ", " 7? ", " ", "<break/>", '<mark name="m"/>']),
    lambda inner: (
        st.lists(inner, max_size=3).map("".join)
        | st.builds(
            lambda e, body: f"<{e}>{body}</{e.split()[0]}>", st.sampled_from(ELEMENTS), inner
        )
    ),
    max_leaves=12,
)


@pytest.mark.filterwarnings("ignore::genie_prosody.GenieWarning")
@given(TREES)
def test_any_document_gives_a_sound_timeline(body):
    try:
        u = genie.plan(f"<speak>{body}</speak>")
    except genie.InputError as error:
        assert "a factor of 10" in str(error)
        return
    assert said(u).count("cat") == body.count("cat")
    assert min(u.durations) > 0
    assert sum(u.durations) == u.duration_ms
    times = [ms for ms, _ in u.curve]
    assert times == sorted(set(times))
