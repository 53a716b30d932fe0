"""Forms and roots. Each holds a handle into the library, and fetches from it only what is read."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from . import _native
from ._error import Error
from ._number import Number
from ._question import Question

if TYPE_CHECKING:
    from typing_extensions import Self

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
