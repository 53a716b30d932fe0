"""Numbers, lists and options as input, and what is refused."""

import pickle
import random
from collections import deque
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pytest

import surds


@pytest.mark.parametrize(
    ("number", "meaning"),
    [
        (0.1, "1/10"),
        (-1e22, "-10^22"),
        (5e-324, "5/10^324"),
        (-0.0, "0"),
        (Fraction(-7, 3), "-7/3"),
        (Decimal("1.000"), "1"),
        (Decimal("-12E+3"), "-12000"),
        (0.1 - 0.2j, "1/10 - i/5"),
        (complex(-0.0, 1e-7), "i/10^7"),
        (np.float32(0.1), "1/10"),
        (np.float16(0.3), "3/10"),
        (np.float64(0.1), "1/10"),
        (np.longdouble("0.1"), "1/10"),
        (np.complex64(0.1 + 0.7j), "(1 + 7i)/10"),
        (np.uint64(2**64 - 1), "2^64 - 1"),
        (np.int8(-128), "-128"),
    ],
)
def test_a_number_means_its_shortest_decimal(number: Any, meaning: str) -> None:
    expected = surds.simplify(meaning)
    assert surds.simplify(number) == expected
    assert surds.solve([-1, number])[0] == expected


def test_plain_arguments_mean_the_same_by_the_short_way_and_by_the_long() -> None:
    rng = random.Random(1)
    numbers = [rng.uniform(-9, 9) * 10.0 ** rng.randint(-30, 30) for _ in range(50)]
    for number in [*numbers, 1e16, 1e15, 100.0, 2**63 - 1, -(2**63)]:
        # A deque is no plain list.
        short, long = (surds.solve(kind([1, number]), digits=17, real=True) for kind in (list, deque))
        assert str(short) == str(long) and short[0] == -Fraction(str(number))


def test_numpy_print_options_change_nothing() -> None:
    with np.printoptions(legacy="1.13", precision=2):
        assert surds.simplify(np.float32(1.2345678)) == Fraction("1.2345678")


@pytest.mark.parametrize(
    "coefficients",
    [[1, -3, 2], (0, 1, -3, 2), deque([1, -3, 2]), np.array([1, -3, 2]), np.poly1d([1, -3, 2]),
     np.array([0.1, -0.3, 0.2], dtype=np.float32), np.array([Fraction(1), -3, 2]), ["1", "-3", "2"]],
)  # fmt: skip
def test_coefficients_run_from_the_highest_power(coefficients: Any) -> None:
    assert list(surds.solve(coefficients)) == [1, 2]


def test_integers_past_the_digit_limit_of_python() -> None:
    huge = 7**9000
    assert surds.solve([1, -huge])[0].as_fraction() == huge
    assert surds.factor([Fraction(1, huge), 1]).factors[0].coefficients == (1, huge)
    assert surds.minpoly(-huge).coefficients == (1, huge)


def test_a_root_is_input_again() -> None:
    root = surds.solve("2^x = 3")[0]
    assert surds.solve([-1, root], textbook=True)[0] == root
    assert list(surds.solve(surds.factor("t^3 - t").factors[0], "t")) == [1]


@pytest.mark.parametrize(
    ("problem", "kind", "cause"),
    [
        ([1, float("nan")], "undefined", "not a finite"),
        ([np.float32("inf"), 1], "undefined", "not a finite"),
        ([1, Decimal("sNaN")], "undefined", "not a finite"),
        ([1, complex(1, float("inf"))], "undefined", "not a finite"),
        ([1, True], "usage", "no equation or number"),
        (np.array([True, False]), "usage", "no equation or number"),
        (np.array([1, 2], dtype="timedelta64[s]"), "usage", "timedelta64"),
        (False, "usage", "Eq"),
        (None, "usage", "NoneType"),
        (b"x = 1", "usage", "bytes"),
        ({1, 2}, "usage", "set"),
        ({2: 1}, "usage", "dict"),
        (np.eye(2), "usage", "flat list"),
        (np.polynomial.Polynomial([2, -3, 1]), "usage", "highest power"),
        (np.ma.array([1, 2], mask=[0, 1]), "usage", "Masked"),
        ([1, "x"], "usage", "numbers alone"),
        ([], "syntax", "empty"),
        ([1, 1 << (1 << 23)], "limit", "too long"),
        ("x = \ud800", "syntax", ""),
        (surds.approx("cos x = x")[0], "unsupported", "decimals only"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_refusals_name_their_cause(problem: Any, kind: str, cause: str) -> None:
    with pytest.raises(surds.Error) as raised:
        surds.solve(problem)
    assert raised.value.kind == kind and cause in raised.value.message


@pytest.mark.parametrize(
    "interval", ["0..5", "[0, 2pi)", (0, 5), [Fraction(1, 2), "2pi"], (0.5, float("inf"))]
)
def test_an_interval_in_each_spelling(interval: Any) -> None:
    assert list(surds.solve("x^2 = 4", in_=interval)) == [2]


def test_options_are_python_values() -> None:
    assert surds.solve("a t = 1", "t").variable == "t"
    assert surds.solve("a + b = 3, a - b = 1", var=["b", "a"]).variables == ("b", "a")
    assert (
        surds.solve("x^3 = 2", real=np.True_, digits=np.int64(3), timeout=30.5, method=None)[0].re == "1.26"
    )
    assert surds.approx("x^2 = 2", method="regula-falsi", start=(1, 1.5), digits=3)[-1].re == "1.41"


@pytest.mark.parametrize(
    "options",
    [{"digit": 5}, {"digits": 0}, {"digits": True}, {"digits": 2.5}, {"method": "newton"}, {"steps": 1},
     {"in_": 3}, {"in_": range(2)}, {"bare": True, "json": True}, {"timeout": float("nan")}],
)  # fmt: skip
def test_bad_options(options: dict[str, Any]) -> None:
    with pytest.raises(surds.Error) as raised:
        surds.solve("x = 1", **options)
    assert raised.value.kind == "usage"


def test_an_error_points_at_characters_and_survives_a_pickle() -> None:
    with pytest.raises(ValueError) as raised:
        surds.solve("x² − √2 @ 1")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.kind, error.position, error.input[slice(*error.span)]) == ("syntax", 8, "@")
    assert str(error).endswith("\n    x² − √2 @ 1\n            ^")


def test_an_error_names_the_keyword_that_would_help() -> None:
    with pytest.raises(surds.Error, match="keyword `var`"):
        surds.solve("a + b = 1")
