//! Equations with letters, and with the unknown in a denominator, under a radical or between bars.

use std::fmt::Write;

use proptest::prelude::*;
use surds::{Number, Solver};

use crate::evaluate::evaluate;
use crate::support::{self, roots};

fn page(solver: &Solver, equations: &[&str]) -> String {
    let mut page = String::new();
    for equation in equations {
        writeln!(page, "> {equation}\n{}\n", solver.solve(equation).unwrap()).unwrap();
    }
    page
}

#[test]
fn letters_give_the_textbook_formulas() {
    let equations = [
        "ax^2 + bx + c",
        "x^2 - (a + b)x + ab",
        "(x - a)^2 (x - b)^3",
        "ax + b = cx + d",
        "1/f = 1/u + 1/x",
        "ax^2 = b",
        "V = 4/3 pi x^3",
        "x^4 + a^4",
        "x^7 = a",
        "x^3 + px = q",
        "ax^3 + bx^2 + cx + d",
        "x^3 - 3abx + a^3 + b^3",
        "ax^4 + bx^2 + c",
        "x^4 - 2(a + b)x^2 + (a - b)^2",
        "x^4 + px^2 + qx + r",
        "x^4 + ax^3 + bx^2 + ax + 1",
        "x^5 + 5px^3 + 5p^2 x + q",
    ];
    support::snapshot("input/letters", &page(&Solver::new(), &equations));
}

#[test]
fn conditions_and_rejected_roots_are_stated() {
    let equations = [
        "x/(x - 2) + 1/(x - 4) = 2/(x^2 - 6x + 8)",
        "(x^2 - 1)/(x - 1) = x + 1",
        "(x^2 - a^2)/(x - a) = 0",
        "x/(x^2 + a) = b",
        "(x^2 + a)/(ax^2 + x + a) = 0",
        "(x^2 - a^2)/(x - a) = x + a",
        "(x^3 - sqrt(2) a)/(x^6 - 2a^2) = 0",
        "sqrt(x + 5) = x - 1",
        "x sqrt(x - 1) = 0",
        "x^(2/3) = 4",
        "sqrt(x^2) = x",
        "|x|/x = 1",
        "sqrt(x + 3 - 4sqrt(x - 1)) + sqrt(x + 8 - 6sqrt(x - 1)) = 1",
        "sqrt(x + a) = x",
    ];
    support::snapshot("input/conditions", &page(&Solver::new(), &equations));
}

#[test]
fn the_working_shows_each_case_and_substitution() {
    let equations = [
        "|x - 1| = 2x",
        "x + 1/x = 3",
        "x^3 + 3ax^2 + b",
        "x^4 + ax + b",
        "x^4 + px^2 + q",
    ];
    support::snapshot(
        "input/working",
        &page(&Solver::new().steps(true), &equations),
    );
}

#[test]
fn radicals_and_bars_keep_only_their_real_solutions() {
    assert_eq!(
        roots("cbrt(x + 1) + cbrt(x - 1) = cbrt(5x)"),
        ["−√5/2", "0", "√5/2"]
    );
    assert_eq!(roots("root(97 - x, 4) + root(x, 4) = 5"), ["16", "81"]);
    assert_eq!(roots("||x| - 1| = 1/2"), ["−3/2", "−1/2", "1/2", "3/2"]);
    assert_eq!(roots("sqrt(x) + cbrt(x) = 2"), ["1"]);
    assert_eq!(roots("x^1.1 = 2"), ["¹¹√1024"]);
    assert_eq!(roots("x^1.01 = 3").len(), 1);
    assert!(roots("x^1.1 = -2").is_empty());
    assert_eq!(roots("|x^5| = 2"), ["−⁵√2", "⁵√2"]);
    assert_eq!(roots("sqrt(x) = i"), ["−1"]);
    assert!(roots("sqrt(x - 2) = sqrt(2x - 1)").is_empty());
}

#[test]
fn a_solution_is_told_from_a_false_one_however_near() {
    // The freed equation has roots of about 4 ± 2·10⁻⁶⁰, one for each sign of the radical.
    let solution = surds::solve("x - 4 = 1e-60 sqrt(x)").unwrap();
    let [root] = solution.roots() else {
        panic!("{solution}")
    };
    assert!(Number::try_from(root.form()).unwrap() > Number::from(4));
    // Here the sides touch without crossing.
    assert_eq!(roots("2 sqrt(x) = x + 1"), ["1"]);
}

/// A separation bound would need millions of bits here. The digits are from mpmath.
#[test]
fn many_radicals_are_tested_by_a_change_of_sign() {
    let solver = Solver::new().digits(8);
    let solution = solver.solve("cbrt(cbrt(x))^(-1/3) = 3^(2/3) - 5x").unwrap();
    let digits: Vec<_> = solution
        .roots()
        .iter()
        .filter_map(|root| root.re())
        .collect();
    assert_eq!(digits, ["2.5811752e-9", "0.20388367"]);
}

#[test]
fn an_interval_of_solutions_is_not_taken_for_none() {
    assert!(surds::solve("|x| = x").unwrap().has_unlisted_solutions());
    assert!(!surds::solve("|x| = -1").unwrap().has_unlisted_solutions());
}

