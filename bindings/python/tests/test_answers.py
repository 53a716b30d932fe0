"""Each kind of answer as Python data."""

import copy
import doctest
import inspect
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import pytest

import surds
from surds import _native

COMMANDS = ["solve", "simplify", "factor", "minpoly", "approx", "inspect", "plot"]
CALLS = [
    ("solve", "x^3 - 3x + 1", {"steps": True, "method": "ivory"}),
    ("solve", "x^5 - x - 1", {"digits": 8}),
    ("solve", "a x^2 + b x + c", {}),
    ("solve", "(x - 1)/(x + 2) >= 0", {"steps": True}),
    ("solve", "2 sin x = 1", {}),
    ("solve", "x^2 + y^2 = 1, y = x", {}),
    ("solve", "sqrt(x + 5) = x - 1", {}),
    ("solve", "x/x = 1", {}),
    ("approx", "cos x = x", {}),
    ("simplify", "sqrt(3 + 2sqrt(2))", {}),
    ("simplify", "sqrt(x) sqrt(y)", {}),
    ("minpoly", "1 + cbrt(2)", {}),
    ("factor", "2x^4 - 2", {"steps": True}),
    ("inspect", "x^3 - 2x - 5", {"steps": True}),
    ("plot", "x^2 - 2", {}),
]


def test_a_root_in_every_notation() -> None:
    root = surds.solve("x^2 = 4x - 1").roots[1]
    assert (str(root), root.ascii, root.latex) == ("2 + √3", "2 + sqrt(3)", r"2 + \sqrt{3}")
    assert (root.kind, root.multiplicity, root.is_real, root.im) == ("radical", 1, True, "0")
    assert complex(root) == float(root) == 3.732050807568877
    assert f"{root:.3f} {root:>7}" == "3.732  2 + √3"


def test_floats_do_not_depend_on_the_digits_asked_for() -> None:
    assert complex(surds.solve("x^2 + 2", digits=2)[1]) == 2**0.5 * 1j
    assert float(surds.simplify("sqrt(2)", digits=2)) == 2**0.5


def test_digits_to_any_length() -> None:
    digits = surds.solve("x^2 = 2")[1].digits(5000)
    whole = int(Decimal(digits.replace(".", "")))
    assert (2 * whole - 1) ** 2 < 8 * 10 ** (2 * 4999) < (2 * whole + 1) ** 2
    assert surds.simplify("sin(1) + ln(8)/3 + e pi").digits(6) == "10.0744"
    root = surds.solve("x^2 - x + 1")[0]
    assert root.digits(4) == "0.5-0.8660j"
    assert root.decimals(4) == (Decimal("0.5"), Decimal("-0.8660"))


@pytest.mark.parametrize(
    ("convert", "equation", "cause"),
    [(float, "x^2 + 1", "not real"), (complex, "x = a", "letters"), (int, "2x = 1", "not an integer")],
)
def test_a_conversion_that_would_lose_the_value_is_refused(convert: type, equation: str, cause: str) -> None:
    with pytest.raises(surds.Error, match=cause):
        convert(surds.solve(equation)[0])


def test_rational_roots_equal_python_numbers() -> None:
    solution = surds.solve("x(2x + 1)(x - 3)^2")
    assert list(solution) == [-0.5, 0, 3]
    assert set(solution) == {Fraction(-1, 2), 0, 3}
    assert [(bool(root), root.multiplicity) for root in solution] == [(True, 1), (False, 1), (True, 2)]
    assert surds.solve("x^2 = 2")[1] != 2**0.5


def test_real_values_are_ordered_exactly() -> None:
    low, high = surds.solve("x^2 = 2")
    quintic = surds.solve("x^5 - x - 1")
    assert sorted([high, 0, quintic[0], low, float("inf")]) == [low, 0, quintic[0], high, float("inf")]
    assert surds.simplify("2/sqrt(2)") <= high < 2**0.5 and high > Fraction(high.digits(50)) - Fraction(
        1, 10**49
    )
    assert (round(high, 3), f"{surds.simplify('sqrt(8)'):.2f}") == (1.414, "2.83")
    with pytest.raises(surds.Error, match="not real"):
        max(quintic)


