"""genie repl: the SWI-Prolog top level with GENIE loaded."""

import os
import subprocess
import sys

from ..bridge.backends import check_installed_prolog
from ..bridge.loading import HOME


def repl() -> int:
    check_installed_prolog()
    command = ["swipl", str(HOME / "prolog" / "genie.pl")]
    # say/1 speaks through this same installation.
    environment = os.environ | {"GENIE_PYTHON": sys.executable}
    if os.name == "posix":
        os.execvpe(command[0], command, environment)
    return subprocess.call(command, env=environment)
