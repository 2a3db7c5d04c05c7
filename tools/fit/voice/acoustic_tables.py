"""The acoustic facts as arrays, and back into their files."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from genie_prosody import bridge
from genie_prosody.sound.synth._kernel import PARTS
from genie_prosody.sound.synth.targets import Targets

Array = NDArray[np.float64]
Key = tuple[str, ...]

DICTIONARIES = Path(__file__).parents[3] / "dictionaries"
ACOUSTICS = DICTIONARIES / "fitted" / "acoustics"
# The language whose rows the others start from.
COMMON = "en"

_PARAMETERS = (DICTIONARIES / "acoustic_parameters.pl").read_text(encoding="utf-8")
TABLES = {
    table: names.split(", ")
    for table, names in re.findall(r"^parameters\((\w+), +\[(.*)\]", _PARAMETERS, re.M)
}
NAMES = [name for names in TABLES.values() for name in names]
LEVELS = re.findall(r"^level\((\w+)\)", _PARAMETERS, re.M)
# Name, lowest, highest, effect and parameters.
VOICE_FACTS = re.findall(
    r"^voice_fact\((\w+), +(\S+), +(\S+), +(\w+), +\[(.*)\]", _PARAMETERS, re.M
)

_AMOUNT = re.compile(r"(\w+)= ?-?[\d.]+")


class Tables:
    """A language's rows, as phone x part x parameter, and its changes, as change x parameter."""

    def __init__(self, lang: str) -> None:
        targets: Targets = bridge.ask("voice", {"lang": lang, "voice": "male"})
        self.lang = lang
        self.phones = [ipa for ipa, _ in targets["phones"]]
        self.parts = [[name for name, _ in parts] for _, parts in targets["phones"]]
        self.rows = np.zeros((len(self.phones), PARTS, len(NAMES)))
        for number, (_, parts) in enumerate(targets["phones"]):
            self.rows[number, : len(parts)] = [values for _, values in parts]
        self.changes = targets["changes"]
        self.amounts = np.zeros((len(self.changes), len(NAMES)))
        self.own_amounts = np.zeros(self.amounts.shape, bool)
        self._file = ACOUSTICS / ("changes.pl" if lang == COMMON else f"{lang}.pl")
        self._first_own = len(self.changes) - len(re.findall(r"(?m)^change\(", _read(self._file)))
        for number, change in enumerate(self.changes):
            for name, amount in change["add"]:
                self.amounts[number, NAMES.index(name)] = amount
                self.own_amounts[number, NAMES.index(name)] = number >= self._first_own
        self._applying: dict[Key, Array] = {}

    def highest(self, ipa: str, name: str) -> float:
        return float(self.rows[self.phones.index(ipa), :, NAMES.index(name)].max())

    def applying(self, key: Key) -> Array:
        """Part x change: 1 where the change applies to this phone with these allophones."""
        if key not in self._applying:
            table = np.zeros((PARTS, len(self.changes)))
            for row, part in enumerate(self.parts[self.phones.index(key[0])]):
                table[row] = [
                    change["allophone"] in key[1:]
                    and key[0] in change["phones"]
                    and change["part"] in (part, "all")
                    for change in self.changes
                ]
            self._applying[key] = table
        return self._applying[key]

    def write(self, rows: Array, amounts: Array, fitted: Collection[str]) -> None:
        """Stores rows for the fitted phones, and for those that had rows before."""
        for table in ("timing", "formants", "sources"):
            path = ACOUSTICS / f"{table}.pl" if self.lang == COMMON else self._file
            text = _read(path)
            block = re.search(rf"(?m)^(%  .*\n)?({table}\(.*\n)+", text)
            assert block, f"{path} has no {table} table"
            chosen = {*fitted, *re.findall(rf"(?m)^{table}\('?([^',]+)", text)}
            lines = "".join(self._table(table, rows, chosen))
            _write(path, text[: block.start()] + lines + text[block.end() :])
        own = iter(amounts[self._first_own :])
        text = re.sub(r"(?m)^change\(.*", lambda m: _change(m[0], next(own)), _read(self._file))
        _write(self._file, text)

    def _table(self, table: str, rows: Array, chosen: Collection[str]) -> Iterator[str]:
        names = TABLES[table]
        widths = [max(len(name), 4 if re.fullmatch(r"[fb]\d", name) else 3) for name in names]
        indent = len(table) + 16
        yield "%" + " " * indent + "  ".join(map(str.rjust, names, widths)) + "\n"
        for ipa, parts, numbers in zip(self.phones, self.parts, rows, strict=True):
            for part, row in zip(parts if ipa in chosen else [], numbers, strict=False):
                atom = ipa if ipa.isascii() and ipa.isalpha() else f"'{ipa}'"
                cells = (_number(name, row[NAMES.index(name)]) for name in names)
                head = f"{table}({atom + ',':5} {part + ',':8} "
                yield f"{head}[{', '.join(map(str.rjust, cells, widths))}]).\n"


def read_voice(name: str) -> Array:
    text = _read(DICTIONARIES / "voices" / f"{name}.pl")
    values = dict(re.findall(r"(?m)^(\w+)\((.*?)\)\.", text))
    return np.array([float(values[fact]) for fact, *_ in VOICE_FACTS])


def write_voice(name: str, values: Array) -> None:
    path = DICTIONARIES / "voices" / f"{name}.pl"
    text = _read(path)
    for (fact, _, _, effect, _), value in zip(VOICE_FACTS, values, strict=True):
        term = f"{fact}({value:.2f})." if effect == "times" else f"{fact}({round(value)})."
        text = re.sub(rf"(?m)^{fact}\(.*?\)\. *", f"{term:24}", text)
    _write(path, re.sub(r" +\n", "\n", text))


def _change(line: str, amounts: Array) -> str:
    def written(match: re.Match[str]) -> str:
        number = _number(match[1], amounts[NAMES.index(match[1])])
        return f"{match[1]}={number}".replace("=-", "= -")

    return _AMOUNT.sub(written, line)


def _number(name: str, value: float) -> str:
    if name == "stretch":
        return f"{value:.1f}"
    coarse = name in TABLES["formants"]
    return str(5 * round(value / 5) if coarse else round(value))


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def _write(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8")
