use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::AlgebraicRoot;
use crate::arith::{ComplexBall, Int, Rational, Ring, Scaled};
use crate::budget::Budget;
use crate::error::ErrorKind;
use crate::poly::{IntPoly, Poly};

fn roots(polynomial: &IntPoly) -> Vec<AlgebraicRoot> {
    AlgebraicRoot::all_of_square_free(polynomial, &Budget::unlimited()).unwrap()
}

fn decimals(polynomial: &IntPoly, digits: usize) -> Vec<String> {
    let decimal = |root: &AlgebraicRoot| root.decimal(digits, &Budget::unlimited()).unwrap();
    roots(polynomial)
        .iter()
        .map(decimal)
        .map(|value| format!("{} {}", value.re, value.im))
        .collect()
}

fn product(factors: &[&[i64]]) -> IntPoly {
    factors.iter().fold(Poly::one(), |product, factor| {
        product.times(&Poly::from_integers(factor))
    })
}

/// The balls must multiply back to the polynomial, and sharper balls must lie in the first ones.
fn assert_complete(polynomial: &IntPoly) {
    let (roots, budget) = (roots(polynomial), Budget::unlimited());
    assert_eq!(roots.len(), polynomial.degree());
    let bits = 200 + 4 * roots.len() as u32;
    let mut rebuilt = Poly::constant(ComplexBall::from_int(&polynomial.leading(), bits));
    for root in &roots {
        let (first, sharp) = (&root.isolated().ball, root.enclose(bits, &budget).unwrap());
        assert!(sharp.accuracy() > i64::from(bits) - 4);
        assert!(first.overlaps(&sharp) || first.conj().overlaps(&sharp));
        assert!(
            roots[root.conjugate_index()]
                .enclose(bits, &budget)
                .unwrap()
                .overlaps(&sharp.conj())
        );
        rebuilt = rebuilt.times(&Poly::new(vec![-sharp, ComplexBall::one()]));
    }
    for (ball, exact) in rebuilt.coefficients().iter().zip(polynomial.coefficients()) {
        assert!(ball.overlaps(&ComplexBall::from_int(exact, bits)));
    }
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_roots_multiply_back(terms in prop::collection::vec((-9_i64..10, prop_oneof![6 => Just(0), 1 => 0_u64..70, 1 => 0_u64..1500]), 2..14)) {
        let polynomial = Poly::new(terms.iter().map(|&(c, shift)| &Int::from(c) << shift).collect());
        prop_assume!(polynomial.degree() > 0);
        for part in polynomial.square_free_parts(&Budget::unlimited()).unwrap() {
            assert_complete(&part.base);
        }
    }

    #[test]
    fn planted_rational_parts_come_back_rounded_and_in_order(planted in prop::collection::btree_set((-6_i64..7, 0_i64..7), 1..6), digits in 1_usize..4) {
        let factor = |&(a, b): &(i64, i64)| if b == 0 { vec![-a, 4] } else { vec![a * a + b * b, -8 * a, 16] };
        let factors: Vec<Vec<i64>> = planted.iter().map(factor).collect();
        let mut expected: Vec<_> = planted.iter().flat_map(|&(a, b)| [(b != 0, a, -b), (b != 0, a, b)]).collect();
        expected.sort();
        expected.dedup();
        let value = |text: &str| text.parse::<f64>().unwrap();
        let quarter = |n| value(&Rational::new(n, 4).to_decimal(digits));
        let found = decimals(&product(&factors.iter().map(Vec::as_slice).collect::<Vec<_>>()), digits);
        let found: Vec<Vec<f64>> = found.iter().map(|text| text.split(' ').map(value).collect()).collect();
        prop_assert_eq!(found, expected.iter().map(|&(_, a, b)| vec![quarter(a), quarter(b)]).collect::<Vec<_>>());
    }
}

/// A root (a + bi)/2ᵏ away from a centre that all share, so that they form nested clusters.
fn clustered() -> impl Strategy<Value = (i64, i64, u64)> {
    (
        -9_i64..10,
        0_i64..10,
        prop_oneof![0_u64..4, 60_u64..64, 0_u64..400],
    )
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn each_planted_root_lies_in_one_disc(centre in -3_i64..4, offsets in prop::collection::vec(clustered(), 2..8)) {
        let budget = Budget::unlimited();
        let (mut polynomial, mut planted) = (IntPoly::one(), Vec::new());
        for (a, b, k) in offsets {
            let (unit, re) = (&Int::ONE << k, (&Int::from(centre) << k) + a);
            let linear = Poly::new(vec![-&re, unit]);
            polynomial = polynomial.times(&linear.pow(2).plus(&Poly::from_integers(&[b * b])));
            let root = ComplexBall::from_int(&re, 1000) + ComplexBall::i() * b;
            planted.extend([root.conj(), root].map(|root| root.shifted(-(k as i64))));
        }
        let found = AlgebraicRoot::enclose_unordered(&polynomial.square_free(&budget).unwrap(), 500, &budget).unwrap();
        for root in &planted {
            prop_assert_eq!(found.iter().filter(|disc| disc.overlaps(root)).count(), 1);
        }
        prop_assert!(found.iter().all(|disc| planted.iter().any(|root| disc.overlaps(root))));
    }
}

