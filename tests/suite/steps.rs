//! The default steps. In a test build, a line that fails its check is an error and not a fallback.

use proptest::prelude::*;
use surds::Solver;

use crate::support::{seeded, snapshot};

fn solver() -> Solver {
    Solver::new().digits(5).steps(true)
}

#[track_caller]
fn worked(input: &str) -> String {
    let solution = solver().solve(input);
    solution
        .unwrap_or_else(|error| panic!("{input}: {error}"))
        .to_string()
}

fn simplified(input: &str) -> String {
    solver().simplify(input).unwrap().to_string()
}

fn page(name: &str, work: fn(&str) -> String, inputs: &[&str]) {
    let sections = inputs
        .iter()
        .map(|input| format!("== {input}\n{}\n", work(input)));
    snapshot(
        &format!("steps/{name}"),
        &Vec::from_iter(sections).join("\n"),
    );
}

#[test]
fn linear_equations() {
    page(
        "linear",
        worked,
        &[
            "3(x - 2) = 5x + 4",
            "x/2 - (x - 1)/3 = 2",
            "0.25x + 0.05(x + 3) = 2.85",
            "2(x + 1) = 2x + 3",
            "2(x + 1) = 2x + 2",
            "(x + 1)^2 = x^2 + 5",
            "sqrt(3) x + 1 = 7",
            "a x + b = c x + d",
        ],
    );
}

#[test]
fn quadratics() {
    page(
        "quadratic",
        worked,
        &[
            "x^2 = 12",
            "(x - 1)^2 = 5",
            "2(3x + 1)^2 - 8 = 0",
            "x^2 = 5x",
            "x^2 - 5x + 6",
            "2c^2 + c = 6",
            "4x^2 - 12x + 9",
            "2x^2 - 4x - 1",
            "x^2 = -10x - 29",
            "(x - 3)(2x + 1) = 0",
        ],
    );
}

#[test]
fn higher_degrees() {
    page(
        "higher",
        worked,
        &[
            "x^3 - 6x^2 + 11x - 6",
            "2x^3 - 3x^2 + 3x - 1",
            "5x^3 + 45x = 2x^2 + 18",
            "x^3 = 8",
            "x^3 = 2",
            "x^4 - 5x^2 + 4",
            "(x^2 + x)^2 - 8(x^2 + x) + 12",
            "x^5 - x - 1",
        ],
    );
}

#[test]
fn fractions_radicals_and_bars() {
    page(
        "conditions",
        worked,
        &[
            "x + 20/(x - 4) = 5x/(x - 4) - 2",
            "1/(x - 1) + 1/(x^2 - 1) = 1",
            "1/x + 1/b = 1/f",
            "sqrt(x + 5) = x - 1",
            "sqrt(2x - 1) - sqrt(x - 1) = 1",
            "sqrt(2x - 3) + 2 = 0",
            "x + 6sqrt(x) = 16",
            "2|x + 7| - 3 = 5",
            "|x - 1| = 2x",
            "|x - 1| + |x + 2| = 5",
        ],
    );
}

#[test]
fn constants() {
    page(
        "constants",
        simplified,
        &[
            "sqrt(72)",
            "6/sqrt(3)",
            "1/(sqrt(3) - 1)",
            "sqrt(8) + sqrt(18)",
            "(2 + sqrt(3))^2",
            "2sqrt(6) * 5sqrt(3)",
            "sqrt(45/80)",
            "32^(-2/5)",
            "5/cbrt(4)",
            "(3 + 2i)/(1 - i)",
            "1 + sqrt(7 - 4sqrt(3))",
        ],
    );
}

#[test]
fn inequalities() {
    page(
        "inequalities",
        worked,
        &[
            "3 - 2x < 9",
            "-3 < 2x + 1 <= 5",
            "|2x - 1| > 5",
            "|x + 1| <= 0",
            "-x^2 + x + 12 >= 0",
            "x^2 - 2x - 1 < 0",
            "6x/(x - 6) > 2",
        ],
    );
}

