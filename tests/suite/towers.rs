//! Degree 5 and above: radicals where they exist, and a proof where they do not.

use proptest::prelude::*;
use serde_json::{Value, json};
use surds::num_rational::BigRational;
use surds::{Format, Number, RootKind, Solver, Style};

use crate::support::{self, roots, simplified};

/// The kinds of the roots, with runs of one kind joined.
fn kinds(equation: &str) -> Vec<RootKind> {
    let solution = surds::solve(equation).unwrap();
    let mut kinds: Vec<_> = solution.roots().iter().map(|root| root.kind()).collect();
    kinds.dedup();
    kinds
}

fn witness(equation: &str) -> Value {
    let solution = surds::solve(equation).unwrap();
    let reply: Value = serde_json::from_str(&solution.render(&Style::new(Format::Json))).unwrap();
    assert_eq!(reply["roots"][0]["kind"], "unsolvable");
    reply["roots"][0]["witness"].clone()
}

#[test]
fn finds_sums_of_plain_radicals() {
    assert_eq!(roots("x^6 - 6x^4 - 6x^3 + 12x^2 - 36x + 1")[1], "√2 + ∛3");
    assert_eq!(
        roots("x^5 - 5x^4 + 30x^3 - 50x^2 + 55x - 21")[0],
        "1 + ⁵√2 − ⁵√4 + ⁵√8 − ⁵√16"
    );
    let minimal = Solver::new()
        .minimal_polynomial("√2 + √3 + √5 + √7 + √11")
        .unwrap();
    assert_eq!(roots(&minimal.to_string())[31], "√2 + √3 + √5 + √7 + √11");
}

#[test]
fn gausss_polygon_needs_only_real_square_roots() {
    for root in roots("x^8 + x^7 - 7x^6 - 6x^5 + 15x^4 + 10x^3 - 10x^2 - 4x + 1") {
        assert!(
            root.chars()
                .all(|c| c.is_ascii_digit() || "√()+− /·".contains(c)),
            "{root}"
        );
    }
}

/// The solver checks every form against a certified root, so an answer in radicals is a right one.
#[test]
fn takes_every_kind_of_step() {
    let equations = [
        // Primitive groups of degree 5, 7, 8, 9, 11 and 13.
        "x^5 + 15x + 12",
        "x^7 + 7x^3 + 7x^2 + 7x - 1",
        "x^8 - 4x^7 + 8x^6 - 6x^5 + 2x^4 + 6x^3 - 3x^2 + x + 3",
        "x^9 + 4x^8 - 5x^7 + 5x^6 + 13x^4 - 3x^3 + 21x^2 - 7x + 2",
        "(x + 1)^11 = 2x^11",
        "(x + 1)^13 = 3x^13",
        // Such steps over a quadratic or cubic subfield.
        "(x + 1)^14 - 2(x^2 + x)^7 - x^14",
        "(x^5 + 5x^3 + 5x)^3 = 2",
        "(x + 1)^11 = sqrt(2) x^11",
        // Compositions, reciprocal equations, and the forms of the circle.
        "((x^3 - 2x)^3 + (x^3 - 2x) + 1)^3 = 5",
        "(x^2 + 1)^9 = 2x^9",
        "x^35 = 1",
        "x^47 = 1",
        "x^40 + x^20 + 3",
        // The roots of a resolvent are too large for a machine number.
        "(x + 1)^5 = (10^90 + 7) x^5",
        "x^6 + x^4 - 10^400 x^3 - x^2 - 1",
    ];
    for equation in equations {
        assert_eq!(kinds(equation), [RootKind::Radical], "{equation}");
    }
}

#[test]
fn uses_the_shape_of_an_equation_with_surd_coefficients() {
    assert_eq!(roots("x^5 = 1 + sqrt(2)")[0], "⁵√(1 + √2)");
    assert_eq!(roots("(x - sqrt(2))^17 = -sqrt(5)")[0], "√2 − ³⁴√5");
    assert_eq!(
        kinds("x^7 - 7x^5 + 14x^3 - 7x = sqrt(2) + sqrt(3) + sqrt(5)"),
        [RootKind::Radical]
    );
    assert_eq!(kinds("x^5 + ix + 1"), [RootKind::Unsolvable]);
}

/// Modulo 31, 8² = 2 and x⁵ + 8x + 1 has just two roots.
#[test]
fn reduces_surd_coefficients_modulo_a_prime() {
    let splitting = json!([{"prime": 31, "degrees": [1, 1, 3], "residues": {"√2": 8}}]);
    assert_eq!(witness("x^5 + sqrt(2) x + 1")["splittings"], splitting);
    assert_eq!(
        kinds("x^5 + sqrt(2) x^2 + sqrt(3) x + cbrt(5)"),
        [RootKind::Unsolvable]
    );
}

