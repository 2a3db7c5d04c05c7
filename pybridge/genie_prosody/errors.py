"""The errors and warnings that users see."""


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
