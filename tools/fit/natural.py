"""Fits the weights of `natural`, and writes them to dictionaries/fitted/LANG/.

    python -m tools.fit.natural DATA LANG [breaks accents durations pitch] [--leave-out CORPUS]

DATA is the `fit` folder of tools/fit/corpus.py. Each table depends on those before it.
LANG `natural` fits accents on English without the rules that see its words and tags,
for the languages that have no such corpus. --leave-out names a held-out speech corpus, whose
speaker and sentences the fit then does not see.
"""

import argparse
import json
import re
import subprocess
import textwrap
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from .corpus import items as corpus_items
from .melody import usual_melody
from .phone_pairing import paired
from .readers import as_reading
from .trees import read_tree, tight_ends

ROOT = Path(__file__).parents[2]
Vector = NDArray[np.float64]
Rules = list[tuple[str, float]]
Loss = Callable[[Vector], tuple[float, Vector]]

CORPORA = {
    "prominence.en": "the Helsinki Prosody Corpus (Talman et al. 2019)",
    "commas.en": "UD English EWT, the Helsinki Prosody Corpus and the Wikipedia Homograph Data",
    "commas.de": "UD German GSD",
    "commas.nl": "UD Dutch Alpino and LassySmall",
    "speech.en": "CMU ARCTIC, speaker slt",
    "speech.en-bdl": "CMU ARCTIC, speaker bdl",
    "speech.en-kathleen": "the rhasspy voice kathleen",
    "speech.de-kerstin": "the rhasspy voice kerstin",
    "speech.de": "PAVOQUE (DFKI)",
    "speech.nl": "the rhasspy voice nathalie",
}
# slt is too flat to give accents their size, and PAVOQUE comes without pitch.
SPEAKERS: dict[str, dict[str, tuple[str, ...]]] = {
    "durations": {
        "en": ("speech.en", "speech.en-bdl", "speech.en-kathleen"),
        "de": ("speech.de", "speech.de-kerstin"),
        "nl": ("speech.nl",),
    },
    "pitch": {
        "en": ("speech.en-bdl", "speech.en-kathleen"),
        "de": ("speech.de-kerstin",),
        "nl": ("speech.nl",),
    },
}
# Only summary figures may be taken from PAVOQUE, so it gives no weight for any word.
UNSEEN = {"speech.de": ("word,", "function_word,")}
# A value seen less often gets no weight.
FEWEST_CASES = {"breaks": 8, "accents": 4, "durations": 8}
# The inverse variance of each weight's prior. All were chosen inside the fitted part.
PENALTY = {"breaks": 3.0, "accents": 7.0, "durations": 60.0}
SMALLEST_WEIGHT = {"breaks": 0.2, "accents": 0.08, "durations": 0.015}
# A break inside a tight group of the treebank counts as this many needless ones.
TEARING_COST = 25
FLOOR_SHARE = 0.3
ENGLISH_ONLY = ("word_form", "accentability", "word_before", "word_after", "word_with")


class Timed(NamedTuple):
    ipa: str
    rules: Rules
    ms: float


class Table(NamedTuple):
    corpora: tuple[str, ...]
    exports: str
    meaning: str
    facts: list[str]


def read_corpus(data: Path, corpus: str) -> list[Any]:
    return [json.loads(line) for line in corpus_items(data / f"{corpus}.jsonl")]


