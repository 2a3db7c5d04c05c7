"""Speaking styles: the shipped ones, style files, and fitting one to recordings."""

import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from melody_support import peak, whole

import genie_prosody as genie
from genie_prosody.fitting.folders import listed

ROOT = Path(__file__).parents[1]
TEXTS = {
    "en": "When it rains, the old farmer often reads a rather long novel in the kitchen.",
    "de": "Wenn es regnet, liest der alte Bauer einen langen Roman in der warmen Küche.",
    "nl": "Als het regent, leest de oude boer een lange roman in de warme keuken.",
}
SUBJECTS = ["The old farmer", "My younger sister", "A sleepy driver", "Our new neighbour"]
DEEDS = [
    "found a lemon in the garden",
    "waved, and walked along the river",
    "was mending a wooden ladder",
    "sang, while we were having dinner",
    "never learned to play the piano",
]
SCRIPT = [f"{subject} {deed}." for deed in DEEDS for subject in SUBJECTS]
SPEAKER = "version(1). range(0.55). tempo(0.85). pause_length(2). unstressed_length(1.4)."


def style_file(folder, facts, name="style.pl"):
    (folder / name).write_text(facts, encoding="utf-8")
    return folder / name


def facts_of(text):
    return {name: float(value) for name, value in re.findall(r"(?m)^(\w+)\(([-\d.]+)\)", text)}


@pytest.mark.parametrize("lang", TEXTS)
def test_the_shipped_styles_lie_in_order(lang):
    assert genie.styles() == ["default", "flat", "lively"]
    plans = [genie.plan(TEXTS[lang], lang, style=name) for name in ("flat", "default", "lively")]
    assert plans[1] == genie.plan(TEXTS[lang], lang)
    spreads = [whole(plan)[1].std() for plan in plans]
    accents = [sum(bool(word["accent"]) for word in plan.words) for plan in plans]
    pauses = [max(word["pause_ms"] for word in plan.words) for plan in plans]
    assert 1.2 * spreads[0] < spreads[1] < spreads[2] / 1.2
    assert accents[0] < accents[1] <= accents[2] and pauses[0] < pauses[1] < pauses[2]


def test_a_copy_of_the_default_changes_nothing(tmp_path):
    copy = shutil.copy(ROOT / "dictionaries/styles/default.pl", tmp_path)
    assert genie.plan(TEXTS["de"], "de", style=copy) == genie.plan(TEXTS["de"], "de")


def test_every_fact_changes_a_plan_and_is_in_the_manual(tmp_path):
    source = (ROOT / "dictionaries/natural/style_facts.pl").read_text()
    ranges = re.findall(r"(?m)^style_fact\((\w+), +\w+, (\S+), (\S+),", source)
    text = (
        "The old sailors often walked along the quiet river while the very young farmers slept "
        "in their beds. Yesterday, we met, and Anna found a lemon{^H*}. Did the man{L*} go? No.\n\n"
        "My friend saw *Peter* there, and left{H* H-}."
    )
    manual = (ROOT / "docs/using/styles.md").read_text()
    plain = genie.plan(text)
    assert len(ranges) > 60
    for name, lowest, highest in ranges:
        value = float(lowest) + 0.9 * (float(highest) - float(lowest))
        value = float(lowest) + 0.1 if name == "downstep" else value
        styled = genie.plan(text, style=style_file(tmp_path, f"version(1). {name}({value})."))
        assert styled != plain, name
        assert f"`{name}`" in manual


def test_facts_do_what_they_say(tmp_path):
    def planned(facts):
        style = style_file(tmp_path, f"version(1). {facts}")
        return genie.plan("Anna found a lemon.", style=style)

    plain, vowel = planned(""), planned("").phones.index("ɛ")
    assert planned("tempo(2).").duration_ms - 200 == pytest.approx(
        (plain.duration_ms - 200) / 2, rel=0.03
    )
    ratios = np.divide(planned("phone_length(en, 'ɛ', 2).").durations, plain.durations)
    assert list(np.flatnonzero(ratios != 1)) == [vowel]
    assert ratios[vowel] == pytest.approx(2, rel=0.02)
    later = planned("peak_shift_ms(30).")
    assert peak(later, later.words[3])[0] - peak(plain, plain.words[3])[0] == pytest.approx(
        30, abs=8
    )
    assert np.ptp(whole(planned("range(0). microprosody(0)."))[1]) == 0


@pytest.mark.parametrize(
    ("facts", "message"),
    [
        ("range(1).", "lacks the fact version"),
        ("version(2).", "reads styles of version 1"),
        ("version(1).\nrnage(1).", "line 2: rnage.1. is not a style fact"),
        ("version(1). range(9).", "range must be from 0 to 3, not 9"),
        ("version(1). range(X).", "is not a style fact"),
        ("version(1). range(1+1).", "range must be from"),
        ("version(1). range(1). range(2).", "a second time"),
        ("version(1). phone_length(en, qq, 1).", "is not a style fact"),
        ("version(1).\n\nrange(1", "line 3: a style fact is written"),
        ("version(1). :- open('ran', write, _).", "is not a style fact"),
        ("version(1). range(1) :- open('ran', write, _).", "is not a style fact"),
    ],
)
def test_a_bad_style_is_refused_and_never_run(tmp_path, monkeypatch, facts, message):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(genie.InputError, match=message):
        genie.plan("Go.", style=style_file(tmp_path, facts))
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_style_may_be_saved_as_windows_does(tmp_path, encoding):
    facts = "% für uns\r\nversion(1).\r\nphone_length(en, 'ɛ', 2).\r\n"
    (tmp_path / "saved.pl").write_bytes(facts.encode(encoding))
    expected = genie.plan("A lemon.", style=style_file(tmp_path, facts))
    assert genie.plan("A lemon.", style=tmp_path / "saved.pl") == expected != genie.plan("A lemon.")


