#!/usr/bin/env python3
"""Print the tables of docs/performance.md: surds beside its peers, and as its input grows.

Run `cargo build --release` first. A peer that is not installed (gp, maxima, mpsolve, SymPy, python-flint) is left out.
"""

import functools
import importlib.util
import math
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

SURDS = str(Path(__file__).resolve().parent.parent / "target/release/surds")
SYMPY_LOOP = """
import sys
from sympy import Poly, roots
for text in sys.stdin:
    print(roots(Poly(text.replace("^", "**")), quintics=True))
"""
FLINT_LOOP = """
import sys
from flint import fmpz_poly
for text in sys.stdin:
    fmpz_poly([int(c) for c in text.split()]).factor()
"""
SYMPY_EXERCISES = """
import sys
from sympy import *
x, y, z = symbols("x y z", real=True)
for text in sys.stdin:
    print(eval(text.replace("^", "**")))
"""


@dataclass(frozen=True)
class Usage:
    """What one run of a program took, in seconds."""

    processor: float
    clock: float


def measure(command: Sequence[str], text: str = "", runs: int = 3) -> Usage:
    """The least of several runs, with `text` on standard input."""
    usages = []
    with tempfile.TemporaryFile() as source:
        source.write(text.encode())
        for _ in range(runs):
            source.seek(0)
            start = time.perf_counter()
            child = subprocess.Popen(command, stdin=source, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            _, status, spent = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            if child.returncode:
                raise subprocess.CalledProcessError(child.returncode, command)
            usages.append(Usage(spent.ru_utime + spent.ru_stime, time.perf_counter() - start))
    return Usage(min(u.processor for u in usages), min(u.clock for u in usages))


@dataclass(frozen=True)
class Program:
    """A solver that reads one statement a line."""

    name: str
    command: Sequence[str]
    statement: str = "{}"
    preamble: str = ""
    most_inputs: int = 1000

    def seconds_each(self, polynomials: Sequence[str], runs: int = 3) -> float:
        """Processor time for one polynomial, without the time to start."""
        sample = polynomials[: self.most_inputs]
        script = "".join(self.statement.format(p) + "\n" for p in sample)
        loaded = measure(self.command, self.preamble + script, runs)
        idle = measure(self.command, self.preamble, runs)
        return (loaded.processor - idle.processor) / len(sample)


def surds(*arguments: str) -> Program:
    return Program("surds", [SURDS, *arguments, "--format=ascii", "--jobs=1", "--file=-"])


def pari(statement: str, digits: int = 19) -> Program:
    command = ["gp", "--quiet", "--fast", "--stacksize=500M"]
    return Program("PARI/GP", command, statement, f"\\p {digits}\n")


def solvers() -> list[Program]:
    found = [surds("solve")]
    if shutil.which("gp"):
        found.append(pari("print(apply(polroots, factor({})[,1]))"))
    if shutil.which("maxima"):
        found.append(Program("Maxima", ["maxima", "--very-quiet"], "solve({}, x);", "display2d: false$\n", 300))
    if importlib.util.find_spec("sympy"):
        found.append(Program("SymPy", [sys.executable, "-c", SYMPY_LOOP], most_inputs=50))
    return found


def written(coefficients: Sequence[int]) -> str:
    """From the constant term up."""
    terms = [f"{c:+}*x^{k}" if k else f"{c:+}" for k, c in enumerate(coefficients) if c]
    return " ".join(reversed(terms)).lstrip("+")


def dense(source: random.Random, degree: int, size: int = 20) -> list[int]:
    return [source.randint(-size, size) for _ in range(degree)] + [source.randint(1, 3)]


def times(left: Sequence[int], right: Sequence[int]) -> list[int]:
    sums = [0] * (len(left) + len(right) - 1)
    for i, a in enumerate(left):
        for j, b in enumerate(right):
            sums[i + j] += a * b
    return sums


def plus(left: Sequence[int], right: Sequence[int], multiple: int = 1) -> list[int]:
    return [a + multiple * b for a, b in zip_longest(left, right, fillvalue=0)]


def product(factors: Iterable[list[int]]) -> list[int]:
    return functools.reduce(times, factors)


def product_of_small_factors(source: random.Random) -> list[int]:
    return product(dense(source, source.randint(1, 2), 9) for _ in range(2))


def sample(make: Callable[[random.Random], list[int]], count: int) -> list[str]:
    source = random.Random(1799)
    return [written(make(source)) for _ in range(count)]


def of_degree(degree: int, count: int) -> list[str]:
    return sample(lambda source: dense(source, degree), count)


def duration(seconds: float) -> str:
    unit, scale = ("s", 1) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{seconds * scale:.3g} {unit}"


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print("\n| " + " | ".join(heading) + " |\n|" + "---|" * len(heading))
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)


