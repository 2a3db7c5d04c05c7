"""genie rules, and the options that change the rules for one plan."""

import json
import re
import shlex
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import ROOT

import genie_prosody as genie
from genie_prosody import formats

RACKET = "A tennis racket."
OWN_RULES = """
:- switch_off(compound).
accent_rule(insist, at(_, Word, _), focus) :- is_article(Word).
is_article(Word) :- Word.pos == 'DET'.
"""


def accented(utterance):
    return [word["spoken"] for word in utterance.words if word["accent"]]


def reasons(utterance):
    phones = (p for w in utterance.words for s in w["syllables"] for p in s["phones"])
    return [why for item in [*utterance.words, *phones] for why in item.get("why", [])]


@pytest.fixture
def own_rules(tmp_path):
    path = tmp_path / "my rules.pl"
    path.write_text(OWN_RULES)
    return path


def test_each_record_points_at_its_clause():
    sources = {}
    for rule in genie.rules():
        lines = sources.setdefault(rule.file, (ROOT / rule.file).read_text("utf-8").splitlines())
        assert lines[rule.line - 1] == rule.clause.splitlines()[0], rule


def test_a_record():
    (rule,) = genie.rules("rhythmic_deaccentuation")
    assert (rule.set, rule.model, rule.section) == ("deaccentuation", "pros", "5.2 (14a)")
    assert rule.clause.startswith("deaccentuation(rhythmic_deaccentuation,")
    assert rule.clause.endswith("\\+ ends_phi(Word).")
    assert rule in genie.rules("deaccentuation") and rule in genie.rules("pros")


def test_every_released_name_is_found():
    released = json.loads((ROOT / "tests/release/v1/rule_names.json").read_text())
    sets = {name: names for part in released.values() for name, names in part.items()}
    names = {name for part in released.values() for key in part if key in sets
             for name in part[key].split()}  # fmt: skip
    assert names - {rule.name for rule in genie.rules()} == set()


def test_the_examples_in_ssml_fire_their_rules():
    marked = [rule for rule in genie.rules() if rule.example.startswith('"<speak')]
    assert len(marked) > 8
    for rule in marked:
        text, options = json.loads(rule.example), {"model": rule.model, "lang": rule.lang}
        named = re.compile(rf": {rule.name}$")
        usual = reasons(genie.plan(text, **options))
        assert any(map(named.search, usual)), rule
        if rule.switchable:
            fewer = reasons(genie.plan(text, without=rule.name, **options))
            assert sum(map(bool, map(named.search, fewer))) < sum(
                map(bool, map(named.search, usual))
            ), rule


def test_the_command_lists_every_rule(cli):
    listed = cli("rules").stdout
    for model in ("natural", "genie", "syrub", "pros", "kiparsky", "viectos"):
        assert f"Rule sets of the model {model}\n" in listed
    assert {rule.name for rule in genie.rules()} <= set(listed.split())


@pytest.mark.parametrize("name", ["particle_after_object", "foot", "gusts", "one_score", "say_as"])
def test_the_command_shows_a_rule_with_an_example_to_type(cli, name):
    (rule,) = genie.rules(name)
    shown = cli("rules", name).stdout
    assert rule.description in " ".join(shown.split())
    assert f"{rule.file}:{rule.line}\n" in shown and rule.clause.splitlines()[0] in shown
    _, *arguments = shlex.split(re.search(r"Example: (.*)", shown)[1])
    assert name in cli(*arguments).stdout


def test_an_unknown_name_gets_a_suggestion(cli):
    for arguments in (["rules", "compund"], ["plan", RACKET, "--without", "compund"]):
        done = cli(*arguments)
        assert done.returncode == 2 and done.stderr.endswith("did you mean compound?\n")


@pytest.mark.parametrize(
    ("without", "fault"),
    [
        (["usual_class"], "only a label"),
        (["accent_rule"], "a set of rules"),
        (["flap"], "cannot be switched off for a plan"),
        ([3], "names of rules"),
        (["x), halt, (y"], "there is no rule"),
    ],
)
def test_what_cannot_be_switched_off_is_refused(without, fault):
    with pytest.raises(genie.InputError, match=fault):
        genie.plan(RACKET, without=without)


def test_a_rule_of_another_model_or_language_gets_one_warning():
    with pytest.warns(genie.GenieWarning, match="flat_hat is no rule of the model natural") as seen:
        genie.plan(f"{RACKET}\n\n" * 40, without=["flat_hat", "compound"])
    assert len(seen) == 1
    with pytest.warns(genie.GenieWarning, match="in en"):
        genie.plan(RACKET, without="glottal_stop")


