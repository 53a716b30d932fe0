"""Random expressions, their spellings, and their values by mpmath."""

import ast
import operator
import random
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import mpmath

Value = Any
Values = Mapping[str, Value]
mpmath.mp.dps = 60


class Undefined(Exception):
    """The expression has no value here, or none that is real where one is needed."""


@dataclass(frozen=True)
class Tree:
    """An operator or function with its operands, or a number or letter with none."""

    head: str
    parts: tuple["Tree", ...] = ()


def node(head: object, *parts: Tree) -> Tree:
    return Tree(str(head), parts)


def whole(number: int) -> Tree:
    return node("neg", node(-number)) if number < 0 else node(number)


def polynomial(rng: random.Random, degree: int, letter: str = "x") -> Tree:
    total = None
    for power in range(degree, -1, -1):
        size = rng.randint(0 if total else 1, rng.choice([2, 5, 9]))
        term = node(letter) if power == 1 else node("^", node(letter), node(power))
        term = node(size) if power == 0 else term if size == 1 else node("*", node(size), term)
        if size:
            total = node(rng.choice("+-"), total, term) if total else rng.choice([term, term, node("neg", term)])
    return total or node(1)


def grown(rng: random.Random, depth: int, leaf: Callable[[], Tree], functions: list[str], operators: str = "++--**/^") -> Tree:
    if depth == 0 or rng.random() < 0.15:
        return leaf()
    first = grown(rng, depth - 1, leaf, functions, operators)
    if functions and rng.random() < 0.45:
        head = rng.choice(functions)
        return node("^", node(head), first) if head in ("2", "3", "4", "e") else node(head, first)
    head = rng.choice(operators)
    second = whole(rng.choice([2, 2, 3, -1])) if head == "^" else grown(rng, depth - 1, leaf, functions, operators)
    return node(head, first, second)


BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}
NOTATIONS = ["ascii", "python", "unicode", "latex"]


def spelled(tree: Tree, notation: str, rng: random.Random) -> str:
    """With the brackets that leave one reading, and spaces and signs of products at random."""
    is_latex = notation == "latex"

    def plain(part: Tree) -> str:
        return spelled(part, notation, rng)

    def bracketed(part: Tree) -> str:
        return (r"\left(%s\right)" if is_latex and rng.random() < 0.5 else "(%s)") % plain(part)

    def bound(part: Tree, least: int) -> str:
        return plain(part) if BINDING.get(part.head, 4) >= least else bracketed(part)

    head, parts, gap = tree.head, tree.parts, rng.choice(["", " "])
    minus = "−" if notation == "unicode" else "-"
    match head:
        case "pi":
            return {"latex": r"\pi ", "unicode": "π"}.get(notation, "pi")
        case _ if not parts:
            return head
        case "neg":
            return minus + bound(parts[0], 2)
        case "+" | "-":
            return bound(parts[0], 1) + gap + ("+" if head == "+" else minus) + gap + bound(parts[1], 2)
        case "/" if is_latex:
            return rf"\frac{{{plain(parts[0])}}}{{{plain(parts[1])}}}"
        case "/":
            return f"{bound(parts[0], 2)}/{bound(parts[1], 3)}"
        case "*":
            left, right = bound(parts[0], 2), bound(parts[1], 3)
            may_abut = parts[0].head.isdigit() and not right[0].isdigit() and right[0] not in "e|" or left[-1] + right[0] == ")("
            is_plain = "/" not in left and notation != "python" and may_abut and rng.random() < 0.8
            return left + ("" if is_plain else {"latex": r" \cdot ", "unicode": rng.choice("·×")}.get(notation, "*")) + right
        case "^":
            base = bracketed(parts[0]) if parts[0].parts else plain(parts[0])
            if is_latex:
                return f"{base}^{{{plain(parts[1])}}}"
            if notation == "unicode" and parts[1].head in "23":
                return base + "²³"[int(parts[1].head) - 2]
            return base + ("**" if notation == "python" else "^") + (bracketed(parts[1]) if parts[1].parts else plain(parts[1]))
        case "sqrt" | "cbrt" if is_latex:
            return r"\sqrt" + "[3]" * (head == "cbrt") + f"{{{plain(parts[0])}}}"
        case "sqrt" | "cbrt" if notation == "unicode":
            return "√∛"[head == "cbrt"] + bracketed(parts[0])
        case "abs" if is_latex:
            return rf"\left|{plain(parts[0])}\right|"
    return "\\" * is_latex + head + bracketed(parts[0])


def settled(number: Value) -> Value:
    """A part that is mere rounding is zero, so that it chooses no branch and hides no pole."""
    return mpmath.chop(number, mpmath.mpf(10) ** -45)


def odd_root(number: Value, index: Value = 3) -> Value:
    is_negative = mpmath.im(number) == 0 and mpmath.re(number) < 0
    return -mpmath.root(-number, int(index)) if is_negative else mpmath.root(number, int(index))


OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": mpmath.power,
    "neg": operator.neg, "abs": abs, "cbrt": odd_root, "odd root": odd_root, "ln": mpmath.log,
    "tan": lambda angle: mpmath.sin(angle) / settled(mpmath.cos(angle)),
} | {name: getattr(mpmath, name) for name in ["sqrt", "log", "exp", "sin", "cos", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"]}
CONSTANTS: dict[str, Value] = {"pi": mpmath.pi, "e": mpmath.e, "E": mpmath.e, "i": mpmath.j, "I": mpmath.j}
LARGEST = 1e30


def value(tree: Tree, at: Values, is_real: bool = False) -> Value:
    if not tree.parts:
        known = at.get(tree.head, CONSTANTS.get(tree.head))
        return mpmath.mpf(tree.head) if known is None else +known
    operands = [value(part, at, is_real) for part in tree.parts]
    try:
        if tree.head in ("^", "exp") and abs(operands[-1]) > 1000:
            raise OverflowError
        result = OPERATIONS[tree.head](*operands)
    except ZeroDivisionError:
        raise Undefined from None
    if not mpmath.isfinite(result) or is_real and mpmath.im(result) != 0:
        raise Undefined
    if abs(result) > LARGEST or 0 < abs(result) < 1 / LARGEST and tree.head in ("^", "exp"):
        raise OverflowError
    return settled(result)


def read(ascii_form: str) -> Tree:
    """The tree of what surds prints in ASCII."""
    signs = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}

    def lowered(part: ast.expr) -> Tree:
        match part:
            # ASCII has no name for a real root of letters beyond the third.
            case ast.BinOp(left, ast.Pow(), ast.BinOp(ast.Constant(int(power)), ast.Div(), ast.Constant(int(index)))) if index > 3 and index % 2:
                return node("^", node("odd root", lowered(left), node(index)), node(power))
            case ast.BinOp(left, sign, right):
                return node(signs[type(sign)], lowered(left), lowered(right))
            case ast.UnaryOp(_, operand):
                return node("neg", lowered(operand))
            case ast.Call(ast.Name(name), [argument]):
                return node(name, lowered(argument))
        return node(ast.unparse(part))

    return lowered(ast.parse(ascii_form.replace("^", "**"), mode="eval").body)
