//! Exponential, logarithmic and circular equations, and those with π among their coefficients.

use proptest::prelude::*;
use surds::{RootKind, Solution, Solver};

use crate::support::{forms, roots, seeded, simplified, snapshot};

/// Each family as its first term and its period.
fn families(equation: &str) -> Vec<String> {
    let solution = surds::solve(equation).unwrap();
    assert!(solution.roots().is_empty(), "{solution}");
    let families = solution.families().iter();
    families
        .map(|family| format!("{} by {}", family.first().form(), family.period()))
        .collect()
}

fn decimals(solution: &Solution) -> Vec<f64> {
    solution
        .roots()
        .iter()
        .map(|root| root.re().unwrap().parse().unwrap())
        .collect()
}

#[test]
fn exponentials_and_logarithms_get_the_book_s_answers() {
    for (equation, answers) in [
        ("4^x + 6^x = 9^x", &["ln((1 + √5)/2)/ln(3/2)"][..]),
        ("4^x = 112", &["log₄(112)"]),
        ("10^x = 5", &["log₁₀(5)"]),
        ("3e^(x + 2) = 9", &["ln(3) − 2"]),
        ("3^(3x - 2) = 3^(3x + 1)", &[]),
        ("(2 + √3)^x + (2 - √3)^x = 4", &["−1", "1"]),
        ("3^x + 4^x = 5^x", &["2"]),
        ("ln(x + 12) - ln x = 2", &["12/(e² − 1)"]),
        ("log_2(x) log_2(4x) = 3", &["1/8", "2"]),
        ("log_x(2) + log_2(x) = 5/2", &["√2", "4"]),
        ("x^(log10(x)) = 100x", &["1/10", "100"]),
        (
            "(x^2 - 5x + 5)^(x^2 - 9x + 20) = 1",
            &["1", "2", "3", "4", "5"],
        ),
        ("log10(x) = 4.7", &["10^(47/10)"]),
        ("|ln x| = 2", &["1/e²", "e²"]),
        ("(x^2 - 2)/(e^x - 1) = 0", &["−√2", "√2"]),
        ("atan x + atan 2x = pi/4", &["(√17 − 3)/4"]),
        ("x^2 = -pi", &["−i√π", "i√π"]),
        ("e^|x| = 3", &["−ln(3)", "ln(3)"]),
        ("(x - pi)^2/(x - pi) = 0", &[]),
    ] {
        assert_eq!(roots(equation), answers, "{equation}");
    }
}

#[test]
fn families_have_the_shortest_period_and_do_not_overlap() {
    assert_eq!(families("2 sin(x)^2 = 1"), ["π/4 by π/2"]);
    assert_eq!(families("cos 3x = cos 5x"), ["0 by π/4"]);
    assert_eq!(families("sin 2x sin 3x = 0"), ["0 by π/3", "π/2 by π"]);
    assert_eq!(families("tan 3x = tan x"), ["0 by π"]);
    assert_eq!(families("x sin x = 0"), ["0 by π"]);
    assert_eq!(families("|sin x| = cos x"), ["π/4 by 2π", "7π/4 by 2π"]);
    assert_eq!(
        families("sin x = cos(pi/7)"),
        ["5π/14 by 2π", "9π/14 by 2π"]
    );
    assert!(families("tan x = 1/cos x").is_empty());
}

#[test]
fn a_list_that_may_be_partial_is_never_called_closed() {
    let solution = surds::solve("2^x = x^2").unwrap();
    assert_eq!(solution.roots()[0].kind(), RootKind::Decimal);
    assert_eq!(forms(&solution)[1..], ["2", "4"]);
    assert!(surds::solve("sin(x)/ln(x) = 0").is_err());
}

#[test]
fn a_member_at_an_open_end_is_left_out() {
    let solver = Solver::new().within("[0, 2pi)");
    let solution = solver.solve("6 sin x + 3 cos x = 3").unwrap();
    assert_eq!(forms(&solution), ["0", "2arctan(2)"]);
}

