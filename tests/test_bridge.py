"""The bridge, on whichever backend GENIE_BACKEND names. scripts/test-janus runs it on janus."""

import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec

import pytest
from conftest import GENIE, ROOT, run_genie
from hypothesis import given
from hypothesis import strategies as st

import genie_prosody as genie
from genie_prosody import bridge
from genie_prosody.bridge.terms import to_term

HOSTILE = [
    "He said \"stop\" and 'go'.",
    "a back\\slash \\x41\\ here",
    "'). halt.",
    '"}, halt(3), X = {"',
    "~w ~p %p %s {0} $x",
    "naïve café ☃ 😀 \u200b\x01\x1b\x7f end",
]


def python(program, **env):
    done = subprocess.run(
        [sys.executable, "-c", program], env=os.environ | env, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.mark.filterwarnings("ignore::genie_prosody.GenieWarning")
@pytest.mark.parametrize("text", HOSTILE)
def test_text_is_only_text(text):
    words = genie.plan(f"First {text} last.").words
    assert [words[0]["spoken"], words[-1]["spoken"]] == ["First", "last"]
    assert all(f"First {text} last."[slice(*word["span"])] == word["text"] for word in words)


@given(st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=20))
def test_any_string_crosses_the_bridge_and_comes_back(name):
    # A bad lexicon entry is refused with its place, which makes an echo.
    with pytest.raises(genie.InputError) as refusal:
        bridge.ask("lexicon", {"name": "echo", "entries": [[name, "word", "5"]]})
    assert str(refusal.value).startswith(f"{name}: ")


@pytest.mark.parametrize("value", [float("nan"), float("inf"), object(), b"bytes"])
def test_only_data_becomes_a_term(value):
    with pytest.raises(genie.InputError):
        to_term(value)


def test_a_lone_surrogate_is_refused():
    with pytest.raises(genie.InputError, match="surrogate"):
        genie.plan("half \ud83d a character")


def test_threads_get_their_own_answers():
    texts = [f"There are {number} apples in the box." for number in range(64)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(genie.plan, texts)) == [genie.plan(text) for text in texts]


def test_the_chosen_backend_is_the_one_that_runs():
    wanted = os.environ.get("GENIE_BACKEND") or ("janus" if find_spec("janus_swi") else "pyswip")
    program = """
import sys, genie_prosody
before = sys.exit, {"pyswip", "janus_swi", "numpy"} & set(sys.modules)
genie_prosody.plan("Hello.")
assert before == (sys.exit, set())
print(*{"pyswip", "janus_swi", "numpy"} & set(sys.modules))
"""
    assert python(program) == {"janus": "janus_swi", "pyswip": "pyswip"}[wanted]


needs_both = pytest.mark.skipif(
    os.environ.get("GENIE_BACKEND") != "janus" and not find_spec("janus_swi"),
    reason="scripts/test-janus runs this",
)
OWN_QUERY = {
    "pyswip": "next(pyswip.Prolog.query('X is 6 * 7'))['X']",
    "janus_swi": "janus_swi.query_once('X is 6 * 7')['X']",
}


@needs_both
@pytest.mark.parametrize("module", OWN_QUERY)
def test_the_bridge_that_a_program_has_imported_is_used(module):
    program = f"""
import sys, {module}, genie_prosody as genie
spoken = genie.plan("Hi").words[0]["spoken"]
print(spoken, {OWN_QUERY[module]}, *{set(OWN_QUERY)} & set(sys.modules))
"""
    assert python(program, GENIE_BACKEND="") == f"Hi 42 {module}"