#[test]
fn polynomials_in_several_letters_are_factored() {
    let cases = [
        ("x^2 - a^2", "(x − a)(x + a)"),
        (
            "a^2(b - c) + b^2(c - a) + c^2(a - b)",
            "(a − b)(a − c)(b − c)",
        ),
        ("x^2 y/2 - y/8", "y(2x − 1)(2x + 1)/8"),
        ("1 - a^2 - 2ab - b^2", "(1 − a − b)(1 + a + b)"),
        ("-18x y^2 - 27x^2 y", "−9xy(3x + 2y)"),
        ("x^4 + 4y^4", "(x² − 2xy + 2y²)(x² + 2xy + 2y²)"),
    ];
    for (input, product) in cases {
        assert_eq!(Solver::new().factor(input).unwrap().to_string(), product);
    }
    let rising = Solver::new().factor("4 - 49x^2").unwrap();
    assert_eq!(rising.constant().to_string(), "-1");
    assert_eq!(rising.factors()[0].form().to_string(), "7x − 2");
}

#[test]
fn in_a_textbook_letters_are_real() {
    let equations = [
        "x^3 = a",
        "x^5 = a^5",
        "x^4 = a",
        "x^2 + a^2 = 0",
        "ax^2 + bx + c",
        "x^2 - 2ax + a^2 + b^2",
        "(x^2 + 1)(x - a)",
        "x^4 + ax^2 + b",
    ];
    let solver = Solver::new().textbook(true).real_only(true);
    support::snapshot("input/real-letters", &page(&solver, &equations));
}

#[test]
fn letters_that_only_set_a_scale_come_out() {
    assert_eq!(support::roots("x^7 = a^7").len(), 7);
    assert_eq!(support::roots("x^3 + 18a^2 x = 6a^3")[0], "a(∛18 − ∛12)");
}

#[test]
fn a_positive_number_passes_through_a_radical_of_letters() {
    for identity in [
        "sqrt(2a)x = sqrt(2)sqrt(a)x",
        "cbrt(3a + 3b)x = cbrt(3)cbrt(a + b)x",
    ] {
        assert!(surds::solve(identity).unwrap().is_identity(), "{identity}");
    }
    assert_eq!(
        support::roots("(sqrt(6a) - sqrt(2)sqrt(3a))x^2 + x = 1"),
        ["1"]
    );
}

#[test]
fn a_radical_of_letters_has_branches() {
    let cases = [
        ("sqrt(a^2)*x^2 + 3*a", 2),
        ("sqrt(a^2)*x - a*x - 1", 1),
        ("sqrt(a^2)*x^3 - a*x^3 + x - 1", 3),
        ("(sqrt(a)*sqrt(b) - sqrt(a*b))*x^2 + x - 1", 2),
        ("x^4 + sqrt(a*b)*x^3 + 4*a*x^2 + sqrt(1/a)*x + 2", 4),
    ];
    for (left, degree) in cases {
        let solution = surds::solve(left).unwrap();
        assert_eq!(solution.roots().len(), degree, "{left}");
        for root in solution.roots() {
            let at_root = left.replace('x', &format!("({})", root.form().to_ascii()));
            let valued = at_root.replace('a', "(-2 + I)").replace('b', "(-3 + 2*I)");
            assert!(evaluate(&valued).abs() < 1e-8, "{at_root}");
        }
    }
    let notes = surds::solve("sqrt(a^2)x = ax + 1").unwrap().notes();
    assert_eq!(notes, ["This holds for a ≠ √(a²)."]);
}

/// Complex values on no branch cut, for a and b. No name of a function holds either letter.
fn with_values(text: &str) -> String {
    text.replace('a', "(0.7 + 1.3*I)")
        .replace('b', "(-1.1 + 0.4*I)")
}

proptest! {
    #![proptest_config(support::seeded(40))]

    #[test]
    fn formulas_hold_at_complex_values(
        lower in prop::collection::vec(prop::sample::select(&["0", "1", "-2", "a", "b", "a - b", "a*b"][..]), 0..4),
        leading in prop::sample::select(&["1", "2", "b", "a + 1"][..]),
    ) {
        let coefficients = ["a"].iter().chain(&lower).chain([&leading]);
        let terms: Vec<String> = coefficients.enumerate().map(|(k, c)| format!("({c})*x^{k}")).collect();
        let solution = surds::solve(&terms.join(" + ")).unwrap();
        let count: usize = solution.roots().iter().map(|root| root.multiplicity()).sum();
        prop_assert_eq!(count, terms.len() - 1);
        for root in solution.roots() {
            let x = format!("({})", root.form().to_ascii());
            let residue = evaluate(&with_values(&terms.join(" + ").replace('x', &x)));
            prop_assert!(residue.abs() < 1e-8, "{} leaves {:?}", x, residue);
        }
    }

    #[test]
    fn a_planted_solution_of_a_radical_equation_is_found(
        x in -9..9_i64,
        p in 0..6_i64,
        q in 0..6_i64,
        k in -3..4_i64,
    ) {
        let (first, second) = (p * p - x, q * q - 2 * x);
        let equation = format!("sqrt(x + {first}) + {k}*sqrt(2*x + {second}) = {}", p + k * q);
        let solution = surds::solve(&equation).unwrap();
        let found: Vec<String> = solution.roots().iter().map(|root| root.form().to_ascii()).collect();
        prop_assert!(found.contains(&x.to_string()), "{}: {:?}", equation, found);
        for root in found {
            let residue = evaluate(&equation.replace('x', &format!("({root})")));
            prop_assert!(residue.abs() < 1e-6, "{} leaves {:?}", root, residue);
        }
    }
}
