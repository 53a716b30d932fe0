//! The classical methods: their authors' examples, and agreement with the default solver.

use std::time::Duration;

use surds::{ErrorKind, Format, IvoryCase, Method, Solution, Solver, Style, SurdTest};

use crate::examples::{Example, verify};
use crate::support::snapshot;

const CUBIC_METHODS: [Method; 7] = [
    Method::Hutton,
    Method::Ivory,
    Method::Cardano,
    Method::Tschirnhaus,
    Method::Trig,
    Method::DeMoivre,
    Method::Lagrange,
];
const QUADRATIC_METHODS: [Method; 2] = [Method::Square, Method::Formula];
const QUARTIC_METHODS: [Method; 7] = [
    Method::Tschirnhaus,
    Method::Euler,
    Method::Ferrari,
    Method::Descartes,
    Method::Merriman,
    Method::Trig,
    Method::Lagrange,
];

fn by(method: &'static str) -> impl Fn(&Example) -> bool {
    move |example| example.command() == "solve" && example.method() == Some(method)
}

fn worked(method: Method, equation: &str) -> Solution {
    let solver = Solver::new().method(method).steps(true);
    solver
        .solve(equation)
        .unwrap_or_else(|error| panic!("{method} on {equation}: {error}"))
}

#[test]
fn ivorys_examples() {
    verify(by("ivory"), &[]);
}

#[test]
fn huttons_examples() {
    verify(by("cardano"), &[]);
    verify(by("hutton"), &[]);
}

#[test]
fn kulkarnis_examples() {
    // This record works the first example with the other value of c, as the next test checks.
    let keys = ["c", "c_other", "g^3", "g", "g*w", "g*w^2", "d1", "d2", "d3"];
    let keys = keys.map(|key| format!("tschirnhaus-ex1-other-c:{key}"));
    verify(by("kulkarni"), &keys.each_ref().map(String::as_str));
}

#[test]
fn an_authors_name_gives_the_working_of_his_paper() {
    let [by_name, by_method] =
        [Method::Kulkarni, Method::Tschirnhaus].map(|method| worked(method, "x^3 - 6x + 9"));
    assert_eq!(by_name, by_method);
    let by_table = worked(Method::Hutton, "x^3 - 18x = -27");
    assert_eq!(by_table.value("n").unwrap().to_string(), "5");
    let by_cardan = worked(Method::Hutton, "x^3 + 18x = 6");
    assert_eq!(by_cardan.value("s").unwrap().to_string(), "∛18");
}

#[test]
fn kulkarnis_other_value_of_c() {
    let solution = worked(Method::Tschirnhaus, "x^3 - 6x + 9");
    let value = |key: &str| solution.value(&format!("{key}_other")).unwrap().to_string();
    assert_eq!(
        ["c", "g^3", "g", "g*w"].map(value),
        ["−1/4", "343/8", "7/2", "(−7 + 7i√3)/4"]
    );
    assert_eq!(
        ["d1", "d2", "d3"].map(value),
        ["−11/4", "(7 + 2i√3)/4", "(7 − 2i√3)/4"]
    );
}

#[test]
fn eulers_examples() {
    verify(by("euler"), &[]);
}

#[test]
fn merrimans_examples() {
    for method in ["lagrange", "merriman", "de-moivre", "trig"] {
        verify(by(method), &[]);
    }
}

#[test]
fn the_examples_that_name_no_method() {
    // Merriman's freed equation is checked multiplied out, under the key `expanded`.
    verify(
        |example| example.method().is_none() && ["solve", "simplify"].contains(&example.command()),
        &["merriman-art1-prob1:freed"],
    );
}

/// The solver withholds an answer unless the values that the method derives are the certified
/// roots, with their multiplicities. Here its answer must also be that of the default solver.
fn agree(methods: &[Method], equations: impl IntoIterator<Item = String>, steps: bool) {
    let summary = |solution: Solution| -> Vec<_> {
        let roots = solution.roots().iter();
        roots
            .map(|root| format!("{:?} {:?} {}", root.re(), root.im(), root.multiplicity()))
            .collect()
    };
    for equation in equations {
        let expected = summary(surds::solve(&equation).unwrap());
        for &method in methods {
            let found = Solver::new().method(method).steps(steps).solve(&equation);
            if let Ok(solution) = &found {
                assert_no_step_is_empty(&solution.to_string());
            }
            assert_eq!(
                found.map(summary).as_ref(),
                Ok(&expected),
                "{method} on {equation}"
            );
        }
    }
}

/// A sentence that announces something must be followed by it.
pub fn assert_no_step_is_empty(page: &str) {
    let announces =
        |step: &str| step.ends_with(|last: char| last.is_lowercase() || ",:".contains(last));
    let is_prose = |step: &str| {
        !step
            .lines()
            .last()
            .is_some_and(|line| line.starts_with(' ') || line.starts_with("where"))
    };
    let steps: Vec<_> = page.split("\n\n").collect();
    let mut before_answer = steps[..steps.len() - 1].iter();
    let empty = before_answer.find(|step| is_prose(step) && announces(step));
    assert_eq!(empty, None, "{page}");
}

