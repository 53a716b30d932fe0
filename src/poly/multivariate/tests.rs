use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Ideal, MonomialOrder, MultiPoly};
use crate::arith::{Rational, Ring};
use crate::budget::Budget;

type Polynomial = MultiPoly<Rational>;

fn polynomial() -> impl Strategy<Value = Polynomial> {
    let term = ([0..3_u32, 0..3, 0..2], -4..5_i64);
    let terms = proptest::collection::vec(term, 1..4);
    terms
        .prop_map(|terms| {
            terms
                .into_iter()
                .map(|(m, c)| (m.into_iter().collect(), c.into()))
                .collect()
        })
        .prop_filter("zero", |f: &Polynomial| !f.is_zero())
}

/// Each as often as it divides, in order.
fn factors(f: &Polynomial) -> Vec<Polynomial> {
    let powers = f
        .factor_over_rationals(&Budget::unlimited())
        .unwrap()
        .into_iter();
    let mut all: Vec<_> = powers
        .flat_map(|power| vec![power.base; power.multiplicity])
        .collect();
    all.sort();
    all
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(1799), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_common_factor_multiplies_the_gcd(a in polynomial(), b in polynomial(), c in polynomial()) {
        let budget = &Budget::unlimited();
        let gcd = a.times(&c).gcd(&b.times(&c), budget)?;
        prop_assert!(a.times(&c).exact_quotient(&gcd, budget)?.is_some());
        prop_assert_eq!(gcd, b.gcd(&a, budget)?.times(&c).monic(budget)?);
    }

    #[test]
    fn a_reduced_basis_depends_on_the_ideal_alone(a in polynomial(), b in polynomial(), c in polynomial()) {
        let budget = &Budget::unlimited();
        let ideal = |generators: &[Polynomial]| Ideal::new(generators, MonomialOrder::of_blocks([3]), budget);
        let (plain, mixed) = (ideal(&[a.clone(), b.clone()])?, ideal(&[b.plus(&a.times(&c)), a.clone()])?);
        prop_assert_eq!(plain.basis(), mixed.basis());
        prop_assert!(plain.normal_form(&a.times(&c).minus(&b.times(&b)), budget)?.is_zero());
    }

    #[test]
    fn the_factors_of_a_product_are_those_of_its_parts(a in polynomial(), b in polynomial()) {
        let product = a.times(&a).times(&b);
        let mut expected = [factors(&a), factors(&a), factors(&b)].concat();
        expected.sort();
        prop_assert_eq!(&factors(&product), &expected);
        let unit = Polynomial::constant(product.leading_coefficient());
        prop_assert_eq!(expected.iter().fold(unit, |whole, f| whole.times(f)), product);
    }
}
