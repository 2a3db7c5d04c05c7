"""A clone or a pack under plain swipl, before and after build_lexicons/0."""

import filecmp
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT

LEXICONS = Path("dictionaries/lexicons")
NOT_BUILT = "the lexicons are not built: run `build_lexicons.` at the Prolog prompt"
SENTENCES = [
    "this is a tricky project.",
    "Is this a tricky project?",
    "The elephants are charging.",
    "The *elephants* are charging.",
    "The elephants are *charging*.",
    "Go on.",
    "Go *on*.",
]
PAPER = [
    *(
        f'genie("{text}", P, F, D), stressed_words("{text}", W), once(sentence_type("{text}", T)), '
        f'plan("{text}", [model(genie)], _U), explain(_U), three_lists(_U, Ipa, Hz, Ms), '
        "print([P, F, D, W, T, Ipa, Hz, Ms]), nl, fail ; true."
        for text in SENTENCES
    ),
    "forall(( word_stress(W, C, S), dictionary(W, E), sonance(E, N) ), writeln([W, C, S, N])).",
    "word_stress(elephant, noun, S).",
]


@pytest.fixture
def clone(tmp_path: Path) -> Path:
    copy = tmp_path / "my clone"
    built = shutil.ignore_patterns("*.tsv", "*.LICENSE", "*.qlf", "__pycache__")
    for folder in ("prolog", "dictionaries", "tools/lexicons"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=built)
    shutil.rmtree(copy / LEXICONS)
    for name in ("pack.pl", "pyproject.toml"):
        shutil.copy(ROOT / name, copy)
    return copy


def prompt(root: Path | None, *queries: str, **env: str) -> tuple[str, list[str]]:
    """The answers to queries typed at the prompt, and the lines of complaint."""
    done = subprocess.run(
        ["swipl", "-q", "-f", "none", "--no-packs", *([root / "prolog/genie.pl"] if root else [])],
        input="".join(f"{query}\n" for query in queries),
        env=os.environ | {"LC_ALL": "C.UTF-8", "PYTHON": sys.executable} | env,
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )
    return done.stdout, done.stderr.strip().splitlines()


def test_the_paper_needs_nothing_built(clone: Path) -> None:
    answers, complaints = prompt(clone, *PAPER)
    assert complaints == []
    assert "[[dh,qq,i,s,i,z,qq,zz,a,ch,ci,rr," in answers
    assert answers == prompt(ROOT, *PAPER)[0]


def test_any_other_word_gets_one_line(clone: Path) -> None:
    queries = [
        'genie("This is a zebra.", P, F, D).',
        'stressed_words("NATO is 3.", W).',
        "word_stress(zebra, noun, S).",
        *(f'plan("Hallo.", [lang({lang})], U).' for lang in ("en", "de", "nl")),
    ]
    answers, complaints = prompt(clone, *queries, "X is 6 * 7.")
    assert [NOT_BUILT in line for line in complaints] == [True] * len(queries), complaints
    # The tracer would have swallowed the last query.
    assert answers.strip() == "X = 42."


def test_a_pack_builds_its_own_lexicons(clone: Path, tmp_path: Path) -> None:
    packs = tmp_path / "packs"
    packs.mkdir()
    options = f"[package_directory('{packs}'), interactive(false)]"
    assert prompt(None, f"pack_install('{clone.as_uri()}', {options}).")[1] == []
    shutil.rmtree(clone)
    answers, complaints = prompt(
        None,
        f"attach_packs('{packs}'), use_module(library(genie)).",
        'stressed_words("The elephants are charging.", Before).',
        'stressed_words("The zebras are grazing.", Refused).',
        "build_lexicons.",
        'stressed_words("The zebras are grazing.", After).',
    )
    assert [NOT_BUILT in line for line in complaints] == [True], complaints
    assert "Before = [charging]." in answers
    assert "After = [grazing]." in answers
    built = sorted(path.name for path in (packs / "genie" / LEXICONS).iterdir())
    assert built == sorted(path.name for path in (ROOT / LEXICONS).iterdir())
    assert filecmp.cmpfiles(packs / "genie" / LEXICONS, ROOT / LEXICONS, built, False)[0] == built


@pytest.mark.parametrize(
    ("env", "cause"),
    [
        ({"PYTHON": "no-such-python"}, "needs Python 3.11 or later with pip"),
        ({"PYTHON": "false"}, "needs Python 3.11 or later with pip"),
        (
            {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": "", "PIP_CONFIG_FILE": os.devnull},
            "pip could not fetch their data, which needs the network: No matching distribution",
        ),
    ],
)
def test_a_failed_build_gets_one_line(clone: Path, env: dict[str, str], cause: str) -> None:
    _, complaints = prompt(clone, "build_lexicons.", **env)
    assert [cause in line for line in complaints] == [True], complaints
    assert not (clone / LEXICONS).exists()


def test_a_failed_build_keeps_the_earlier_lexicons(clone: Path) -> None:
    tools = clone / "tools/lexicons"
    (tools / "build_de.py").write_text(
        "def build(folder):\n"
        "    (folder / 'de.tsv').write_text('half')\n"
        "    raise OSError('No space left')\n"
    )
    (clone / LEXICONS).mkdir()
    (clone / LEXICONS / "de.tsv").write_text("earlier")
    with pytest.raises(OSError, match="No space left"):
        runpy.run_path(str(tools / "build.py"))["build_all"](clone / LEXICONS)
    assert [path.read_text() for path in (clone / LEXICONS).iterdir()] == ["earlier"]


def test_the_excerpt_is_up_to_date() -> None:
    command = ["swipl", "-g", "print_excerpt", "-t", "halt", ROOT / "tools/lexicons/excerpt.pl"]
    written = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert written == (ROOT / "dictionaries/fitted/en/lexicon_excerpt.pl").read_text()
