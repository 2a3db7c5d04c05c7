"""The parse that the words carry, as brackets or as groups."""

from collections.abc import Iterator

from ..utterance.schema import Word


def edges(word: Word) -> tuple[list[str], int]:
    """The labels that open before the word, and how many brackets close after it.

    An edited utterance may hold anything under this key, or lack it on some words.
    """
    match word.get("syntax"):
        case {"opens": list(opens), "closes": int(closes)} if 0 <= closes <= 100:
            return [str(label) for label in opens], closes
    return [], 0


def is_parsed(words: list[Word]) -> bool:
    return any(edges(word)[0] for word in words)


def bracketed(words: list[Word]) -> str:
    def written(word: Word) -> str:
        opens, closes = edges(word)
        return "".join(f"[{label} " for label in opens) + word["spoken"] + "]" * closes

    return " ".join(map(written, words))


def groups(words: list[Word]) -> Iterator[tuple[str, list[Word]]]:
    """Each innermost bracket's label and words."""
    label, inside = "", list[Word]()
    for word in words:
        opens, closes = edges(word)
        if opens:
            label, inside = opens[-1], []
        inside.append(word)
        if closes and label:
            yield label, inside
            label, inside = "", []
