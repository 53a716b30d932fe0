"""Forms and roots. Each holds a handle into the library, and fetches from it only what is read."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from . import _native
from ._error import Error
from ._question import Question

if TYPE_CHECKING:
    from typing_extensions import Self

# Rounding to these and then to a float differs from rounding once only for a contrived number.
_FLOAT_DIGITS = 40

Path = tuple[str | int, ...]


class Held:
    """An immutable value with a `_handle`. A pickle has no handle, but all that is named in `_KEPT`."""

    _KEPT: ClassVar[tuple[str, ...]] = ()

    def __getstate__(self) -> dict[str, Any]:
        for name in self._KEPT:
            getattr(self, name)
        return {name: value for name, value in vars(self).items() if "_handle" not in name}

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self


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
        form = self._form()
        if any(operation == "decimal" for operation, _, _ in form._nodes):
            raise Error("this root is known in decimals only: give its digits(), if they will do")
        return re.sub(r"\bI\b", "i", form.ascii.replace("log(", "ln("))


class Form(Held, Number):
    """An expression, exactly as it is printed."""

    _KEPT = ("text", "ascii", "latex", "_nodes")

    def __init__(self, handle: _native.Form, question: Question) -> None:
        self._handle = handle
        self._question = question

    @cached_property
    def text(self) -> str:
        """In Unicode, as `str` gives it: (3 − i√3)/2."""
        return self._handle.text()

    @cached_property
    def ascii(self) -> str:
        """In ASCII: (3 - I*sqrt(3))/2."""
        return self._handle.ascii()

    @cached_property
    def latex(self) -> str:
        """For LaTeX's mathematics mode, without delimiters."""
        return self._handle.latex()

    @cached_property
    def _nodes(self) -> list[tuple[str, Any, list[int]]]:
        return self._handle.nodes()

    def _form(self) -> Form:
        return self

    def _identity(self) -> tuple[str, list[str]]:
        letters = (datum for operation, datum, _ in self._nodes if operation == "symbol")
        return self.text, sorted(map(self._question.name_of, letters))

    def _parts(self, digits: int) -> tuple[str, str]:
        return _native.parts_of(self.ascii, digits, self._question.request())

    def __repr__(self) -> str:
        return self.text

    def __format__(self, specification: str) -> str:
        """As a float if the specification ends in one's type, as in `.3f`, and else as text."""
        if not specification.endswith(tuple("eEfFgG%")):
            return format(self.text, specification)
        return format(float(self) if self._for_floats[1] == "0" else complex(self), specification)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self.latex}$"


@dataclass(frozen=True)
class Witness:
    """A proof that the Galois group of a polynomial is not solvable.

    Attributes:
        kind: "cycle_types", "block_size", "not_affine" or "resolvent".
        splittings: Primes, each with the degrees of the factors modulo it.
        blocks: The number and the size of the blocks of roots, where the proof has them.
        resolvent: The coefficients of a resolvent, where the proof has one.
        of_resolvent: The proof for that resolvent.
    """

    kind: str
    splittings: tuple[tuple[int, tuple[int, ...]], ...]
    blocks: tuple[int, int] | None
    resolvent: tuple[int, ...]
    of_resolvent: Witness | None

    @staticmethod
    def _of(facts: dict[str, Any]) -> Witness:
        splittings = tuple((prime, tuple(degrees)) for prime, degrees in facts["splittings"])
        inner = next(map(Witness._of, facts["of_resolvent"]), None)
        return Witness(facts["kind"], splittings, facts["blocks"], tuple(facts["resolvent"]), inner)


class Root(Form):
    """A root, exactly, with its multiplicity and its digits.

    Attributes:
        kind: "radical", "trig", "closed", "unsolvable", "undecided" or "decimal".
        multiplicity: How many times it is repeated.
        is_real: None if it depends on letters.
        re, im: Its parts, correctly rounded to the digits asked for; None if it depends on letters.
        reason: Why an unsolvable or undecided root is not in radicals.
        witness: The proof that an unsolvable root has no radicals.
        cosine_form: The same value with cosines, for a real root that has no real radicals.
    """

    def __init__(self, facts: dict[str, Any], question: Question, path: Path) -> None:
        self._root_handle: _native.Root = facts["handle"]
        super().__init__(self._root_handle.form, question)
        self._path = path
        self.kind: str = facts["kind"]
        self.multiplicity: int = facts["multiplicity"]
        self.is_real: bool | None = facts["is_real"]
        self.re: str | None = facts["re"]
        self.im: str | None = facts["im"]
        self.reason: str | None = facts["reason"]
        self.witness: Witness | None = facts["witness"] and Witness._of(facts["witness"])
        self.cosine_form: Form | None = facts["cosine_form"] and Form(facts["cosine_form"], question)

    def __getstate__(self) -> dict[str, Any]:
        if self.re is not None:
            complex(self)
        return super().__getstate__()

    def _has_letters(self) -> bool:
        return self.re is None

    def _parts(self, digits: int) -> tuple[str, str]:
        if "_root_handle" not in vars(self):
            self._root_handle = self._found_again()
        return self._root_handle.parts(digits, self._question.request())

    def _found_again(self) -> _native.Root:
        """After a pickle, more digits take solving again."""
        facts: Any = self._question.ask().facts()
        for step in self._path:
            facts = facts[step]
        if (facts["re"], facts["im"]) != (self.re, self.im):
            raise Error("this root was pickled by a version of surds that answered otherwise")
        handle: _native.Root = facts["handle"]
        return handle


class Factor(Form):
    """An irreducible factor, without its exponent.

    Attributes:
        coefficients: Integers with no common divisor, from the leading one down.
        multiplicity: Its exponent in the product.
    """

    def __init__(self, facts: dict[str, Any], question: Question) -> None:
        super().__init__(facts["form"], question)
        self.coefficients: tuple[int, ...] = tuple(facts["coefficients"])
        self.multiplicity: int = facts["multiplicity"]
