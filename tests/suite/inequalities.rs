//! Inequalities, intervals to solve within, and the textbook reading.

use proptest::prelude::*;
use surds::{End, ErrorKind, Format, Solution, Solver, Style};

use crate::support::{forms, seeded, snapshot};

/// The first line of the answer.
#[track_caller]
fn answer(solver: &Solver, input: &str) -> String {
    let solution = solver
        .solve(input)
        .unwrap_or_else(|error| panic!("{input}: {error}"));
    solution.to_string().lines().next().unwrap().to_owned()
}

#[test]
fn each_shape_of_inequality_is_solved() {
    for (input, wanted) in [
        ("3(x - 2) > 5x + 4", "x < −5"),
        ("x^2 - 4x + 1 < 0", "2 − √3 < x < 2 + √3"),
        ("x^2 <= 0", "x = 0"),
        ("x^2 + 1 < 0", "No real solution."),
        ("x^2 + 1 > 0", "Every real x is a solution."),
        ("(x + 3)^2 (x^2 - 2) <= 0", "x = −3 or −√2 ≤ x ≤ √2"),
        ("(2x + 3)/(x - 6) <= 1", "−9 ≤ x < 6"),
        ("x/x >= 1", "x < 0 or x > 0"),
        ("|x| + |x - 1| <= 1", "0 ≤ x ≤ 1"),
        ("|x| + |x - 1| != 1", "x < 0 or x > 1"),
        ("sqrt(x + 2) > x", "−2 ≤ x < 2"),
        ("sqrt(-x^2) + 1 > 0", "x = 0"),
        ("(x - 1) sqrt(x + 2) >= 0", "x = −2 or x ≥ 1"),
        ("-3 < 2t - 5 <= 1", "1 < t ≤ 3"),
        ("x^2 < 3 and 2x >= 1", "1/2 ≤ x < √3"),
        ("x < 0 or sqrt(x) > 2", "x < 0 or x > 4"),
        ("x^2 = 4 and x > 0", "x = 2"),
        ("x^5 - x > 1", "x > RootOf(x⁵ − x − 1, 1)"),
    ] {
        assert_eq!(answer(&Solver::new(), input), wanted, "{input}");
    }
}

#[test]
fn functions_are_solved_over_their_domains() {
    for (input, wanted) in [
        ("2^(x - 7) < 4", "x < 9"),
        ("ln(x - 2) < 0", "2 < x < 3"),
        ("sin x > 1/2", "π/6 + 2kπ < x < 5π/6 + 2kπ"),
        ("cos 2x >= 1", "x = kπ"),
        ("sin x <= 1", "Every real x is a solution."),
        ("tan x >= 1 for 0 <= x < pi", "π/4 ≤ x < π/2"),
        ("x > cos x", "x > 0.739085133215161"),
        ("2x + 3y <= 6 for y", "y ≤ (6 − 2x)/3"),
    ] {
        assert_eq!(answer(&Solver::new(), input), wanted, "{input}");
    }
    let bounded = surds::solve("sin x = 0, 0 <= x < 2pi").unwrap();
    assert_eq!(forms(&bounded), ["0", "π"]);
    let identity = surds::solve("ln(x^2) = 2 ln x").unwrap();
    assert_eq!(
        identity.notes(),
        ["Every point of the interval x > 0 is a solution."]
    );
}

#[test]
fn an_inequality_in_each_format_and_with_its_signs() {
    let solution = surds::solve("(x^2 - 2)(x - 3)^2/(x + 4) <= 0").unwrap();
    let pages = [Format::Text, Format::Ascii, Format::Latex, Format::Json]
        .map(|format| solution.render(&Style::new(format)));
    let working = Solver::new().steps(true).solve("sqrt(x + 2) > x").unwrap();
    snapshot(
        "solving/inequality",
        &format!("{}\n\n{working}", pages.join("\n\n")),
    );
}

#[test]
fn what_has_no_order_is_refused() {
    for input in ["a x > 1", "x > i", "x > sqrt(-2)"] {
        assert_eq!(
            surds::solve(input).unwrap_err().kind(),
            ErrorKind::Unsupported,
            "{input}"
        );
    }
}

