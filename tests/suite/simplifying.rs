//! `simplify`, `minpoly` and the exact number type.

use proptest::prelude::*;
use surds::{ErrorKind, Number, Solver};

use crate::support::{self, simplified};

fn minimal(expression: &str) -> String {
    Solver::new()
        .minimal_polynomial(expression)
        .unwrap()
        .form()
        .to_string()
}

#[track_caller]
fn assert_simplifies(cases: &[[&str; 2]]) {
    for [expression, expected] in cases {
        assert_eq!(simplified(expression), *expected, "{expression}");
    }
}

#[test]
fn joins_radicals_and_rationalises_denominators() {
    assert_simplifies(&[
        ["cbrt(36)/cbrt(3)", "∛12"],
        ["sqrt(3 sqrt(5))", "∜45"],
        ["sqrt(-5) sqrt(-7)", "−√35"],
        ["6^(1/5)*11^(1/6)", "⁵√6·⁶√11"],
        ["2^(1/1000)*2^(1/999)", "⁹⁹⁹⁰⁰⁰√(2¹⁹⁹⁹)"],
        ["1/(cbrt(3) - 1)", "(1 + ∛3 + ∛9)/2"],
        ["sqrt(3) sqrt(1 + sqrt(2))", "√(3 + 3√2)"],
        ["cbrt(sqrt(5) + 2) cbrt(sqrt(5) - 2)", "1"],
        ["sqrt(3 + sqrt(2)) sqrt(3 - sqrt(2))", "√7"],
    ]);
}

#[test]
fn denests_roots_of_every_index() {
    assert_simplifies(&[
        ["sqrt(8 - 2 sqrt(15))", "√5 − √3"],
        ["sqrt(4 + 3 sqrt(2))", "∜2 + ∜8"],
        ["sqrt(5 + 12i)", "3 + 2i"],
        ["sqrt(i)", "(√2 + i√2)/2"],
        ["(-1)^(1/5)", "(1 + √5 + i√(10 − 2√5))/4"],
        ["cbrt(7 + 5 sqrt(2))", "1 + √2"],
        ["(2 + 11i)^(1/3)", "2 + i"],
        ["root(41 + 29 sqrt(2), 5)", "1 + √2"],
        ["cbrt(cbrt(2) - 1)", "(∛3 − ∛6 + ∛12)/3"],
        ["cbrt(20 + 14 sqrt(2)) + cbrt(20 - 14 sqrt(2))", "4"],
        ["cbrt((1 + sqrt(1 + sqrt(2)))^3)", "1 + √(1 + √2)"],
        ["sqrt(1 + sqrt(2))", "√(1 + √2)"],
    ]);
}

#[test]
fn powers_of_a_printed_root_of_unity_read_back() {
    let solution = surds::solve("x^7 - 2").unwrap();
    let root = &solution.roots()[1];
    let read = Solver::new().simplify(&root.form().to_ascii()).unwrap();
    assert_eq!([Some(read.re()), Some(read.im())], [root.re(), root.im()]);
}

#[test]
fn products_and_quotients_of_roots_of_unity_stay_short() {
    for [constant, shortest] in [
        ["sqrt(2)/exp(4pi i/7)", "ζ₇⁵·√2"],
        ["sqrt(2)/(cos(2pi/7) + i sin(2pi/7))", "ζ₇⁶·√2"],
        ["sqrt(5) exp(2pi i/13)^3", "ζ₁₃³·√5"],
        ["exp(2pi i/11)/exp(2pi i/7)", "ζ₇₇⁷³"],
    ] {
        let answer = Solver::new().simplify(constant).unwrap().to_string();
        assert!(answer.starts_with(&format!("{shortest} ")), "{answer}");
    }
}

#[test]
fn tells_zero_from_near_zero() {
    let zero = "sqrt(3 + sqrt(3)) + sqrt(3 - sqrt(3)) - sqrt(6 + 2 sqrt(6))";
    assert_eq!(simplified(zero), "0");
    assert_eq!(
        Solver::new()
            .simplify(&format!("1/({zero})"))
            .unwrap_err()
            .kind(),
        ErrorKind::Undefined
    );
    let near = Solver::new()
        .digits(3)
        .simplify(&format!("{zero} + sqrt(10^80 + 1) - 10^40"))
        .unwrap();
    assert_eq!([near.re(), near.im()], ["5.00e-41", "0"]);
}

#[test]
fn finds_minimal_polynomials() {
    assert_eq!(minimal("sqrt(2) + sqrt(3)"), "x⁴ − 10x² + 1");
    assert_eq!(minimal("1/2 + i"), "4x² − 4x + 5");
    for equation in ["x⁴ + x − 1", "x⁴ + x + 1", "x⁵ + 15x + 12"] {
        let solution = surds::solve(equation).unwrap();
        assert_eq!(minimal(&solution.roots()[0].form().to_ascii()), equation);
    }
}

