"""A file holds what its name says: compressed sound, subtitles, or nothing at all."""

import io
import subprocess
import sys

import numpy as np
import pytest
import soundfile

import genie_prosody as genie
from genie_prosody.cli import commands
from genie_prosody.cli.arguments import parse
from genie_prosody.formats import as_bytes, as_text
from genie_prosody.utterance.schema import word_end, word_start

TEXT = "Is it cold?"
KINDS = {"flac": "PCM_16", "ogg": "VORBIS", "opus": "OPUS", "mp3": "MPEG_LAYER_III"}


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    """In this process, since the commands are many."""
    return commands.run(parse(list(arguments)))


@pytest.mark.parametrize("name", KINDS)
def test_compressed_sound_has_the_samples_of_the_wav_at_their_times(name):
    utterance = genie.plan(TEXT)
    wav, _ = soundfile.read(io.BytesIO(as_bytes(utterance, "wav", sample_rate=24000, volume=0.5)))
    utterance.save(f"saved.{name}", sample_rate=24000, volume=0.5)
    settings = ["--sample-rate", "24000", "--volume", "0.5"]
    run("say", TEXT, "-o", f"said.{name.upper()}", *settings)
    run("say", TEXT, "--lines", "--format", name, "-o", "lines", *settings)
    for path in (f"saved.{name}", f"said.{name.upper()}", f"lines/000001.{name}"):
        sound, rate = soundfile.read(path)
        assert (soundfile.info(path).subtype, rate, len(sound)) == (KINDS[name], 24000, len(wav))
        assert np.std(sound - wav) < 0.3 * np.std(wav)


def test_a_recording_gets_the_nearest_rate_that_the_codec_has():
    genie.plan(TEXT).save("own.wav", sample_rate=22050)
    run("say", TEXT, "--on", "own.wav", "-o", "x.opus")
    assert soundfile.info("x.opus").samplerate == 24000


@pytest.mark.parametrize(
    "command", [["say"], ["plan"], ["explain"], ["say", "--lines"], ["plan", "--lines"]]
)
@pytest.mark.parametrize("name", ["x.m4a", "x.AIFF", "x.ass", "x.docx"])
def test_the_name_of_a_format_that_is_not_ours_is_refused(tmp_path, command, name):
    with pytest.raises(genie.InputError, match="names no format"):
        run(*command, TEXT, "-o", name)
    with pytest.raises(genie.InputError, match="names no format"):
        genie.plan(TEXT).save(name)
    assert not list(tmp_path.iterdir())


def test_a_folder_may_have_any_name(tmp_path):
    run("say", TEXT, "--lines", "-o", "book.epub/")
    assert (tmp_path / "book.epub" / "000001.wav").read_bytes().startswith(b"RIFF")


def test_say_leaves_subtitles_to_plan(tmp_path):
    with pytest.raises(genie.InputError, match="use genie plan"):
        run("say", TEXT, "-o", "x.srt")
    run("plan", TEXT, "-o", "x.srt")
    assert (tmp_path / "x.srt").read_text() == as_text(genie.plan(TEXT), "srt")


def test_without_the_extra_it_is_named_and_nothing_is_written(tmp_path):
    script = "import sys; sys.modules['soundfile'] = None; "
    script += "from genie_prosody.cli import main; sys.exit(main())"
    command = [sys.executable, "-c", script, "say", TEXT, "--lines", "-o", "x.mp3"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1 and "genie-prosody[audio]" in done.stderr
    assert not list(tmp_path.iterdir())


def test_srt_has_a_cue_for_each_written_word():
    utterance = genie.plan("In 1984, no.")
    into, nineteen, _, four, no = utterance.words

    def times(first, last):
        ends = word_start(first), word_end(last)
        return " --> ".join(f"00:00:{ms / 1000:06.3f}".replace(".", ",") for ms in ends)

    assert as_text(utterance, "srt") == (
        f"1\n{times(into, into)}\nIn\n\n2\n{times(nineteen, four)}\n1984,\n\n"
        f"3\n{times(no, no)}\nno.\n\n"
    )


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (
            'A *well-known* man{L+H*} (Dr. Lee) said: "It costs $4.50 – or 5kg!" Yes.',
            ["A well-known man (Dr. Lee) said:", '"It costs $4.50 – or 5kg!"', "Yes."],
        ),
        (
            '<speak>Tom &amp; <emphasis>Jo</emphasis>, "<sub alias="web">WWW</sub>"'
            '<break time="2s"/>caf&#233;.</speak>',
            ['Tom & Jo, "WWW"', "café."],
        ),
    ],
)
def test_subtitles_show_the_text_as_written_without_its_markup(text, lines):
    assert as_text(genie.plan(text), "srt", cues="lines").splitlines()[2::4] == lines


def test_a_browser_reads_the_words_of_webvtt_and_their_times(browser):
    utterance = genie.plan('<speak><break time="61s"/>So x &lt; y &amp; z.</speak>')
    page = browser.new_page()
    cues = page.evaluate(
        """vtt => new Promise((done, failed) => {
            const video = document.body.appendChild(document.createElement("video"));
            const track = video.appendChild(document.createElement("track"));
            track.onerror = failed;
            track.onload = () => done([...track.track.cues].map(cue =>
                [cue.startTime, cue.endTime, [...cue.getCueAsHTML().childNodes].map(n => n.data)]));
            track.src = URL.createObjectURL(new Blob([vtt], {type: "text/vtt"}));
            track.track.mode = "hidden";
        })""",
        as_text(utterance, "vtt"),
    )
    ((start, end, parts),) = cues
    assert "".join(parts[::2]) == "So x < y & z."
    starts = [start, *(60 + float(stamp.removeprefix("00:01:")) for stamp in parts[1::2])]
    firsts = [word for word in utterance.words if word["spoken"] != "than"]
    assert [round(1000 * time) for time in starts] == [word_start(word) for word in firsts]
    assert round(1000 * end) == word_end(utterance.words[-1])