def test_only_natural_takes_a_style(cli, tmp_path):
    for arguments, message in [
        (["--style", "flat", "--model", "genie"], "only the model natural has styles"),
        (["--style", "dull"], "choose default, flat, lively or the path"),
    ]:
        done = cli("plan", "Go.", *arguments)
        assert done.returncode == 2 and message in done.stderr
    both = ["--model", "genie,natural", "--style", "flat", "-o", tmp_path / "x.svg"]
    assert cli("explain", "Go.", *both).returncode == 0


@pytest.fixture(scope="module")
def speaker(tmp_path_factory):
    """Twenty sentences in a known style, with their texts beside them."""
    folder = tmp_path_factory.mktemp("speaker")
    style = style_file(tmp_path_factory.mktemp("style"), SPEAKER)
    for number, text in enumerate(SCRIPT):
        genie.plan(text, style=style).save(folder / f"s{number:02}.wav")
        (folder / f"s{number:02}.txt").write_text(text)
    return folder


def test_fit_finds_a_speaker_s_style_and_names_bad_files(cli, speaker, tmp_path):
    folder = Path(shutil.copytree(speaker, tmp_path / "own"))
    (folder / "broken.wav").write_text("no sound")
    (folder / "broken.lab").write_text("Hello.")
    shutil.copy(folder / "s00.wav", folder / "textless.wav")
    shutil.copy(folder / "s00.wav", folder / "wrong.wav")
    (folder / "wrong.txt").write_text("Six thick chips, quickly, is just what she expects.")
    done = cli("fit", folder, "-o", tmp_path / "own.pl")
    assert done.returncode == 0, done.stderr
    assert all(f"{name}.wav" in done.stderr for name in ("broken", "textless", "wrong"))
    rows = [list(map(float, line.split()[-2:])) for line in done.stdout.splitlines()[-4:]]
    (duration_before, duration), _, (spread_before, spread), (tempo_before, tempo) = rows
    assert duration > duration_before + 0.02
    assert spread_before > 1.4 and spread == pytest.approx(1, abs=0.15)
    assert tempo_before > 1.15 and tempo == pytest.approx(1, abs=0.04)
    found = facts_of((tmp_path / "own.pl").read_text(encoding="utf-8"))
    assert found["range"] == pytest.approx(0.55, abs=0.12) and found["pause_length"] > 1.3
    assert found["unstressed_length"] > 1.1
    assert (
        cli("say", "Hello.", "--style", tmp_path / "own.pl", "-o", tmp_path / "x.wav").stderr == ""
    )


def test_one_long_recording_serves_too(tmp_path):
    text = " ".join(SCRIPT[::3])
    style = style_file(tmp_path, "version(1). sentence_pause(2).")
    genie.plan(text, style=style).save(tmp_path / "all.wav")
    (tmp_path / "text.tsv").write_text(f"all\t{text}\n")
    stages = []
    fitted = genie.fit(tmp_path, progress=lambda *step: stages.append(step))
    assert facts_of(fitted.text)["sentence_pause"] > 1.3 and not fitted.skipped
    assert stages[0] == ("aligning", 1, 1) and stages[-1][1] == stages[-1][2]
    fitted.save(tmp_path / "own.pl")
    assert genie.plan("Go. Stop.", style=tmp_path / "own.pl").words[0]["pause_ms"] > 550


def test_texts_are_found_in_every_layout(tmp_path):
    (tmp_path / "wavs").mkdir()
    for name in ("wavs/LJ1.wav", "wavs/LJ2.wav", "a.FLAC", "b.opus", "c.mp3", "d.ogg", "._a.wav"):
        (tmp_path / name).touch()
    (tmp_path / "metadata.csv").write_text('LJ1|"In 1900|"In nineteen hundred\nLJ2|Go.|\nLJ3|No.\n')
    (tmp_path / "text.tsv").write_text('id\ttext\r\na.FLAC\t"He said ""go""."\r\n', "utf-8-sig")
    for name in ("b.lab", "c.TextGrid"):
        (tmp_path / name).touch()
    items, skipped = listed(tmp_path)
    assert {item.sound.stem: item.text or item.grid for item in items} == {
        "LJ1": '"In nineteen hundred',
        "LJ2": "Go.",
        "a": 'He said "go".',
        "b": tmp_path / "b.lab",
        "c": tmp_path / "c.TextGrid",
    }
    assert [line.removeprefix(f"{tmp_path}/") for line in skipped] == [
        "metadata.csv, line 3: there is no recording LJ3",
        "d.ogg has no text",
    ]


def test_text_grids_alone_serve(speaker, tmp_path):
    for number, text in enumerate(SCRIPT[:5]):
        sound = shutil.copy(speaker / f"s{number:02}.wav", tmp_path)
        genie.align(sound, text).save(Path(sound).with_suffix(".TextGrid"))
    assert facts_of(genie.fit(tmp_path).text)["tempo"] < 0.9


def test_a_fit_that_cannot_be_made_writes_nothing(cli, speaker, tmp_path):
    few, out = tmp_path / "few", tmp_path / "x.pl"
    few.mkdir()
    for arguments, message in [
        ([tmp_path / "none", "-o", out], "is not a folder"),
        ([few, "-o", out], "holds no recordings"),
        ([speaker, "-o", tmp_path / "x.wav"], "end its name in .pl"),
    ]:
        done = cli("fit", *arguments)
        assert done.returncode == 2 and message in done.stderr
    for suffix in ("wav", "txt"):
        shutil.copy(speaker / f"s00.{suffix}", few)
    assert "at least 5 sentences" in cli("fit", few, "-o", out).stderr
    assert list(tmp_path.iterdir()) == [few]
