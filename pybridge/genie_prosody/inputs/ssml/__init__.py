"""SSML 1.1 input: a document becomes plain text, with markup for Prolog beside it."""

import re

_START = re.compile(
    r"[\s\ufeff]*(?:<\?xml[^>]*>\s*)?(?:<!--(?:(?!-->).)*+-->\s*)*+(?:<speak|<!DOCTYPE\s+speak)\b",
    re.DOTALL,
)


def is_ssml(text: str) -> bool:
    return bool(_START.match(text))
