"""The sound itself, measured with Praat."""

import threading
from itertools import accumulate

import numpy as np
import parselmouth
import pytest
from conftest import ROOT
from hypothesis import given
from hypothesis import strategies as st
from parselmouth.praat import call

import genie_prosody as genie
from genie_prosody import bridge
from genie_prosody.sound.synth import Synthesizer, sample_at

LANGS = ("en", "de", "nl")
VOICES = ("male", "female")
RATES = (8000, 11025, 16000, 22050, 44100, 48000)
EXACT = str(ROOT / "examples" / "exact.pl")
TEXT = "Six brown foxes jumped over the lazy dog, and she laughed."


def targets(lang="en", voice="male"):
    return bridge.ask("voice", {"lang": lang, "voice": voice})


def sentence(*phones, f0=110, pause=100, **word):
    """Each phone is (ipa, ms), or (ipa, ms, other keys)."""
    starts = list(accumulate([pause, *(phone[1] for phone in phones)]))
    made = [
        {"ipa": ipa, "start_ms": start, "duration_ms": ms, **(keys[0] if keys else {})}
        for (ipa, ms, *keys), start in zip(phones, starts, strict=False)
    ]
    return {
        "words": [{"syllables": [{"stress": 1, "phones": made}], **word}],
        "f0": f0 if isinstance(f0, list) else [[0, f0]],
        "start_ms": 0,
        "end_ms": starts[-1] + pause,
    }


def samples(spoken, lang="en", voice="male", rate=16000):
    return np.frombuffer(Synthesizer(lang, voice, rate).render(spoken), "<i2") / 32768


def level(sound):
    return 10 * np.log10(np.mean(sound**2) + 1e-12)


def band_level(sound, lowest, highest, rate=16000):
    power = np.abs(np.fft.rfft(sound * np.hanning(len(sound))) / len(sound)) ** 2
    hz = np.fft.rfftfreq(len(sound), 1 / rate)
    return 10 * np.log10(power[(hz >= lowest) & (hz < highest)].sum() + 1e-15)


def planned(**options):
    (only,) = genie.plan(TEXT, **options).sentences()
    return only


@pytest.mark.parametrize("rate", [8000, 16000, 44100])
@pytest.mark.parametrize("hz", [40, 75, 110, 233, 400, 800])
def test_a_level_pitch_is_the_one_asked_for(hz, rate):
    sound = parselmouth.Sound(samples(sentence(("ɑ", 600), f0=hz), voice=EXACT, rate=rate), rate)
    pitch = sound.to_pitch(pitch_floor=max(hz / 3, 30), pitch_ceiling=hz * 3)
    assert pitch.get_value_at_time(0.4) == pytest.approx(hz, rel=0.002)


@pytest.mark.parametrize("voice", VOICES)
def test_every_vowel_of_a_sentence_has_the_planned_pitch(voice):
    plan = planned(voice=voice, rate=0.7)
    pitch = parselmouth.Sound(samples(plan, voice=voice), 16000).to_pitch(0.002, 65, 500)
    vowels = [
        phone["start_ms"] + phone["duration_ms"] / 2
        for word in plan["words"]
        for syllable in word["syllables"]
        for phone in syllable["phones"]
        if phone["ipa"][0] in "iɪeɛæaɑɔoʌuəɚ"
    ]
    assert len(vowels) >= 13
    heard = [pitch.get_value_at_time(ms / 1000) for ms in vowels]
    assert heard == pytest.approx(np.interp(vowels, *zip(*plan["f0"], strict=True)), rel=0.03)


@pytest.mark.parametrize("voice", VOICES)
@pytest.mark.parametrize("lang", LANGS)
def test_vowel_formants_are_near_their_targets(lang, voice):
    known = targets(lang, voice)
    columns = {p["name"]: (n, p["times"]) for n, p in enumerate(known["parameters"])}
    for ipa in ("iː", "i", "ɪ", "eː", "ɛ", "æ", "aː", "ɑ", "ʌ", "ʊ", "u", "ʏ", "aɪ"):
        (_, start), _ = dict(known["phones"])[ipa]
        sound = parselmouth.Sound(samples(sentence((ipa, 1500), f0=80), lang, voice), 16000)
        ceiling = 5000 * columns["size"][1]
        formants = sound.extract_part(0.25, 0.35).to_formant_burg(maximum_formant=ceiling)
        for number in (1, 2):
            column, factor = columns[f"f{number}"]
            wanted = pytest.approx(start[column] * factor, rel=0.06, abs=40)
            assert formants.get_value_at_time(number, 0.05) == wanted, ipa


