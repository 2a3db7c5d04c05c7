"""Fits the weights that prolog/genie/core/feature_weights.pl adds up, and writes them as facts.

The model is a multinomial logistic regression. Features are Prolog terms that Prolog itself
prints, so that fitting and planning cannot disagree about them.
"""

import re
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

ROOT = Path(__file__).parents[2]
Matrix = NDArray[np.float32]
Weights = dict[str, dict[str, int]]


@dataclass
class Cases:
    """Decisions to learn from: the features that hold, the possible choices, the right one."""

    features: dict[str, int] = field(default_factory=dict)
    columns: list[int] = field(default_factory=list)
    ends: list[int] = field(default_factory=lambda: [0])
    possible: list[tuple[str, ...]] = field(default_factory=list)
    answers: list[str] = field(default_factory=list)

    def add(self, answer: str, possible: tuple[str, ...], features: Iterable[str]) -> None:
        if len(possible) > 1 and answer in possible:
            self.columns += [self.features.setdefault(f, len(self.features)) for f in features]
            self.ends.append(len(self.columns))
            self.possible.append(possible)
            self.answers.append(answer)


def fit(
    cases: Cases,
    size: int,
    penalty: float,
    groups: dict[str, str] | None = None,
    least_count: int = 2,
    epochs: int = 6,
) -> Weights:
    """The `size` weights that matter most. Choices of one group also share weights."""
    choices = sorted({choice for possible in set(cases.possible) for choice in possible})
    group = {choice: (groups or {}).get(choice, choice) for choice in choices}
    names = sorted({*choices, *group.values()})
    spread = np.array([[n in (c, group[c]) for c in choices] for n in names], dtype=np.float32)
    rows = {p: np.isin(choices, p) for p in set(cases.possible)}
    allowed = np.array([rows[p] for p in cases.possible])
    answers = np.searchsorted(choices, cases.answers)
    ones = np.ones(len(cases.columns), dtype=np.float32)
    table = sparse.csr_matrix((ones, cases.columns, cases.ends))
    kept = np.flatnonzero(np.bincount(cases.columns) >= least_count)
    problem = _Problem(table[:, kept], allowed, answers, spread, penalty)

    weights = np.zeros((len(kept), len(names)), dtype=np.float32)
    free = np.ones(weights.shape, dtype=bool)
    # Pruning in steps lets the weights that stay take over from those that go.
    for limit in (4 * size, 2 * size, int(1.3 * size), size):
        worth = problem.descend(weights, free, epochs).ravel()
        if limit < worth.size:
            free &= worth.reshape(free.shape) > np.partition(worth, -limit - 1)[-limit - 1]
            weights *= free
    problem.descend(weights, free, epochs)

    features = list(cases.features)
    tenths = np.rint(10 * weights).astype(int)
    fitted: Weights = {}
    for row, column in zip(*np.nonzero(tenths), strict=True):
        fitted.setdefault(features[kept[row]], {})[names[column]] = int(tenths[row, column])
    return fitted


class _Problem:
    """AdaGrad on small batches, each of which touches only the rows of its own features."""

    def __init__(
        self,
        table: sparse.csr_matrix,
        allowed: NDArray[np.bool_],
        answers: NDArray[np.intp],
        spread: Matrix,
        penalty: float,
    ) -> None:
        self.spread = spread
        self.batches = []
        counts = np.bincount(table.indices, minlength=table.shape[1])
        order = np.random.default_rng(0).permutation(len(answers))
        for batch in np.array_split(order, max(20, len(order) // 2000)):
            part = table[batch]
            used, local = np.unique(part.indices, return_inverse=True)
            part = sparse.csr_matrix((part.data, local, part.indptr), (len(batch), len(used)))
            decay = (penalty * np.bincount(local) / counts[used]).astype(np.float32)[:, None]
            self.batches.append((part, used, decay, allowed[batch], answers[batch]))

    def descend(self, weights: Matrix, free: NDArray[np.bool_], epochs: int) -> Matrix:
        """Improves weights in place, and estimates what the loss of each would cost."""
        squares = np.full_like(weights, 0.5)
        for epoch in range(epochs):
            step = 0.4 if epoch < epochs - 2 else 0.15
            for part, used, decay, allowed, answers in self.batches:
                own = weights[used]
                scores = np.where(allowed, part @ own @ self.spread, -np.inf)
                errors = np.exp(scores - scores.max(axis=1, keepdims=True))
                errors /= errors.sum(axis=1, keepdims=True)
                errors[np.arange(len(answers)), answers] -= 1
                slope = (part.T @ (errors @ self.spread.T) + decay * own) * free[used]
                squares[used] = seen = squares[used] + slope * slope
                weights[used] = own - step * slope / np.sqrt(seen)
        worth: Matrix = weights * weights * (squares - 0.5) ** 0.75
        return worth


def quoted(atom: str) -> str:
    if re.fullmatch("[a-z][a-zA-Z0-9_]*", atom):
        return atom
    return "'" + atom.replace("\\", "\\\\").replace("'", "\\'") + "'"


def weight_facts(weights: Weights, features: Iterable[str]) -> Iterator[str]:
    """A fact a feature. Every kind of feature is declared, even if none of it has a weight."""
    kinds = {(name, _arity(rest)) for name, _, rest in (f.partition("(") for f in features)}
    for name, arity in sorted(kinds):
        yield f":- discontiguous {name}/{arity + 1}."
    yield ""
    for feature, table in sorted(weights.items()):
        pairs = sorted(table.items(), key=lambda pair: -pair[1])
        listed = ", ".join(f"{quoted(choice)}: {weight}" for choice, weight in pairs)
        yield f"{feature[:-1]}, w{{{listed}}})."


def _arity(arguments: str) -> int:
    return 1 + re.sub(r"'(?:\\.|[^'\\])*'", "", arguments).count(",")


def write_module(path: Path, module: str, about: str, facts: Iterable[str]) -> None:
    head = [":- encoding(utf8).", f":- module({module}, []).", "", f"/** <module> {about}\n*/", ""]
    path.write_text("\n".join([*head, *facts]) + "\n", encoding="utf-8")


def ask_prolog(goal: str, terms: Sequence[str]) -> list[list[str]]:
    """Runs a goal of tools/fit/features.pl on each term, and splits the lines that it prints."""
    done = subprocess.run(
        [
            "swipl",
            "-O",
            "-g",
            f"serve({goal})",
            "-t",
            "halt",
            ROOT / "tools/fit/features.pl",
        ],
        input="".join(f"{term}.\n" for term in terms),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    return [line.split("\t") for line in done.stdout.splitlines()]
