"""Many clients at once against one server: are the answers right, and does its memory stay flat?

    python -m tools.measure.soak TEXT [--clients 16] [--requests 10000] [--novel N]

TEXT has an English sentence a line. --novel adds to each text N words that no other has, so that a
cache without a bound would show. A right answer is the bytes that the library gives in this
process, for the same text and options. Memory is read from /proc, so this needs Linux.
"""

import argparse
import json
import random
import re
import socket
import string
import struct
import threading
import time
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

import genie_prosody as genie
from genie_prosody.formats import as_bytes, compressed
from genie_prosody.server.routes import MOST_BYTES
from genie_prosody.server.speech import SAMPLE_RATE

from .serving import Served, serving

_SPEECH, _PLAN = "/v1/audio/speech", "/v1/plan"
_REPORTS = 10
_LONG_LINES = 30
_FORMATS = ["wav", "pcm"] * 4 + ["flac", "flac", "mp3", "mp3"]
_OPTIONS: list[dict[str, Any]] = [
    {},
    {},
    {"voice": "female"},
    {"rate": 1.5, "range": 2},
    {"style": "lively"},
    {"model": "genie"},
    {"model": "pros", "lang": "en"},
    {"lexicon": {"the": "ði"}},
    {"without": ["plain_small_word"]},
    {"without": ["last_new_word", "content_around"]},
]
_BAD: list[tuple[int, str, object, dict[str, str]]] = [
    (400, _PLAN, b'{"text": "Hi', {}),
    (400, _PLAN, {"text": "Hi", "voice": "examples/whisper.pl"}, {}),
    (400, _PLAN, {"text": "Hi", "without": ["no_such_rule"]}, {}),
    (400, _SPEECH, {"input": "<speak>Hi"}, {}),
    (400, _SPEECH, {"input": "Hi", "speed": 0}, {}),
    (403, _PLAN, {"text": "Hi"}, {"Origin": "http://other.test"}),
    (403, _PLAN, {"text": "Hi"}, {"Host": "other.test"}),
    (404, "/v1/nothing", {}, {}),
    (413, _PLAN, b" " * (MOST_BYTES + 1), {}),
]


class _Pipe(BytesIO):
    """An MP3 that is streamed differs from one in a file."""

    def seekable(self) -> bool:
        return False


class Client(NamedTuple):
    """Each method makes one request, and says whether the answer was right."""

    connection: HTTPConnection
    dice: random.Random
    lines: list[str]
    novel: int

    def plan(self) -> bool:
        text, options = self._text(), self.dice.choice(_OPTIONS)
        own = as_bytes(genie.plan(text, **options), "json")
        return self._ask(_PLAN, {"text": text} | options) == (200, own)

    def speech(self, lines: int = 1) -> bool:
        text, options = self._text(lines), self.dice.choice(_OPTIONS)
        format = self.dice.choice(_FORMATS) if lines == 1 else "pcm"
        plan, file = genie.plan(text, **options), _Pipe()
        if format in compressed.CODECS:
            compressed.write(plan, file, format, SAMPLE_RATE)
        else:
            plan.save(file, sample_rate=SAMPLE_RATE)
        own = file.getvalue()[44 if format == "pcm" else 0 :]
        fields = {"input": text, "response_format": format} | options
        return self._ask(_SPEECH, fields) == (200, own)

    def long_speech(self) -> bool:
        return self.speech(_LONG_LINES)

    def view(self) -> bool:
        text, options = self._text(), self.dice.choice(_OPTIONS)
        status, body = self._ask("/playground/view", {"plan": {"text": text} | options})
        own = [(word["spoken"], word["accent"]) for word in genie.plan(text, **options).words]
        return status == 200 and own == [
            (w["spoken"], w["accent"]) for w in json.loads(body)["words"]
        ]

    def reasons(self) -> bool:
        text, options = self._text(), self.dice.choice(_OPTIONS)
        status, body = self._ask("/playground/reasons", {"plan": {"text": text} | options})
        own = [why for word in genie.plan(text, **options).words for why in word["why"]]
        return status == 200 and set(own) <= {one["reason"] for one in json.loads(body)}

    def bad(self) -> bool:
        wanted, path, fields, headers = self.dice.choice(_BAD)
        status, body = self._ask(path, fields, headers)
        return status == wanted and bool(json.loads(body)["error"]["message"])

    def cut_in_request(self) -> bool:
        """Half of these leave without a word; the others stop sending, and must get an error."""
        request = self._raw(self._text())
        with self._socket() as line:
            if self.dice.random() < 0.5:
                line.sendall(request[: self.dice.randrange(1, len(request))])
                return True
            line.sendall(request[: -self.dice.randrange(1, 20)])
            line.shutdown(socket.SHUT_WR)
            return line.recv(12) == b"HTTP/1.1 400"

    def cut_in_response(self) -> bool:
        with self._socket() as line:
            line.sendall(self._raw(self._text(_LONG_LINES)))
            return line.recv(12) == b"HTTP/1.1 200"

    def _text(self, lines: int = 1) -> str:
        words = ("".join(self.dice.choices(string.ascii_lowercase, k=7)) for _ in range(self.novel))
        return " ".join([*words, *self.dice.choices(self.lines, k=lines)])

    def _ask(
        self, path: str, fields: object, headers: dict[str, str] | None = None
    ) -> tuple[int, bytes]:
        body = fields if isinstance(fields, bytes) else json.dumps(fields)
        self.connection.request("POST", path, body, headers or {})
        reply = self.connection.getresponse()
        return reply.status, reply.read()

    def _raw(self, text: str) -> bytes:
        body = json.dumps({"input": text, "response_format": "wav"})
        head = f"POST {_SPEECH} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(body)}"
        return f"{head}\r\n\r\n{body}".encode()

    def _socket(self) -> socket.socket:
        """Closing it resets the connection."""
        line = socket.create_connection((self.connection.host, self.connection.port), 120)
        line.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        return line


