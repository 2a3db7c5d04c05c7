"""Nine steps from "bad" to "pad": python examples/vot_continuum.py FOLDER"""

import sys
from pathlib import Path

import genie_prosody as genie

folder = Path(sys.argv[1] if sys.argv[1:] else "vot")
folder.mkdir(parents=True, exist_ok=True)
bad = genie.plan("bad")
stop = bad.phones.index("b")
for step, ms in enumerate(range(-20, 61, 10), 1):
    bad.with_vot(stop, ms).save(folder / f"step{step}_{ms}ms.wav")
