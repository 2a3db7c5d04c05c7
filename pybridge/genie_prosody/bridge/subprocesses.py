"""Starting another Python that finds this package."""

import os
import sys


def python_command(module: str) -> tuple[list[str], dict[str, str]]:
    """The command and environment that run one of our modules as this process would."""
    path = os.pathsep.join(filter(None, sys.path))
    return [sys.executable, "-P", "-m", module], os.environ | {"PYTHONPATH": path}
