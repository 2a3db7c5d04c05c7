"""Pairing the phones of a plan with those of a recording."""

from collections.abc import Sequence

_VOWELS = "aeiouyæɑɒɐɔəɚɛɜɝɪʊʌʏøœãẽõ"
_ALIKE = str.maketrans("ɹʁʋɣɝ", "rrwxɚ", "ː")
_GAP, _OTHER_PHONE, _OTHER_KIND = 2, 2, 9


def is_vowel(ipa: str) -> bool:
    return ipa[0] in _VOWELS


def paired(ours: Sequence[str], theirs: Sequence[str]) -> list[tuple[int, int]]:
    """The positions that the cheapest edit pairs. A vowel never pairs with a consonant."""
    left = [ipa.translate(_ALIKE) for ipa in ours]
    right = [ipa.translate(_ALIKE) for ipa in theirs]
    # Each cell holds its cost and the cell that it came from.
    cells = {(0, 0): (0, (0, 0))}
    for i in range(len(left) + 1):
        for j in range(len(right) + 1):
            ways = [(cells[c][0] + _GAP, c) for c in ((i - 1, j), (i, j - 1)) if c in cells]
            if i and j:
                diagonal = (i - 1, j - 1)
                ways.append((cells[diagonal][0] + _swap(left[i - 1], right[j - 1]), diagonal))
            if ways:
                cells[i, j] = min(ways)
    pairs, cell = [], (len(left), len(right))
    while cell != (0, 0):
        before = cells[cell][1]
        if before == (cell[0] - 1, cell[1] - 1):
            pairs.append(before)
        cell = before
    return pairs[::-1]


def _swap(a: str, b: str) -> int:
    if a == b:
        return 0
    return _OTHER_PHONE if is_vowel(a) == is_vowel(b) else _OTHER_KIND
