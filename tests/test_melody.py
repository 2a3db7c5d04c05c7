"""A label is a promise: the curve of natural has the shape of its tones."""

import json
import re
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import numpy as np
import parselmouth
import pytest
from hypothesis import given
from hypothesis import strategies as st
from melody_support import over, peak, peaks, span, stressed, track, whole
from tools.draw import tunes

import genie_prosody as genie
from genie_prosody.formats import as_text
from genie_prosody.utterance.schema import phones_of, word_end, word_start

ROOT = Path(__file__).parents[1]
PROSE = {
    "en": [
        "Marianna made the marmalade.",
        "Anna ran.",
        "The old sailor from the northern islands told us a long story about whales.",
        "When the rain had stopped, the children went down to the river.",
        "Peter keeps his tickets in a little tin.",
    ],
    "de": [
        "Die Kinder spielen im Garten.",
        "Am Abend liest der Vater einen langen Roman.",
        "Meine Schwester hat gestern einen kleinen Hund gekauft.",
    ],
    "nl": [
        "De kinderen spelen in de tuin.",
        "Mijn zusje heeft gisteren een kleine hond gekocht.",
        "De oude man wandelde langzaam naar het station.",
    ],
}
SENTENCES = [(lang, text) for lang, texts in PROSE.items() for text in texts]
FRAMES = {
    "en": "Anna{{H*}} found{{none}} a lemon{{{}}} in{{none}} the morning{{none {}}}",
    "de": "Anna{{H*}} will eine Blume{{{}}} malen{{none}} lernen{{none {}}}",
    "nl": "Anna{{H*}} wil een molen{{{}}} leren{{none}} maaien{{none {}}}",
}
FALLS = {"en": "L-L%", "de": "L-%", "nl": "L%"}
TARGET = 3


def labels(kind, lang=None):
    return [tone.label for tone in genie.tones(lang) if tone.kind == kind]


def framed(accent, edge="L-L%", lang="en"):
    return genie.plan(FRAMES[lang].format(accent, edge), lang, without=["microprosody"])


def in_syllable(utterance, number):
    return track(utterance, *span(utterance.words[TARGET]["syllables"][number]))[1]


@pytest.mark.parametrize(("lang", "text"), SENTENCES)
def test_every_peak_lies_on_an_accented_syllable(lang, text):
    utterance = genie.plan(text, lang)
    accented = [stressed(word) for word in utterance.words if word["accent"]]
    found = peaks(utterance, 1.5)
    assert found
    assert all(any(start <= ms <= end for start, end in accented) for ms in found)


@pytest.mark.parametrize(("lang", "text"), SENTENCES)
def test_the_main_accent_moves_most_of_all_after_it(lang, text):
    utterance = genie.plan(text, lang)
    main = [word for word in utterance.words if word["accent"]][-1]
    rest = track(utterance, stressed(main)[0], word_end(utterance.words[-1]))[1]
    assert rest.max() - rest[-1] > 4
    assert rest.argmax() * 2 <= np.ptp(stressed(main))


@pytest.mark.parametrize(("lang", "text"), SENTENCES)
def test_the_curve_has_no_jumps(lang, text):
    assert np.abs(np.diff(whole(genie.plan(text, lang))[1])).max() < 0.4


@pytest.mark.parametrize("lang", FRAMES)
def test_no_two_labels_of_a_system_sound_alike(lang):
    plain = "H*L" if lang == "nl" else "H*"
    accents = {label: framed(label, FALLS[lang], lang) for label in labels("accent", lang)}
    full = [label for label in labels("boundary_tone", lang) if label.endswith("%")]
    edges = {label: framed(plain, label, lang) for label in full}
    for plans in (accents, edges):
        assert len(plans) > 2
        for (one, first), (other, second) in combinations(plans.items(), 2):
            apart = np.abs(whole(first)[1] - whole(second)[1]).max()
            assert apart > 0.7, (one, other)


