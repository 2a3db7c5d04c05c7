"""genie rules: the rule sets, or one rule, set or model."""

from .. import bridge
from ..inputs.files import writing


def rules(name: str | None) -> int:
    text = bridge.ask("rules", {"name": name, "printed": True})
    with writing("-") as file:
        file.write(text.encode())
    return 0
