"""Types every `?-` block of docs/ at the real top level, and compares the answers shown.

A page is one session. A block whose fence reads "prolog plays-sound" is left out.
"""

import os
import re
import subprocess
from itertools import zip_longest

import pytest
from conftest import ROOT

FENCED = re.compile(r"^ *```([^\n]*)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
INDENTED = re.compile(r"^ {4,}\?- .*\n(?: {4}.*\n|\n)*", re.MULTILINE)
# A query ends at the first line that ends in a full stop, or in one and a comment.
EXCHANGE = re.compile(r"(.*?\.) *(?:%[^\n]*)?\n(.*)", re.DOTALL)
END = "<end of answer>"


def exchanges(page):
    """Each query of the page, with the answer that it shows."""
    blocks = [(found.start(), found[1], found[2]) for found in FENCED.finditer(page)]
    unfenced = FENCED.sub(lambda found: "x" * len(found[0]), page)
    blocks += [(found.start(), "", found[0]) for found in INDENTED.finditer(unfenced)]
    for _, info, block in sorted(blocks):
        if "plays-sound" in info:
            assert "say(" in block, f"only a block that plays sound may opt out:\n{block}"
            continue
        for part in re.split(r"^ *\?- ", block, flags=re.MULTILINE)[1:]:
            yield EXCHANGE.fullmatch(part).groups()


def keys(shown):
    """What the reader presses: ";" for another answer, return to stop."""
    return ";\n" * len(re.findall(r" ;$", shown, re.MULTILINE)) + (
        "\n" if shown.rstrip().endswith(" .") else ""
    )


def comparable(answer):
    """Without layout, the echo of keys, and the stack trace under an error."""
    answer = re.sub(r"^ERROR: (In:| {2,}).*$", "", answer, flags=re.MULTILINE)
    return " ".join(re.sub(r" [;.]$", "", answer, flags=re.MULTILINE).split())


def mismatches(page, folder):
    session = list(exchanges(page))
    typed = "".join(f'{query}\n{keys(shown)}writeln("{END}").\n' for query, shown in session)
    # A query may read the project's files, and write its own without leaving them there.
    for entry in ROOT.iterdir():
        (folder / entry.name).symlink_to(entry)
    done = subprocess.run(
        ["swipl", "-q", "-f", "none", ROOT / "prolog" / "genie.pl"],
        input=typed,
        cwd=folder,
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=120,
    )
    answers = done.stdout.split(f"{END}\ntrue.")[: len(session)]
    return [
        f"?- {query}\nshown:\n{shown}\nanswered:\n{answer}"
        for (query, shown), answer in zip_longest(session, answers, fillvalue="")
        if comparable(shown) != comparable(answer)
    ]


PAGES = [path for path in sorted((ROOT / "docs").rglob("*.md")) if b"?- " in path.read_bytes()]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_page(path, tmp_path):
    wrong = mismatches(path.read_text(encoding="utf-8"), tmp_path)
    assert not wrong, "\n".join(wrong)


def test_the_tour_is_read():
    tour = ROOT / "docs" / "using" / "prolog.md"
    assert len(list(exchanges(tour.read_text(encoding="utf-8")))) > 10


@pytest.mark.parametrize(
    "page",
    [
        "```prolog\n?- X is 1 + 1.\nX = 3.\n```\n",
        "```\n?- member(X, [1, 2]).\nX = 1.\n```\n",
        "Text.\n\n    ?- X is 1 + 1.\n    X = 3.\n",
    ],
)
def test_a_wrong_answer_is_found(page, tmp_path):
    assert mismatches(page, tmp_path)


def test_only_sound_may_opt_out():
    with pytest.raises(AssertionError, match="opt out"):
        list(exchanges("```prolog plays-sound\n?- true.\nfalse.\n```\n"))
