"""--lines: each line is an utterance of its own."""

import io
import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, OutputError
from ..formats import EXTENSIONS
from ..inputs.files import writing
from ..planning.parallel import ordered_map
from .comparing import comparing
from .job import Job
from .messages import Progress, tell, warn

# Formats whose outputs can follow one another in one file.
_RUNNING = {"table", "lists", "json", "marks", "explain"}


class _Outcome(NamedTuple):
    data: bytes
    warnings: list[str]
    error: str | None = None


def run_lines(job: Job, text: str, output: str | None, jobs: int) -> int:
    """A bad line is reported and stands as an empty utterance; the exit status is then 2."""
    lines = text.removesuffix("\n").split("\n") if text else []
    # Also shows a bad option once, not at every line.
    empty = _rendered(job, "").data
    bad: list[int] = []
    warnings: list[str] = []

    def results() -> Iterator[bytes]:
        with Progress(len(lines)) as progress:
            for number, outcome in enumerate(ordered_map(partial(_attempt, job), lines, jobs), 1):
                warnings.extend(f"line {number}: {warning}" for warning in outcome.warnings)
                if outcome.error:
                    tell(f"line {number}: {outcome.error}")
                    bad.append(number)
                yield empty if outcome.error else outcome.data
                progress.reached(number)

    if output not in (None, "-") and _is_folder(job, str(output)):
        _write_numbered(results(), Path(str(output)), EXTENSIONS[job.format])
    elif job.format in _RUNNING:
        with writing(output or "-") as file:
            file.writelines(results())
    else:
        raise InputError(f"--lines with the format {job.format} needs -o FOLDER")
    warn(warnings)
    return 2 if bad else 0


def _is_folder(job: Job, output: str) -> bool:
    if job.format not in _RUNNING or output.endswith("/"):
        return True
    # Unlike Path's methods, these do not raise for a name too long or a folder without access.
    return os.path.isdir(output) if os.path.exists(output) else not Path(output).suffix  # noqa: PTH110, PTH112


def _write_numbered(results: Iterator[bytes], folder: Path, extension: str) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise InputError(
            f"--lines writes a file for each line, and {folder} is not a folder"
        ) from None
    except OSError as error:
        raise OutputError(f"cannot make the folder {folder}: {error.strerror}") from None
    for number, data in enumerate(results, 1):
        with writing(folder / f"{number:06}{extension}") as file:
            file.write(data)


def _rendered(job: Job, line: str) -> _Outcome:
    file = io.BytesIO()
    job = comparing(job if line.strip() else job._replace(recorded=None), line)
    warnings = job.write(job.planned(line), file)
    return _Outcome(file.getvalue(), warnings)


def _attempt(job: Job, line: str) -> _Outcome:
    try:
        return _rendered(job, line)
    except InputError as error:
        return _Outcome(b"", [], str(error))
