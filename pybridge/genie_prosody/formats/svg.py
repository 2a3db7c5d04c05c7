"""The picture as SVG, with its labels as text."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..utterance.schema import Plan
from .markup import escaped
from .numbers import decimal
from .picture.layout import laid_out
from .picture.marks import FONT, Label, Line, Picture, Row

if TYPE_CHECKING:
    from ..sound.recording.aligning import Aligned

MOST_WORDS = 250
STYLE = (
    f"font-family=\"'{FONT}', 'Noto Sans', 'Segoe UI', 'Lucida Grande', Arial, sans-serif\" "
    'stroke-linejoin="round"'
)
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}


def chunks(
    plan: Plan,
    compare: Sequence[Plan] = (),
    names: Sequence[str] | None = None,
    recording: "Aligned | None" = None,
) -> Iterator[str]:
    picture = laid_out(plan, compare, names, MOST_WORDS, recording)
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield from element(picture, plan.text)


def element(picture: Picture, title: str) -> Iterator[str]:
    width, height = decimal(picture.width), decimal(picture.height)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" {STYLE}>\n'
        f"<title>{escaped(title[:500])}</title>\n"
        f'<rect width="{width}" height="{height}" fill="#fff"/>\n'
    )
    top = 0.0
    for row in picture.rows:
        yield f'<g transform="translate(0 {decimal(top)})">\n'
        yield from drawing(row)
        yield from (text(column.label) for column in row.columns)
        yield "</g>\n"
        top += row.height
    yield "</svg>\n"


def drawing(row: Row) -> Iterator[str]:
    """All but the words."""
    if row.backdrop:
        yield (
            f'<image x="{decimal(row.left, 1)}" y="{decimal(row.top)}" '
            f'width="{decimal(row.right - row.left, 1)}" height="{decimal(row.backdrop.height)}" '
            'preserveAspectRatio="none" '
            f'href="data:image/png;base64,{b64encode(row.backdrop.png).decode()}"/>\n'
        )
    yield from map(_polyline, row.lines)
    yield from map(text, row.labels)


def _polyline(line: Line) -> str:
    points = " ".join(f"{decimal(x, 1)},{decimal(y, 1)}" for x, y in line.points)
    dashes = f' stroke-dasharray="{" ".join(map(decimal, line.dashes))}"' if line.dashes else ""
    return (
        f'<polyline points="{points}" fill="none" stroke="{line.colour}" '
        f'stroke-width="{line.width}"{dashes}/>\n'
    )


def text(label: Label) -> str:
    return (
        f'<text x="{decimal(label.x, 1)}" y="{decimal(label.baseline, 1)}" '
        f'font-size="{decimal(label.size, 1)}" text-anchor="{_ANCHORS[label.align]}" '
        f'fill="{label.colour}">{escaped(label.text)}</text>\n'
    )
