"""One self-contained page: the picture, the sound, and the rules behind each word."""

import json
from base64 import b64encode
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..inputs.ssml import is_ssml
from ..sound import synth
from ..utterance.schema import Curve, Plan, Word, phones_of
from ..utterance.timeline import curve_value
from . import as_bytes, live, svg, wav
from .explain import explained, transcription
from .markup import escaped
from .picture.layout import laid_out
from .picture.marks import Picture
from .picture.traces import Trace, counterparts
from .table import labels

if TYPE_CHECKING:
    from ..sound.recording.aligning import Aligned

MOST_WORDS = 2000
MOST_MINUTES = 20
_MOST_MS = MOST_MINUTES * 60_000
_MOST_ZOOM = 2
_SCRIPT, _STYLE_SHEET = (Path(__file__).with_name(name) for name in ("page.js", "page.css"))
_POLICY = (
    "default-src 'none'; media-src data:; img-src data:; "
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'"
)
_HELP = (
    "Click a word to see the rules behind it. By keyboard: Tab and the arrow keys choose a word, "
    "Enter says it, and Space plays or pauses."
)


def chunks(
    plan: Plan,
    compare: Sequence[Plan] = (),
    names: Sequence[str] | None = None,
    recording: "Aligned | None" = None,
) -> Iterator[str]:
    picture = laid_out(plan, compare, names, MOST_WORDS, recording)
    plans = [plan, *compare]
    if max(one.duration_ms for one in ([recording.recording] if recording else plans)) > _MOST_MS:
        raise InputError(f"a page holds at most {MOST_MINUTES} minutes of sound")
    spoken = " ".join(word["spoken"] for word in picture.words)
    text = plan.text if plan.text.strip() and not is_ssml(plan.text) else spoken or "GENIE"
    title = escaped(text if len(text) <= 160 else text[:159] + "…")
    yield (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>\n{_joined(live.STYLE_SHEET, _STYLE_SHEET)}</style>\n"
        f'</head>\n<body>\n<header>\n<h1 lang="{escaped(plan.lang)}">{title}</h1>\n'
        '<div><button id="play" type="button">Play</button>\n'
    )
    if recording:
        yield from _recorded_players(picture, recording, compare)
    else:
        yield from _players(picture, plans)
    yield (
        f'</div>\n</header>\n<main lang="{escaped(plan.lang)}">\n'
        f'<div style="max-width: {_MOST_ZOOM * picture.width}px">\n'
    )
    yield from live.rows(picture)
    yield '</div>\n</main>\n<aside id="why" aria-live="polite" tabindex="0">\n'
    yield f'<p id="help">{_HELP}</p>\n'
    yield from _sections(picture, plans)
    yield f"</aside>\n<script>\n{_joined(live.SCRIPT, _SCRIPT)}</script>\n</body>\n</html>\n"


def notebook_view(plan: Plan) -> str | None:
    """The picture and a player, without any script; nothing for a text that is too long."""
    if plan.duration_ms > _MOST_MS:
        return None
    try:
        picture = laid_out(plan, (), None, svg.MOST_WORDS)
    except InputError:
        return None
    drawn = "".join(svg.element(picture, plan.text))
    return f'<div><div style="overflow-x: auto">{drawn}</div>{_player(as_bytes(plan, "wav"))}</div>'


def _joined(*files: Path) -> str:
    return "".join(file.read_text(encoding="utf-8") for file in files)


def _players(picture: Picture, plans: list[Plan]) -> Iterator[str]:
    for plan, trace in zip(plans, picture.traces, strict=True):
        about = f"{trace.name}, voice {plan.voice}"
        knots = [] if plan is plans[0] else live.knots(picture, plan)
        yield _figure(trace, about, _player(as_bytes(plan, "wav"), knots))


def _recorded_players(picture: Picture, found: "Aligned", compare: Sequence[Plan]) -> Iterator[str]:
    from ..sound.recording.audio import pcm
    from .picture.speaker import each_aligned

    rate = synth.DEFAULT_SAMPLE_RATE
    own = wav.whole(pcm(found.recording.audio.at(rate)), rate)
    yield _figure(picture.traces[-1], "the recording", _player(own))
    for one, trace in zip(each_aligned(found, compare), picture.traces, strict=False):
        imposed = as_bytes(one.plan, "wav", on=one, sample_rate=rate)
        yield _figure(trace, f"with the melody of {trace.name}", _player(imposed))


def _figure(trace: Trace, about: str, player: str) -> str:
    caption = f"<figcaption>{live.swatch(trace)}{escaped(about)}</figcaption>"
    return f"<figure>{caption}{player}</figure>\n"


def _player(wav_file: bytes, knots: Sequence[Sequence[float]] = ()) -> str:
    tied = f' data-knots="{json.dumps(knots)}"' if knots else ""
    sound = b64encode(wav_file).decode()
    return f'<audio controls preload="auto"{tied} src="data:audio/wav;base64,{sound}"></audio>'


def _sections(picture: Picture, plans: list[Plan]) -> Iterator[str]:
    """For each word of the picture, what every plan that has the word made of it."""
    axis = picture.words
    accounts = [_accounts(plan, axis) for plan in plans]
    for number in range(len(axis)):
        yield f'<section id="why-{number}" hidden>\n'
        for trace, account in zip(picture.traces, accounts, strict=False):
            if number in account and len(plans) > 1:
                yield f"<h3>{live.swatch(trace)}{escaped(trace.name)}</h3>\n"
            yield account.get(number, "")
        yield "</section>\n"


def _accounts(plan: Plan, axis: list[Word]) -> dict[int, str]:
    """By the word's number on the axis."""
    words: list[Word] = []
    accounts: list[str] = []
    for sentence in plan.sentences():
        decisions = explained(plan, sentence, None)["decisions"] if sentence["words"] else []
        for number, word in enumerate(sentence["words"]):
            own = [one for one in decisions if one["word"] == number and not one["routine"]]
            words.append(word)
            accounts.append("".join(_reasons(word, own, sentence["f0"])))
    return {number: accounts[own] for number, own in counterparts(axis, words).items()}


def _reasons(word: Word, decisions: list[dict[str, Any]], curve: Curve) -> Iterator[str]:
    yield (
        f"<h2>{escaped(word['spoken'])} "
        f"<span>/{transcription(word)}/ {escaped(labels(word))}</span></h2>\n"
    )
    for one in decisions:
        opening = "<i>Overruled:</i>" if one["overruled"] else f"<b>{escaped(one['outcome'])}.</b>"
        yield f"<p>{opening} {escaped(one['because'])}</p>\n"
    yield "<ul>\n"
    yield from (f"<li>{escaped(reason)}</li>\n" for reason in word["why"])
    yield "</ul>\n<table>\n<tr><th>phone</th><th>ms</th><th>Hz</th><th>rules</th></tr>\n"
    for phone in phones_of(word):
        hz = curve_value(curve, phone["start_ms"] + phone["duration_ms"] / 2)
        reasons = "<br>".join(map(escaped, phone.get("why", [])))
        yield (
            f"<tr><td>{phone['ipa']}</td><td>{phone['duration_ms']}</td><td>{hz:.0f}</td>"
            f"<td>{reasons}</td></tr>\n"
        )
    yield "</table>\n"