#[test]
fn gives_its_witness_as_data() {
    let splitting = json!([{"prime": 2, "degrees": [2, 3]}]);
    assert_eq!(
        witness("x^5 - x - 1"),
        json!({"kind": "cycle-types", "splittings": splitting})
    );
    // The degree, 20, allows an element of order 3, so no cycle type shows what a quintic step does.
    assert_eq!(
        witness("(x^5 - x + 1)^4 = 3"),
        json!({"kind": "not-affine", "blocks": 4, "size": 5})
    );
    let through = witness("x^25 - x^5 - 1");
    assert_eq!(
        through["coefficients"],
        json!(["1", "0", "0", "0", "-1", "-1"])
    );
    assert_eq!(through["witness"]["splittings"], splitting);
}

#[test]
fn solves_the_other_factors_of_what_it_cannot_decide() {
    // The sums of the square roots of a solvable quintic's roots have a primitive group.
    let equation = "(x^2 - 2)(x^16 + 80x^12 - 1152x^11 - 8480x^8 + 15360x^7 + 92160x^6 + \
                    211200x^4 + 1136640x^3 + 1843200x^2 + 884736x + 6400)";
    let solution = surds::solve(equation).unwrap();
    let solved = (solution.roots().iter()).filter(|root| root.kind() == RootKind::Radical);
    assert_eq!(
        Vec::from_iter(solved.map(|root| root.form().to_string())),
        ["−√2", "√2"]
    );
    assert!(kinds(equation).contains(&RootKind::Undecided));
    let answer = solution.render(&Style::new(Format::Text));
    assert!(
        answer.contains("acts primitively on its 16 roots"),
        "{answer}"
    );
}

#[test]
fn reads_the_steps_of_a_high_degree_from_frobenius_maps() {
    let equations = [
        // Weber's class polynomials of the discriminants −991, −503, −1223 and −1535.
        "x^17 - x^16 + 4x^15 - 18x^14 + 11x^13 + 14x^12 + 21x^11 - 62x^10 + 14x^9 + 50x^8 \
         + 54x^7 - 121x^6 - 7x^5 + 36x^4 + 64x^3 - 23x^2 + 43x + 1",
        "x^21 - x^19 + 6x^18 + 7x^17 - 3x^15 - 12x^14 - 10x^13 + 23x^12 + 30x^11 - 27x^10 \
         - 19x^9 + 92x^8 + 74x^7 - 106x^6 - 171x^5 - 34x^4 + 87x^3 + 69x^2 + 18x + 1",
        "x^35 - 5x^34 + 7x^33 - 15x^32 + 33x^31 - 5x^30 + 52x^29 + 26x^28 + 44x^27 - \
         128x^26 + 163x^25 - 380x^24 + 405x^23 - 697x^22 + 681x^21 - 765x^20 + 439x^19 - \
         427x^18 + 319x^17 - 676x^16 + 797x^15 - 1865x^14 + 3046x^13 - 3266x^12 + \
         4615x^11 - 4883x^10 + 5733x^9 - 3520x^8 + 2529x^7 - 1678x^6 + 1450x^5 - 475x^4 - \
         165x^3 + 218x^2 + 72x + 1",
        "x^38 - 6x^37 + 14x^36 - 28x^35 + 57x^34 - 43x^33 + 203x^32 - 33x^31 + 692x^30 + \
         311x^29 + 2219x^28 + 2582x^27 + 7826x^26 + 11462x^25 + 24516x^24 + 35943x^23 + \
         61238x^22 + 83644x^21 + 121676x^20 + 153271x^19 + 199845x^18 + 236951x^17 + \
         286892x^16 + 326414x^15 + 372658x^14 + 402605x^13 + 424705x^12 + 419183x^11 + \
         391863x^10 + 336082x^9 + 264412x^8 + 184981x^7 + 113810x^6 + 59056x^5 + 24519x^4 \
         + 7307x^3 + 1290x^2 + 108x - 1",
        // The periods of four terms of the 73rd roots of unity.
        "x^18 + x^17 - 34x^16 - 29x^15 + 435x^14 + 311x^13 - 2671x^12 - 1551x^11 + \
         8348x^10 + 3867x^9 - 13016x^8 - 4608x^7 + 9365x^6 + 1994x^5 - 2859x^4 - 250x^3 + \
         224x^2 + 32x + 1",
        // Every multiplier occurs.
        "(x + 1)^19 = 2x^19",
    ];
    for equation in equations {
        assert_eq!(kinds(equation), [RootKind::Radical], "{equation}");
    }
}