pub fn all_monic(degree: u32, bound: i64) -> impl Iterator<Item = String> {
    let base = 2 * bound + 1;
    (0..base.pow(degree)).map(move |code| {
        let term = |power| format!(" + ({})*x^{power}", code / base.pow(power) % base - bound);
        format!("x^{degree}{}", (0..degree).map(term).collect::<String>())
    })
}

#[test]
fn quadratics_of_every_kind_agree_with_the_default_solver() {
    let small = all_monic(2, 3).flat_map(|monic| [format!("{monic} = 5x^2/2"), monic]);
    let others = [
        "x^2 - (1 + √2)x + √2",
        "√3·x^2 + x = 1",
        "x^2 + ix + 2",
        "(x - i)^2",
        "ax^2 + bx + c",
        "cx^2 + ax = b",
        "x^2 - 2hx + h^2 = k^2",
        "x + 1/x = 3",
    ];
    agree(
        &QUADRATIC_METHODS,
        small.chain(others.map(String::from)),
        true,
    );
}

#[test]
fn quadratics_are_worked_as_on_a_board() {
    let equations = [
        "x^2 - 6x + 4",
        "2x^2 - 3x - 4",
        "x^2 - 5x + 6",
        "x - x^2/2 = 3",
        "4x^2 + 4x + 1",
        "x^2 = 12",
        "ax^2 + bx + c",
    ];
    for method in QUADRATIC_METHODS {
        let pages = equations.map(|equation| worked(method, equation).to_string());
        snapshot(&format!("methods/{method}"), &pages.join("\n\n\n"));
    }
    let value = |method, key| worked(method, "2x^2 - 3x - 4").value(key).cloned();
    assert_eq!(value(Method::Formula, "Delta").unwrap().to_string(), "41");
    assert_eq!(value(Method::Square, "k").unwrap().to_string(), "41/16");
}

#[test]
fn every_small_cubic_agrees_with_the_default_solver() {
    agree(&CUBIC_METHODS, all_monic(3, 4), false);
    agree(&CUBIC_METHODS, all_monic(3, 1), true);
}

#[test]
fn every_small_quartic_agrees_with_the_default_solver() {
    agree(&QUARTIC_METHODS, all_monic(4, 2), false);
    agree(&QUARTIC_METHODS, all_monic(4, 1), true);
}

#[test]
fn coefficients_of_every_kind_are_taken() {
    let cubics = [
        "x^3 - 12x + 8√2",
        "√2·x^3 + x^2 - √3",
        "x^3 - ix - 1",
        "x^3 = 1 + i",
        "(x - i)^2 (x + √2)",
        "(x - 1 - i)^3",
        "(x - 1)(x^2 + i)",
        "x^3 + px = q",
        "x^3 = a",
        "(x - a)^2 (x - b)",
        "ax^3 + bx + c = d x",
        "x^2 + 1/x = 3",
    ];
    agree(&CUBIC_METHODS, cubics.map(String::from), true);
    let quartics = [
        "x^4 + √2·x + 1",
        "x^4 + ix + 1",
        "x^4 = i",
        "(x^2 - i)^2",
        "(x - √2)^3 (x + i)",
        "x^4 + px^2 + qx + r",
        "x^4 + ax^2 + b",
        "(x - a)^4",
        "x^4 + 7x^2 + a",
        "(x + b)^2 (x^2 + 1)",
        "(x^2 + a)(x^2 + x + 1)",
    ];
    agree(&QUARTIC_METHODS, quartics.map(String::from), true);
    let higher = [
        "x^5 - 5x^3 + 5x - 2",
        "x^5 + 2",
        "x^5",
        "x^7 + 7x^5 + 14x^3 + 7x + 3",
        "x^5 + 5ix^3 - 5x + 1",
    ];
    agree(
        &[Method::DeMoivre, Method::Trig, Method::Lagrange],
        higher.map(String::from),
        true,
    );
}

