"""The HTTP server: a thread a connection, and nothing kept from one plan to the next."""

import socket
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from ipaddress import ip_address
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import unquote

from .. import __version__
from ..errors import GenieError, InputError
from .bodies import read_body
from .exchange import Refusal, Response, error_object, status_of
from .guards import Guards
from .routes import route_for

MOST_CONNECTIONS = 200
_READ_SECONDS = 30
# A client may read sound only as fast as it plays it.
_WRITE_SECONDS = 600
_LINGER_SECONDS = 2
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}


class Server(ThreadingTCPServer):
    """Listens from the moment that it is made. `report` is told of GENIE's own faults."""

    allow_reuse_address = hasattr(socket, "SO_REUSEPORT")  # On Windows it would share the port.
    daemon_threads = True
    request_queue_size = MOST_CONNECTIONS

    def __init__(
        self,
        host: str,
        port: int,
        hosts: Sequence[str],
        origins: Sequence[str],
        report: Callable[[str], None],
    ) -> None:
        self.guards, self.report = Guards([host, *hosts], origins), report
        self._free = threading.Semaphore(MOST_CONNECTIONS)
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            super().__init__((host, port), _Handler)
        except (socket.gaierror, UnicodeError):
            raise InputError(f"{host} is neither an address nor a known name") from None
        except OSError as error:
            raise GenieError(
                f"cannot listen on {host}, port {port}: {error.strerror}; see --host and --port"
            ) from None

    @property
    def is_private(self) -> bool:
        return ip_address(self.socket.getsockname()[0]).is_loopback

    @property
    def url(self) -> str:
        address = ip_address(self.socket.getsockname()[0])
        host = f"[{address}]" if address.version == 6 else address
        return f"http://{'localhost' if address.is_unspecified else host}:{self.server_address[1]}/"

    def process_request(self, request: Any, client_address: Any) -> None:
        # Further clients wait in the system's queue.
        self._free.acquire()
        try:
            super().process_request(request, client_address)
        except RuntimeError:
            self._free.release()
            raise

    def process_request_thread(self, request: Any, client_address: Any) -> None:
        try:
            super().process_request_thread(request, client_address)
        finally:
            self._free.release()


class _Handler(BaseHTTPRequestHandler):
    server: Server
    protocol_version = default_request_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self) -> None:
        # A client may leave at any time.
        with suppress(OSError):
            super().handle()
            self._linger()

    def handle_one_request(self) -> None:
        self.connection.settimeout(_READ_SECONDS)
        super().handle_one_request()

    def _linger(self) -> None:
        """Closing on bytes that were not read would reset the connection, and lose the refusal."""
        self.connection.shutdown(socket.SHUT_WR)
        self.connection.settimeout(_LINGER_SECONDS)
        deadline = time.monotonic() + _LINGER_SECONDS
        while self.connection.recv(2**16) and time.monotonic() < deadline:
            pass

    def _serve(self) -> None:
        headers = dict(_HEADERS)
        response = Response(self, headers)
        # Until the body has been read, the connection cannot serve another request.
        closes, self.close_connection = self.close_connection, True
        try:
            headers |= self.server.guards.check(self.headers, self.connection.getsockname()[0])
            path, _, query = self.path.partition("?")
            route = route_for(unquote(path))
            body = read_body(self.headers, self.rfile, route.most_bytes)
            self.close_connection = closes
            self.connection.settimeout(_WRITE_SECONDS)
            if self.command == "OPTIONS":
                self._allow(route.method, response)
            elif self.command.replace("HEAD", "GET") != route.method:
                headers["Allow"] = route.method
                raise Refusal(f"{path} takes {route.method}", status=HTTPStatus.METHOD_NOT_ALLOWED)
            elif query and path.startswith("/v1/"):
                raise Refusal(f"{path} takes no query after its path")
            else:
                route.answer(body, response)
        except (ConnectionError, TimeoutError):
            raise
        except Exception as error:
            self._fail(error, response)
        else:
            response.finish()

    do_GET = do_HEAD = do_POST = do_OPTIONS = do_PUT = do_PATCH = do_DELETE = _serve

    def _allow(self, method: str, response: Response) -> None:
        """Whether a page may send the request is for the guards' headers to say."""
        asked = " ".join(self.headers.get("Access-Control-Request-Headers", "").split())
        response.headers |= {
            "Allow": method,
            "Access-Control-Allow-Methods": method,
            "Access-Control-Allow-Headers": asked,
        }

    def _fail(self, error: Exception, response: Response) -> None:
        status = status_of(error)
        message = str(error)
        if not isinstance(error, GenieError):
            message = f"a fault in GENIE itself: {type(error).__name__}: {error}"
        if status >= 500 or response.has_begun:
            self.server.report(f"{self.path}: {message}")
        if response.has_begun:
            # Without its last chunk, the client knows that the response is not whole.
            self.close_connection = True
            return
        response.status, response.headers = status, {}
        response.give_json(error_object(message, status, getattr(error, "param", None)))
        response.finish()

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        """For what is not HTTP at all."""
        self.close_connection = True
        response = Response(self, _HEADERS)
        response.status = status = HTTPStatus(code)
        response.give_json(error_object(message or status.phrase, status))
        response.finish()

    def version_string(self) -> str:
        return f"GENIE/{__version__}"

    def log_message(self, format: str, *args: Any) -> None:
        """What users type is not logged."""
