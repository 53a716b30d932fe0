//! `simplify` with letters.

use proptest::prelude::*;
use surds::{ErrorKind, Form, Format, Function, Node, Solver, Style};

use crate::support;

/// Each case is an input, its form and its conditions.
fn assert_simplifies(solver: &Solver, cases: &[[&str; 3]]) {
    for [input, form, conditions] in cases {
        let answer = solver.simplify(input).unwrap();
        let stated = Vec::from_iter(answer.conditions().iter().map(ToString::to_string));
        assert_eq!(
            [&answer.form().to_string(), &stated.join(", ")],
            [form, conditions],
            "{input}"
        );
    }
}

#[test]
fn even_roots_keep_their_bars_and_state_their_conditions() {
    assert_simplifies(
        &Solver::new(),
        &[
            ["sqrt(x^2)", "|x|", ""],
            ["sqrt(x^4)", "x²", ""],
            ["sqrt(50x^3y^2)", "5x·|y|·√(2x)", "x ≥ 0"],
            ["root(x^6, 4)", "|x|·√|x|", ""],
            ["sqrt(-x^3)", "−x√(−x)", "x ≤ 0"],
            ["sqrt(x^3 y)", "|x|·√(xy)", "xy ≥ 0"],
            ["sqrt(x^2 + 6x + 9) + sqrt(4x^2)", "2|x| + |x + 3|", ""],
            ["sqrt(x^2 + 6x + 9) sqrt(x)", "(x + 3)√x", "x ≥ 0"],
            ["sqrt((x^2 + x + 1)^2)", "x² + x + 1", ""],
            ["sqrt(x^2 - 1)/sqrt(x - 1)", "√(x + 1)", "x > 1"],
            ["cbrt(-54x^4 y^3)", "−3xy∛(2x)", ""],
            ["1/(x + |x|)", "1/(x + |x|)", "x + |x| ≠ 0"],
        ],
    );
}

#[test]
fn positive_letters_need_neither() {
    assert_simplifies(
        &Solver::new().positive(true),
        &[
            ["sqrt(50x^3y^2)", "5xy√(2x)", ""],
            ["sqrt(a + b + 2sqrt(ab))", "√a + √b", ""],
            ["sqrt(x^2 - 2x + 1)", "|x − 1|", ""],
        ],
    );
}

#[test]
fn square_roots_denest() {
    assert_simplifies(
        &Solver::new(),
        &[
            ["sqrt(x + 2sqrt(x) + 1)", "√x + 1", "x ≥ 0"],
            ["sqrt(x - 2sqrt(x) + 1) + 3", "|√x − 1| + 3", "x ≥ 0"],
            ["sqrt(x + 2sqrt(x - 1))", "√(x − 1) + 1", "x ≥ 1"],
            ["sqrt(x^2 - 2sqrt(2)x + 2)", "|x − √2|", ""],
        ],
    );
}

#[test]
fn fractions_are_in_lowest_terms_with_rational_denominators() {
    assert_simplifies(
        &Solver::new(),
        &[
            [
                "(x^2 - 9)/(x^2 + 5x + 6)",
                "(x − 3)/(x + 2)",
                "x ≠ −3, x ≠ −2",
            ],
            ["1/(x + 1) + 1/(x - 1)", "2x/(x² − 1)", "x ≠ −1, x ≠ 1"],
            ["(x + 1)^1000/(x + 1)^999", "x + 1", "x ≠ −1"],
            ["10/sqrt(5x)", "2√(5x)/x", "x > 0"],
            [
                "6/(sqrt(x) + sqrt(3))",
                "6(√x − √3)/(x − 3)",
                "x ≥ 0, x ≠ 3",
            ],
            ["1/(cbrt(x) + 1)", "(∛(x²) − ∛x + 1)/(x + 1)", "x ≠ −1"],
            ["1/sqrt(1 + sqrt(x))", "1/√(√x + 1)", "x ≥ 0"],
        ],
    );
}

