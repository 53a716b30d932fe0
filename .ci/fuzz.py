#!/usr/bin/env python3
"""Give surds random problems of every kind in random spellings, under a cap on memory and time.

Each answer is checked by substitution, and real solutions are also sought by sampling. Damaged text
must get an answer or an error. A build with overflow checks, as `cargo build` makes, finds the most.
"""

import argparse
import json
import operator
import random
import resource
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import mpmath
from trees import (
    NOTATIONS,
    Tree,
    Undefined,
    Value,
    Values,
    grown,
    node,
    polynomial,
    read,
    spelled,
    value,
    whole,
)

Reply = dict[str, Any]
MEMORY_BYTES = 2 << 30
TIMEOUT_SECONDS = 2
# Processor time past the time-out that counts as ignoring it.
GRACE_SECONDS = 3
DIGITS = 50
TOLERANCE = 1e-14
RELATIONS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}


@dataclass
class Problem:
    words: list[str]
    text: str
    # What is wrong with an answer.
    faults: Callable[[Reply], Iterator[str]]


def is_close(first: Value, second: Value) -> bool:
    return bool(abs(first - second) <= TOLERANCE * (1 + abs(first)))


def printed(reply: Reply, form: Reply, at: Values) -> Value:
    at = dict(at)
    for name in reply["where"]:
        at[name["name"]["ascii"]] = value(read(name["value"]["ascii"]), at)
    return value(read(form["ascii"]), at)


def number(reply: Reply, root: Reply, at: Values) -> Value:
    """By its form where it has one, which must agree with its decimals."""
    decimal = mpmath.mpc(root["re"], root.get("im", 0)) if root.get("re") else None
    if not root.get("value") or "RootOf" in json.dumps([root["value"], reply["where"]]):
        return mpmath.chop(decimal, 1e-300)
    exact = printed(reply, root["value"], at)
    if decimal is not None and not is_close(decimal, exact):
        raise ValueError(f"{root['value']['ascii']} is not {decimal}")
    return exact


def holds(reply: Reply, x: Value) -> bool:
    """Whether the answer has this real number among its solutions."""

    def is_inside(interval: Reply) -> bool:
        low, high = (number(reply, end, {}).real if end else None for end in (interval["from"], interval["to"]))
        shifted = low + (x - low) % printed(reply, interval["period"], {}) if "period" in interval else x
        return (low is None or shifted >= low - TOLERANCE) and (high is None or shifted <= high + TOLERANCE)

    def is_member(family: Reply) -> bool:
        count = (x - number(reply, family, {})) / printed(reply, family["period"], {})
        return is_close(count, mpmath.nint(count))

    return (
        any(is_close(x, number(reply, root, {})) for root in reply["roots"])
        or any(map(is_member, reply.get("families", [])))
        or any(map(is_inside, reply.get("intervals", [])))
        or reply.get("identity", False)
    )


def real_value(tree: Tree, x: Value) -> Value:
    try:
        return value(tree, {"x": x}, is_real=True)
    except (Undefined, OverflowError):
        return None


def crossings(tree: Tree, rng: random.Random) -> Iterator[Value]:
    """Zeros between −6 and 6 at which the sign changes."""
    points = sorted(mpmath.mpf(rng.uniform(-6, 6)) for _ in range(24))
    for (low, below), (high, above) in pairwise((x, real_value(tree, x)) for x in points):
        if below and above and below * above < 0:
            for _ in range(70):
                middle = real_value(tree, (low + high) / 2) or 0
                low, high = ((low + high) / 2, high) if middle * below > 0 else (low, (low + high) / 2)
            ends = [real_value(tree, x) for x in (low, high)]
            is_pole_or_gap = None in ends or max(map(abs, ends)) > TOLERANCE
            if not is_pole_or_gap and real_value(tree, mpmath.nint(low * 720720) / 720720) is not None:
                yield low


