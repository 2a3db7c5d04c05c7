"""The public functions for speaking styles and the labels of tones."""

import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from .. import bridge
from ..errors import GenieWarning, InputError, abridged
from ..inputs.files import PathLike, writing
from ..inputs.options import gathered
from ..planning.parallel import check_jobs

if TYPE_CHECKING:
    from ..fitting.figures import Figures

# Aligning more takes long, and adds nothing to a style.
_MOST_RECORDINGS = 1000
_FIT_OPTIONS = ("style", "lexicon")


class Tone(NamedTuple):
    """`kind` is the key of a word that takes the label: accent, boundary_tone or initial_tone."""

    label: str
    kind: str
    description: str


class FittedStyle(NamedTuple):
    """`text` is the style's file. The figures are on sentences that the fit left out."""

    text: str
    before: "Figures"
    after: "Figures"
    skipped: list[str]
    report: list[str]

    def save(self, path: PathLike) -> None:
        with writing(path) as file:
            file.write(self.text.encode())


def tones(lang: str | None = None) -> list[Tone]:
    """The labels of a language's own system, or of all three. Any language takes them all."""
    if not isinstance(lang, str | None):
        raise InputError(f"the language must be a str, not {type(lang).__name__}")
    return [Tone(*row) for row in bridge.ask("tone_labels", {"lang": lang})]


def styles() -> list[str]:
    """The names of the styles that come with GENIE."""
    return list(bridge.ask("style_facts", {"options": {}})["shipped"])


def fit(
    folder: PathLike,
    lang: str | None = None,
    *,
    jobs: int = 1,
    progress: Callable[[str, int, int], None] | None = None,
    **options: Any,
) -> FittedStyle:
    """The style of the speaker whose recordings and texts are in the folder.

    The options are `style`, from which the fit starts, and `lexicon`. `progress` is called with
    "aligning" or "fitting", the steps done and their total. A recording that cannot serve is
    skipped, with a GenieWarning.
    """
    skipped: list[str] = []
    try:
        return fitted(folder, options | {"lang": lang}, jobs, progress, skipped.append)
    finally:
        for message in abridged(skipped):
            warnings.warn(f"skipped: {message}", GenieWarning, stacklevel=2)


def fitted(
    folder: PathLike,
    options: dict[str, Any],
    jobs: int,
    progress: Callable[[str, int, int], None] | None,
    on_skip: Callable[[str], None],
) -> FittedStyle:
    from ..fitting.facts import Facts
    from ..fitting.folders import listed
    from ..fitting.listening import listened
    from ..fitting.speaker import fitted_style, spread_over
    from ..fitting.style_file import figure_lines, style_text

    for name in options.keys() - {"lang", *_FIT_OPTIONS}:
        raise InputError(f"fit has no option {name}; it has {' and '.join(_FIT_OPTIONS)}")
    check_jobs(jobs)
    tell = progress or (lambda *_: None)
    facts = Facts(gathered(options))
    found, skipped = listed(folder)
    for reason in skipped:
        on_skip(reason)
    items = spread_over(found, _MOST_RECORDINGS)
    readings = []
    for done, heard in enumerate(listened(items, facts.options, jobs), 1):
        if isinstance(heard, str):
            skipped.append(heard)
            on_skip(heard)
        else:
            readings += heard
        tell("aligning", done, len(items))
    outcome = fitted_style(readings, facts, lambda done, total: tell("fitting", done, total))
    minutes = sum(reading.ms for reading in readings) / 60_000
    chosen = f", chosen from {len(found)} recordings" if len(items) < len(found) else ""
    heard_line = f"{len(readings)} sentences, {minutes:.1f} minutes{chosen}; {len(skipped)} skipped"
    report = [heard_line, *figure_lines(outcome)]
    return FittedStyle(style_text(outcome, facts), outcome.before, outcome.after, skipped, report)
