"""Working on many items in other processes or threads, lazily and in order."""

import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from queue import SimpleQueue
from typing import TYPE_CHECKING, TypeVar

from ..errors import GenieError, InputError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_JOBS = 256
_BATCHES_AHEAD_ON_A_CLUSTER = 64


def check_jobs(jobs: object) -> None:
    if not (isinstance(jobs, int) and 1 <= jobs <= MOST_JOBS):
        raise InputError(f"jobs must be from 1 to {MOST_JOBS}, not {jobs!r}")


def ordered_map(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int = 1,
    executor: "Executor | None" = None,
    batch_size: int = 16,
) -> Iterator[Result]:
    """With an executor, jobs above 1 says how many workers it has."""
    check_jobs(jobs)
    if executor is None and jobs == 1:
        return map(function, items)
    source = iter(items)
    batches = iter(lambda: list(islice(source, batch_size)), [])
    if executor is None:
        return _in_processes(function, batches, jobs)
    ahead = 2 * jobs if jobs > 1 else _BATCHES_AHEAD_ON_A_CLUSTER
    return _through(executor, function, batches, ahead)


def prefetched(items: Iterator[Item], ahead: int) -> Iterator[Item]:
    """The same items, made in another thread while the caller is busy with earlier ones."""
    made: SimpleQueue[list[Item] | Exception] = SimpleQueue()
    room, abandoned = threading.Semaphore(ahead), threading.Event()

    def make() -> None:
        try:
            for item in items:
                made.put([item])
                room.acquire()
                if abandoned.is_set():
                    return
            made.put([])
        except Exception as error:
            made.put(error)

    threading.Thread(target=make, name="prefetch", daemon=True).start()
    try:
        while batch := made.get():
            if isinstance(batch, Exception):
                raise batch
            room.release()
            yield batch[0]
    finally:
        abandoned.set()
        room.release()


def _in_processes(
    function: Callable[[Item], Result], batches: Iterator[list[Item]], jobs: int
) -> Iterator[Result]:
    from .workers import Worker

    workers: list[Worker] = []

    def submitted() -> Iterator[Callable[[], list[Result]]]:
        for number, batch in enumerate(batches):
            if number < jobs:
                workers.append(Worker())
            yield workers[number % jobs].submit(_map_batch, function, batch)

    try:
        yield from _collected(submitted(), 2 * jobs)
    finally:
        for worker in workers:
            worker.stop()


def _through(
    executor: "Executor",
    function: Callable[[Item], Result],
    batches: Iterator[list[Item]],
    ahead: int,
) -> Iterator[Result]:
    from concurrent.futures import BrokenExecutor

    latest: deque[Future[list[Result]]] = deque(maxlen=ahead)

    def submitted() -> Iterator[Callable[[], list[Result]]]:
        for batch in batches:
            latest.append(executor.submit(_map_batch, function, batch))
            yield latest[-1].result

    try:
        yield from _collected(submitted(), ahead)
    except BrokenExecutor as error:
        raise GenieError(f"a worker of the executor died: {error}") from None
    finally:
        for future in latest:
            future.cancel()


def _collected(submitted: Iterator[Callable[[], list[Result]]], ahead: int) -> Iterator[Result]:
    pending = deque(islice(submitted, ahead))
    while pending:
        results = pending.popleft()()
        pending.extend(islice(submitted, 1))
        yield from results


def _map_batch(function: Callable[[Item], Result], batch: list[Item]) -> list[Result]:
    return [function(item) for item in batch]
