"""Messages and progress, on standard error."""

import sys
import time

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_CLEAR_LINE = "\r\x1b[K"


def tell(message: str) -> None:
    """One line, whatever the user's text in it holds."""
    line = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in message)
    print(f"{_CLEAR_LINE if sys.stderr.isatty() else ''}genie: {line}", file=sys.stderr)


class Progress:
    """Shows on a terminal how much is done, once the work has lasted a second."""

    def __init__(self, total: int) -> None:
        self._total = max(total, 1)
        self._shown = False
        self._due = time.monotonic() + _QUIET_SECONDS if sys.stderr.isatty() else float("inf")

    def __enter__(self) -> "Progress":
        return self

    def reached(self, done: int) -> None:
        if time.monotonic() >= self._due:
            self._due, self._shown = time.monotonic() + _REDRAW_SECONDS, True
            print(f"\rgenie: {done / self._total:4.0%}", end="", file=sys.stderr, flush=True)

    def __exit__(self, *_: object) -> None:
        if self._shown:
            print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
