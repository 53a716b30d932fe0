"""SymPy evaluates `to_sympy()` to the certified digits.

Of the reference corpus, if it stands beside the checkout, every sixteenth polynomial is taken, and a
CRootOf only up to degree 7, since SymPy takes minutes to isolate the roots at high degree.
`SURDS_WHOLE_CORPUS=1` takes everything.
"""

import json
import os
import random
from functools import cache
from pathlib import Path

import pytest
import sympy as sp

import surds

DIGITS = 30
CORPUS = Path(__file__).parents[4] / "shared/corpus"
IS_WHOLE = bool(os.environ.get("SURDS_WHOLE_CORPUS"))


@cache
def evaluated(tree: sp.Expr) -> sp.Expr:
    """As `evalf`, but each shared part once: spelled out, a root of degree 11 has 60,000 marks."""
    if isinstance(tree, sp.CRootOf):
        # `evalf` would bisect to every digit. This iterates, and checks that it stays in the box.
        return tree.eval_approx(4 * DIGITS)
    if tree.is_Atom:
        return tree
    return tree.func(*map(evaluated, tree.args), evaluate=False).evalf(4 * DIGITS)


def check(problem: str | list[int]) -> None:
    solution = surds.solve(problem, digits=DIGITS, timeout=0)
    assert solution.roots
    for root in solution.roots:
        certified = sp.Rational(root.re) + sp.I * sp.Rational(root.im)
        for form in filter(None, [root, root.cosine_form]):
            error = abs(complex(evaluated(form.to_sympy()) - certified))
            assert error <= abs(complex(certified)) / 10 ** (DIGITS - 1), (problem, root)


@pytest.mark.parametrize("degree", [2, 3, 4, 5])
def test_random_polynomials(degree: int) -> None:
    rng = random.Random(degree)
    for _ in range(4):
        check([rng.randint(1, 5), *(rng.randint(-20, 20) for _ in range(degree))])


@pytest.mark.parametrize(
    "polynomial", ["x^5 + 15x + 12", "x^7 = 1", "x^6 + x^2 + 3", "x^5 + 32x + 160", "x^3 = 3x + i"]
)
def test_chosen_polynomials(polynomial: str) -> None:
    check(polynomial)


def test_a_polynomial_whose_roots_sympy_numbers_otherwise() -> None:
    polynomial = "x^6 - x^5 + 5x^4 + 7x^2 + x + 1"
    check(polynomial)
    assert [root.to_sympy().index for root in surds.solve(polynomial)] != list(range(6))


def corpus() -> list[object]:
    cases = []
    for name in ["cubics", "quartics", "groups", "unsolvable"]:
        file = CORPUS / f"{name}.jsonl"
        records = [json.loads(line) for line in file.read_text().splitlines()] if file.exists() else []
        if not IS_WHOLE:
            records = [r for r in records if r.get("solvable", True) or r["degree"] <= 7][::16]
        cases += [pytest.param(record["input"], id=f"{name}:{record['id']}") for record in records]
    return cases


@pytest.mark.parametrize("polynomial", corpus())
def test_the_reference_corpus(polynomial: str) -> None:
    check(polynomial)
