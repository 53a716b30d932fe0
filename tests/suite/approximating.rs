//! `approx`: proved decimals, the iterative methods and transcendental equations.

use proptest::prelude::*;
use surds::{ApproximateRoots, ErrorKind, NumericalMethod, Solver};

use crate::command::surds;
use crate::examples::verify;
use crate::support::{seeded, snapshot};

use NumericalMethod::{Bernoulli, Graeffe, Horner, Newton, RegulaFalsi, Sturm};

const ITERATIONS: [NumericalMethod; 6] = [Newton, RegulaFalsi, Horner, Sturm, Graeffe, Bernoulli];

/// Each root as `re`, or `re,im`, and then `×m` if it is repeated.
fn listed(answer: &ApproximateRoots) -> String {
    let roots = answer.roots().iter().map(|root| {
        let im = if root.is_real() {
            String::new()
        } else {
            format!(",{}", root.im())
        };
        let repeats = if root.multiplicity() > 1 {
            format!("×{}", root.multiplicity())
        } else {
            String::new()
        };
        format!("{}{im}{repeats}", root.re())
    });
    roots.collect::<Vec<_>>().join(" ")
}

/// To 8 digits, in an interval such as `0..1`, or in none.
fn solver(interval: &str) -> Solver {
    let solver = Solver::new().digits(8);
    match interval.split_once("..") {
        Some((low, high)) => solver.interval(low, high),
        None => solver,
    }
}

#[track_caller]
fn all_roots(cases: &[(&str, &str, &str)]) {
    for &(equation, interval, expected) in cases {
        let answer = solver(interval).approximate(equation).unwrap();
        assert_eq!(listed(&answer), expected, "{equation}");
        assert!(answer.is_complete(), "{equation}: {answer}");
    }
}

#[test]
fn the_papers_numerical_examples() {
    // Quantities of the problem behind the equation, and of a separation that the method skips.
    let skipped = [
        "a",
        "b",
        "c",
        "OA",
        "AC",
        "BD",
        "y",
        "y1",
        "y2",
        "D",
        "g",
        "merriman-art6-ex1:limit1",
        "merriman-art6-ex1:limit2",
    ];
    verify(
        |example| example.command() == "approx" && example.kind() != "series",
        &skipped,
    );
}

#[test]
fn a_polynomial_has_all_its_roots_whatever_its_coefficients() {
    all_roots(&[
        ("(2x - 1)^3 (x^2 - 2)", "", "-1.4142136 0.5×3 1.4142136"),
        (
            "(x - sqrt(2))^2 (x^2 - 3i)",
            "",
            "1.4142136×2 -1.2247449,-1.2247449 1.2247449,1.2247449",
        ),
        ("(x^2 + 1)(4x^2 - 4x + 10)", "", "0,-1 0,1 0.5,-1.5 0.5,1.5"),
        ("x^2 + pi", "", "0,-1.7724539 0,1.7724539"),
        ("x^2 + i pi x + e", "", "0,-3.8480058 0,0.70641313"),
        ("x^2 - 2pi x + pi^2", "", "3.1415927×2"),
        ("(x^4 - 1)/(x^2 + 1)", "", "-1 1"),
        ("(x^3 - 2)/(x^6 - 4)", "", ""),
        ("x^2 - 2", "0..sqrt(2)", "1.4142136"),
        ("x^100000 = 2", "0..2", "1.0000069"),
    ]);
}

#[test]
fn poles_and_gaps_are_not_roots() {
    all_roots(&[
        ("tan x = x", "-5..5", "-4.4934095 0×3 4.4934095"),
        ("sin(x)/x = 1", "-1..1", ""),
        ("tan x = 1/cos x", "0..3", ""),
        ("exp(1/x) = 2", "-5..5", "1.4426950"),
        ("exp(tan x) = 2", "0..5", "0.60611193 3.7477046"),
        ("x log x", "0..2", "1"),
        ("x log(x/1000) = -0.001", "0..4", "0.000060144917"),
        ("sqrt(2x) log(2x) = x - 1", "0..4", ""),
    ]);
}

#[test]
fn close_roots_are_parted_and_plain_tangencies_proved() {
    all_roots(&[
        (
            "exp(x) = 1 + x + 1e-40",
            "-5..5",
            "-1.4142136e-20 1.4142136e-20",
        ),
        ("exp(x) = 1 + x - 1e-40", "-5..5", ""),
        ("exp(x) = 1 + x", "-5..5", "0×2"),
        ("x e^x = -1/e", "-3..3", "-1×2"),
        ("sin(2x + 3) = 1", "-1..3", "-0.71460184×2 2.4269908×2"),
        ("sin(1 - x/2)^2 = 1", "0..6", "5.1415927×2"),
        ("sin(x) sin(2x)", "0..4", "0×2 1.5707963 3.1415927×2"),
    ]);
}