def beside_peers() -> None:
    programs = solvers()
    families = {
        "products of two small factors": sample(product_of_small_factors, 1000),
        "cubics": of_degree(3, 1000),
        "quartics": of_degree(4, 1000),
        "quintics": of_degree(5, 1000),
    }
    rows = ([name, *(duration(p.seconds_each(family)) for p in programs)] for name, family in families.items())
    table(["equations", *(p.name for p in programs)], rows)


@dataclass(frozen=True)
class Exercise:
    """A kind of exercise, as each system is asked it, with {0}, {1}, … for whole numbers from 2 to 9."""

    kind: str
    command: str
    ours: str
    theirs: str


EXERCISES = [
    Exercise("linear systems", "solve", "{0}x+{1}y-z={2}, x-{3}y+{4}z=1, x+y+z={5}",
             "solve([{0}*x+{1}*y-z-{2}, x-{3}*y+{4}*z-1, x+y+z-{5}])"),
    Exercise("two conics", "solve", "x^2+y^2={0}+20, x*y={1}", "solve([x^2+y^2-{0}-20, x*y-{1}])"),
    Exercise("quadratic inequalities", "solve", "x^2-{0}x-{1} < 0", "solveset(x^2-{0}*x-{1} < 0, x, Reals)"),
    Exercise("fractional inequalities", "solve", "(x+{0})/(x^2-{1}) >= 0", "solveset((x+{0})/(x^2-{1}) >= 0, x, Reals)"),
    Exercise("exponential equations", "solve", "4^x-{0}*2^x-{1}", "solve(4^x-{0}*2^x-{1}, x)"),
    Exercise("logarithmic equations", "solve", "ln(x+{0})+ln(x-{1})=ln({2})", "solve(log(x+{0})+log(x-{1})-log({2}), x)"),
    Exercise("circular equations", "solve", "2sin({0}x)^2=1", "solveset(2*sin({0}*x)^2-1, x, Reals)"),
    Exercise("`simplify` with letters", "simplify", "sqrt({0}*{1}*x^4*y^2)/({2}x)", "simplify(sqrt({0}*{1}*x^4*y^2)/({2}*x))"),
    Exercise("`factor` in several letters", "factor", "{0}x^2*y^2+({0}*{1}+{2})x*y*z+{1}*{2}z^2",
             "factor({0}*x^2*y^2+({0}*{1}+{2})*x*y*z+{1}*{2}*z^2)"),
]


def by_exercise() -> None:
    def row(exercise: Exercise) -> list[str]:
        source = random.Random(1799)
        numbers = [[source.randint(2, 9) for _ in range(6)] for _ in range(1000)]
        ours = surds(exercise.command).seconds_each([exercise.ours.format(*n) for n in numbers])
        sympy = Program("SymPy", [sys.executable, "-c", SYMPY_EXERCISES], most_inputs=20)
        theirs = sympy.seconds_each([exercise.theirs.format(*n) for n in numbers], 1)
        return [exercise.kind, duration(ours), duration(theirs), f"{theirs / ours:.0f}"]

    if importlib.util.find_spec("sympy"):
        table(["exercises", "surds", "SymPy", "times as fast"], map(row, EXERCISES))


