"""A style as the text of its file."""

from collections.abc import Iterator

from .facts import Facts, Style
from .speaker import Outcome

_COMMENT_COLUMN = 28


def figure_lines(outcome: Outcome) -> list[str]:
    names = (
        "phone durations, correlation",
        "shape of the melody, correlation",
        "size of its movements, over the speaker's",
        "the speaker's time, over ours",
    )
    heading = f"On {outcome.left_out} sentences that the fit left out"
    rows = zip(names, outcome.before, outcome.after, strict=True)
    return [
        f"{heading:<44}before  after",
        *(f"{name:<44}{before:6.2f} {after:6.2f}" for name, before, after in rows),
    ]


def style_text(outcome: Outcome, facts: Facts) -> str:
    head = [
        f"A style that `genie fit` made from {outcome.fitted_on} sentences ({facts.lang}).",
        "",
        *figure_lines(outcome),
    ]
    lines = [f"% {line}".rstrip() for line in head] + [f"version({facts.version})."]
    return "\n".join([*lines, *_fact_lines(outcome.style, facts)]) + "\n"


def _fact_lines(style: Style, facts: Facts) -> Iterator[str]:
    group = None
    for name in [
        *(name for name in facts.known if name in style),
        *sorted(style.keys() - facts.known.keys()),
    ]:
        about = facts.about(name)
        if about.group != group:
            group = about.group
            yield f"\n% {group.capitalize()}"
        if name in facts.known:
            yield f"{f'{name}({style[name]:g}).':<{_COMMENT_COLUMN}}% {about.meaning}"
        else:
            lang, ipa = name.split()
            yield f"phone_length({lang}, '{ipa}', {style[name]:g})."
