"""Compiles CMUdict and LemmInflect's word forms into sorted tables that Prolog can bisect."""

import gzip
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path

# The Penn tags of a row's lemma and of its columns of inflected forms.
COLUMNS = {
    "noun": ("NN", "NNS"),
    "verb": ("VB", "VBD", "VBN", "VBG", "VBZ"),
    "adj": ("JJ", "JJR", "JJS"),
    "adv": ("RB", "RBR", "RBS"),
}


def build(folder: Path) -> None:
    data = _installed("cmudict", "cmudict/data")
    _write(folder / "en.tsv", _pronunciations(data / "cmudict.dict"))
    (folder / "en.LICENSE").write_bytes((data / "LICENSE").read_bytes())
    forms = _installed("lemminflect", "lemminflect/resources/infl_lu.csv.gz")
    _write(folder / "en_forms.tsv", _word_forms(forms))
    licence = distribution("lemminflect").read_text("LICENSE")
    assert licence
    (folder / "en_forms.LICENSE").write_bytes(licence.encode())


def _installed(package: str, path: str) -> Path:
    return Path(str(distribution(package).locate_file(path)))


def _pronunciations(source: Path) -> Iterator[tuple[str, str]]:
    for line in source.read_text(encoding="utf-8").splitlines():
        word, phones = line.partition("#")[0].strip().split(" ", 1)
        yield word.partition("(")[0], phones.lower()


def _word_forms(source: Path) -> Iterator[tuple[str, str]]:
    """Each form with its tag and lemma, such as ("slid", "VBD slide")."""
    for line in gzip.decompress(source.read_bytes()).decode().splitlines():
        lemma, word_class, *columns = line.split(",")
        if not lemma.islower():
            continue
        if word_class == "verb" and not columns[1]:
            columns[1] = columns[0]
        for tag, forms in zip(COLUMNS[word_class], [lemma, *columns], strict=False):
            for number, form in enumerate(forms.split("/")):
                # A noun's second plural is often the bare noun, to say that it can be a mass noun.
                if form and not (number and form == lemma):
                    yield form, f"{tag} {lemma}"


def _write(path: Path, entries: Iterator[tuple[str, str]]) -> None:
    fields: dict[str, list[str]] = {}
    for word, field in entries:
        fields.setdefault(word, []).append(field)
    rows = ("\t".join([word, *rest]) + "\n" for word, rest in sorted(fields.items()))
    path.write_bytes("".join(rows).encode())
