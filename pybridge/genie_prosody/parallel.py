"""Mapping over many items in other processes, lazily and in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from .errors import GenieError, InputError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_JOBS = 256
_BATCH = 16
_BATCHES_AHEAD_ON_A_CLUSTER = 64


def ordered_map(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int = 1,
    executor: "Executor | None" = None,
) -> Iterator[Result]:
    """With an executor, jobs above 1 says how many workers it has."""
    if not (isinstance(jobs, int) and 1 <= jobs <= MOST_JOBS):
        raise InputError(f"jobs must be from 1 to {MOST_JOBS}, not {jobs!r}")
    if executor is not None:
        ahead = 2 * jobs if jobs > 1 else _BATCHES_AHEAD_ON_A_CLUSTER
        return _through(executor, function, items, ahead)
    return map(function, items) if jobs == 1 else _in_processes(function, items, jobs)


def _in_processes(
    function: Callable[[Item], Result], items: Iterable[Item], jobs: int
) -> Iterator[Result]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(jobs, get_context("spawn"), _start_worker)
    try:
        yield from _through(pool, function, items, 2 * jobs)
    except BaseException:
        # Executors gain terminate_workers only in Python 3.14.
        for process in list((pool._processes or {}).values()):
            process.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle, and a worker does not outlive its parent."""
    import os
    import signal
    import threading
    from multiprocessing import parent_process

    def end_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _through(
    executor: "Executor", function: Callable[[Item], Result], items: Iterable[Item], ahead: int
) -> Iterator[Result]:
    from concurrent.futures import BrokenExecutor

    source = iter(items)
    pending: deque[Future[list[Result]]] = deque()
    try:
        while True:
            while len(pending) < ahead and (batch := list(islice(source, _BATCH))):
                pending.append(executor.submit(_map_batch, function, batch))
            if not pending:
                return
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise GenieError(
            "a worker process died: it was killed, or a script calls plan_many outside "
            '`if __name__ == "__main__":`'
        ) from None
    finally:
        for future in pending:
            future.cancel()


def _map_batch(function: Callable[[Item], Result], batch: list[Item]) -> list[Result]:
    return [function(item) for item in batch]