#[test]
fn an_interval_keeps_its_own_solutions() {
    let within = |interval| Solver::new().within(interval);
    assert_eq!(
        forms(&within("(-1, 1]").solve("x^5 = x").unwrap()),
        ["0", "1"]
    );
    assert_eq!(answer(&within("[0, 2)"), "x^2 >= 1"), "1 ≤ x < 2");
    assert_eq!(answer(&within("-3..0"), "|x| = x"), "x = 0");
    assert_eq!(
        answer(&within("5.."), "x^2 = 2"),
        "No real solution with x ≥ 5."
    );
    // The interval of the numerical requests has never applied to exact ones.
    assert_eq!(
        forms(&Solver::new().interval("0", "2").solve("x^2 = 1").unwrap()),
        ["−1", "1"]
    );
}

#[test]
fn alternatives_give_the_union_of_their_roots() {
    assert_eq!(
        forms(&surds::solve("x^2 = -1 or x = 2 or 2x = 4").unwrap()),
        ["2", "−i", "i"]
    );
    assert_eq!(forms(&surds::solve("2x - 1 = ±3").unwrap()), ["−1", "2"]);
}

#[test]
fn the_other_reading_is_noted_only_where_it_differs() {
    let input = "(2x + 3)^(4/3) = 16";
    assert_eq!(
        forms(&Solver::new().textbook(true).solve(input).unwrap()),
        ["−11/2", "5/2"]
    );
    let solution = surds::solve(input).unwrap();
    assert_eq!(forms(&solution), ["5/2"]);
    assert!(
        solution
            .notes()
            .last()
            .unwrap()
            .ends_with("x = −11/2 or x = 5/2.")
    );
    assert!(surds::solve("x^(1/3) = 2").unwrap().notes().is_empty());
    let last_note = |input| Solver::new().simplify(input).unwrap().notes().pop();
    assert!(last_note("(-8)^(2/3)").unwrap().ends_with("it is 4."));
    assert!(last_note("log(100)").unwrap().ends_with("it is 2."));
    assert_eq!(last_note("8^(2/3) + ln 2"), None);
    let notes = Solver::new().approximate("x^(2/3) = 4").unwrap().notes();
    assert!(notes.last().unwrap().contains("x = −8"), "{notes:?}");
}

/// How many of its pieces hold a number that a float represents exactly.
fn times_listed(solution: &Solution, x: f64) -> usize {
    let at = |end: &End| end.point().to_f64().unwrap();
    let inside = solution.intervals().iter().filter(|interval| {
        interval
            .low()
            .is_none_or(|end| at(end) < x || end.is_closed() && at(end) == x)
            && interval
                .high()
                .is_none_or(|end| x < at(end) || end.is_closed() && at(end) == x)
    });
    inside.count()
        + solution
            .roots()
            .iter()
            .filter(|root| root.to_f64() == Ok(x))
            .count()
}

proptest! {
    #![proptest_config(seeded(24))]

    /// At halves all of this arithmetic is exact in floats, once the denominator is multiplied out.
    #[test]
    fn a_sample_is_listed_just_when_it_satisfies_the_inequality(
        [a, b, c, d] in [-4i32..=4, -4..=4, -4..=4, -4..=4],
        relation in 0usize..5,
    ) {
        let sign = ["<", "<=", ">", ">=", "!="][relation];
        let solution = surds::solve(&format!("(|x - ({a})| + ({b}))/(x - ({c})) {sign} x + ({d})")).unwrap();
        for x in (-20..=20).map(|halves| f64::from(halves) / 2.0) {
            let below = x - f64::from(c);
            let value = ((x - f64::from(a)).abs() + f64::from(b) - (x + f64::from(d)) * below) * below;
            let holds = [value < 0.0, value <= 0.0, value > 0.0, value >= 0.0, value != 0.0][relation];
            prop_assert_eq!(times_listed(&solution, x), usize::from(holds && below != 0.0), "at {}", x);
        }
    }
}

#[test]
fn an_equation_beside_an_exception_says_that_it_is_solved_over_the_reals() {
    let answer = Solver::new().solve("x^3 = 2, x != 0").unwrap();
    assert_eq!(answer.roots().len(), 1);
    assert!(answer.notes().concat().contains("only real solutions"));
}