#[test]
fn mandelbrots_polynomial_has_its_roots_beyond_machine_precision() {
    let x = IntPoly::from_integers(&[0, 1]);
    let polynomial = (0..6).fold(IntPoly::one(), |p, _| {
        x.times(&p.pow(2)).plus(&IntPoly::one())
    });
    assert_complete(&polynomial);
    // There are nine real centres of period 7.
    assert_eq!(
        roots(&polynomial)
            .iter()
            .filter(|root| root.is_real())
            .count(),
        9
    );
}

#[test]
fn a_cubic_has_its_known_digits() {
    assert_eq!(
        decimals(&product(&[&[-5, -2, 0, 1]]), 15),
        [
            "2.09455148154233 0",
            "-1.04727574077116 -1.13593988908893",
            "-1.04727574077116 1.13593988908893"
        ]
    );
}

#[test]
fn clusters_are_taken_apart() {
    for (degree, size, multiplicity, sign) in [
        (3, 40, 2, 1),
        (4, 3000, 2, -1),
        (20, 100, 2, 1),
        (12, 200, 5, 1),
        (60, 30, 3, -1),
    ] {
        let near = Poly::new(vec![-Int::ONE, (&Int::ONE << size) + 1]).pow(multiplicity);
        assert_complete(&Poly::monomial(Int::from(sign), degree).minus(&near.scaled(&2.into())));
    }
}

#[test]
fn wilkinsons_polynomial_has_its_integers() {
    let polynomial = (1..=40).fold(IntPoly::one(), |product, k| {
        product.times(&Poly::from_integers(&[-k, 1]))
    });
    let found: Vec<f64> = decimals(&polynomial, 15)
        .iter()
        .map(|text| text.strip_suffix(" 0").unwrap().parse().unwrap())
        .collect();
    assert_eq!(found, (1..=40).map(f64::from).collect::<Vec<_>>());
}

#[test]
fn equal_irrational_real_parts_go_by_imaginary_part() {
    // The roots are ±√2 ± i√3 ± i√5, and then also ±√2 ± i.
    let octic = [1600, 0, -960, 0, 224, 0, 24, 0, 1];
    let expected = |heights: &[&str]| {
        ["-1.41", "1.41"]
            .iter()
            .flat_map(|re| heights.iter().map(move |im| format!("{re} {im}")))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        decimals(&product(&[&octic]), 3),
        expected(&["-3.97", "-0.504", "0.504", "3.97"])
    );
    assert_eq!(
        decimals(&product(&[&octic, &[9, 0, -2, 0, 1]]), 3),
        expected(&["-3.97", "-1.00", "-0.504", "0.504", "1.00", "3.97"])
    );
}

#[test]
fn nearly_equal_real_parts_are_not_taken_for_equal() {
    // x⁴ + 4x² + 2 has four imaginary roots; a tiny term in x moves the inner pair to the left.
    let tilted = product(&[&[2, 0, 4, 0, 1]])
        .scaled(&Int::from(10).pow(200))
        .plus(&Poly::from_integers(&[0, 1]));
    assert_eq!(
        decimals(&tilted, 2),
        [
            "-1.8e-201 -0.77",
            "-1.8e-201 0.77",
            "1.8e-201 -1.8",
            "1.8e-201 1.8"
        ]
    );
}

#[test]
fn one_number_is_equal_to_itself_under_two_polynomials() {
    let (small, large) = (
        roots(&product(&[&[-2, 0, 0, 1]])),
        roots(&product(&[&[-2, 0, 0, 1], &[-3, 1]])),
    );
    for (a, b) in [(0, 0), (1, 2), (2, 3)] {
        assert!(
            small[a]
                .compare(&large[b], &Budget::unlimited())
                .unwrap()
                .is_eq()
        );
    }
}

#[test]
fn a_value_merely_near_a_root_is_not_identified() {
    let (roots, budget) = (roots(&product(&[&[-2, 0, 1]])), Budget::unlimited());
    let root_two = |bits| ComplexBall::from_int(&2.into(), bits).root(2);
    assert_eq!(
        AlgebraicRoot::identify(&roots, |bits| Ok(root_two(bits)), &budget),
        Ok(1)
    );
    let near = |bits: u32| {
        Ok((root_two(bits) + ComplexBall::from_f64(1e-10, 0.0))
            .widened(Scaled::power_of_two(-i64::from(bits) / 2)))
    };
    assert_eq!(
        AlgebraicRoot::identify(&roots, near, &budget)
            .unwrap_err()
            .kind(),
        ErrorKind::Internal
    );
}
