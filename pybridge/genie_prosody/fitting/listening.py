"""Aligning the recordings of a folder."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from ..errors import InputError
from ..inputs.files import read_text
from ..inputs.options import Options
from ..planning.parallel import ordered_map
from ..planning.spool import spooled
from ..planning.stream import text_stream
from ..sound.recording.aligning import aligned
from ..sound.recording.recording import Recording
from .folders import Item
from .readings import Reading, readings_of

_BATCH = 4
# For each sentence. A long recording is worth having despite a few doubtful words.
_MOST_DOUBTS = 0.5


def listened(items: Sequence[Item], options: Options, jobs: int) -> Iterator[list[Reading] | str]:
    """The sentences of each recording, or the reason why it cannot serve."""
    return ordered_map(partial(_listened, options), items, jobs, None, _BATCH)


def _listened(options: Options, item: Item) -> list[Reading] | str:
    try:
        recording = Recording(item.sound, item.grid)
        text = read_text(item.text) if isinstance(item.text, Path) else item.text
        with spooled(text_stream(text or recording.text(), options, False)) as plan:
            found = aligned(plan, recording)
            readings = list(readings_of(found))
    except InputError as error:
        return _named(item, str(error))
    if len(found.warnings) >= _MOST_DOUBTS * len(readings):
        return _named(item, found.warnings[0])
    return readings


def _named(item: Item, reason: str) -> str:
    return reason if item.sound.stem in reason else f"{item.sound}: {reason}"
