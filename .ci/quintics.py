#!/usr/bin/env python3
"""Hold the two methods for the quintic against PARI/GP.

`solve --method resolvent` must find radicals exactly where polgalois gives a solvable group, and
`approx --method hermite` must reach each root of polroots, as often as it repeats. The quintics are
those of the given JSON-lines files or folders, and seeded random ones.
"""

import argparse
import json
import random
import re
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

Reply = dict[str, Any]
DIGITS = 30
PLAIN = re.compile(r"[0-9x+\-*/^() ]*x[0-9x+\-*/^() ]*")


class Root(NamedTuple):
    re: Decimal
    im: Decimal
    multiplicity: int


class Facts(NamedTuple):
    """What PARI/GP says of a quintic. The order is that of its Galois group, or 0 if it has factors."""

    order: int
    roots: list[Root]


def find_gp() -> str:
    """The machine's own, or else conda-forge's under target/."""
    prefix = Path(__file__).resolve().parent.parent / "target" / "pari"
    found = shutil.which("gp") or shutil.which("gp", path=prefix / "bin")
    if found:
        return found
    if not shutil.which("micromamba"):
        sys.exit("this check needs PARI/GP (Debian's pari-gp), or micromamba to install it")
    subprocess.run(["micromamba", "create", "-qy", "-p", prefix, "-c", "conda-forge", "pari"], check=True)
    return str(prefix / "bin" / "gp")


def ask_gp(function: str, inputs: list[str]) -> list[Any]:
    """The value of a function of f at each input, or 0 where that fails."""
    lines = [f"answer(f) = {function};"]
    lines += [f'print(iferr(answer(eval("{text}")), failure, 0))' for text in inputs]
    command = [find_gp(), "-q", "-f", "-D", "parisizemax=1G", "-D", "debugmem=0"]
    done = subprocess.run(command, input="\n".join(lines), capture_output=True, text=True, check=True)
    values = [json.loads(line) for line in done.stdout.splitlines()]
    if len(values) != len(inputs):
        sys.exit(f"gp answered {len(values)} of {len(inputs)} inputs: {done.stderr}")
    return values


def ask_surds(binary: str, arguments: list[str], inputs: list[str]) -> list[Reply]:
    command = [binary, *arguments, "--json", "--timeout", "120", "--file", "-"]
    done = subprocess.run(command, input="\n".join(inputs), capture_output=True, text=True, check=False)
    replies = [json.loads(line) for line in done.stdout.splitlines()]
    if len(replies) != len(inputs):
        sys.exit(f"surds answered {len(replies)} of {len(inputs)} inputs: {done.stderr}")
    return replies


def corpus(paths: list[Path], degrees: range) -> list[str]:
    """The polynomials in x of these degrees that are written as PARI/GP reads them."""
    files = [file for path in paths for file in (sorted(path.glob("*.jsonl")) if path.is_dir() else [path])]
    records = [json.loads(line) for file in files for line in file.read_text(encoding="utf-8").splitlines()]
    texts = (record.get("plain", record.get("input", "")) for record in records if "error" not in record)
    plain = [text for text in dict.fromkeys(texts) if PLAIN.fullmatch(text) and not re.search(r"\^\(|\^\d{4}", text)]
    found = ask_gp('if(type(f) == "t_POL", poldegree(f), 0)', plain)
    return [text for text, degree in zip(plain, found, strict=True) if degree in degrees]


def polynomial(coefficients: list[int]) -> str:
    return "(" + " + ".join(f"({c})*x^{power}" for power, c in enumerate(coefficients) if c) + ")"


def random_quintics(rng: random.Random) -> Iterator[str]:
    """Dense, sparse, reducible, repeated, solvable and alternating ones in turn."""

    def dense(degree: int, bound: int = 9) -> str:
        return polynomial([rng.randint(-bound, bound) for _ in range(degree)] + [rng.randint(1, 3)])

    def moved(text: str) -> str:
        return text.replace("x", f"({rng.randint(1, 3)}*x + ({rng.randint(-3, 3)}))")

    while True:
        a, b, t = (rng.choice([-1, 1]) * rng.randint(1, 6) for _ in range(3))
        yield dense(5, rng.choice([3, 20, 10**6]))
        yield polynomial([rng.choice([0, rng.randint(-9, 9)]) for _ in range(5)] + [1])
        low = rng.choice([1, 2])
        yield f"{dense(low)}*{dense(5 - low)}"
        degree, power = rng.choice([(1, 2), (1, 3), (1, 4), (2, 2)])
        yield f"{dense(degree, 4)}^{power}*{dense(5 - degree * power, 4)}"
        # The families of De Moivre, of Spearman and Williams, of Brumer and of Emma Lehmer.
        lehmer = [1, t**3 + 4 * t**2 + 10 * t + 10, t**4 + 5 * t**3 + 11 * t**2 + 15 * t + 5]
        solvable = [
            polynomial([b, 5 * a * a, 0, 5 * a, 0, 1]),
            polynomial([-4 * (11 + 2 * abs(t)), 5 * (3 - 4 * abs(t)), 0, 0, 0, t * t + 1]),
            polynomial([a, b, a * a - a - 2 * b - 1, b - a + 3, a - 3, 1]),
            polynomial([*lehmer, -2 * (t**3 + 3 * t**2 + 5 * t + 5), t * t, 1]),
        ]
        yield moved(rng.choice(solvable))
        yield moved(rng.choice([*solvable, polynomial([4 * (5 * t * t - 1), 5 * (5 * t * t - 1), 0, 0, 0, 1])]))


