"""The recording of align, say --on and explain --recording."""

from argparse import Namespace
from functools import cached_property
from typing import TYPE_CHECKING, Any, BinaryIO

from .. import formats
from ..api.recordings import as_recorded
from ..api.utterance import Utterance
from ..errors import InputError

if TYPE_CHECKING:
    from ..sound.recording.recording import Recording


class Recorded:
    """`report` is for standard output, once a picture is complete."""

    def __init__(self, args: Namespace) -> None:
        self.files = args.recording, args.alignment, args.pitch_tier
        self.report: list[str] = []
        self._command, self._durations = args.command, args.durations
        self._keep_voice = args.voice is not None
        self._register = "speaker" if args.pitch is None else "plan"

    @cached_property
    def recording(self) -> "Recording":
        from ..sound.recording.recording import Recording

        return Recording(*self.files)

    def write(
        self, plan: Utterance, file: BinaryIO, format: str, settings: dict[str, Any]
    ) -> list[str]:
        """Gives the warnings."""
        from ..sound.recording.aligning import aligned

        if self._command == "align":
            utterance, warnings = as_recorded(plan, self.recording, self._keep_voice)
            formats.write(utterance, file, format, settings)
            return warnings
        found = aligned(plan, self.recording, self._register)
        if self._command == "say":
            formats.write(
                plan, file, format, settings | {"on": found, "durations": self._durations}
            )
        elif format in formats.PICTURES:
            from ..formats.picture.speaker import nearness_lines

            formats.write(plan, file, format, settings | {"recording": found})
            self.report = nearness_lines(found, settings.get("compare", ()))
        else:
            from ..sound.recording.melody import nearness

            formats.write(plan, file, format, settings)
            file.write("".join(f"{line}\n" for line in nearness(found).lines()).encode())
        return found.warnings


def check_recording_options(args: Namespace, format: str) -> None:
    """Refuses what would have no effect."""
    flag = "--on" if args.command == "say" else "--recording"
    if args.recording is None:
        for name in ("alignment", "pitch_tier", "durations"):
            if getattr(args, name) not in (None, False):
                raise InputError(f"--{name.replace('_', '-')} needs {flag} RECORDING")
    elif args.command == "align" and "," in (args.model or ""):
        raise InputError("align takes one model; explain --recording compares several")
    elif args.command != "align" and args.voice is not None:
        raise InputError(f"with {flag} the voice is the recorded one; leave out --voice")
    elif args.command == "say" and args.rate is not None and not args.durations:
        raise InputError("--on keeps the recorded timing; --rate needs --durations")
    elif args.command == "explain" and format not in ("explain", *formats.PICTURES):
        raise InputError("explain --recording writes text, or a .png, .svg or .html file")
