import io
import json
import os
import signal
import subprocess
import time
import wave
from pathlib import Path

import pytest
from conftest import GENIE

import genie_prosody as genie

SENTENCE = "Is this a tricky project?"
BOOK = "The old ferry leaves the harbour at dawn. " * 40_000


def one_line_error(done, status=2):
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (status, "", 1), done.stderr
    return done.stderr


def wav_ms(path):
    with wave.open(str(path)) as sound:
        return 1000 * sound.getnframes() / sound.getframerate()


def test_say_writes_what_python_saves(cli, tmp_path):
    text = f"{SENTENCE} It is. " * 60
    done = cli("say", text, "-o", tmp_path / "cli.wav")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    u = genie.plan(text)
    u.save(tmp_path / "python.wav")
    assert (tmp_path / "cli.wav").read_bytes() == (tmp_path / "python.wav").read_bytes()
    u.save(in_memory := io.BytesIO())
    assert in_memory.getvalue() == (tmp_path / "cli.wav").read_bytes()
    assert wav_ms(tmp_path / "cli.wav") == u.duration_ms


def test_sound_streams_to_a_pipe(tmp_path):
    piped = subprocess.run([*GENIE, "say", SENTENCE, "-o", "-"], capture_output=True, check=True)
    genie.plan(SENTENCE).save(tmp_path / "file.wav")
    assert piped.stdout[44:] == (tmp_path / "file.wav").read_bytes()[44:]


def test_say_plays_or_says_how(cli, tmp_path):
    (tmp_path / "swipl").symlink_to(subprocess.getoutput("command -v swipl"))
    assert "-o OUT.wav" in one_line_error(cli("say", "Hi", env={"PATH": str(tmp_path)}), status=1)
    (tmp_path / "aplay").write_text(f"#!/bin/sh\n/bin/cat > '{tmp_path}/played'\n")
    (tmp_path / "aplay").chmod(0o755)
    assert cli("say", "Hi", env={"PATH": str(tmp_path)}).returncode == 0
    assert len((tmp_path / "played").read_bytes()) == 44 + 32 * genie.plan("Hi").duration_ms


