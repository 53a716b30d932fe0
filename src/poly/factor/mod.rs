//! Complete factoring over the rationals.
//!
//! Each square-free part is tried by the cheapest means first: structure in the exponents, rational
//! roots, the formulas of degree 2 and 4, and the degrees of the factors modulo a few primes. Only
//! then are the factors modulo one prime lifted and recombined, by subsets if they are few and
//! short, and by a lattice if not.

mod hensel;
mod inflation;
mod knapsack;
mod linear;
mod quadratic;
mod square_free;
mod subsets;
#[cfg(test)]
mod tests;

use super::{IntPoly, Power};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::sorting::Arrange;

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
            for factor in square_free::split(base, budget)? {
                let pieces = inflation::split_inflated(factor, stride, budget)?.into_iter();
                factors.extend(pieces.map(|base| Power { base, multiplicity }));
            }
        }
        factors.arrange_by(|a, b| {
            let (a, b) = (a.base.coefficients(), b.base.coefficients());
            (a.len().cmp(&b.len())).then_with(|| a.iter().rev().cmp(b.iter().rev()))
        });
        Ok(factors)
    }
}
