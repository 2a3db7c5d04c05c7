"""From a keystroke in the playground to the new contour on the screen, in Chromium.

    python -m tools.measure.keystrokes TEXT [--lang de] [--lines 10] [--compare MODEL]

TEXT has a sentence a line. Each is typed into an empty field, with pauses of up to 0.3 s between
the keys, so that some meet the page's other requests. A time runs from the key's own time stamp
until the frame with the new picture has been painted.
"""

import argparse
import json
import random
import statistics
from pathlib import Path

from .browsing import playground

_LONGEST_PAUSE_MS = 300
# A task that is queued in an animation frame runs once that frame has been painted.
_WATCH = """() => {
  let pressed;
  addEventListener("keydown", (event) => {
    pressed = event.timeStamp;
    window.drawn = new Promise((resolve) => (window.done = resolve));
  }, true);
  new MutationObserver(() =>
    requestAnimationFrame(() => setTimeout(() => window.done?.(performance.now() - pressed))),
  ).observe(document.getElementById("picture"), { childList: true });
}"""


def milliseconds(lines: list[str], address: dict[str, str]) -> list[float]:
    times, dice = [], random.Random(0)
    with playground(address, 1920, 1080) as page:
        page.evaluate(_WATCH)
        keys = page.context.new_cdp_session(page)
        for line in lines:
            page.fill("#text", "")
            page.wait_for_selector(".word", state="detached")
            for character in line:
                # Playwright's own keyboard has no key for letters outside ASCII.
                keys.send("Input.dispatchKeyEvent", {"type": "keyDown", "text": character})
                times.append(page.evaluate("drawn"))
                page.wait_for_timeout(dice.uniform(0, _LONGEST_PAUSE_MS))
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--lang", default="en")
    parser.add_argument("--lines", type=int, default=10)
    parser.add_argument("--compare", action="append", default=[], metavar="MODEL")
    args = parser.parse_args()
    lines = args.text.read_text(encoding="utf-8").splitlines()[: args.lines]
    compare = json.dumps([{"model": model, "style": None} for model in args.compare])
    times = milliseconds(lines, {"text": "", "lang": args.lang, "compare": compare})
    print(
        f"{len(times)} keystrokes: median {statistics.median(times):.0f} ms, "
        f"95% within {statistics.quantiles(times, n=20)[-1]:.0f} ms, longest {max(times):.0f} ms, "
        f"{sum(ms >= 100 for ms in times)} of 100 ms or more"
    )


if __name__ == "__main__":
    main()
