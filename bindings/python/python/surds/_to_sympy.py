"""The library's trees as SymPy's, node by node. No text is evaluated."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import sympy

from ._error import Error
from ._question import Letters
from ._root_of import root_at

Node = tuple[str, Any, list[int]]


def symbol(name: str, letters: Letters) -> Any:
    """The user's own symbol, if there was one."""
    own = dict(letters).get(name)
    return sympy.Symbol(name) if own is None else own


def expression(nodes: Sequence[Node], letters: Letters) -> Any:
    built: list[Any] = []
    for operation, datum, places in nodes:
        built.append(_built(operation, datum, [built[place] for place in places], letters))
    return built[-1]


def _built(operation: str, datum: Any, parts: list[Any], letters: Letters) -> Any:
    match operation:
        case "integer":
            return sympy.Integer(datum)
        case "decimal":
            value = Decimal(datum)
            digits = max(15, len(value.as_tuple().digits))
            return sympy.Float(sympy.Rational(*value.as_integer_ratio()), digits)
        case "symbol":
            return symbol(datum, letters)
        case "i":
            return sympy.I
        case "pi":
            return sympy.pi
        case "infinity":
            return sympy.oo
        case "negation":
            return -parts[0]
        case "sum":
            return sympy.Add(*parts)
        case "product":
            return sympy.Mul(*parts)
        case "quotient":
            return parts[0] / parts[1]
        case "power":
            return sympy.Pow(*parts)
        case "root":
            return sympy.Pow(parts[0], sympy.Rational(1, datum))
        case "root_of":
            return root_at(parts[0], datum)
        case "degrees":
            return parts[0] * sympy.pi / 180
        case "logarithm":
            return sympy.log(parts[0], datum)
        case "function":
            return sympy.Function(datum)(parts[0])
        case "real_root":
            # The radicand is real. SymPy's `real_root` would not know that, and give a Piecewise.
            return sympy.sign(parts[0]) * sympy.Abs(parts[0]) ** sympy.Rational(1, datum)
        case "call" if datum.isalpha():
            return getattr(sympy, "Abs" if datum == "abs" else datum)(parts[0])
    raise Error(f"a {operation} has no counterpart in SymPy")


def relation(sides: Sequence[Any], signs: Sequence[str]) -> Any:
    """A chain as the conjunction of its links. They are left as they stand, even if plainly true."""
    for sign in signs:
        if not sign.isascii():
            raise Error(f"a statement with {sign} has no counterpart in SymPy")
    links = [sympy.Rel(a, b, sign, evaluate=False) for a, b, sign in zip(sides, sides[1:], signs)]
    return sympy.And(*links) if links else sides[0]


def is_true(statement: Any) -> bool:
    return statement.doit() is sympy.true


def interval(low: Any, high: Any, closed: tuple[bool, bool], period: Any) -> Any:
    ends = (-sympy.oo if low is None else low, sympy.oo if high is None else high)
    if period is None:
        return sympy.Interval(*ends, not closed[0], not closed[1])
    # Unlike an ImageSet of an interval, this can tell its members.
    unknown = sympy.Dummy("t")
    offset = sympy.Mod(unknown - low, period)
    length = high - low
    inside = sympy.And(
        sympy.true if closed[0] else offset > 0, offset <= length if closed[1] else offset < length
    )
    return sympy.ConditionSet(unknown, inside, sympy.Reals)


def family(first: Any, period: Any) -> Any:
    n = sympy.Dummy("n")
    return sympy.ImageSet(sympy.Lambda(n, first + n * period), sympy.Integers)


def finite_set(members: Sequence[Any]) -> Any:
    return sympy.FiniteSet(*members)


def every_number(is_real: bool) -> Any:
    return sympy.Reals if is_real else sympy.Complexes


def union(parts: Sequence[Any], unknown: Any, bounds: Sequence[Any]) -> Any:
    """The members of these sets that meet the bounds on the unknown."""
    if not bounds:
        return sympy.Union(*parts)
    # A symbol's assumptions would make SymPy drop the very condition that states them.
    member = sympy.Dummy(unknown.name)
    condition = sympy.And(*(bound.xreplace({unknown: member}) for bound in bounds))
    return sympy.ConditionSet(member, condition, sympy.Union(*parts))


def is_member(value: Any, solutions: Any) -> bool:
    verdict = solutions.contains(value)
    if verdict not in (sympy.true, sympy.false):
        raise Error("SymPy cannot decide whether this is a solution")
    return bool(verdict)


def product(constant: Fraction, powers: Sequence[tuple[Any, int]]) -> Any:
    """Left to itself, SymPy would multiply 2(x + 1) out."""
    factors = sympy.Mul(*(factor**exponent for factor, exponent in powers))
    if factors.is_Add and constant != 1:
        return sympy.Mul(sympy.Rational(constant), factors, evaluate=False)
    return sympy.Rational(constant) * factors
