"""Formants, voice onset time, phonation, volume and the table of tracks, measured with Praat."""

import contextlib
import csv
import io
import json
import runpy
import sys

import numpy as np
import parselmouth
import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st
from parselmouth.praat import call

import genie_prosody as genie
from genie_prosody.formats import as_bytes, as_text
from genie_prosody.utterance.schema import phones_of

FRAME = "Say pad, Tom."


def sound_of(utterance, **settings):
    samples = np.frombuffer(as_bytes(utterance, "wav", **settings)[44:], "<i2")
    return parselmouth.Sound(samples / 32768, 16000)


def span(utterance, index):
    start = sum(utterance.durations[:index])
    return start / 1000, (start + utterance.durations[index]) / 1000


def formants_at(sound, seconds, voice="male"):
    found = sound.to_formant_burg(maximum_formant=5000 if voice == "male" else 5500)
    return [found.get_value_at_time(number, seconds) for number in (1, 2, 3)]


def onset_time(sound, since):
    """From the first noise above 2 kHz to the voice below 300 Hz: to any of it in the closure, or
    else to its first full swing."""

    def first(lowest, highest, share):
        band = call(sound, "Filter (pass Hann band)", lowest, highest, 400).values[0]
        later = np.abs(band[round(since * 16000) :])
        return np.argmax(later > share * later.max()) / 16

    burst, hum = first(2000, 8000, 0.03), first(0, 300, 0.05)
    return (hum if hum < burst - 5 else first(0, 300, 0.4)) - burst


def controls(utterance):
    return [(p["ipa"], p.get("controls")) for word in utterance.words for p in phones_of(word)]


@pytest.mark.parametrize(
    "hz", [(300, 2300), (400, 2100), (700, 1200), (350, 900), (500, 1500, 2200), (320, 2700)]
)
def test_formants_are_those_asked_for(hz):
    plan = genie.plan(FRAME)
    vowel = plan.phones.index("æ")
    heard = formants_at(sound_of(plan.with_formants(vowel, *hz)), np.mean(span(plan, vowel)))
    assert heard[: len(hz)] == pytest.approx(hz, rel=0.05)


def test_formants_are_in_hertz_for_any_voice_and_the_others_stay():
    # Praat is drawn to the harmonics, so this voice needs a low pitch to be measured.
    plan = genie.plan(FRAME, voice="female", pitch=120)
    vowel = plan.phones.index("æ")
    middle = np.mean(span(plan, vowel))
    usual = formants_at(sound_of(plan), middle, "female")
    heard = formants_at(sound_of(plan.with_formants(vowel, f1=500)), middle, "female")
    assert heard == pytest.approx([500, *usual[1:]], rel=0.05)


@pytest.mark.parametrize("voice", ["male", "female"])
@pytest.mark.parametrize(("text", "stop"), [("bad", "b"), ("Say pad", "p"), ("a cap", "k")])
def test_the_voice_onset_time_is_the_one_asked_for(text, stop, voice):
    plan = genie.plan(text, voice=voice)
    index = plan.phones.index(stop)
    plan = plan.with_duration(index, 200)
    for ms in (-50, -20, 0, 10, 25, 40, 65, 100):
        sound = sound_of(plan.with_vot(index, ms))
        assert onset_time(sound, span(plan, index)[0] + 0.04) == pytest.approx(ms, abs=5)


def test_a_voice_onset_time_needs_room():
    plan = genie.plan("Say bit")
    stop = plan.phones.index("b")
    with pytest.raises(genie.InputError, match=r"from -\d+ to \d+ ms, not -190; lengthen it"):
        plan.with_vot(stop, -190)
    with pytest.raises(genie.InputError, match="no voiced phone follows"):
        plan.with_vot(plan.phones.index("t"), 20)
    shortened = plan.with_vot(stop, 60).with_duration(stop + 1, 20)
    with pytest.raises(genie.InputError, match="lengthen the phone after it"):
        sound_of(shortened)


@pytest.mark.parametrize("voice", ["male", "female"])
def test_each_phonation_has_its_signs(voice):
    plan = genie.plan(FRAME, voice=voice)
    vowel = plan.phones.index("æ")
    hz = 110 if voice == "male" else 190
    plan = plan.with_duration(vowel, 400).with_pitch(vowel, hz)
    start, end = span(plan, vowel)

    def heard(kind):
        sound = sound_of(plan.with_phonation("pad", kind)).extract_part(start + 0.03, end - 0.03)
        spectrum = sound.to_spectrum()
        h1, h2 = (spectrum.get_band_energy((n - 0.2) * hz, (n + 0.2) * hz) for n in (1, 2))
        pitch = sound.to_pitch(pitch_floor=0.7 * hz).selected_array["frequency"]
        noise = call(sound.to_harmonicity(minimum_pitch=0.7 * hz), "Get mean", 0, 0)
        return 10 * np.log10(h1 / h2), noise, np.mean(pitch > 0), sound.get_intensity()

    modal, creaky, breathy, whisper = map(heard, ("modal", "creaky", "breathy", "whisper"))
    assert creaky[0] + 2 < modal[0] < breathy[0] - 2
    assert max(creaky[1], breathy[1]) < modal[1] - 4
    assert (modal[2], breathy[2], whisper[2]) == (1, 1, 0)
    for other in (creaky, breathy, whisper):
        assert modal[3] - 15 < other[3] < modal[3] + 1


