"""The Prolog interface of the release, and the names of its rules."""

import os
import re
import subprocess

from release_support import HERE, ROOT, V1, run, sound, stored, with_player

# A user adds rules to these by name. The other sets may be renamed, as long as their rules stay.
DOCUMENTED_SETS = """mood_rule status_rule break_rule break_evidence accent_rule accent_evidence
phrase_rule tone_rule register_rule word_factor segment_factor position_factor line_rule allophone
word_reading sentence_end utterance_rule""".split()


def swipl(*arguments, env=None):
    done = subprocess.run(
        ["swipl", "-f", "none", "--on-error=status", *arguments],
        env=os.environ | {"LC_ALL": "C.UTF-8"} | (env or {}),
        cwd=V1,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=300,
    )
    assert done.returncode == 0, done.stdout
    return done.stdout


def test_a_program_that_loads_genie(tmp_path):
    suite = HERE / "test_release_program.pl"
    output = swipl(
        "--on-warning=status", "-g", "run_tests", "-t", "halt", suite, env=with_player(tmp_path)
    )
    # An empty suite also exits 0.
    assert re.search(r"% All [\d,]+ .*tests passed", output), output
    assert sound((tmp_path / "played.wav").read_bytes())[2] > 300


def test_the_prompt(tmp_path):
    typed = """plan("Go on.", [model(genie)], _U), say(_U, 'go.wav'), N = 7.
    genie("this is a tricky project.", Phones, _, _).
    """
    output = run("repl", stdin=typed, cwd=tmp_path).stdout.decode()
    assert "N = 7." in output
    assert "_U" not in output
    assert "Phones = [dh,qq,i,s,i,z,qq,zz,a,ch,ci,rr,i,k,ky,kz,i,p,py,pz,rr,o,j,jy,e,k,k," in output
    assert sound((tmp_path / "go.wav").read_bytes())[2] > 300


def homes(rule_set):
    """accent_rule reports, under their own names, the rules that decided before it."""
    earlier = ["focus_rule", "predicate_rule", "pronoun_status_rule"]
    return [rule_set, *earlier] if rule_set == "accent_rule" else [rule_set]


def test_every_rule_keeps_its_name():
    sets = ",".join(home for rule_set in DOCUMENTED_SETS for home in homes(rule_set))
    goal = f"current_prolog_flag(argv, [Root]), print_rule_names(Root, [{sets}])"
    lines = set(swipl("-g", goal, "-t", "halt", HERE / "rule_names.pl", "--", ROOT).splitlines())
    released = [
        (rule_set if rule_set in DOCUMENTED_SETS else "any", name, f"{part}: {rule_set}: {name}")
        for part, sets in stored("rule_names.json").items()
        for rule_set, names in sets.items()
        for name in names.split()
    ]
    assert {where for where, _, _ in released} == {"any", *DOCUMENTED_SETS}
    assert not [
        place
        for where, name, place in released
        if not any(f"{home} {name}" in lines for home in homes(where))
    ]