#[test]
fn exponents_are_answered_with_exponents() {
    assert_simplifies(
        &Solver::new(),
        &[
            ["x^(1/2) x^(1/3)", "x^(5/6)", "x ≥ 0"],
            ["(x^3)^(1/3)", "x", "x ≥ 0"],
            ["(x^2)^(1/2)", "|x|", ""],
        ],
    );
    assert_simplifies(
        &Solver::new().textbook(true),
        &[
            ["(x^3)^(1/3)", "x", ""],
            ["(8x^2)^(2/3)/x^(-1/3)", "4x^(5/3)", "x ≠ 0"],
        ],
    );
}

#[test]
fn only_a_result_without_letters_has_digits() {
    let solver = Solver::new().digits(3);
    assert_eq!(solver.simplify("sqrt(2x)/sqrt(x)").unwrap().re(), "1.41");
    assert_eq!(solver.simplify("sqrt(2x)").unwrap().re(), "");
}

#[test]
fn what_has_no_answer_is_refused() {
    for (input, kind) in [
        ("sin(x)^2", ErrorKind::Unsupported),
        ("2^x", ErrorKind::Unsupported),
        ("sqrt(x + i)", ErrorKind::Unsupported),
        ("sqrt(x - 2) sqrt(1 - x)", ErrorKind::Unsupported),
        ("1/(sqrt(x^2) - |x|)", ErrorKind::Undefined),
        ("(2x)^(10^20)", ErrorKind::Limit),
    ] {
        assert_eq!(
            Solver::new().simplify(input).unwrap_err().kind(),
            kind,
            "{input}"
        );
    }
}

#[test]
fn the_working_goes_from_the_inside_out() {
    let solver = Solver::new().steps(true);
    let inputs = [
        "sqrt(50x^3y^2)",
        "sqrt(72a^5) - sqrt(50a^5)",
        "(x^2 - 9)/(x^2 + 5x + 6)",
        "(x^2 - 4)(x + 3)/((x + 3)(x - 2))",
        "1/(x + 1) + 1/(x - 1)",
        "6/(sqrt(x) + sqrt(3))",
        "(16u^(1/3))^(3/4) u",
    ];
    let pages = inputs.map(|input| format!("{input}\n\n{}\n", solver.simplify(input).unwrap()));
    support::snapshot("simplify/letters", &pages.join("\n"));
}

/// The point at which expressions are compared, before its signs are changed.
const POINT: [f64; 2] = [1.618, 0.577];
const SIGNS: [[f64; 2]; 4] = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];

/// An input, and its value at each point, or NaN.
#[derive(Clone, Debug)]
struct Sample(String, [f64; 4]);

/// NaN for an even root of a negative number.
fn real_root(value: f64, index: u32) -> f64 {
    let sign = if index % 2 == 1 { value.signum() } else { 1.0 };
    sign * (sign * value).powf(1.0 / f64::from(index))
}

fn sample() -> impl Strategy<Value = Sample> {
    let letter = |k: usize| Sample(["x", "y"][k].into(), SIGNS.map(|signs| signs[k] * POINT[k]));
    let number = |n: u8| Sample(n.to_string(), [n.into(); 4]);
    let leaf = prop_oneof![2 => (0..2usize).prop_map(letter), 1 => (1..5u8).prop_map(number)];
    leaf.prop_recursive(4, 8, 2, |inner| {
        (inner.clone(), inner, 0..9).prop_map(|(Sample(a, u), Sample(b, v), operation)| {
            let (text, value): (_, fn(f64, f64) -> f64) = match operation {
                0 => (format!("({a} + {b})"), |u, v| u + v),
                1 => (format!("({a} - {b})"), |u, v| u - v),
                2 => (format!("({a} * {b})"), |u, v| u * v),
                3 => (format!("({a} / {b})"), |u, v| u / v),
                4 => (format!("({a}^2)"), |u, _| u * u),
                5 => (format!("sqrt({a} * {b})"), |u, v| real_root(u * v, 2)),
                6 => (format!("cbrt({a})"), |u, _| real_root(u, 3)),
                7 => (format!("root({a}^2 * {b}, 4)"), |u, v| {
                    real_root(u * u * v, 4)
                }),
                _ => (format!("abs({a})"), |u, _| u.abs()),
            };
            // Rounding would decide what becomes of a value near 0.
            let sure = |value: f64| {
                if value.abs() > 1e-6 && value.abs() < 1e6 {
                    value
                } else {
                    f64::NAN
                }
            };
            Sample(text, [0, 1, 2, 3].map(|k| sure(value(u[k], v[k]))))
        })
    })
}

