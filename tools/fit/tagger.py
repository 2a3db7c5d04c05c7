"""Fits a part-of-speech tagger to a treebank, and writes dictionaries/fitted/LANG/tagger.pl.

python -m tools.fit.tagger LANG FIT [--test HELD_OUT]

The folders hold tagged.LANG.tsv: form, lemma, UPOS and XPOS, and may hold more sentences in
trees.LANG.conllu. The language needs prolog/genie/lang/LANG/tagging.pl, which
prolog/genie/syntax/tagger.pl describes.
"""

import argparse
import re
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .corpus import forms, items, tagged_rows
from .loglinear import ROOT, Cases, ask_prolog, fit, quoted, weight_facts, write_module

FOLDS = 10
MARKS = {",": "comma", ";": "semicolon", ":": "colon", "?": "question", ")": "bracket"}
MARKS |= {".": "full_stop", "!": "exclamation"}


@dataclass
class Word:
    """A token of the treebank, in the shape that the reader gives."""

    spoken: str
    kind: str
    pos: str
    tag: str
    before: list[str]
    after: list[str] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"{self.pos}/{self.tag}"

    def __str__(self) -> str:
        marks = f"[{','.join(self.before)}],[{','.join(self.after)}]"
        return f"w({quoted(self.spoken)},{self.kind},{marks},{quoted(self.label)})"


Sentence = list[Word]


def read_treebank(folder: Path, lang: str, tag_fields: int) -> list[Sentence]:
    tagged = items(folder / f"tagged.{lang}.tsv")
    if (trees := folder / f"trees.{lang}.conllu").exists():
        known = set(map(forms, tagged))
        tagged += [rows for rows in map(tagged_rows, items(trees)) if forms(rows) not in known]
    sentences = (_sentence(item, tag_fields) for item in tagged)
    return [sentence for sentence in sentences if sentence]


def _sentence(rows: str, tag_fields: int) -> Sentence:
    words: Sentence = []
    before: list[str] = []
    for row in rows.splitlines():
        form, _, pos, tag = row.split("\t")
        form = form.replace("’", "'")
        if pos in ("PUNCT", "SYM"):
            if form == "(":
                before = ["bracket"]
            elif words and form in MARKS:
                words[-1].after.append(MARKS[form])
            elif words and set(form) <= set("-–—"):
                words[-1].after.append("hyphen" if tag == "HYPH" else "dash")
            continue
        tag = "|".join(tag.split("|")[:tag_fields])
        parts = [part for part in form.replace(".", "").split("-") if part]
        if pos == "NUM" and re.search(r"\d", form):
            words.append(Word("#", "number", pos, tag, before))
        elif parts and all(re.fullmatch(r"(?:[^\W\d_]|')+", part) for part in parts):
            for part in parts:
                is_letter = len(part) == 1 and pos in ("NOUN", "PROPN")
                words.append(Word(part, "letter" if is_letter else "word", pos, tag, before))
                words[-1].after.append("hyphen")
                before = []
            words[-1].after.clear()
        before = []
    return words


def merge_rare_labels(sentences: list[Sentence]) -> None:
    """A rare tag gives way to the commonest one of its part of speech."""
    words = [word for sentence in sentences for word in sentence]
    counts = Counter((word.pos, word.tag) for word in words)
    commonest = dict(pair for pair, _ in reversed(counts.most_common()))
    for word in words:
        if counts[word.pos, word.tag] < len(words) / 2500:
            word.tag = commonest[word.pos]


