"""Worker processes, each a fresh Python with its own Prolog and its own pair of pipes.

ProcessPoolExecutor shares one pipe among its workers, and waits for ever if one is killed
while writing to it. It also imports the caller's script again in each worker.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any, cast

from ..bridge.subprocesses import python_command
from ..errors import GenieError


class Worker:
    """Runs calls one after another, and answers in the same order."""

    def __init__(self) -> None:
        command, environment = python_command(__name__)
        # In a session of its own, since Ctrl-C is for the parent to handle.
        self._process = subprocess.Popen(
            command,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        self._calls = cast(IO[bytes], self._process.stdin)
        self._answers = cast(IO[bytes], self._process.stdout)

    def submit(self, function: Callable[..., Any], *arguments: object) -> Callable[[], Any]:
        """Gives the function that waits for the answer."""
        # If the worker is dead, waiting for the answer says so.
        with suppress(OSError):
            pickle.dump((function, arguments), self._calls)
            self._calls.flush()
        return self._answer

    def _answer(self) -> Any:
        try:
            error, result = pickle.load(self._answers)
        except (EOFError, pickle.UnpicklingError):
            raise GenieError(f"a worker process died, with status {self._process.wait()}") from None
        if error:
            raise error
        return result

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self._answers.close()
        with suppress(OSError):
            self._calls.close()


def _work() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    calls: SimpleQueue[Any] = SimpleQueue()

    # Reading never waits for the work, so the parent can always write. It ends with the parent.
    def read() -> None:
        try:
            while True:
                calls.put(pickle.load(sys.stdin.buffer))
        finally:
            os._exit(0)

    threading.Thread(target=read, daemon=True).start()
    while True:
        function, arguments = calls.get()
        outcome: tuple[Exception | None, Any]
        try:
            outcome = None, function(*arguments)
        except Exception as error:
            outcome = error, None
        try:
            pickle.dump(outcome, answers)
            answers.flush()
        except OSError:
            os._exit(0)


if __name__ == "__main__":
    _work()
