"""Finding the recordings of a folder, and their texts."""

from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..inputs.files import PathLike, path_name, read_text

_SOUNDS = (".wav", ".flac", ".ogg", ".opus", ".mp3")
_TEXTS = (".txt", ".lab")
_GRID = ".textgrid"
# The tables of texts: what separates their columns, and the order in which those are tried.
# LJSpeech's last column has the numbers written out.
_TABLES = {"text.tsv": ("\t", slice(1)), "metadata.csv": ("|", slice(None, None, -1))}
_HEADINGS = ("id", "name", "file", "filename", "file_name", "path")


class Item(NamedTuple):
    """A recording has a text, a file of it, or a TextGrid; a TextGrid may go with either."""

    sound: Path
    text: str | Path | None
    grid: Path | None


def listed(folder: PathLike) -> tuple[list[Item], list[str]]:
    """The recordings in the folder and those below it, and a line on each that is skipped."""
    root = Path(path_name(folder))
    if not root.is_dir():
        raise InputError(f"{root} is not a folder")
    files = sorted(
        path
        for path in root.rglob("*")
        if not any(part.startswith(".") for part in path.relative_to(root).parts)
    )
    sounds = [path for path in files if path.suffix.lower() in _SOUNDS]
    if not sounds:
        raise InputError(f"{root} holds no recordings: no {', '.join(_SOUNDS)} file")
    beside = {(path.with_suffix(""), path.suffix.lower()): path for path in files}
    skipped: list[str] = []
    texts: dict[Path, str] = {}
    for table in (path for path in files if path.name.lower() in _TABLES):
        texts |= _table(table, sounds, skipped)
    items = []
    for sound in sounds:
        stem = sound.with_suffix("")
        file = next((beside[stem, suffix] for suffix in _TEXTS if (stem, suffix) in beside), None)
        item = Item(sound, texts.get(sound) or file, beside.get((stem, _GRID)))
        if item.text or item.grid:
            items.append(item)
        else:
            skipped.append(f"{sound} has no text")
    if not items:
        raise InputError(
            f"the recordings in {root} have no texts: put a .txt, .lab or .TextGrid file beside "
            f"each, or list them in a text.tsv or a metadata.csv; {skipped[0]}"
        )
    return items, skipped


def _table(table: Path, sounds: list[Path], skipped: list[str]) -> dict[Path, str]:
    named: dict[str, Path] = {}
    for sound in (sound for sound in sounds if sound.is_relative_to(table.parent)):
        relative = sound.relative_to(table.parent)
        for name in (relative.as_posix(), relative.with_suffix("").as_posix()):
            named[name] = sound
        for name in (sound.name, sound.stem):
            named.setdefault(name, sound)
    separator, order = _TABLES[table.name.lower()]
    texts: dict[Path, str] = {}
    for number, line in enumerate(read_text(table).split("\n"), 1):
        name, *columns = (_unquoted(cell.strip()) for cell in line.split(separator))
        text = next(filter(None, columns[order]), "")
        if name in named and text and named[name] not in texts:
            texts[named[name]] = text
        elif name in named and text:
            skipped.append(f"{table}, line {number}: {name} is listed twice")
        elif (name or text) and not (number == 1 and name.lower() in _HEADINGS):
            fault = (
                f"there is no recording {name}" if text else f"expected name, {separator!r}, text"
            )
            skipped.append(f"{table}, line {number}: {fault}")
    return texts


def _unquoted(cell: str) -> str:
    """Spreadsheets wrap a cell in quotation marks, and double those inside it."""
    is_wrapped = len(cell) > 1 and cell[0] == cell[-1] == '"'
    if is_wrapped and '"' not in cell[1:-1].replace('""', ""):
        return cell[1:-1].replace('""', '"')
    return cell
