//! Systems of equations.

use proptest::prelude::*;
use surds::{ErrorKind, RootKind, Solver};

use crate::evaluate::evaluate;
use crate::support;

/// Each tuple as text.
fn tuples(system: &str) -> Vec<String> {
    let solution = surds::solve(system).unwrap_or_else(|error| panic!("{system}: {error}"));
    let text = |tuple: &surds::Tuple| {
        let values = tuple.values().iter().map(|value| value.form().to_string());
        values.collect::<Vec<_>>().join(", ")
    };
    solution.tuples().iter().map(text).collect()
}

fn page(solver: &Solver, systems: &[&str]) -> String {
    let answer = |system: &&str| format!("> {system}\n{}\n", solver.solve(system).unwrap());
    systems.iter().map(answer).collect::<Vec<_>>().join("\n")
}

#[test]
fn numbers_for_coefficients() {
    let systems = [
        "2x + 3y = 7, x - y = 1",
        "sqrt(2)x + y = 1, x - sqrt(3)y = 2",
        "x + y = 1, x + y = 2",
        "x + y = 2, xy = 5",
        "x^2 + y^2 = 3, y = sqrt(2)x",
        "xy = 8, yz = 10, zx = 12",
        "x/y + y/x = 5/2, x + y = 3",
        "sqrt(x) + y = 7, x + sqrt(y) = 11",
        "|x| + y = 3, x - 2y = 0",
        "x + y = pi, xy = 1",
    ];
    support::snapshot("systems/numbers", &page(&Solver::new().digits(5), &systems));
}

#[test]
fn letters_and_free_unknowns() {
    let systems = [
        "kx + y = 1, x + ky = 1",
        "x + y = a, x + y = b",
        "x + y = a, xy = b",
        "x^2 + y^2 = a, xy = b",
        "1/x + 1/y = a, 1/x - 1/y = b",
        "x + 2y = 3, 2x + 4y = 6",
        "xy = 1, 2xy = 2",
        "x(x - 1) = 0, xy = 0",
        "x/y = 2, 2x = 4y",
        "x^3 + xy + y^3 = 1, 2x^3 + 2xy + 2y^3 = 2",
    ];
    support::snapshot("systems/letters", &page(&Solver::new(), &systems));
}

#[test]
fn a_repeated_solution_is_listed_once() {
    assert_eq!(tuples("x^2 + y^2 = 2, x + y = 2"), ["1, 1"]);
    assert_eq!(tuples("x^2 = 0, xy = 0, y^2 = 0"), ["0, 0"]);
}

#[test]
fn a_zero_of_a_denominator_is_no_solution() {
    assert_eq!(tuples("(x^2 - y^2)/(x - y) = 2, xy = 1"), [""; 0]);
    assert_eq!(tuples("1/x + 1/y = 1, x = y"), ["2, 2"]);
}

#[test]
fn a_point_on_a_curve_of_solutions_is_not_listed_apart() {
    let cyclic = "a + b + c + d = 0, ab + bc + cd + da = 0, abc + bcd + cda + dab = 0, abcd = 1";
    assert_eq!(tuples(cyclic), ["−1/d, −d, 1/d, d", "1/d, −d, −1/d, d"]);
}

#[test]
fn one_equation_may_fix_two_real_unknowns() {
    let solver = Solver::new().variables(['x', 'y']).real_only(true);
    let answer = |equation| solver.solve(equation).unwrap().to_string();
    assert_eq!(answer("(2 + i)x + (1 - i)y = 3"), "(x, y) = (1, 1)");
    assert_eq!(
        answer("(x + iy)/(x + i) = 1 + 2/(x + i) - x/(x + i)"),
        "(x, y) = (2, 1)"
    );
    assert_eq!(answer("x^2 + y^2 - 2x + 4y + 5 = 0"), "(x, y) = (1, −2)");
    assert_eq!(answer("x^2 + y^2 + 1 = 0"), "No real solution.");
}

#[test]
fn a_hidden_zero_is_no_pivot() {
    assert_eq!(
        tuples("(sqrt(2a) - sqrt(2)sqrt(a))x + y = 1, x + y = 3"),
        ["2, 1"]
    );
    assert_eq!(
        tuples("sqrt(a + 1)x + y = 1, (a + 1)x + sqrt(a + 1)y = 0"),
        [""; 0]
    );
}