EDITS = {
    "formants": lambda u, stop: u.with_formants(stop + 1, f1=400, f2=2100),
    "vot": lambda u, stop: u.with_vot(stop, 15),
    "creak": lambda u, stop: u.with_phonation("pad", "creaky"),
    "whisper": lambda u, stop: u.with_phonation(phone=stop + 1, phonation="whisper"),
}


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_a_control_changes_nothing_else_and_survives_storing(edit):
    plan = genie.plan(FRAME)
    stop = plan.phones.index("p")
    edited = edit(plan, stop)
    assert (edited.curve, edited.durations) == (plan.curve, plan.durations)
    before, after = sound_of(plan).values[0], sound_of(edited).values[0]
    differing = np.flatnonzero(np.abs(before - after) > 2 / 32768) / 16000
    assert (
        span(plan, stop)[0] - 0.001 <= differing[0] < differing[-1] < span(plan, stop + 2)[1] + 0.08
    )
    stored = genie.Utterance.from_json(edited.to_json())
    assert np.array_equal(sound_of(stored).values[0], after)
    assert controls(stored.with_accent("Tom", None)) == controls(edited) != controls(plan)


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda u: u.with_formants(2), "at least one of f1, f2, f3"),
        (lambda u: u.with_formants(2, f1=50), "f1 must be a number from 150 to 1300 Hz, not 50"),
        (lambda u: u.with_formants(2, f2=float("nan")), "f2 must be a number"),
        (lambda u: u.with_formants(2, f1=900).with_formants(2, f2=800), "above f1, 900 Hz"),
        (lambda u: u.with_formants(1, f1=400), "for a vowel or a sonorant, and the phone is p"),
        (lambda u: u.with_formants(0, f1=400), "is a pause"),
        (lambda u: u.with_vot(1, 500), "from -200 to 200 ms, not 500"),
        (lambda u: u.with_vot(1, "65"), "from -200 to 200 ms"),
        (lambda u: u.with_vot(2, 20), "for an oral stop or an affricate"),
        (lambda u: u.with_phonation("pad", "husky"), "modal, creaky, breathy, whisper"),
        (lambda u: u.with_phonation("pad", ["creaky"]), "modal, creaky, breathy, whisper"),
        (lambda u: u.with_phonation("pod", "creaky"), "no word 'pod'"),
        (lambda u: u.with_phonation(phone=1, phonation="creaky"), "voiceless"),
        (lambda u: u.with_phonation("pad", "creaky", phone=2), "either a word or"),
    ],
)
def test_a_faulty_control_is_refused(edit, message):
    with pytest.raises(genie.InputError, match=message):
        edit(genie.plan("pad"))


@given(
    st.lists(st.sampled_from([1, 4, 30, 200]), min_size=3, max_size=3),
    st.fixed_dictionaries(
        {"f1": st.floats(150, 1300)},
        optional={"f2": st.floats(1301, 3500), "f3": st.floats(3501, 4500)},
    ),
    st.floats(-60, 60),
    st.sampled_from(["modal", "creaky", "breathy", "whisper"]),
    st.floats(40, 800),
)
def test_any_controls_together_give_a_sound_within_bounds(durations, hz, vot, kind, pitch):
    plan = genie.plan("a bow")
    for index, ms in enumerate(durations, 1):
        plan = plan.with_duration(index, ms).with_pitch(index, pitch)
    plan = plan.with_formants(3, **hz).with_phonation("bow", kind)
    with contextlib.suppress(genie.InputError):
        plan = plan.with_vot(2, vot)
    samples = sound_of(plan).values[0]
    assert len(samples) == 16 * plan.duration_ms
    assert 0 < np.abs(samples).max() < 0.81
    assert not samples[-80:].any()


def stored_with(**keys):
    data = json.loads(genie.plan("pad").to_json())
    data["words"][0]["syllables"][0]["phones"][1] |= keys
    return json.dumps(data)


@pytest.mark.parametrize("faulty", [[400], {"f1": 9000}, {"f4": 3500}, {"vot_ms": 20}])
def test_a_faulty_stored_control_is_named_by_its_place(faulty):
    with pytest.raises(genie.InputError, match=r"phones\[1\]\.controls"):
        genie.Utterance.from_json(stored_with(controls=faulty))


def test_an_unknown_allophone_gets_a_warning(cli, tmp_path):
    text, message = stored_with(allophone=["weak", "sung"]), "the allophone 'sung' of æ is unknown"
    with pytest.warns(genie.GenieWarning, match=message):
        genie.Utterance.from_json(text)
    done = cli("say", "-f", "-", "-o", tmp_path / "a.wav", stdin=text)
    assert done.returncode == 0
    (line,) = done.stderr.splitlines()
    assert line.startswith(f"genie: warning: words[0]: {message}")


