"""Seven steps from an early peak to a late one, with nothing else changed.

python examples/peak_continuum.py FOLDER
"""

import sys
from pathlib import Path

import genie_prosody as genie

folder = Path(sys.argv[1] if len(sys.argv) > 1 else "peaks")
folder.mkdir(parents=True, exist_ok=True)
plain = genie.plan("A lemon{H*} in{none} a minute{none}.", without=["microprosody"])
for number, shift in enumerate(range(-60, 121, 30), 1):
    step = plain.with_accent("lemon", "H*", shift_ms=shift)
    step.save(folder / f"step{number}.wav")
    step.save(folder / f"step{number}.PitchTier")