#[test]
fn the_working_goes_on_where_the_printed_rule_fails() {
    for (name, method, equation) in [
        ("ivory-m-equals-n", Method::Ivory, "x^3 - 3x^2 + 3x + 1"),
        ("ivory-double-root-at-1", Method::Ivory, "x^3 - 2x^2 + x"),
        (
            "ivory-too-large-to-factor",
            Method::Ivory,
            "(x - 1000000007)(x^2 + 998244353x + 1000000009)",
        ),
        ("tschirnhaus-a-zero", Method::Tschirnhaus, "x^3 + 1"),
        (
            "tschirnhaus-repeated-root",
            Method::Tschirnhaus,
            "x^3 - 3x + 2",
        ),
        ("tschirnhaus-quartic", Method::Tschirnhaus, "x^4 + x + 1"),
        (
            "tschirnhaus-shared-value",
            Method::Tschirnhaus,
            "x^4 - 4x + 3",
        ),
        ("euler-two-negative", Method::Euler, "x^4 + 3x^2 - 6x + 10"),
        ("ferrari-u-zero", Method::Ferrari, "x^4 - 2"),
        ("descartes-e-zero", Method::Descartes, "x^4 - 2"),
        ("cardano-letters", Method::Cardano, "x^3 + px + q"),
    ] {
        snapshot(
            &format!("methods/{name}"),
            &worked(method, equation).to_string(),
        );
    }
}

#[test]
fn a_repeated_bracket_is_written_as_a_power() {
    let working = worked(Method::Ivory, "x^3 + px + q").to_string();
    assert!(working.contains("3(2p + 3q)²"), "{working}");
}

#[test]
fn working_in_ascii_is_ascii() {
    let cases = [
        (&QUADRATIC_METHODS[..], "2x^2 - 3x + 4"),
        (&CUBIC_METHODS, "x^3 - 3x + 1"),
        (&QUARTIC_METHODS, "x^4 - x + 1"),
    ];
    for (methods, equation) in cases {
        for &method in methods {
            let page = worked(method, equation).render(&Style::new(Format::Ascii));
            assert!(page.is_ascii() && !page.contains("U+"), "{page}");
        }
    }
}

#[test]
fn removing_the_second_term_in_high_degree_can_be_stopped() {
    let failure = |solver: Solver, equation| {
        let outcome = solver.method(Method::Lagrange).solve(equation);
        outcome.unwrap_err().kind()
    };
    let hurried = Solver::new().timeout(Some(Duration::from_millis(50)));
    assert_eq!(failure(hurried, "x^3000 + 7x^2999 - 5"), ErrorKind::Timeout);
    let vast = "x^9999 + 10^9000 x^9998 + 1";
    assert_eq!(failure(Solver::new(), vast), ErrorKind::Limit);
}

#[test]
fn a_method_that_does_not_apply_names_those_that_do() {
    let refusal = |method, equation| Solver::new().method(method).solve(equation).unwrap_err();
    let error = refusal(Method::Ivory, "x^4 + x + 1");
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert_eq!(
        error.message(),
        "the method ivory solves cubics; for this equation of degree 4, use tschirnhaus, trig, \
         euler, ferrari, descartes, merriman or lagrange"
    );
    assert!(
        refusal(Method::Euler, "x^5 + 2")
            .message()
            .ends_with("use trig, de-moivre, lagrange or resolvent")
    );
    assert!(
        refusal(Method::DeMoivre, "x^7 - x - 1")
            .message()
            .contains("no classical method")
    );
}

#[test]
fn the_repaired_surd_search_finds_what_the_printed_one_misses() {
    for (equation, case, expected) in [
        ("x^3 + x", IvoryCase::OneRealRoot, [-5, 3, 3, -1, 1]),
        (
            "x^3 - x^2 - x",
            IvoryCase::ThreeRealRoots,
            [9, 1, 15, -3, 1],
        ),
        ("x^3 + x + 2", IvoryCase::OneRealRoot, [-8, 3, 21, -1, 1]),
        (
            "x^3 - 6x^2 + 9x - 2",
            IvoryCase::ThreeRealRoots,
            [-1, 1, 1, 1, 1],
        ),
    ] {
        let search = Solver::new().ivory_search(equation).unwrap();
        let found = [
            search.p(),
            search.q(),
            search.r(),
            search.mu().unwrap(),
            search.nu().unwrap(),
        ];
        assert_eq!(found, expected.map(Into::into), "{equation}");
        assert_eq!((search.case(), search.test()), (case, SurdTest::Repaired));
    }
}

#[test]
fn a_surd_is_found_exactly_when_a_root_is_rational() {
    let large = [
        "(x - 10^30 - 57)(x^2 + 3^50 x + 7^40)",
        "x^3 + 3^50 x + 7^40",
    ]
    .map(String::from);
    let mut tests = Vec::new();
    for equation in all_monic(3, 4).chain(large) {
        let search = match Solver::new().ivory_search(&equation) {
            Err(error) if error.kind() == ErrorKind::Unsupported => continue,
            outcome => outcome.unwrap(),
        };
        let factors = Solver::new().factor(&equation).unwrap();
        assert_eq!(
            search.mu().is_some(),
            factors.factors().len() > 1,
            "{equation}"
        );
        tests.push(search.test());
    }
    assert!(tests.len() > 600 && tests.contains(&SurdTest::Printed));
    assert!(tests.ends_with(&[SurdTest::Complete; 2]));
}
