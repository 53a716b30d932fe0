"""The keywords of each function. stubtest holds them against the library's table of options."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from ._answer import Answer
from ._error import Error
from ._examples import Example, Examples, Replay, Verification, examples
from ._expressions import Factorization, Inspection, MinimalPolynomial, Plot, Simplified
from ._parts import Family, Interval, Point, Rejected, Statement, Step, Stretch
from ._solutions import Approximation, Solution
from ._values import Factor, Form, Root, Witness

__version__: str

__all__ = [
    "Answer", "Approximation", "Error", "Example", "Examples", "Factor", "Factorization", "Family", "Form",
    "Inspection", "Interval", "MinimalPolynomial", "Plot", "Point", "Rejected", "Replay", "Root", "Simplified",
    "Solution", "Statement", "Step", "Stretch", "Verification", "Witness",
    "approx", "examples", "factor", "inspect", "minpoly", "plot", "simplify", "solve",
]  # fmt: skip

# SymPy has no types, so `Any` stands for its expressions, symbols and intervals.
_Problem: TypeAlias = str | complex | Sequence[Any] | Any
_Unknowns: TypeAlias = str | Sequence[Any] | Any
_Interval: TypeAlias = str | tuple[Any, Any] | Any
_Start: TypeAlias = str | complex | Sequence[Any] | Any

def solve(
    problem: _Problem,
    /,
    var: _Unknowns | None = None,
    *,
    method: str | None = None,
    steps: bool = False,
    form: str | None = None,
    in_: _Interval | None = None,
    textbook: bool = False,
    real: bool = False,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    json: bool = False,
    digits: int | None = None,
    inline: bool = False,
    standalone: bool = False,
    paper: bool = False,
    exact: bool = False,
    pm: bool = False,
    root: int | None = None,
    bare: bool = False,
    equation: bool = False,
    env: str | None = None,
    width: float | None = None,
) -> Solution: ...
def simplify(
    problem: _Problem,
    /,
    *,
    steps: bool = False,
    positive: bool = False,
    textbook: bool = False,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    json: bool = False,
    digits: int | None = None,
    inline: bool = False,
    standalone: bool = False,
    paper: bool = False,
    exact: bool = False,
    pm: bool = False,
    bare: bool = False,
    equation: bool = False,
    env: str | None = None,
    width: float | None = None,
) -> Simplified: ...
def minpoly(
    problem: _Problem,
    /,
    *,
    textbook: bool = False,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    json: bool = False,
    digits: int | None = None,
    inline: bool = False,
    standalone: bool = False,
    paper: bool = False,
    exact: bool = False,
    pm: bool = False,
    bare: bool = False,
    equation: bool = False,
    env: str | None = None,
    width: float | None = None,
) -> MinimalPolynomial: ...
def factor(
    problem: _Problem,
    /,
    var: _Unknowns | None = None,
    *,
    steps: bool = False,
    textbook: bool = False,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    json: bool = False,
    digits: int | None = None,
    inline: bool = False,
    standalone: bool = False,
    paper: bool = False,
    exact: bool = False,
    pm: bool = False,
    bare: bool = False,
    equation: bool = False,
    env: str | None = None,
    width: float | None = None,
) -> Factorization: ...
def approx(
    problem: _Problem,
    /,
    var: _Unknowns | None = None,
    *,
    method: str | None = None,
    steps: bool = False,
    in_: _Interval | None = None,
    textbook: bool = False,
    start: _Start | None = None,
    real: bool = False,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    json: bool = False,
    digits: int | None = None,
    inline: bool = False,
    standalone: bool = False,
    paper: bool = False,
    pm: bool = False,
    root: int | None = None,
    bare: bool = False,
    equation: bool = False,
    env: str | None = None,
    width: float | None = None,
) -> Approximation: ...
def inspect(
    problem: _Problem,
    /,
    var: _Unknowns | None = None,
    *,
    steps: bool = False,
    textbook: bool = False,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    json: bool = False,
    digits: int | None = None,
    inline: bool = False,
    standalone: bool = False,
    paper: bool = False,
    exact: bool = False,
    pm: bool = False,
    root: int | None = None,
    equation: bool = False,
    env: str | None = None,
    width: float | None = None,
) -> Inspection: ...
def plot(
    problem: _Problem,
    /,
    var: _Unknowns | None = None,
    *,
    in_: _Interval | None = None,
    textbook: bool = False,
    panel: str | None = None,
    timeout: float | None = None,
    format: str | None = None,
    latex: bool = False,
    standalone: bool = False,
    width: float | None = None,
) -> Plot: ...
