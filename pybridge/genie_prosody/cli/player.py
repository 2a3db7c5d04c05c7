"""Playing sound through whatever player the system has."""

import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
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
# A player that has taken half a minute of sound did work, and nobody wants that repeated.
_MOST_REPLAYED_BYTES = 2**20
_ADVICE = "write the sound to a file with -o OUT.wav"


def play(write: Writer) -> list[str]:
    """Plays what `write` writes, and gives its warnings."""
    if sys.platform in ("win32", "darwin"):
        return _play_file(write)
    commands = [command for command in _STREAMING if shutil.which(command[0])]
    if not commands:
        raise SetupError(f"no player found: install aplay, paplay, sox or ffplay, or {_ADVICE}")
    with TemporaryFile() as messages:
        players = _Players(commands, messages)
        try:
            warnings = write(cast(BinaryIO, players))
            players.finish()
        except BrokenPipeError:
            return []
        finally:
            players.stop()
    return warnings


class _Players:
    """A file that leads to a player. If that fails, the next gets the sound from its start."""

    def __init__(self, commands: list[list[str]], messages: BinaryIO) -> None:
        self._commands, self._messages = commands, messages
        self._player: subprocess.Popen[bytes] | None = None
        self._failures: list[str] = []
        self._kept = bytearray()

    def write(self, data: bytes) -> int:
        self._send(data, is_last=False)
        return len(data)

    def finish(self) -> None:
        self._send(b"", is_last=True)

    def seekable(self) -> bool:
        return False

    def flush(self) -> None:
        """Every write is flushed."""

    def stop(self) -> None:
        if self._player:
            self._player.kill()
            self._player.communicate()

    def _send(self, data: bytes, is_last: bool) -> None:
        while self._commands:
            try:
                self._feed(data, is_last)
            except _Failure as failure:
                self._failures.append(f"{self._commands.pop(0)[0]}: {failure}")
                if len(self._kept) > _MOST_REPLAYED_BYTES:
                    break
            else:
                if len(self._kept) <= _MOST_REPLAYED_BYTES:
                    self._kept += data
                return
        raise SetupError(f"could not play the sound ({'; '.join(self._failures)}); {_ADVICE}")

    def _feed(self, data: bytes, is_last: bool) -> None:
        """Raises BrokenPipeError if the player has left early without a complaint."""
        if self._player is None:
            self._player, data = self._started(), bytes(self._kept) + data
        pipe = cast(BinaryIO, self._player.stdin)
        try:
            pipe.write(data)
            pipe.flush()
        except BrokenPipeError:
            self._wait(self._player)
            raise
        if is_last:
            self._wait(self._player)

    def _started(self) -> subprocess.Popen[bytes]:
        self._messages.seek(0)
        self._messages.truncate()
        try:
            return subprocess.Popen(self._commands[0], stdin=subprocess.PIPE, stderr=self._messages)
        except OSError as error:
            raise _Failure(error.strerror) from None

    def _wait(self, player: subprocess.Popen[bytes]) -> None:
        player.communicate()
        self._player = None
        if player.returncode:
            self._messages.seek(0)
            raise _Failure(_complaint(self._messages.read(), player.returncode))


class _Failure(Exception):
    """Of one player."""


def _complaint(messages: bytes, status: int) -> str:
    lines = messages.decode(errors="replace").strip().splitlines()
    return lines[-1] if lines else f"exit status {status}"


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
