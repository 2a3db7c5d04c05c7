"""The picture for a browser, with words as buttons. live.js and live.css bring it to life."""

from collections.abc import Iterator
from pathlib import Path

from ..utterance.schema import Plan, word_end, word_start
from . import svg
from .numbers import decimal, seconds
from .picture.marks import Column, Picture, Row
from .picture.traces import Trace, knots_to, words_of

SCRIPT, STYLE_SHEET = (Path(__file__).with_suffix(suffix) for suffix in (".js", ".css"))


def rows(picture: Picture) -> Iterator[str]:
    for row in picture.rows:
        yield (
            f'<svg class="row" viewBox="0 0 {decimal(picture.width)} {decimal(row.height)}" '
            f'{svg.STYLE} data-start="{seconds(row.start_ms)}" data-end="{seconds(row.end_ms)}" '
            f'data-left="{decimal(row.left)}" data-right="{decimal(row.right)}">\n'
        )
        yield from (_button(column, row) for column in row.columns)
        yield '<g class="drawing" aria-hidden="true">\n'
        yield from svg.drawing(row)
        yield f'<line class="cursor" y1="{decimal(row.top)}" y2="{decimal(row.bottom)}"/>'
        yield "</g></svg>\n"


def knots(picture: Picture, plan: Plan) -> list[list[float]]:
    """Moments in the plan's own sound, and where the picture has them; in seconds."""
    return [[own / 1000, axis / 1000] for own, axis in knots_to(picture.words, words_of(plan))]


def swatch(trace: Trace) -> str:
    """A piece of the trace's line."""
    dashes = " ".join(map(decimal, trace.dashes)) or "none"
    return (
        '<svg class="swatch" viewBox="0 0 26 6" aria-hidden="true"><path d="M0 3h26" '
        f'stroke="{trace.colour}" stroke-width="3" stroke-dasharray="{dashes}"/></svg>'
    )


def _button(column: Column, row: Row) -> str:
    word = column.word
    return (
        f'<g class="word" role="button" tabindex="{-1 if column.number else 0}" '
        f'aria-pressed="false" data-start="{seconds(word_start(word))}" '
        f'data-end="{seconds(word_end(word))}">'
        f'<rect x="{decimal(column.left)}" width="{decimal(column.right - column.left)}" '
        f'y="{decimal(row.top)}" height="{decimal(row.bottom - row.top)}"/>'
        f"{svg.text(column.label)}</g>\n"
    )
