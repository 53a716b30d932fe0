//! Complete factoring over the rationals.
//!
//! Each square-free part is tried by the cheapest means first: the quadratic formula, structure in
//! the exponents, rational roots, and the degrees of the factors modulo a few primes. Only then are
//! the factors modulo one prime lifted and recombined, by subsets if they are few and by a lattice
//! if not.

mod hensel;
mod knapsack;
mod linear;
mod sparse;
mod subsets;
#[cfg(test)]
mod tests;

use super::modular::{DistinctDegrees, ModPoly};
use super::{IntPoly, Power};
use crate::arith::{PrimeField, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use hensel::Lifted;

/// With more modular factors than this, the lattice is faster than trying subsets.
const MAX_SUBSET_FACTORS: usize = 10;

impl IntPoly {
    /// The irreducible factors: primitive, with positive leading coefficients, sorted by degree and
    /// then by coefficients from the top. Empty for a constant.
    pub(crate) fn factor(&self, budget: &Budget) -> Result<Vec<Power<Self>>> {
        let mut factors = Vec::new();
        let zeros = self
            .coefficients()
            .iter()
            .take_while(|c| c.is_zero())
            .count();
        if zeros > 0 {
            factors.push(Power {
                base: Self::from_integers(&[0, 1]),
                multiplicity: zeros,
            });
        }
        let rest = Self::new(self.coefficients()[zeros..].to_vec());
        let stride = rest.stride().max(1);
        for Power { base, multiplicity } in rest.deflated(stride).square_free_parts(budget)? {
            for factor in split(base, budget)? {
                let pieces = sparse::split_inflated(factor, stride, budget)?.into_iter();
                factors.extend(pieces.map(|base| Power { base, multiplicity }));
            }
        }
        factors.sort_by(|a, b| {
            let (a, b) = (a.base.coefficients(), b.base.coefficients());
            (a.len().cmp(&b.len())).then_with(|| a.iter().rev().cmp(b.iter().rev()))
        });
        Ok(factors)
    }

    /// The images of a square-free polynomial modulo the primes from `least` on that keep it so.
    pub(crate) fn separable_images(
        &self,
        least: u32,
        budget: &Budget,
    ) -> impl Iterator<Item = Result<ModPoly>> {
        let is_long = self.degree() as u64 * self.height_bits().max(32) > 1 << 10;
        let exhausted = || Err(Error::limit("every small prime divides the discriminant"));
        PrimeField::ascending(least)
            .filter_map(move |field| match is_long.then(|| budget.check()) {
                Some(Err(error)) => Some(Err(error)),
                _ => self.separable_modulo(field).map(Ok),
            })
            .chain(std::iter::repeat_with(exhausted))
    }
}

/// The irreducible factors of a primitive square-free polynomial that does not vanish at 0.
fn split(f: IntPoly, budget: &Budget) -> Result<Vec<IntPoly>> {
    if f.degree() > 8 && sparse::is_plainly_irreducible(&f) {
        return Ok(vec![f]);
    }
    let mut factors = Vec::new();
    let rest = linear::remove_linear_factors(f, &mut factors, budget)?;
    match rest.degree() {
        0 => {}
        1..=3 => factors.push(rest),
        _ => factors.append(&mut split_by_lifting(rest, budget)?),
    }
    Ok(factors)
}

/// As [`split`], for a polynomial of degree 4 or more with no rational root.
fn split_by_lifting(f: IntPoly, budget: &Budget) -> Result<Vec<IntPoly>> {
    let Some(best) = best_prime(&f, budget)? else {
        return Ok(vec![f]);
    };
    let modular = best.factors(budget)?;
    if modular.len() > MAX_SUBSET_FACTORS {
        return knapsack::recombine(&f, &modular, budget);
    }
    let lifted = Lifted::new(&f, &modular, f.divisor_bits(f.degree() - 2) + 1, budget)?;
    subsets::recombine(f, &lifted, budget)
}

/// Of a few primes, the one with the fewest factors; `None` if their degrees prove `f`
/// irreducible, since the degree of a true factor is a sum of degrees modulo every prime.
fn best_prime(f: &IntPoly, budget: &Budget) -> Result<Option<DistinctDegrees>> {
    let half = f.degree() / 2;
    let mut is_possible: Vec<bool> = (0..=half).map(|degree| degree >= 2).collect();
    let mut best: Option<DistinctDegrees> = None;
    let primes = if f.degree() <= 64 { 4 } else { 3 };
    for image in f.separable_images(3, budget).take(primes) {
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
