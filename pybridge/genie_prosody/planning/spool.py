"""A plan kept in a temporary file, so that a whole book can be written in any format."""

import marshal
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import SpooledTemporaryFile
from typing import IO

from ..errors import OutputError
from ..utterance.schema import Plan, Sentence

_IN_MEMORY_BYTES = 4_000_000


class _Spool:
    def __init__(self, plan: Plan, file: IO[bytes]) -> None:
        self._file = file
        self._sizes = [file.write(marshal.dumps(dict(one))) for one in plan.sentences()]
        self.lang, self.model, self.voice = plan.lang, plan.model, plan.voice
        self.text, self.duration_ms = plan.text, plan.duration_ms

    def sentences(self) -> Iterator[Sentence]:
        position = 0
        for size in self._sizes:
            self._file.seek(position)
            position += size
            yield marshal.loads(self._file.read(size))


@contextmanager
def spooled(stream: Plan) -> Iterator[Plan]:
    """The stream as a plan that knows its length and can be gone through many times."""
    with SpooledTemporaryFile(_IN_MEMORY_BYTES) as file:
        try:
            spool = _Spool(stream, file)
        except OSError as error:
            raise OutputError(f"cannot write a temporary file: {error.strerror}") from None
        yield spool
