"""A user's copy of a voice."""

import re

import numpy as np
import parselmouth
import pytest
from conftest import ROOT

import genie_prosody as genie

MALE = (ROOT / "dictionaries" / "voices" / "male.pl").read_text()


def changed(**facts):
    text = MALE
    for name, value in facts.items():
        text = re.sub(rf"(?m)^{name}\(.*?\)", f"{name}({value})", text)
    return text


@pytest.fixture
def speak(tmp_path):
    def spoken(facts=None):
        voice = tmp_path / "mine.pl"
        if facts is not None:
            voice.write_text(facts, encoding="utf-8")
        plan = genie.plan("Ah, we all know.", voice="male" if facts is None else voice)
        plan.save(tmp_path / "out.wav")
        return parselmouth.Sound(str(tmp_path / "out.wav"))

    return spoken


def voiced_hz(sound):
    hz = sound.to_pitch().selected_array["frequency"]
    return hz[hz > 0]


def test_an_unchanged_copy_sounds_the_same(speak):
    assert np.array_equal(speak("\ufeff% Zoë's\n" + MALE).values, speak().values)


def test_each_edit_of_a_voice_file_is_heard(speak):
    usual = speak(MALE)
    higher = speak(changed(pitch_hz=165))
    assert np.median(voiced_hz(higher)) / np.median(voiced_hz(usual)) == pytest.approx(1.5, 0.04)
    smaller = speak(changed(formant_scale=1.25))
    f1 = [s.to_formant_burg().get_value_at_time(1, 0.2) for s in (usual, smaller)]
    assert f1[1] / f1[0] == pytest.approx(1.25, abs=0.1)
    whisper = speak(changed(voicing_db=-90, breath_db=20))
    assert len(voiced_hz(whisper)) < len(voiced_hz(usual)) / 4
    assert whisper.get_rms() > 0.002


def test_each_seed_gives_a_token_of_its_own(speak):
    first, again, second = (speak(changed(seed=seed)).values for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert first.shape == second.shape
    assert not np.array_equal(first, second)


def test_a_fact_that_may_be_left_out_is_then_zero(speak):
    zeros = dict.fromkeys(["jitter_percent", "shimmer_percent", "flutter_percent", "creak"], 0)
    without = re.sub(rf"(?m)^({'|'.join(zeros)}|seed|female_share)\(.*", "", MALE)
    assert np.array_equal(speak(without).values, speak(changed(**zeros)).values)
    for name in [*zeros, "female_share"]:
        one = speak(changed(**zeros | {name: 1}))
        assert not np.array_equal(one.values, speak(without).values), name


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        (changed(formant_scale=9), "line 4: formant_scale must be from 0.85 to 1.35, not 9"),
        (changed(pitch_hz="high"), "pitch_hz must be from 50 to 400, not high"),
        (changed(pitch_hz="1.5NaN"), "pitch_hz must be from 50 to 400"),
        (MALE + "wobble(3).", r"wobble\(3\) is not a voice fact"),
        (MALE + ":- halt.", "is not a voice fact"),
        (MALE + "pitch_hz(100).", "gives pitch_hz more than once"),
        ("pitch_hz(100).", "lacks the fact formant_scale"),
        ("\n\npitch_hz(100", "line 3: a voice fact is written"),
    ],
)
def test_a_faulty_voice_file_is_refused(speak, facts, message):
    with pytest.raises(genie.InputError, match=message):
        speak(facts)


@pytest.mark.parametrize("voice", ["robot", "../limits", ".", 3])
def test_an_unknown_voice_is_refused(voice):
    with pytest.raises(genie.InputError, match="there is no voice"):
        genie.plan("Hello.", voice=voice)
