"""The package works away from the checkout, however it was installed."""

import os
import shutil
import subprocess
import sys
import tomllib
import wave
from pathlib import Path

import pytest
from conftest import ROOT
from server_support import serving


def run(*command, cwd):
    outside = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    env = outside | {"GENIE_CACHE": str(cwd / "cache"), "GENIE_BACKEND": "pyswip"}
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installed_outside_the_checkout(tmp_path, source):
    copy = tmp_path / "source"
    built = [".*", "build", "dist", "*.egg-info", "*.so", "*.tsv", "*.wav", "__pycache__"]
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(*built))
    if source == "wheel":
        # Through the source distribution, which shows that it is complete.
        run(sys.executable, "-m", "build", "--outdir", tmp_path, cwd=copy)
        (target,) = tmp_path.glob("*.whl")
    else:
        shutil.copy(ROOT / ".gitignore", copy)
        author = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], [*author, "commit", "-m", "Test"]):
            run("git", *step, cwd=copy)
        target = f"git+{copy.as_uri()}"
    home = tmp_path / "my venv ü"
    run(sys.executable, "-m", "venv", "--without-pip", home, cwd=tmp_path)
    pip = [sys.executable, "-m", "pip", "--python", home / "bin" / "python"]
    run(*pip, "install", target, cwd=tmp_path)
    shutil.rmtree(copy)

    installed = run(*pip, "list", "--format=freeze", cwd=tmp_path).split()
    assert [name.partition("==")[0] for name in installed] == ["genie-prosody", "pyswip"]
    notices = {path.name[:2] for path in home.rglob("lexicons/*.LICENSE")}
    assert notices == {"de", "en", "nl"}
    text = "Is this a tricky project?"
    run(home / "bin" / "genie", "say", text, "-o", "q.wav", cwd=tmp_path)
    with wave.open(str(tmp_path / "q.wav")) as sound:
        assert sound.getnframes() > sound.getframerate()
        assert any(sound.readframes(sound.getnframes()))
    env = os.environ | {"GENIE_CACHE": str(tmp_path / "cache"), "GENIE_BACKEND": "pyswip"}
    with serving(command=[home / "bin" / "genie"], cwd=tmp_path, env=env) as server:
        for path in ("/", "/playground/main.js", "/playground/frame.css", "/playground/live.js"):
            assert server.ask(path).status == 200


def test_the_extra_all_has_every_feature() -> None:
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"][
        "optional-dependencies"
    ]
    features = sorted(extras.keys() - {"all", "janus", "lint", "test", "tools"})
    assert extras["all"] == [f"genie-prosody[{','.join(features)}]"]


def test_the_test_script_first_says_what_it_installs(tmp_path: Path) -> None:
    # Without apt-get on the PATH, it stops before it installs anything.
    for name in ("bash", "dirname"):
        (tmp_path / name).symlink_to(shutil.which(name) or name)
    done = subprocess.run(
        [ROOT / "scripts/test"], env={"PATH": str(tmp_path)}, capture_output=True, text=True
    )
    first, second = done.stderr.splitlines()
    assert first.startswith("The tests need Chromium, Festival and eSpeak NG")
    assert (done.returncode, "please install" in second) == (1, True)