@pytest.mark.parametrize(
    ("lang", "ipa", "marked"),
    [
        ("en", "pæ̰d", {"æ": "creaky"}),
        ("en", "ˈba̰ɪ.n̤i", {"aɪ": "creaky", "n": "breathy"}),
        ("en", "baɪ̤", {"aɪ": "breathy"}),
        ("en", "ˈbʌtn̰̩", {"n": "creaky"}),
        ("de", "ˈb\u1e2dːt\u1e73ː", {"iː": "creaky", "uː": "breathy"}),
    ],
)
def test_diacritics_give_phonation(lang, ipa, marked, tmp_path):
    (tmp_path / "words.txt").write_text(f"blick\t{ipa}\n", encoding="utf-8")
    for plan in (
        genie.plan(f'<speak><phoneme ph="{ipa}">blick</phoneme></speak>', lang),
        genie.plan("blick", lang, lexicon=tmp_path / "words.txt"),
    ):
        assert {phone: own["phonation"] for phone, own in controls(plan) if own} == marked


def test_a_diacritic_outlasts_an_ending():
    plan = genie.plan('<speak><phoneme ph="ɹo̤ʊz">Rose</phoneme>\'s</speak>')
    assert [own for _, own in controls(plan)] == [None, {"phonation": "breathy"}, None, None, None]


def test_a_diacritic_on_no_phone_is_refused():
    with pytest.raises(genie.InputError, match="marked on no phone"):
        genie.plan('<speak><phoneme ph="ˈ\u0330pæd">pad</phoneme></speak>')


@pytest.mark.parametrize(("volume", "db"), [("0.5", -6.02), ("-12dB", -12), ("120%", 1.58)])
def test_the_volume_scales_the_sound(cli, tmp_path, volume, db):
    assert cli("say", FRAME, "--volume", volume, "-o", tmp_path / "a.wav").returncode == 0
    heard = parselmouth.Sound(str(tmp_path / "a.wav")).get_intensity()
    assert heard - sound_of(genie.plan(FRAME)).get_intensity() == pytest.approx(db, abs=0.1)


def test_the_volume_neither_clips_nor_leaves_its_range():
    plan = genie.plan(FRAME)
    assert 0.7 < np.abs(sound_of(plan, volume=4).values).max() < 0.9
    assert not sound_of(plan, volume=0).values.any()
    for volume in (-6, 4.1, float("nan"), "loud", True):
        with pytest.raises(genie.InputError, match="a factor from 0 to 4"):
            sound_of(plan, volume=volume)


def test_the_tracks_say_what_is_heard():
    plan = genie.plan("Say pad. Now go.")
    vowel = plan.phones.index("æ")
    plan = plan.with_formants(vowel, f2=2100).with_phonation("go", "whisper")
    rows = list(csv.DictReader(io.StringIO(as_text(plan, "tracks", step_ms=10)), delimiter="\t"))
    assert [int(row["ms"]) for row in rows] == list(range(0, plan.duration_ms, 10))
    row = rows[round(100 * np.mean(span(plan, vowel)))]
    assert (row["phone"], float(row["f0"])) == (
        "æ",
        pytest.approx(plan.f0_at(int(row["ms"])), 0.01),
    )
    heard = formants_at(sound_of(plan), int(row["ms"]) / 1000)
    assert [float(row[name]) for name in ("f1", "f2", "f3")] == pytest.approx(heard, rel=0.05)
    assert float(row["voicing"]) > 50
    whispered = rows[round(100 * np.mean(span(plan, plan.phones.index("oʊ"))))]
    assert float(whispered["voicing"]) == 0 < float(whispered["aspiration"]) - 45
    with pytest.raises(genie.InputError, match="step_ms must be from 2.5"):
        as_text(plan, "tracks", step_ms=0)


def run_example(name, folder, monkeypatch):
    monkeypatch.setattr(sys, "argv", [name, str(folder)])
    runpy.run_path(str(ROOT / "examples" / name))
    return [parselmouth.Sound(str(file)) for file in sorted(folder.iterdir())]


def test_the_vowel_continuum_has_equal_steps(tmp_path, monkeypatch):
    plan = genie.plan("head")
    middle = np.mean(span(plan, plan.phones.index("ɛ")))
    sounds = run_example("vowel_continuum.py", tmp_path, monkeypatch)
    heard = np.array([formants_at(sound, middle)[:2] for sound in sounds])
    assert heard == pytest.approx(np.linspace([290, 2290], [710, 1660], 7), rel=0.05)


def test_the_stop_continuum_has_equal_steps(tmp_path, monkeypatch):
    sounds = run_example("vot_continuum.py", tmp_path, monkeypatch)
    assert [onset_time(sound, 0) for sound in sounds] == pytest.approx(range(-20, 61, 10), abs=5)
