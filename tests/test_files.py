"""Texts and lexicons as people save them."""

import unicodedata

import pytest

import genie_prosody as genie
from genie_prosody.inputs.files import read_text

TEXT = "Café “Zoë”\n\nIt’s 5 km\naway, for €3.\n"
ENTRIES = [("Genie", "ˈɡɛni"), ("Zoë", "zoʊˈeɪ")]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    (tmp_path / "text").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert read_text(tmp_path / "text") == TEXT


def test_decomposed_accents_and_no_break_spaces():
    clean = genie.plan(TEXT)
    odd = genie.plan(unicodedata.normalize("NFD", TEXT).replace(" ", "\u00a0"))
    assert (odd.phones, odd.durations, odd.f0) == (clean.phones, clean.durations, clean.f0)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "is not text"),
        (bytes(2000), "is not text"),
        ("é é é\nand".encode() + b"\xe9", "UTF-8 but for line 2"),
        (b"one\ntwo \x81\x8d", r"neither UTF-8 nor Windows-1252 \(line 2\)"),
    ],
)
def test_what_cannot_be_read_says_why(tmp_path, data, cause):
    (tmp_path / "text").write_bytes(data)
    with pytest.raises(genie.InputError, match=cause):
        read_text(tmp_path / "text")


def phones(lexicon):
    return "".join(genie.plan("genie, ZOË", lexicon=lexicon).phones)


@pytest.mark.parametrize(
    "table",
    [
        "{0}\t{1}\n{2}\t{3}\n",
        "# mine\n{0}  {1}\n\n{2} /{3}/",
        'Word,IPA\n"{0}","{1}"\n,\n{2}, {3}\n',
        "My own words;;\n;;\nNote;Aussprache;WORT\nx;{1};{0}\n;{3};{2}\n",
        "sep=;\n;{0};{1}\n;{2};{3}\n",
    ],
)
def test_lexicon_tables(tmp_path, table):
    (tmp_path / "mine.csv").write_text(table.format(*ENTRIES[0], *ENTRIES[1]), encoding="utf-16")
    assert phones(tmp_path / "mine.csv") == phones(dict(ENTRIES)) == "_ɡɛni_zoʊeɪ_"


def test_letter_case_can_tell_entries_apart():
    u = genie.plan("the Polish polish", lexicon={"Polish": "poʊ", "polish": "pɑ"})
    assert "".join(u.phones).endswith("poʊpɑ_")


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("cat\tkæt\ndog\td0g\n", 'line 2: "0" in the transcription'),
        ("cat\tkæt\ndog\n", "line 2: an entry needs a word and its IPA"),
        ("cat\tkæt\ncat\tkɑt\n", "line 2: 'cat' already has another pronunciation"),
        ("x\t'). halt.\n", "line 1: "),
    ],
)
def test_a_bad_entry_is_named(tmp_path, table, cause):
    (tmp_path / "mine.tsv").write_text(table, encoding="utf-8")
    with pytest.raises(genie.InputError, match=cause):
        genie.plan("cat", lexicon=tmp_path / "mine.tsv")


def test_many_lexicons_in_one_process():
    lexicons = [{"cat": "k" + "æ" * count} for count in range(1, 41)]
    assert [len(genie.plan("cat", lexicon=one).phones) for one in lexicons * 2] == [
        *range(4, 44)
    ] * 2
