//! The resolvent sextic, and Hermite's solution by elliptic functions.

use proptest::prelude::*;
use surds::{ErrorKind, Format, Method, NumericalMethod, RootKind, Solution, Solver, Style};

use crate::support::{seeded, snapshot};

fn by_resolvent(equation: &str) -> Solution {
    let solver = Solver::new().method(Method::Resolvent).steps(true);
    solver
        .solve(equation)
        .unwrap_or_else(|error| panic!("{equation}: {error}"))
}

fn hermite() -> Solver {
    Solver::new().numerical_method(NumericalMethod::Hermite)
}

/// A root that the method missed would be left out, with a note.
#[track_caller]
fn hermite_reaches_every_root(equation: &str, digits: usize) {
    let page = |solver: Solver| {
        let answer = solver.digits(digits).approximate(equation);
        answer.map(|answer| answer.to_string())
    };
    let expected = page(Solver::new()).unwrap();
    assert_eq!(page(hermite()), Ok(expected), "{equation}");
}

#[test]
fn the_sextic_of_a_trinomial_is_dummits() {
    for (a, b) in [(-5_i64, 12_i64), (15, 12), (-1, -1), (20, 16), (3, 7)] {
        let expected = format!(
            "θ^6 + ({})θ^5 + ({})θ^4 + ({})θ^3 + ({})θ^2 + ({})θ + ({})",
            8 * a,
            40 * a.pow(2),
            160 * a.pow(3),
            400 * a.pow(4),
            512 * a.pow(5) - 3125 * b.pow(4),
            256 * a.pow(6) - 9375 * a * b.pow(4)
        );
        let solution = by_resolvent(&format!("x^5 + ({a})x + ({b})"));
        let sextic = solution.value("sextic").unwrap();
        let both = surds::solve(&format!("{sextic} = {expected}")).unwrap();
        assert!(both.is_identity(), "{sextic}");
    }
}

#[test]
fn a_rational_root_of_the_sextic_gives_the_radicals() {
    for (equation, theta) in [
        ("x^5 - 5x + 12", "40"),
        ("x^5 + 15x + 12", "0"),
        ("x^5 - 110x^3 - 55x^2 + 2310x + 979", "−9955"),
        ("x^5 + x^4 - 4x^3 - 3x^2 + 3x + 1", "−1991/125"),
        ("2x^5 + 3", "0"),
        ("(x - √2)^5 = 2", "0"),
    ] {
        let solution = by_resolvent(equation);
        assert_eq!(solution.value("theta").unwrap().to_string(), theta);
        let kinds: Vec<_> = solution.roots().iter().map(|root| root.kind()).collect();
        assert_eq!(kinds, [RootKind::Radical; 5], "{equation}");
    }
}

#[test]
fn the_resolvent_is_worked() {
    for (name, equation) in [
        ("solvable", "x^5 - 5x + 12"),
        ("symmetric", "x^5 - x - 1"),
        ("alternating", "x^5 + 20x + 16"),
        ("reducible", "3x^5 + x^4 + 2"),
    ] {
        let page = by_resolvent(equation).to_string();
        snapshot(&format!("methods/resolvent-{name}"), &page);
    }
}

#[test]
fn hermite_is_worked() {
    for (name, equation) in [
        ("trinomial", "x^5 - x - 1"),
        ("general", "x^5 - 5x^4 + 9x^3 - 7x^2 - x - 6"),
        ("binomial", "(x - 1)^5 = 2"),
    ] {
        let page = hermite().steps(true).approximate(equation).unwrap();
        snapshot(&format!("series/hermite-{name}"), &page.to_string());
    }
}

#[test]
fn both_workings_can_be_written_in_ascii() {
    let ascii = Style::new(Format::Ascii);
    let elliptic = hermite().steps(true).approximate("(x - 1)^2 (x^3 - 2)");
    for page in [
        by_resolvent("x^5 + 15x + 12").render(&ascii),
        elliptic.unwrap().render(&ascii),
    ] {
        assert!(page.is_ascii() && !page.contains("U+"), "{page}");
    }
}

#[test]
fn hermite_goes_on_where_a_step_degenerates() {
    for equation in [
        "x^5",
        "x^5 - x",
        "x^5 + x^2 + 1",
        "x^5 + x^3",
        "x^5 + 5x^3 + 5x + 2",
        "x^5 - 5x^3 + 4x",
        "x^5 + x^4 + x^3 + x^2 + x + 1",
        "(x - i)^2 (x - √2)^3",
        "x^5 + √2·x^2 + i",
        "x^5 + x/10^300 + 1",
        "x^5 - 2(10^20 x - 1)^2",
        "x^5 - 10^40 x^4 + 1",
    ] {
        hermite_reaches_every_root(equation, 15);
    }
}

#[test]
fn hermite_gives_any_number_of_digits() {
    for digits in [1, 40, 700] {
        hermite_reaches_every_root("2x^5 - x^4 + 3x^3 - 7x + 5", digits);
        hermite_reaches_every_root("x^5 + x/10^90 + 1", digits);
    }
}

#[test]
fn each_method_refuses_what_it_cannot_take() {
    let quartic = hermite().approximate("x^4 + 1").unwrap_err();
    let surd = Solver::new()
        .method(Method::Resolvent)
        .solve("x^5 + √2·x + 1");
    for error in [quartic, surd.unwrap_err()] {
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        assert!(error.message().contains("solves quintics"), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn small_quintics_agree_with_the_default_solver(
        leading in 1..4_i64,
        lower in prop::array::uniform5(prop_oneof![Just(0_i64), -4..5_i64]),
    ) {
        let terms = lower.iter().zip(0..).map(|(c, power)| format!(" + ({c})*x^{power}"));
        let equation = format!("{leading}x^5{}", terms.collect::<String>());
        hermite_reaches_every_root(&equation, 15);
        let kinds = |solution: Solution| -> Vec<_> {
            solution.roots().iter().map(|root| root.kind()).collect()
        };
        prop_assert_eq!(kinds(by_resolvent(&equation)), kinds(surds::solve(&equation).unwrap()));
    }
}
