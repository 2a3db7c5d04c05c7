"""genie serve: listens until it is interrupted."""

import io
from argparse import Namespace

from ..bridge.inventory import inventory
from ..errors import InputError
from ..formats import wav
from ..inputs.files import writing
from ..server.choices import choices
from ..server.listener import Server
from ..server.lists import all_rules
from ..server.memory import share_one_heap
from ..server.orders import Order
from ..server.playground.sketches import sketches
from .messages import tell, warn


def serve(args: Namespace) -> int:
    if not 0 <= args.port <= 65535:
        raise InputError(f"the port must be from 0 to 65535, not {args.port}")
    share_one_heap()
    with Server(args.host, args.port, args.allow_host, args.allow_origin, tell) as server:
        _warm_up()
        if not server.is_private:
            warn(["anyone who can reach this machine can use the server; it has no password"])
        with writing("-") as file:
            file.write(f"The playground is at {server.url} (Ctrl-C stops it)\n".encode())
        server.serve_forever()
    return 0


def _warm_up() -> None:
    """So that the first keystroke in each language does not wait for its rules to load."""
    choices()
    all_rules()
    sketches()
    for lang in inventory().languages:
        wav.write(Order("Genie 1985.", {"lang": lang}).planned()[0], io.BytesIO())