@pytest.mark.parametrize("lang", LANGS)
def test_every_phone_can_be_heard_and_none_is_overloud(lang):
    phones = [ipa for ipa, _ in targets(lang)["phones"] if ipa != "_"]
    assert {"ʔ", "ɲ", "œː", "ɑu"} <= set(phones)
    for ipa in phones:
        assert -64 < level(samples(sentence((ipa, 120), pause=0), lang)) < -10, ipa


def test_s_is_higher_than_sh_and_both_are_louder_than_f():
    s, sh, f = (samples(sentence((ipa, 400)))[3000:6500] for ipa in ("s", "ʃ", "f"))
    assert band_level(s, 4000, 8000) > band_level(s, 1500, 4000) + 6
    assert band_level(sh, 1500, 4000) > band_level(s, 1500, 4000) + 3
    assert min(level(s), level(sh)) > level(f) + 6


def test_a_stop_has_a_silent_closure_and_aspiration_delays_the_voice():
    def stop(*allophones):
        return samples(sentence(("ɑ", 200), ("t", 120, {"allophone": allophones}), ("ɑ", 200)))

    def burst_ms(sound):
        return 335 + np.flatnonzero(np.abs(sound[335 * 16 :]) > 0.005)[0] / 16

    assert level(stop()[325 * 16 : 345 * 16]) < level(stop()[150 * 16 : 250 * 16]) - 25
    assert burst_ms(stop("aspirated")) < burst_ms(stop("unaspirated")) - 20


def test_a_consonant_bends_the_formants_of_the_vowel():
    def f2(consonant):
        sound = parselmouth.Sound(samples(sentence((consonant, 100), ("ɑ", 300))), 16000)
        return sound.to_formant_burg(maximum_formant=5000).get_value_at_time(2, 0.215)

    assert f2("d") > f2("b") + 150


@pytest.mark.parametrize("rate", RATES)
def test_the_sound_is_the_same_at_every_sample_rate(rate):
    plan = planned()
    sound, usual = samples(plan, rate=rate), samples(plan)
    assert len(sound) == sample_at(plan["end_ms"], rate)
    for band in ((50, 500), (500, 1500), (1500, 3300)):
        assert band_level(sound, *band, rate) == pytest.approx(band_level(usual, *band), abs=0.2)


@pytest.mark.parametrize("voice", VOICES)
@pytest.mark.parametrize("rate", [22050, 48000])
def test_the_spectrum_goes_on_above_8_khz(voice, rate):
    def step(ipa):
        sound = samples(sentence((ipa, 900)), voice=voice, rate=rate)
        return band_level(sound, 8300, 9300, rate) - band_level(sound, 6200, 7200, rate)

    assert -8 < step("s") < 2
    assert -8 < step("f") < 2
    assert -25 < step("æ") < 0


def test_the_highest_band_falls_off_and_follows_the_gain():
    loud, soft = (samples(sentence(("s", 900, {"gain_db": db})), rate=48000) for db in (0, -20))
    assert band_level(loud, 17000, 18000, 48000) < band_level(loud, 9000, 10000, 48000) - 12
    levels = [band_level(sound, 9000, 16000, 48000) for sound in (loud, soft)]
    assert levels[0] - levels[1] == pytest.approx(20, abs=0.3)


def test_a_voice_is_slightly_irregular_unless_its_file_says_otherwise():
    def irregularity(voice):
        sound = parselmouth.Sound(samples(sentence(("ɑ", 2000)), voice=voice), 16000)
        pulses = call(sound, "To PointProcess (periodic, cc)", 75, 300)
        return (
            call(pulses, "Get jitter (local)", 0.3, 1, 0.0001, 0.02, 1.3),
            call([sound, pulses], "Get shimmer (local)", 0.3, 1, 0.0001, 0.02, 1.3, 1.6),
        )

    (jitter, shimmer), (least_jitter, least_shimmer) = irregularity("male"), irregularity(EXACT)
    # The upper bounds are where Praat's manual puts a disordered voice.
    assert 5 * least_jitter < jitter < 0.0104
    assert 2 * least_shimmer < shimmer < 0.0381


def test_a_weak_vowel_is_duller_than_a_full_one():
    def brightness(*allophones):
        sound = samples(sentence(("ɑ", 600, {"allophone": allophones})), voice=EXACT)
        return band_level(sound, 170, 270) - band_level(sound, 60, 160)

    assert brightness("weak") < brightness() - 0.5 < brightness("accented") - 1


@pytest.mark.parametrize("voice", VOICES)
def test_the_level_stays_even_as_harmonics_cross_the_formants(voice):
    for ipa in ("i", "ɑ", "u"):
        levels = [
            level(samples(sentence((ipa, 200), f0=hz), voice=voice))
            for hz in np.geomspace(60, 450, 36)
        ]
        assert np.abs(np.diff(levels)).max() < 7, ipa
        assert np.ptp(levels) < 20, ipa


