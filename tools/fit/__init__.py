"""Scripts that write dictionaries/fitted/."""
