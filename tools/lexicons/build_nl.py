"""Compiles gruut's Dutch lexicon into a sorted table that Prolog can bisect.

The package's main lexicon comes from Wiktionary and mixes regional, abbreviated and damaged
readings. Its second lexicon is eSpeak's output for the same words: too often wrong to be used,
but good for choosing among the readings of the first, and for noticing lost phones.
"""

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
LEAST_AGREEMENT = 0.55
# Letters whose sound the source sometimes loses.
KEPT = [("nj", "j"), ("r+", "r"), ("[^i]l+", "l")]


def build(folder: Path) -> None:
    data = Path(str(distribution("gruut-lang-nl").locate_file("gruut_lang_nl")))
    second = _readings(data / "espeak" / "lexicon.db")
    rows = []
    for word, readings in sorted(_readings(data / "lexicon.db").items()):
        if usable := [r for r in map(_respelled, readings) if _is_whole(word, r)]:
            guide = second.get(word, [word])[0]
            best = max(usable, key=lambda reading: _agreement(reading, guide))
            if _agreement(best, guide) >= LEAST_AGREEMENT:
                rows.append(f"{word}\t{_segments(best)}\n")
    (folder / "nl.tsv").write_bytes("".join(rows).encode())
    (folder / "nl.LICENSE").write_bytes(NOTICE.encode())


def _readings(path: Path) -> dict[str, list[str]]:
    """A name counts only where no common word is spelled like it."""
    query = "SELECT word, phonemes FROM word_phonemes ORDER BY pron_order, id"
    found: dict[str, list[str]] = {}
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as database:
        for word, phones in database.execute(query):
            if word.isalpha() and word[1:].islower():
                found.setdefault(word, []).append(phones)
    names = {word.lower(): readings for word, readings in found.items()}
    return {word: found.get(word, readings) for word, readings in names.items()}


def _respelled(reading: str) -> str:
    text = re.sub("([ˈˌ])", r"\1 ", reading) + " "
    for pattern, phones in RESPELLINGS:
        text = re.sub(pattern, phones, text)
    return text


def _is_whole(word: str, reading: str) -> bool:
    """Not the remains of <sup> markup, not a regional vowel, and with one main stress."""
    vowels = [symbol for symbol in reading.split() if VOWEL.match(symbol)]
    return (
        "s u p ə" not in reading
        and not ("ɛː" in reading and re.search("ij|ei", word))
        and not ("ɔː" in reading and "oo" in word)
        and all(reading.count(sound) >= len(re.findall(letters, word)) for letters, sound in KEPT)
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
