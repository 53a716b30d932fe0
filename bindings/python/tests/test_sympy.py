"""SymPy input keeps its meaning, and SymPy output is the same number in the same symbols."""

import pickle
import random
from typing import Any

import pytest
import sympy as sp
from sympy import Eq, I, Rational, S, Symbol, pi, sqrt

import surds

x, y, a = sp.symbols("x y a")


def random_constant(rng: random.Random, depth: int) -> Any:
    if depth == 0:
        return rng.choice(
            [S(rng.randint(-9, 9) or 1), Rational(rng.randint(-9, 9) or 1, rng.randint(2, 7)), I]
        )
    left, right = random_constant(rng, depth - 1), random_constant(rng, rng.randrange(depth))
    evaluate = rng.random() < 0.5
    exponent = rng.choice([S(2), S(-1), S(-2), S.Half, -S.Half, Rational(1, 3), Rational(-2, 3)])
    return rng.choice([sp.Add, sp.Mul, lambda base, _, evaluate: sp.Pow(base, exponent, evaluate=evaluate)])(
        left, right, evaluate=evaluate
    )


def is_close(left: Any, right: Any) -> bool:
    return bool(abs(sp.N(left, 40) - sp.N(right, 40)) < 1e-30 * (1 + abs(sp.N(right))))


@pytest.mark.parametrize("seed", range(4))
def test_random_constants_keep_their_values(seed: int) -> None:
    rng = random.Random(seed)
    constants = [random_constant(rng, 3) for _ in range(25)]
    for constant in (constant for constant in constants if constant.doit().is_finite):
        assert is_close(surds.simplify(constant).to_sympy(), constant.doit()), sp.srepr(constant)


@pytest.mark.parametrize(
    "constant",
    [
        (-8) ** Rational(1, 3), sp.root(-32, 5, 2), sp.cbrt(1 - sqrt(2)), sp.real_root(-2, 3), sp.GoldenRatio**2,
        sp.E, 2 * sp.E**2 + pi, sp.exp(I * pi / 5), sp.log(8, 4, evaluate=False), sp.log(5, 10) + sp.log(3),
        sp.log(3) ** 2, sp.Abs(1 + 2 * I, evaluate=False), sp.acot(-2), sp.asec(-3), sp.acsc(-3), sp.acoth(-2),
        sp.asech(S.Half), sp.acsch(-2), sp.cos(pi / 7), sp.tanh(1) / 2, sp.AlgebraicNumber(sqrt(2)),
        sp.UnevaluatedExpr(S(2)) ** 3 / 3, sp.TribonacciConstant,
    ],
    ids=str,
)  # fmt: skip
def test_constants_keep_their_values(constant: Any) -> None:
    assert is_close(surds.simplify(constant).to_sympy(), constant.doit())


def test_denesting_what_sympy_cannot() -> None:
    radical = sqrt(sp.cbrt(5) - sp.cbrt(4))
    denested = surds.simplify(radical).to_sympy()
    assert sp.sqrtdenest(radical) == radical and is_close(denested, radical)
    assert all(power.base.is_Integer for power in denested.atoms(sp.Pow))


@pytest.mark.parametrize(
    ("number", "meaning"),
    [(sp.Float(0.1), "1/10"), (sp.Float("0.1", 50), "1/10"), (sp.Float(0.1, 3), "1/10"), (sp.Float(-250), "-250"),
     (sp.Float("1.23456789012345678901"), "1.23456789012345678901"), (sp.Float("3e-400"), "3/10^400"),
     (sp.Float(0), "0"), (sp.Float(0.1) + sp.Float(0.2), "0.30000000000000004"), (sp.Integer(7) ** 9000, "7^9000")],
    ids=range(9),
)  # fmt: skip
def test_a_float_means_its_shortest_decimal(number: Any, meaning: str) -> None:
    assert surds.simplify(number) == surds.simplify(meaning)


NAMES = ["I", "i", "E", "e", "pi", "π", "lambda", "xi", "Gamma", "speed", "ab", "sin", "oo", "x1", "x_1", "x_{12}",
         "v_max", "x'", "X", "o", "S", "y", "f", "ω", "é", "ℓ", "deg", "or", "2", "", "a b", "__import__('os')"]  # fmt: skip


@pytest.mark.parametrize("name", NAMES)
def test_any_name_is_one_symbol(name: str) -> None:
    s, t = Symbol(name), Symbol("t")
    assert surds.solve(s**2 + 2).to_sympy() == {-I * sqrt(2), I * sqrt(2)}
    assert surds.solve(Eq(s, t / 2 + sp.E * I), t)[0].to_sympy().expand() == 2 * s - 2 * sp.E * I
    assert surds.solve(Eq(t * s, 1), name or s).variable == name
    assert surds.simplify((s**2 - t**2) / (s - t)).to_sympy() == s + t


