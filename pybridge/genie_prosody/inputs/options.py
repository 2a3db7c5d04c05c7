"""The options of a plan on their way to Prolog, which checks them and knows the defaults."""

import math
import os
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..errors import InputError
from .files import name_as_text
from .rule_changes import rule_names, rule_sources

Options = dict[str, Any]
_INTERNAL = ("stages", "swap", "markup")


def gathered(given: Mapping[str, Any]) -> Options:
    """The options that are set, with files read, so that another process can use them."""
    for name in _INTERNAL:
        if name in given:
            raise InputError(f"there is no option {name}")
    options = {name: _plain(name, value) for name, value in given.items() if value is not None}
    for name in ("without", "rules"):
        if options.get(name) == []:
            del options[name]
    if "lexicon" in options:
        from .user_lexicon import read_lexicon

        options["lexicon"] = read_lexicon(options["lexicon"])
    return options


def _plain(name: str, value: Any) -> Any:
    """Paths become text, and numbers such as NumPy's become Python's own."""
    if name in ("voice", "style") and isinstance(value, str | os.PathLike):
        return name_as_text(value)
    if name == "without":
        return rule_names(value)
    if name == "rules":
        return rule_sources(value)
    if name == "lexicon" or isinstance(value, str | bool):
        return value
    with suppress(TypeError, ValueError, OverflowError):
        if hasattr(value, "__float__") and math.isfinite(value):
            return int(value) if hasattr(value, "__index__") else float(value)
    shown = value if isinstance(value, float) else f"this {type(value).__name__}"
    raise InputError(f"the option {name} takes text or a finite number, not {shown}")


def for_prolog(options: Options) -> Options:
    if "lexicon" not in options:
        return options
    from .user_lexicon import stored_name

    lexicon = options["lexicon"]
    return options | {"lexicon": stored_name(lexicon) if lexicon.entries else []}
