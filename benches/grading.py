#!/usr/bin/env python3
"""Times `grade`: `benches/grading.py BINARY [OTHER_BINARY...]`. It needs g++ and python3.

The class is thirty copies of the model solution, most with one planted mistake. The binaries take
turns, must give the same points, and are compared with the first by their median times.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

MODEL = (Path(__file__).parent.parent / "examples/model.cpp").read_text()
ROUNDS = 3
WITH_RECORD = "class, saved"
# The time to save a record should grow as its number of students does.
RECORDS = [750, 1500, 3000]

# Each program is the model with one piece of text replaced.
CHANGES = {
    "right": ("", ""),
    "no-lower-bound": ("midpoints, longest_half, k", "midpoints, 1, k"),
    "open-ends": ("midpoint >= ends.back()", "midpoint > ends.back()"),
    "lost-sign": ('doubled < 0 ? "-"', 'doubled < -1 ? "-"'),
    "low-upper-bound": ("high = 200000000", "high = 100000000"),
    "float": ("midpoint = start + end;", "midpoint = (float)(start + end);"),
    "right-to-left": ("std::reverse(ends.begin(), ends.end());", ""),
    "always-a-decimal": ('? ".5" : ""', '? ".5" : ".0"'),
    "one-by-one": ("length = low + (high - low) / 2", "length = low"),
    "crashes": ("in >> start >> end;", "in >> start >> end; small[&midpoint - &midpoints[0]] = end;"),
}
ALONE = ["right", "lost-sign", "crashes"]

# These are graded alone, and their students wait longest.
ENDLESS = MODEL.replace("length = low + (high - low) / 2", "length = (float)(low + high) / 2")
# Fractions keep this program far above the time limit, so that it earns the same points in every run.
SLOW = """
from fractions import Fraction

def spell(doubled):
    return str(int(doubled) / 2).removesuffix(".0")

def ends(length):
    found = []
    for midpoint in midpoints:
        if not found or midpoint < found[-1] - length:
            found.append(midpoint)
    return found

with open("acoperire.in") as lines, open("acoperire.out", "w") as out:
    given = [list(map(int, next(lines).split())) for _ in range(int(next(lines)))]
    midpoints = sorted((Fraction(start + end) for start, end in given), reverse=True)
    for _ in range(int(next(lines))):
        k, low, high = int(next(lines)), max(end - start for start, end in given), 200000000
        while low < high:
            length = (low + high) // 2
            low, high = (low, length) if len(ends(length)) <= k else (length + 1, high)
        print(spell(low), len(ends(low)), sep="\\n", file=out)
        for end in reversed(ends(low)):
            print(spell(end - low), spell(end), file=out)
"""


def write_class(folder: Path) -> None:
    """Two students in three begin with the header of all headers."""
    folder.mkdir()
    for name, (right, wrong) in CHANGES.items():
        assert right in MODEL, name
        source = MODEL.replace(right, wrong, 1).replace("int main", "int small[10005];\nint main")
        for copy, start in enumerate(["#include <bits/stdc++.h>\n"] * 2 + [""]):
            (folder / f"{name}-{copy}.cpp").write_text(start + source)


def grade(binary: str, solution: Path, keeps_record: bool) -> tuple[float, list[list[str]]]:
    """The seconds that it took, and the points."""
    with tempfile.TemporaryDirectory() as record:
        flags = ["--save", record] if keeps_record else []
        start = time.perf_counter()
        run = subprocess.run([binary, "grade", solution, "--csv", "-", *flags], capture_output=True, text=True)
        seconds = time.perf_counter() - start
    assert run.returncode in (0, 1), f"{binary} failed: {run.stderr}"
    return seconds, [row.split(",")[:7] for row in run.stdout.splitlines()]


def saving_again(binary: str, students: int) -> float:
    """The seconds to save a class into a record that already has it. No source needs a compiler."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "tests").mkdir()
        (folder / "tests/a.in").write_text("1 0 1 1 1")
        for nth in range(students):
            (folder / f"all/student {nth}").mkdir(parents=True)
            (folder / f"all/student {nth}/Main.java").write_text(f"// {nth}")
        times = []
        for _ in range(1 + ROUNDS):
            start = time.perf_counter()
            subprocess.run([binary, "grade", "all", "--tests", "tests", "--save", "record"], cwd=folder, capture_output=True)
            times.append(time.perf_counter() - start)
        assert len((folder / "record/points.csv").read_text().splitlines()) == 1 + students
    return median(times[1:])


def main() -> None:
    binaries = [str(Path(it).resolve()) for it in sys.argv[1:]] or sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_class(folder / "class")
        jobs = {name: folder / f"class/{name}-0.cpp" for name in ALONE}
        for name, source in {"slow.py": SLOW, "endless.cpp": ENDLESS}.items():
            jobs[name] = folder / name
            jobs[name].write_text(source)
        jobs["class of 30"] = jobs[WITH_RECORD] = folder / "class"
        for job, solution in jobs.items():
            rounds = [[grade(binary, solution, job == WITH_RECORD) for binary in binaries] for _ in range(ROUNDS)]
            assert all(points == rounds[0][0][1] for runs in rounds for _, points in runs), job
            times = [median(seconds for seconds, _ in runs) for runs in zip(*rounds)]
            print(f"{job:12}", *(f"{own:7.1f} s ({own / times[0]:.2f})" for own in times), flush=True)
    times = [saving_again(binaries[-1], students) for students in RECORDS]
    for students, seconds in zip(RECORDS, times):
        print(f"record of {students}, with the last binary: {seconds:.2f} s ({seconds / times[0]:.1f})")


main()