#[test]
fn roots_at_the_edge_of_a_domain_or_an_interval_count() {
    all_roots(&[
        ("asin x = pi/2", "-2..2", "1"),
        ("acosh x", "", "1"),
        ("sqrt(x) = x", "", "0 1"),
        ("sqrt(3x - 1) = 3x - 1", "0..1", "0.33333333 0.66666667"),
        ("sqrt(cos x - x)", "-3..3", "0.73908513"),
        (
            "abs(x) = 3x^2 + 0.01",
            "-1..1",
            "-0.32301386 -0.010319475 0.010319475 0.32301386",
        ),
        ("cos(abs(x)) = 1", "-1..1", "0"),
        ("abs(x) = sin(2x)", "-2..2", "0 0.94774713"),
        ("asinh(abs(x)) = exp(x)", "-4..4", "-0.58583518"),
        ("exp(log x) = 4x/3 - 1/2", "-4..4", "1.5"),
        ("sin x = 1/2", "pi/6..5pi/6", "0.52359878 2.6179939"),
    ]);
}

#[test]
fn intervals_may_be_huge_or_endless() {
    all_roots(&[
        ("exp(x) = x^2", "-1e300..1e300", "-0.70346742"),
        ("log x = -1000", "0..1", "5.0759589e-435"),
        ("sqrt(x) = exp(484)", "", "2.4949307e420"),
        ("cbrt(x) = -exp(400)", "-1e600..0", "-1.4235682e521"),
        ("log x = 1000", "", "1.9700711e434"),
        ("log(1e330 x) = 1", "", "2.7182818e-330"),
        ("x exp(800) = cos x", "", "3.6678746e-348"),
        ("2^x = x^2", "", "-0.76666470 2 4"),
        ("x^x = 2", "0..inf", "1.5596105"),
    ]);
    assert_eq!(
        solver("").approximate("sin x = 1/2").unwrap_err().kind(),
        ErrorKind::Unsupported
    );
}

#[test]
fn a_root_is_exact_where_an_argument_is_plain() {
    let answer = solver("0..1").approximate("sin(1 - x) = 1/2").unwrap();
    assert!(answer.to_string().starts_with("x = 1 − π/6 "), "{answer}");
}

#[test]
fn a_constant_that_overflows_is_not_taken_for_zero() {
    let error = solver("")
        .approximate("x - x = 12 - exp(1e40)")
        .unwrap_err();
    assert!(error.to_string().contains("too large"), "{error}");
}

#[test]
fn a_root_that_no_ball_can_hold_ends_at_a_limit() {
    let error = solver("0..1").approximate("cosh(1e70) = 1/x").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}

#[test]
fn a_denominator_that_cancels_is_a_division_by_zero() {
    for equation in ["1/((x - x)/sin(6)) = 2", "x/(sin x - sin x) = 1"] {
        let error = solver("0..1").approximate(equation).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Undefined, "{equation}");
    }
}

#[test]
fn what_cannot_be_decided_is_reported() {
    let cases = [
        ("cos(x)^2 - 2x cos x + x^2", "0..4", 0.739_085_133_215_160_6),
        ("sin(1/x)", "0..1", 0.0),
        ("sin(x)^2 + cos(x)^2 = 1", "0..1", 0.5),
    ];
    for (equation, interval, spot) in cases {
        let answer = solver(interval).approximate(equation).unwrap();
        let [stretch] = answer.undecided() else {
            panic!("{equation}: {answer}")
        };
        let [low, high] = [stretch.low(), stretch.high()].map(|end| end.parse::<f64>().unwrap());
        assert!(
            (low..=high).contains(&spot) && !answer.is_complete(),
            "{answer}"
        );
    }
}

#[test]
fn endless_tangencies_end_at_the_limit_on_work() {
    let answer = solver("0..1").approximate("cos(asinh(1)/x) = 1").unwrap();
    assert!(answer.roots().is_empty() && !answer.is_complete());
    assert_eq!(answer.undecided()[0].low(), "0");
}

#[test]
fn a_start_leads_to_a_complex_root() {
    let from = |start, equation| listed(&solver("").start(&[start]).approximate(equation).unwrap());
    assert_eq!(from("3i", "exp(x) = -1"), "0,-3.1415927 0,3.1415927");
    assert_eq!(from("i", "cos x = 2"), "0,-1.3169579 0,1.3169579");
    assert_eq!(from("1", "exp(x) = 1 + x"), "0×2");
}

