//! Counting, bounding and separating roots.

use proptest::prelude::*;
use surds::num_rational::BigRational;
use surds::{Format, Solver, Style};

use crate::support::{seeded, snapshot};

#[cfg(feature = "cli")]
#[test]
fn hutton_s_classes_and_merriman_s_separations_match_their_records() {
    crate::examples::verify(|example| example.command() == "inspect", &[]);
}

#[test]
fn reports_read_well() {
    let inputs = [
        "x^5 - x - 1",
        "(x^2 - 2)^2 (3x - 1) x^3",
        "x^4/2 + 1",
        "t^3 - 3t^2 + 3t - 1",
        "(x^2 - 2)(1000x - 1414)(x^6 + x + 1)",
        "2x = 1",
    ];
    let report = |input| format!("{input}\n{}\n", Solver::new().inspect(input).unwrap());
    snapshot("inspect/reports", &inputs.map(report).join("\n"));
    let answer = Solver::new().inspect("x^3 - 2x - 5").unwrap();
    snapshot("inspect/json", &answer.render(&Style::new(Format::Json)));
}

#[test]
fn the_discriminant_is_that_of_the_polynomial_as_typed() {
    let discriminant = |input| {
        Solver::new()
            .inspect(input)
            .unwrap()
            .discriminant()
            .map(|value| value.to_string())
    };
    assert_eq!(discriminant("x^2/2 + x/3 - 1").unwrap(), "19/9");
    assert_eq!(discriminant("-2x^3 + 4").unwrap(), "-1728");
    assert_eq!(discriminant("x^5 - x - 1").unwrap(), "2869");
    assert_eq!(discriminant("x^310 - x - 1"), None);
}

#[test]
fn roots_that_agree_to_forty_places_are_parted() {
    let answer = Solver::new()
        .steps(true)
        .inspect("(x^2 - 2)(x^2 - 2 - 10^-40)")
        .unwrap();
    let intervals = answer.intervals();
    assert_eq!(intervals.len(), 4);
    let two = BigRational::from_integer(2.into());
    assert!(intervals[2].start().pow(2) < two && two < intervals[2].end().pow(2));
    assert!(intervals[2].end() <= intervals[3].start());
}

#[test]
fn roots_beyond_the_range_of_a_float_lie_in_their_intervals() {
    let square = BigRational::from_integer(10.into()).pow(2001);
    let intervals = Solver::new().inspect("x^2 - 10^2001").unwrap().intervals();
    assert!(intervals[1].start().pow(2) < square && square < intervals[1].end().pow(2));
    assert_eq!(*intervals[0].start(), -intervals[1].end());
}

#[test]
fn a_constant_is_refused() {
    for input in ["0", "5", "x - x", "x^2 = a"] {
        assert_eq!(
            Solver::new().inspect(input).unwrap_err().kind(),
            surds::ErrorKind::Unsupported
        );
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The working itself fails unless Sturm's and Rolle's counts agree with the intervals.
    #[test]
    fn the_rules_and_bounds_hold(
        first in prop::collection::vec(-6..=6i32, 1..4),
        second in prop::collection::vec(-3..=3i32, 0..3),
        power in 1..3u32,
    ) {
        let horner = |above, c: &i32| format!("({above})*x + ({c})");
        let factor = |lower: &[i32]| lower.iter().fold("-2".to_owned(), horner);
        let input = format!("({})*({})^{power}", factor(&first), factor(&second));
        let answer = Solver::new().steps(true).inspect(&input).unwrap();
        let text = answer.render(&Style::new(Format::Json));
        let json: serde_json::Value = serde_json::from_str(&text).unwrap();
        let count = |value: &serde_json::Value| value.as_u64().unwrap() as usize;
        for (side, found) in [("positive", answer.positive_count()), ("negative", answer.negative_count())] {
            let most = count(&json["descartes"][side]);
            prop_assert!(found <= most && (most - found) % 2 == 0);
        }
        prop_assert!(count(&json["de_gua"]) <= answer.degree() - answer.real_count());
        let number = |text: Option<&str>| text.unwrap().parse::<f64>().unwrap();
        let [lower, upper, modulus] =
            ["lower", "upper", "modulus"].map(|name| number(json["bounds"][name].as_str()));
        for root in Solver::new().solve(&format!("{input} = 0")).unwrap().roots() {
            let (re, im) = (number(root.re()), number(root.im()));
            prop_assert!(re.hypot(im) <= modulus && (im != 0.0 || (lower..=upper).contains(&re)));
        }
    }
}
