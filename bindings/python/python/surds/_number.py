"""What a value gives as a number: its digits, its floats, its order, and SymPy's form of it."""

from __future__ import annotations

import operator
import re
import sys
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _native
from ._error import Error
from ._literals import number_text

if TYPE_CHECKING:
    from ._values import Form

# Rounding to these and then to a float differs from rounding once only for a contrived number.
_FLOAT_DIGITS = 40
_ORDERING_DIGITS = (15, 100, 2000)


class Number:
    """What every value gives, unless it has letters."""

    def _parts(self, digits: int) -> tuple[str, str]:
        raise NotImplementedError

    def _form(self) -> Form:
        raise NotImplementedError

    def to_sympy(self) -> Any:
        """The same value in SymPy, with the symbols of the input if that was SymPy's."""
        from . import _to_sympy

        form = self._form()
        return _to_sympy.expression(form._nodes, form._question.letters)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def decimals(self, digits: int = 15) -> tuple[Decimal, Decimal]:
        """The real and the imaginary part, each correctly rounded to so many significant digits."""
        re, im = self._rounded(digits)
        return Decimal(re), Decimal(im)

    def digits(self, digits: int = 15) -> str:
        """The value to so many significant digits, as "1.414" or "0.5-0.8660j"."""
        re, im = self._rounded(digits)
        return re if im == "0" else f"{re}{'' if im.startswith('-') else '+'}{im}j"

    def as_fraction(self) -> Fraction | None:
        """The value, if it is written as a rational number."""
        values: list[Fraction] = []
        for operation, datum, places in self._form()._nodes:
            if operation == "integer":
                values.append(Fraction(datum))
            elif operation == "negation":
                values.append(-values[places[0]])
            elif operation == "quotient" and values[places[1]]:
                values.append(values[places[0]] / values[places[1]])
            else:
                return None
        return values[-1]

    def __complex__(self) -> complex:
        re, im = self._for_floats
        return complex(float(re), float(im))

    def __float__(self) -> float:
        re, im = self._for_floats
        if im != "0":
            raise Error("this value is not real: use complex()")
        return float(re)

    def __int__(self) -> int:
        value = self.as_fraction()
        if value is None or value.denominator != 1:
            raise Error("this value is not an integer: use float() or as_fraction()")
        return value.numerator

    def __format__(self, specification: str) -> str:
        """As a float if the specification ends in one's type, as in `.3f`, and else as text."""
        if not specification.endswith(tuple("eEfFgG%")):
            return format(str(self), specification)
        return format(float(self) if self._for_floats[1] == "0" else complex(self), specification)

    def __round__(self, places: int | None = None) -> float:
        return round(float(self), places)

    def __bool__(self) -> bool:
        return self.as_fraction() != 0

    def __eq__(self, other: object) -> bool:
        """Two values are equal if they are written alike, and a rational one equals Python's numbers."""
        if isinstance(other, Number):
            return self._form()._identity() == other._form()._identity()
        value = self.as_fraction()
        if value is not None and isinstance(other, (int, float, complex, Fraction, Decimal)):
            return value == other
        return NotImplemented

    def __hash__(self) -> int:
        value = self.as_fraction()
        return hash(self._form().text if value is None else value)

    def __lt__(self, other: object) -> bool:
        return self._order(other, operator.lt)

    def __le__(self, other: object) -> bool:
        return self._order(other, operator.le)

    def __gt__(self, other: object) -> bool:
        return self._order(other, operator.gt)

    def __ge__(self, other: object) -> bool:
        return self._order(other, operator.ge)

    def _order(self, other: object, holds: Callable[[Any, Any], bool]) -> bool:
        """Correct rounding keeps order, so digits that differ prove it. As `==` does, this takes a
        float at its exact value."""
        if not isinstance(other, (Number, int, float, Fraction, Decimal)):
            raise TypeError(f"a value cannot be ordered against {type(other).__name__}")
        value = self.as_fraction()
        if not isinstance(other, Number) and value is not None:
            return holds(value, other)
        for digits in _ORDERING_DIGITS:
            mine, theirs = _real_digits(self, digits), _real_digits(other, digits)
            if mine != theirs or self is other or self._is_exact() and self == other:
                return holds(mine, theirs)
        raise Error(
            f"these values agree to {_ORDERING_DIGITS[-1]} digits, so their order is undecided", "limit"
        )

    def _is_exact(self) -> bool:
        return all(operation != "decimal" for operation, _, _ in self._form()._nodes)

    @cached_property
    def _for_floats(self) -> tuple[str, str]:
        return self._rounded(_FLOAT_DIGITS)

    def _rounded(self, digits: int) -> tuple[str, str]:
        if self._has_letters():
            raise Error("this value depends on letters, so it has no digits")
        if isinstance(digits, bool) or not hasattr(digits, "__index__") or digits < 1:
            raise Error("give the digits as a whole number, 1 or more", "usage")
        return self._parts(min(digits, sys.maxsize))

    def _has_letters(self) -> bool:
        # The letter of a RootOf is bound.
        has: list[bool] = []
        for operation, _, places in self._form()._nodes:
            has.append(operation == "symbol" or operation != "root_of" and any(has[p] for p in places))
        return has[-1]

    def _as_input(self) -> str:
        """A constant, spelled so that neither its neighbours nor an option can change its reading."""
        if not self._is_exact():
            raise Error("this root is known in decimals only: give its digits(), if they will do")
        return re.sub(r"\bI\b", "i", self._form().ascii.replace("log(", "ln("))


def _real_digits(value: Number | float | Fraction | Decimal, digits: int) -> Decimal | float:
    if isinstance(value, Number):
        re, im = value.decimals(digits)
        if im:
            raise Error("a value that is not real has no order")
        return re
    if isinstance(value, (float, Decimal)) and not Decimal(value).is_finite():
        return float(value)
    request = _native.Request("simplify", ())
    return Decimal(_native.parts_of(number_text(Fraction(value)), digits, request)[0])
