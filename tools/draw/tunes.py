"""Writes docs/using/tunes.md and its pictures, from plans.

python -m tools.draw.tunes
"""

import math
from collections.abc import Iterator
from html import escape
from pathlib import Path

import genie_prosody as genie
from genie_prosody.formats import as_text
from genie_prosody.formats.textgrid import tones
from genie_prosody.utterance.schema import word_start

FOLDER = Path(__file__).parents[2] / "docs" / "using"
SYSTEMS = {"en": "ToBI", "de": "GToBI", "nl": "ToDI"}
HEIGHT, MS_A_PIXEL, PIXELS_A_SEMITONE, MIDDLE, MIDDLE_HZ = 112, 5, 3.4, 60, 110

# For each kind of label: its heading, what to say of it, and its frame in ToBI and in ToDI.
KINDS = {
    "accent": (
        "Pitch accents",
        "Each stands second in its phrase, so that a step from the first peak shows.",
        "Anna{{H*}} won{{none}} a melon{{{}}} in{{none}} Rome{{none}}.",
        "Anna{{H*L}} wil een molen{{{}}} malen{{none L%}}.",
    ),
    "boundary_tone": (
        "Boundary tones",
        "Each follows a peak. ToDI has no phrase accents: there the accent's last tone is held.",
        "A melon{{H*}} in{{none}} the morning{{none {}}}",
        "Een molen{{H*L}} in de regen{{none {}}}",
    ),
    "initial_tone": (
        "Initial tones",
        "Without one, a phrase starts in the middle of the range.",
        "In{{none {}}} a minute{{H*}}.",
        "In{{none {}}} de morgen{{H*L}}.",
    ),
}
USES = {
    "statement": ("Mary made the marmalade.", "Maria malt eine Blume.", "Marie wil een meloen."),
    "yes/no question": (
        "Will Mary win a melon?",
        "Will Maria eine Melone?",
        "Wil Marie een meloen?",
    ),
    "WH-question": ("Where are the lemons?", "Wo sind die Blumen?", "Waar zijn de bloemen?"),
    "choice": ("Lemon or melon?", "Willst du Nudeln oder Bohnen?", "Wil je bonen of uien?"),
    "echo question": ("A lemon?", "Eine Melone?", "Een meloen?"),
    "continuation": (
        "When it rains, we read.",
        "Wenn es regnet, malen wir.",
        "Als het regent, lezen we.",
    ),
    "list": ("Lemons, melons and limes.", "Rosen, Nelken und Lilien.", "Rozen, lelies en anjers."),
    "focus": ("*Mary* made the marmalade.", "*Maria* malt eine Blume.", "*Marie* wil een meloen."),
}

HEAD = """# The tunes, drawn

<!-- Written by `python -m tools.draw.tunes`. -->

Every picture is a plan of `natural`, without [microprosody](../models/natural.md#pitch). Accented
syllables are shaded, and the dotted line is the voice's middle pitch. [Tones and breaks](tobi.md)
explains the notation. To hear a label, give the text beside it to `genie say`, with `--lang nl` if
it is Dutch.
"""


def picture(utterance: genie.Utterance) -> str:
    def text(ms: float, y: int, content: str, style: str) -> str:
        return f'<text x="{ms / MS_A_PIXEL:.0f}" y="{y}" {style}>{escape(content)}</text>'

    width = round(utterance.duration_ms / MS_A_PIXEL) + 10
    parts = [f'<rect width="{width}" height="{HEIGHT}" fill="#fff"/>']
    for word in utterance.words:
        if word["accent"]:
            phones = min(word["syllables"], key=lambda one: one["stress"] or 3)["phones"]
            left = phones[0]["start_ms"] / MS_A_PIXEL
            size = sum(phone["duration_ms"] for phone in phones) / MS_A_PIXEL
            parts.append(f'<path d="M{left:.0f} 16h{size:.0f}v80h-{size:.0f}z" fill="#fdeccb"/>')
        parts.append(text(word_start(word), HEIGHT - 4, word["spoken"], 'fill="#333"'))
        for ms, label in tones(word):
            anchor = "start" if label == word["boundary_tone"] else "middle"
            shift = -40 * (anchor == "start")
            parts.append(text(ms + shift, 12, label, f'fill="#a32" text-anchor="{anchor}"'))
    points = " ".join(
        f"{ms / MS_A_PIXEL:.0f},{MIDDLE - PIXELS_A_SEMITONE * 12 * math.log2(hz / MIDDLE_HZ):.1f}"
        for ms, hz in utterance.curve
    )
    parts.append(f'<path d="M0 {MIDDLE}h{width}" stroke="#aaa" stroke-dasharray="2 3"/>')
    parts.append(f'<polyline points="{points}" fill="none" stroke="#148" stroke-width="2"/>')
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" width="{width + 15}" height="{HEIGHT}"'
    return f'{opening} font-family="sans-serif" font-size="10">{"".join(parts)}</svg>\n'


class Page:
    def __init__(self) -> None:
        self.files: dict[str, str] = {}

    def drawn(self, name: str, text: str, lang: str) -> str:
        utterance = genie.plan(text, lang, without=["microprosody"])
        self.files[f"tunes/{name}.svg"] = picture(utterance)
        marked = as_text(utterance, "marks").strip(" |\n").replace("|", "/").replace("*", "\\*")
        return f"![{marked}](tunes/{name}.svg)"

    def lines(self) -> Iterator[str]:
        yield HEAD
        yield "## What `natural` chooses\n"
        yield "| Use | English | German | Dutch |\n|---|---|---|---|"
        for number, (use, texts) in enumerate(USES.items(), 1):
            pairs = zip(texts, SYSTEMS, strict=True)
            images = (self.drawn(f"{lang}-{number}", text, lang) for text, lang in pairs)
            yield f"| {use} | {' | '.join(images)} |"
        own = {name: {tone.label for tone in genie.tones(lang)} for lang, name in SYSTEMS.items()}
        for kind, (heading, remark, in_tobi, in_todi) in KINDS.items():
            yield f"\n## {heading}\n\n{remark}\n"
            yield "| Label | System | The pitch | Picture | Text |\n|---|---|---|---|---|"
            for number, tone in enumerate((one for one in genie.tones() if one.kind == kind), 1):
                systems = [name for name, labels in own.items() if tone.label in labels]
                frame, lang = (in_todi, "nl") if systems == ["ToDI"] else (in_tobi, "en")
                text = frame.format(tone.label)
                image = self.drawn(f"{kind}-{number}", text, lang)
                cells = (
                    f"`{tone.label}`",
                    ", ".join(systems),
                    tone.description,
                    image,
                    f"`{text}`",
                )
                yield f"| {' | '.join(cells)} |"


def files() -> dict[str, str]:
    page = Page()
    text = "\n".join(page.lines()) + "\n"
    return page.files | {"tunes.md": text}


def main() -> None:
    (FOLDER / "tunes").mkdir(exist_ok=True)
    for old in (FOLDER / "tunes").glob("*.svg"):
        old.unlink()
    for name, text in files().items():
        (FOLDER / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