/// The definition of a root of unity of high order is vast when it is spelled out.
#[test]
fn a_long_answer_names_its_parts_in_every_format() {
    let solution = Solver::new()
        .steps(true)
        .solve(
            "x^21 - x^19 + 6x^18 + 7x^17 - 3x^15 - 12x^14 - 10x^13 + 23x^12 + 30x^11 - 27x^10 \
         - 19x^9 + 92x^8 + 74x^7 - 106x^6 - 171x^5 - 34x^4 + 87x^3 + 69x^2 + 18x + 1",
        )
        .unwrap();
    for format in [Format::Text, Format::Ascii, Format::Latex, Format::Json] {
        assert!(solution.render(&Style::new(format)).len() < 300_000);
    }
    let answer = solution.render(&Style::new(Format::Text));
    assert!(answer.contains("is a sum of powers of ε"), "{answer}");
}

#[test]
fn simplifies_circular_functions() {
    assert_eq!(simplified("tan(pi/16)"), "√(4 + 2√2) − 1 − √2");
    assert_eq!(simplified("tan(3pi/11) + 4sin(2pi/11)"), "√11");
    assert_eq!(simplified("sin(pi/19)^2 + cos(pi/19)^2"), "1");
    let ramanujan = "cbrt(cos(2pi/7)) + cbrt(cos(4pi/7)) + cbrt(cos(8pi/7))";
    assert_eq!(simplified(ramanujan), "−∛((3∛7 − 5)/2)");
    assert_eq!(
        Solver::new().simplify("tan(pi/19)").unwrap().re(),
        "0.166870486213236"
    );
}

#[test]
fn answers_and_their_steps() {
    let equations = [
        "x^5 + 15x + 12",
        "x^5 + 5sqrt(2)x^3 + 10x = sqrt(3)",
        "x^6 + 2x^5 + 3x^4 + 5x^3 + 3x^2 + 2x + 1",
        "x^6 + sqrt(2)x^3 = 1",
        "x^7 - 1",
        "x^8 - 2",
        "x^8 + x + 3",
    ];
    let answer = |equation: &&str| {
        let solution = Solver::new().steps(true).digits(6).solve(equation).unwrap();
        format!(
            "{equation}\n{}\n",
            solution.render(&Style::new(Format::Text))
        )
    };
    support::snapshot(
        "solve/towers",
        &equations.iter().map(answer).collect::<Vec<_>>().join("\n"),
    );
}

/// a + b·r + c·r², where r is a root of a smaller expression, and the indices multiply to `degree`.
fn expression(degree: u32) -> BoxedStrategy<String> {
    if degree == 1 {
        return (2..12).prop_map(|n: i32| n.to_string()).boxed();
    }
    let indices: Vec<u32> = [2, 3, 5, 7]
        .into_iter()
        .filter(|&index| degree.is_multiple_of(index))
        .collect();
    let layer = move |index: u32| {
        let parts = (
            expression(degree / index),
            -3..=3,
            1..=2,
            -1..=1,
            any::<bool>(),
        );
        parts.prop_map(
            move |(below, a, b, c, is_nested): (String, i32, i32, i32, bool)| {
                if is_nested {
                    format!("({a}) + {b}({below})^(1/{index}) + ({c})({below})^(2/{index})")
                } else {
                    format!("{below} + {}*{}^(1/{index})", c + 2, b + 4)
                }
            },
        )
    };
    prop::sample::select(indices).prop_flat_map(layer).boxed()
}

proptest! {
    #![proptest_config(support::seeded(24))]

    #[test]
    fn a_radical_expression_is_found_again_from_its_minimal_polynomial(
        text in prop::sample::select(vec![5, 6, 7, 8, 9, 10, 12, 14, 15]).prop_flat_map(expression)
    ) {
        let solver = Solver::new().digits(40);
        let (planted, digits) = (text.parse::<Number>().unwrap(), solver.simplify(&text).unwrap());
        let minimal: Vec<BigRational> = planted.minimal_polynomial().unwrap().into_iter().map(Into::into).collect();
        let solution = solver.solve_coefficients(&minimal).unwrap();
        let root = solution.roots().iter().find(|root| root.re() == Some(digits.re()) && root.im() == Some(digits.im()));
        prop_assert_eq!(Number::try_from(root.unwrap().form()).unwrap(), planted);
    }
}
