"""Numbers as other programs read them: no exponent, no needless zeros."""


def decimal(value: float, places: int = 2) -> str:
    return f"{value:.{places}f}".rstrip("0").rstrip(".")


def seconds(ms: float) -> str:
    return decimal(ms / 1000, 6)