#[test]
fn finds_the_least_polynomial_with_several_roots() {
    for (roots, polynomial) in [
        ("-4, 11", "x² − 7x − 44"),
        ("1 + √2 and 1 - √2", "x² − 2x − 1"),
        ("±√2 ± √3", "x⁴ − 10x² + 1"),
        ("{0, ±i, 2/3}", "3x⁴ − 2x³ + 3x² − 2x"),
        ("1 + √2, √(3 + 2√2)", "x⁴ − 4x³ + 2x² + 4x + 1"),
    ] {
        assert_eq!(minimal(roots), polynomial, "{roots}");
    }
    for roots in ["1, x", "2, pi", "x = 2", "1 < 2"] {
        assert!(Solver::new().minimal_polynomial(roots).is_err(), "{roots}");
    }
}

#[test]
fn a_root_may_be_named_by_its_place() {
    assert_simplifies(&[
        ["Root[-1 - 4 #1 + #1^2 &, 2]", "2 + √5"],
        ["2 Root[#^3 - 2 & , 1, 0]", "2∛2"],
        ["RootOf(x^2 + 1, 1)", "−i"],
        ["CRootOf(x**2 - 2, 0)", "−√2"],
    ]);
    for root in [
        "RootOf(x^5 - x - 1, 1)",
        "RootOf(x^2 - 2, 3)",
        "Root[#^4 + 3#^2 + 1 &, 1]",
    ] {
        assert!(Solver::new().simplify(root).is_err(), "{root}");
    }
}

#[test]
fn numbers_compare_by_value() {
    let number = |text: &str| text.parse::<Number>().unwrap();
    assert!(number("sqrt(10^40 + 1)") > number("10^20"));
    assert_eq!(number("i").partial_cmp(&number("1")), None);
    assert_eq!(
        number("sqrt(2 + sqrt(2)) sqrt(2 - sqrt(2))"),
        number("sqrt(2)")
    );
    assert!((number("1") / number("sqrt(2) sqrt(3) - sqrt(6)")).is_err());
}

/// a + b·∛p or a + b√p + c√q, which may be complex.
fn short_form() -> impl Strategy<Value = String> {
    let radicand = || prop::sample::select(vec![-3, -1, 2, 3, 5, 6, 7]);
    let squares = (1..6, -3..4, radicand(), -3..4, radicand())
        .prop_map(|(a, b, p, c, q)| format!("{a} + ({b}) sqrt({p}) + ({c}) sqrt({q})"));
    let cubes = (1..6, 1..4, 2..8).prop_map(|(a, b, p)| format!("{a} + {b} cbrt({p})"));
    prop_oneof![3 => squares, 1 => cubes]
}

fn nested_form() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        (1..10).prop_map(|n: i32| n.to_string()),
        (2..8).prop_map(|n: i32| format!("sqrt({n})")),
        Just("i".to_owned())
    ];
    leaf.prop_recursive(3, 6, 2, |inner| {
        let pair = (
            inner.clone(),
            inner,
            prop::sample::select(vec!["+", "-", "*"]),
            prop::sample::select(vec!["", "sqrt", "sqrt", "cbrt"]),
        );
        pair.prop_map(|(a, b, operator, root)| format!("{root}(({a}) {operator} ({b}))"))
    })
}

proptest! {
    #![proptest_config(support::seeded(64))]

    #[test]
    fn a_hidden_short_form_comes_back(short in short_form(), index in 2u32..=3) {
        let value: Number = short.parse().unwrap();
        let disguised_one = "sqrt(3 + sqrt(2)) sqrt(3 - sqrt(2))/sqrt(7)";
        let hidden = format!("root(({short})^{index}, {index}) {disguised_one}");
        let found: Number = simplified(&hidden).parse().unwrap();
        prop_assert_eq!(found.pow(index as i32).unwrap(), value.pow(index as i32).unwrap());
        prop_assert!(!found.to_string().contains("√(") && !found.to_string().contains("∛("), "{found}");
        if found == value {
            prop_assert_eq!(simplified(&hidden), simplified(&short));
        }
    }

    #[test]
    fn simplifying_keeps_the_value_and_is_idempotent(expression in nested_form()) {
        let once = Solver::new().simplify(&expression).unwrap();
        for printed in [once.form().to_string(), once.form().to_ascii(), once.form().to_latex()] {
            prop_assert_eq!(printed.parse::<Number>().unwrap(), expression.parse::<Number>().unwrap());
            prop_assert_eq!(simplified(&printed), once.form().to_string());
        }
    }
}

#[test]
fn a_complex_root_from_sympy_is_counted_as_sympy_does() {
    let solver = Solver::new().digits(6);
    let value = |text| {
        solver
            .simplify(text)
            .map(|answer| format!("{} {}", answer.re(), answer.im()))
    };
    let theirs = value("CRootOf(x**4 + x**3 + 3*x**2 + x + 1, 0)");
    assert_eq!(theirs.as_deref(), Ok("-0.148403 -0.632502"));
    assert_eq!(value("RootOf(x^4 + x^3 + 3x^2 + x + 1, 3)"), theirs);
    assert!(value("CRootOf((x**2 + 1)*(x**2 + x + 1), 0)").is_err());
}
