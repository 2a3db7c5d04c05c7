"""Seven steps from "heed" to "had": python examples/vowel_continuum.py FOLDER"""

import sys
from pathlib import Path

import genie_prosody as genie

folder = Path(sys.argv[1] if sys.argv[1:] else "vowels")
folder.mkdir(parents=True, exist_ok=True)
head = genie.plan("head")
vowel = head.phones.index("ɛ")
for step in range(7):
    f1, f2 = 290 + 70 * step, 2290 - 105 * step
    head.with_formants(vowel, f1=f1, f2=f2).save(folder / f"f1_{f1}_f2_{f2}.wav")
