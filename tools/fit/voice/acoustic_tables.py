"""The acoustic facts as arrays, and what a fit adds to them as files."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from genie_prosody import bridge
from genie_prosody.sound.synth._kernel import PARTS
from genie_prosody.sound.synth.targets import Targets

Array = NDArray[np.float64]
Key = tuple[str, ...]

DICTIONARIES = Path(__file__).parents[3] / "dictionaries"
FITTED = DICTIONARIES / "fitted" / "acoustics"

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

_HEAD = """:- encoding(utf8).
:- module(genie_fitted_{name}_acoustics, [{exports}]).

/** <module> What the fit adds to dictionaries/acoustics, for {whom}

Written by `python -m tools.fit.voice DATA {lang} --listener WHISPER`. Do not edit.
dictionaries/acoustic_parameters.pl has the units.
*/
"""


class Tables:
    """A language's facts before any fit: rows as phone x part x parameter, and changes as
    change x parameter."""

    def __init__(self, lang: str) -> None:
        targets: Targets = bridge.ask("voice", {"lang": lang, "voice": "male", "fitted": False})
        self.lang = lang
        self.phones = [ipa for ipa, _ in targets["phones"]]
        self.parts = [[name for name, _ in parts] for _, parts in targets["phones"]]
        self.rows = np.zeros((len(self.phones), PARTS, len(NAMES)))
        for number, (_, parts) in enumerate(targets["phones"]):
            self.rows[number, : len(parts)] = [values + targets["usual"] for _, values in parts]
        self.changes = targets["changes"]
        self.amounts = np.zeros((len(self.changes), len(NAMES)))
        self.named = np.zeros(self.amounts.shape, bool)
        for number, change in enumerate(self.changes):
            for name, amount in change["add"]:
                self.amounts[number, NAMES.index(name)] = amount
                self.named[number, NAMES.index(name)] = True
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

    def write(self, rows: Array, amounts: Array) -> None:
        """Stores how far the rows and amounts are from these."""
        tables = ("timing", "formants", "sources")
        exports = ", ".join([*(f"{table}/3" for table in tables), "change/4"])
        whom = f"the language {self.lang}"
        blocks = [_HEAD.format(name=self.lang, lang=self.lang, exports=exports, whom=whom)]
        blocks += ["".join(self._table(table, rows - self.rows)) for table in tables]
        blocks.append("".join(self._changes(amounts - self.amounts)))
        _write(FITTED / f"{self.lang}.pl", "\n".join(blocks))

    def write_female(self, differences: Array) -> None:
        name, whom = f"{self.lang}_female", f"women in {self.lang}"
        blocks = [
            _HEAD.format(name=name, lang=self.lang, exports="formants/3, sources/3", whom=whom)
        ]
        blocks += ["".join(self._table(table, differences)) for table in ("formants", "sources")]
        _write(FITTED / f"{name}.pl", "\n".join(blocks))

    def _table(self, table: str, rows: Array) -> Iterator[str]:
        names = TABLES[table]
        widths = [max(len(name), 4 if re.fullmatch(r"f\d", name) else 3) for name in names]
        indent = len(table) + 16
        yield "%" + " " * indent + "  ".join(map(str.rjust, names, widths)) + "\n"
        for ipa, parts, numbers in zip(self.phones, self.parts, rows, strict=True):
            for part, row in zip(parts, numbers, strict=False):
                cells = [_number(name, row[NAMES.index(name)]) for name in names]
                if any(map(float, cells)):
                    atom = ipa if ipa.isascii() and ipa.isalpha() else f"'{ipa}'"
                    head = f"{table}({atom + ',':5} {part + ',':8} "
                    yield f"{head}[{', '.join(map(str.rjust, cells, widths))}]).\n"

    def _changes(self, amounts: Array) -> Iterator[str]:
        """The heads are those of the written facts, which Prolog gives in the same order."""
        files = (DICTIONARIES / "acoustics" / f"{name}.pl" for name in ("changes", self.lang))
        text = "".join(_read(file) for file in files if file.exists())
        for head, row in zip(re.findall(r"(?m)^(change\(.*)\[", text), amounts, strict=True):
            pairs = ((name, _number(name, value)) for name, value in zip(NAMES, row, strict=True))
            terms = ", ".join(f"{name}={number}" for name, number in pairs if float(number))
            if terms:
                yield f"{head}[{terms.replace('=-', '= -')}]).\n"


def read_voice(name: str) -> Array:
    text = _read(DICTIONARIES / "voices" / f"{name}.pl")
    values = dict(re.findall(r"(?m)^(\w+)\((.*?)\)\.", text))
    return np.array([float(values[fact]) for fact, *_ in VOICE_FACTS])


def _number(name: str, value: float) -> str:
    if name in TABLES["voice"]:
        return f"{value:.2f}"
    coarse = name in TABLES["formants"]
    return str(5 * round(value / 5) if coarse else round(value))


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def _write(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8")
