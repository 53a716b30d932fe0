use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::arith::Int;

fn factored(f: &IntPoly) -> Vec<Power<IntPoly>> {
    let factors = f.factor(&Budget::unlimited()).unwrap();
    let product = factors.iter().fold(IntPoly::one(), |product, factor| {
        product.times(&factor.base.pow(factor.multiplicity as u32))
    });
    assert_eq!(product, f.primitive());
    factors
}

fn degrees(f: &IntPoly) -> Vec<usize> {
    factored(f).iter().map(|f| f.base.degree()).collect()
}

/// The polynomial whose roots are all sums ±√p₁ ± √p₂ ± …. With f(x + √p) = a + b√p, the next one
/// is a² − p·b².
fn swinnerton_dyer(primes: &[i64]) -> IntPoly {
    let x = IntPoly::from_integers(&[0, 1]);
    primes.iter().fold(x.clone(), |f, &p| {
        let (mut a, mut b) = (IntPoly::zero(), IntPoly::zero());
        for c in f.coefficients().iter().rev() {
            let rational = a.times(&x).plus(&b.scaled(&p.into()));
            (a, b) = (
                rational.plus(&IntPoly::constant(c.clone())),
                b.times(&x).plus(&a),
            );
        }
        a.pow(2).minus(&b.pow(2).scaled(&p.into()))
    })
}

#[test]
fn the_lattice_separates_polynomials_that_split_modulo_every_prime() {
    let large = swinnerton_dyer(&[2, 3, 5, 7, 11, 13])
        .shifted(&Int::ONE, &Budget::unlimited())
        .unwrap();
    assert_eq!(degrees(&large), [64]);
    let product = swinnerton_dyer(&[2, 3, 5, 7])
        .dilated(&3.into())
        .times(
            &swinnerton_dyer(&[2, 3, 5, 11])
                .shifted(&Int::ONE, &Budget::unlimited())
                .unwrap(),
        )
        .times(&swinnerton_dyer(&[-1, 2, 3]));
    assert_eq!(degrees(&product), [8, 16, 16]);
}

#[test]
fn the_lifting_goes_on_until_a_long_factor_can_be_read() {
    let eisenstein = |degree: usize, constant: Int| {
        let mut coefficients = vec![Int::from(2); degree + 1];
        (coefficients[0], coefficients[degree]) = (constant * 4 + 2, Int::ONE);
        IntPoly::new(coefficients)
    };
    let (long, short) = (
        eisenstein(17, Int::from(7).pow(300)),
        eisenstein(30, Int::ONE),
    );
    let f = long.times(&short);
    assert_eq!(degrees(&f), [17, 30]);
    assert_eq!(degrees(&f.reversed()), [17, 30]);
}

#[test]
fn a_quartic_splits_exactly_when_two_quadratics_multiply_to_it() {
    let small = |count: u32| {
        (0..5i64.pow(count)).map(move |n| {
            (0..count)
                .map(|k| n / 5i64.pow(k) % 5 - 2)
                .collect::<Vec<_>>()
        })
    };
    let monic = |lower: Vec<i64>| IntPoly::from_integers(&[lower, vec![1]].concat());
    let quadratics: Vec<IntPoly> = (-4..5)
        .flat_map(|b| (-2..3).map(move |c| monic(vec![c, b])))
        .collect();
    for f in small(4).map(monic) {
        let divides = |g: &IntPoly| f.exact_quotient(g, &Budget::unlimited()).unwrap().is_some();
        let found = degrees(&f.dilated(&3.into()));
        assert_eq!(
            found.iter().all(|&degree| degree <= 2),
            quadratics.iter().any(divides),
            "{f:?}"
        );
    }
}

#[test]
fn binomials_of_high_degree_split_by_their_exponents() {
    let binomial = |n, c: i64| IntPoly::from_integers(&[c, 1]).inflated(n);
    assert_eq!(degrees(&binomial(10_000, -1)).len(), 25);
    assert_eq!(degrees(&binomial(9973, -2)), [9973]);
    assert_eq!(degrees(&binomial(400, 4)), [200, 200]);
    assert_eq!(degrees(&binomial(12, -729)), [2, 2, 2, 2, 4]);
}

#[test]
fn finds_many_linear_factors_and_long_ones() {
    let long = IntPoly::new(vec![Int::from(10).pow(300) + 1, Int::from(7).pow(200)]);
    let f = (1..=40).fold(long, |f, k| f.times(&IntPoly::from_integers(&[-k, 1])));
    assert_eq!(degrees(&f), [1; 41]);
}

#[test]
fn constants_have_no_factors() {
    for constant in [0, -6] {
        let f = IntPoly::from_integers(&[constant]);
        assert_eq!(f.factor(&Budget::unlimited()), Ok(Vec::new()));
    }
}

/// Irreducible by Eisenstein's criterion at 2, then shifted to hide it.
fn irreducible() -> impl Strategy<Value = IntPoly> {
    let middle = prop::collection::vec(-9i64..10, 0..6);
    (-9i64..10, middle, 0i64..3, -2i64..3).prop_map(|(low, middle, high, shift)| {
        let mut coefficients = vec![4 * low + 2];
        coefficients.extend(middle.iter().map(|c| 2 * c));
        coefficients.push(2 * high + 1);
        let f = IntPoly::from_integers(&coefficients);
        f.shifted(&shift.into(), &Budget::unlimited())
            .unwrap()
            .primitive()
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn recovers_planted_factors(planted in prop::collection::vec((irreducible(), 1u32..3), 1..9)) {
        let f = planted.iter().fold(IntPoly::one(), |f, (g, k)| f.times(&g.pow(*k)));
        for found in factored(&f) {
            let same = planted.iter().filter(|(g, _)| *g == found.base);
            prop_assert_eq!(same.map(|(_, k)| *k as usize).sum::<usize>(), found.multiplicity);
        }
    }
}