def facts(quintics: list[str]) -> list[Facts]:
    function = (
        "localprec(120); my(g = factor(f), r = []);"
        " for(j = 1, #g~, foreach(polroots(g[j, 1]), z,"
        ' r = concat(r, [[strprintf("%.50e", real(z)), strprintf("%.50e", imag(z)), g[j, 2]]])));'
        " [if(polisirreducible(f), polgalois(f)[1], 0), r]"
    )

    def root(real: str, imaginary: str, multiplicity: int) -> Root:
        return Root(Decimal(real.replace(" ", "")), Decimal(imaginary.replace(" ", "")), multiplicity)

    return [Facts(order, [root(*entry) for entry in roots]) for order, roots in ask_gp(function, quintics)]


def roots_fault(reply: Reply, known: Facts) -> str | None:
    if reply["status"] != "ok":
        return str(reply["error"]["message"])
    left = list(known.roots)
    for entry in reply["roots"]:
        found = Root(Decimal(entry["re"]), Decimal(entry["im"]), entry["multiplicity"])
        allowed = (abs(found.re) + abs(found.im)).scaleb(2 - DIGITS)
        same = (r for r in left if abs(r.re - found.re) + abs(r.im - found.im) <= allowed)
        match = next((r for r in same if r.multiplicity == found.multiplicity), None)
        if match is None:
            return f"{found} is no root"
        left.remove(match)
    return f"{len(left)} roots are missing" if left else None


def verdict_fault(reply: Reply, known: Facts) -> str | None:
    """The verdict is read from the method's own working, and from the kind of each root."""
    words = json.dumps(reply["steps"])
    is_solvable = known.order <= 20
    if {root["kind"] for root in reply["roots"]} != {"radical" if is_solvable else "unsolvable"}:
        return f"the kinds of the roots do not suit a group of order {known.order}"
    if ("theta" in reply["values"]) != (0 < known.order <= 20):
        return f"the sextic does not suit a group of order {known.order}"
    return None if is_solvable or f"of order {known.order}." in words else "the wrong group is named"


def report(title: str, inputs: list[str], faults: list[str | None]) -> bool:
    for text, fault in zip(inputs, faults, strict=True):
        if fault:
            print(f"{text[:90]}: {fault}")
    print(f"{title}: {faults.count(None)} of {len(inputs)}")
    return not any(faults)


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", nargs="*", type=Path)
    parser.add_argument("--bin", default="target/release/surds")
    parser.add_argument("--random", type=int, default=200, help="how many random quintics")
    parser.add_argument("--seed", type=int, default=1858)
    options = parser.parse_args()
    given = corpus(options.corpus, range(5, 6))
    stream = random_quintics(random.Random(options.seed))
    quintics = given + [next(stream) for _ in range(options.random)]
    known = facts(quintics)
    kinds = Counter(
        "repeated" if len(each.roots) < 5 else f"order {each.order}" if each.order else "reducible" for each in known
    )
    print(f"{len(given)} given and {options.random} random quintics:", dict(sorted(kinds.items())))
    digits = ["--digits", str(DIGITS)]
    exact = ask_surds(options.bin, ["solve", "--method", "resolvent", "--steps", *digits], quintics)
    elliptic = ask_surds(options.bin, ["approx", "--method", "hermite", *digits], quintics)
    verdicts = [roots_fault(*pair) or verdict_fault(*pair) for pair in zip(exact, known, strict=True)]
    reached = [roots_fault(*pair) for pair in zip(elliptic, known, strict=True)]
    agrees = report("resolvent agrees with polgalois", quintics, verdicts)
    return report("hermite reaches every root", quintics, reached) and agrees


if __name__ == "__main__":
    sys.exit(not main())
