//! Complete factoring over the rationals.
//!
//! Each square-free part is tried by the cheapest means first: structure in the exponents, rational
//! roots, the formulas of degree 2 and 4, and the degrees of the factors modulo a few primes. Only
//! then are the factors modulo one prime lifted and recombined, by subsets if they are few and
//! short, and by a lattice if not.

mod hensel;
mod knapsack;
mod linear;
mod quadratic;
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
/// Subsets need the precision of Mignotte's bound, which above this degree is far more than the
/// lattice needs.
const MAX_SUBSET_DEGREE: usize = 40;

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
        PrimeField::ascending(least)
            .filter_map(move |field| match is_long.then(|| budget.check()) {
                Some(Err(error)) => Some(Err(error)),
                _ => self.separable_modulo(field).map(Ok),
            })
            .chain(std::iter::repeat_with(no_prime_left))
    }

    /// The image modulo the least odd prime that keeps it separable.
    fn first_separable_image(&self, budget: &Budget) -> Result<ModPoly> {
        self.separable_images(3, budget)
            .next()
            .unwrap_or_else(no_prime_left)
    }
}

fn no_prime_left() -> Result<ModPoly> {
    Err(Error::limit("every small prime divides the discriminant"))
}

/// The irreducible factors of a primitive square-free polynomial that does not vanish at 0.
fn split(mut f: IntPoly, budget: &Budget) -> Result<Vec<IntPoly>> {
    if f.degree() > 8 && sparse::is_plainly_irreducible(&f) {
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
    let primes = if f.degree() <= 64 { 4 } else { 3 };
    for image in f.separable_images(first.prime(), budget).take(primes) {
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