#[test]
fn constants_are_simplified() {
    assert_eq!(simplified("ln 8/ln 2"), "3");
    assert_eq!(simplified("atan(1/2) + atan(1/3)"), "π/4");
    assert_eq!(simplified("ln(3 + 2√2)/ln(1 + √2)"), "2");
    assert_eq!(simplified("ln 2 + ln 6"), "ln(12)");
}

#[test]
fn closed_forms_settle_what_a_search_cannot() {
    let solution = Solver::new().approximate("3^x + 25*3^(-x) = 10").unwrap();
    assert!(solution.is_complete());
    assert_eq!(solution.roots()[0].multiplicity(), 2);
}

#[test]
fn the_working_and_the_rejections_are_shown() {
    let equations = [
        "4^x + 6^x = 9^x",
        "x ln x = x",
        "sin 5x = cos x",
        "5 sin x - 4 cos x = 2",
        "sin 2x - sin x + 2 cos x = 1",
        "sqrt(1 - cos x) = sin x",
        "A = P e^(r t) for t",
        "x = cos x",
    ];
    let page = |equation| {
        format!(
            "> {equation}\n{}\n",
            Solver::new().steps(true).solve(equation).unwrap()
        )
    };
    snapshot("solve/closed", &equations.map(page).join("\n"));
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn planted_powers_are_found(a in 1..30_i32, b in -30..30_i32, base in 2..7_i32) {
        let equation = format!("{}^x - ({})*{base}^x + ({}) = 0", base * base, a + b, a * b);
        let mut wanted = vec![a.min(b), a.max(b)];
        wanted.dedup();
        wanted.retain(|&power| power > 0);
        let found = decimals(&surds::solve(&equation).unwrap());
        prop_assert_eq!(found.len(), wanted.len());
        for (x, power) in found.iter().zip(wanted) {
            prop_assert!((f64::from(base).powf(*x) - f64::from(power)).abs() < 1e-9);
        }
    }

    /// Each change of sign on a fine grid has a member of exactly one family beside it.
    #[test]
    fn no_crossing_of_a_wave_is_missed(a in 1..4_i32, b in 1..4_i32, c in -3..4_i32, m in 1..3_i32, n in 1..3_i32) {
        let solution = surds::solve(&format!("{a} sin({m}x) + {b} cos({n}x) = {c}")).unwrap();
        let [a, b, c, m, n] = [a, b, c, m, n].map(f64::from);
        let wave = |x: f64| a * (m * x).sin() + b * (n * x).cos() - c;
        let number = |text: &str| text.parse::<f64>().unwrap();
        let period = |form: &surds::Form| number(Solver::new().simplify(&form.to_ascii()).unwrap().re());
        let families: Vec<_> = (solution.families().iter())
            .map(|family| (number(family.first().re().unwrap()), period(family.period())))
            .collect();
        for &(first, period) in &families {
            prop_assert!(wave(first + period).abs() < 1e-9);
        }
        for x in (0..700).map(|k| 0.003 + f64::from(k) / 100.0).filter(|&x| wave(x) * wave(x + 0.01) < 0.0) {
            let is_beside = |&&(first, period): &&(f64, f64)| (first - x).rem_euclid(period) < 0.01;
            prop_assert_eq!(families.iter().filter(is_beside).count(), 1);
        }
    }
}

#[test]
fn a_logarithm_to_a_base_is_a_quotient_for_programs() {
    let solution = surds::solve("3^(x^2) = 5").unwrap();
    let form = solution.roots()[1].form();
    assert_eq!(form.to_string(), "√(log₃(5))");
    assert_eq!(form.to_ascii(), "sqrt(log(5)/log(3))");
    assert_eq!(simplified("log10(2) + log10(3)"), "log₁₀(6)");
}

