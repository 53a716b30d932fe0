"""A SymPy tree as text with one reading. SymPy's own printers promise no such thing."""

from __future__ import annotations

import bisect
import decimal
from collections.abc import Mapping
from enum import IntEnum
from typing import Any, NamedTuple

import sympy
from sympy.logic.boolalg import BooleanAtom

from ._error import Error
from ._literals import MAX_BITS, integer_text, truth_value
from ._root_of import place_of

# Shared parts are spelled out, so a small tree can have a text of any length.
_MAX_LENGTH = 1 << 22

# Each has the same branch here as in SymPy, wherever it has a value here.
_FUNCTIONS = {
    getattr(sympy, name): name.lower()
    for name in [
        *["Abs", "exp", "sin", "cos", "tan", "sec", "csc", "cot", "asin", "acos", "atan", "asec", "acsc"],
        *[
            "sinh",
            "cosh",
            "tanh",
            "sech",
            "csch",
            "coth",
            "asinh",
            "acosh",
            "atanh",
            "asech",
            "acsch",
            "acoth",
        ],
    ]
}
_CONSTANTS = {sympy.I: "i", sympy.pi: "pi", sympy.E: "exp(1)"}


class Binding(IntEnum):
    SUM = 0
    PRODUCT = 1
    POWER = 2
    CALL = 3
    ATOM = 4


class Written(NamedTuple):
    text: str
    binding: Binding

    def at(self, least: Binding) -> str:
        return self.text if self.binding >= least else f"({self.text})"


class Writer:
    def __init__(self, letters: Mapping[Any, str]) -> None:
        self.letters = letters
        self.known: dict[Any, Written] = {}

    def statement(self, tree: Any) -> str:
        """An expression is set to zero."""
        if isinstance(tree, BooleanAtom):
            raise truth_value(tree)
        if isinstance(tree, (sympy.And, sympy.Or)):
            if any(isinstance(part, sympy.Symbol) for part in tree.args):
                raise Error("a symbol cannot stand for a truth value: write an equation or an inequality")
            text = (" and " if isinstance(tree, sympy.And) else " or ").join(map(self.statement, tree.args))
            return f"({text})"
        if tree.is_Relational:
            sign = "=" if tree.rel_op == "==" else tree.rel_op
            return f"{self.expression(tree.lhs)} {sign} {self.expression(tree.rhs)}"
        return f"{self.expression(tree)} = 0"

    def expression(self, tree: Any) -> str:
        return self.written(tree).text

    def written(self, tree: Any) -> Written:
        # Before SymPy 1.13, and still for some, a Float equals one of another precision.
        key = (tree, getattr(tree, "_prec", None))
        if key not in self.known:
            written = self.known[key] = self.spell(tree)
            if len(written.text) > _MAX_LENGTH:
                raise Error("this expression is too long when it is written out", "limit")
        return self.known[key]

    def spell(self, tree: Any) -> Written:
        if tree in self.letters:
            return Written(self.letters[tree], Binding.ATOM)
        if tree.is_Rational:
            text = integer_text(int(tree.p)) + ("" if tree.q == 1 else f"/{integer_text(int(tree.q))}")
            return _signed(text, Binding.ATOM if tree.q == 1 else Binding.PRODUCT)
        if tree.is_Float:
            return _signed(_shortest_decimal(tree), Binding.CALL)
        if tree in _CONSTANTS:
            return Written(_CONSTANTS[tree], Binding.CALL)
        if type(tree) is sympy.Add:
            first, *others = (self.written(term).text for term in _terms(tree))
            joined = (f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in others)
            return Written(first + "".join(joined), Binding.SUM)
        if type(tree) is sympy.Mul or _is_reciprocal(tree):
            return self.product(sympy.Mul.make_args(tree))
        if type(tree) is sympy.Pow:
            return self.power(tree.base, tree.exp)
        if type(tree) in _FUNCTIONS:
            return self.call(_FUNCTIONS[type(tree)], tree.args[0])
        if type(tree) is sympy.log:
            logarithms = [self.call("ln", part).text for part in tree.args]
            return Written("/".join(logarithms), Binding.PRODUCT if tree.args[1:] else Binding.CALL)
        if isinstance(tree, sympy.CRootOf):
            coefficients, place = place_of(tree)
            x = sympy.Dummy()
            polynomial = Writer({x: "x"}).expression(sympy.Poly(coefficients, x))
            return Written(f"RootOf({polynomial}, {place})", Binding.CALL)
        return self.written(_rewritten(tree))

    def product(self, factors: tuple[Any, ...]) -> Written:
        sign, above, below = "", [], []
        for place, factor in enumerate(factors):
            if place == 0 and factor.is_Rational:
                sign = "-" if factor.p < 0 else ""
                above += [self.written(sympy.Integer(abs(factor.p)))] * (abs(factor.p) != 1)
                below += [self.written(sympy.Integer(factor.q))] * (factor.q != 1)
            elif _is_reciprocal(factor):
                below.append(self.power(factor.base, -factor.exp))
            else:
                above.append(self.written(factor))
        whole = _multiplied(above)
        if below:
            # Without brackets, x^1/2 would be refused as having two readings.
            text = f"{whole.at(Binding.CALL)}/{_multiplied(below).at(Binding.POWER)}"
            whole = Written(text, Binding.PRODUCT)
        return Written(f"-{whole.at(Binding.PRODUCT)}", Binding.SUM) if sign else whole

    def power(self, base: Any, exponent: Any) -> Written:
        """Both systems take `^` to be the principal power, whereas `cbrt` is the real root here."""
        if exponent is sympy.S.One:
            return self.written(base)
        if exponent is sympy.S.Half:
            return self.call("sqrt", base)
        text = f"{self.written(base).at(Binding.ATOM)}^{self.written(exponent).at(Binding.ATOM)}"
        return Written(text, Binding.POWER)

    def call(self, name: str, argument: Any) -> Written:
        return Written(f"{name}({self.written(argument).text})", Binding.CALL)


