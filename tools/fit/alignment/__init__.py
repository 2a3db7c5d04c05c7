"""Fits the phone models by which recordings are aligned."""