def by_digits_and_degree() -> None:
    def row(name: str, polynomials: Sequence[str], digits: int, has_peer: bool = True) -> list[str]:
        ours = surds("approx", f"--digits={digits}").seconds_each(polynomials)
        theirs = pari("print(polroots({}))", max(digits, 19))
        return [name, duration(ours), duration(theirs.seconds_each(polynomials, 1)) if has_peer and shutil.which("gp") else ""]

    rows = [row(f"a cubic, {n:,} digits", of_degree(3, 200_000 // (n + 100) + 1), n) for n in (100, 1000, 10_000, 100_000)]
    # PARI/GP needs minutes at degree 1,000.
    rows += [row(f"degree {n:,}, 15 digits", of_degree(n, 3000 // n), 15, n < 1000) for n in (10, 100, 1000)]
    table(["all roots of", "surds approx", "PARI/GP"], rows)


def swinnerton_dyer(count: int) -> list[int]:
    """With the roots 1 ± √2 ± √3 ± …. If f(x + √p) = a + b√p, the next polynomial is a² − p·b²."""
    polynomial = [-1, 1]
    for prime in (2, 3, 5, 7, 11, 13, 17, 19)[:count]:
        a, b = [0], [0]
        for coefficient in reversed(polynomial):
            a, b = plus([coefficient, *a], b, prime), plus([0, *b], a)
        polynomial = plus(times(a, a), times(b, b), -prime)[: 2 * len(polynomial) - 1]
    return polynomial


def mandelbrot(steps: int) -> list[int]:
    return functools.reduce(lambda p, _: [1, *times(p, p)], range(steps), [1])


def chebyshev(degree: int) -> list[int]:
    before, last = [1], [0, 1]
    for _ in range(degree - 1):
        before, last = last, plus(times([0, 2], last), before, -1)
    return last


def flint_seconds(coefficients: Sequence[int]) -> float | None:
    if not importlib.util.find_spec("flint"):
        return None
    return Program("FLINT", [sys.executable, "-c", FLINT_LOOP]).seconds_each([" ".join(map(str, coefficients))])


def mpsolve_seconds(coefficients: Sequence[int]) -> float | None:
    if not shutil.which("mpsolve"):
        return None
    lines = [f"Degree={len(coefficients) - 1};", "Monomial;", "Real;", "Integer;", "Dense;", *map(str, coefficients)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input.pol")
        path.write_text("\n".join(lines) + "\n")
        return measure(["mpsolve", "-j1", "-Ga", "-o15", str(path)], runs=1).processor


def hard_polynomials() -> None:
    def row(command: str, name: str, coefficients: Sequence[int]) -> list[str]:
        ours = surds(command).seconds_each([written(coefficients)])
        peer, seconds = ("FLINT", flint_seconds) if command == "factor" else ("MPSolve", mpsolve_seconds)
        theirs = seconds(coefficients)
        beside = [f"{peer} {duration(theirs)}", f"{ours / theirs:.2f}"] if theirs else ["", ""]
        return [f"`{command}`", name, duration(ours), *beside]

    source = random.Random(1799)
    cases = [
        ("factor", "Swinnerton-Dyer, degree 128", swinnerton_dyer(7)),
        ("factor", "Swinnerton-Dyer, degree 256", swinnerton_dyer(8)),
        ("factor", "two factors of degree 200", product(dense(source, 200, 100) for _ in range(2))),
        ("factor", "twenty factors of degree 50", product(dense(source, 50, 100) for _ in range(20))),
        ("factor", "random, degree 1,000", dense(source, 1000, 100)),
        ("approx", "Wilkinson plus 1, degree 100", plus(product([-k, 1] for k in range(1, 101)), [1])),
        ("approx", "Chebyshev, degree 200", chebyshev(200)),
        ("approx", "Mandelbrot, degree 255", mandelbrot(8)),
        ("approx", "Mandelbrot, degree 511", mandelbrot(9)),
        ("approx", "Mignotte, degree 64", plus([0] * 64 + [1], times([-1, 1000], [-1, 1000]), -2)),
        ("approx", "exponential series, degree 100", [math.perm(100, 100 - k) for k in range(101)]),
        ("approx", "random, degree 1,000", dense(source, 1000, 100)),
    ]
    table(["command", "polynomial", "surds", "peer", "ratio"], (row(*case) for case in cases))


def by_lines() -> None:
    def row(count: int) -> list[str]:
        text = "\n".join(of_degree(2, count)) + "\n"
        one, two = (measure([SURDS, f"--jobs={jobs}", "--file=-"], text, 2).clock for jobs in (1, 2))
        return [f"{count:,}", duration(one), duration(two), f"{one / two:.2f}"]

    table(["quadratics", "one job", "two jobs", "gain"], map(row, (10_000, 100_000, 1_000_000)))


def starting() -> None:
    commands = {"true": ["true"], 'surds "x^2-2"': [SURDS, "x^2-2"]}
    rows = ([f"`{name}`", duration(measure(command, runs=300).clock)] for name, command in commands.items())
    table(["command", "from start to end"], rows)


if __name__ == "__main__":
    starting()
    beside_peers()
    by_exercise()
    by_digits_and_degree()
    hard_polynomials()
    by_lines()
