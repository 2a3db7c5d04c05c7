"""Fitting a speaking style to a speaker. Like recordings, this needs the extra `recordings`."""

from ..sound import recording  # noqa: F401
