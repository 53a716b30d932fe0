"""The answers of `solve` and `approx`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, overload

from . import _reading
from ._answer import Fact, Written
from ._error import Error
from ._expressions import Simplified
from ._parts import Family, Interval, Point, Rejected, Statement, Stretch
from ._values import Root


class _Roots(Written):
    variables = Fact[tuple[str, ...]]("The names of the unknowns.")
    roots = Fact[tuple[Root, ...]]("Each distinct root once: the real ones ascending, then the others.")
    undecided = Fact[tuple[Stretch, ...]]("Where there may be roots that are not listed.")
    is_identity = Fact[bool]("Whether every value satisfies the equation. There are then no roots.")
    is_complete = Fact[bool]("Whether the lists are proved to hold every solution that was sought.")

    @property
    def variable(self) -> str:
        """The name of the unknown, or of the first one."""
        return self.variables[0]

    def _listed(self) -> tuple[Any, ...]:
        if self.is_identity:
            raise Error("every value is a solution, so there is no list of them: see is_identity")
        return self._members()

    def _members(self) -> tuple[Any, ...]:
        return self.roots

    def _identity(self) -> tuple[Any, ...]:
        multiplicities = tuple(root.multiplicity for root in self.roots)
        return (*super()._identity(), multiplicities, () if self.is_complete else self.notes)

    def __bool__(self) -> bool:
        """False only if it is proved that there is no solution."""
        return self.is_identity or not self.is_complete or bool(self._members())

    def __len__(self) -> int:
        return len(self._listed())

    def __iter__(self) -> Iterator[Any]:
        return iter(self._listed())

    @overload
    def __getitem__(self, place: int) -> Any: ...
    @overload
    def __getitem__(self, place: slice) -> tuple[Any, ...]: ...
    def __getitem__(self, place: int | slice) -> Any:
        return self._listed()[place]

    def to_sympy(self) -> Any:
        """The set of all solutions."""
        from . import _to_sympy

        if not self.is_complete:
            raise Error("the solutions are not all listed, so they make no set: see the notes")
        if not self.is_identity:
            return _to_sympy.finite_set([root.to_sympy() for root in self.roots])
        if self._question.option("in") is not None:
            raise Error("every value in the interval is a solution: see is_identity")
        return _to_sympy.every_number(is_real=self._question.option("real") == "true")


class Approximation(_Roots):
    """The roots of an equation in proved decimals. It can be indexed and iterated as its `roots`."""


class Solution(_Roots):
    """The solutions of an equation, an inequality or a system.

    It can be indexed and iterated as its `roots`, `intervals`, `families` and `points` in turn.
    """

    intervals = Fact[tuple[Interval, ...]]("The intervals whose every point is a solution, ascending.")
    families = Fact[tuple[Family, ...]]("The solutions that repeat with a period.")
    points = Fact[tuple[Point, ...]]("The solutions of a system, the real ones first.")
    conditions = Fact[tuple[Statement, ...]]("What the other letters must satisfy, such as a ≠ 0.")
    exceptions = Fact[tuple[Statement, ...]]("Where an identity fails, such as x = 0.")
    domain = Fact[Statement | None]("The interval that was given. A family counts only within it.")
    rejected = Fact[tuple[Rejected, ...]]("The candidates that were found on the way and fail.")

    def _members(self) -> tuple[Any, ...]:
        return (*self.roots, *self.intervals, *self.families, *self.points)

    def __contains__(self, value: object) -> bool:
        """Whether a number is a solution. Beyond a list of plain roots, SymPy decides it."""
        if isinstance(value, (Interval, Family, Point)):
            return value in self._members()
        if self.points and isinstance(value, tuple) and not any(point.free for point in self.points):
            return any(point.values == value for point in self.points)
        if self.points:
            raise Error("`in` takes a tuple of values, and a system with finitely many solutions")
        number = Simplified(_reading.read("simplify", value, {}))
        if number in self.roots:
            return True
        is_plain = len(self.roots) == len(self._members()) and self.is_complete and not self.is_identity
        is_algebraic = all(root.re is not None and root.kind == "radical" for root in self.roots)
        if is_plain and is_algebraic and number.as_fraction() is not None:
            return False
        if any(root.kind == "decimal" for root in self.roots):
            raise Error("these roots are known in decimals only, so `in` cannot be decided")
        from . import _to_sympy

        return _to_sympy.is_member(number.to_sympy(), self.to_sympy())

    def to_sympy(self) -> Any:
        """The set of all solutions; for a system, a set of tuples in the order of `variables`.

        With letters it holds under the `conditions`, and it warns of any further note, such as
        that the roots are only candidates.
        """
        from . import _to_sympy

        parts = [super().to_sympy()]
        has_letters = any(root.re is None for root in self.roots)
        # The first note words the conditions.
        self._warn(self._facts["notes"][bool(self.conditions) :] if has_letters else ())
        if self.points:
            return _to_sympy.finite_set([tuple(point.to_sympy().values()) for point in self.points])
        parts += [interval.to_sympy() for interval in self.intervals]
        parts += [family.to_sympy() for family in self.families]
        bounds = [~exception.to_sympy() for exception in self.exceptions]
        is_periodic = self.families or any(interval.period is not None for interval in self.intervals)
        if self.domain is not None and is_periodic:
            bounds.append(self.domain.to_sympy())
        unknown = _to_sympy.symbol(self._facts["letters"][0], self._question.letters)
        return _to_sympy.union(parts, unknown, bounds)
