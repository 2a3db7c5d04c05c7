"""SYRUB from Python and the command line."""

import json
import wave

import numpy as np

import genie_prosody as genie

TEXT = "Die Lehrerin malt einen Raben, und wir lachen."


def _samples(utterance, path):
    utterance.save(path)
    with wave.open(str(path)) as sound:
        frames = sound.readframes(sound.getnframes())
        return np.frombuffer(frames, np.int16).astype(float), sound.getframerate()


def test_the_synthesizer_obeys_the_intensity_list(tmp_path):
    plain = genie.plan(TEXT, model="syrub", jitter=False)
    shaken = genie.plan(TEXT, model="syrub")
    assert len(shaken.native["intensity"]) == len(shaken.phones)
    before, rate = _samples(plain, tmp_path / "plain.wav")
    after, _ = _samples(shaken, tmp_path / "shaken.wav")
    ends = np.cumsum(plain.durations)
    asked, heard = [], []
    for index, (phone, ms) in enumerate(zip(plain.phones, plain.durations, strict=True)):
        if phone[0] in "aeiʊ":
            middle = slice(*(int((ends[index] - share * ms) * rate / 1000) for share in (0.7, 0.3)))
            heard.append(20 * np.log10(after[middle].std() / before[middle].std()))
            asked.append(shaken.native["intensity"][index] - plain.native["intensity"][index])
    assert np.ptp(asked) > 0.8
    assert np.allclose(heard, asked, atol=0.2)


def test_options_reach_the_model(cli):
    def plan(*options):
        done = cli("plan", "--model", "syrub", "--format", "json", *options, TEXT)
        return json.loads(done.stdout)

    slow = plan("--option", "durations=isochrony", "--option", "foot_ms=500")
    fast = plan("--option", "durations=isochrony", "--option", "foot_ms=300")
    assert slow["duration_ms"] > 1.2 * fast["duration_ms"]


def test_an_unknown_method_is_refused(cli):
    done = cli("plan", "--model", "syrub", "--option", "durations=klatt", TEXT)
    assert done.returncode == 2
    assert "umeda or isochrony" in done.stderr
