"""The files for other programs, read by those programs."""

import io
import json
import re
import subprocess
import wave
from itertools import pairwise, product
from xml.etree import ElementTree

import numpy
import parselmouth
import pytest
from parselmouth.praat import call

import genie_prosody as genie
from genie_prosody.bridge.inventory import inventory
from genie_prosody.formats import EXTENSIONS, as_bytes, as_text
from genie_prosody.utterance.schema import phones_of, word_end, word_start

TEXT = "The water is cold, isn't it? Tall trees hide the car."
HOSTILE = 'a"b) (c\\ <script>alert(1)</script> ]]> &amp; $x^$\n;; #\x00'
SSML = "{http://www.w3.org/2001/10/synthesis}"

# Typed from the voices' READMEs, apart from the product's own tables.
US3 = "_ p t 4 k b d g f v T D s z S Z tS dZ h m n N l r j w i I E { A O V U u @ r= EI AI OI @U aU"
GERMAN_VOWELS = "I E a O U Y 9 i: e: E: a: o: u: y: 2: aI aU OY @ 6"
GERMAN = f"_ p b t d k g pf ts tS f v s z S Z C j x h m n N l R EI T D r w a~ {GERMAN_VOWELS}"
DUTCH_VOWELS = "I Y E @ O A i y u e 2 o a Ei 9y Au I: Y: O: E~ Y~ A~ O~ Oe"
VOICES = {
    "us1": ("en", f"{US3} p_h t_h k_h"),
    "us2": ("en", f"{US3} p_h t_h k_h Or"),
    "us3": ("en", f"{US3} l="),
    "en1": (
        "en",
        "_ p b t d k g f v T D s z S Z tS dZ h m n N l 5 r j w "
        "i: A: O: u: 3: I e { V Q U @ eI aI OI @U aU I@ e@ U@",
    ),
    "de4": ("de", f"{GERMAN} @U L E~ o~ " + " ".join(f"?{v}" for v in GERMAN_VOWELS.split())),
    "de6": ("de", f"{GERMAN} ? e~ o~ 9~"),
    "de7": ("de", f"{GERMAN} ? e~"),
    "nl2": (
        "nl",
        f"_ p b t d tj dj k g f v s z S Z x G h m n nj N l r w j L R W J {DUTCH_VOWELS}",
    ),
}


@pytest.fixture(scope="module")
def spoken():
    return genie.plan(TEXT)


@pytest.fixture(scope="module")
def hostile():
    utterance = genie.plan("Say it now.")
    utterance.text = utterance.words[1]["spoken"] = utterance.words[1]["text"] = HOSTILE
    utterance.marks.append({"name": HOSTILE, "ms": 100})
    return utterance


def transcribed(lang, words):
    """An utterance of words such as "ˈw ɔ . t ɚ", whose phones last 50 ms."""

    def syllable(text):
        phones = [{"ipa": ipa, "duration_ms": 50} for ipa in text.replace("ˈ", "").split()]
        return {"stress": int("ˈ" in text), "phones": phones}

    rows = [{"syllables": list(map(syllable, word.split(".")))} for word in words]
    return genie.Utterance({"version": 1, "lang": lang, "words": rows, "f0": [[0, 100]]})


def pho_rows(utterance, **settings):
    lines = as_text(utterance, "pho", **settings).splitlines()
    assert all(len(line.encode()) < 1024 and not line.startswith((";;", "#")) for line in lines)
    rows = [line.split() for line in lines if not line.startswith(";")]
    return [(symbol, int(ms), list(map(float, rest))) for symbol, ms, *rest in rows]


def praat(utterance, path):
    utterance.save(path)
    return parselmouth.read(str(path))


def intervals(grid, tier):
    return [
        (
            round(1000 * call(grid, "Get start time of interval", tier, n)),
            round(1000 * call(grid, "Get end time of interval", tier, n)),
            call(grid, "Get label of interval", tier, n),
        )
        for n in range(1, call(grid, "Get number of intervals", tier) + 1)
    ]


