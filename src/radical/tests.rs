//! Laws of the exact number, on seeded random values.

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::Surd;
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::ErrorKind;
use crate::form::Function::{self, Acos, Asin, Atan, Cos, Exp, Log, Sin, Tan};

fn at(function: Function, value: &Surd) -> Surd {
    value.apply(function, None, &Budget::unlimited()).unwrap()
}

fn is_zero(value: Surd) -> bool {
    value.vanishes(&Budget::unlimited()).unwrap()
}

/// Positive values: rationals, radicals, and sums with π or a logarithm.
fn positives(seed: u8) -> impl Iterator<Item = Surd> {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    (0..8).map(move |kind| {
        let mut up_to = |most| i64::from(1 + random.next_u32() % most);
        let mut fraction = || Surd::fraction(up_to(30), up_to(8));
        match kind % 4 {
            0 => fraction(),
            1 => fraction() + fraction().sqrt(&Budget::unlimited()).unwrap(),
            2 => fraction() * Surd::pi() + fraction(),
            _ => fraction() * at(Log, &(fraction() + 1)),
        }
    })
}

#[test]
fn a_value_times_its_inverse_is_one_and_its_root_squares_back() {
    let budget = Budget::unlimited();
    for value in positives(1) {
        assert!(is_zero(&value * value.inverse(&budget).unwrap() - 1));
        assert!(is_zero(value.pow(2).sqrt(&budget).unwrap() - &value));
        assert!(!is_zero(value.pow(2).sqrt(&budget).unwrap() + &value));
    }
}

#[test]
fn the_exponential_and_the_logarithm_keep_their_laws() {
    for (a, b) in positives(2).zip(positives(3).skip(1)) {
        assert!(is_zero(at(Exp, &at(Log, &a)) - &a));
        assert!(is_zero(at(Exp, &(&a + &b)) - at(Exp, &a) * at(Exp, &b)));
    }
    for (a, b) in positives(4).zip(positives(5)).take(2) {
        assert!(is_zero(at(Log, &(&a * &b)) - at(Log, &a) - at(Log, &b)));
    }
}

#[test]
fn the_circular_functions_keep_their_laws() {
    for a in positives(6).take(4) {
        assert!(is_zero(at(Sin, &a).pow(2) + at(Cos, &a).pow(2) - 1));
        assert!(is_zero(
            at(Sin, &(&a * 2)) - at(Tan, &a) * at(Cos, &a).pow(2) * 2
        ));
    }
    let third = Surd::fraction(1, 3);
    assert!(is_zero(
        at(Asin, &third) + at(Acos, &third) - Surd::pi().divided(2)
    ));
    let machin = at(Atan, &Surd::fraction(1, 5)) * 4 - at(Atan, &Surd::fraction(1, 239));
    assert!(is_zero(&machin * 4 - Surd::pi()));
    assert!(!is_zero(machin * 4 + Surd::pi() * 7));
}

#[test]
fn a_form_has_the_ball_of_its_value() {
    let budget = Budget::unlimited();
    for (a, b) in positives(7).zip(positives(8).skip(1)) {
        let quotient = (at(Log, &a) - 2)
            .over(&at(Log, &(&b + 1)), &budget)
            .unwrap();
        for value in [
            quotient,
            a.raised(&-&b, &budget).unwrap(),
            at(Atan, &a) - at(Cos, &b),
        ] {
            let written = value.to_form().enclose(100, &budget).unwrap();
            assert!(
                written.accuracy() > 60 && written.overlaps(&value.enclose(100, &budget).unwrap())
            );
        }
    }
}

#[test]
fn a_tiny_difference_is_not_zero_and_an_unproved_one_is_undecided() {
    let tiny = Surd::from(Rational::new(1, 10).pow(200));
    assert!(!is_zero(at(Exp, &tiny) - 1 - tiny));
    let (whole, half) = (at(Log, &(Surd::pi() * 2 + 2)), at(Log, &(Surd::pi() + 1)));
    let squares = whole.pow(2) - (half + at(Log, &2.into())).pow(2);
    let error = squares.vanishes(&Budget::unlimited()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}
