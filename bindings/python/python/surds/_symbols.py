"""Letters for SymPy's symbols, and what their assumptions ask of an unknown."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

import sympy

from . import _native
from ._error import Error

# The library reads these as constants, at least in some lines.
_CONSTANTS = ("e", "E", "i", "I")
_NAME = re.compile(r"\\?([^\W\d_]+)(?:_?([0-9]{1,9})|_\{([0-9]{1,9})\})?('*)")


class Letter(NamedTuple):
    text: str
    name: str
    is_stand_in: bool = False


def spelled(name: str) -> Letter | None:
    """The letter that a name such as `x`, `theta` or `a_1` spells."""
    match = _NAME.fullmatch(name)
    if match is None or name in _CONSTANTS:
        return None
    base, subscript = "ξ" if match[1] == "xi" else match[1], match[2] or match[3]
    found = _native.letter(base + (f"_{subscript}" if subscript else "") + match[4])
    return None if found is None else Letter(*found)


def letters_for(symbols: Iterable[Any]) -> dict[Any, Letter]:
    """A letter for each symbol. One whose name is no letter, or is not its alone, gets a stand-in,
    which is never x, since that would make it the unknown."""
    own = {symbol: spelled(symbol.name) for symbol in sorted(symbols, key=sympy.default_sort_key)}
    uses = Counter(letter.name for letter in own.values() if letter)
    letters = {symbol: letter for symbol, letter in own.items() if letter and uses[letter.name] == 1}
    taken = {*uses, *_CONSTANTS, "x", "X"}
    for symbol in own:
        if symbol not in letters:
            initial = next((c for c in symbol.name if c.isascii() and c.isalpha()), "t")
            initial = {"i": "j", "I": "J"}.get(initial, initial)
            names = itertools.chain([initial], (f"{initial}{n}" for n in itertools.count(1)))
            letter = spelled(next(name for name in names if name not in taken))
            assert letter is not None
            taken.add(letter.name)
            letters[symbol] = letter._replace(is_stand_in=True)
    return letters


class Range(NamedTuple):
    """Real numbers, as a condition on an unknown and as an interval, if they are one."""

    condition: str | None
    interval: str | None


_RANGES = {
    "real": Range(None, None),
    "positive": Range("> 0", "(0, oo)"),
    "negative": Range("< 0", "(-oo, 0)"),
    "nonnegative": Range(">= 0", "[0, oo)"),
    "nonpositive": Range("<= 0", "(-oo, 0]"),
    "nonzero": Range("!= 0", None),
}


def range_of(unknown: Any) -> Range | None:
    """The real numbers that its assumptions leave; None if they leave every complex number."""
    assumed = unknown.assumptions0.items()
    if assumed <= sympy.Dummy(complex=True).assumptions0.items():
        return None
    for assumption, numbers in _RANGES.items():
        # Every root is finite, so `extended_positive` asks for no other roots than `positive`.
        for fact in (assumption, f"extended_{assumption}"):
            if assumed == sympy.Dummy(**{fact: True}).assumptions0.items():
                return numbers
    stated = getattr(unknown, "_assumptions_orig", unknown.assumptions0)
    facts = ", ".join(f"{fact}={value}" for fact, value in stated.items() if fact != "commutative")
    raise Error(
        f"the unknown {unknown.name} has assumptions that cannot be kept ({facts}): only real, positive, "
        "negative, nonnegative, nonpositive and nonzero can. Use a plain symbol, and choose among the roots"
    )
