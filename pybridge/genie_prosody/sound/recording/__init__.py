"""Recordings of people and of other synthesizers: aligning them, and giving them a melody.

All in this folder needs the extra `recordings`, so nothing imports it until it is used.
"""

import warnings

from ...errors import SetupError

try:
    # These two import pkg_resources, which says that it is deprecated.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import pysptk  # noqa: F401
        import pyworld  # noqa: F401
    import soundfile  # noqa: F401
    import soxr  # noqa: F401
except (ImportError, OSError):
    raise SetupError(
        'recordings need an extra: pip install "genie-prosody[recordings]", '
        'or in a clone pip install --editable ".[recordings]"'
    ) from None