#[test]
fn a_triangle_keeps_its_angles_in_degrees() {
    for (equation, answers) in [
        ("x/sin 40° = 10/sin 65°", &["10sin(40°)/sin(65°)"][..]),
        ("tan 41.3° = h/50", &["50tan(41.3°)"]),
        ("x^2 = 74 - 70 cos 50°, x > 0", &["√(74 − 70cos(50°))"]),
        ("x^2 = cos 20° cos 40° cos 80°", &["−√2/4", "√2/4"]),
        ("x = cos 36°", &["(1 + √5)/4"]),
        ("x = cos 20° cos 40° cos 80°", &["1/8"]),
        ("x(sin 20° - cos 70°) = 1", &[]),
    ] {
        assert_eq!(roots(equation), answers, "{equation}");
    }
    assert_eq!(simplified("cos 20°"), simplified("cos(pi/9)"));
    let by_formula = surds::Solver::new().method(surds::Method::Formula);
    let solution = by_formula.solve("x^2 = cos 50°").unwrap();
    assert_eq!(solution.roots()[1].kind(), surds::RootKind::Radical);
    assert_eq!(simplified("12 sin 35°"), "12sin(35°)");
    assert_eq!(simplified("x sin 20° + 2x sin 20°"), "3x·sin(20°)");
    assert_eq!(simplified("tan 20° tan 40° tan 80°"), "√3");
    let cubic = surds::solve("4x^3 - 3x = cos 40°").unwrap();
    assert_eq!(cubic.roots()[0].kind(), RootKind::Radical);
}

#[test]
fn a_pole_outside_a_family_leaves_it_whole() {
    assert_eq!(families("sin(x)/(x - 1) = 0"), families("sin(x) = 0"));
    assert_eq!(families("cos(x)/x^2 = 0"), families("cos(x) = 0"));
    assert_eq!(families("sin(x)/(x^2 + 1) = 0"), families("sin(x) = 0"));
}

#[test]
fn a_family_that_loses_a_member_to_a_pole_is_not_listed_whole() {
    for (equation, lost) in [
        ("sin(x)/x = 0", "x = 0"),
        ("tan(x)/x = 0", "x = 0"),
        ("sin(pi x)/(x^2 - 9) = 0", "x = −3 and x = 3"),
    ] {
        let solution = surds::solve(equation).unwrap();
        assert!(solution.families().is_empty() && !solution.is_complete());
        let page = solution.to_string();
        assert!(page.contains(&format!("except for {lost}.")), "{page}");
    }
}

#[test]
fn like_exponentials_cancel_in_the_bound_on_roots() {
    for (equation, count) in [
        ("x 2^x - 2^(x + 1) = 5", 1),
        ("e^(x + 1) - e^x = x^2 + 3", 1),
        ("e^(x^2 + x) - x e^(x^2) = 7", 2),
        ("x e^sqrt(x) - e^sqrt(x) = 5", 1),
        ("2^(x^2) + 3x e^(x^2) = x + 2", 1),
        ("x e^(x ln 2) - 2^x = 5", 1),
        ("5*4^(x^2) - 3*2^(x^3 - x^2) = 3 - x", 3),
        ("e^(x^3 - x^2) = x + 2", 2),
    ] {
        let answer = Solver::new().approximate(equation).unwrap();
        assert!(answer.is_complete(), "{equation}");
        assert_eq!(answer.roots().len(), count, "{equation}");
    }
}

#[test]
fn an_arc_has_its_decimal_in_degrees_and_its_digits_in_radians() {
    let solver = Solver::new().digits(4).within("0°..90°");
    let solution = solver.solve("tan x = 2").unwrap();
    assert_eq!(solution.to_string(), "x = arctan(2)  ≈ 63.43°");
    assert_eq!(solution.roots()[0].re(), Some("1.107"));
}

#[test]
fn a_system_in_degrees_has_digits_and_no_idle_conditions() {
    let tower = surds::solve("tan 32° = h/x, tan 20° = h/(x + 50)").unwrap();
    let height = &tower.tuples()[0].values()[0];
    assert_eq!(height.re(), Some("43.5865491717199"));
    assert!(!height.form().to_string().contains('∛'), "{tower}");
    let parallel = surds::solve("x sin 20° + y cos 70° = 1, x + y = 2").unwrap();
    assert_eq!(parallel.to_string(), "No solution.");
}