@needs_both
@pytest.mark.parametrize(("backend", "other"), [("janus", "pyswip"), ("pyswip", "janus_swi")])
def test_where_the_bridges_would_meet_there_is_an_error_and_no_crash(backend, other):
    report = "import sys, genie_prosody as genie\nsys.excepthook = lambda _, e, __: print(repr(e))"
    for steps, error, advice in [
        (f"import {other}; genie.plan('Hi')", "SetupError", "unset GENIE_BACKEND"),
        (f"genie.plan('Hi'); import {other}", "ImportError", f"import {other} before"),
    ]:
        done = subprocess.run(
            [sys.executable, "-c", f"{report}\n{steps}"],
            env=os.environ | {"GENIE_BACKEND": backend},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 1 and done.stdout.startswith(error) and advice in done.stdout


@needs_both
@pytest.mark.parametrize(
    "arguments",
    [
        *(["--lang", lang] for lang in ("en", "de", "nl")),
        *(["--model", model] for model in ("genie", "syrub", "pros")),
        *(["--concept", "--model", model] for model in ("kiparsky", "viectos")),
    ],
    ids=lambda arguments: arguments[-1],
)
def test_both_backends_give_the_same_bytes(arguments):
    lines = [*HOSTILE[:5], "<speak>Is this <break/>tricky? It costs $4.50, naïvely ☃.</speak>"]
    if "--concept" in arguments:
        lines = ['{"verb": "leuchten", "subject": "Lampe"}', "[verb: regnen, type: question]"]
    runs = [
        run_genie(
            "plan", "--lines", *arguments, stdin="\n".join(lines), env={"GENIE_BACKEND": name}
        )
        for name in ("pyswip", "janus")
    ]
    assert [run.returncode for run in runs] == [0, 0], runs[1].stderr
    assert len(runs[0].stdout.splitlines()) == len(lines)
    assert (runs[0].stdout, runs[0].stderr) == (runs[1].stdout, runs[1].stderr)


def test_a_forked_child_can_plan():
    program = """
import os, genie_prosody as genie
first = genie.plan("Hello there.")
if os.fork() == 0:
    os._exit(genie.plan("Hello there.") != first)
print(os.wait()[1])
"""
    assert python(program) == "0"


def test_a_forked_child_leaves_its_parent_s_place_in_the_lexicon_alone():
    program = """
import os, genie_prosody as genie
def places():
    files = [int(fd) for fd in os.listdir("/proc/self/fd")]
    lexicons = [fd for fd in files if os.path.realpath(f"/proc/self/fd/{fd}").endswith(".tsv")]
    return [os.lseek(fd, 0, os.SEEK_CUR) for fd in lexicons]
genie.plan("Apples.")
before = places()
if os.fork() == 0:
    os._exit("phones: lexicon" not in genie.plan("Zucchini.").words[0]["why"])
print(os.wait()[1], len(before) > 0, places() == before)
"""
    assert python(program) == "0 True True"


def test_a_fork_while_another_thread_plans():
    # The first fork comes while Prolog is still loading, and each plan stores a new lexicon.
    program = """
import itertools, os, signal, sys, threading, time, genie_prosody as genie
def spoken(number):
    return genie.plan("Zork is here.", lexicon={"Zork": "ˈzɪk", "x" * number: "ɛks"}).phones[:4]
def busy():
    for number in itertools.count(2):
        spoken(number)
threading.Thread(target=busy, daemon=True).start()
while "genie_prosody.bridge.loading" not in sys.modules:
    time.sleep(0.001)
for _ in range(4):
    if os.fork() == 0:
        signal.alarm(30)
        os._exit(spoken(1) != ["_", "z", "ɪ", "k"])
    if status := os.wait()[1]:
        break
print(status, flush=True)
os._exit(0)
"""
    assert python(program) == "0"


def test_an_unknown_backend_is_named():
    done = run_genie("plan", "Hello", env={"GENIE_BACKEND": "other"})
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "pyswip or janus" in done.stderr


@pytest.mark.parametrize("command", [["plan", "Hello"], ["repl"]])
@pytest.mark.parametrize(
    ("banner", "complaint"),
    [(None, "was not found"), ("SWI-Prolog version 8.4.2 for x86_64-linux", "8.4.2 is too old")],
)
def test_a_missing_or_old_prolog_says_what_to_install(tmp_path, command, banner, complaint):
    if banner:
        (tmp_path / "swipl").write_text(f"#!/bin/sh\necho '{banner}'\n")
        (tmp_path / "swipl").chmod(0o755)
    absent = str(tmp_path / "absent")
    hidden = {"PATH": str(tmp_path), "LIBSWIPL_PATH": absent, "SWI_HOME_DIR": absent}
    done = run_genie(*command, env=hidden | {"GENIE_BACKEND": "pyswip"})
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert complaint in done.stderr
    assert "apt-get install swi-prolog-nox" in done.stderr


def test_the_cache_survives_races_and_damage(tmp_path):
    env = {"GENIE_CACHE": str(tmp_path)}
    command = ["plan", "--format", "json", "Is this a tricky project?"]
    expected = run_genie(*command, env={"GENIE_CACHE": "off"}).stdout
    assert json.loads(expected)["words"]
    first_runs = [
        subprocess.Popen([*GENIE, *command], env=os.environ | env, stdout=-1, encoding="utf-8")
        for _ in range(2)
    ]
    assert [run.communicate()[0] for run in first_runs] == [expected, expected]
    (copy,) = tmp_path.iterdir()
    compiled = copy / "prolog" / "genie" / "core" / "pipeline.qlf"
    sound = compiled.read_bytes()
    compiled.write_bytes(sound[:200] + bytes(len(sound) - 200))
    outdated = shutil.copytree(copy, copy.with_name(copy.name[:-8] + "00000000"))
    again = run_genie(*command, env=env)
    assert (again.stdout, again.stderr) == (expected, "")
    assert not outdated.exists()
    assert bytes(100) not in compiled.read_bytes()


def test_c_locale_odd_path_and_no_home(tmp_path):
    home = tmp_path / "Mes données ü"
    for folder in ("prolog", "dictionaries", "pybridge"):
        shutil.copytree(ROOT / folder, home / folder, ignore=shutil.ignore_patterns("__pycache__"))
    (tmp_path / "not-a-folder").touch()
    env = {
        "PYTHONPATH": str(home / "pybridge"),
        "LC_ALL": "C",
        "HOME": str(tmp_path / "not-a-folder"),
        "XDG_CACHE_HOME": "",
        "GENIE_CACHE": "",
    }
    where = "from genie_prosody.bridge.loading import HOME; print(ascii(HOME.name))"
    assert python(where, **env) == ascii(home.name)
    command = ["plan", "--format", "json", "ÉMILE’s naïve café isn’t shut."]
    done = run_genie(*command, env=env)
    assert (done.stdout, done.stderr) == (run_genie(*command).stdout, "")


def test_prolog_lets_go_of_the_text_of_each_request():
    program = """if True:
        from genie_prosody.bridge.loading import started_prolog
        call, _ = started_prolog()
        def atoms():
            call("system", "garbage_collect_atoms", [], answer=False)
            return int(call("system", "statistics", ["atoms"]))
        before = atoms()
        for number in range(2000):
            call("system", "atom_length", [f"request {number}"])
        print(atoms() - before)
    """
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True)
    assert int(done.stdout) < 200
