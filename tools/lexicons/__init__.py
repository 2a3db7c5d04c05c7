"""Scripts that compile the lexicons from packages."""
