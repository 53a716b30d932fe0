//! The default solver: known answers, and laws that every answer obeys.

use proptest::prelude::*;
use surds::num_bigint::BigInt;
use surds::num_rational::BigRational;
use surds::{Format, Method, Number, RootForm, RootKind, Solver, Style};

use crate::support::{self, forms, roots};

fn trig(equation: &str) -> Vec<String> {
    forms(&Solver::new().form(RootForm::Trig).solve(equation).unwrap())
}

#[test]
fn writes_roots_as_a_textbook_does() {
    assert_eq!(roots("x^3 - 6x^2 + 9x - 2"), ["2 − √3", "2", "2 + √3"]);
    assert_eq!(roots("x^2 - 3x - 3"), ["(3 − √21)/2", "(3 + √21)/2"]);
    assert_eq!(
        roots("x^4 - 10x^2 + 1"),
        ["−√2 − √3", "√2 − √3", "−√2 + √3", "√2 + √3"]
    );
    assert_eq!(roots("x^3 + 18x - 6")[0], "∛18 − ∛12");
    assert_eq!(roots("x^3 - 3x^2 - 3x - 1")[0], "1 + ∛2 + ∛4");
    assert_eq!(roots("x^3 + 18x - 6")[2], "(∛12 − ∛18 + i√3·(∛12 + ∛18))/2");
    assert_eq!(roots("x^3 = 2")[1], "∛2·(−1 − i√3)/2");
    assert_eq!(roots("x^2 + (1 + i)x + 3")[1], "(−1 − i + √(−12 + 2i))/2");
    assert_eq!(roots("x^4 + 1")[3], "(√2 + i√2)/2");
    assert_eq!(roots("x^4 - 4x^2 + 2")[3], "√(2 + √2)");
}

#[test]
fn factors_over_the_field_of_the_coefficients() {
    assert_eq!(
        roots("x^3 - 12x + 8sqrt(2)"),
        ["−√2 − √6", "−√2 + √6", "2√2"]
    );
    assert_eq!(
        roots("(x - sqrt2 - sqrt3)(x - sqrt2 + sqrt3)(x + sqrt2 - sqrt3)").len(),
        3
    );
    let repeated = surds::solve("(x + sqrt3)^3 (x - sqrt3)").unwrap();
    let multiplicities: Vec<usize> = repeated
        .roots()
        .iter()
        .map(|root| root.multiplicity())
        .collect();
    assert_eq!(multiplicities, [3, 1]);
}

#[test]
fn a_discriminant_too_large_to_factor_stays_exact() {
    let (p, q) = ("(2^127 - 1)", "(2^107 - 1)");
    let root =
        Number::try_from(surds::solve(&format!("x^2 = {p}^2 {q}")).unwrap().roots()[1].form())
            .unwrap();
    assert_eq!(root, format!("{p} sqrt{q}").parse().unwrap());
}

#[test]
fn low_degrees_take_coefficients_from_a_field_of_any_size() {
    assert_eq!(roots("2x = cbrt(10^-19) + i^(1/5)").len(), 1);
    assert_eq!(roots("x = 2^(1/10000)"), ["¹⁰⁰⁰⁰√2"]);
    let sum = "√2 + √3 + √5 + √7 + √11 + √13 + √17 + √19";
    assert_eq!(roots(&format!("(x - i)(x - ({sum}))")), [sum, "i"]);
    assert_eq!(roots(&format!("x^2 + {sum}"))[0], format!("−i√({sum})"));
    let repeated = surds::solve("(x - root(2, 97))^2").unwrap();
    assert_eq!(forms(&repeated), ["⁹⁷√2"]);
    assert_eq!(repeated.roots()[0].multiplicity(), 2);
}

/// Each root is checked against its radicals, so their balls must work in every quadrant.
#[test]
fn complex_radicands_may_lie_beyond_the_range_of_a_float() {
    for radicand in ["1 + 2i", "1 - 2i", "-1 + 2i", "-1 - 2i"] {
        let digits = |scale: &str, exponent: &str| {
            let equation = format!("x^3 = ({radicand}) ({scale})");
            let solution = Solver::new().digits(8).solve(&equation).unwrap();
            let real_parts = solution.roots().iter().filter_map(|root| root.re());
            let values = real_parts.map(|re| re.parse::<f64>().unwrap());
            let unit: f64 = exponent.parse().unwrap();
            values
                .map(|re| format!("{:.5}", re / unit))
                .collect::<Vec<_>>()
        };
        let ordinary = digits("1", "1");
        assert_eq!(digits("1e600 + 1", "1e200"), ordinary);
        assert_eq!(digits("1/(1e600 + 1)", "1e-200"), ordinary);
    }
}

#[test]
fn exact_decimals_are_not_padded() {
    let solution = surds::solve("4x^2 + 4x + 10").unwrap();
    let root = &solution.roots()[0];
    assert_eq!([root.re(), root.im()], [Some("-0.5"), Some("-1.5")]);
}

