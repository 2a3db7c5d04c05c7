"""The README's examples run, and the manual's links lead somewhere."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest
from conftest import ROOT

README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("line", re.findall(r"^(?:scripts/)?genie (.*)", README, re.MULTILINE))
def test_command(cli, tmp_path, line):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    arguments = shlex.split(line)
    done = cli(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / arguments[-1]).stat().st_size if "-o" in arguments else done.stdout


def test_python(tmp_path):
    (program,) = re.findall(r"```python\n(.*?)```", README, re.DOTALL)
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path, check=True, capture_output=True)
    assert [path.suffix for path in tmp_path.iterdir()] == [".wav"]


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_links(page):
    for name, anchor in re.findall(r"\]\(([\w./]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
