//! The law of balls: whatever the operands' sizes and widths, the result covers the true value.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;

fn fraction(ball: &RealBall) -> Rational {
    ball.midpoint_rational().unwrap()
}

/// Decided in exact arithmetic.
fn covers(ball: &RealBall, value: &Rational) -> bool {
    !ball.is_bounded()
        || (fraction(ball) - value).abs() <= fraction(&RealBall::from_scaled(ball.radius(), 64))
}

/// A ball and a point of it, which is often one of its ends.
#[derive(Clone, Debug)]
struct Sample {
    ball: RealBall,
    point: Rational,
}

fn sample(shifts: impl Strategy<Value = i64>) -> impl Strategy<Value = Sample> {
    let numerators = prop_oneof![-4_i64..5, any::<i64>().prop_map(|n| n >> 8)];
    let widths = prop_oneof![
        Just(None),
        (-60_i64..3).prop_map(Some),
        (-6_i64..1).prop_map(Some)
    ];
    let bits = prop::sample::select(vec![53_u32, 53, 54, 64, 100, 333]);
    (numerators, 1_i64..8, shifts, widths, -2_i64..=2, bits).prop_map(
        |(above, below, shift, width, side, bits)| {
            let dyadic =
                |exponent| fraction(&RealBall::from_scaled(Scaled::power_of_two(exponent), 64));
            let shift = shift - Int::from(above).bits() as i64;
            let centre = Rational::new(above, below) * dyadic(shift);
            let ball = RealBall::from_rational(&centre, bits);
            match width.map(|width| width + shift + Int::from(above).bits() as i64) {
                None => Sample {
                    ball,
                    point: centre,
                },
                Some(exponent) => Sample {
                    ball: ball.widened(Scaled::power_of_two(exponent)),
                    point: centre + dyadic(exponent) * Rational::new(side, 2),
                },
            }
        },
    )
}

fn any_size() -> impl Strategy<Value = Sample> {
    sample(prop_oneof![
        -4_i64..4,
        -4_i64..4,
        -1100_i64..1100,
        -1080_i64..-1010,
        -545_i64..-500,
        505_i64..520,
        1015_i64..1030
    ])
}

#[test]
fn machine_precision_keeps_a_number_that_no_float_holds() {
    for exponent in [-5000, -1080, 1030, 5000] {
        let long = -RealBall::from_scaled(Scaled::power_of_two(exponent), 128) / 3;
        let short = long.with_bits(53);
        assert!(short.is_negative() && short.accuracy() >= 48 && short.overlaps(&long));
    }
}

type RealFunction = fn(&RealBall, &Budget) -> Result<RealBall>;