#[test]
fn values_without_radicals_are_paired() {
    let solution = Solver::new()
        .real_only(true)
        .solve("x^2 = y + 1, y^2 x = x + 3")
        .unwrap();
    let [x, y] = solution.tuples()[0].values() else {
        panic!("two unknowns")
    };
    assert_eq!(
        (solution.tuples().len(), x.kind()),
        (1, RootKind::Unsolvable)
    );
    let [x, y] = [x, y].map(|value| value.re().unwrap().parse::<f64>().unwrap());
    assert!((x * x - y - 1.0).abs() < 1e-12 && (y * y * x - x - 3.0).abs() < 1e-12);
}

#[test]
fn what_is_out_of_reach_is_refused_by_name() {
    let cases = [
        ("x^20 = y + 1, y^20 = x + 2", ErrorKind::Limit, "solutions"),
        ("x^500 = y, y = 1", ErrorKind::Limit, "degree"),
        ("2^x + y = 3, x = y", ErrorKind::Unsupported, "exponent"),
        ("sqrt(x) = a, y = x", ErrorKind::Unsupported, "radical"),
    ];
    for (system, kind, cause) in cases {
        let error = surds::solve(system).unwrap_err();
        assert!(
            error.kind() == kind && error.message().contains(cause),
            "{system}: {error}"
        );
    }
}

proptest! {
    #![proptest_config(support::seeded(12))]

    /// Two conics through a planted point with a surd in it.
    #[test]
    fn a_planted_solution_is_found_and_every_tuple_solves(
        rows in [[-3..4_i64, -3..4, -3..4, -3..4], [-3..4, -3..4, -3..4, -3..4]],
        (p, q) in (-4..5_i64, -4..5_i64),
        radicand in prop::sample::select(&[0, 0, 2, -1][..]),
    ) {
        let point = [format!("({p} + sqrt({radicand}))"), format!("({q})")];
        let at = |side: &str, point: &[String]| side.replace('x', &point[0]).replace('y', &point[1]);
        let [[a, b, c, d], [e, f, g, h]] = rows;
        let sides = [
            format!("x^2 + ({a})*x*y + ({b})*y^2 + ({c})*x + ({d})*y"),
            format!("x*y + ({e})*x + ({f})*y + ({g})*({h})"),
        ];
        let system = sides.each_ref().map(|side| format!("{side} = {}", at(side, &point))).join(", ");
        let solution = surds::solve(&system).unwrap();
        prop_assume!(solution.tuples().iter().all(|tuple| tuple.free().is_empty()));
        let mut has_point = false;
        for tuple in solution.tuples() {
            let found: Vec<_> = tuple.values().iter().map(|value| format!("({})", value.form().to_ascii())).collect();
            let differs = |side: &str| evaluate(&format!("{} - ({})", at(side, &found), at(side, &point))).abs() > 1e-7;
            prop_assert!(!sides.iter().any(|side| differs(side)), "{}: {:?}", system, found);
            has_point |= !differs("x") && !differs("y");
        }
        prop_assert!(has_point, "{}", system);
    }

    #[test]
    fn a_planted_solution_of_a_linear_system_is_its_only_one(
        lower in [-5..6_i64, -5..6, -5..6],
        upper in [-5..6_i64, -5..6, -5..6],
        point in [-9..10_i64, -9..10, -9..10],
    ) {
        // A product of two triangular matrices with 1 on their diagonals is invertible.
        let ([a, b, c], [d, e, f]) = (lower, upper);
        let rows = [[b, b * d + c, b * e + c * f + 1], [1, d, e], [a, a * d + 1, a * e + f]];
        let equation = |[p, q, r]: [i64; 3]| format!("({p})x + ({q})y + ({r})z = {}", p * point[0] + q * point[1] + r * point[2]);
        let expected = point.map(|value| value.to_string().replace('-', "−")).join(", ");
        prop_assert_eq!(tuples(&rows.map(equation).join(", ")), [expected]);
    }
}
