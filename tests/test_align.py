"""genie align, on sound whose times are known."""

import subprocess
import sys

import numpy as np
import pytest
import soundfile
import soxr
from parselmouth import read
from parselmouth.praat import call
from recording_support import TEXT, festival, phones, praat_pitch, semitones, share_near, starts

import genie_prosody as genie
from genie_prosody.sound.recording import audio
from genie_prosody.utterance.schema import word_end, word_start

pytestmark = pytest.mark.filterwarnings("error::genie_prosody.GenieWarning")


@pytest.fixture(scope="module")
def spoken(tmp_path_factory):
    path = tmp_path_factory.mktemp("festival") / "anna.wav"
    return path, festival(TEXT, path)


@pytest.fixture(scope="module")
def anna(spoken):
    return spoken[0]


@pytest.fixture(scope="module")
def aligned(anna):
    return genie.align(anna, TEXT)


def test_another_synthesizers_phones_and_pitch(spoken, aligned):
    path, segments = spoken
    known = [1000 * start for name, start, _ in segments if name != "pau"]
    assert share_near(starts(aligned), known, 50) >= 0.9
    assert share_near(starts(aligned), known, 25) >= 0.75
    assert aligned.duration_ms == round(1000 * soundfile.info(path).duration)
    times, hz = praat_pitch(path)
    assert share_near(semitones([aligned.f0_at(ms) for ms in times], hz), 0, 1) >= 0.9


@pytest.mark.parametrize(
    ("lang", "voice", "text"),
    [
        ("en", "female", "Blorfington zapped 42 quizzical snarks."),
        ("de", "male", "Am Montag fährt der Zug über Köln nach München."),
        ("nl", "female", "De buurman heeft gisteren zijn huis geverfd."),
    ],
)
def test_times_and_pauses_that_the_text_does_not_plan(tmp_path, lang, voice, text):
    said = genie.plan(text, lang, voice=voice, rate=0.8)
    said.words[1]["pause_ms"] = 400
    said.save(tmp_path / "said.wav")
    found = genie.align(tmp_path / "said.wav", text, lang)
    assert share_near(starts(found), starts(said), 50) >= 0.85
    assert found.words[1]["pause_ms"] == pytest.approx(400, abs=90)
    assert found.voice == voice


def test_a_deep_voice_without_its_fundamental(tmp_path):
    said = genie.plan(TEXT, pitch=90)
    said.save(tmp_path / "deep.wav")
    thin = call(read(str(tmp_path / "deep.wav")), "Filter (pass Hann band)", 300, 3400, 50)
    thin.save(str(tmp_path / "thin.wav"), "WAV")
    assert np.median(semitones(genie.align(tmp_path / "thin.wav", TEXT).f0[1:5], said.f0[1:5])) < 1


def test_a_child(anna, aligned, tmp_path):
    child = call(read(str(anna)), "Change gender", 60, 300, 1.45, 300, 1, 1)
    child.scale_peak(0.9)
    child.save(str(tmp_path / "child.wav"), "WAV")
    found = genie.align(tmp_path / "child.wav", TEXT)
    assert share_near(starts(found), starts(aligned), 30) >= 0.85
    assert np.median(found.f0) == pytest.approx(300, rel=0.1)


@pytest.mark.parametrize(
    ("name", "rate", "subtype", "channels"),
    [
        ("a.wav", 8000, "ULAW", [1]),
        ("a.wav", 11025, "PCM_U8", [1]),
        ("a.wav", 96000, "PCM_24", [0, 0.02]),
        ("a.wav", 44100, "FLOAT", [9, -9]),
        ("a.wav", 22050, "PCM_32", [1, 0.5, 0, 0, 0, 0]),
        ("a.flac", 48000, "PCM_16", [1, 1]),
        ("a.ogg", 32000, "VORBIS", [1]),
        ("a.ogg", 48000, "OPUS", [1]),
        ("a.mp3", 44100, "MPEG_LAYER_III", [1, 1]),
    ],
)
def test_files_as_people_have_them(anna, aligned, tmp_path, name, rate, subtype, channels):
    samples = soxr.resample(*soundfile.read(anna), rate)
    soundfile.write(tmp_path / name, np.outer(samples, channels), rate, subtype)
    found = genie.align((tmp_path / name).rename(tmp_path / "no extension"), TEXT)
    assert share_near(starts(found), starts(aligned), 30) >= 0.85


@pytest.mark.parametrize("kind", ["around", "throughout", "hum"])
def test_noise(anna, aligned, tmp_path, kind):
    samples, rate = soundfile.read(anna)
    noisy = np.pad(samples, 3 * rate)
    noise = np.random.default_rng(1).normal(0, samples.std() / 4, len(noisy))
    noise[2 * rate : -2 * rate] *= kind != "around"
    if kind == "hum":
        noise = samples.std() / 8 * np.sin(2 * np.pi * 100 / rate * np.arange(len(noisy)))
    soundfile.write(tmp_path / "noisy.wav", noisy + noise, rate)
    found = genie.align(tmp_path / "noisy.wav", TEXT)
    assert share_near(starts(found) - 3000, starts(aligned), 50) >= 0.85


