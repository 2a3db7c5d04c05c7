"""The bridge to Prolog. Any thread may ask; one thread of our own talks to Prolog."""

import json
import os
import threading
from collections.abc import Mapping
from queue import SimpleQueue
from typing import Any

from ..errors import GenieError, InputError
from .terms import to_term

_Outcome = SimpleQueue[str | Exception]
_Jobs = SimpleQueue[tuple[str, str, _Outcome]]

_jobs: _Jobs | None = None
_asking = threading.RLock()
_working = threading.RLock()


def ask(request: str, arguments: Mapping[str, object]) -> Any:
    """The answer of prolog/genie/bridge/request/<request>.pl."""
    outcome: _Outcome = SimpleQueue()
    _running().put((request, to_term(arguments), outcome))
    reply = outcome.get()
    if isinstance(reply, Exception):
        raise reply
    status, value = json.loads(reply)
    if status == "refused":
        raise InputError(value)
    if status == "failed":
        raise GenieError(f"a fault in GENIE itself: {value}")
    return value


def _running() -> _Jobs:
    global _jobs
    with _asking:
        if _jobs is None:
            _jobs = SimpleQueue()
            threading.Thread(target=_serve, args=[_jobs], name="prolog", daemon=True).start()
        return _jobs


def _serve(jobs: _Jobs) -> None:
    call = None
    while True:
        request, arguments, outcome = jobs.get()
        try:
            with _working:
                if call is None:
                    from .loading import loaded_prolog

                    call = loaded_prolog()
                outcome.put(call("genie_bridge", "serve", [request, arguments]))
        except Exception as error:
            outcome.put(error)


def _pause() -> None:
    """A fork waits until Prolog is idle: the child would get its locks, but not their holder."""
    # New requests wait, so that busy threads cannot put the fork off for ever.
    _asking.acquire()
    _working.acquire()


def _resume() -> None:
    _asking.release()
    _working.release()


def _forget_thread() -> None:
    global _jobs, _asking, _working
    _jobs, _asking, _working = None, threading.RLock(), threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_pause, after_in_parent=_resume, after_in_child=_forget_thread)