#[test]
fn a_start_that_fails_says_why() {
    let note = |starts: &[&str], equation| {
        solver("")
            .start(starts)
            .approximate(equation)
            .unwrap()
            .notes()
            .concat()
    };
    assert!(note(&["0"], "x^3 - 2x + 2").contains("cycle"));
    assert!(note(&["0"], "x^2 - 1").contains("slope is 0"));
    assert!(note(&["-1", "1"], "x^2 - 2").contains("same sign"));
    let error = |starts: &[&str], equation| {
        solver("")
            .start(starts)
            .approximate(equation)
            .unwrap_err()
            .to_string()
    };
    assert!(error(&["2"], "atan x").contains("do not settle"));
    assert!(error(&["1", "2"], "tan x = 1").contains("pole"));
}

/// A method reaches what is within its reach, and the digits are those found without it.
#[track_caller]
fn methods_agree(equation: &str, digits: usize) {
    for method in ITERATIONS {
        let solver = Solver::new()
            .digits(digits)
            .real_only(!matches!(method, Newton | Graeffe | Bernoulli));
        let answer = solver
            .clone()
            .numerical_method(method)
            .steps(true)
            .approximate(equation)
            .unwrap();
        assert_eq!(
            answer.roots(),
            solver.approximate(equation).unwrap().roots(),
            "{method} on {equation}"
        );
    }
}

#[test]
fn every_method_takes_awkward_polynomials() {
    let equations = [
        "x^3",
        "x^6 - 1",
        "x^10 - 1e-80",
        "x^5 - 2(1e12 x - 1)^2",
        "(x - 3)^3 - 2e-36",
        "8x - 1",
        "x + 2e308",
        "x - 3e-400",
        "x^3 - sqrt(2) x - 1",
        "(x - sqrt(2))^2 (x - i)",
    ];
    equations
        .into_iter()
        .for_each(|equation| methods_agree(equation, 40));
}

#[test]
fn a_root_may_be_a_whole_number_without_proof() {
    for method in [Newton, RegulaFalsi] {
        let answer = solver("0..4")
            .numerical_method(method)
            .approximate("ln(x + pi)^2 = (ln(1 + pi/3) + ln 3)^2");
        assert_eq!(listed(&answer.unwrap()), "3.0000000");
    }
}

#[test]
fn newton_steps_round_a_corner_at_the_end_of_its_bracket() {
    let answer = solver("-1..1")
        .numerical_method(Newton)
        .approximate("abs(3x) = 1");
    assert_eq!(listed(&answer.unwrap()), "-0.33333333 0.33333333");
}

/// At such a precision the elementary functions are summed in another way.
#[test]
fn functions_agree_with_radicals_to_many_digits() {
    let root = |equation| {
        listed(
            &solver("1.25..1.3")
                .digits(3000)
                .approximate(equation)
                .unwrap(),
        )
    };
    let expected = root("x^3 = 2");
    for equation in [
        "exp(3 log x) = 2",
        "sin(x^3) = sin(2)",
        "cos(5x^3) = cos(10)",
    ] {
        assert_eq!(root(equation), expected, "{equation}");
    }
}

#[test]
fn the_working_of_each_method() {
    for method in ITERATIONS {
        let page = |format| {
            surds(&[
                "approx",
                "x^3 - 2x - 5",
                "--method",
                method.name(),
                "--steps",
                "--digits",
                "8",
                "--format",
                format,
            ])
            .answer()
        };
        snapshot(
            &format!("approx/{method}"),
            &["text", "latex"].map(page).join("\n"),
        );
    }
    let page = |format| {
        surds(&[
            "approx",
            "(cos(x)^2 - 2x cos x + x^2) sin x",
            "--in=-1..4",
            "--format",
            format,
        ])
        .answer()
    };
    snapshot(
        "approx/formats",
        &["text", "ascii", "latex", "json"].map(page).join("\n"),
    );
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_method_agrees_on_random_polynomials(coefficients in prop::collection::vec(-9..=9, 1..8), digits in 1..40_usize) {
        let terms = coefficients.iter().enumerate().map(|(power, c)| format!(" + ({c}) x^{power}"));
        methods_agree(&format!("x^{}{}", coefficients.len(), terms.collect::<String>()), digits);
    }

    /// sin(ax) = b has the roots (asin b + 2πk)/a and (π − asin b + 2πk)/a.
    #[test]
    fn no_root_of_a_wave_is_missed(a in 1..20, b in -99..=99) {
        let angle = (f64::from(b) / 100.0).asin();
        let turns = (-20..20).map(|k| f64::from(k) * std::f64::consts::TAU);
        let all = turns.flat_map(|turn| [angle + turn, std::f64::consts::PI - angle + turn]);
        let expected: Vec<_> = all.map(|x| x / f64::from(a)).filter(|x| x.abs() < 3.0).collect();
        let answer = solver("-3..3").approximate(&format!("sin({a}x) = {b}/100")).unwrap();
        prop_assert_eq!(answer.roots().len(), expected.len());
        for (root, expected) in answer.roots().iter().zip(expected) {
            prop_assert!((root.re().parse::<f64>().unwrap() - expected).abs() < 1e-7);
        }
    }
}

