import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).parents[1]
GENIE = [sys.executable, "-m", "genie_prosody"]

# A command that a test fails to stop must not fill the disk. Children inherit the limit.
MOST_FILE_BYTES = 256 * 2**20
_soft, _hard = resource.getrlimit(resource.RLIMIT_FSIZE)
if not 0 <= _soft <= MOST_FILE_BYTES:
    resource.setrlimit(resource.RLIMIT_FSIZE, (MOST_FILE_BYTES, _hard))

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


def launched(chromium, *flags):
    path = shutil.which("chromium")
    assert path, "the tests need Chromium: run scripts/setup test"
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
    return chromium.launch(executable_path=path, args=[*quiet, *flags])


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield launched(playwright.chromium)