def points(grid, tier):
    return [
        (
            round(1000 * call(grid, "Get time of point", tier, n), 1),
            call(grid, "Get label of point", tier, n),
        )
        for n in range(1, call(grid, "Get number of points", tier) + 1)
    ]


def festival(utterance, folder):
    utterance.save(folder / "in.scm")
    script = '(utt.save.wave (utt.synth (eval (car (load "in.scm" t)))) "out.wav" (quote riff))'
    done = subprocess.run(["festival", "-b", script], cwd=folder, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return parselmouth.Sound(str(folder / "out.wav"))


def espeak(ssml, *arguments):
    done = subprocess.run(["espeak-ng", "-m", *arguments], input=ssml, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout


def test_praat_reads_every_tier(spoken, tmp_path):
    grid = praat(spoken, tmp_path / "x.TextGrid")
    names = [call(grid, "Get tier name", n + 1) for n in range(call(grid, "Get number of tiers"))]
    assert names == ["phrases", "words", "syllables", "phones", "tones", "breaks", "syntax"]
    assert grid.xmax == pytest.approx(spoken.duration_ms / 1000)
    phrases, words, syllables, phones = (intervals(grid, tier) for tier in (1, 2, 3, 4))
    assert [label for *_, label in phrases if label][:2] == ["The water is cold", "isn't it"]
    assert [one for one in words if one[2]] == [
        (word_start(word), word_end(word), word["spoken"]) for word in spoken.words
    ]
    assert [label for *_, label in syllables[2:4]] == ["ˈwɔ", "tɚ"]
    assert [label or "_" for *_, label in phones] == spoken.phones
    assert [end - start for start, end, _ in phones] == spoken.durations
    labels = [word[key] for word in spoken.words for key in ("accent", "boundary_tone")]
    assert [label for _, label in points(grid, 5)] == list(filter(None, labels))
    vowel = list(phones_of(spoken.words[1]))[1]
    assert points(grid, 5)[0][0] == vowel["start_ms"] + vowel["duration_ms"] / 2
    assert points(grid, 6) == [(word_end(word), str(word["break"])) for word in spoken.words]
    assert [one for one in intervals(grid, 7) if one[2]][:2] == [
        (word_start(spoken.words[0]), word_end(spoken.words[1]), "NP:subject"),
        (word_start(spoken.words[2]), word_end(spoken.words[2]), "VG:predicate"),
    ]


def test_marks_reach_json_textgrid_and_ssml(cli, tmp_path):
    text = '<speak>One <mark name="a"/><mark name="b"/>two. Three<mark name="c"/></speak>'
    utterance = genie.plan(text)
    times = [word_start(utterance.words[1])] * 2 + [word_end(utterance.words[2])]
    assert utterance.marks == [{"name": n, "ms": ms} for n, ms in zip("abc", times, strict=True)]
    assert cli("plan", text, "--format", "json").stdout == utterance.to_json() + "\n"
    grid = praat(utterance, tmp_path / "x.TextGrid")
    assert points(grid, 7) == [(times[0], "a b"), (times[2], "c")]
    assert [mark["name"] for mark in genie.plan(as_text(utterance, "ssml")).marks] == list("abc")


def test_praat_reads_the_curve(spoken, tmp_path):
    tier = praat(spoken, tmp_path / "x.PitchTier")
    assert call(tier, "Get end time") == pytest.approx(spoken.duration_ms / 1000)
    assert call(tier, "Get number of points") == len(spoken.curve)
    for ms in range(0, spoken.duration_ms, 37):
        assert call(tier, "Get value at time", ms / 1000) == pytest.approx(spoken.f0_at(ms))


@pytest.mark.parametrize(
    ("lang", "text"),
    [("de", "Ihr Onkel übt im Restaurant, oder?"), ("nl", "De heer ziet een mooie nieuwe deur.")],
)
def test_german_and_dutch_reach_every_program(lang, text, tmp_path):
    utterance = genie.plan(text, lang=lang)
    inventory = VOICES["de6" if lang == "de" else "nl2"][1].split()
    assert {symbol for symbol, *_ in pho_rows(utterance)} <= set(inventory)
    phones = intervals(praat(utterance, tmp_path / "x.TextGrid"), 4)
    assert [label or "_" for *_, label in phones] == utterance.phones
    seconds = utterance.duration_ms / 1000
    assert festival(utterance, tmp_path).duration == pytest.approx(seconds, abs=0.06)
    heard = espeak(as_bytes(utterance, "ssml"), "-q", "--ipa").decode()
    assert ("yːpt" if lang == "de" else "døːr") in heard.replace("ˈ", "")


@pytest.mark.parametrize("voice", ["us1", "en1"])
def test_pho_keeps_time_and_pitch(spoken, voice):
    clock, curve = 0, []
    for _, ms, targets in pho_rows(spoken, voice=voice):
        curve += zip([clock + ms * at / 100 for at in targets[::2]], targets[1::2], strict=True)
        clock += ms
    assert clock == spoken.duration_ms
    times, pitches = zip(*curve, strict=True)
    for ms in range(0, clock, 13):
        assert numpy.interp(ms + 0.5, times, pitches) == pytest.approx(spoken.f0_at(ms + 0.5), 0.01)


@pytest.mark.parametrize("voice", VOICES)
def test_every_phone_in_many_contexts_stays_in_the_inventory(voice):
    lang, symbols_of_voice = VOICES[voice]
    every = inventory().vowels + inventory().consonants
    frames = ["ˈ{} a", "a . {} ə", "ˈɪ {}", "ʔ {}", "{} r t", "ˈ{} ɹ", "{} l", "{} ʋ", "{} j t"]
    utterance = transcribed(lang, [frame.format(ipa) for ipa, frame in product(every, frames)])
    rows = pho_rows(utterance, voice=voice)
    assert {symbol for symbol, *_ in rows} <= set(symbols_of_voice.split())
    assert sum(ms for _, ms, _ in rows) == utterance.duration_ms
    if voice == "nl2":
        check_dutch_neighbours([symbol for symbol, *_ in rows])


def check_dutch_neighbours(symbols):
    vowels = DUTCH_VOWELS.split()
    after = dict.fromkeys("lwj", vowels) | dict.fromkeys(["I:", "Y:", "O:"], ["R", "r"])
    before = {"L": vowels, "R": set(vowels) - set("e2o"), "W": list("iey"), "J": list("uoaOA")}
    for first, second in pairwise(symbols):
        assert second in after.get(first, [second]) and first in before.get(second, [first])
        assert first != second or first in vowels


@pytest.mark.parametrize(
    ("voice", "words", "symbols"),
    [
        ("us1", ["ˈt ɑ p", "ˈs t ɑ p", "ˈw ɔ . t ɚ"], "t_h A p s t A p w O 4 r="),
        ("us2", ["ˈk ɔ ɹ", "ə . ˈt æ k"], "k_h Or r @ t_h { k"),
        ("us3", ["ˈt aɪ m"], "t AI m"),
        (
            "en1",
            ["ˈk ɑ ɹ t", "ˈh ɑ t", "ˈb ɛ l", "ˈs p ɑ", "ˈh i ɹ"],
            "k A: t h Q t b e 5 s p A: h I@",
        ),
        ("en1", ["ˈf ɝ", "ɪ z", "ˈf ɝ"], "f 3: r I z f 3:"),
        ("de4", ["ˈʔ aɪ n", "ˈdʒ ɔ p"], "?aI n d Z O p"),
        ("de6", ["ˈʔ aɪ n", "ˈʁ oː . z ə"], "? aI n R o: z @"),
        ("nl2", ["ˈm eː r", "ˈm ɛ l k", "ˈk u j", "ˈn i ʋ"], "m I: R m E L k u J n i W"),
        ("nl2", ["ˈl oː . p ə", "ˈʔ ɛi", "ˈʋ r aː k"], "l o p @ _ Ei v r a k"),
    ],
)
def test_the_forms_that_a_voice_asks_for(voice, words, symbols):
    rows = pho_rows(transcribed(VOICES[voice][0], words), voice=voice)
    assert " ".join(symbol for symbol, *_ in rows) == f"_ {symbols} _"


def test_an_mbrola_voice_plans_for_its_sex_and_language(cli):
    female, us1 = genie.plan("Take it.", voice="female"), genie.plan("Take it.", voice="us1")
    assert us1.curve == female.curve and as_bytes(us1, "wav") == as_bytes(female, "wav")
    assert as_text(us1, "pho") == as_text(female, "pho")
    assert "\neI " in cli("plan", "Take it.", "--voice", "en1", "--format", "pho").stdout
    done = cli("plan", "Take it.", "--voice", "nl2", "--format", "pho")
    assert (done.returncode, done.stderr) == (2, "genie: the MBROLA voice nl2 speaks nl, not en\n")


def test_a_dense_curve_fits_mbrolas_lines():
    utterance = genie.plan("Oh")
    utterance.curve = [[ms / 2, 100 + ms % 7] for ms in range(2 * utterance.duration_ms)]
    assert 20 <= max(len(targets) // 2 for *_, targets in pho_rows(utterance)) <= 41


def test_festival_speaks_the_segments_with_our_time_and_pitch(spoken, tmp_path):
    sound = festival(spoken, tmp_path)
    assert sound.duration == pytest.approx(spoken.duration_ms / 1000, abs=0.06)
    pitch = sound.to_pitch()
    vowels = [p for word in spoken.words for p in phones_of(word) if p["ipa"] in inventory().vowels]
    middles = [p["start_ms"] + p["duration_ms"] / 2 for p in vowels if p["duration_ms"] > 70]
    errors = [abs(pitch.get_value_at_time(ms / 1000) / spoken.f0_at(ms) - 1) for ms in middles]
    assert len(errors) > 4 and numpy.nanmedian(errors) < 0.03


def test_festival_has_a_diphone_for_every_phone_in_awkward_places(tmp_path):
    every = inventory().vowels + inventory().consonants
    utterance = transcribed("de", [f"h {ipa} t {ipa} ŋ" for ipa in every])
    assert festival(utterance, tmp_path).duration > 0.25 * len(every)


def test_ssml_is_strict_and_carries_our_decisions(spoken):
    root = ElementTree.fromstring(as_bytes(spoken, "ssml"))
    assert root.tag == f"{SSML}speak"
    assert root.attrib == {"version": "1.1", "{http://www.w3.org/XML/1998/namespace}lang": "en-US"}
    phonemes = list(root.iter(f"{SSML}phoneme"))
    assert [one.text for one in phonemes] == [word["spoken"] for word in spoken.words]
    assert phonemes[1].attrib == {"alphabet": "ipa", "ph": "ˈwɔ.tɚ"}
    stressed = [e for e in root.iter(f"{SSML}emphasis") if e.get("level") != "none"]
    accented = [word["spoken"] for word in spoken.words if word["accent"]]
    assert ["".join(one.itertext()) for one in stressed] == accented
    pauses = [f"{word['pause_ms']}ms" for word in spoken.words[:-1] if word["break"] >= 3]
    assert [b.get("time") for b in root.iter(f"{SSML}break")] == pauses
    for prosody in root.iter(f"{SSML}prosody"):
        assert re.fullmatch(r"(\([\d.]+%,[\d.]+Hz\) ?)+", prosody.get("contour"))


def test_our_own_ssml_reader_gets_the_same_phones_and_pauses():
    spoken = genie.plan(f"{TEXT} Old boats{{3}} sink.")
    again = genie.plan(as_text(spoken, "ssml"))
    assert again.phones == spoken.phones
    assert [w["pause_ms"] for w in again.words] == [w["pause_ms"] for w in spoken.words]


def test_espeak_says_the_words_and_keeps_a_break():
    def seconds(ssml):
        with wave.open(io.BytesIO(sound := espeak(ssml, "--stdout"))) as file:
            return len(sound) / 2 / file.getframerate()

    short = genie.plan("Green hills, blue lakes.")
    heard = espeak(as_bytes(short, "ssml"), "-q", "--ipa").decode()
    assert re.sub(r"[ˈˌː\s]", "", heard) == "ɡɹinhɪlzbluleɪks"
    pause = short.phones.index("_", 1)
    long = short.with_duration(pause, short.durations[pause] + 1000)
    added = seconds(as_bytes(long, "ssml")) - seconds(as_bytes(short, "ssml"))
    assert added == pytest.approx(1, abs=0.2)


def test_espeak_says_nothing_of_a_dense_contour():
    utterance = genie.plan("Oh")
    utterance.curve = [[ms, 100.5 + ms % 7] for ms in range(utterance.duration_ms)]
    assert espeak(as_bytes(utterance, "ssml"), "-q", "--ipa").decode().split() == ["ˈoʊ"]


def test_users_text_stays_text(hostile, tmp_path):
    plain = HOSTILE.replace("\n", " ").replace("\x00", " ")
    grid = praat(hostile, tmp_path / "x.TextGrid")
    assert plain in [label for *_, label in intervals(grid, 2)]
    assert points(grid, 7) == [(100, plain)]
    assert {symbol for symbol, *_ in pho_rows(hostile)} <= set(US3.split())
    assert festival(hostile, tmp_path).duration > 0.5
    root = ElementTree.fromstring(as_bytes(hostile, "ssml"))
    assert [one.text for one in root.iter(f"{SSML}phoneme")] == ["Say", plain, "now"]
    assert root.find(f"{SSML}mark").get("name") == plain
    assert len(espeak(as_bytes(hostile, "ssml"), "--stdout")) > 20_000
    assert json.loads(hostile.to_json())["words"][1]["spoken"] == HOSTILE


def test_an_utterance_without_words_is_valid_everywhere(tmp_path):
    empty = genie.plan("")
    for extension in EXTENSIONS.values():
        empty.save(tmp_path / f"x{extension}")
    assert intervals(parselmouth.read(str(tmp_path / "x.TextGrid")), 4) == [(0, 100, "")]
    assert call(parselmouth.read(str(tmp_path / "x.PitchTier")), "Get number of points") == 0
    assert pho_rows(empty) == [("_", 100, [])]
    assert festival(empty, tmp_path).duration < 0.2
    assert not espeak((tmp_path / "x.ssml").read_bytes(), "-q", "--ipa").strip()
    assert ElementTree.parse(tmp_path / "x.svg").getroot().tag.endswith("svg")
    assert genie.load(tmp_path / "x.json") == empty


@pytest.mark.parametrize("extension", [".pho", ".TextGrid", ".PitchTier", ".scm", ".ssml", ".svg"])
def test_the_command_streams_what_save_writes(cli, tmp_path, extension):
    text = f"{TEXT} " * 9
    assert cli("plan", text, "-o", tmp_path / f"a{extension}").returncode == 0
    genie.plan(text).save(tmp_path / f"b{extension}")
    assert (tmp_path / f"a{extension}").read_bytes() == (tmp_path / f"b{extension}").read_bytes()


def test_a_foreign_extension_is_refused(cli, tmp_path):
    done = cli("explain", "Hello", "-o", tmp_path / "x.pdf")
    assert done.returncode == 2 and "names no format" in done.stderr
    assert not list(tmp_path.iterdir())
