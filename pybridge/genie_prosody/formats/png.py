"""The picture as PNG, drawn by matplotlib, whose own font has all of our IPA."""

import io
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING, BinaryIO

from ..errors import SetupError
from ..utterance.schema import Plan
from .picture.layout import laid_out
from .picture.marks import FONT, Picture
from .svg import MOST_WORDS

try:
    from matplotlib import style
    from matplotlib.figure import Figure
    from matplotlib.image import imread
    from matplotlib.lines import Line2D
    from matplotlib.transforms import Affine2D
except ImportError:
    raise SetupError(
        "a PNG needs matplotlib: pip install matplotlib, or write .svg or .html, which do not"
    ) from None

if TYPE_CHECKING:
    from matplotlib.transforms import Transform

    from ..sound.recording.aligning import Aligned

# A pixel of the layout is drawn as a point, which makes three dots.
_DPI, _LEAST_DPI = 216, 144
_MOST_DOTS = 12_000


def write(
    plan: Plan,
    file: BinaryIO,
    compare: Sequence[Plan] = (),
    names: Sequence[str] | None = None,
    recording: "Aligned | None" = None,
) -> None:
    picture = laid_out(plan, compare, names, MOST_WORDS, recording)
    inches = picture.height / 72
    dpi = _DPI if inches * _DPI <= _MOST_DOTS else min(_LEAST_DPI, int(2 * _MOST_DOTS / inches))
    # The user's matplotlibrc must not change the bytes.
    with style.context("default"), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        _figure(picture).savefig(file, format="png", dpi=dpi, metadata={"Software": None})


def _figure(picture: Picture) -> Figure:
    figure = Figure(figsize=(picture.width / 72, picture.height / 72))
    top = picture.height
    for row in picture.rows:
        place: Transform = Affine2D().scale(1, -1).translate(0, top).scale(1 / 72)
        place += figure.dpi_scale_trans
        if row.backdrop:
            bottom, height = top - row.top - row.backdrop.height, row.backdrop.height
            across = row.left / picture.width, (row.right - row.left) / picture.width
            frame = across[0], bottom / picture.height, across[1], height / picture.height
            axes = figure.add_axes(frame)
            axes.set_axis_off()
            axes.imshow(imread(io.BytesIO(row.backdrop.png)), "gray", aspect="auto", vmin=0, vmax=1)
        for points, colour, width, dashes in row.lines:
            xs, ys = zip(*points, strict=True)
            line = Line2D(xs, ys, color=colour, linewidth=width, transform=place)
            line.set_solid_capstyle("butt")
            line.set_dashes([length / width for length in dashes] or (None, None))
            figure.add_artist(line)
        for label in [*row.labels, *(column.label for column in row.columns)]:
            figure.text(
                label.x,
                label.baseline,
                label.text,
                transform=place,
                family=FONT,
                size=label.size,
                color=label.colour,
                horizontalalignment=label.align,
                parse_math=False,
            )
        top -= row.height
    return figure
