"""The commands, flags, variables and exit statuses of the release."""

import json
import re
import signal
import subprocess
import sys
from importlib.util import find_spec

import pytest
from release_support import FORMATS, GENIE, V1, as_data, lost, run, sound, with_player, written

import genie_prosody as genie


def test_version_and_help():
    assert run("--version").stdout.decode().split() == ["genie", genie.__version__]
    module = subprocess.run([sys.executable, "-m", "genie_prosody", "--help"], capture_output=True)
    assert {b"say", b"plan", b"explain", b"repl"} <= set(module.stdout.split())


# Each differs from its default, so the result shows whether it was heeded.
FLAGS = [
    *("--lang", "en", "--model", "pros", "--voice", "female", "--rate", "150%", "--pitch", "140"),
    *("--range", "0.5", "--lexicon", "lexicons/tabs.tsv", "--jobs", "2", "--seed", "1"),
    *("--option", "boundaries=graded", "--option", "brackets=phi"),
]
OPTIONS = {"voice": "female", "rate": 1.5, "pitch": 140, "range": 0.5}
OPTIONS |= {"lexicon": V1 / "lexicons/tabs.tsv", "boundaries": "graded", "brackets": "phi"}


@pytest.mark.parametrize(
    ("command", "format"),
    [(["say", "-o", "-"], "wav"), (["plan"], "table"), (["explain"], "explain")],
)
def test_each_command_takes_the_options(command, format):
    text = "He says that (a tomato) fell."
    output = run(*command, *text.split(), *FLAGS).stdout
    expected = written(genie.plan(text, "en", "pros", **OPTIONS), format)
    # A WAV stream does not know its length.
    start = 44 if format == "wav" else 0
    assert output[start:] == expected[start:]


def test_say_writes_a_file(tmp_path):
    flags = ["--model", "syrub", "--seed", "3", "--rate", "1.2", "--sample-rate", "8000"]
    run("say", *flags, "--output", tmp_path / "a.wav", stdin="Der Hund bellt.")
    expected = genie.plan("Der Hund bellt.", model="syrub", seed=3, rate=1.2)
    assert (tmp_path / "a.wav").read_bytes() == written(expected, "wav", sample_rate=8000)


def test_say_plays(tmp_path):
    run("say", "--file", "marked.ssml", env=with_player(tmp_path))
    expected = genie.plan((V1 / "marked.ssml").read_text())
    assert sound((tmp_path / "played.wav").read_bytes())[1] == expected.duration_ms


@pytest.mark.parametrize("format", [name for name in FORMATS if name not in ("wav", "png")])
def test_format_names(format):
    output = run("plan", "-f", "utterances/genie.json", "--format", format).stdout
    assert output == written(genie.load(V1 / "utterances/genie.json"), format)


def test_the_extension_picks_the_format(tmp_path):
    (tmp_path / "in.txt").write_bytes("Café.\r\n".encode("cp1252"))
    run("plan", "-f", "in.txt", "-o", "a.TextGrid", cwd=tmp_path)
    assert (tmp_path / "a.TextGrid").read_bytes() == written(genie.plan("Café.\n"), "textgrid")


def test_explain_compares_models(tmp_path):
    run("explain", "Go on.", "--model", "natural,genie", "-o", tmp_path / "a.svg")
    other = genie.plan("Go on.", model="genie")
    assert (tmp_path / "a.svg").read_bytes() == written(
        genie.plan("Go on."), "svg", compare=[other]
    )


def test_a_stored_utterance_in_another_voice_and_in_place(tmp_path):
    path = tmp_path / "a.json"
    path.write_bytes((V1 / "utterances/natural.json").read_bytes())
    expected = json.loads(path.read_bytes()) | {"voice": "female"}
    run("plan", "-f", path, "--voice", "female", "-o", path)
    assert not lost(expected, json.loads(path.read_bytes()))


def test_stored_lines():
    now = run("plan", "--lines", "-f", "lines.jsonl").stdout.splitlines()
    then = (V1 / "lines.jsonl").read_bytes().splitlines()
    assert not lost(list(map(json.loads, then)), list(map(json.loads, now)))


def test_lines_to_a_folder_with_a_bad_one(tmp_path):
    done = run(
        "say", "--lines", "-f", "-", "-o", tmp_path, stdin="One.\n<speak>\n\nGo.\n", status=2
    )
    assert b"line 2" in done.stderr
    heard = {path.name: sound(path.read_bytes())[2] > 0 for path in tmp_path.iterdir()}
    assert heard == {
        "000001.wav": True,
        "000002.wav": False,
        "000003.wav": False,
        "000004.wav": True,
    }


def test_concepts_by_the_line():
    lines = '{"verb": "miauen", "subject": "Katze"}\n[verb: regnen].\n'
    done = run("plan", "--concept", "--lines", "--lexicon", "lexicons/lemma_list.pl", stdin=lines)
    expected = [{"text": "Die Katze miaut.", "model": "viectos"}, {"text": "Es regnet."}]
    assert not lost(expected, list(map(json.loads, done.stdout.splitlines())))


def test_a_concept_file():
    done = run("explain", "--concept", "--model", "kiparsky", "-f", "concepts/colons.pl")
    assert done.stdout == written(genie.generate(V1 / "concepts/colons.pl", "kiparsky"), "explain")


def test_a_warning_is_no_failure():
    done = run("plan", "--format", "json", "<speak><unheard-of>Go</unheard-of></speak>")
    assert b"unheard-of" in done.stderr
    assert json.loads(done.stdout)["words"][0]["spoken"] == "Go"


def test_bad_input_is_status_2():
    done = run("plan", "Go.", "--rate", "quick", status=2)
    assert (done.stdout, done.stderr.count(b"\n")) == (b"", 1)


def test_another_fault_is_status_1(tmp_path):
    done = run("plan", "-f", "utterances/genie.json", "-o", tmp_path / "no" / "a.json", status=1)
    assert b"a.json" in done.stderr


@pytest.mark.parametrize(
    ("number", "status"), [(signal.SIGINT, 130), (None, 141), (signal.SIGTERM, 143)]
)
def test_an_interruption_has_its_status(number, status):
    # A minute of sound is more than a pipe holds, so the command is still at work.
    with subprocess.Popen(
        [GENIE, "say", "-o", "-", '<speak>Go<break time="60s"/>on.</speak>'],
        stdout=subprocess.PIPE,
        # In the background, SIGINT would be inherited as ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.read(4) == b"RIFF"
        if number:
            process.send_signal(number)
            process.stdout.read()
        else:
            process.stdout.close()
        assert process.wait(60) == status


def test_genie_backend():
    expected = as_data(genie.plan("Go."))
    for name, module in [("pyswip", "pyswip"), ("janus", "janus_swi")]:
        arguments, env = ["plan", "--format", "json", "Go."], {"GENIE_BACKEND": name}
        if find_spec(module):
            assert json.loads(run(*arguments, env=env).stdout) == expected
        else:
            assert re.search(rb"janus.swi", run(*arguments, env=env, status=1).stderr)


@pytest.mark.parametrize(("value", "made"), [("rules", ["rules"]), ("off", [])])
def test_genie_cache(value, made, tmp_path):
    env = {"GENIE_CACHE": value, "XDG_CACHE_HOME": str(tmp_path)}
    assert b"Go" in run("plan", "Go.", env=env, cwd=tmp_path).stdout
    assert [path.name for path in tmp_path.iterdir()] == made
