"""The options of a plan on their way to Prolog, which checks them and knows the defaults."""

import os
from collections.abc import Mapping
from typing import Any

from .errors import InputError

Options = dict[str, Any]
_INTERNAL = ("stages", "swap", "markup")


def gathered(given: Mapping[str, Any]) -> Options:
    """The options that are set, with files read, so that another process can use them."""
    options = {name: value for name, value in given.items() if value is not None}
    for name in _INTERNAL:
        if name in options:
            raise InputError(f"there is no option {name}")
    if "lexicon" in options:
        from .user_lexicon import read_lexicon

        options["lexicon"] = read_lexicon(options["lexicon"])
    if isinstance(options.get("voice"), os.PathLike):
        options["voice"] = os.fspath(options["voice"])
    return options


def for_prolog(options: Options) -> Options:
    if "lexicon" not in options:
        return options
    from .user_lexicon import stored_name

    return options | {"lexicon": stored_name(options["lexicon"])}