@pytest.mark.parametrize("reads", ["", "/bin/cat > /dev/null"], ids=["at_once", "at_the_end"])
def test_a_failing_player_gives_way_to_the_next_and_its_error_is_shown(cli, tmp_path, reads):
    def install(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    (tmp_path / "swipl").symlink_to(subprocess.getoutput("command -v swipl"))
    install("paplay", f"{reads}\necho 'Connection refused' >&2; exit 1")
    install("aplay", "echo 'ALSA lib' >&2; echo 'no such card' >&2; exit 1")
    text, env = f"{SENTENCE} " * 3, {"PATH": str(tmp_path)}
    error = one_line_error(cli("say", text, env=env), status=1)
    assert "paplay: Connection refused; aplay: no such card" in error
    install("play", f"/bin/cat > '{tmp_path}/played'")
    assert cli("say", text, env=env).returncode == 0
    genie.plan(text).save(whole := io.BytesIO())
    assert (tmp_path / "played").read_bytes()[44:] == whole.getvalue()[44:]


def test_the_formats_agree(cli):
    u = genie.plan(SENTENCE)
    assert cli("plan", SENTENCE, "--format", "json").stdout == u.to_json() + "\n"
    lists = cli("plan", SENTENCE, "--format", "lists").stdout.splitlines()
    assert [json.loads(line.partition(": ")[2]) for line in lists] == [u.phones, u.f0, u.durations]
    assert len(cli("plan", SENTENCE).stdout.splitlines()) == 1 + len(u.phones)
    assert cli("plan", SENTENCE, "--format", "marks").stdout.endswith("project{L* H-H%} ||\n")


def test_the_paper_s_lists(cli):
    done = cli("plan", "this is a tricky project.", "--model", "genie", "--format", "lists")
    assert done.stdout.startswith("phones: [dh,qq,i,s,i,z,qq,zz,a,ch,ci,rr,i,k,ky,kz,i,p,")


def test_explain_names_a_rule_for_each_decision(cli):
    printed = cli("explain", "Two?", "--detail", "words").stdout
    for aspect in ("reading", "stress", "accent", "break", "tone", "boundary_tone", "duration"):
        assert f"    {aspect}: " in printed


def test_lines_keep_their_numbers_and_a_bad_one_stops_nothing(cli, tmp_path):
    text = "One.\n\n<speak>broken\n☃\nFive.\n"
    done = cli("plan", "--lines", "-f", "-", "--format", "json", stdin=text)
    assert [len(json.loads(row)["words"]) for row in done.stdout.splitlines()] == [1, 0, 0, 0, 1]
    assert done.returncode == 2
    assert [line.split(": ")[1:3] for line in done.stderr.splitlines()] == [
        ["line 3", "SSML line 1, column 14"],
        ["warning", "line 4"],
    ]
    assert cli("say", "--lines", "-f", "-", "-o", tmp_path, stdin=text).returncode == 2
    assert sorted(path.name for path in tmp_path.iterdir()) == [f"00000{n}.wav" for n in "12345"]


@pytest.mark.parametrize("command", [["plan", "--lines"], ["say", "--lines"], ["plan"]])
def test_jobs_give_the_same_bytes(cli, tmp_path, command):
    # Each sentence takes up a word of the one before last, and paragraphs end now and then.
    nouns = ["harbour", "lighthouse", "fisherman", "seagull", "anchor"]
    text = "".join(
        f"Did the {nouns[n % 5]} really need another {nouns[(n + 3) % 5]}?\n"
        + "\n" * (n % 97 == 96)
        for n in range(70 if "--lines" in command else 1600)
    )
    outputs = []
    for jobs in ("1", "2"):
        out = tmp_path / jobs
        assert cli(*command, "-f", "-", "--jobs", jobs, "-o", out, stdin=text).returncode == 0
        outputs.append([p.read_bytes() for p in (sorted(out.iterdir()) if out.is_dir() else [out])])
    assert outputs[0] == outputs[1]
    assert len(outputs[0]) == (70 if "--lines" in command else 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["plan", "Hi", "--model", "../stage"], "there is no model"),
        (["plan", "Hi", "--lang", "fr"], "does not speak fr"),
        (["plan", "Hi", "--model", "genie", "--lang", "de"], "it speaks en"),
        (["plan", "Hi", "--rate", "0"], "rate must be from 0.25 to 4"),
        (["plan", "Hi", "--rate", "fast"], "not a number"),
        (["plan", "Hi", "--pitch", "nan"], "finite number"),
        (["plan", "Hi", "--option", "swing=1"], "there is no option swing"),
        (["plan", "Hi", "--option", "without=compound"], "a flag of its own, --without"),
        (["plan", "Hi", "--format", "mp3"], "invalid choice"),
        (["plan", "Hi", "--jobs", "0"], "jobs must be"),
        (["plan", "Hi", "-f", "too.txt"], "not both"),
        (["plan", "-f", "absent.txt"], "cannot read absent.txt"),
        (["plan", "Hi", "--lexicon", "absent.tsv"], "cannot read absent.tsv"),
        (["say", "Hi", "-o", "x.json"], "say writes WAV"),
        (["say", "Hi", "-o", "x.m4a"], "names no format"),
        (["say", "Hi", "-o", "x.wav", "--sample-rate", "1"], "sample rate"),
        (["say", "Hi", "-o", "x.wav", "--voice", "robot"], "there is no voice"),
        (["sing"], "invalid choice"),
    ],
)
def test_bad_input_exits_2_with_one_line_and_no_file(cli, tmp_path, arguments, cause):
    assert cause in one_line_error(cli(*arguments, cwd=tmp_path))
    assert not list(tmp_path.iterdir())


