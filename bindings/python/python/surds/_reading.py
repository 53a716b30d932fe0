"""From the arguments of a call to a question in the library's own notation."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping, Sequence
from typing import Any

from ._error import Error
from ._literals import is_number, is_of_numpy, number_text
from ._number import Number
from ._question import Options, Question


def read(command: str, problem: object, keywords: dict[str, Any]) -> Question:
    try:
        return _read(command, problem, keywords)
    except RecursionError:
        raise Error("this expression is nested too deeply", "limit") from None


def _read(command: str, problem: object, keywords: dict[str, Any]) -> Question:
    var = keywords.get("var")
    unknowns = None if var is None or isinstance(var, str) else _items(var) or [var]
    items = None if isinstance(problem, str) else _items(problem)
    text = _text(problem, items)
    if text is not None and not (unknowns and any(map(_is_of_sympy, unknowns))):
        return Question(command, text, options(keywords))
    others = options(keywords | {"var": None})
    if text is not None:
        from ._from_sympy import text_with_symbols

        return text_with_symbols(command, text, unknowns or [], others)
    parts = [problem] if items is None else items
    parts = [part.to_sympy() if isinstance(part, Number) else part for part in parts]
    strangers = [part for part in parts if not _is_of_sympy(part)]
    if strangers:
        raise _unreadable(strangers)
    from ._from_sympy import question

    names = [name.strip() for name in var.split(",")] if isinstance(var, str) else unknowns
    return question(command, parts, names or [], others)


def _text(problem: object, items: list[Any] | None) -> str | None:
    """The input as text, unless it has SymPy's symbols or cannot be read."""
    if isinstance(problem, str):
        return problem
    if items is None:
        return constant_text(problem) if _is_constant(problem) else None
    if all(map(_is_constant, items)):
        return f"[{', '.join(map(constant_text, items))}]"
    return "; ".join(items) if all(isinstance(item, str) for item in items) else None


def keyword(name: str) -> str:
    """Python's spelling of an option, since `in` is a word of the language."""
    return "in_" if name == "in" else name


def options(keywords: Mapping[str, Any]) -> Options:
    """Each keyword as the library's table names it, with its value as text."""
    given = []
    for word, value in keywords.items():
        name = "in" if word == "in_" else word
        if isinstance(value, str):
            given.append((name, value))
        elif value is True or value is False:
            given.append((name, "true" if value else "false"))
        elif value is not None:
            given.append((name, _value_text(name, value)))
    return tuple(given)


def constant_text(value: Any) -> str:
    if type(value) is int or not (isinstance(value, Number) or _is_of_sympy(value)):
        return number_text(value)
    if isinstance(value, Number):
        return value._as_input()
    from ._sympy_text import Writer

    return Writer({}).expression(value)


def _value_text(name: str, value: Any) -> str:
    if name == "in":
        return _interval_text(value)
    items = _items(value)
    if items is not None and name in ("var", "start"):
        return ",".join(item if isinstance(item, str) else _value_text(name, item) for item in items)
    if _is_of_sympy(value) and value.is_Symbol:
        return str(value.name)
    if name == "start" or type(value) is int:
        return constant_text(value)
    return str(value).lower() if is_of_numpy(value) else str(value)


def _interval_text(interval: Any) -> str:
    if _is_of_sympy(interval) and getattr(interval, "is_Interval", False):
        ends, open_ends = [interval.start, interval.end], [interval.left_open, interval.right_open]
    else:
        ends, open_ends = _items(interval) or [], [False, False]
    if len(ends) != 2 or isinstance(interval, range):
        raise Error('give `in_` as (low, high), as text such as "[0, 2pi)", or as a SymPy Interval', "usage")
    infinities = {math.inf: "oo", -math.inf: "-oo"}
    texts = []
    for side, end in enumerate(ends):
        infinity = next((text for value, text in infinities.items() if end == value), None)
        open_ends[side] = open_ends[side] or infinity is not None
        texts.append(infinity or (end if isinstance(end, str) else constant_text(end)))
    return f"{'(' if open_ends[0] else '['}{texts[0]}, {texts[1]}{')' if open_ends[1] else ']'}"


def _items(value: Any) -> list[Any] | None:
    """The members of a list or the like. What merely can be iterated is none: a set of numbers
    has no order, and NumPy's `Polynomial` has the opposite one."""
    if isinstance(value, (list, tuple)):
        return list(value)
    if isinstance(value, (str, bytes, bytearray, memoryview)) or is_number(value):
        return None
    if isinstance(value, Sequence) or _is_of_sympy(value) and type(value).__name__ == "Tuple":
        return list(value)
    if isinstance(value, (set, frozenset)) and all(_is_of_sympy(v) and v.free_symbols for v in value):
        return sorted(value, key=str)
    if getattr(value, "is_Matrix", False) and hasattr(value, "tolist") and 1 in value.shape:
        return list(value)
    if hasattr(value, "__array__") and not hasattr(value, "free_symbols"):
        import numpy

        array = numpy.asanyarray(value)
        return list(array) if array.ndim == 1 else None
    return None


def _is_of_sympy(value: object) -> bool:
    # Nobody has an expression who has not imported SymPy.
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Basic)


def _is_constant(value: Any) -> bool:
    if type(value) is int or is_number(value):
        return True
    if isinstance(value, Number):
        return not value._has_letters()
    if _is_of_sympy(value):
        return isinstance(value, sys.modules["sympy"].Expr) and not value.free_symbols
    return is_of_numpy(value) and not isinstance(value, str)


def _unreadable(values: list[object]) -> Error:
    value = next((value for value in values if not is_number(value) and not isinstance(value, str)), values)
    if value is values:
        return Error(
            "a list holds numbers alone (the coefficients), texts alone or SymPy equations alone. "
            "For coefficients with letters, give sympy.Poly(coefficients, x)",
            "usage",
        )
    return Error(
        f"a value of type {type(value).__name__} cannot be read: give text, a number, a flat list of "
        "coefficients from the highest power down, or SymPy expressions",
        "usage",
    )