def test_a_text_much_longer_than_the_band_of_the_search(tmp_path):
    text = " ".join(f"Chapter {n} begins on page {37 * n}, said the teacher." for n in range(1, 17))
    said = genie.plan(text, rate=1.15)
    said.save(tmp_path / "long.wav")
    found = genie.align(tmp_path / "long.wav", text)
    assert len(phones(found)) > 700
    assert share_near(starts(found), starts(said), 50) >= 0.95


@pytest.mark.parametrize(
    "text", ["Please shut the kitchen door quickly.", " ".join([TEXT] * 8), "Six thick sticks."]
)
def test_another_text_is_not_aligned_quietly(anna, text):
    with pytest.raises((genie.InputError, genie.GenieWarning), match="not match|matches poorly"):
        genie.align(anna, text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Anna found a biscuit in the garden.", '"biscuit" at 0.'),
        ("Anna found a lemon in the spacious garden.", '"spacious" at 1.'),
        ("Anna found a lemon.", "has a voice that the text has no words for"),
    ],
)
def test_a_warning_names_the_place(anna, text, message):
    with pytest.warns(genie.GenieWarning) as warned:
        genie.align(anna, text)
    assert any(message in str(warning.message) for warning in warned)


@pytest.mark.parametrize(
    ("samples", "rate", "message"),
    [
        (np.zeros(16000), 16000, "is silent"),
        (np.full(16000, 0.3), 16000, "is silent"),
        (np.random.default_rng(0).normal(0, 0.1, 32000), 16000, "no voice"),
        (np.zeros(0), 16000, "less than 100 ms"),
        (np.full(16000, np.nan), 16000, "not numbers"),
        (np.ones(4000), 4000, "the least is 8000"),
    ],
)
def test_sound_without_speech(tmp_path, samples, rate, message):
    soundfile.write(tmp_path / "a.wav", samples, rate, "FLOAT")
    with pytest.raises(genie.InputError, match=message):
        genie.align(tmp_path / "a.wav", TEXT)


def test_the_limit_on_length(tmp_path):
    with soundfile.SoundFile(tmp_path / "long.flac", "w", 8000, 1) as file:
        for _ in range(audio.LONGEST_MINUTES + 1):
            file.write(np.zeros(60 * 8000, "int16"))
    with pytest.raises(genie.InputError, match="limit of 30 minutes"):
        genie.align(tmp_path / "long.flac", TEXT)


def test_bad_input_gives_one_line_and_loses_nothing(cli, anna, tmp_path):
    (tmp_path / "fake.mp3").write_bytes(b"\xff\xfb\x90\x00 not sound at all" * 200)
    (tmp_path / "out.json").write_text("earlier")
    before = anna.read_bytes()
    for arguments, message in [
        (["fake.mp3", TEXT, "-o", "out.json"], "not sound"),
        ([anna, "...", "-o", "out.json"], "no words"),
        ([anna, TEXT, "-o", anna], "would replace the input"),
        ([anna, TEXT, "--rate", "2"], "unrecognized"),
    ]:
        done = cli("align", *arguments, cwd=tmp_path)
        assert (done.returncode, done.stderr.count("\n"), message in done.stderr) == (2, 1, True)
    assert ((tmp_path / "out.json").read_text(), anna.read_bytes()) == ("earlier", before)


def test_it_is_an_ordinary_utterance(cli, anna, aligned, tmp_path):
    done = cli("align", anna, "--format", "json", TEXT)
    assert (done.stdout, done.stderr) == (aligned.to_json() + "\n", "")
    assert genie.Utterance.from_json(done.stdout) == aligned
    for extension in genie.formats.EXTENSIONS.values():
        aligned.save(tmp_path / f"a{extension}")
    times, hz = praat_pitch(tmp_path / "a.wav")
    assert share_near(semitones([aligned.f0_at(ms) for ms in times], hz), 0, 1) >= 0.9
    grid = read(str(tmp_path / "a.TextGrid"))
    names = [call(grid, "Get tier name", tier) for tier in range(2, 7)]
    assert names == ["words", "syllables", "phones", "predicted tones", "predicted breaks"]
    middle = (word_start(aligned.words[3]) + word_end(aligned.words[3])) / 2000
    interval = call(grid, "Get interval at time", 2, middle)
    assert call(grid, "Get label of interval", 2, interval) == "lemon"
    assert all("predicted" in word["why"][-1] for word in aligned.words)


def test_many_in_other_processes(anna, aligned):
    items = [(anna, TEXT), (anna.with_name("missing.wav"), TEXT), (anna, genie.plan(TEXT))]
    first, second, third = genie.align_many(items, jobs=2, return_errors=True)
    assert first == third == aligned
    assert str(second).startswith("recording 2: cannot read")


def test_the_extra_is_needed_only_for_recordings(anna, tmp_path):
    def without_numpy(*arguments):
        script = (
            "import sys, runpy; sys.modules['numpy'] = None;"
            "runpy.run_module('genie_prosody', run_name='__main__')"
        )
        command = [sys.executable, "-c", script, *arguments, "-o", tmp_path / "a.wav"]
        return subprocess.run(command, capture_output=True, text=True)

    done = without_numpy("say", TEXT, "--on", anna)
    assert (done.returncode, done.stderr.count("\n"), "[recordings]" in done.stderr) == (1, 1, True)
    assert without_numpy("say", TEXT).returncode == 0
