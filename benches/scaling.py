#!/usr/bin/env python3
"""`benches/scaling.py BINARY`: no command may spend N steps on each of many queries.

Each job is timed at N = Q = 25,000 and at four times that. Work that grows as N * Q would take
sixteen times as long, so the script fails if a job takes more than eight times as long.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

SMALL, LARGE = 25_000, 100_000
MOST_GROWTH = 8
JOBS = ["solve a.in --json", "explain a.in --json", "check a.in short.out", "check a.in invalid.out"]


def seconds(binary: Path, job: str, n: int) -> float:
    """The least of five times."""
    with tempfile.TemporaryDirectory() as folder:
        intervals = "".join(f"{4 * i} {4 * i + 2}\n" for i in range(n))
        Path(folder, "a.in").write_text(f"{n}\n{intervals}{n}\n" + "1\n" * n)
        Path(folder, "short.out").write_text("1 0\n" * n)
        Path(folder, "invalid.out").write_text(f"{4 * n - 4} 1 1 {4 * n - 4}\n" * n)
        times = []
        for _ in range(5):
            start = time.perf_counter()
            run = subprocess.run([binary, *job.split()], cwd=folder, stdout=subprocess.DEVNULL)
            times.append(time.perf_counter() - start)
            assert run.returncode in (0, 1), f"{job} failed"
        return min(times)


def main() -> None:
    binary = Path(sys.argv[1] if len(sys.argv) == 2 else sys.exit(__doc__)).resolve()
    for job in JOBS:
        small, large = seconds(binary, job, SMALL), seconds(binary, job, LARGE)
        print(f"{job:24}{large:6.2f} s, {large / small:4.1f} times as long")
        assert large <= MOST_GROWTH * small, f"{job} grows too fast"


main()
