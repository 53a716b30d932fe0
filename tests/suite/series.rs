//! The series methods: their authors' examples, and agreement with the certified roots.

use surds::{ApproximateRoots, Error, ErrorKind, NumericalMethod, Solver};

use crate::examples::verify;
use crate::methods::all_monic;
use crate::support::snapshot;

use NumericalMethod::{HuttonSeries, Lambert, McClintock, Reversion};

fn summed(
    method: NumericalMethod,
    digits: usize,
    equation: &str,
) -> Result<ApproximateRoots, Error> {
    let solver = Solver::new().numerical_method(method).digits(digits);
    solver.steps(digits <= 15).approximate(equation)
}

/// A root is listed only if the sum of a series, with its tail, has met it to the last digit.
fn reach_every_root(methods: &[NumericalMethod], digits: usize, equations: &[impl AsRef<str>]) {
    for equation in equations.iter().map(AsRef::as_ref) {
        let expected = Solver::new().digits(digits).approximate(equation).unwrap();
        for &method in methods {
            let found = summed(method, digits, equation)
                .unwrap_or_else(|error| panic!("{method} on {equation}: {error}"));
            assert_eq!(found.roots(), expected.roots(), "{method} on {equation}");
        }
    }
}

#[test]
fn huttons_and_merrimans_examples() {
    verify(|example| example.kind() == "series", &[]);
}

#[test]
fn every_small_cubic_is_summed_by_each_series() {
    let cubics: Vec<_> = all_monic(3, 2).collect();
    reach_every_root(&[HuttonSeries, Reversion, Lambert, McClintock], 15, &cubics);
}

#[test]
fn awkward_cubics_are_summed_by_each_series() {
    let cubics = [
        "x^3 - 12x + 8√2",
        "√2·x^3 + x^2 - √3",
        "(x - √2)^2 (x + 1)",
        "x^3 - 10^40 x + 1",
        "(x - 1)(x - 1 - 10^-30)(x + 5)",
        "(x - 10^20)^3 = 2",
        "x^3 + 10^-9 x - 1",
    ];
    reach_every_root(&[HuttonSeries, Reversion, Lambert, McClintock], 15, &cubics);
}

#[test]
fn equations_of_any_degree_and_complex_ones_are_summed() {
    let trinomials = [
        "x",
        "2x - 1",
        "x^3 - ix - 1",
        "x^7 = i",
        "x^9 - 5x^4 + 1",
        "x^6 + x^3",
        "x^20 - x - 1",
    ];
    reach_every_root(&[Reversion, Lambert, McClintock], 15, &trinomials);
    let others = [
        "x^5 + x^3 + x^2 + 40",
        "x^4 - 100x^3 + 300x^2 + x - 1",
        "(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)(x - 6)(x - 8)",
        "(x^2 + i x + 3)^2 (x - 1 - i)(x + 7)",
    ];
    reach_every_root(&[Reversion, McClintock], 15, &others);
}

#[test]
fn many_digits_come_from_the_series() {
    let cubics = ["x^3 - 2x - 5", "x^3 - 243x + 330"];
    reach_every_root(
        &[HuttonSeries, Reversion, Lambert, McClintock],
        400,
        &cubics,
    );
}

#[test]
fn a_series_that_cannot_serve_says_why_and_names_another() {
    for (method, equation, reason) in [
        (HuttonSeries, "x^4 - 2", "solves cubics"),
        (HuttonSeries, "x^3 - ix - 1", "needs real coefficients"),
        (Lambert, "x^5 + x^2 + x + 3", "equations of three terms"),
    ] {
        let error = summed(method, 15, equation).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        let message = error.message();
        assert!(
            message.contains(reason) && message.contains("use mcclintock"),
            "{message}"
        );
    }
    let far = Solver::new().numerical_method(Reversion).start(&["0"]);
    let error = far.approximate("x^3 - 3x + 3").unwrap_err();
    assert!(error.message().contains("is not sure to converge"));
}

#[test]
fn the_working_goes_on_where_a_series_fails() {
    for (name, method, equation) in [
        ("lambert", Lambert, "x^3 + 10x - 5"),
        ("lambert-diverges", Lambert, "x^2 + x - 1"),
        ("mcclintock-four-terms", McClintock, "x^4 + x^2 + x - 40"),
        ("reversion-complex", Reversion, "x^3 - 2"),
    ] {
        let page = summed(method, 15, equation).unwrap().to_string();
        snapshot(&format!("series/{name}"), &page);
    }
}
