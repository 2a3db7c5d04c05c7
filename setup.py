"""Compiles the C code and the lexicons, and puts the Prolog tree in the wheel."""

import runpy
import shutil
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).parent
KERNEL = Path("pybridge/genie_prosody/sound/synth")
SEARCH = Path("pybridge/genie_prosody/sound/recording/viterbi.c")


class BuildWithKnowledgeBases(build_py):
    def run(self) -> None:
        super().run()
        # An editable install reads prolog/ and dictionaries/ where they are.
        home = ROOT if self.editable_mode else Path(self.build_lib, "genie_prosody")
        if not self.editable_mode:
            skipped = shutil.ignore_patterns("lexicons", "*.qlf")
            for folder in ("prolog", "dictionaries"):
                shutil.rmtree(home / folder, ignore_errors=True)
                shutil.copytree(ROOT / folder, home / folder, ignore=skipped)
        builder = runpy.run_path(str(ROOT / "tools" / "lexicons" / "build.py"))
        builder["build_all"](home / "dictionaries" / "lexicons")


setup(
    cmdclass={"build_py": BuildWithKnowledgeBases},
    ext_modules=[
        Extension(
            "genie_prosody.sound.synth._kernel",
            sources=sorted(path.as_posix() for path in KERNEL.glob("*.c")),
            depends=sorted(path.as_posix() for path in KERNEL.glob("*.h")),
        ),
        Extension("genie_prosody.sound.recording._viterbi", sources=[SEARCH.as_posix()]),
    ]
    if any(KERNEL.glob("*.c"))
    else [],
)