def test_steps_are_from_the_peak_before():
    def step(label):
        utterance = framed(label)
        return peak(utterance, utterance.words[TARGET])[1] - peak(utterance, utterance.words[0])[1]

    for plain, down, up in [("H*", "!H*", "^H*"), ("L+H*", "L+!H*", "L+^H*")]:
        assert step(down) < -1.5 < step(plain) + 0.5
        assert step(up) > max(1.5, step(plain) + 1)


def test_peaks_come_in_the_order_of_their_labels():
    def fall_ms(label):
        """When the pitch is half way down from its last high."""
        utterance = framed(label)
        start = word_start(utterance.words[TARGET - 1])
        times, levels = track(utterance, start, word_end(utterance.words[-1]))
        return times[levels > levels.max() - 3][-1]

    times = list(map(fall_ms, ["H+L*", "H*+L", "H*", "L+H*", "L*+H"]))
    assert times == sorted(set(times))


def test_a_low_star_is_low_and_its_peak_comes_after_it():
    for utterance, word in [(framed("L*+H"), TARGET), (genie.plan("lemon{L*+H}"), 0)]:
        first, second = (track(utterance, *span(s))[1] for s in utterance.words[word]["syllables"])
        assert second.max() > max(first.max(), first.min() + 4)
    assert in_syllable(framed("L*"), 0).min() < in_syllable(framed("none"), 0).min() + 2
    assert in_syllable(framed("L*", "H-H%"), 0).min() < in_syllable(framed("H*"), 0).min() - 1


@pytest.mark.parametrize(
    ("edge", "tail", "end"),
    [
        ("L-L%", "low", "falls"),
        ("L-H%", "low", "rises"),
        ("H-H%", "high", "rises"),
        ("H%", "high", "rises"),
        ("H-L%", "high", "stays"),
        ("%", "high", "stays"),
        ("L%", "high", "falls"),
        ("!H-L%", "mid", "stays"),
    ],
)
def test_an_edge_has_a_tail_and_an_end(edge, tail, end):
    utterance = framed("H*", edge)
    top = in_syllable(utterance, 0).max()
    last = over(utterance, utterance.words[-1])
    level = over(utterance, utterance.words[-2])[-1]
    below, movement = top - level, last[-1] - level
    assert ("high" if below < 2.6 else "mid" if below < 5.5 else "low") == tail
    assert ("rises" if movement > 2 else "falls" if movement < -0.6 else "stays") == end


def test_initial_tones():
    starts = {
        label: whole(genie.plan(f"In{{none {label}}} the morning{{H*}}."))[1]
        for label in ("%H", "%HL", "", "%L")
    }
    assert starts["%H"][0] > starts[""][0] + 3 and starts[""][0] > starts["%L"][0] + 1
    assert starts["%H"][80] > starts["%HL"][80] + 2
    utterance = genie.plan("We met 21{%H} sailors.")
    assert [word.get("initial_tone") for word in utterance.words] == [None, None, "%H", None, None]
    assert [word["break"] for word in utterance.words[1:3]] == [4, 1]
    assert "{%H" in as_text(utterance, "marks") and '"%H"' in as_text(utterance, "textgrid")
    with pytest.warns(genie.GenieWarning, match="no initial tones"):
        genie.plan("Anna{%H} ran.", model="genie")


def test_german_truncates_a_crowded_fall_and_english_compresses_it():
    def fall(lang, word, edge):
        utterance = genie.plan(f"{word}{{H* {edge}}}", lang, without=["microprosody"])
        levels = whole(utterance)[1]
        return levels.max() - levels[-1]

    english = fall("en", "shift", "L-L%") / fall("en", "shiver", "L-L%")
    german = fall("de", "Schiff", "L-%") / fall("de", "Schiefer", "L-%")
    assert german < 0.75 < 0.9 < english


def test_the_range_after_a_focus_is_compressed_and_softer():
    text = "{} found a lemon, and the farmer made the marmalade."
    plain, focus = (genie.plan(text.format(name)) for name in ("Anna", "*Anna*"))
    assert peak(focus, focus.words[0])[1] > peak(plain, plain.words[0])[1] + 3
    assert peak(focus, focus.words[-1])[1] < peak(plain, plain.words[-1])[1] - 1
    gains = [
        max(phone.get("prominence_db", 0) for phone in phones_of(word)) for word in focus.words
    ]
    assert gains[0] > gains[-1] > 0 > gains[3]