#[test]
fn iterations_reach_roots_beyond_the_range_of_a_float() {
    for (equation, root) in [
        ("x^3 = 10^1000", "2.154e333"),
        ("10^1000 x^3 = 2", "5.848e-334"),
    ] {
        for method in ITERATIONS {
            let solver = Solver::new().digits(4).real_only(true);
            let answer = solver
                .numerical_method(method)
                .approximate(equation)
                .unwrap();
            assert_eq!(answer.roots()[0].re(), root, "{equation} by {method:?}");
        }
    }
}

#[test]
fn horners_working_tells_every_digit_up_to_its_last_tableau() {
    for (equation, told) in [
        ("x^3 - 2x - 5", "The one after it is 9, which makes 2.09."),
        ("x^3 - 2x + 5", "The one after it is 9, which makes −2.09."),
        (
            "x^2 - 1.001",
            "The one after them is 4, which makes 1.0004.",
        ),
        ("x^2 - 42100", "The one after it is 5, which makes 205."),
    ] {
        let solver = Solver::new().numerical_method(NumericalMethod::Horner);
        let page = solver
            .steps(true)
            .approximate(equation)
            .unwrap()
            .to_string();
        let words = page.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(words.contains(told), "{page}");
    }
}

#[test]
fn a_root_for_which_no_start_was_given_is_not_called_out_of_reach() {
    let solver = Solver::new().numerical_method(NumericalMethod::Reversion);
    let answer = solver
        .start(&["1.6"])
        .approximate("x^3 - 3x + 0.6")
        .unwrap();
    assert!(!answer.is_complete());
    assert_eq!(
        answer.notes(),
        ["Only what the start leads to is listed; with no start, all roots are."]
    );
}

#[test]
fn a_sum_of_exponentials_is_searched_along_the_whole_line() {
    for (equation, count) in [
        ("exp(x) - exp(2x) - 4", 0),
        ("exp(2x) - 5exp(x) + 6", 2),
        ("3^x - 2^x = 7", 1),
        ("exp(-3x) - 9exp(-x) + 1", 2),
    ] {
        let answer = Solver::new().approximate(equation).unwrap();
        assert!(answer.is_complete(), "{equation}");
        assert_eq!(answer.roots().len(), count, "{equation}");
    }
}

#[test]
fn recurrent_series_reach_every_root() {
    let equations = [
        "x^2 - 2",
        "x^3 - x",
        "x^3 - 2x - 5",
        "x^4 + 1",
        "(x - 1)^2(x - 1.0001)",
        "x^2 = i",
        "2x = 0",
    ];
    for equation in equations {
        let solver = Solver::new().numerical_method(Bernoulli);
        let answer = solver.steps(true).approximate(equation).unwrap();
        assert_eq!(
            answer.roots(),
            Solver::new().approximate(equation).unwrap().roots()
        );
    }
}

#[test]
fn the_faster_growth_shows_where_the_roots_end() {
    for (equation, roots) in [
        ("x e^(-x) = 1/4", "0.357403 2.15329"),
        ("x^2 e^(-x) = 1/3", "-0.458962 0.910008 3.73308"),
        ("1/2^x = x^2", "-4 -2 0.766665"),
        ("(ln x)^2 = x", "0.494866"),
        ("ln(x^2 + 1) = x/2", "0 0.580056 8.66248"),
        ("x^x = 2^x + 5", "2.54853"),
        ("x^(1/10) = ln x", "3.05973 3.43063e15"),
        ("x^100 e^(-x) = 1", "-0.990147 1.01015 647.278"),
    ] {
        let answer = Solver::new().digits(6).approximate(equation).unwrap();
        let found = Vec::from_iter(answer.roots().iter().map(|root| root.re()));
        assert_eq!(found.join(" "), roots, "{equation}");
    }
    for endless in ["x sin x = 1", "e^(-x) = cos x", "x + 2x sin x = ln x"] {
        let refusal = Solver::new().approximate(endless).unwrap_err();
        assert!(refusal.to_string().contains("no bound"), "{endless}");
    }
}
