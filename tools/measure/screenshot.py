"""Draws the README's picture of the playground.

python -m tools.measure.screenshot docs/using/playground.png
"""

import argparse
from pathlib import Path

from .browsing import playground


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("png", type=Path)
    args = parser.parse_args()
    with playground({"text": "The kettle is boiling."}, 1440, 810) as page:
        page.get_by_role("switch", name="event_sentence").first.click()
        page.get_by_role("button", name="Stop").wait_for()
        page.get_by_role("button", name="Play", exact=True).wait_for()
        page.locator(".word", has_text="boiling").locator("text").click()
        page.locator("#why summary", has_text="event_sentence").click()
        page.locator("#why pre").wait_for()
        page.locator(".current").evaluate("row => row.classList.remove('current')")
        page.screenshot(path=args.png)


if __name__ == "__main__":
    main()