def test_a_paragraph_starts_high_and_ends_low():
    first, second, third = genie.plan("Anna ran home. " * 2 + "\n\nAnna ran home.").sentences()
    tops, ends = zip(
        *((max(hz for _, hz in one["f0"]), one["f0"][-1][1]) for one in (first, second, third)),
        strict=True,
    )
    assert tops[0] == tops[2] > tops[1] * 1.04
    assert ends[0] > ends[1]


def test_microprosody_is_small_and_can_be_switched_off():
    text = "Peter keeps a big black cat."
    with_it, without = (whole(genie.plan(text, without=off))[1] for off in ([], ["microprosody"]))
    assert 0.5 < np.abs(with_it - without).max() < 1.6


def test_praat_hears_the_peaks_where_they_are_planned(tmp_path):
    utterance = genie.plan("Marianna made the marmalade.")
    utterance.save(tmp_path / "x.wav")
    pitch = parselmouth.Sound(str(tmp_path / "x.wav")).to_pitch(0.005, 60, 300)
    ms, hz = 1000 * pitch.xs(), pitch.selected_array["frequency"]
    for word in (utterance.words[0], utterance.words[-1]):
        own = hz * ((word_start(word) <= ms) & (ms <= word_end(word)))
        assert ms[own.argmax()] == pytest.approx(peak(utterance, word)[0], abs=30)


@pytest.mark.parametrize("lang", FRAMES)
def test_plans_are_labelled_in_the_language_s_own_system(lang):
    questions = {"en": "Is it late, or early? Did you?", "de": "Ist es spät?", "nl": "Is het laat?"}
    words = genie.plan(" ".join([*PROSE[lang], questions[lang]]), lang).words
    used = {word[key] for word in words for key in ("accent", "boundary_tone")} - {None}
    assert len(used) > 4 and used <= {tone.label for tone in genie.tones(lang)}


@pytest.mark.parametrize("tone", genie.tones(), ids=lambda tone: tone.label)
def test_a_label_is_taken_in_text_in_json_and_in_edits(tone):
    assert genie.plan(f"Anna{{{tone.label}}} ran.").words[0][tone.kind] == tone.label
    plain = genie.plan("Anna{none} ran.")
    edited = getattr(plain, f"with_{tone.kind}")(0, tone.label)
    data = json.loads(plain.to_json())
    data["words"][0][tone.kind] = tone.label
    assert genie.Utterance(data).curve == edited.curve != plain.curve
    assert genie.Utterance.from_json(edited.to_json()) == edited


@pytest.mark.parametrize(
    "inside", ["H*X", "H**", "L+L*", "h*", "H*L-L%", "X*", "H-L", "H* loud", "H* 7", "%%H"]
)
def test_what_only_looks_like_a_label_is_refused(inside):
    with pytest.raises(genie.InputError, match=r"is no label.* L\+H\* .* L-L% "):
        genie.plan(f"Anna{{{inside}}} ran.")


def test_two_labels_of_a_kind_are_refused_and_other_braces_are_read():
    with pytest.raises(genie.InputError, match="two labels of one kind"):
        genie.plan("Anna{H* L*} ran.")
    for text, said in [("set{a}", "a"), ("up{50%}", "percent"), ("50{%}", "percent")]:
        assert genie.plan(text).words[-1]["spoken"].lower() == said


@pytest.mark.parametrize("options", [{}, {"style": "lively"}, {"range": 0.5}, {"voice": "female"}])
def test_a_shift_moves_the_peak_and_a_size_scales_it(options):
    plain = genie.plan("Anna found a lemon in it.", without=["microprosody"], **options)
    word = plain.words[TARGET]
    ms, height = peak(plain, word)
    for shift in (-40, 40, 80):
        moved = plain.with_accent("lemon", "H*", shift_ms=shift)
        assert peak(moved, word)[0] == pytest.approx(ms + shift, abs=15)
        assert peak(moved, word)[1] == pytest.approx(height, abs=0.5)
        assert moved.durations == plain.durations
        assert over(moved, plain.words[0]) == pytest.approx(over(plain, plain.words[0]), abs=0.01)
    heights = [peak(plain.with_accent("lemon", "H*", size=size), word) for size in (1.25, 1.5)]
    assert [time for time, _ in heights] == pytest.approx([ms, ms], abs=12)
    assert heights[1][1] - height == pytest.approx(2 * (heights[0][1] - height), rel=0.15)
    assert heights[1][1] - height > 1


