"""Planning plain text, in this process or in several."""

from collections.abc import Iterator

from ..inputs.options import Options
from ..inputs.text_size import check_tokens
from .blocks import FIRST_BLOCK, Markup, Reply, exchanges
from .parallel import prefetched

_BLOCKS_AHEAD = 2
_WORTH_SHARING = 40_000


def text_replies(
    text: str, options: Options, why: bool, jobs: int, markup: Markup | None = None
) -> Iterator[Reply]:
    check_tokens(text)
    if jobs > 1 and len(text) >= _WORTH_SHARING:
        from .text_in_processes import replies_of_workers

        read = exchanges(text, options | {"stages": []}, False, markup)
        return replies_of_workers(read, options, why, jobs)
    replies = (reply for _, reply in exchanges(text, options, why, markup))
    # Prolog plans the next blocks while the caller works on this one.
    return prefetched(replies, _BLOCKS_AHEAD) if len(text) > FIRST_BLOCK else replies
