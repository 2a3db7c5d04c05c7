"""A server of our own, on a free port of the loopback."""

import json
import re
import subprocess
from contextlib import contextmanager
from http.client import HTTPConnection
from typing import NamedTuple

from conftest import GENIE


class Reply(NamedTuple):
    status: int
    headers: object
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def error(self):
        return self.json["error"]["message"]


class Served(NamedTuple):
    url: str
    port: int
    process: subprocess.Popen

    def ask(self, path, body=None, method=None, headers=None):
        data = json.dumps(body) if isinstance(body, dict | list) else body
        connection = HTTPConnection("127.0.0.1", self.port, timeout=60)
        try:
            connection.request(
                method or ("GET" if body is None else "POST"), path, data, headers or {}
            )
            reply = connection.getresponse()
            return Reply(reply.status, reply.headers, reply.read())
        finally:
            connection.close()


@contextmanager
def serving(*arguments, command=GENIE, reports="", **keywords):
    """The server must end when it is told to, having reported only what `reports` matches."""
    process = subprocess.Popen(
        [*command, "serve", "--port", "0", *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        **keywords,
    )
    try:
        found = re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())
        assert found, process.stderr.read()
        yield Served(found[0], int(found[1]), process)
    finally:
        process.terminate()
        _, messages = process.communicate(timeout=20)
    assert process.returncode == 143 and re.fullmatch(reports, messages), messages
