"""An exact equation solver: roots in short radicals, or a proof that none exist.

>>> solve("x^2 = 4x - 1").roots
(2 − √3, 2 + √3)
"""

from . import _native
from ._answer import Answer
from ._commands import command as _command
from ._error import Error
from ._examples import Example, Examples, Replay, Verification, examples
from ._expressions import Factorization, Inspection, MinimalPolynomial, Plot, Simplified
from ._parts import Family, Interval, Point, Rejected, Statement, Step, Stretch
from ._solutions import Approximation, Solution
from ._values import Factor, Form, Root, Witness

__version__ = _native.VERSION

__all__ = [
    "Answer", "Approximation", "Error", "Example", "Examples", "Factor", "Factorization", "Family", "Form",
    "Inspection", "Interval", "MinimalPolynomial", "Plot", "Point", "Rejected", "Replay", "Root", "Simplified",
    "Solution", "Statement", "Step", "Stretch", "Verification", "Witness",
    "approx", "examples", "factor", "inspect", "minpoly", "plot", "simplify", "solve",
]  # fmt: skip

solve = _command(
    "solve",
    Solution,
    """Finds every solution of an equation, an inequality or a system, exactly.

    >>> solve([1, 0, 18, -6], real=True).roots
    (∛18 − ∛12,)
    """,
)
simplify = _command(
    "simplify",
    Simplified,
    """Writes an expression in its shortest form. Letters are taken as real numbers.

    >>> simplify("sqrt(5 + 2sqrt(6))").form
    √2 + √3
    """,
)
minpoly = _command(
    "minpoly",
    MinimalPolynomial,
    """Finds the least polynomial over the rationals with the given root, or list of roots.

    >>> minpoly("sqrt(2) + sqrt(3)").coefficients
    (1, 0, -10, 0, 1)
    """,
)
factor = _command(
    "factor",
    Factorization,
    """Factors a polynomial over the rationals.

    >>> factor("x^3 - 1")
    (x − 1)(x² + x + 1)
    """,
)
approx = _command(
    "approx",
    Approximation,
    """Finds the roots of an equation in proved decimals.

    >>> approx("cos x = x", digits=8).roots
    (0.73908513,)
    """,
)
inspect = _command(
    "inspect",
    Inspection,
    """Counts, bounds and separates a polynomial's roots, and says whether radicals solve it.

    >>> inspect("x^5 - x - 1").group_order
    120
    """,
)
plot = _command(
    "plot",
    Plot,
    """Draws the graph and the roots.

    >>> plot("x^3 = 15x + 4").svg[:4]
    '<svg'
    """,
)

# Pickles and help then name the public module, and the private ones are free to change.
for _name in __all__:
    globals()[_name].__module__ = __name__