def evidence(items: list[Any], lang: str, table: str) -> Iterator[tuple[Any, list[Any]]]:
    """Each item, with the rows that Prolog prints for its text."""
    script = ROOT / "tools" / "fit" / "natural_evidence.pl"
    printed = subprocess.run(
        ["swipl", "-O", "-g", "print_evidence", "-t", "halt", script, "--", table, lang],
        input="".join(item["text"] + "\n" for item in items),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    return zip(items, map(json.loads, printed.splitlines()), strict=True)


def design(rows: list[Rules], fewest: int) -> tuple[list[str], Any]:
    counts = Counter(name for rules in rows for name, _ in rules)
    names = sorted(name for name, count in counts.items() if count >= fewest)
    column = {name: number for number, name in enumerate(names)}
    cells = [
        (row, column[name], amount)
        for row, rules in enumerate(rows)
        for name, amount in rules
        if name in column
    ]
    down, across, amounts = zip(*cells, strict=True)
    return names, sparse.csr_matrix((amounts, (down, across)), (len(rows), len(names)), float)


def minimised(matrix: Any, loss: Loss, penalty: float) -> Vector:
    def objective(weights: Vector) -> tuple[float, Vector]:
        value, slope = loss(matrix @ weights)
        return value + penalty * float(weights @ weights) / 2, matrix.T @ slope + penalty * weights

    start = np.zeros(matrix.shape[1])
    found = optimize.minimize(objective, start, jac=True, method="L-BFGS-B")
    return np.asarray(found.x)


def sparse_fit(rows: list[Rules], loss: Loss, table: str) -> dict[str, float]:
    """Fits, drops the weights too small to matter, and fits the rest again."""
    names, matrix = design(rows, FEWEST_CASES[table])
    kept = np.flatnonzero(abs(minimised(matrix, loss, PENALTY[table])) >= SMALLEST_WEIGHT[table])
    weights = minimised(matrix[:, kept], loss, PENALTY[table])
    return {names[n]: float(weight) for n, weight in zip(kept, weights, strict=True)}


def weight_facts(weights: dict[str, str]) -> list[str]:
    """Grouped by arity, as Prolog wants them."""
    facts = [f"weight({name}, {value})." for name, value in weights.items()]
    return sorted(facts, key=lambda fact: fact.count(", "))


def fit_accents(data: Path, lang: str, table: str) -> Table:
    """All words count, though the weights decide only those before the main accent."""
    hidden = ENGLISH_ONLY if lang == "natural" else ()
    rows, answers = [], []
    for item, found in evidence(read_corpus(data, "prominence.en"), "en", table):
        for start, end, prominence, _ in item["words"]:
            own = [rules for first, last, rules in found if first < end and start < last]
            if len(own) == 1:
                rows.append([rule for rule in own[0] if not rule[0].startswith(hidden)])
                answers.append(prominence > 0)
    return fit_choice("prominence.en", rows, answers, table)


def fit_breaks(data: Path, lang: str, table: str) -> Table:
    """The commas are taken out. A break is due where one stood, or where the reader made one."""
    trees = map(read_tree, corpus_items(data / f"trees.{lang}.conllu"))
    items: list[Any] = [{"text": text, "tight": tight_ends(tokens)} for text, tokens in trees]
    if lang == "en":
        items += read_corpus(data, "prominence.en") + read_corpus(data, "homographs.en")[::3]
    for item in items:
        item["breaks"] = {comma.start() for comma in re.finditer(", ", item["text"])}
        item["breaks"] |= {word[1] for word in item.get("words", []) if word[3] == 2}
        item["text"] = item["text"].replace(", ", "  ")
    rows, answers = [], []
    for item, found in evidence(items, lang, table):
        for _, end, rules in found:
            is_break = end in item["breaks"]
            times = TEARING_COST if end in item.get("tight", ()) and not is_break else 1
            rows += [rules] * times
            answers += [is_break] * times
    return fit_choice(f"commas.{lang}", rows, answers, table)


def fit_choice(corpus: str, rows: list[Rules], answers: list[bool], table: str) -> Table:
    """Logistic regression."""
    truth = np.array(answers, float)

    def loss(odds: Vector) -> tuple[float, Vector]:
        return float(np.sum(np.logaddexp(0, odds) - truth * odds)), 1 / (1 + np.exp(-odds)) - truth

    weights = sparse_fit(rows, loss, table)
    facts = weight_facts({name: f"{weight:.2f}" for name, weight in weights.items()})
    return Table((corpus,), "weight/3, weight/4", "A weight is in log odds.", facts)


def spoken(item: Any) -> list[Any]:
    return [phone for phone in item["phones"] if phone[0] != "_"]


def duration_rows(items: list[Any], lang: str, hidden: tuple[str, ...] = ()) -> list[Timed]:
    rows = []
    for item, found in evidence(items, lang, "durations"):
        real = spoken(item)
        pairs = paired([ipa for ipa, _ in found], [phone[0] for phone in real])
        spare = set(range(len(real))) - {theirs for _, theirs in pairs}
        for ours, theirs in pairs:
            ipa, rules = found[ours]
            # A corpus may write a diphthong or an affricate as two phones.
            halves = [
                real[n][1]
                for n in spare & {theirs - 1, theirs + 1}
                if len(ipa.rstrip("ː")) > 1 and real[n][0][0] in ipa and real[theirs][0] != ipa
            ]
            shown = [rule for rule in rules if not rule[0].startswith(hidden)]
            rows.append(Timed(ipa, shown, real[theirs][1] + sum(halves)))
    return rows


def duration_weights(speakers: list[list[Timed]]) -> tuple[dict[str, float], dict[str, float]]:
    """Each phone's inherent duration, and the logarithms of the factors. Every speaker is first
    brought to the speakers' mean tempo."""
    tempos = np.array([np.mean([row.ms for row in rows]) for rows in speakers])
    rows = [
        row._replace(ms=row.ms * tempos.mean() / tempo)
        for own, tempo in zip(speakers, tempos, strict=True)
        for row in own
    ]
    by_phone = defaultdict(list)
    for row in rows:
        by_phone[row.ipa].append(row.ms)
    means = {ipa: float(np.mean(ms)) for ipa, ms in by_phone.items() if len(ms) >= 5}
    truth = np.array([row.ms for row in rows])
    inherent = np.array([means.get(row.ipa, truth.mean()) for row in rows])
    floor, noise = FLOOR_SHARE * inherent, 0.7 * truth.std()

    def loss(log_factors: Vector) -> tuple[float, Vector]:
        stretch = (inherent - floor) * np.exp(np.minimum(log_factors, 3))
        error = (floor + stretch - truth) / noise
        # Robust, since an aligner sometimes gives a phone its neighbour's time, or a pause's.
        soft = np.sqrt(1 + error**2 / 4)
        return float(np.sum(4 * (soft - 1))), error / soft * stretch / noise

    return means, sparse_fit([row.rules for row in rows], loss, "durations")


def speakers(data: Path, lang: str, table: str, left_out: Path | None) -> dict[str, list[Any]]:
    """Without the speaker of the corpus `left_out`, and without its sentences."""
    name, texts = "", set()
    if left_out:
        name = left_out.stem
        texts = {item["text"] for item in read_corpus(left_out.parent, name)}
    return {
        corpus: [item for item in read_corpus(data, corpus) if item["text"] not in texts]
        for corpus in SPEAKERS[table][lang]
        if corpus != name
    }


def fit_durations(corpora: dict[str, list[Any]], lang: str) -> Table:
    means, weights = duration_weights(
        [duration_rows(items, lang, UNSEEN.get(name, ())) for name, items in corpora.items()]
    )
    spans = [
        f"span_ms('{ipa}', {ms:.0f}, {FLOOR_SHARE * ms:.0f})." for ipa, ms in sorted(means.items())
    ]
    facts = weight_facts({name: f"{np.exp(weight):.2f}" for name, weight in weights.items()})
    meaning = "span_ms(Ipa, Inherent, Floor) is in milliseconds, and a weight is a factor."
    return Table(tuple(corpora), "span_ms/3, weight/3, weight/4", meaning, spans + facts)


def fit_pitch(corpora: dict[str, list[Any]], lang: str) -> Table:
    style = usual_melody(lang, [list(map(as_reading, items)) for items in corpora.values()])
    facts = [f"usual({name}, {value:g})." for name, value in style.items()]
    meaning = "dictionaries/natural/style_facts.pl explains each name."
    return Table(tuple(corpora), "usual/2", meaning, facts)


OF_TEXT = {"breaks": fit_breaks, "accents": fit_accents}
OF_SPEECH = {"durations": fit_durations, "pitch": fit_pitch}


def write(lang: str, name: str, table: Table) -> None:
    folder = ROOT / "dictionaries" / "fitted" / lang
    folder.mkdir(exist_ok=True)
    sources = "; ".join(CORPORA[corpus] for corpus in table.corpora)
    header = [
        ":- encoding(utf8).",
        f":- module(genie_{lang}_{name}_weights, [{table.exports}]).",
        "",
        f"/** <module> The weights for {name}",
        "",
        f"Written by `python -m tools.fit.natural FIT {lang} {name}`.",
        *textwrap.wrap(f"Fitted to four fifths of {sources}.", 100),
        table.meaning,
        "*/",
        "",
    ]
    (folder / f"{name}.pl").write_text("\n".join(header + table.facts) + "\n", encoding="utf-8")
    print(f"{lang} {name}: {len(table.facts)} facts")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("lang")
    parser.add_argument("tables", nargs="*", default=[*OF_TEXT, *OF_SPEECH], metavar="TABLE")
    parser.add_argument("--leave-out", type=Path, metavar="CORPUS")
    args = parser.parse_args()
    for name in args.tables:
        if name in OF_TEXT:
            table = OF_TEXT[name](args.data, args.lang, name)
        elif corpora := speakers(args.data, args.lang, name, args.leave_out):
            table = OF_SPEECH[name](corpora, args.lang)
        else:
            parser.error(f"no other speaker is left to fit {name} to")
        write(args.lang, name, table)


if __name__ == "__main__":
    main()