def test_answers_are_equal_if_they_say_the_same() -> None:
    assert surds.solve("x^2 = 4") == surds.solve([1, 0, -4])
    assert len({surds.solve("x^2 = 4"), surds.solve("2x^2 = 8")}) == 1
    assert surds.solve("x = 1") != surds.solve("(x - 1)^2")
    assert surds.solve("x > 1") != surds.solve("x >= 1")
    assert surds.simplify("sqrt(8)/2") == surds.solve("x^2 = 2")[1]


def test_only_a_proof_of_no_solution_is_false() -> None:
    assert not surds.solve("x^2 + 1", real=True)
    assert all(surds.solve(text) for text in ["x > 0", "x = x", "sin x = 0", "x + y = 1, x = y", "x = 0"])
    with pytest.raises(surds.Error, match="every value"):
        list(surds.solve("x = x"))


@pytest.mark.parametrize(
    ("problem", "inside", "outside"),
    [
        ("x^2 = 4", [2, -2.0, "sqrt(4)"], [3, 2j]),
        ("x^2 = 2", ["sqrt(8)/2"], [2**0.5, "sqrt(3)"]),
        ("1 < x <= 3", [3, 1.5, "sqrt(2)"], [1, 4]),
        ("sin x = 0", [0, "-3pi"], ["pi/2"]),
        ("sin x > 0", [1, 7, -4], [0, 4, "pi"]),
        ("x/x = 1", [1, 1j], [0]),
        ("x + y = 3, x - y = 1", [(2, 1)], [(1, 2)]),
    ],
)
def test_membership(problem: str, inside: list[object], outside: list[object]) -> None:
    solution = surds.solve(problem)
    assert [value for value in inside + outside if value in solution] == inside


def test_intervals_and_families() -> None:
    left, right = surds.solve("(x - 1)/(x + 2) >= 0").intervals
    assert (left.low, left.high, left.high_closed, right.low_closed) == (None, -2, False, True)
    assert (repr(left), right.latex) == ("(−∞, −2)", r"\left[1, \infty\right)")
    (family,) = surds.solve("tan x = 1")
    assert (repr(family), float(family.period)) == ("π/4 (mod π)", 3.141592653589793)


def test_the_points_of_a_system() -> None:
    (point,) = surds.solve("x + y = 3, x - y = 1")
    x, y = point
    assert (x, y, point["y"], dict(point)) == (2, 1, 1, {"x": 2, "y": 1})
    (line,) = surds.solve("xy = 1, xz = 2")
    assert (line.free, repr(line.conditions), line["z"].re) == (("y",), "(y ≠ 0,)", None)


def test_conditions_rejections_and_proofs() -> None:
    (condition,) = surds.solve("a x = 1").conditions
    assert (condition.text, condition.latex, condition.relations) == ("a ≠ 0", r"a \ne 0", ("!=",))
    (rejected,) = surds.solve("sqrt(x + 5) = x - 1").rejected
    assert (rejected.candidate.sides[1], rejected.reason) == (-1, "the two sides differ")
    root = surds.solve("x^5 - x - 1")[0]
    assert root.kind == "unsolvable" and root.witness is not None
    assert (2, (2, 3)) in root.witness.splittings
    assert str(surds.solve("8x^3 - 6x - 1")[2].cosine_form) == "cos(π/9)"


def test_factors_minimal_polynomials_and_inspections() -> None:
    factors = surds.factor("(x^2 - 1)(x + 1)/2")
    assert factors.constant == Fraction(1, 2)
    assert [(factor.coefficients, factor.multiplicity) for factor in factors] == [((1, -1), 1), ((1, 1), 2)]
    assert surds.minpoly(surds.solve("x^3 + 18x = 6")[0]).coefficients == (1, 0, 18, -6)
    assert surds.minpoly([1, Fraction(1, 2)]).coefficients == (2, -3, 1)
    inspection = surds.inspect("x^3 - 2x - 5")
    assert (inspection.discriminant, inspection.real_count, inspection.group_order) == (-643, 1, 6)
    assert inspection.isolating_intervals == ((2, 3),)
    assert inspection.to_dict()["descartes"] == {"positive": 1, "negative": 2}


