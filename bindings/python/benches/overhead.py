#!/usr/bin/env python3
"""What a call from Python costs beyond the library's own time. It fails above 20 µs.

Install an optimised build of the package first. The two sides take turns, and the least time of
each counts, so that other work on the machine matters little.
"""

import subprocess
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

import surds

LIMIT = 20
ROUNDS, BATCHES, CALLS = 25, 20, 10
# What the library is given, and a call that means the same.
CASES: list[tuple[str, str, Callable[[], object]]] = [
    ("linear", "2x = 6", lambda: surds.solve("2x = 6")),
    ("quadratic", "x^2 = 4x - 1", lambda: surds.solve("x^2 = 4x - 1")),
    ("cubic", "x^3 + 18x = 6", lambda: surds.solve("x^3 + 18x = 6")),
    (
        "three options",
        "x^2 = 4x - 1\tdigits=15\treal=false\ttimeout=60",
        lambda: surds.solve("x^2 = 4x - 1", digits=15, real=False, timeout=60),
    ),
    ("coefficients", "[1, -4, 1]", lambda: surds.solve([1, -4, 1])),
    ("floats", "[1.5, -4.25, 0.1]", lambda: surds.solve([1.5, -4.25, 0.1])),
]


def main() -> int:
    command = ["cargo", "bench", "--quiet", "--bench", "library"]
    folder, pipe = Path(__file__).parents[1], subprocess.PIPE
    overheads = []
    with subprocess.Popen(command, cwd=folder, stdin=pipe, stdout=pipe, text=True, bufsize=1) as library:
        assert library.stdin and library.stdout
        print(f"{'µs':15}{'library':>9}{'Python':>9}{'more':>7}")
        for name, equation, call in CASES:
            own = python = float("inf")
            for _ in range(ROUNDS):
                print(equation, file=library.stdin)
                own = min(own, float(library.stdout.readline()))
                python = min(python, min(timeit.repeat(call, number=CALLS, repeat=BATCHES)) / CALLS * 1e6)
            overheads.append(python - own)
            print(f"{name:15}{own:9.1f}{python:9.1f}{python - own:7.1f}")
    return max(overheads) > LIMIT


if __name__ == "__main__":
    sys.exit(main())
