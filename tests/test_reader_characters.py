"""The reader's table of characters, against Python's copy of the Unicode database."""

import json
import subprocess
import unicodedata

from conftest import ROOT

GOAL = """
use_module(prolog/genie), use_module(genie(text/characters)),
forall((member(First-Last, [0xC0-0x24F, 0x1E00-0x1EFF]), between(First, Last, Code),
        character_class(Code, letters([Code]))),
       (char_code(Char, Code), lower_case(Char, Lower), without_accents(Char, Plain),
        atom_codes(Lower, L), atom_codes(Plain, P), print([Code, L, P]), nl))
"""


def test_letters_agree_with_unicode():
    done = subprocess.run(
        ["swipl", "-g", GOAL, "-t", "halt"], cwd=ROOT, capture_output=True, text=True, check=True
    )
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(rows) > 450
    for code, lower, plain in rows:
        letter = chr(code)
        assert lower == [ord(letter.lower()[0])], letter
        assert bytes(plain).isalpha(), letter
        base = unicodedata.normalize("NFD", letter)[0]
        assert not base.isascii() or plain == [ord(base)], letter
