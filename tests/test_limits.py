"""Input past a limit, wrong types, and surroundings that are not as they should be."""

import io
import json
import os
import subprocess
import unicodedata
import warnings
from fractions import Fraction

import pytest
from conftest import GENIE, ROOT

import genie_prosody as genie
from genie_prosody.inputs.files import read_text

VOICE = (ROOT / "dictionaries/voices/female.pl").read_text()


def shell(command, folder):
    return subprocess.run(
        ["sh", "-c", f'genie() {{ "$0" -m genie_prosody "$@"; }}; {command}', GENIE[0]],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("It is " + "7" * 10_001, "the word at character 6 is longer than 10,000"),
        ("1-" * 50_000, "longer than 10,000"),
        ("(" * 10**6, "longer than 10,000"),
        (("😀" * 999 + " ") * 300, "hold no whole sentence"),
        (f'<speak><phoneme ph="{"ta" * 5001}">a</phoneme></speak>', "a transcription is longer"),
    ],
    ids=range(5),
)
def test_what_is_not_prose_is_refused(text, cause):
    with pytest.raises(genie.InputError, match=cause):
        genie.plan(text)


def test_breaks_too_long_for_a_wav_are_refused_before_any_sound(cli):
    text = "<speak>" + 'Wait. <break time="3600s"/>' * 38 + "</speak>"
    run = cli("say", "-o", "-", stdin=text)
    assert (run.returncode, run.stdout) == (2, "")
    assert "at most 37.3 hours" in run.stderr


def test_many_durations_inside_one_element():
    inner = '<prosody duration="700ms">Hello</prosody>, ' * 30
    words = genie.plan(f'<speak><prosody duration="30s">{inner}</prosody></speak>').words
    assert [word["f0_for"][1] - word["f0_for"][0] for word in words] == [700] * 30
    assert words[-1]["f0_for"][1] - words[0]["f0_for"][0] == 30_000


@pytest.mark.parametrize("lines", [[], ["--lines"]])
def test_warnings_do_not_flood_the_terminal(cli, lines):
    run = cli("plan", *lines, stdin="Yes 😀.\n" * 50)
    assert (run.returncode, run.stderr.splitlines()[20:]) == (0, ["genie: warning: and 30 more"])


def test_warnings_do_not_flood_python():
    with warnings.catch_warnings(record=True, action="always") as caught:
        genie.plan("Yes 😀. " * 50)
    assert [str(warning.message) for warning in caught[20:]] == ["and 30 more"]


@pytest.mark.parametrize(
    ("command", "status", "cause"),
    [
        ("genie plan -f a.txt -o ./a.txt", 2, "would replace the input"),
        ("genie plan -o a.txt < a.txt", 2, "would replace the input"),
        ("genie plan Hi >&-", 1, "cannot write standard output"),
        ("genie say Hi -o missing/", 1, "Is a directory"),
        ("genie say Hi -o loop", 1, "symbolic links"),
        ("mkdir gone; cd gone; rmdir ../gone; genie plan Hi", 1, "no longer exists"),
        ("""printf '// mine\\n{"version": 1}' | genie plan""", 2, "the JSON is malformed"),
    ],
)
def test_a_fault_is_one_line_and_changes_no_file(tmp_path, command, status, cause):
    (tmp_path / "a.txt").write_text("Hello")
    (tmp_path / "loop").symlink_to("loop")
    run = shell(command, tmp_path)
    assert (run.returncode, run.stderr.count("\n")) == (status, 1)
    assert cause in run.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.txt", "loop"]
    assert (tmp_path / "a.txt").read_text() == "Hello"


@pytest.mark.parametrize("closed", ["2>&-", "2>/dev/full"])
def test_a_warning_that_cannot_be_shown_stops_nothing(tmp_path, closed):
    run = shell(f"genie plan 'Hi 😀' --format json {closed}", tmp_path)
    assert (run.returncode, json.loads(run.stdout)["text"]) == (0, "Hi 😀")


