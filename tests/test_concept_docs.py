"""The examples in the pages on concepts give what the pages show."""

import re
import shlex

import pytest
from conftest import ROOT

import genie_prosody as genie


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


EXAMPLES = re.findall(
    r"```(?:json|prolog)\n(.*?)```\n\n((?:> [^\n]*\n)*)", page("concepts"), re.DOTALL
)


@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
def test_concepts(model):
    assert len(EXAMPLES) >= 7
    for concept, quoted in EXAMPLES:
        assert genie.generate(concept, model=model).text == " ".join(
            quoted.replace(">", "").split()
        )


def test_python(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", page("concepts"), re.DOTALL)[1], {})
    assert (tmp_path / "rain.wav").stat().st_size > 10_000


def test_error():
    modifier = {"preposition": "an", "noun": "Kondensator", "case": "genitive"}
    with pytest.raises(genie.InputError) as caught:
        genie.generate({"verb": "fehlen", "subject": {"noun": "Draht", "modifiers": [modifier]}})
    assert f"    {caught.value}\n" in page("concepts")


@pytest.mark.parametrize("name", ["kiparsky", "viectos"])
def test_command(cli, name):
    command, shown = re.search(r"    \$ genie (.*)\n    (.*\n)", page(name)).groups()
    assert cli(*shlex.split(command), cwd=ROOT).stdout == shown
