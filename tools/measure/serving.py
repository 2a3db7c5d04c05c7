"""A `genie serve` of the measurement's own, on a free port of the loopback."""

import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple


class Served(NamedTuple):
    port: int
    pid: int


@contextmanager
def serving() -> Iterator[Served]:
    command = [sys.executable, "-m", "genie_prosody", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            found = process.stdout and re.search(r":(\d+)/", process.stdout.readline())
            if not found:
                raise SystemExit("the server did not start")
            yield Served(int(found[1]), process.pid)
        finally:
            process.terminate()
