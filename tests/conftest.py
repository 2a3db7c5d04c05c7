import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).parents[1]
GENIE = [sys.executable, "-m", "genie_prosody"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def run_genie(*arguments, stdin="", env=None, **keywords):
    """The finished command, with its output as text."""
    return subprocess.run(
        [*GENIE, *map(str, arguments)],
        input=stdin,
        env=os.environ | (env or {}),
        capture_output=True,
        encoding="utf-8",
        timeout=120,
        **keywords,
    )


@pytest.fixture
def cli():
    return run_genie