#[test]
fn a_method_is_checked_where_letters_hide_a_negative_radicand() {
    let solver = Solver::new().method(Method::Ferrari).steps(true);
    let solution = solver.solve("(x - a)(x - 1)(x^2 + 1)").unwrap();
    let mut found = forms(&solution);
    found.sort();
    assert_eq!(found, ["1", "a", "i", "−i"]);
}

#[test]
fn recognises_angles() {
    assert_eq!(
        trig("x^3 - 3x + 1"),
        ["2cos(8π/9)", "2cos(4π/9)", "2cos(2π/9)"]
    );
    assert_eq!(
        trig("x^3 + x^2 - 2x - 1"),
        ["2cos(6π/7)", "2cos(4π/7)", "2cos(2π/7)"]
    );
    assert_eq!(trig("4x^3 - 3x = 1/2")[2], "cos(π/9)");
    assert_eq!(trig("x^4 - 4x^2 + 2")[3], "2cos(π/8)");
}

#[test]
fn shows_cosines_only_where_real_radicals_fail() {
    let has_cosines = |equation| {
        surds::solve(equation).unwrap().roots()[0]
            .cosine_form()
            .is_some()
    };
    assert!(has_cosines("x^3 - 15x - 20"));
    assert!(has_cosines("x^4 - 5x^2 + x + 1"));
    assert!(!has_cosines("x^3 - x - 1"));
    assert!(!has_cosines("x^4 - 4x^2 + 2"));
    let plain = Solver::new()
        .form(RootForm::RadicalOnly)
        .solve("x^3 - 15x - 20")
        .unwrap();
    assert_eq!(plain.roots()[0].cosine_form(), None);
    assert_eq!(forms(&plain), roots("x^3 - 15x - 20"));
}

#[test]
fn default_answers() {
    let equations = [
        "x^3 - x - 1",
        "x^3 - 15x - 20",
        "x^3 + 18x - 6",
        "x^4 + x - 1",
        "x^4 + x + 1",
        "x^4 - 5x^2 + x + 1",
        "x^4 + x^3 + x^2 + x + 1",
        "x^3 - ix - 1",
        "(x - 1)^2 (2x^2 + 3x + 4)",
        "2x + 3 = 7",
        "x^2/2 + 2",
        "3x^3 = 6",
    ];
    for (name, solver) in [
        ("radical", Solver::new()),
        ("trig", Solver::new().form(RootForm::Trig)),
        ("steps", Solver::new().steps(true)),
    ] {
        let answer = |equation: &&str| {
            format!(
                "{equation}\n{}\n",
                solver
                    .solve(equation)
                    .unwrap()
                    .render(&Style::new(Format::Text))
            )
        };
        support::snapshot(
            &format!("solve/{name}"),
            &equations.iter().map(answer).collect::<Vec<_>>().join("\n"),
        );
    }
}

proptest! {
    #![proptest_config(support::seeded(48))]

    /// Vieta's formulas, decided exactly.
    #[test]
    fn the_roots_multiply_back(coefficients in prop::collection::vec(-6i64..=6, 2..=4), leading in 1i64..=3) {
        let all: Vec<i64> = [leading].into_iter().chain(coefficients).collect();
        let rationals: Vec<BigRational> = all.iter().map(|&c| BigInt::from(c).into()).collect();
        let mut product = vec![Number::from(leading)];
        for root in Solver::new().solve_coefficients(&rationals).unwrap().roots() {
            prop_assert_eq!(root.kind(), RootKind::Radical);
            let value = Number::try_from(root.form()).unwrap();
            for _ in 0..root.multiplicity() {
                product.push(Number::from(0));
                for k in (1..product.len()).rev() {
                    product[k] = &product[k] - &product[k - 1] * &value;
                }
            }
        }
        prop_assert_eq!(product, all.into_iter().map(Number::from).collect::<Vec<_>>());
    }

    #[test]
    fn planted_surd_roots_come_out_as_planted(parts in prop::collection::vec((-3i64..=3, -2i64..=2, prop::sample::select(vec![-1, 2, 3, 5])), 2..=4)) {
        let planted: Vec<String> = parts.iter().map(|(a, b, c)| format!("({a}) + ({b}) sqrt({c})")).collect();
        let equation: String = planted.iter().map(|root| format!("(x - ({root}))")).collect();
        let solution = surds::solve(&equation).unwrap();
        for root in &planted {
            let value: Number = root.parse().unwrap();
            let times = planted.iter().filter(|other| other.parse::<Number>().unwrap() == value).count();
            let found = solution.roots().iter().find(|found| Number::try_from(found.form()).unwrap() == value);
            prop_assert_eq!(found.map(|found| found.multiplicity()), Some(times));
            prop_assert!(found.unwrap().form().to_string().len() <= value.to_string().len() + 3);
        }
    }
}