#[test]
fn systems() {
    page(
        "systems",
        worked,
        &[
            "4x - 3y = -3, 2x + 6y = -4",
            "y = 2x + 1, 3x + y = 11",
            "2x + y = 6, 4x + 2y = 12",
            "x + y = 1, 2x + 2y = 3",
            "x + y + z = 6, 2x - y + z = 3, x + 2y - z = 2",
            "x y = 6, x^2 + y^2 = 13",
        ],
    );
}

#[test]
fn exponentials_logarithms_and_angles() {
    page(
        "transcendental",
        worked,
        &[
            "3^(7x) = 81^(4 - 2x)",
            "3^(x - 1) = 2^x",
            "4^x + 2^x = 12",
            r"\log_3(x - 4) + \log_3(x + 4) = 2",
            "cos(2x) = 5sin(x) - 2",
            "sin(x) + sqrt(3) cos(x) = 1",
            "tan(x) = sin(2x)",
        ],
    );
}

#[test]
fn letters() {
    page(
        "letters",
        simplified,
        &[
            "sqrt(72x^3 y^2)",
            "cbrt(-54a^8/b^3)",
            "x^(5/2) x^(-1/2)/x^(-3/2)",
            "x^-1 y^-3",
            "(x^2 y^3)^2/(x y^-1)",
            "sqrt(2x) sqrt(6x)",
            "(sqrt(x) + 2)(sqrt(x) - 3)",
            "10/sqrt(5x)",
            "sqrt(2)/(sqrt(x) - sqrt(6))",
        ],
    );
}

#[test]
fn factors() {
    let factored = |input: &str| solver().factor(input).unwrap().to_string();
    page(
        "factors",
        factored,
        &[
            "6p^2 - 19p q + 10q^2",
            "162a^4 b^2 - 32b^2",
            "64x^3 - 125",
            "m n - 6m - 4n + 24",
            "a^2 + 6a + 9 - 9b^2",
            "x^3 - 7x + 6",
            "x^2 + x + 1",
        ],
    );
}

#[test]
fn a_stretch_with_an_excluded_value_is_not_called_a_solution() {
    assert!(worked("|x| + |x - 1| = 1").contains("whole stretch 0 ≤ x < 1"));
    assert!(!worked("|x|/x = 1").contains("whole stretch"));
}

#[test]
fn typed_decimals_are_exact_in_the_checks() {
    assert!(worked("sin(x) = 0.27").contains("The sine is 27/100 at"));
    assert!(worked("ln(x) = 0.5").contains("exponent of its base"));
}

#[test]
fn a_new_letter_is_never_one_of_the_exercise() {
    assert!(worked("u^4 - 5u^2 + 4").contains("Put v = u²"));
    assert!(worked("b^2 - b - 1").contains("Ab² + Bb + C = 0"));
    assert!(worked("f^3 - 7f + 6").contains("g(f) = f³ − 7f + 6"));
}

#[test]
fn only_the_real_roots_are_worked_if_only_they_are_wanted() {
    let steps = solver()
        .real_only(true)
        .solve("x^2 + x + 1")
        .unwrap()
        .to_string();
    assert!(
        steps.contains("no real solution") && !steps.contains("formula"),
        "{steps}"
    );
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_quadratic_is_worked_by_a_school_method(a in 1..6, b in -9..9, c in -9..9, d in -4..4) {
        let steps = worked(&format!("{a}x(x + ({d})) = ({b})x + ({c})"));
        let methods = ["only if", "square root of both", "quadratic formula"];
        prop_assert!(methods.iter().any(|method| steps.contains(method)), "{steps}");
    }

    #[test]
    fn every_radical_equation_is_squared(a in 1..5, b in -9..9, c in -6..6) {
        let steps = worked(&format!("sqrt({a}x + ({b})) = x + ({c})"));
        prop_assert!(steps.to_lowercase().contains("square both sides"), "{steps}");
    }

    #[test]
    fn every_binomial_denominator_meets_its_conjugate(a in 1..9, b in 1..9, c in prop::sample::select(vec![2, 3, 8, 12, 20])) {
        let steps = simplified(&format!("({a} + sqrt(5))/({b} - sqrt({c}))"));
        prop_assert!(steps.contains("conjugate"), "{steps}");
    }
}
