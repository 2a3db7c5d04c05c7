"""Playing sound through whatever player the system has."""

import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO, cast

from ..errors import SetupError

Writer = Callable[[BinaryIO], list[str]]

# These read a WAV stream, so a long text starts at once.
_STREAMING = [
    ["paplay"],
    ["aplay", "-q", "-"],
    ["play", "-q", "-t", "wav", "-"],
    ["ffplay", "-nodisp", "-autoexit", "-loglevel", "error", "-i", "-"],
]
_ADVICE = "write the sound to a file with -o OUT.wav"


def play(write: Writer) -> list[str]:
    """Plays what `write` writes, and gives its warnings."""
    if sys.platform in ("win32", "darwin"):
        return _play_file(write)
    command = next((command for command in _STREAMING if shutil.which(command[0])), None)
    if command is None:
        raise SetupError(f"no player found: install aplay, paplay, sox or ffplay, or {_ADVICE}")
    warnings = []
    player = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL)
    try:
        with cast(BinaryIO, player.stdin) as pipe:
            warnings = write(pipe)
        player.wait()
    except BrokenPipeError:
        player.wait()
    finally:
        player.kill()
    if player.returncode:
        raise SetupError(f"{command[0]} could not play the sound; {_ADVICE}")
    return warnings


def _play_file(write: Writer) -> list[str]:
    with TemporaryDirectory() as folder:
        path = Path(folder, "speech.wav")
        with path.open("wb") as file:
            warnings = write(file)
        if sys.platform == "win32":
            import winsound

            winsound.PlaySound(str(path), winsound.SND_FILENAME)
        elif subprocess.run(["afplay", path]).returncode:
            raise SetupError(f"afplay could not play the sound; {_ADVICE}")
    return warnings
