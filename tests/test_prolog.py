"""Runs each plunit suite in plain swipl. A warning or a leftover choice point fails it."""

import re
import subprocess

import pytest
from conftest import ROOT

SUITES = sorted((ROOT / "tests" / "prolog").rglob("test_*.pl"))


@pytest.mark.parametrize("suite", SUITES, ids=lambda path: path.stem)
def test_suite(suite):
    gate = ["swipl", "--on-warning=status", "--on-error=status", "-g", "run_tests", "-t", "halt"]
    done = subprocess.run([*gate, suite], capture_output=True, encoding="utf-8", errors="replace")
    output = done.stdout + done.stderr
    assert done.returncode == 0, output
    # An empty suite also exits 0.
    assert re.search(r"% (All [\d,]+ .*tests|test) passed", output), output