def test_namesakes_stay_apart() -> None:
    symbols = [
        x,
        Symbol("x", real=True),
        sp.Dummy("x"),
        sp.Dummy("x"),
        *sp.symbols("x1 x_1 theta θ s speed size"),
    ]
    total = sum(weight * symbol for weight, symbol in enumerate(symbols, 1))
    solution = pickle.loads(pickle.dumps(surds.solve(y - total, y)))
    assert solution[0].to_sympy().expand() == total
    with pytest.raises(surds.Error, match="several symbols"):
        surds.solve(total, "x")


def test_a_stand_in_is_explained() -> None:
    solution = surds.solve(Symbol("speed") ** 2 - 4)
    assert str(solution) == "s₁ = −2\ns₂ = 2\nHere s stands for speed."
    assert solution.render(standalone=True).endswith("Here s stands for speed.\n\\end{document}")
    assert solution.to_dict()["notes"] == list(solution.notes)


@pytest.mark.parametrize(
    ("assumption", "roots"),
    [("complex", [-1, 0, 1, -I, I]), ("real", [-1, 0, 1]), ("positive", [1]), ("negative", [-1]),
     ("nonnegative", [0, 1]), ("nonpositive", [-1, 0]), ("nonzero", [-1, 1]), ("extended_real", [-1, 0, 1])],
)  # fmt: skip
def test_the_assumptions_of_an_unknown_are_kept(assumption: str, roots: list[Any]) -> None:
    t = Symbol("t", **{assumption: True})
    assert surds.solve(t**5 - t).to_sympy() == sp.FiniteSet(*roots)
    near_zero = [root for root in roots if root in (0, 1)]
    assert list(surds.solve(t**5 - t, in_=sp.Interval.Lopen(-1, 1))) == near_zero
    assert list(surds.solve("t^5 = t", t)) == list(surds.solve(t**5 - t))
    if assumption != "nonzero":
        assert len(surds.approx(t**5 - t)) == len(roots)


def test_assumptions_among_several_letters() -> None:
    real_x, real_y = sp.symbols("x y", real=True)
    positive_x, k = Symbol("x", positive=True), Symbol("k", integer=True)
    assert not surds.solve([real_x**2 + 1 + real_y**2, real_x - real_y])
    assert surds.solve(x**2 + k**2).to_sympy() == {-I * k, I * k}
    assert surds.solve(sp.sin(positive_x)).to_sympy().contains(-pi) is S.false
    assert surds.solve(sp.sin(positive_x)).to_sympy().contains(pi) is S.true
    assert surds.solve((positive_x < 1) | (positive_x > 2)).to_sympy().inf == 0
    assert surds.simplify(sqrt(positive_x**2 + 2 * positive_x + 1)).to_sympy() == positive_x + 1
    assert list(surds.solve([1, 0, -1], positive_x)) == [1]
    assert surds.simplify(sqrt(positive_x) * sqrt(positive_x + real_y**2)).to_sympy().has(real_y)


@pytest.mark.parametrize(
    ("command", "problem", "caveat"),
    [
        (surds.simplify, sqrt(x**2), "x is taken to be real"),
        (surds.simplify, sqrt(Symbol("t", real=True) ** 3), "holds for t ≥ 0"),
        (surds.solve, sqrt(x) - a, "only candidates"),
        (surds.solve, Symbol("x", positive=True) ** 2 - a, "depends on the letters"),
        (surds.solve, [x**3 - 2, sp.Ne(x, 0)], "x is taken to be real"),
    ],
)
def test_a_note_that_limits_the_answer_is_not_lost(command: Any, problem: Any, caveat: str) -> None:
    with pytest.warns(UserWarning, match=caveat):
        command(problem).to_sympy()