def test_a_shift_and_a_size_are_stored_and_can_be_edited_again():
    plain = genie.plan("Anna found a lemon.")
    edited = plain.with_accent("lemon", "H*", shift_ms=40, size=1.5)
    data = json.loads(edited.to_json())
    assert genie.Utterance(json.loads(edited.to_json())) == edited
    data["words"][TARGET] |= {"accent_shift_ms": 0, "accent_size": 1}
    assert whole(genie.Utterance(data))[1] == pytest.approx(whole(plain)[1], abs=0.5)
    assert edited.with_accent("lemon", "L+H*").words[TARGET]["accent_size"] == 1.5
    assert "accent_size" not in edited.with_accent("lemon", None).words[TARGET]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda u: u.with_accent(3, "H*", size=5), "size must be a number from 0 to 4"),
        (lambda u: u.with_accent(3, "H*", shift_ms=400), "shift_ms must be a number from -300"),
        (lambda u: u.with_accent(0, "H*", shift_ms=-200), r"has room for a shift from -\d+ to"),
        (lambda u: u.with_accent(2, None, size=2), "without an accent"),
        (lambda u: u.with_initial_tone(2, "%H"), "first word of a phrase"),
        (lambda u: u.with_initial_tone(0, "H%"), re.escape("choose from %H %L %HL")),
    ],
)
def test_an_edit_that_cannot_be_made_is_refused(edit, message):
    with pytest.raises(genie.InputError, match=message):
        edit(genie.plan("Anna found a lemon."))


@pytest.mark.parametrize("options", [{"range": 0}, {"model": "genie"}])
def test_an_edit_gives_a_foreign_curve_the_label_s_shape(options):
    utterance = genie.plan("Anna found a lemon in it.", **options).with_accent("lemon", "L*+H")
    assert in_syllable(utterance, 1).max() > in_syllable(utterance, 0).min() + 4


@given(
    st.lists(
        st.tuples(
            st.sampled_from(["a", "pit", "shh", "Anna", "marmalade", "oh,", "strengths"]),
            st.sampled_from(["", *labels("initial_tone")]),
            st.sampled_from(["none", *labels("accent")]),
            st.sampled_from([""] * 30 + labels("boundary_tone")),
        ),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from(list(FRAMES)),
    st.sampled_from(genie.styles()),
)
def test_any_tones_on_any_words_give_a_curve_in_the_voice_s_range(words, lang, style):
    text = " ".join(
        f"{word.rstrip(',')}{{{' '.join(tones)}}}{',' * word.endswith(',')}"
        for word, *tones in words
    )
    times, hertz = np.array(genie.plan(text, lang, style=style).curve).T
    assert np.all(np.diff(times) > 0) and hertz.min() > 50 and hertz.max() < 450


def test_the_peak_continuum_moves_in_equal_steps(tmp_path):
    subprocess.run([sys.executable, ROOT / "examples/peak_continuum.py", tmp_path], check=True)
    middles = []
    for path in sorted(tmp_path.glob("*.wav")):
        pitch = parselmouth.Sound(str(path)).to_pitch(0.002, 70, 300)
        hz = pitch.selected_array["frequency"]
        middles.append(1000 * pitch.xs()[hz > 0.97 * hz.max()].mean())
    assert np.diff(middles) == pytest.approx([30] * 6, abs=10)


def test_the_page_of_tunes_is_up_to_date():
    stale = [
        name
        for name, text in tunes.files().items()
        if (tunes.FOLDER / name).read_text(encoding="utf-8") != text
    ]
    assert not stale, "run python -m tools.draw.tunes"