def test_without_holds_for_one_plan_even_where_words_are_remembered():
    usual = genie.plan("Zeitungsregal", "de")
    assert "phones: compound" in reasons(usual)
    assert "phones: compound" not in reasons(genie.plan("Zeitungsregal", "de", without="compound"))
    assert genie.plan("Zeitungsregal", "de").to_json() == usual.to_json()


def test_changes_reach_every_block_and_the_second_thread(own_rules):
    text = f"{RACKET}\n\n" * 40
    assert accented(genie.plan(text, without=["compound"])).count("racket") == 40
    assert accented(genie.plan(text, rules=own_rules)).count("A") == 40


def test_threads_keep_their_own_switches(own_rules):
    choices = [{}, {"without": ["compound"]}, {"rules": own_rules}, {"without": ["weak_form"]}]
    text = f"{RACKET}\n\n" * 30
    alone = [genie.plan(text, **options).to_json() for options in choices]
    assert len(set(alone)) == len(choices)
    with ThreadPoolExecutor(4) as pool:
        together = pool.map(lambda options: genie.plan(text, **options).to_json(), choices * 3)
        assert list(together) == alone * 3


def test_concepts_and_ssml_take_the_options():
    concept = {"verb": "wehen", "subject": "Wind"}
    assert "t" in genie.generate(concept).words[1]["syllables"][0]["phones"][-1]["ipa"]
    voiced = genie.generate(concept, without=["final_devoicing"])
    assert voiced.words[1]["syllables"][0]["phones"][-1]["ipa"] == "d"
    assert "racket" in accented(genie.plan(f"<speak>{RACKET}</speak>", without="compound"))


def test_workers_get_the_rules(cli, own_rules):
    expected = formats.as_text(genie.plan(RACKET, rules=own_rules, without="weak_form"), "json")
    flags = ["--rules", own_rules, "--without", "weak_form", "--lines", "--jobs", 2]
    done = cli("plan", "-f", "-", *flags, stdin=f"{RACKET}\n" * 3)
    assert [json.loads(line)["words"] for line in done.stdout.splitlines()] == [
        json.loads(expected)["words"]
    ] * 3
    assert "accent: insist" in done.stdout


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("\nacent_rule(mine, _, none).", r"line 2: .*did you mean accent_rule\?"),
        ("accent_rule(mine, _, yes).", "line 1: the rule mine gives yes, but"),
        ("tone_rule(mine, _, Tone) :- Tone = yes.", "the rule mine gives yes, but"),
        ("tone_rule(mine, _, _).", "the rule mine gives no value"),
        ("accent_rule(mine, _, none) :- nonsense(1).", "no predicate nonsense/1"),
        ("accent_rule(mine, at(_, W, _), none) :- W.colour == red.", "no key colour"),
        ("accent_rule(mine, _, none", "line 1: Syntax error"),
        ("accent_rule(mine, none).", "no rule calls accent_rule"),
        ("number_rule(mine, _, []).", "takes no rules of yours"),
        (":- switch_off(compund).", "line 1: there is no rule compund"),
        ("42.", "line 1: this is no clause"),
        ("X.", "line 1: this is no clause"),
    ],
)
def test_a_fault_in_a_file_of_rules_is_named(tmp_path, source, fault):
    (tmp_path / "bad.pl").write_text(source)
    with pytest.raises(genie.InputError, match=fault):
        genie.plan(RACKET, rules=tmp_path / "bad.pl")
    assert accented(genie.plan(RACKET)) == ["tennis"]


@pytest.mark.parametrize("name", ["light_verb", "one_date", "given_after_deictic", "aspiration"])
def test_a_clause_that_is_copied_under_a_new_name_does_the_same(tmp_path, name):
    rule = next(one for one in genie.rules(name) if one.switchable)
    (tmp_path / "copy.pl").write_text(rule.clause.replace(f"({name},", "(copy,", 1))
    text, options = json.loads(rule.example), {"model": rule.model, "lang": rule.lang}
    copied = genie.plan(text, without=name, rules=tmp_path / "copy.pl", **options)
    assert any("copy" in why for why in reasons(copied))
    assert copied.f0 == genie.plan(text, **options).f0


def test_a_helper_borrows_too_and_wins_over_a_namesake(tmp_path):
    (tmp_path / "own.pl").write_text(
        "accent_rule(mine, at(_, Word, _), accent) :- accented(Word).\n"
        "accented(Word) => include(small, [Word], [_]).\n"
        "small(Word) :- \\+ \\+ is_a(Word, article).\n"
    )
    assert accented(genie.plan(RACKET, rules=tmp_path / "own.pl")) == ["A", "tennis"]


def test_the_file_of_rules_is_not_overwritten(cli, own_rules):
    assert cli("plan", RACKET, "--rules", own_rules, "-o", own_rules).returncode == 2
    assert own_rules.read_text() == OWN_RULES