def test_names_that_the_locale_cannot_explain(cli, tmp_path):
    lexicon = tmp_path / os.fsdecode(b"w\xf6rter.tsv")
    lexicon.write_text("hi\tbu")
    (tmp_path / "Zoë b.pl").write_text(VOICE)
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0"}
    options = ["--lexicon", lexicon, "--voice", tmp_path / "Zoë b.pl", "--format", "json"]
    run = cli("plan", "Hi", *options, env=ascii_only)
    expected = genie.plan("Hi", voice="female", lexicon={"hi": "bu"})
    found = genie.Utterance.from_json(run.stdout)
    assert (found.phones, found.f0) == (expected.phones, expected.f0)


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-16", "\r\n"), ("utf-16-be", "\n"), ("utf-8-sig", "\r")]
)
def test_voice_files_as_people_save_them(tmp_path, encoding, line_end):
    (tmp_path / "v.pl").write_bytes(VOICE.replace("\n", line_end).encode(encoding))
    assert genie.plan("Hi", voice=tmp_path / "v.pl").f0 == genie.plan("Hi", voice="female").f0


@pytest.mark.parametrize(
    ("declared", "actual"),
    [("ISO-8859-15", "iso-8859-15"), ("ISO-8859-1", "cp1252"), ("ISO-8859-2", "utf-8"),
     ("UTF-8", "utf-16"), ("UTF-16", "utf-8")],
)  # fmt: skip
def test_a_declared_encoding(tmp_path, declared, actual):
    text = f'<?xml version="1.0" encoding="{declared}"?><speak>Zoë has 5 €.</speak>'
    (tmp_path / "a.ssml").write_bytes(text.encode(actual))
    assert genie.plan(read_text(tmp_path / "a.ssml")).phones == genie.plan("Zoë has 5 €.").phones


def test_colour_codes_and_doubled_marks_and_line_ends(tmp_path):
    (tmp_path / "a").write_bytes("\ufeff\ufeffOne\r\r\n\ufeff\x1b[1;31mtwo\x1b[0m".encode())
    assert read_text(tmp_path / "a") == "One\ntwo"


def test_a_stored_utterance_with_decomposed_accents():
    stored = genie.plan("ich", lang="de")
    assert "ç" in stored.phones
    assert genie.Utterance.from_json(unicodedata.normalize("NFD", stored.to_json())) == stored


def test_a_concept_with_old_line_ends_and_whole_numbers_as_floats():
    assert genie.generate("% rain\r[version: 1.0, verb: regnen]").text == "Es regnet."


def test_any_kind_of_number_is_an_option():
    assert genie.plan("Hi", rate=Fraction(3, 2)) == genie.plan("Hi", rate=1.5)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda u: genie.plan("Hi", rate=[1]), "the option rate takes"),
        (lambda u: genie.plan("Hi", seed=10**5000), "the option seed takes"),
        (lambda u: genie.plan_many(5), "iterable of str"),
        (lambda u: genie.plan_many(["Hi"], executor=2), "must be an Executor"),
        (lambda u: genie.load(None), "a path must be"),
        (lambda u: genie.load("a\0"), "not the name of a file"),
        (lambda u: u.save(io.StringIO()), "a path must be"),
        (lambda u: u.save("a.wav", rate=8000), "no setting rate; it has sample_rate, voice"),
        (lambda u: u.save("a.svg", names=1), "names must be a list"),
        (lambda u: u.save("a.pho", voice=["us1"]), "a path must be"),
        (lambda u: u.f0_at("1"), "must be a number"),
    ],
)
def test_wrong_types_are_named(tmp_path, monkeypatch, call, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(genie.InputError, match=cause):
        call(genie.plan("Hi"))
    assert not list(tmp_path.iterdir())


def test_an_empty_lexicon_changes_nothing():
    assert genie.plan("Hi", lexicon={}) == genie.plan("Hi")
