"""The numbers of Python and NumPy, as text that the library reads exactly."""

from __future__ import annotations

import numbers
import sys
from decimal import Decimal
from typing import Any

from . import _native
from ._error import Error

# Python can be told to refuse `str` of an integer with more than 640 digits.
_PLAIN_BITS = 2000
# Far past the library's own limit, whose message is the better one. It only saves the conversion.
MAX_BITS = 1 << 22


def is_number(value: object) -> bool:
    return isinstance(value, numbers.Number)


def integer_text(value: int) -> str:
    bits = value.bit_length()
    if bits > MAX_BITS:
        raise Error(f"an integer of {bits} bits is too long", "limit")
    return str(value) if bits < _PLAIN_BITS else _native.digits_of(value)


def number_text(value: Any) -> str:
    """A float of any width means the shortest decimal that rounds to it."""
    if isinstance(value, bool):
        raise truth_value(value)
    # NumPy counts a length of time among the integers, but it is no index.
    if isinstance(value, numbers.Integral) and hasattr(value, "__index__"):
        return integer_text(int(value))
    if isinstance(value, numbers.Rational) and not is_of_numpy(value):
        above, below = integer_text(int(value.numerator)), integer_text(int(value.denominator))
        return above if below == "1" else f"{above}/{below}"
    kind = value.dtype.kind if is_of_numpy(value) else None
    if isinstance(value, (float, Decimal)) or kind == "f":
        return _decimal_text(value)
    if isinstance(value, complex) or kind == "c":
        re, im = _decimal_text(value.real), _decimal_text(value.imag)
        sign = "-" if im.startswith("-") else "+"
        return f"{re} {sign} {im.lstrip('-')}*i" if value.imag else re
    if kind == "b":
        raise truth_value(value)
    raise Error(f"a value of type {type(value).__name__} cannot be read as a number", "usage")


def truth_value(value: object) -> Error:
    return Error(
        f"{value} is no equation or number. Python's == and SymPy decide a comparison at once "
        "where they can: write Eq(a, b, evaluate=False), or give text",
        "usage",
    )


def is_of_numpy(value: object) -> bool:
    """Whether it is one of NumPy's scalars."""
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.generic)


def _decimal_text(value: Any) -> str:
    if isinstance(value, float):
        text = float.__repr__(value)
    elif isinstance(value, Decimal):
        text = str(value).lower()
    else:
        import numpy

        # Unlike `str`, this ignores the print options.
        text = numpy.format_float_scientific(value, trim="-")
    if "n" in text:
        raise Error(f"{value} is not a finite number", "undefined")
    return text.removesuffix(".0")
