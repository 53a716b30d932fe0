"""Between the library's RootOf and SymPy's CRootOf.

Both list the real roots first and ascending. The others SymPy lists in the order in which its
bisection happens to part them, so each is matched by proved bounds on both sides.
"""

from __future__ import annotations

import itertools
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy

from ._error import Error
from ._literals import integer_text
from ._question import Question

Coefficients = tuple[int, ...]
Point = tuple[Fraction, Fraction]


def root_at(polynomial: Any, place: int) -> Any:
    """SymPy's name for the root of an irreducible polynomial that has this place, counted from 1."""
    poly = sympy.Poly(polynomial, *polynomial.free_symbols)
    if not poly.is_univariate or not (poly.domain.is_ZZ or poly.domain.is_QQ):
        raise Error("SymPy has no RootOf of a polynomial whose coefficients are not rational")
    matching = _matching(_coefficients(poly))
    indices = range(poly.degree())
    # The two orders mostly differ by little.
    nearest_first = sorted(indices, key=lambda index: abs(index + 1 - place))
    index = next(index for index in nearest_first if matching.place(index) == place)
    return sympy.CRootOf(poly, index)


def place_of(root: Any) -> tuple[Coefficients, int]:
    """The polynomial of a CRootOf, and the place of that root in the library's order."""
    coefficients = _coefficients(root.poly)
    return coefficients, _matching(coefficients).place(root.index)


def _coefficients(poly: Any) -> Coefficients:
    return tuple(int(value) for value in poly.clear_denoms()[1].all_coeffs())


class _Matching:
    """The library's roots are known to within an eighth of the least distance between two of
    them. So a point within a quarter of that from a root is nearer to its digits than to others."""

    def __init__(self, coefficients: Coefficients) -> None:
        self.poly = sympy.Poly(coefficients, sympy.Symbol("x"))
        self.places: dict[int, int] = {}
        text = f"[{', '.join(map(integer_text, coefficients))}]"
        for digits in (15 << doublings for doublings in itertools.count()):
            roots = Question("approx", text, (("digits", str(digits)),)).ask().facts()["roots"]
            self.reals = sum(root["is_real"] for root in roots)
            self.points = [_point(root) for root in roots[self.reals :]]
            pairs = itertools.combinations(self.points, 2)
            self.gap = min(itertools.starmap(_distance, pairs), default=Fraction(1))
            size = max((abs(part) for point in self.points for part in point), default=0)
            if 8 * size < self.gap * 10 ** (digits - 1):
                break

    def place(self, index: int) -> int:
        if index < self.reals:
            return index + 1
        if index not in self.places:
            # SymPy may scale the roots, and then gives a multiple of another CRootOf.
            scale, root = sympy.CRootOf(self.poly, index).as_coeff_Mul()
            width = sympy.Rational(self.gap.numerator, 4 * self.gap.denominator) / abs(scale)
            parts = (scale * part for part in root.eval_rational(width, width).as_real_imag())
            re, im = (Fraction(int(part.p), int(part.q)) for part in parts)
            distances = [_distance(point, (re, im)) for point in self.points]
            self.places[index] = self.reals + 1 + distances.index(min(distances))
        return self.places[index]


_matching = lru_cache(maxsize=32)(_Matching)


def _point(root: dict[str, Any]) -> Point:
    return Fraction(Decimal(root["re"])), Fraction(Decimal(root["im"]))


def _distance(a: Point, b: Point) -> Fraction:
    return max(abs(a[0] - b[0]), abs(a[1] - b[1]))
