"""say, plan, align and explain: from the arguments to the output."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from ..errors import InputError
from ..formats import SOUNDS, format_of
from ..inputs.concepts import concept_options
from ..inputs.files import read_text, spare_inputs, writing
from ..inputs.options import gathered
from ..planning.parallel import check_jobs
from .arguments import PLAN_OPTIONS, RULE_OPTIONS
from .comparing import comparing
from .job import Job
from .messages import Progress, warn
from .recorded import Recorded, check_recording_options
from .stored import is_stored


def run(args: Namespace) -> int:
    recorded = None if args.recording is None else Recorded(args)
    text = _input(args, recorded)
    job = _job(args)._replace(concept=args.concept, recorded=recorded)
    check_recording_options(args, job.format)
    check_jobs(args.jobs)
    if args.output not in (None, "-"):
        # A stored utterance may be brought up to date in place.
        rewrites = job.format == "json" and not args.lines and is_stored(text)
        source = "/dev/stdin" if args.file in (None, "-") else args.file
        inputs = [args.lexicon, args.voice, args.style, *(args.rules or ())]
        inputs.append(None if rewrites else source)
        spare_inputs(args.output, [*inputs, *(recorded.files if recorded else ())], "-o")
    if recorded:
        # A bad file is named once, and before any output is opened.
        recorded.recording  # noqa: B018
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
    if job.format in SOUNDS and args.output == "-" and sys.stdout and sys.stdout.isatty():
        raise InputError("standard output is a terminal; send the sound to a pipe or a file")
    plan = job.planned(text)
    with Progress(len(text)) as progress, writing(args.output or "-") as file:
        warnings = job.write(plan, file, progress.reached)
    if recorded and recorded.report:
        with writing("-") as file:
            file.writelines(f"{line}\n".encode() for line in recorded.report)
    warn(warnings)
    return 0


def _input(args: Namespace, recorded: Recorded | None) -> str:
    if args.text and args.file is not None:
        raise InputError("give either TEXT or -f FILE, not both")
    if args.text:
        # Under LC_ALL=C, arguments in UTF-8 may arrive as escaped bytes.
        text = " ".join(args.text)
        try:
            return text.encode("utf-8", "surrogateescape").decode()
        except UnicodeError:
            return os.fsencode(text).decode("cp1252", "replace")
    if recorded and args.file is None and args.command == "align" and args.alignment is not None:
        return recorded.recording.text()
    if args.file is None and sys.stdin and sys.stdin.isatty():
        raise InputError("give TEXT, or -f FILE")
    return read_text("-" if args.file is None else args.file)


def _job(args: Namespace) -> Job:
    gather = concept_options if args.concept else gathered
    flags = {name: getattr(args, name) for name in PLAN_OPTIONS + RULE_OPTIONS}
    options = gather(dict(args.option) | flags)
    if args.command == "say":
        settings = {"sample_rate": args.sample_rate, "volume": args.volume}
        return Job(options, _sound_format(args), settings)
    if args.command == "explain":
        named = format_of(args.output or "", "explain")
        named = "explain" if named == "table" else named
        if args.detail and named != "explain":
            raise InputError(f"--detail is for an explanation as text, not for {args.output}")
        return Job(options, named, {"detail": args.detail} if args.detail else {})
    default = "json" if args.lines else "table"
    return Job(options, args.format or format_of(args.output or "", default), {})


def _sound_format(args: Namespace) -> str:
    if args.output is None:
        if args.format:
            raise InputError("--format needs -o OUT")
        return "wav"
    # What is plainly a folder may have any name.
    is_folder = args.lines and (args.output.endswith("/") or os.path.isdir(args.output))  # noqa: PTH112
    if is_folder and Path(args.output).suffix[1:].lower() not in SOUNDS:
        return args.format or "wav"
    named: str = args.format or format_of(args.output, "wav")
    if named not in SOUNDS:
        raise InputError(f"say writes WAV and other sound; for {args.output} use genie plan")
    return named
