"""The manual's examples run, and what it names exists. docs/developing/testing.md has the rules."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from conftest import ROOT

README = ROOT / "README.md"
DOCS = ROOT / "docs"
PAGES = [README, *sorted(DOCS.rglob("*.md"))]
FOR_USERS = [page for page in PAGES if page.parent.name != "developing"]

FENCED = re.compile(r"^```(\w*)(?: needs-)?(.*)\n((?s:.*?))^```", re.MULTILINE)
TOP_FOLDERS = r"\.ci|dictionaries|docs|examples|prolog|pybridge|scripts|tests|tools"


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: str(page.relative_to(ROOT)))


def read(path):
    return path.read_text(encoding="utf-8")


def examples(page, *languages):
    """The language and text of each block that can run here."""
    # The README's "Start" installs GENIE.
    text = read(page).split("\n## Use\n")[1] if page == README else read(page)
    return [
        (language, block)
        for language, needed, block in FENCED.findall(text)
        if language in languages and (not needed or shutil.which(needed))
    ]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """Stands for the root of a clone, after `source .venv/bin/activate`."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    return tmp_path


def shell(script):
    done = subprocess.run(
        ["bash", "-euo", "pipefail", "-c", script],
        input="",
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, ""), script
    return done.stdout


@each([page for page in FOR_USERS if examples(page, "sh", "console", "python")])
def test_examples(page, clone):
    for language, block in examples(page, "sh", "console", "python"):
        if language == "console":
            command, shown = re.fullmatch(r"\$ ((?:.*\\\n)*.*\n)((?s:.*))", block).groups()
            assert shell(command) == shown
        elif language == "python":
            exec(block, {})
            saved = re.findall(r'save\("(.*?)"', block)
            assert all((clone / name).stat().st_size for name in saved)
        else:
            shell(block)
            assert all((clone / name).stat().st_size for name in re.findall(r" -o (\S+)", block))


@each(PAGES)
def test_no_command_hides_from_the_tests(page):
    text = read(page)
    assert not re.findall(r"(?m)^ {4,}(?:\$|genie|python|swipl) .*", FENCED.sub("", text))
    for language, needed, block in FENCED.findall(text):
        assert needed in {"", "cluster", "festival", "mbrola", "piper", " plays-sound", " serves"}
        assert language in {"sh", "console"} or not re.search(r"(?m)^(\$ )?genie ", block)


@each(PAGES)
def test_the_tools_have_their_flags(page):
    for module, arguments in re.findall(r"python -m (tools[\w.]*)([^`\n]*)", read(page)):
        path = ROOT / module.replace(".", "/")
        source = read(path / "__main__.py" if path.is_dir() else path.with_suffix(".py"))
        for flag in re.findall(r"--[\w-]+", arguments):
            assert f'add_argument("{flag}"' in source


@pytest.mark.parametrize(
    ("name", "page"),
    [("names.txt", "usage"), ("question.json", "concepts"), ("whisper.pl", "voice")],
)
def test_a_file_is_as_shown(name, page):
    assert f"\n{read(ROOT / 'examples' / name)}```" in read(DOCS / "using" / f"{page}.md")


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", FENCED.sub("", read(page)))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def links(page):
    for name, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", read(page)):
        yield (page.parent / name).resolve() if name else page, anchor


@each(PAGES)
def test_links(page):
    for target, anchor in links(page):
        assert target.exists()
        assert not anchor or anchor in anchors(target), f"{target}#{anchor}"


def test_the_index_lists_every_page():
    index = DOCS / "README.md"
    assert {target for target, _ in links(index)} == {page.resolve() for page in PAGES} - {index}


@each(PAGES)
def test_paths(page):
    for path in re.findall(rf"(?<![\w/.-])(?:{TOP_FOLDERS})/[\w/.*-]*", read(page)):
        pattern = re.sub("CODE|NAME", "*", path.rstrip("./"))
        assert list(ROOT.glob(pattern)), path


def test_the_pages_that_the_code_names_exist():
    for folder in ["dictionaries", "prolog", "pybridge", "tools"]:
        for file in (ROOT / folder).rglob("*"):
            if file.suffix in {".pl", ".py"}:
                for name in re.findall(r"docs/[\w/]+\.md", read(file)):
                    assert (ROOT / name).exists(), file


def drawn(folder):
    """What the picture in architecture.md has inside a folder, from the top."""
    page = read(DOCS / "developing" / "architecture.md")
    return re.findall(r"(?m)^ +(\w+)", re.search(rf"(?m)^{folder}/\n((?: .*\n)+)", page)[1])


@pytest.mark.parametrize("folder", ["prolog/genie", "pybridge/genie_prosody", "tools"])
def test_the_picture_has_the_real_folders(folder):
    code = [path for path in (ROOT / folder).rglob("*") if path.suffix in {".pl", ".py"}]
    real = {Path(path.relative_to(ROOT / folder).parts[0]).stem for path in code} - {"__init__"}
    assert sorted(drawn(folder)) == sorted(real)


def test_the_picture_has_the_order_that_lint_enforces():
    prolog = re.search(r"(?m)^layers\(\[([^]]*)", read(ROOT / "tools" / "check" / "layers.pl"))[1]
    assert drawn("prolog/genie") == re.findall(r"\w+", prolog)
    contracts = tomllib.loads(read(ROOT / "pyproject.toml"))["tool"]["importlinter"]["contracts"]
    (python,) = [contract["layers"] for contract in contracts if contract["type"] == "layers"]
    assert drawn("pybridge/genie_prosody") == python[::-1]