fn value(form: &Form, point: [f64; 2]) -> f64 {
    let of = |form| value(form, point);
    match form.node() {
        Node::Integer(digits) => digits.to_string().parse().unwrap(),
        Node::Symbol(letter) => point[usize::from(letter.letter() == 'y')],
        Node::Negation(inner) => -of(inner),
        Node::Sum(terms) => terms.iter().map(of).sum(),
        Node::Product(factors) => factors.iter().map(of).product(),
        Node::Quotient(above, below) => of(above) / of(below),
        Node::Power(base, exponent) => of(base).powf(of(exponent)),
        Node::Root(index, radicand) => of(radicand).powf(1.0 / f64::from(*index)),
        Node::Call(Function::RealRoot(index), radicand) => real_root(of(radicand), *index),
        Node::Call(Function::Abs, inner) => of(inner).abs(),
        other => panic!("{other:?} is not real"),
    }
}

proptest! {
    #![proptest_config(support::seeded(48))]

    #[test]
    fn the_value_is_kept_for_every_sign_of_the_letters(Sample(input, values) in sample()) {
        prop_assume!(values.iter().any(|value| value.is_finite()));
        let answer = Solver::new().simplify(&input).unwrap();
        for (signs, wanted) in SIGNS.into_iter().zip(values).filter(|(_, value)| value.is_finite()) {
            let found = value(answer.form(), [0, 1].map(|k| signs[k] * POINT[k]));
            prop_assert!((found / wanted - 1.0).abs() < 1e-6, "{input} = {answer} at {signs:?}");
        }
    }
}

#[test]
fn programs_are_told_that_an_odd_root_of_letters_is_real() {
    let bare = |format| Style::new(format).bare(true);
    let answer = Solver::new()
        .simplify("cbrt(8y^4) + root(y - 1, 5) + cbrt(y^2)")
        .unwrap();
    let written = [
        Format::Text,
        Format::Latex,
        Format::Ascii,
        Format::Sympy,
        Format::Gp,
    ]
    .map(|format| answer.render(&bare(format)));
    let wanted = [
        "2y∛y",
        r"2y\sqrt[3]{y}",
        "2*y*cbrt(y)",
        "2*y*real_root(y, 3)",
        "(sign(y - 1)*abs(y - 1)^(1/5))",
    ];
    for (written, wanted) in written.iter().zip(wanted) {
        assert!(written.contains(wanted), "{written}");
    }
    assert!(written[2].contains("(y^2)^(1/3)"), "{}", written[2]);

    let positive = Solver::new()
        .positive(true)
        .simplify("cbrt(y) + cbrt(y - 1)")
        .unwrap();
    assert_eq!(positive.form().to_ascii(), "y^(1/3) + cbrt(y - 1)");
    let real = Solver::new()
        .textbook(true)
        .real_only(true)
        .solve("x^3 = a")
        .unwrap();
    assert_eq!(real.roots()[0].form().to_ascii(), "cbrt(a)");
    let heading = Style::new(Format::Ascii).equation(true);
    assert_eq!(
        Solver::new().simplify("cbrt(-8)").unwrap().render(&heading),
        "cbrt(-8) = -2"
    );
}

#[test]
fn bare_latex_has_its_words_as_text() {
    let answer = Solver::new().solve("x^2 > 4").unwrap();
    assert_eq!(
        answer.render(&Style::new(Format::Latex).bare(true)),
        r"x < -2 \text{ or } x > 2"
    );
}