def test_a_fault_late_in_the_text_keeps_the_earlier_file(cli, tmp_path):
    out = tmp_path / "kept.wav"
    out.write_text("earlier")
    one_line_error(cli("say", "-f", "-", "-o", out, stdin="Fine. " * 1000 + "a" * 50_000))
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [
        ("kept.wav", "earlier")
    ]


def test_a_full_disk(cli, tmp_path):
    assert "No space left" in one_line_error(cli("say", "Hi", "-o", "/dev/full"), status=1)
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*GENIE, "plan", "Hi"], stdout=full, stderr=-1, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)


@pytest.fixture
def started(tmp_path):
    """Starts the command on a long book, and ends it and its workers if the test does not."""
    runs = []

    def start(*arguments):
        (tmp_path / "book.txt").write_text(BOOK.replace(". ", ".\n"))
        run = subprocess.Popen(
            [*GENIE, *map(str, arguments), "-f", tmp_path / "book.txt"],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            # Tests that were started in the background would hand SIGINT down as ignored.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        runs.append(run)
        return run

    yield start
    for run in runs:
        if run.poll() is None:
            os.killpg(run.pid, signal.SIGKILL)
            run.wait()


def wait_for(condition):
    for _ in range(3000):
        if found := condition():
            return found
        time.sleep(0.02)
    pytest.fail("it never happened")


@pytest.mark.parametrize(("sent", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_an_interruption_keeps_the_earlier_file(started, tmp_path, sent, status):
    out = tmp_path / "book.wav"
    out.write_text("earlier")
    run = started("say", "-o", out)
    wait_for(lambda: any(path.stat().st_size for path in tmp_path.glob(".*.part")))
    run.send_signal(sent)
    assert (run.communicate(timeout=60), run.returncode) == ((b"", b""), status)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["book.txt", "book.wav"]
    assert out.read_text() == "earlier"


@pytest.mark.parametrize("arguments", [["say", "-o", "-"], ["plan", "--lines", "--jobs", "2"]])
def test_a_closed_pipe_ends_quietly(started, arguments):
    run = started(*arguments)
    run.stdout.read(100)
    run.stdout.close()
    assert (run.stderr.read(), run.wait(timeout=60)) == (b"", 141)


def test_ctrl_c_ends_the_workers_too(started):
    run = started("plan", "--lines", "--jobs", "2")
    run.stdout.read(100)
    os.killpg(run.pid, signal.SIGINT)
    assert (run.communicate(timeout=60)[1], run.returncode) == (b"", 130)


def test_a_killed_worker_is_reported(started, tmp_path):
    run = started("plan", "--lines", "--jobs", "2", "-o", tmp_path / "out.jsonl")
    wait_for(lambda: any(path.stat().st_size for path in tmp_path.glob(".*.part")))
    workers = Path(f"/proc/{run.pid}/task/{run.pid}/children").read_text().split()
    os.kill(int(workers[0]), signal.SIGKILL)
    complaint = run.communicate(timeout=60)[1].decode()
    assert (run.returncode, complaint.count("\n")) == (1, 1)
    assert "a worker process died" in complaint
    assert [path.name for path in tmp_path.iterdir()] == ["book.txt"]


def test_progress_shows_on_a_terminal(tmp_path):
    ours, theirs = os.openpty()
    (tmp_path / "book.txt").write_text(BOOK)
    run = subprocess.Popen(
        [*GENIE, "say", "-f", tmp_path / "book.txt", "-o", os.devnull], stderr=theirs
    )
    os.close(theirs)
    try:
        assert os.read(ours, 100).startswith(b"\rgenie:  ")
    finally:
        run.kill()
        run.wait()
        os.close(ours)


def test_the_repl_plans_and_speaks(cli, tmp_path):
    session = 'plan("Hello there.", [rate(2)], _U), say(_U, "hello.wav"), writeln(spoken).\n'
    done = cli("repl", stdin=session, cwd=tmp_path)
    assert "spoken" in done.stdout, done.stderr
    assert wav_ms(tmp_path / "hello.wav") == genie.plan("Hello there.", rate=2).duration_ms
