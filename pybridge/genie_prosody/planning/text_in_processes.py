"""One long text planned by several processes, with the same result as by one.

This process only reads the text, which finds the blocks and each sentence's place. A worker
plans a run of blocks. It first plans the block before them, and throws that away: the discourse
reaches back only a few sentences, so it is then what it would have been.
"""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from .. import bridge
from ..inputs.options import Options, for_prolog
from ..utterance.timeline import shift
from .blocks import Reply, Request
from .parallel import ordered_map

_BLOCKS_IN_A_RUN = 5


class _Run(NamedTuple):
    lead_in: Request | None
    blocks: list[Request]


def replies_of_workers(
    read: Iterable[tuple[Request, Reply]], options: Options, why: bool, jobs: int
) -> Iterator[Reply]:
    """`read` has each block's request, and its reply when no stage is run."""
    clock = 0
    plan = partial(_planned, options, why)
    for start, replies in ordered_map(plan, _runs(read), jobs, batch_size=1):
        later = clock - start
        for reply in replies:
            for sentence in reply["sentences"]:
                shift(sentence, later)
            clock = reply["end_ms"] = reply["end_ms"] + later
            yield reply


def _runs(read: Iterable[tuple[Request, Reply]]) -> Iterator[_Run]:
    run = _Run(None, [])
    for request, reply in read:
        run.blocks.append(request)
        if len(run.blocks) >= _BLOCKS_IN_A_RUN and len(reply["sentences"]) >= reply["reach"]:
            yield run
            run = _Run(request, [])
    if run.blocks:
        yield run


def _planned(options: Options, why: bool, run: _Run) -> tuple[int, list[Reply]]:
    """The replies, and the time on their clock at which they start."""

    def answer(request: Request, state: str | None) -> Reply:
        own = for_prolog(options) | {"markup": request["options"].get("markup", [])}
        reply: Reply = bridge.ask("plan", request | {"options": own, "why": why, "state": state})
        return reply

    start, state, replies = 0, None, []
    if run.lead_in:
        before = answer(run.lead_in, run.lead_in["state"])
        start, state = before["end_ms"], before["state"]
    for request in run.blocks:
        replies.append(answer(request, state))
        state = replies[-1]["state"]
    return start, replies
