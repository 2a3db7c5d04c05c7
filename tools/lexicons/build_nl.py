"""Compiles gruut's Dutch lexicon into a sorted table that Prolog can bisect.

The package's main lexicon comes from Wiktionary and mixes regional, abbreviated and damaged
readings. Its second lexicon is eSpeak's output for the same words: too often wrong to be used,
but good for choosing among the readings of the first, and for noticing lost phones.
"""

import gzip
import json
import re
import sqlite3
from contextlib import closing
from difflib import SequenceMatcher
from importlib.metadata import distribution
from pathlib import Path

NOTICE = """\
nl.tsv is compiled from the lexicon of gruut-lang-nl 2.0.2, by Michael Hansen (MIT licence,
https://github.com/rhasspy/gruut). gruut takes its pronunciations from Wiktionary, whose
contributors publish under CC BY-SA (https://creativecommons.org/licenses/by-sa/4.0/), so treat
nl.tsv as being under that licence. Changes: one reading is chosen for each word, damaged
readings are left out, and the phones are respelled.
"""

# The source's ways to write a phone, as patterns over its symbols with a space after each.
RESPELLINGS = [
    (r"ʔ ", ""),
    (r"(œː?|ɔ) [yʏ] |œː ", "œy "),
    (r"ɛː? [ɪi] ", "ɛi "),
    (r"[aɑɔ]ː? [ɔuʊ] ", "ɑu "),
    (r"\be ɪ |\be e ", "e "),
    (r"\bo ɔ |\bo o ", "o "),
    (r"\ba a |ɑː ", "a "),
    (r"ʏː ", "ø "),
    (r"\b([iuy])ː ", r"\1 "),
    (r"\b([aeoø]) ", r"\1ː "),
    (r"\bi u ", "i ʋ "),
    (r"\b(u|aː|oː) i ", r"\1 j "),
    (r"ɹ ", "r "),
    (r"w ", "ʋ "),
    (r"ɱ ", "m "),
    (r"c ", "t j "),
]
VOWEL = re.compile("[aɑeɛiɪoɔuyʏøœə]")
BROAD = str.maketrans("ɣɡvzdbwɾɵʲʊ", "xxfstpʋrʏju", "ˈˌː ")
LONGEST_NOUN = 11
LEAST_AGREEMENT = 0.55
# Letters, and the sound that the source sometimes loses or gives a regional value.
KEPT = [
    ("nj", "j"),
    ("r+", "r"),
    ("[^i]l+", "l"),
    ("(?<!l)ij|lij(?!k)|(?<!e)ei", "ɛi"),
    ("aa|(?<![aeiou])a[dgkltvz]e[nrl]$", "aː|eː|ɛ "),
    ("ee", "eː|i "),
    ("oo|(?<![aeiou])o[dgklmnprtvz]e[nrl]?$", "oː|u "),
]


def build(folder: Path) -> None:
    """A row is the word, its phones and, for a name, "name". Without phones the rules say it."""
    data = Path(str(distribution("gruut-lang-nl").locate_file("gruut_lang_nl")))
    first = _readings(data / "lexicon.db")
    second = _readings(data / "espeak" / "lexicon.db")
    rows = []
    for word in sorted({word.lower() for word in (*first, *second)}):
        is_name = word not in first and word.capitalize() in first
        readings = first.get(word.capitalize() if is_name else word, [])
        phones = _best(word, readings, second.get(word, [word])[0])
        is_monosyllable = len(word) > 3 and re.fullmatch("[^aeiouy]*[aeiou]+[^aeiouy]+", word)
        if phones or (is_monosyllable and not is_name):
            rows.append("\t".join([word, phones, *["name"] * is_name]) + "\n")
    (folder / "nl.tsv").write_bytes("".join(rows).encode())
    (folder / "nl.LICENSE").write_bytes(NOTICE.encode())
    _build_classes(folder)


def _build_classes(folder: Path) -> None:
    """A row is a lemma and its classes. Longer nouns are compounds, known by their last part."""
    package = distribution("spacy-lookups-data")
    index = Path(str(package.locate_file("spacy_lookups_data/data/nl_lemma_index.json.gz")))
    lemmas = json.loads(gzip.decompress(index.read_bytes()))
    classes: dict[str, set[str]] = {}
    for name in ("adj", "noun", "verb"):
        for lemma in lemmas[name]:
            if (
                lemma.isalpha()
                and lemma.islower()
                and (name != "noun" or len(lemma) <= LONGEST_NOUN)
            ):
                classes.setdefault(lemma, set()).add(name)
    rows = ("\t".join([lemma, *sorted(own)]) + "\n" for lemma, own in sorted(classes.items()))
    (folder / "nl_classes.tsv").write_bytes("".join(rows).encode())
    licence = package.read_text("LICENSE")
    assert licence
    (folder / "nl_classes.LICENSE").write_bytes(licence.encode())


def _readings(path: Path) -> dict[str, list[str]]:
    query = "SELECT word, phonemes FROM word_phonemes ORDER BY pron_order, id"
    found: dict[str, list[str]] = {}
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as database:
        for word, phones in database.execute(query):
            if word.isalpha() and word[1:].islower():
                found.setdefault(word, []).append(phones)
    return found


def _best(word: str, readings: list[str], guide: str) -> str:
    usable = [r for r in (_respelled(word, r) for r in readings) if _is_whole(word, r)]
    best = max(usable, key=lambda reading: _agreement(reading, guide), default="")
    return _segments(best) if _agreement(best, guide) >= LEAST_AGREEMENT else ""


def _respelled(word: str, reading: str) -> str:
    text = re.sub("([ˈˌ])", r"\1 ", reading) + " "
    for pattern, phones in RESPELLINGS:
        text = re.sub(pattern, phones, text)
    if word.startswith("g"):
        text = re.sub("^([ˈˌ] )?(x|ɡ(?= ə))", r"\1ɣ", text)
    return text


def _is_whole(word: str, reading: str) -> bool:
    """Not the remains of <sup> markup, not a regional vowel, and with one main stress."""
    vowels = [symbol for symbol in reading.split() if VOWEL.match(symbol)]
    return (
        "s u p ə" not in reading
        and not ("øː" in reading and not re.search("eu|ö|oe|[eiu]r", word))
        and reading.count("t j") <= len(re.findall("[td]j", word))
        and all(len(re.findall(s, reading)) >= len(re.findall(w, word)) for w, s in KEPT)
        and any(vowel != "ə" for vowel in vowels)
        and (len(vowels) == 1 or reading.count("ˈ") == 1)
        and not re.search("ˈ [^aɑeɛiɪoɔuyʏøœ]*(ə|$)", reading)
    )


def _agreement(reading: str, guide: str) -> float:
    return SequenceMatcher(None, reading.translate(BROAD), guide.translate(BROAD)).ratio()


def _segments(reading: str) -> str:
    """Each vowel ends in its stress, 0 to 2."""
    symbols = []
    stress = "0" if "ˈ" in reading else "1"
    for symbol in reading.split():
        if symbol in "ˈˌ":
            stress = "1" if symbol == "ˈ" or stress == "1" else "2"
        elif VOWEL.match(symbol):
            symbols.append(symbol + ("0" if symbol == "ə" else stress))
            stress = "0"
        else:
            symbols.append(symbol)
    return " ".join(symbols)
