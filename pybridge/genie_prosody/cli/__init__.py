"""The command `genie`."""

import gc
import os
import signal
import sys
from types import FrameType

from ..errors import GenieError, InputError
from .messages import tell


def main(argv: list[str] | None = None) -> int:
    """Exits 0 when done, 2 for bad input, 1 for any other fault, 128 + n for signal n."""
    for name in ("SIGTERM", "SIGHUP"):
        # What is ignored, as under nohup, stays so.
        if hasattr(signal, name) and signal.getsignal(signal.Signals[name]) != signal.SIG_IGN:
            signal.signal(signal.Signals[name], _terminated)
    # A plan is many small dicts without cycles, which Python would keep searching for garbage.
    gc.set_threshold(50_000)
    try:
        from .arguments import parse

        args = parse(sys.argv[1:] if argv is None else argv)
        if args.command == "repl":
            from .repl import repl

            return repl()
        if args.command == "rules":
            from .rules import rules

            return rules(args.name)
        if args.command == "fit":
            from .fit import fit

            return fit(args)
        if args.command == "serve":
            from .serve import serve

            return serve(args)
        from .commands import run

        return run(args)
    except GenieError as error:
        tell(str(error))
        return 2 if isinstance(error, InputError) else 1
    except BrokenPipeError:
        return 141
    except KeyboardInterrupt:
        return 130
    except MemoryError:
        tell("out of memory")
        return 1
    finally:
        _drop_unwritable_output()


def _terminated(number: int, _frame: FrameType | None) -> None:
    # As an exception, so that a half-written file is removed.
    raise SystemExit(128 + number)


def _drop_unwritable_output() -> None:
    """Otherwise Python tries again at exit, and prints a traceback."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
