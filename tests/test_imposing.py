"""say --on and explain --recording. Praat measures the sound."""

import io
import re
import subprocess
from base64 import b64decode

import numpy as np
import pytest
import soundfile
from matplotlib.image import imread
from recording_support import TEXT, festival, phones, praat_pitch, semitones, share_near, starts

import genie_prosody as genie
from genie_prosody.utterance.schema import word_end, word_start

pytestmark = pytest.mark.filterwarnings("error::genie_prosody.GenieWarning")

STRESSED = TEXT.replace("Anna", "Anna{L+H*}")


@pytest.fixture(scope="module")
def anna(tmp_path_factory):
    path = tmp_path_factory.mktemp("festival") / "anna.wav"
    festival(TEXT, path)
    return path


def above_plan(path, plan, timed):
    """Semitones from the plan's curve to the sound, whose phones have the times of `timed`."""
    times, hz = praat_pitch(path)
    own, planned = ([*starts(one), word_end(one.words[-1])] for one in (timed, plan))
    return semitones(hz, [plan.f0_at(ms) for ms in np.interp(times, own, planned)])


@pytest.mark.parametrize(
    ("model", "lang", "text"),
    [
        ("natural", "en", STRESSED),
        ("genie", "en", "Is this a tricky project?"),
        ("pros", "nl", "De buurman heeft zijn huis geverfd."),
        ("syrub", "de", "Morgen fahren wir nach Hamburg."),
    ],
)
def test_every_text_model_in_the_speakers_register(tmp_path, model, lang, text):
    source, out = tmp_path / "source.wav", tmp_path / "out.wav"
    genie.plan(text, lang, voice="female", pitch=220, range=0.2, rate=0.85).save(source)
    plan = genie.plan(text, lang, model)
    plan.save(out, on=source)
    offsets = above_plan(out, plan, genie.align(source, plan))
    assert share_near(offsets, np.median(offsets), 1) >= 0.9
    assert abs(semitones(np.median(praat_pitch(out)[1]), 220)) < 3
    assert soundfile.info(out).frames == soundfile.info(source).frames


def test_the_command_keeps_the_timing_and_repeats_its_bytes(cli, anna, tmp_path):
    done = cli("say", STRESSED, "--on", anna, "-o", tmp_path / "out.wav")
    assert (done.returncode, done.stderr) == (0, "")
    plan, again = genie.plan(STRESSED), io.BytesIO()
    plan.save(again, on=anna)
    assert again.getvalue() == (tmp_path / "out.wav").read_bytes()
    before, after = (genie.align(path, plan) for path in (anna, tmp_path / "out.wav"))
    assert share_near(starts(after), starts(before), 20) >= 0.9
    offsets = above_plan(tmp_path / "out.wav", plan, before)
    register = semitones(np.median(praat_pitch(anna)[1]), 110)
    assert share_near(offsets, register, 1) >= 0.95


