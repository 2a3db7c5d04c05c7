"""The command line's grammar."""

import argparse
from typing import Any, NoReturn

from .. import __version__
from ..errors import InputError
from ..formats import EXTENSIONS, SOUNDS

_COMMANDS = {
    "say": ("speak", "a sound file, or - for standard output; without it the sound is played"),
    "plan": ("print phones, pitch and durations", "a file, whose extension picks the format"),
    "explain": ("say why, with the rule behind each decision", "a file: text, .png, .svg or .html"),
    "align": ("measure a recording's times and pitch", "a file, whose extension picks the format"),
}
PLAN_OPTIONS = ("lang", "model", "voice", "rate", "pitch", "range", "seed", "lexicon", "style")
RULE_OPTIONS = ("without", "rules")
# For the commands that lack these options.
_ABSENT = dict.fromkeys(
    ["recording", "alignment", "pitch_tier", "rate", "pitch", "range", "style"]
) | {
    "durations": False,
    "lines": False,
    "jobs": 1,
}
_SOUND_FILES = "WAV, FLAC, Ogg, Opus or MP3"


class _Parser(argparse.ArgumentParser):
    def _parse_optional(self, text: str) -> Any:
        # A level such as -6dB is a value, and not an option.
        is_level = text[1:2].isdigit() and text.lower().endswith("db")
        return None if is_level else super()._parse_optional(text)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def parse(argv: list[str]) -> argparse.Namespace:
    parser = _Parser(prog="genie", description="A prosody engine.", allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"genie {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (purpose, output) in _COMMANDS.items():
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        command.set_defaults(command=name, **_ABSENT)
        if name == "align":
            command.add_argument("recording", metavar="RECORDING", help=_SOUND_FILES)
        _add_options(command, output)
        if name != "align":
            _add_planning_options(command)
        if name != "plan":
            _add_recording_options(command, name)
        if name in ("plan", "align"):
            names = [format for format in EXTENSIONS if format not in (*SOUNDS, "png")]
            command.add_argument("--format", choices=names, metavar="F", help=", ".join(names))
        if name == "explain":
            command.add_argument(
                "--detail",
                choices=("summary", "words", "phones"),
                help="words adds every routine decision, and phones those of each phone too",
            )
        if name == "say":
            command.add_argument("--format", choices=SOUNDS, metavar="F", help=", ".join(SOUNDS))
            command.add_argument("--sample-rate", type=int, metavar="HZ")
            command.add_argument("--volume", type=_volume, help="a factor from 0 to 4, or as -6dB")
    purpose = "list the rule sets, or show a rule's description, example and clause"
    lookup = commands.add_parser("rules", help=purpose, description=purpose)
    lookup.add_argument("name", nargs="?", metavar="NAME", help="of a rule, a set or a model")
    commands.add_parser("repl", help="the SWI-Prolog top level with everything loaded")
    purpose = "make a speaking style from a speaker's recordings"
    _add_fit_options(
        commands.add_parser("fit", help=purpose, description=purpose, allow_abbrev=False)
    )
    purpose = "the playground, and speech and plans over HTTP"
    _add_server_options(
        commands.add_parser("serve", help=purpose, description=purpose, allow_abbrev=False)
    )
    if argv[:1] == ["align"] and "--" not in argv:
        # Options may stand between the recording and the text.
        return commands.choices["align"].parse_intermixed_args(argv[1:])
    return parser.parse_args(argv)


def _add_options(command: argparse.ArgumentParser, output: str) -> None:
    add = command.add_argument
    add("text", nargs="*", default=[], metavar="TEXT", help="plain text with *emphasis*, or SSML")
    add("-f", "--file", help="read a file; - is standard input")
    add("-o", "--output", metavar="OUT", help=output)
    add("--concept", action="store_true", help="the input is a concept, as JSON or a Prolog term")
    add("--lang", help="en, de or nl; default: the model's language, else en")
    add("--model", metavar="NAME",
        help="natural, genie, syrub, pros, kiparsky or viectos; A,B for a picture")  # fmt: skip
    add("--voice", help="male, female, a file of voice facts, or an MBROLA voice such as us1")
    add("--seed", type=int, help="for models that choose at random")
    add("--lexicon", metavar="FILE",
        help="a table of word and IPA; with --concept, that or lemma entries")  # fmt: skip
    add("--without", action="append", metavar="RULE", help="switch a rule off; may be repeated")
    add("--rules", action="append", metavar="FILE",
        help="your own rules, as Prolog clauses; this file is code, and is run")  # fmt: skip
    add("--option", type=_pair, action="append", default=[], metavar="NAME=VALUE",
        help="an option of the model; may be repeated")  # fmt: skip


def _add_planning_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--lines", action="store_true", help="each line is an utterance; OUT may be a folder")
    add("--style", metavar="NAME|FILE", help="default, flat, lively, or a file from genie fit")
    add("--rate", type=_number, help="a factor from 0.25 to 4")
    add("--pitch", type=_number, metavar="HZ", help="the middle pitch, from 50 to 400")
    add("--range", type=_number, help="a factor on pitch movements, from 0 to 3")
    add("--jobs", type=int, default=1, metavar="N", help="plan in this many processes")


def _add_recording_options(command: argparse.ArgumentParser, name: str) -> None:
    add = command.add_argument_group("recordings").add_argument
    if name == "say":
        add("--on", dest="recording", metavar="RECORDING",
            help=f"lay the melody on a recording of the text: {_SOUND_FILES}")  # fmt: skip
        add("--durations", action="store_true", help="lay the planned durations on it too")
    if name == "explain":
        add("--recording", metavar="FILE", help="compare the plan with a recording of the text")
    add("--alignment", metavar="FILE", help="your own TextGrid, with words, phones or both")
    add("--pitch-tier", metavar="FILE", help="your own PitchTier of the recording")


def _add_fit_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("folder", metavar="FOLDER", help="sound files with .txt, .lab or .TextGrid files beside "
        "them, or listed in a text.tsv or a metadata.csv")  # fmt: skip
    add("-o", "--output", required=True, metavar="STYLE.pl", help="- is standard output")
    add("--lang", help="en, de or nl; default: en")
    add("--style", metavar="NAME|FILE", help="the style to start from")
    add("--lexicon", metavar="FILE", help="a table of word and IPA")
    add("--jobs", type=int, default=1, metavar="N", help="align in this many processes")


def _add_server_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--port", type=int, default=8765, metavar="N", help="default: 8765; 0 takes a free one")
    add("--host", default="127.0.0.1", metavar="ADDRESS",
        help="default: 127.0.0.1, this machine alone; 0.0.0.0 lets others in")  # fmt: skip
    add("--allow-host", action="append", default=[], metavar="NAME",
        help="a name under which the server is also reached; may be repeated")  # fmt: skip
    add("--allow-origin", action="append", default=[], metavar="URL",
        help="a site whose pages may use the server; may be repeated")  # fmt: skip


def _number(text: str) -> float:
    try:
        return float(text[:-1]) / 100 if text.endswith("%") else float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not a number") from None


def _volume(text: str) -> float:
    if not text.lower().endswith("db"):
        return _number(text)
    return float(10 ** (min(_number(text[:-2]), 100) / 20))


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    if name in PLAN_OPTIONS + RULE_OPTIONS:
        raise argparse.ArgumentTypeError(f"{name} has a flag of its own, --{name}")
    return name, value
