"""The errors and warnings that users see."""

_MOST_WARNINGS = 20


class GenieError(Exception):
    """GENIE could not do what was asked. The message is one line that names the cause."""


class InputError(GenieError, ValueError):
    """The text, a file or an option is at fault."""


class OutputError(GenieError, OSError):
    """A result could not be written."""


class SetupError(GenieError):
    """Something that GENIE needs is not installed."""


class GenieWarning(UserWarning):
    """The input was spoken, but perhaps not as its author meant."""


def abridged(warnings: list[str]) -> list[str]:
    """The first of the different warnings, and how many more there are."""
    different = list(dict.fromkeys(warnings))
    more = len(different) - _MOST_WARNINGS
    return [*different[:_MOST_WARNINGS], f"and {more:,} more"] if more > 1 else different
