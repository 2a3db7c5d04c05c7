"""The examples in the page on concepts give what the page shows."""

import re

import pytest
from conftest import ROOT

import genie_prosody as genie

PAGE = (ROOT / "docs" / "using" / "concepts.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```(?:json|prolog)\n(.*?)```\n\n((?:> [^\n]*\n)*)", PAGE, re.DOTALL)


@pytest.mark.parametrize("model", ["kiparsky", "viectos"])
def test_concepts(model):
    assert len(EXAMPLES) >= 7
    for concept, quoted in EXAMPLES:
        assert genie.generate(concept, model=model).text == " ".join(
            quoted.replace(">", "").split()
        )


def test_error():
    modifier = {"preposition": "an", "noun": "Kondensator", "case": "genitive"}
    with pytest.raises(genie.InputError) as caught:
        genie.generate({"verb": "fehlen", "subject": {"noun": "Draht", "modifiers": [modifier]}})
    assert f"    {caught.value}\n" in PAGE