/// Each with its value at 0.7 or, for acosh, 1.7, from mpmath.
const FUNCTIONS: [(RealFunction, &str); 14] = [
    (RealBall::exp, "2.013752707470476521624549388583065270018"),
    (RealBall::log, "-0.3566749439387323789126387112411844779640"),
    (RealBall::sin, "0.6442176872376910536726143513987201830658"),
    (RealBall::cos, "0.7648421872844884262558599901918649092682"),
    (RealBall::tan, "0.8422883804630794481281350022129377171872"),
    (RealBall::asin, "0.7753974966107530637403533527149871135558"),
    (RealBall::acos, "0.7953988301841435554909683389247643285428"),
    (RealBall::atan, "0.6107259643892086165437588764902360938185"),
    (RealBall::sinh, "0.7585837018395335034598746475927681541549"),
    (RealBall::cosh, "1.255169005630943018164674740990297115863"),
    (RealBall::tanh, "0.6043677771171634963086871831038264750156"),
    (
        RealBall::asinh,
        "0.6526665660823557868086863441096758974424",
    ),
    (
        |x, budget| (x + 1).acosh(budget),
        "1.123230982587295889531145796227985407213",
    ),
    (
        RealBall::atanh,
        "0.8673005276940531944271446904753004154704",
    ),
];

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn arithmetic_covers_the_exact_result(a in any_size(), b in any_size()) {
        prop_assert!(covers(&a.ball, &a.point));
        prop_assert!(covers(&(&a.ball + &b.ball), &(&a.point + &b.point)));
        prop_assert!(covers(&(&a.ball - &b.ball), &(&a.point - &b.point)));
        prop_assert!(covers(&(&a.ball * &b.ball), &(&a.point * &b.point)));
        prop_assert!(covers(&a.ball.abs(), &a.point.abs()));
        prop_assert!(covers(&a.ball.with_bits(b.ball.bits()), &a.point));
        let (hull, quotient) = (a.ball.hull(&b.ball), &a.ball / &b.ball);
        prop_assert!(covers(&hull, &a.point) && covers(&hull, &b.point));
        match b.point.is_zero() {
            true => prop_assert!(!quotient.is_bounded()),
            false => prop_assert!(covers(&quotient, &(&a.point * b.point.reciprocal()))),
        }
    }

    #[test]
    fn what_a_ball_claims_holds_for_its_points(a in any_size(), digits in 1_usize..18) {
        prop_assert!(a.ball.sign().is_none_or(|sign| sign == a.point.sign()));
        if a.ball.upper().is_bounded() && a.ball.lower().is_bounded() {
            prop_assert!(fraction(&a.ball.lower()) <= a.point && a.point <= fraction(&a.ball.upper()));
        }
        match a.ball.integers() {
            IntegersInside::None => prop_assert!(a.point.as_integer().is_none()),
            IntegersInside::One(only) => prop_assert!(a.point.as_integer().is_none_or(|n| *n == only)),
            IntegersInside::Several => {}
        }
        if let Rounding::Decided(decimal) = a.ball.rounding(digits) {
            prop_assert_eq!(decimal.to_rational(), a.point.rounded(digits).to_rational());
        }
    }

    #[test]
    fn real_roots_cover_the_root(a in any_size(), index in 2_u32..9) {
        let root = a.ball.root(index);
        if root.is_bounded() && (index % 2 == 1 || !a.point.is_negative()) {
            let power = |end: RealBall| match fraction(&end) {
                end if end.is_negative() => -end.abs().pow(index),
                end => end.pow(index),
            };
            prop_assert!(power(root.lower()) <= a.point && a.point <= power(root.upper()));
        }
    }

    #[test]
    fn complex_roots_cover_the_principal_root(re in sample(-3_i64..3), im in sample(-3_i64..3), index in 2_u32..9) {
        let point = ComplexBall::new(RealBall::from_rational(&re.point, 600), RealBall::from_rational(&im.point, 600));
        let sharp = point.root(index);
        prop_assert!(sharp.accuracy() > 580 && sharp.pow(index).overlaps(&point));
        let (x, y) = sharp.midpoint_f64();
        let angle = point.im.midpoint_f64().atan2(point.re.midpoint_f64());
        prop_assert!(point.is_zero() || (y.atan2(x) * f64::from(index) - angle).abs() < 1e-9);
        let root = ComplexBall::new(re.ball, im.ball).root(index);
        prop_assert!(root.overlaps(&sharp));
    }

    #[test]
    fn functions_cover_their_value(a in sample(prop_oneof![-3_i64..4, -70_i64..70]), which in 0..FUNCTIONS.len()) {
        let (function, budget) = (FUNCTIONS[which].0, Budget::unlimited());
        let sharp = function(&RealBall::from_rational(&a.point, 500), &budget).unwrap();
        prop_assert!(function(&a.ball, &budget).unwrap().overlaps(&sharp));
    }
}

#[test]
fn functions_have_their_tabulated_values_and_lose_few_bits() {
    let budget = Budget::unlimited();
    for (function, expected) in FUNCTIONS {
        let at = |bits| {
            function(
                &RealBall::from_rational(&Rational::new(7, 10), bits),
                &budget,
            )
            .unwrap()
        };
        assert_eq!(at(160).to_decimal(40).unwrap(), expected);
        for bits in [53, 64, 90, 200, 3000] {
            assert!(
                at(bits).accuracy() > i64::from(bits) - 10,
                "{expected} at {bits}"
            );
        }
    }
    let pi = RealBall::pi(3400, &budget).unwrap();
    assert!(pi.to_decimal(1000).unwrap().ends_with("9216420199"));
    assert!(RealBall::pi(53, &budget).unwrap().contains(&pi));
}

#[test]
fn roots_of_unity_are_sharp_and_in_their_places() {
    let budget = Budget::unlimited();
    for (k, n, bits) in [
        (1, 3, 53),
        (-2, 7, 64),
        (5, 17, 200),
        (4999, 10_000, 500),
        (3, 4, 53),
    ] {
        let angle = RealBall::pi(600, &budget).unwrap() * (2 * k) / i64::from(n);
        let root = ComplexBall::root_of_unity(k, n, bits);
        assert!(root.overlaps(&angle.cis(&budget).unwrap()));
        assert!(root.accuracy() > i64::from(bits) - 8);
    }
}

#[test]
fn decimals_are_rounded_and_written_as_agreed() {
    for (above, below, digits, expected) in [
        (2_i64, 1_i64, 15, "2"),
        (0, 1, 15, "0"),
        (-1, 8, 15, "-0.125"),
        (1, 8, 2, "0.12"),
        (3, 8, 2, "0.38"),
        (200, 3, 4, "66.67"),
        (9_999, 1_000, 3, "10.0"),
        (1_200, 1, 4, "1200"),
        (1_200, 1, 3, "1.2e3"),
        (1_201, 1, 3, "1.20e3"),
        (1, 300_000, 2, "0.0000033"),
        (1, 40_000_000, 5, "2.5e-8"),
    ] {
        assert_eq!(Rational::new(above, below).to_decimal(digits), expected);
    }
    let tie = RealBall::from_rational(&Rational::new(15, 100), 200);
    assert_eq!(tie.to_decimal(1), None);
    assert_eq!(RealBall::from_f64(0.375).to_decimal(2).unwrap(), "0.38");
}
