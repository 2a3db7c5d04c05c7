"""One self-contained page: the picture, the sound, and the rules behind each word."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..inputs.ssml import is_ssml
from ..sound import synth
from ..utterance.schema import Curve, Plan, Word, phones_of, word_end, word_start
from ..utterance.timeline import curve_value
from . import as_bytes, svg, wav
from .explain import transcription
from .markup import escaped
from .numbers import decimal, seconds
from .picture.layout import laid_out
from .picture.marks import Column, Row
from .table import labels

if TYPE_CHECKING:
    from ..sound.recording.aligning import Aligned

MOST_WORDS = 2000
MOST_MINUTES = 20
_POLICY = (
    "default-src 'none'; media-src data:; img-src data:; "
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'"
)
_HELP = (
    "Click a word to see the rules behind it. By keyboard: Tab or the arrow keys choose a word, "
    "Enter says it, and Space plays or pauses."
)


def chunks(
    plan: Plan,
    compare: Sequence[Plan] = (),
    names: Sequence[str] | None = None,
    recording: "Aligned | None" = None,
) -> Iterator[str]:
    picture = laid_out(plan, compare, names, MOST_WORDS, recording)
    if (recording.recording if recording else plan).duration_ms > MOST_MINUTES * 60_000:
        raise InputError(f"a page holds at most {MOST_MINUTES} minutes of sound")
    spoken = " ".join(column.word["spoken"] for row in picture.rows for column in row.columns)
    text = plan.text if plan.text.strip() and not is_ssml(plan.text) else spoken or "GENIE"
    title = escaped(text if len(text) <= 160 else text[:159] + "…")
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>\n{_asset('page.css')}</style>\n</head>\n<body>\n"
        f'<header>\n<h1 lang="{escaped(plan.lang)}">{title}</h1>\n'
        f'<div><button id="play" type="button">Play</button>\n{_players(plan, recording)}'
        "</div>\n</header>\n"
        f'<main lang="{escaped(plan.lang)}">\n'
    )
    for row in picture.rows:
        yield from _row(row, picture.width)
    yield f'</main>\n<aside id="why" aria-live="polite" tabindex="0">\n<p id="help">{_HELP}</p>\n'
    words = ((word, sentence["f0"]) for sentence in plan.sentences() for word in sentence["words"])
    for number, (word, curve) in enumerate(words):
        yield from _reasons(number, word, curve)
    yield f"</aside>\n<script>\n{_asset('page.js')}</script>\n</body>\n</html>\n"


def notebook_view(plan: Plan) -> str | None:
    """The picture and a player, without any script; nothing for a text that is too long."""
    if plan.duration_ms > MOST_MINUTES * 60_000:
        return None
    try:
        picture = laid_out(plan, (), None, svg.MOST_WORDS)
    except InputError:
        return None
    drawn = "".join(svg.element(picture, plan.text))
    return f'<div><div style="overflow-x: auto">{drawn}</div>{_player(as_bytes(plan, "wav"))}</div>'


def _asset(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def _players(plan: Plan, recording: "Aligned | None") -> str:
    """The cursor follows the first."""
    if not recording:
        about = escaped(f"model {plan.model}, voice {plan.voice}")
        return f"{_player(as_bytes(plan, 'wav'))}\n<span>{about}</span>"
    from ..sound.recording.audio import pcm

    rate = synth.DEFAULT_SAMPLE_RATE
    own = wav.whole(pcm(recording.recording.audio.at(rate)), rate)
    imposed = as_bytes(plan, "wav", on=recording, sample_rate=rate)
    return (
        f"{_player(own)}\n<span>the recording</span>\n"
        f"{_player(imposed)}\n<span>with the melody of {escaped(plan.model)}</span>"
    )


def _player(wav_file: bytes) -> str:
    sound = b64encode(wav_file).decode()
    return f'<audio controls preload="auto" src="data:audio/wav;base64,{sound}"></audio>'


def _row(row: Row, width: float) -> Iterator[str]:
    height = decimal(row.height)
    yield (
        f'<svg class="row" viewBox="0 0 {width} {height}" width="{width}" {svg.STYLE} '
        f'data-start="{seconds(row.start_ms)}" data-end="{seconds(row.end_ms)}" '
        f'data-left="{decimal(row.left)}" data-right="{decimal(row.right)}">\n'
    )
    for column in row.columns:
        yield _button(column, row)
    yield '<g class="drawing" aria-hidden="true">\n'
    yield from svg.drawing(row)
    yield f'<line class="cursor" y1="{decimal(row.top)}" y2="{decimal(row.bottom)}"/></g></svg>\n'


def _button(column: Column, row: Row) -> str:
    word = column.word
    return (
        f'<g class="word" role="button" tabindex="0" aria-controls="why-{column.number}" '
        f'aria-expanded="false" data-start="{seconds(word_start(word))}" '
        f'data-end="{seconds(word_end(word))}">'
        f'<rect x="{decimal(column.left)}" width="{decimal(column.right - column.left)}" '
        f'y="{decimal(row.top)}" height="{decimal(row.bottom - row.top)}"/>'
        f"{svg.text(column.label)}</g>\n"
    )


def _reasons(number: int, word: Word, curve: Curve) -> Iterator[str]:
    yield (
        f'<section id="why-{number}" hidden>\n<h2>{escaped(word["spoken"])} '
        f"<span>/{transcription(word)}/ {escaped(labels(word))}</span></h2>\n<ul>\n"
    )
    yield from (f"<li>{escaped(reason)}</li>\n" for reason in word["why"])
    yield "</ul>\n<table>\n<tr><th>phone</th><th>ms</th><th>Hz</th><th>rules</th></tr>\n"
    for phone in phones_of(word):
        hz = curve_value(curve, phone["start_ms"] + phone["duration_ms"] / 2)
        reasons = "<br>".join(map(escaped, phone.get("why", [])))
        yield (
            f"<tr><td>{phone['ipa']}</td><td>{phone['duration_ms']}</td><td>{hz:.0f}</td>"
            f"<td>{reasons}</td></tr>\n"
        )
    yield "</table>\n</section>\n"
