"""Asking Prolog for a plan: in blocks, as a stream, and in several processes."""
