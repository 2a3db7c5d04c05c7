"""say, plan and explain: from the arguments to the output."""

import os
import sys
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..formats import format_of
from ..inputs.concepts import concept_options
from ..inputs.files import path_name, read_text, writing
from ..inputs.options import gathered
from ..planning.parallel import check_jobs
from .arguments import PLAN_OPTIONS
from .comparing import comparing
from .job import Job
from .messages import Progress, warn
from .stored import is_stored


def run(args: Namespace) -> int:
    text = _input(args)
    job = _job(args)._replace(concept=args.concept)
    check_jobs(args.jobs)
    if args.output not in (None, "-"):
        # A stored utterance may be brought up to date in place.
        rewrites = job.format == "json" and not args.lines and is_stored(text)
        source = "/dev/stdin" if args.file in (None, "-") else args.file
        _spare_inputs(args.output, [args.lexicon, args.voice, None if rewrites else source])
    job = job if args.lines else comparing(job._replace(jobs=args.jobs), text)
    if args.command == "say" and args.output is None:
        from .player import play

        if args.lines:
            raise InputError("say --lines needs -o FOLDER")
        plan = job.planned(text)
        warn(play(lambda file: job.write(plan, file)))
        return 0
    if args.lines:
        from .lines import run_lines

        return run_lines(job, text, args.output, args.jobs)
    if job.format == "wav" and args.output == "-" and sys.stdout and sys.stdout.isatty():
        raise InputError("standard output is a terminal; send the sound to a pipe or a file")
    plan = job.planned(text)
    with Progress(len(text)) as progress, writing(args.output or "-") as file:
        warnings = job.write(plan, file, progress.reached)
    warn(warnings)
    return 0


def _spare_inputs(output: str, inputs: list[str | None]) -> None:
    target = Path(path_name(output))
    for name in filter(None, inputs):
        with suppress(OSError):
            if target.is_file() and target.samefile(name):
                raise InputError(f"the output would replace the input {name}; give -o another name")


def _input(args: Namespace) -> str:
    if args.text and args.file is not None:
        raise InputError("give either TEXT or -f FILE, not both")
    if args.text:
        # Under LC_ALL=C, arguments in UTF-8 may arrive as escaped bytes.
        text = " ".join(args.text)
        try:
            return text.encode("utf-8", "surrogateescape").decode()
        except UnicodeError:
            return os.fsencode(text).decode("cp1252", "replace")
    if args.file is None and sys.stdin and sys.stdin.isatty():
        raise InputError("give TEXT, or -f FILE")
    return read_text("-" if args.file is None else args.file)


def _job(args: Namespace) -> Job:
    gather = concept_options if args.concept else gathered
    options = gather(dict(args.option) | {name: getattr(args, name) for name in PLAN_OPTIONS})
    if args.command == "say":
        if args.output and not args.lines and format_of(args.output, "wav") != "wav":
            raise InputError(f"say writes WAV; for {args.output} use genie plan")
        return Job(options, "wav", {"sample_rate": args.sample_rate})
    if args.command == "explain":
        named = format_of(args.output or "", "explain")
        return Job(options, "explain" if named == "table" else named, {})
    default = "json" if args.lines else "table"
    return Job(options, args.format or format_of(args.output or "", default), {})
