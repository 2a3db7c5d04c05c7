"""Refusing early a text that is not prose. See docs/using/limits.md."""

import re

from ..errors import InputError

LONGEST_TOKEN = 10_000
MOST_SIGNS = 100_000
MOST_CHARACTERS = 1_500_000


def check_tokens(text: str) -> None:
    # So long a token covers one of these windows, and in prose each shows a blank at once.
    half = LONGEST_TOKEN // 2
    windows = (text[start : start + half] for start in range(0, len(text) - half, half))
    if any(not re.search(r"\s", window) for window in windows) and (
        token := re.search(rf"(?<!\S)\S{{{LONGEST_TOKEN + 1}}}", text)
    ):
        raise InputError(
            f"the word at character {token.start()} is longer than {LONGEST_TOKEN:,} characters"
        )


def check_unfinished(block: str, offset: int) -> None:
    """For a block in which the reader could not finish a sentence."""
    if len(block) > MOST_CHARACTERS or sum(map(len, block.split())) > MOST_SIGNS:
        raise InputError(
            f"the {len(block):,} characters from character {offset} on hold no whole sentence "
            "that GENIE can read"
        )