def _terms(tree: Any) -> list[Any]:
    """SymPy keeps the constant first, and people write it last."""
    return [*tree.args[1:], tree.args[0]] if tree.args[0].is_Number else list(tree.args)


def _signed(text: str, binding: Binding) -> Written:
    return Written(text, Binding.SUM if text[0] == "-" else binding)


def _multiplied(factors: list[Written]) -> Written:
    if len(factors) > 1:
        return Written("*".join(factor.at(Binding.POWER) for factor in factors), Binding.PRODUCT)
    return factors[0] if factors else Written("1", Binding.ATOM)


def _is_reciprocal(tree: Any) -> bool:
    return type(tree) is sympy.Pow and bool(tree.exp.is_Rational) and tree.exp.p < 0


def _rewritten(tree: Any) -> Any:
    """The same value in terms that the library has."""
    if isinstance(tree, sympy.Poly) and tree.domain.characteristic() != 0:
        raise Error("a polynomial modulo a prime cannot be solved here: its coefficients must be numbers")
    if isinstance(tree, (sympy.Poly, sympy.AlgebraicNumber)):
        return tree.as_expr()
    if isinstance(tree, sympy.UnevaluatedExpr):
        return tree.args[0]
    if tree in (sympy.GoldenRatio, sympy.TribonacciConstant):
        return tree.expand(func=True)
    if type(tree) is sympy.acot and tree.args[0].is_zero is False:
        # SymPy's branch is odd, and the library's lies between 0 and π.
        return sympy.atan(1 / tree.args[0], evaluate=False)
    if tree in (sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
        raise Error(f"{tree} is not a finite number", "undefined")
    if isinstance(tree, sympy.Symbol):
        raise Error(f"a number is needed here, and {tree.name} is a symbol", "usage")
    raise Error(f"SymPy's {type(tree).__name__} has no counterpart in surds")


def _shortest_decimal(value: Any) -> str:
    """The shortest decimal that rounds to a Float at its own precision."""
    _, _, exponent, bits = value._mpf_
    if abs(exponent) + bits > MAX_BITS // 8:
        raise Error("a Float has too many digits when it is written out", "limit")
    exact = sympy.Rational(value)

    def rounded(digits: int) -> decimal.Decimal:
        context = decimal.Context(prec=digits, rounding=decimal.ROUND_HALF_EVEN, traps=[])
        return context.divide(int(exact.p), int(exact.q))

    def reads_back(digits: int) -> bool:
        again = sympy.Float(sympy.Rational(*rounded(digits).as_integer_ratio()), precision=value._prec)
        return bool(again._mpf_ == value._mpf_)

    # A third of the bits, and two more, are always enough digits.
    lengths = range(1, value._prec // 3 + 3)
    shortest = rounded(lengths[bisect.bisect_left(lengths, True, key=reads_back)])
    return f"{shortest:f}" if abs(shortest.adjusted()) < 16 else f"{shortest:e}"