def test_steps_and_their_quantities() -> None:
    solution = surds.solve("x^3 - 6x^2 + 11x - 6", method="ivory", steps=True)
    assert solution.quantities["M"] == 2
    assert any(statement.sides[0].text == "M" for step in solution.steps for statement in step.statements)
    tables = [step.table for step in surds.solve("(x - 1)/(x + 2) > 0", steps=True).steps if step.table]
    assert [row[-1] for row in tables[0]] == ["verdict", "holds", "fails", "holds"]
    assert surds.solve("x = 1").steps == ()


def test_rendering_under_other_options() -> None:
    solution = surds.solve("x^2 = 2", exact=True)
    assert str(solution) == "x₁ = −√2\nx₂ = √2"
    assert solution.render(format="ascii", bare=True, root=2) == "sqrt(2)"
    assert "1.4142135623730950488" in solution.render(digits=20)
    assert "approx" not in solution.latex and r"\sqrt{2}" in solution.latex
    with pytest.raises(surds.Error, match="new call"):
        solution.render(real=True)


def test_a_plot_is_saved_as_its_name_says(tmp_path: Path) -> None:
    plot = surds.plot("x^2 < 2 # <script>", panel="graph")
    plot.save(tmp_path / "a.svg")
    plot.save(tmp_path / "a.tex")
    assert not any("script" in node.tag for node in ElementTree.parse(tmp_path / "a.svg").iter())
    assert r"\begin{tikzpicture}" in (tmp_path / "a.tex").read_text()
    with pytest.raises(surds.Error):
        plot.save(tmp_path / "a.png")


def test_examples() -> None:
    examples = surds.examples("Ivory")
    example = examples["ivory-ex1"]
    assert example.author == "Ivory" and example in examples and example.id in repr(examples)
    assert list(getattr(surds, example.command or "")(example.input, **example.options)) == [1, 2, 3]
    assert example.replay().is_verified
    assert surds.examples("euler-783").verify()
    assert pickle.loads(pickle.dumps(examples)) == examples
    with pytest.raises(surds.Error, match="no example"):
        surds.examples("newton")


@pytest.mark.parametrize(("command", "problem", "options"), CALLS)
def test_a_pickle_is_read_without_solving_again(
    command: str, problem: str, options: dict[str, object]
) -> None:
    answer = getattr(surds, command)(problem, **options)
    twin = pickle.loads(pickle.dumps(answer))
    assert twin == answer and hash(twin) == hash(answer)
    for name in ["latex", "notes", "steps", "roots", "points", "quantities", "svg"]:
        assert getattr(twin, name, None) == getattr(answer, name, None)
    assert str(twin) == str(answer)
    assert "_handle" not in vars(twin)
    assert twin.render(width=200) == answer.render(width=200)
    assert copy.deepcopy(answer) == answer


def test_a_pickled_root_still_gives_more_digits() -> None:
    interval = surds.solve("x^5 - x - 1 > 0")[0]
    for root in [interval.low, surds.solve("x^5 - x - 1")[0], surds.approx("x^5 = x + 1")[0]]:
        assert pickle.loads(pickle.dumps(root)).digits(25) == "1.167303978261418684256046"


@pytest.mark.parametrize("command", COMMANDS)
def test_help_lists_the_options_of_the_table(command: str) -> None:
    function = getattr(surds, command)
    keywords = list(inspect.signature(function).parameters)[1:]
    assert {keyword.rstrip("_") for keyword in keywords} == {s.name for s in _native.settings(command)}
    assert all(f"\n    {keyword}: " in function.__doc__ for keyword in keywords)
    assert pickle.loads(pickle.dumps(function)) is function


def test_the_examples_in_the_docstrings_and_in_the_manual() -> None:
    manual = Path(__file__).parents[3] / "docs/python.md"
    for outcome in [doctest.testmod(surds), doctest.testfile(str(manual), False, encoding="utf-8")]:
        assert outcome.attempted >= 8 and outcome.failed == 0