@pytest.mark.parametrize(
    ("problem", "expected"),
    [
        (Eq(x**2, 4), sp.FiniteSet(-2, 2)),
        (x**2 / 3 - 0.75, sp.FiniteSet(Rational(-3, 2), Rational(3, 2))),
        (sp.Poly([a, -1], y), sp.FiniteSet(1 / a)),
        ([sqrt(2), -2], sp.FiniteSet(sqrt(2))),
        (x ** Rational(1, 3) + 2, S.EmptySet),
        (Eq(sp.log(x, 2), 3), sp.FiniteSet(8)),
        (Eq(2 ** (x + 1), 16), sp.FiniteSet(3)),
        (sp.Abs(x - 1) <= 2, sp.Interval(-1, 3)),
        (x * (x - 1) ** 2 <= 0, sp.Interval(-sp.oo, 0) | sp.FiniteSet(1)),
        (((x < 0) | (x > 4)) & (x < 9), sp.Interval.open(-sp.oo, 0) | sp.Interval.open(4, 9)),
        ([(x < 0) | (x > 4), x**2 - 25], sp.FiniteSet(-5, 5)),
        (((x > 0) & (x < 1)) | Eq(x, 3), sp.Interval.open(0, 1) | sp.FiniteSet(3)),
        ([x + y - 5, Eq(x * y, 6)], sp.FiniteSet((2, 3), (3, 2))),
        (Eq(x + y, 1) & Eq(x, y), sp.FiniteSet((S.Half, S.Half))),
        ({x + y - 3, x - y - 1}, sp.FiniteSet((2, 1))),
        (sp.Matrix([x + y - 3, x - y - 1]), sp.FiniteSet((2, 1))),
        (Eq(x, x, evaluate=False), S.Complexes),
    ],
    ids=str,
)
def test_solutions_as_sets(problem: Any, expected: Any) -> None:
    assert surds.solve(problem).to_sympy() == expected


def test_other_answers_in_sympy() -> None:
    assert surds.factor(2 * x + 2).to_sympy() == sp.factor(2 * x + 2)
    assert surds.factor(a**3 - a * y**2).to_sympy() == a * (a - y) * (a + y)
    assert surds.minpoly(sqrt(2) + 1).to_sympy() == x**2 - 2 * x - 1
    assert surds.solve(a * x - 1).conditions[0].to_sympy() == sp.Ne(a, 0)
    assert surds.solve([x + y - 3, x - y - 1], [y, x])[0].to_sympy() == {x: 2, y: 1}
    assert surds.solve([x + y - 3, x - y - 1])[0][y] == 1
    assert surds.solve("2 sin x = 1", in_="[0°, 90°]").to_sympy() == {pi / 6}
    assert surds.approx("cos x = x", digits=30)[0].to_sympy() == sp.Float(
        "0.739085133215160641655312087674", 30
    )
    assert x - surds.solve("x^2 = 2")[1] == x - sqrt(2)


def test_an_odd_root_of_real_letters_stays_real() -> None:
    assert surds.simplify("cbrt(8x^4)").to_sympy().subs(x, -8) == 32
    assert surds.solve("x^3 = a", textbook=True, real=True)[0].to_sympy().subs(a, -8) == -2


def test_formulas_in_letters_solve_their_equation() -> None:
    p, q = sp.symbols("pressure q")
    for root in surds.solve(x**3 + p * x - q):
        assert is_close((x**3 + p * x).subs(x, root.to_sympy()).subs({p: 2 - I, q: -3}), -3)


@pytest.mark.parametrize("polynomial", [x**3 - 2, x**4 + 3 * x**2 + 1, x**4 - x + 3, x**3 + 40 * x + 8000])
def test_a_crootof_is_read_as_the_same_root(polynomial: Any) -> None:
    for root in sp.Poly(polynomial).all_roots(radicals=False):
        scale, bare = root.as_coeff_Mul()
        assert abs(complex(surds.simplify(root)) - complex(scale * bare.eval_approx(15))) < 1e-9


def nested(depth: int) -> Any:
    tree = x
    for _ in range(depth):
        tree = sp.Pow(sp.Add(tree, 1, evaluate=False), S.Half, evaluate=False)
    return tree


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (sp.floor(x) - 1, "floor"),
        (sp.Function("sin")(x), "sin has no counterpart"),
        (sp.real_root(x, 3) - 1, "Piecewise"),
        (sp.acot(x) - 1, "acot"),
        (sp.IndexedBase("a")[0] - 1, "Indexed"),
        (sp.Matrix([[x, y], [1, 2]]), "Matrix"),
        (sp.eye(2).as_immutable(), "Matrix"),
        (sp.Interval(0, 1), "Interval"),
        (x - sp.EulerGamma, "EulerGamma"),
        (x < sp.oo, "not a finite"),
        (x - sp.Float(2) ** 10**9, "too many digits"),
        (Eq(x, x), "evaluate=False"),
        (x & y, "truth value"),
        (sp.Poly(x**2 + 1, modulus=5), "modulo"),
        (Symbol("A", commutative=False) ** 2 - 1, "commute"),
        (2 * Symbol("n", integer=True) - 1, "integer=True"),
        ([x + Symbol("y", real=True), x - 1], "some unknowns are real"),
        ([Symbol("x", positive=True) + Symbol("y", real=True), Symbol("y", real=True) - 1], "x > 0"),
        ([1, a, -1], "sympy.Poly"),
        ([S(1), a, S(-1)], "sympy.Poly"),
        (nested(2000), "nested too deeply"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_carried_over_is_named(problem: Any, cause: str) -> None:
    with pytest.raises(surds.Error, match=cause):
        surds.solve(problem)
