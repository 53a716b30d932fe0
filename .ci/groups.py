#!/usr/bin/env python3
"""Hold the Galois groups that `inspect` names against PARI/GP's polgalois, in degrees 3 to 7.

The polynomials are those of the given JSON-lines files or folders, and seeded random ones.
"""

import argparse
import random
import sys
from collections.abc import Iterator
from pathlib import Path

from quintics import Reply, ask_gp, ask_surds, corpus, polynomial, report


def random_polynomials(rng: random.Random) -> Iterator[str]:
    """Sparse, composite and reciprocal ones, which often have small groups, and rare groups in disguise."""

    def sparse(degree: int) -> str:
        return polynomial([rng.choice([0, rng.randint(-7, 7)]) for _ in range(degree)] + [rng.randint(1, 2)])

    rare = ["x^6+24*x-20", "x^6-2*x^5-5*x^2-2*x-1", "x^6-x^5-10*x^4+30*x^3-31*x^2+7*x+9", "x^7-7*x+3", "x^7-56*x+48"]
    while True:
        outer = rng.choice([2, 3])
        yield sparse(rng.randint(3, 7))
        yield sparse(outer).replace("x", sparse(rng.choice([2, 6 // outer])))
        yield f"x^{outer}*" + sparse(outer).replace("x", "(x + 1/x)")
        yield rng.choice(rare).replace("x", f"({rng.randint(1, 5)}*x + {rng.randint(0, 99)})")


def fault(reply: Reply, order: int, label: str) -> str | None:
    if reply["status"] != "ok":
        return str(reply["error"]["message"])
    group = reply["factors"][0]["group"]
    return None if group and (group["order"], group["label"]) == (str(order), label) else f"{group} for {label}"


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", nargs="*", type=Path)
    parser.add_argument("--bin", default="target/release/surds")
    parser.add_argument("--random", type=int, default=400, help="how many random polynomials")
    parser.add_argument("--seed", type=int, default=1832)
    options = parser.parse_args()
    stream = random_polynomials(random.Random(options.seed))
    texts = corpus(options.corpus, range(3, 8)) + [next(stream) for _ in range(options.random)]
    function = (
        "default(new_galois_format, 1); my(g = polgalois(f));"
        ' if(polisirreducible(f), [Str(f), g[1], Str(poldegree(f), "T", g[3])], 0)'
    )
    known = {entry[0]: entry[1:] for entry in ask_gp(function, texts) if entry}
    replies = ask_surds(options.bin, ["inspect"], list(known))
    faults = [fault(reply, *group) for reply, group in zip(replies, known.values(), strict=True)]
    groups = len({label for _, label in known.values()})
    return report(f"inspect agrees with polgalois, on {groups} different groups", list(known), faults)


if __name__ == "__main__":
    sys.exit(not main())
