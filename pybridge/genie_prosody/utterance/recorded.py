"""What marks an utterance that was made from a recording."""

from typing import Any

from .schema import Plan, Stored


def recording_of(plan: Plan) -> dict[str, Any]:
    """The JSON's `recording`, which is empty for an ordinary plan."""
    found = plan._data().get("recording") if isinstance(plan, Stored) else None
    return found if isinstance(found, dict) else {}


def label_title(plan: Plan, title: str) -> str:
    """Beside measured times and pitch, labels would pass for a transcription."""
    return f"predicted {title}" if recording_of(plan) else title
