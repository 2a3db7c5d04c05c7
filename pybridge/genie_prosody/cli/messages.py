"""Messages and progress, on standard error."""

import sys
import time
from contextlib import suppress

from ..errors import abridged

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_CLEAR_LINE = "\r\x1b[K"
_LONGEST_MESSAGE = 600


def tell(message: str) -> None:
    """One line, whatever the user's text in it holds."""
    if len(message) > _LONGEST_MESSAGE:
        message = f"{message[: _LONGEST_MESSAGE // 2]} ... {message[-_LONGEST_MESSAGE // 2 :]}"
    line = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in message)
    _show(f"{_CLEAR_LINE if _on_terminal() else ''}genie: {line}\n")


def warn(warnings: list[str]) -> None:
    for warning in abridged(warnings):
        tell(f"warning: {warning}")


def _on_terminal() -> bool:
    return bool(sys.stderr and sys.stderr.isatty())


def _show(text: str) -> None:
    """A message that cannot be shown does not stop the work."""
    if sys.stderr:
        with suppress(OSError):
            print(text, end="", file=sys.stderr, flush=True)


class Progress:
    """Shows on a terminal how much is done, once the work has lasted a second."""

    def __init__(self, total: int) -> None:
        self._total = max(total, 1)
        self._shown = False
        self._due = time.monotonic() + _QUIET_SECONDS if _on_terminal() else float("inf")

    def __enter__(self) -> "Progress":
        return self

    def reached(self, done: int) -> None:
        if time.monotonic() >= self._due:
            self._due, self._shown = time.monotonic() + _REDRAW_SECONDS, True
            _show(f"\rgenie: {done / self._total:4.0%}")

    def __exit__(self, *_: object) -> None:
        if self._shown:
            _show(_CLEAR_LINE)
