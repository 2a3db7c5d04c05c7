"""Speed and memory, beside whichever of Flite, eSpeak NG and Festival are installed.

    python -m tools.measure.benchmark TEXT [--lang de] [--model NAME] [--book] [--calls]

TEXT has a sentence a line. It is repeated to 1,500 lines for the long text.
"""

import argparse
import io
import os
import shutil
import statistics
import subprocess
import sys
import time
import warnings
import wave
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import genie_prosody as genie

Command = Sequence[str | Path]
GENIE = [sys.executable, "-m", "genie_prosody"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost(command: Command, runs: int = 1) -> Cost:
    """The median wall time and the peak memory of a whole process."""
    times, peak = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(command)
        _, status, usage = os.wait4(process.pid, 0)
        times.append(time.perf_counter() - start)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise SystemExit(f"{command[0]} failed")
        peak = max(peak, usage.ru_maxrss)
    return Cost(statistics.median(times), peak / (2**20 if sys.platform == "darwin" else 2**10))


def seconds_of(path: Path) -> float:
    with wave.open(str(path)) as sound:
        return float(sound.getnframes() / sound.getframerate())


def whole_processes(lines: list[str], lang: str, flags: list[str], folder: Path) -> None:
    text, wav = folder / "text.txt", folder / "out.wav"
    systems: dict[str, Command] = {
        "GENIE": [*GENIE, "say", *flags, "-f", text, "-o", wav],
        "eSpeak NG": ["espeak-ng", "-v", lang, "-f", text, "-w", wav],
    }
    if lang == "en":
        systems["Flite"] = ["flite", "-voice", "kal16", "-f", text, "-o", wav]
        systems["Festival"] = ["text2wave", text, "-o", wav]
    for name, command in systems.items():
        if not shutil.which(command[0]):
            continue
        text.write_text(lines[0], encoding="utf-8")
        cost(command)
        cold = cost(command, 9)
        print(f"{name}, one sentence: {cold.seconds:.2f} s, {cold.megabytes:.0f} MB")
        if name != "Festival":
            text.write_text("\n".join(islice(cycle(lines), 1500)), encoding="utf-8")
            long = cost(command, 3)
            pace = seconds_of(wav) / long.seconds
            print(
                f"{name}, long text: {long.seconds:.2f} s, {pace:.0f} times real time, "
                f"{long.megabytes:.0f} MB"
            )


def in_this_process(lines: list[str], plan: Callable[[str], genie.Utterance]) -> None:
    plan(lines[0]).save(io.BytesIO())
    # Each line once, so that no cache has seen it. CPU time adds up all the threads.
    start = time.process_time()
    utterance = plan("\n".join(lines))
    pace = len(utterance.words) / (time.process_time() - start)
    print(f"planning with reasons, on one core: {pace:.0f} words a second")
    start = time.process_time()
    utterance.save(os.devnull, "wav")
    pace = utterance.duration_ms / 1000 / (time.process_time() - start)
    print(f"synthesis alone, on one core: {pace:.0f} times real time")
    waits = []
    for line in lines[:200]:
        start = time.perf_counter()
        plan(line).save(io.BytesIO())
        waits.append(1000 * (time.perf_counter() - start))
    median, worst = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
    print(f"a sentence's sound when warm: {median:.1f} ms, 95% within {worst:.1f} ms")


def books(lines: list[str], flags: list[str], folder: Path) -> None:
    words = " ".join(lines).split()
    bare = ["".join(filter(str.isalpha, word.lower())) for word in words]
    text = folder / "book.txt"
    for name, source in (("book", words), ("book without punctuation", bare)):
        for count in (50_000, 500_000):
            text.write_text(" ".join(islice(cycle(source), count)), encoding="utf-8")
            # At 8 kHz a WAV file holds a whole book.
            say: Command = ["say", *flags, "--sample-rate", "8000", "-f", text, "-o", os.devnull]
            spent = cost([*GENIE, *say])
            print(f"{name}, {count} words: {spent.seconds:.1f} s, {spent.megabytes:.0f} MB")


def many_calls(lines: list[str], plan: Callable[[str], genie.Utterance]) -> None:
    def resident() -> float:
        pages = int(Path("/proc/self/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGESIZE") / 2**20

    def call(number: int) -> None:
        plan(f"{lines[number % len(lines)].split()[0]} {number}.")

    sizes = []
    for start in range(0, 100_000, 1000):
        # New threads each time, since a bridge may leak an engine for each.
        with ThreadPoolExecutor(8) as pool:
            list(pool.map(call, range(start, start + 1000)))
        sizes.append(resident())
    print("MB after every 20,000 calls from eight threads:", *(round(s) for s in sizes[19::20]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--lang", default="en")
    parser.add_argument("--model", default="natural")
    parser.add_argument("--book", action="store_true", help="50,000 and 500,000 words instead")
    parser.add_argument("--calls", action="store_true", help="memory over 100,000 calls instead")
    args = parser.parse_args()
    lines = [line for line in args.text.read_text(encoding="utf-8").splitlines() if line.strip()]
    flags = ["--lang", args.lang, "--model", args.model]
    warnings.simplefilter("ignore", genie.GenieWarning)

    def plan(text: str) -> genie.Utterance:
        return genie.plan(text, args.lang, args.model)

    with TemporaryDirectory() as folder:
        if args.book:
            books(lines, flags, Path(folder))
        elif args.calls:
            many_calls(lines, plan)
        else:
            whole_processes(lines, args.lang, flags, Path(folder))
            in_this_process(lines, plan)


if __name__ == "__main__":
    main()