class Maker:
    """Each public method makes one kind of problem."""

    def __init__(self, rng: random.Random) -> None:
        self.rng = rng

    def _text(self, *parts: Tree | str) -> str:
        notation = self.rng.choice(NOTATIONS)
        return " ".join(part if isinstance(part, str) else spelled(part, notation, self.rng) for part in parts)

    def _small(self) -> Tree:
        return whole(self.rng.randint(-3, 9))

    def _in_x(self, functions: list[str]) -> list[Tree]:
        def leaf() -> Tree:
            return self.rng.choice([node("x"), node("x"), self._small(), polynomial(self.rng, self.rng.randint(1, 2))])

        return [grown(self.rng, 2, leaf, functions), grown(self.rng, self.rng.randint(0, 1), leaf, functions)]

    def _functions(self) -> list[str]:
        return self.rng.choice([[], ["sqrt"], ["abs"], ["sqrt", "cbrt", "abs"], ["2", "4"], ["exp", "3"], ["ln"], ["sin", "cos"], ["tan", "sin"], ["ln", "exp", "sqrt"]])

    def _equation(self, words: list[str], left: Tree, right: Tree, at: Values, is_complete: bool = True) -> Problem:
        def faults(reply: Reply) -> Iterator[str]:
            members = [number(reply, family, at) - 3 * printed(reply, family["period"], at) for family in reply.get("families", [])]
            for x in [number(reply, root, at) for root in reply["roots"]] + members:
                if not is_close(*(value(side, {**at, "x": x}) for side in (left, right))):
                    yield f"{mpmath.nstr(x, 12)} is no solution"
            if is_complete and not reply.get("undecided") and reply.get("complete", True):
                for x in crossings(node("-", left, right), self.rng):
                    if not holds(reply, x):
                        yield f"{mpmath.nstr(x, 12)} is missing"

        return Problem(words, self._text(left, "=", right), faults)

    def polynomial(self) -> Problem:
        degrees = [self.rng.randint(1, 5) for _ in range(2)]
        first, second = (polynomial(self.rng, degree) for degree in degrees)
        nested = node("+", node("^", second, node(self.rng.randint(2, 4))), self._small())
        options = self.rng.choice([[], [], ["--steps"], ["--form", "trig"], ["--real"], ["--inline"]])
        return self._equation(["solve", *options], self.rng.choice([first, node("*", first, second), nested]), node(0), {})

    def method(self) -> Problem:
        degree = self.rng.randint(2, 4)
        names = [["square", "formula"], ["ivory", "cardano", "tschirnhaus", "trig", "hutton"], ["euler", "ferrari", "descartes", "merriman"]]
        return self._equation(["solve", "--steps", "--method", self.rng.choice(names[degree - 2])], polynomial(self.rng, degree), node(0), {})

    def coefficients(self) -> Problem:
        def leaf() -> Tree:
            return self.rng.choice([node("x"), node("x"), self._small(), node("sqrt", node(self.rng.randint(2, 6))), node(self.rng.choice(["i", "pi"]))])

        return self._equation(["solve"], grown(self.rng, 3, leaf, []), leaf(), {}, is_complete=False)

    def letters(self) -> Problem:
        left = grown(self.rng, 3, lambda: self.rng.choice([node(self.rng.choice("xxxab")), self._small()]), [])
        at = {letter: mpmath.mpf(self.rng.uniform(-3, 3)) for letter in "ab"}
        return self._equation(["solve", "--var", "x"], left, self._small(), at, is_complete=False)

    def exercise(self) -> Problem:
        left, right = self._in_x(self._functions())
        return self._equation(["solve", "--var", "x", *self.rng.choice([[], ["--textbook"], ["--steps"]])], left, right, {})

    def decimals(self) -> Problem:
        left, right = self._in_x(self._functions() + self._functions())
        return self._equation(["approx", "--var", "x", "--in", "-6..6"], left, right, {})

    def inequality(self) -> Problem:
        (left, right), sign = self._in_x(self._functions()), self.rng.choice(list(RELATIONS))

        def faults(reply: Reply) -> Iterator[str]:
            for x in [mpmath.mpf(self.rng.uniform(-6, 6)) for _ in range(16)]:
                try:
                    difference = value(node("-", left, right), {"x": x}, is_real=True)
                except Undefined:
                    difference = None
                if holds(reply, x) != (difference is not None and RELATIONS[sign](difference, 0)):
                    yield f"it is wrong at {mpmath.nstr(x, 12)}"
                    return

        return Problem(["solve", "--var", "x", *self.rng.choice([[], ["--steps"]])], self._text(left, sign, right), faults)

    def system(self) -> Problem:
        unknowns = self.rng.choice(["xy", "xy", "xyz"])
        planted = {letter: mpmath.mpf(self.rng.randint(-3, 4)) for letter in unknowns}

        def leaf() -> Tree:
            return self.rng.choice([node(letter) for letter in unknowns] + [self._small()])

        lefts = [node("+", grown(self.rng, 2, leaf, [], "++--**"), node("^", node(letter), node(self.rng.randint(1, 2)))) for letter in unknowns]
        rights = [whole(int(value(left, planted))) for left in lefts]

        def faults(reply: Reply) -> Iterator[str]:
            is_found = False
            for solution in reply["solutions"]:
                free = {letter: mpmath.mpf(self.rng.uniform(1, 2)) for letter in unknowns}
                at = {letter: number(reply, root, free) for letter, root in solution["values"].items()}
                is_found |= bool(solution["free"]) or all(is_close(at[letter], planted[letter]) for letter in unknowns)
                if not all(is_close(value(left, at), value(right, at)) for left, right in zip(lefts, rights)):
                    yield f"{solution['values']} is no solution"
            if not is_found:
                yield f"{planted} is missing"

        parts = [part for left, right in zip(lefts, rights) for part in (left, "=", right, ",")]
        return Problem(["solve", "--var", ",".join(unknowns), *self.rng.choice([[], ["--steps"]])], self._text(*parts[:-1]), faults)

    def constant(self) -> Problem:
        def leaf() -> Tree:
            angle = node("/", node("*", node(self.rng.randint(2, 7)), node("pi")), node(self.rng.choice([3, 5, 7, 8, 12])))
            return self.rng.choice([self._small()] * 4 + [node("sqrt", node(self.rng.randint(2, 12)))] * 4 + [node("i"), node("cos", angle)])

        tree = grown(self.rng, 3, leaf, ["sqrt", "sqrt", "cbrt"])

        def faults(reply: Reply) -> Iterator[str]:
            x = value(tree, {})
            if "polynomial" in reply:
                residual, nearby = (printed(reply, reply["polynomial"], {"x": x + step}) for step in (0, 1e-6))
                if abs(residual) > TOLERANCE * abs(nearby):
                    yield "it is no root"
            elif not is_close(x, number(reply, reply["result"], {})):
                yield "the value has changed"

        return Problem(self.rng.choice([["simplify"], ["simplify", "--steps"], ["minpoly"]]), self._text(tree), faults)

    def expression(self) -> Problem:
        def leaf() -> Tree:
            return self.rng.choice([node("x"), node("y"), self._small(), polynomial(self.rng, self.rng.randint(1, 2))])

        words = self.rng.choice([["simplify"], ["simplify", "--steps"], ["simplify", "--positive"], ["factor"], ["factor", "--steps"]])
        tree = grown(self.rng, 3, leaf, [], "+-***") if "factor" in words else grown(self.rng, 3, leaf, self._functions())

        def faults(reply: Reply) -> Iterator[str]:
            for _ in range(6):
                at = {letter: mpmath.mpf(self.rng.uniform(0 if "--positive" in words else -3, 3)) for letter in "xy"}
                try:
                    expected = value(tree, at, is_real=True)
                except Undefined:
                    continue
                if not is_close(expected, printed(reply, reply.get("product") or reply["result"]["value"], at)):
                    yield f"the value has changed at {at}"
                    return

        return Problem(words, self._text(tree), faults)

    def damaged(self) -> Problem:
        problem = self.rng.choice([self.exercise, self.inequality, self.system, self.constant, self.expression, self.polynomial])()
        scraps = ["(", ")", "[", "]", "{", "}", "|", "^", "_", "'", ",", ";", ".", "=", "<", "±", "°", "!", "√", "∞", "∈", "½", "⁻¹", "e", "E", "I", "0", "1e99", "^9999", "^-1", "\\frac", "\\sqrt", "\\\\", "&", "$", "log", "sin", "and", "or", "for", "where", "RootOf("]
        text = problem.text
        for _ in range(self.rng.choice([1, 1, 1, 2, 4])):
            start = self.rng.randint(0, len(text))
            end = start + self.rng.randint(0, 3)
            text = text[:start] + self.rng.choice([*scraps, "", "", text[start:end] * 40, text]) + text[end:]
        words = self.rng.choice([problem.words, problem.words[:1], ["inspect", "--steps"], ["approx"]])
        formats = self.rng.choice([["--json"], ["--equation"], ["--paper"], ["--latex", "--bare"], ["--format", "sympy"], ["--format", "gp"]])
        return Problem([word for word in words if word != "--steps" or "--bare" not in formats] + formats, text, lambda _: iter(()))


