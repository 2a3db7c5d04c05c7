"""Who may ask. A page from elsewhere, open in the user's browser, may not."""

import re
from collections.abc import Iterable
from email.message import Message
from http import HTTPStatus
from ipaddress import ip_address

from ..errors import InputError
from .exchange import Refusal

_HOST = r"(?P<name>[a-z0-9_.-]+|\[[0-9a-f:.]+\])(:[0-9]{1,5})?"
_LOOPBACK = {"localhost", "127.0.0.1", "::1"}


class Guards:
    def __init__(self, hosts: Iterable[str], origins: Iterable[str]) -> None:
        """The names under which the server is also reached, and the pages that may use it."""
        self._hosts = _LOOPBACK | {_allowed_host(host) for host in hosts}
        self._origins = set(map(_allowed_origin, origins))

    def check(self, headers: Message, own_address: str) -> dict[str, str]:
        """Raises a Refusal, or gives the headers that let an allowed page read the response."""
        hosts, origins = headers.get_all("Host", []), headers.get_all("Origin", [])
        if len(hosts) != 1 or len(origins) > 1:
            raise Refusal("a request needs one Host header, and has at most one Origin")
        host = hosts[0].strip().lower()
        # Another site's name can be made to resolve to this machine; an address cannot.
        if _name_in(host) not in {*self._hosts, _plain(own_address)}:
            raise _forbidden(f"this server is not known as {host!r}; see --allow-host")
        origin = origins[0].strip().lower() if origins else None
        if origin in self._origins:
            return {
                "Access-Control-Allow-Origin": str(origin),
                "Access-Control-Expose-Headers": "Genie-Warnings",
            }
        if origin not in (None, f"http://{host}", f"https://{host}"):
            raise _forbidden(f"pages of {origin!r} may not use this server; see --allow-origin")
        return {}


def _forbidden(message: str) -> Refusal:
    return Refusal(message, status=HTTPStatus.FORBIDDEN)


def _name_in(host: str) -> str | None:
    found = re.fullmatch(_HOST, host)
    return found and _plain(found["name"].strip("[]"))


def _plain(name: str) -> str:
    """An address has one spelling, and one of IPv4 keeps its own on a socket of IPv6."""
    try:
        address = ip_address(name)
    except ValueError:
        return name.removesuffix(".")
    return str(getattr(address, "ipv4_mapped", None) or address)


def _allowed_host(host: str) -> str:
    name = _name_in(host.lower()) or _name_in(f"[{host.lower()}]")
    if not name:
        raise InputError(f"{host!r} is not the name of a host, such as lab.example.org")
    return name


def _allowed_origin(origin: str) -> str:
    plain = origin.lower().removesuffix("/")
    if not re.fullmatch(rf"[a-z][a-z0-9+.-]*://{_HOST}", plain):
        raise InputError(f"{origin!r} is not an origin, such as http://localhost:3000")
    return plain
