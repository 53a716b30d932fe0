//! Of the ways to write a number, the one that a reader expects.

use surds::{RootForm, Solver};

use crate::support::{forms, roots, simplified};

fn trigonometric(equation: &str) -> Vec<String> {
    forms(&Solver::new().form(RootForm::Trig).solve(equation).unwrap())
}

fn assert_among(root: &str, roots: &[String]) {
    assert!(roots.iter().any(|other| other == root), "{roots:?}");
}

#[test]
fn short_roots_of_unity_are_spelled_out() {
    assert_among("(√(2 + √2) + i√(2 − √2))/2", &roots("x^8 + 1"));
    assert_among("⁶√3·(√3 + i)/2", &roots("x^6 + 3"));
    assert_among("¹²√2·(√3 − i)/2", &roots("x^12 - 2"));
}

#[test]
fn no_answer_has_omega_beside_i() {
    for equation in [
        "x^6 + 3x^5 + 6x^4 + 3x^3 + 9x + 9",
        "x^6 - 2",
        "x^6 + 5",
        "(x - 1)^6 + 2",
    ] {
        let all = roots(equation).concat();
        assert!(!(all.contains('ω') && all.contains('i')), "{all}");
    }
}

#[test]
fn conjugates_differ_in_signs_alone() {
    let unsigned = |root: &String| root.replace(['+', '−', ' '], "");
    for equation in [
        "(x + 1)^3 = 2",
        "(2x - 3)^3 = 5",
        "x^3 + x^2 - 1",
        "(x + 2)^3 = -4",
    ] {
        let roots = roots(equation);
        assert_eq!(unsigned(&roots[1]), unsigned(&roots[2]));
    }
    assert!(
        roots("x^3 + x^2 - 1")
            .iter()
            .all(|root| root.starts_with("(−"))
    );
}

#[test]
fn binomials_have_polar_forms() {
    for [equation, root] in [
        ["x^7 = 1", "cos(2π/7) + i·sin(2π/7)"],
        ["x^3 = 2", "∛2·(cos(2π/3) − i·sin(2π/3))"],
        ["x^4 + 4", "√2·(cos(π/4) + i·sin(π/4))"],
        ["x^5 = 1 + i", "¹⁰√2·(cos(π/20) + i·sin(π/20))"],
        ["(x - 1)^5 = -3", "1 + ⁵√3·(cos(π/5) + i·sin(π/5))"],
    ] {
        assert_among(root, &trigonometric(equation));
    }
}

#[test]
fn periods_and_cubics_within_a_tower_have_cosines() {
    assert_among(
        "2(cos(2π/13) + cos(10π/13))",
        &trigonometric("x^3 + x^2 - 4x + 1"),
    );
    assert_among(
        "2(cos(2π/31) + cos(10π/31) + cos(12π/31))",
        &trigonometric("x^5 + x^4 - 12x^3 - 21x^2 + x + 5"),
    );
    for root in trigonometric("231x^6 - 315x^4 + 105x^2 - 5") {
        assert!(root.contains("cos") && !root.contains('i'), "{root}");
    }
}

#[test]
fn a_coefficient_stands_in_front_of_its_cosine() {
    assert!(
        trigonometric("x^3 - 7x + 7")
            .iter()
            .all(|root| root.starts_with("(2√21/3)·cos"))
    );
}

#[test]
fn constants_take_their_classical_forms() {
    assert_eq!(
        simplified("cos(2pi/17)"),
        "(−1 + √17 + √(34 − 2√17) + 2√(17 + 3√17 − 2√(34 + 2√17) − √(34 − 2√17)))/16"
    );
    assert_eq!(
        simplified("(2 + sqrt(6))(2 - sqrt(3))"),
        "4 − 3√2 − 2√3 + 2√6"
    );
}

#[test]
fn a_denominator_stays_where_making_it_rational_is_much_longer() {
    assert_eq!(simplified("1/(√2 + √3 + √5)"), "(3√2 + 2√3 − √30)/12");
    for constant in [
        "1/(√2 + √3 + √5 + √7 + √11)",
        "1 + (1 + √2)/(√2 + √3 + √5 + √7)",
    ] {
        assert_eq!(simplified(constant), constant);
    }
}

#[test]
fn a_note_says_when_there_is_no_form_with_cosines() {
    let notes = |equation| {
        Solver::new()
            .form(RootForm::Trig)
            .solve(equation)
            .unwrap()
            .notes()
    };
    assert!(notes("x^4 - 2x^2 - 1")[0].contains("cosines"));
    assert!(notes("x^3 = 2").is_empty() && notes("x^2 = 4").is_empty());
}