def outcome(binary: str, problem: Problem, is_judged: bool) -> tuple[str, list[str]]:
    """How the command ended, and its faults."""

    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (TIMEOUT_SECONDS + GRACE_SECONDS,) * 2)

    options = ["--json", "--digits", str(DIGITS)] if is_judged else []
    command = [binary, *problem.words, *options, "--timeout", str(TIMEOUT_SECONDS), "--", problem.text]
    run = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL, preexec_fn=cap, check=False)
    ending = {0: "answered", 1: "refused", 2: "refused", 3: "at a limit"}.get(run.returncode)
    if ending is None or is_judged and run.returncode == 2:
        return "failed", [f"status {run.returncode}: {(run.stdout + run.stderr)[-300:]}"]
    if ending != "answered" or not is_judged:
        return ending, []
    try:
        return ending, list(problem.faults(json.loads(run.stdout)))
    except OverflowError:
        return "answered, beyond the range of the check", []
    except Undefined:
        return ending, ["an answer has no value"]
    except (ValueError, KeyError, TypeError, SyntaxError) as error:
        return ending, [repr(error)]


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--bin", default="target/debug/surds")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=sys.maxsize)
    parser.add_argument("--minutes", type=float, default=1)
    options = parser.parse_args()
    kinds = [name for name in vars(Maker) if not name.startswith("_")] + ["damaged"] * 3
    end, endings, failures = time.monotonic() + 60 * options.minutes, Counter[str](), 0
    for count in range(options.count):
        if time.monotonic() > end:
            break
        kind = kinds[count % len(kinds)]
        problem = getattr(Maker(random.Random(f"{options.seed} {count}")), kind)()
        ending, faults = outcome(options.bin, problem, is_judged=kind != "damaged")
        endings[f"{kind}, {ending}"] += 1
        failures += bool(faults)
        for fault in faults[:1]:
            print(" ".join(problem.words), repr(problem.text), "\n   ", fault, flush=True)
    for ending, count in sorted(endings.items()):
        print(f"{count:7} {ending}")
    print(f"{endings.total() - failures} passed, {failures} failed")
    return failures > 0


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    sys.exit(main())