@pytest.mark.parametrize("voice", VOICES)
@pytest.mark.parametrize("options", [{}, {"pitch": 50, "rate": 4}, {"pitch": 400, "range": 3}])
@pytest.mark.parametrize("rate", [8000, 16000, 48000])
def test_speech_neither_clips_nor_has_an_offset(voice, options, rate):
    sound = samples(planned(voice=voice, **options), voice=voice, rate=rate)
    assert 0.05 < np.abs(sound).max() < 0.97
    assert abs(sound.mean()) < 1e-4


@pytest.mark.parametrize("hz", [50, 110, 400, 800])
def test_no_click_where_sonorants_meet(hz):
    ipas = ["u", "m", "u", "w", "ɔ", "l", "u", "n", "ɑ", "ɹ", "u"]

    def sharpest(*phones):
        return np.abs(np.diff(samples(sentence(*phones, f0=hz)), 4)).max()

    steady = max(sharpest((ipa, 400)) for ipa in set(ipas))
    assert sharpest(*((ipa, 70) for ipa in ipas)) < 2 * steady


phones = st.lists(
    st.tuples(
        st.sampled_from(["i", "ɑ", "u", "aɪ", "ɑ̃", "m", "s", "ʃ", "t", "ɡ", "dʒ", "h", "r", "ʔ"]),
        st.sampled_from([1, 2, 7, 40, 120, 3000]),
        st.fixed_dictionaries({}, optional={"gain_db": st.floats(-200, 60)}),
    ),
    min_size=1,
    max_size=8,
)


@given(phones, st.floats(40, 800), st.sampled_from(RATES), st.sampled_from([0, 3, 100]))
def test_any_phones_give_the_right_length_within_bounds(phones, hz, rate, pause):
    spoken = sentence(*phones, f0=hz, pause=pause)
    sound = samples(spoken, rate=rate)
    assert len(sound) == sample_at(spoken["end_ms"], rate)
    assert np.abs(sound).max() < 0.9999
    assert np.abs(sound[[0, -1]]).max() < 0.05


def test_a_long_pause_is_silent_and_as_long_as_planned():
    sound = samples(sentence(("ɑ", 200), pause=120_000))
    assert len(sound) == 16 * 240_200
    heard = np.flatnonzero(sound) / 16
    assert 119_950 < heard[0] <= 120_000
    assert 120_200 <= heard[-1] < 120_300


def test_gain_scales_a_phone_and_can_silence_it():
    def middle(gain):
        spoken = sentence(("ɑ", 100), ("ɑ", 300, {"gain_db": gain}), ("s", 100))
        return samples(spoken)[200 * 16 : 500 * 16]

    assert level(middle(-12)[800:-800]) == pytest.approx(level(middle(0)[800:-800]) - 12, abs=0.1)
    assert level(middle(3)[800:-800]) == pytest.approx(level(middle(0)[800:-800]) + 3, abs=0.1)
    assert not middle(-96).any()


def test_an_unknown_allophone_is_ignored_and_an_unknown_phone_refused():
    plain = samples(sentence(("l", 200)))
    assert np.array_equal(samples(sentence(("l", 200, {"allophone": ["sung"]}))), plain)
    assert not np.array_equal(samples(sentence(("l", 200, {"allophone": ["dark"]}))), plain)
    with pytest.raises(genie.InputError, match="no sound for the phone 'q'"):
        samples(sentence(("q", 200)))


def test_a_word_can_have_its_own_language_and_voice():
    own = samples(sentence(("u", 200), lang="de", voice="female"))
    assert np.array_equal(own, samples(sentence(("u", 200)), "de", "female"))
    assert not np.array_equal(own, samples(sentence(("u", 200)), "en", "female"))
    assert not np.array_equal(own, samples(sentence(("u", 200)), "de", "male"))


@pytest.mark.parametrize("lang", ["fr", "timing", "../limits"])
def test_an_unknown_language_is_refused(lang):
    with pytest.raises(genie.InputError, match="no sounds for the language"):
        samples(sentence(("u", 200), lang=lang))


def test_threads_get_the_same_bytes():
    plan, speaker, results = planned(), Synthesizer("en", "male", 16000), []
    threads = [
        threading.Thread(target=lambda: results.append(speaker.render(plan))) for _ in range(4)
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert results == [speaker.render(plan)] * 4


@pytest.mark.parametrize("rate", [7999, 48001, 0, 16000.5, "16000"])
def test_a_sample_rate_out_of_range_is_refused(rate):
    with pytest.raises(genie.InputError, match="from 8000 to 48000 Hz"):
        Synthesizer("en", "male", rate)
