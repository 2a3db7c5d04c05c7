"""genie fit: a speaking style from a folder of recordings."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from ..api.styles import fitted
from ..errors import InputError
from ..inputs.files import path_name, spare_inputs, writing
from .messages import Progress, tell


class _Stages:
    """Names each stage once, and on a terminal shows how far it is."""

    def __init__(self, say: Callable[[str], None]) -> None:
        self._say, self._stage = say, ""
        self.progress = Progress(1)

    def __call__(self, stage: str, done: int, total: int) -> None:
        if stage != self._stage:
            self.progress.__exit__()
            self._stage, self.progress = stage, Progress(total)
            self._say(f"Aligning {total} recordings" if stage == "aligning" else "Fitting")
        self.progress.reached(done)


def fit(args: Namespace) -> int:
    if args.output != "-" and Path(path_name(args.output)).suffix.lower() != ".pl":
        raise InputError(f"a style is a file of facts; end its name in .pl, not {args.output}")
    spare_inputs(args.output, [args.lexicon], "-o")
    options = {"lang": args.lang, "style": args.style, "lexicon": args.lexicon}
    say = tell if args.output == "-" else _print
    stages = _Stages(say)
    # The file is opened first, so that a bad name is refused before the long work.
    with writing(args.output) as file:
        style = fitted(args.folder, options, args.jobs, stages, _skipped)
        stages.progress.__exit__()
        file.write(style.text.encode())
    if args.output != "-":
        _print("\n".join(style.report))
    return 0


def _print(text: str) -> None:
    with writing("-") as out:
        out.write(f"{text}\n".encode())


def _skipped(reason: str) -> None:
    tell(f"warning: skipped: {reason}")