_SHARES: dict[Callable[[Client], bool], int] = {
    Client.plan: 30,
    Client.speech: 29,
    Client.long_speech: 1,
    Client.view: 12,
    Client.reasons: 3,
    Client.bad: 15,
    Client.cut_in_request: 7,
    Client.cut_in_response: 3,
}


def footprint(server: Served) -> str:
    process = Path(f"/proc/{server.pid}")
    status = dict(re.findall(r"(\w+):\s+(\d+)", (process / "status").read_text()))
    files = len(list((process / "fd").iterdir()))
    return f"{int(status['VmRSS']) / 1024:.0f} MB, {status['Threads']} threads, {files} open files"


def soak(
    server: Served, lines: list[str], clients: int, requests: int, novel: int
) -> Counter[tuple[str, bool]]:
    numbers, taking = iter(range(1, requests + 1)), threading.Lock()

    def taken() -> int | None:
        with taking:
            return next(numbers, None)

    def outcomes() -> Iterator[tuple[str, bool]]:
        with closing(HTTPConnection("127.0.0.1", server.port, timeout=120)) as connection:
            while number := taken():
                dice = random.Random(number)
                (kind,) = dice.choices(list(_SHARES), list(_SHARES.values()))
                try:
                    yield kind.__name__, kind(Client(connection, dice, lines, novel))
                except (OSError, HTTPException) as error:
                    print(f"request {number}: {error!r}")
                    connection.close()
                    yield kind.__name__, False
                if number % max(requests // _REPORTS, 1) == 0:
                    print(f"after {number:>6}: {footprint(server)}", flush=True)

    with ThreadPoolExecutor(clients) as pool:
        return sum(pool.map(lambda _: Counter(outcomes()), range(clients)), Counter())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--clients", type=int, default=16)
    parser.add_argument("--requests", type=int, default=10_000)
    parser.add_argument("--novel", type=int, default=0, metavar="N")
    args = parser.parse_args()
    warnings.simplefilter("ignore", genie.GenieWarning)
    with serving() as server:
        print(f"at the start: {footprint(server)}")
        start = time.perf_counter()
        lines = args.text.read_text(encoding="utf-8").splitlines()
        counts = soak(server, lines, args.clients, args.requests, args.novel)
        seconds = time.perf_counter() - start
        time.sleep(3)
        print(f"at rest, after {seconds:.0f} s: {footprint(server)}")
    for kind in (kind.__name__ for kind in _SHARES):
        print(f"{kind:<16}{counts[kind, True]:>6} right{counts[kind, False]:>6} wrong")
    raise SystemExit(any(not right for _, right in counts))


if __name__ == "__main__":
    main()
