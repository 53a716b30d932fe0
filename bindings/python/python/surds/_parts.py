"""The parts of an answer that are made of forms and roots."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ._notebook import markdown
from ._question import Letters
from ._values import Form, Root


class _Typeset:
    def __repr__(self) -> str:
        return str(getattr(self, "text", ""))

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {getattr(self, 'latex', '')}$"


@dataclass(frozen=True, repr=False)
class Statement(_Typeset):
    """A form, or a chain such as a = b ≈ c, with one of `relations` between each two `sides`."""

    text: str
    latex: str
    sides: tuple[Form, ...]
    relations: tuple[str, ...]

    def to_sympy(self) -> Any:
        """A relation, or an And of them."""
        from . import _to_sympy

        return _to_sympy.relation([side.to_sympy() for side in self.sides], self.relations)

    def _is_assumed(self) -> bool:
        """Whether the assumptions of the user's symbols imply it."""
        from . import _to_sympy

        return _to_sympy.is_true(self.to_sympy())


@dataclass(frozen=True, repr=False)
class Step:
    """A sentence, the statements that it introduces, and perhaps a table with its headings first."""

    text: str
    latex: str
    sentence: str
    statements: tuple[Statement, ...]
    table: tuple[tuple[str, ...], ...]
    _blocks: str = field(compare=False)

    def __repr__(self) -> str:
        return self.text

    def _repr_markdown_(self) -> str:
        return markdown(self._blocks)


@dataclass(frozen=True, repr=False)
class Interval(_Typeset):
    """Real numbers between two ends, each None if it is infinite. With a `period`, the interval
    repeats at every whole multiple of that."""

    low: Root | None
    high: Root | None
    low_closed: bool
    high_closed: bool
    period: Form | None

    @property
    def text(self) -> str:
        low, high = "−∞" if self.low is None else self.low, "∞" if self.high is None else self.high
        opening, closing = self._brackets()
        return f"{opening}{low}, {high}{closing}" + _modulo(self.period)

    @property
    def latex(self) -> str:
        low = r"-\infty" if self.low is None else self.low.latex
        high = r"\infty" if self.high is None else self.high.latex
        opening, closing = self._brackets()
        return rf"\left{opening}{low}, {high}\right{closing}" + _pmod(self.period)

    def _brackets(self) -> tuple[str, str]:
        return "[" if self.low_closed else "(", "]" if self.high_closed else ")"

    def to_sympy(self) -> Any:
        """An Interval, or a ConditionSet if it is periodic."""
        from . import _to_sympy

        forms = (self.low, self.high, self.period)
        low, high, period = (None if form is None else form.to_sympy() for form in forms)
        return _to_sympy.interval(low, high, (self.low_closed, self.high_closed), period)


@dataclass(frozen=True, repr=False)
class Family(_Typeset):
    """The solutions first + k·period, for every integer k."""

    first: Root
    period: Form

    @property
    def text(self) -> str:
        return self.first.text + _modulo(self.period)

    @property
    def latex(self) -> str:
        return self.first.latex + _pmod(self.period)

    def to_sympy(self) -> Any:
        """An ImageSet over the integers."""
        from . import _to_sympy

        return _to_sympy.family(self.first.to_sympy(), self.period.to_sympy())


@dataclass(frozen=True, repr=False)
class Point(_Typeset):
    """A solution of a system. It unpacks as its values, and `point["x"]` and `dict(point)` name them.

    The `free` unknowns may have any value that meets the `conditions`, and each is its own value.
    """

    variables: tuple[str, ...]
    values: tuple[Root, ...]
    free: tuple[str, ...]
    conditions: tuple[Statement, ...]
    _names: tuple[str, ...] = field(compare=False)
    _letters: Letters = field(compare=False)

    @property
    def text(self) -> str:
        return f"({', '.join(value.text for value in self.values)})"

    @property
    def latex(self) -> str:
        return rf"\left({', '.join(value.latex for value in self.values)}\right)"

    def keys(self) -> tuple[str, ...]:
        return self.variables

    def __len__(self) -> int:
        return len(self.values)

    def __iter__(self) -> Iterator[Root]:
        return iter(self.values)

    def __getitem__(self, key: Any) -> Root:
        """By its place, its name or its SymPy symbol."""
        if isinstance(key, int):
            return self.values[key]
        symbols = dict(self._letters)
        for letter, variable, value in zip(self._names, self.variables, self.values, strict=True):
            if symbols.get(letter, variable) == key:
                return value
        return dict(zip(self.variables, self.values, strict=True))[getattr(key, "name", key)]

    def to_sympy(self) -> dict[Any, Any]:
        """Each unknown with its value, as `subs` takes them."""
        from . import _to_sympy

        pairs = zip(self._names, self.values, strict=True)
        return {_to_sympy.symbol(name, self._letters): value.to_sympy() for name, value in pairs}


@dataclass(frozen=True)
class Rejected:
    """A root of the cleared or squared equation, as x = 2, and why it fails the original."""

    candidate: Statement
    reason: str


@dataclass(frozen=True)
class Stretch:
    """Two decimals between which the roots could not be counted, and what stood in the way."""

    low: str
    high: str
    reason: str


def _modulo(period: Form | None) -> str:
    return "" if period is None else f" (mod {period})"


def _pmod(period: Form | None) -> str:
    return "" if period is None else rf" \pmod{{{period.latex}}}"