def label_counts(sentences: list[Sentence]) -> dict[str, Counter[str]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        for word in sentence:
            if word.kind == "word":
                counts[word.spoken.lower()][word.label] += 1
    return counts


def label_facts(sentences: list[Sentence]) -> Iterator[str]:
    labels = Counter((w.label, w.pos, w.tag) for sentence in sentences for w in sentence)
    for parts, _ in labels.most_common():
        yield f"label({', '.join(map(quoted, parts))})."
    once = Counter(next(iter(c)) for c in label_counts(sentences).values() if c.total() == 1)
    for label, count in once.most_common():
        if count >= once.total() / 250:
            yield f"open_label({quoted(label)})."


def seen_facts(sentences: list[Sentence], least: int) -> Iterator[str]:
    for key, counts in sorted(label_counts(sentences).items()):
        if counts.total() >= least:
            usual = [(label, n) for label, n in counts.most_common() if n >= counts.total() / 300]
            yield f"seen({quoted(key)}, [{', '.join(f'{quoted(x)}-{n}' for x, n in usual)}])."


def ask(goal: str, lang: str, facts: Path, sentences: list[Sentence]) -> list[list[str]]:
    terms = [f"[{','.join(map(str, sentence))}]" for sentence in sentences]
    return ask_prolog(f"{goal}({lang},{quoted(facts.as_posix())})", terms)


def gather_cases(lang: str, sentences: list[Sentence], least: int) -> Cases:
    """Each fold is described by the counts of the others, as new text will be."""
    cases = Cases()
    labels = [":- set_prolog_flag(fold:unknown, fail).", *label_facts(sentences)]
    size = len(sentences) // FOLDS + 1
    with tempfile.TemporaryDirectory() as scratch:
        facts = Path(scratch, "fold.pl")
        for start in range(0, len(sentences), size):
            fold = sentences[start : start + size]
            others = sentences[:start] + sentences[start + size :]
            write_module(facts, "fold", "One fold", [*labels, *seen_facts(others, least)])
            words = [word for sentence in fold for word in sentence]
            rows = ask("tagger_cases", lang, facts, fold)
            for word, (possible, *features) in zip(words, rows, strict=True):
                cases.add(word.label, tuple(possible.split()), features)
    return cases


def report(goal: str, lang: str, facts: Path, sentences: list[Sentence]) -> None:
    words = [word for sentence in sentences for word in sentence]
    pairs = list(zip(words, ask(goal, lang, facts, sentences), strict=True))
    pos = sum(word.pos == answer[0] for word, answer in pairs) / len(pairs)
    tag = sum(word.tag == answer[1] for word, answer in pairs) / len(pairs)
    print(f"{len(pairs)} words without punctuation: pos {pos:.4f}, tag {tag:.4f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lang")
    parser.add_argument("data", type=Path)
    parser.add_argument("--test", type=Path, help="a folder to measure on")
    parser.add_argument("--finished", action="store_true", help="measure all of tag_words/2")
    parser.add_argument("--weights", type=int, default=14000, help="how many weights to keep")
    parser.add_argument("--least", type=int, default=3, help="uses that make a word a seen one")
    parser.add_argument("--tag-fields", type=int, default=2, help="fields kept of a tag A|B|C")
    parser.add_argument("--penalty", type=float, default=1.0, help="on the squared weights")
    args = parser.parse_args()
    sentences = read_treebank(args.data, args.lang, args.tag_fields)
    merge_rare_labels(sentences)
    cases = gather_cases(args.lang, sentences, args.least)
    groups = {word.label: word.pos for sentence in sentences for word in sentence}
    weights = fit(cases, args.weights, args.penalty, groups, least_count=3)
    target = ROOT / "dictionaries" / "fitted" / args.lang / "tagger.pl"
    write_module(
        target,
        f"genie_{args.lang}_tagger_facts",
        "Counts and weights for prolog/genie/syntax/tagger.pl\n\n"
        f"Written by `python -m tools.fit.tagger {args.lang} FIT "
        f"--weights {args.weights} --least {args.least}`,\n"
        "from a Universal Dependencies treebank (see NOTICE).",
        [
            *label_facts(sentences),
            *seen_facts(sentences, args.least),
            *weight_facts(weights, cases.features),
        ],
    )
    if args.test:
        goal = "finished_answers" if args.finished else "tagger_answers"
        report(goal, args.lang, target, read_treebank(args.test, args.lang, args.tag_fields))


if __name__ == "__main__":
    main()
