//! The factors of a square-free polynomial, by the cheapest means that settles them.

use super::hensel::Lifted;
use super::{knapsack, linear, quadratic, subsets};
use crate::arith::{Int, PrimeField, Ring, factor_bounded};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::{DistinctDegrees, IntPoly};

/// Up to this degree the general method takes less time than a search for a criterion.
pub(super) const MAX_QUICK_DEGREE: usize = 8;
/// The primes that are compared. Each further one costs more than a better choice saves.
const COMPARED_PRIMES: usize = 3;
/// With more modular factors than this, the lattice is faster than trying subsets.
const MAX_SUBSET_FACTORS: usize = 10;
/// Subsets need the precision of Mignotte's bound, which above this degree is far more than the
/// lattice needs.
const MAX_SUBSET_DEGREE: usize = 40;

/// The irreducible factors of a primitive square-free polynomial that does not vanish at 0.
pub(super) fn split(mut f: IntPoly, budget: &Budget) -> Result<Vec<IntPoly>> {
    if f.degree() > MAX_QUICK_DEGREE && is_plainly_irreducible(&f) {
        return Ok(vec![f]);
    }
    let mut factors = Vec::new();
    if f.degree() > 2 {
        let image = f.first_separable_image(budget)?;
        f = linear::remove_linear_factors(f, &image, &mut factors, budget)?;
        if f.degree() > 4 {
            factors.append(&mut split_by_lifting(f, image.field(), budget)?);
            return Ok(factors);
        }
    }
    let pair = match f.degree() {
        2 => quadratic::split_quadratic(&f),
        4 => quadratic::split_quartic(&f, budget)?,
        _ => None,
    };
    match pair {
        Some(pair) => factors.extend(pair),
        None => factors.push(f),
    }
    Ok(factors)
}

/// As [`split`], for a polynomial with no rational root. No field below `first` need be tried.
fn split_by_lifting(f: IntPoly, first: PrimeField, budget: &Budget) -> Result<Vec<IntPoly>> {
    // The precision grows with the leading coefficient, so the shorter end leads.
    if f.leading().bits() > f.coefficient(0).bits() + u64::from(u64::BITS) {
        let factors = split_by_lifting(f.reversed().primitive(), first, budget)?;
        return Ok(factors.iter().map(|g| g.reversed().primitive()).collect());
    }
    let Some(best) = best_prime(&f, first, budget)? else {
        return Ok(vec![f]);
    };
    let modular = best.factors(budget)?;
    if modular.len() > MAX_SUBSET_FACTORS || f.degree() > MAX_SUBSET_DEGREE {
        return knapsack::recombine(&f, &modular, budget);
    }
    let lifted = Lifted::new(&f, &modular, f.divisor_bits(f.degree() - 2) + 1, budget)?;
    subsets::recombine(f, &lifted, budget)
}

/// Of a few primes, the one with the fewest factors; `None` if their degrees prove `f`
/// irreducible, since the degree of a true factor is a sum of degrees modulo every prime.
fn best_prime(f: &IntPoly, first: PrimeField, budget: &Budget) -> Result<Option<DistinctDegrees>> {
    let half = f.degree() / 2;
    let mut is_possible: Vec<bool> = (0..=half).map(|degree| degree >= 2).collect();
    let mut best: Option<DistinctDegrees> = None;
    for image in f
        .separable_images(first.prime(), budget)
        .take(COMPARED_PRIMES)
    {
        let split = DistinctDegrees::of(image?, budget)?;
        let mut is_sum = vec![false; half + 1];
        is_sum[0] = true;
        for degree in split.degrees() {
            for sum in (degree..=half).rev() {
                is_sum[sum] |= is_sum[sum - degree];
            }
        }
        for (possible, is_sum) in is_possible.iter_mut().zip(is_sum) {
            *possible &= is_sum;
        }
        if !is_possible.contains(&true) {
            return Ok(None);
        }
        let count = split.degrees().count();
        if best
            .as_ref()
            .is_none_or(|best| count < best.degrees().count())
        {
            best = Some(split);
        }
    }
    Ok(best)
}

/// Whether a primitive polynomial is cyclotomic or meets Eisenstein's criterion at either end.
fn is_plainly_irreducible(f: &IntPoly) -> bool {
    let is_eisenstein = |lower: &[Int], end: &Int| {
        let common = lower.iter().fold(Int::ZERO, |common, c| common.gcd(c));
        factor_bounded(&common)
            .iter()
            .any(|p| p.is_prime && end.exact_quotient(&p.base.pow(2)).is_none())
    };
    let (coefficients, n) = (f.coefficients(), f.degree());
    is_eisenstein(&coefficients[..n], &coefficients[0])
        || is_eisenstein(&coefficients[1..], &coefficients[n])
        || f.cyclotomic_order().is_some()
}