def test_planned_durations_and_pauses(anna, tmp_path):
    plan = genie.plan(TEXT, rate=0.7, pitch=150)
    plan.words[3]["pause_ms"] = 500
    plan.save(tmp_path / "out.wav", on=anna, durations=True, register="plan", sample_rate=22050)
    samples, rate = soundfile.read(tmp_path / "out.wav")
    assert (rate, round(1000 * len(samples) / rate)) == (22050, plan.duration_ms)
    pause = (word_end(plan.words[3]) + 50) * rate // 1000
    assert not samples[pause : pause + 4 * rate // 10].any()
    assert share_near(starts(genie.align(tmp_path / "out.wav", plan)), starts(plan), 40) >= 0.9
    assert share_near(above_plan(tmp_path / "out.wav", plan, plan), 0, 1) >= 0.9


def test_an_edited_recording_changes_only_where_it_was_edited(anna, tmp_path):
    heard = genie.align(anna, TEXT)
    vowel = heard.phones.index("ɛ")
    edited = heard.with_duration(vowel, 300).with_pitch(vowel, 170)
    edited.save(tmp_path / "out.wav", on=anna, durations=True)
    assert share_near(above_plan(tmp_path / "out.wav", edited, edited), 0, 1) >= 0.9
    times, hz = praat_pitch(tmp_path / "out.wav")
    assert np.ptp(times[np.abs(hz - 170) < 4]) == pytest.approx(300, abs=50)
    assert [p["recorded_ms"][0] for p in phones(edited)] == list(starts(heard))


def test_a_sound_of_several_pieces(tmp_path):
    text = "Many lemons were lying in the narrow lane all morning long. " * 4
    subprocess.run(["espeak-ng", "-v", "en-us", "-w", tmp_path / "a.wav", text], check=True)
    plan = genie.plan(text)
    plan.save(tmp_path / "out.wav", on=tmp_path / "a.wav")
    before, after = (genie.align(tmp_path / name, plan) for name in ("a.wav", "out.wav"))
    assert before.duration_ms > 10_000
    assert share_near(starts(after), starts(before), 30) >= 0.9
    offsets = above_plan(tmp_path / "out.wav", plan, before)
    assert share_near(offsets, np.median(offsets), 1) >= 0.9


def test_a_set_of_stimuli(cli, anna, tmp_path):
    lines = f"{STRESSED}\n\n{TEXT.replace('lemon', '*lemon*')}\n"
    done = cli("say", "--lines", "--on", anna, "-o", tmp_path, stdin=lines)
    assert (done.returncode, done.stderr) == (0, "")
    words = genie.align(anna, TEXT).words
    for name, word in (("000001.wav", words[0]), ("000003.wav", words[3])):
        times, hz = praat_pitch(tmp_path / name)
        assert word_start(word) < times[hz.argmax()] < word_end(word)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["say", "--durations"], "--durations needs --on"),
        (["explain", "--alignment", "a"], "--alignment needs --recording"),
        (["say", "--on", "a.wav", "--rate", "2"], "--rate needs --durations"),
        (["say", "--on", "a.wav", "--voice", "female"], "leave out --voice"),
        (["explain", "--recording", "a.wav", "-o", "a.pho"], "writes text, or"),
    ],
)
def test_no_option_is_ignored(cli, tmp_path, arguments, message):
    done = cli(*arguments, TEXT, cwd=tmp_path)
    assert (done.returncode, message in done.stderr) == (2, True)


def test_saving_refuses_what_cannot_be(anna, tmp_path):
    plan = genie.plan(TEXT)
    for path, settings, message in [
        (anna, {"on": anna}, "would replace the input"),
        (tmp_path / "a.json", {"on": anna}, "no setting on"),
        (tmp_path / "a.wav", {"durations": True}, "needs a recording"),
        (tmp_path / "a.wav", {"on": anna, "register": "high"}, "register must be"),
        (tmp_path / "a.wav", {"on": anna, "sample_rate": 5}, "sample rate must be"),
    ]:
        with pytest.raises(genie.InputError, match=message):
            plan.save(path, **settings)
    assert not list(tmp_path.iterdir())


def test_nearness_tells_the_plan_that_was_said(tmp_path):
    said = genie.plan(STRESSED, voice="female", rate=0.8)
    said.save(tmp_path / "a.wav")
    near = genie.plan(STRESSED).nearness(tmp_path / "a.wav")
    far = genie.plan(TEXT.replace(".", "?")).nearness(tmp_path / "a.wav")
    assert near.pitch_r > 0.9 > 0.5 > far.pitch_r
    assert near.pitch_semitones < 0.7 < far.pitch_semitones
    assert (near.duration_r > 0.7, near.tempo) == (True, pytest.approx(1.25, abs=0.08))
    assert genie.plan(TEXT, range=0).nearness(tmp_path / "a.wav").pitch_r is None


def test_the_picture(cli, anna, tmp_path):
    plan = genie.plan(TEXT)
    lines = plan.nearness(anna).lines()
    done = cli("explain", TEXT, "--recording", anna, "-o", tmp_path / "a.svg")
    assert (done.stdout.splitlines(), done.stderr) == (lines, "")
    drawn = (tmp_path / "a.svg").read_text()
    assert "the speaker" in drawn and lines[0] in drawn
    (png,) = re.findall(r'href="data:image/png;base64,([^"]*)', drawn)
    greys = imread(io.BytesIO(b64decode(png)))
    # The voice is darkest at the bottom, and the margin before the first word is blank.
    assert greys[-20:].mean() < greys[:20].mean() and greys[:, 0].mean() > greys.mean()
    for name in ("a.png", "a.html"):
        plan.save(tmp_path / name, recording=anna, compare=[genie.plan(TEXT, model="genie")])
    assert (tmp_path / "a.html").read_text().count("<audio") == 3
    red, green, *_ = imread(tmp_path / "a.png").T
    assert ((red > 0.7) & (green < 0.05)).sum() > 1000
    assert cli("explain", TEXT, "--recording", anna).stdout.splitlines()[-2:] == lines
