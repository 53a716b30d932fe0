"""The answers of `simplify`, `minpoly`, `factor`, `inspect` and `plot`."""

from __future__ import annotations

import os
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any

from ._answer import Answer, Fact, Written
from ._error import Error
from ._number import Number
from ._parts import Statement
from ._values import Factor, Form


class _Expression(Number, Written):
    """An answer that is one form, and stands for it in comparisons and as input."""

    form = Fact[Form]("The expression alone, without decimals or notes.")

    def _form(self) -> Form:
        return self.form

    def _parts(self, digits: int) -> tuple[str, str]:
        return self.form._parts(digits)


class Simplified(_Expression):
    """The shortest form found for an expression."""

    conditions = Fact[tuple[Statement, ...]]("What the letters must satisfy for it to equal the input.")

    @property
    def re(self) -> str | None:
        """The real part, correctly rounded; None if the form has letters."""
        return self._facts["re"] or None

    @property
    def im(self) -> str | None:
        """The imaginary part, correctly rounded; None if the form has letters."""
        return self._facts["im"] or None

    def to_sympy(self) -> Any:
        """The form in SymPy. It warns if that equals the input only for some signs of the letters."""
        bounds = [condition for condition in self.conditions if condition.relations != ("!=",)]
        self._warn([f"This holds for {bound}." for bound in bounds if not bound._is_assumed()])
        return super().to_sympy()


class MinimalPolynomial(_Expression):
    """The polynomial in x of least degree over the rationals that has the given roots."""

    coefficients = Fact[tuple[int, ...]]("Integers with no common divisor, from the leading one down.")

    @property
    def degree(self) -> int:
        """For one number, its degree over the rationals."""
        return len(self.coefficients) - 1


class Factorization(_Expression):
    """A constant times powers of irreducible factors. It can be indexed and iterated as its `factors`."""

    variables = Fact[tuple[str, ...]]("The names of the letters.")
    constant = Fact[Fraction]("The number in front of the factors.")
    factors = Fact[tuple[Factor, ...]]("The factors, by rising degree.")

    def __len__(self) -> int:
        return len(self.factors)

    def __iter__(self) -> Iterator[Factor]:
        return iter(self.factors)

    def __getitem__(self, place: int) -> Factor:
        return self.factors[place]

    def to_sympy(self) -> Any:
        """The product, not multiplied out."""
        from . import _to_sympy

        return _to_sympy.product(self.constant, [(factor.to_sympy(), factor.multiplicity) for factor in self])


class Inspection(Written):
    """The count, nature and places of a polynomial's roots. Counts include multiplicity.

    `to_dict()` has the rest: the rules of signs, the bounds, and each factor's Galois group.
    """

    variables = Fact[tuple[str, ...]]("The name of the unknown, alone in a tuple.")
    degree = Fact[int]("The degree, which is the number of all roots.")
    factors = Fact[tuple[Factor, ...]]("The irreducible factors over the rationals.")
    discriminant = Fact[Fraction | None]("The discriminant; None if it is too costly to find.")
    real_count = Fact[int]("How many roots are real.")
    positive_count = Fact[int]("How many roots are positive.")
    negative_count = Fact[int]("How many roots are negative.")
    isolating_intervals = Fact[tuple[tuple[Fraction, Fraction], ...]](
        "For each distinct real root, ascending, the ends of an interval that holds no other."
    )
    has_radicals = Fact[bool | None]("Whether every root can be written in radicals; None if undecided.")
    group_order = Fact[int | None]("The order of the Galois group of an irreducible polynomial, if known.")

    def _identity(self) -> tuple[Any, ...]:
        return (*super()._identity(), tuple(factor.multiplicity for factor in self.factors))


class Plot(Answer):
    """A picture of the graph and the roots. `str` gives its source."""

    _KEPT = (*Answer._KEPT, "svg")

    @cached_property
    def svg(self) -> str:
        """A whole SVG document, which refers to no other file."""
        return self._rendered(())

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes SVG to a name that ends in .svg, and TikZ to one that ends in .tex."""
        file = Path(path)
        if file.suffix.lower() not in (".svg", ".tex"):
            raise Error("a plot is saved as .svg or .tex", "usage")
        tikz = (*self._question.options, ("latex", "true"))
        source = self.svg if file.suffix.lower() == ".svg" else self._rendered(tikz)
        file.write_text(source.rstrip() + "\n", encoding="utf-8")

    def _identity(self) -> tuple[Any, ...]:
        return (self.svg,)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<surds.Plot of {self._question.text!r}>"

    def _repr_svg_(self) -> str:
        return self.svg
