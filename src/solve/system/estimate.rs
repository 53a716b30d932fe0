//! A quick refusal of a system with too many solutions.
//!
//! Modulo a prime no coefficient grows, so a Gröbner basis is cheap. For all but a few primes it has
//! the same leading monomials as over Q, and so the same number of zeros. An unlucky prime could
//! only cause a refusal, never an answer.

use super::polynomials::Polynomial;
use crate::arith::{Field, Int, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::{Ideal, MAX_ZEROS, MonomialOrder, MultiPoly};

const PRIME: u64 = (1 << 31) - 1;

#[derive(Clone)]
pub(super) struct Residue(u64);

/// `None` if Bézout's bound is within the limit, or a coefficient is not rational.
pub(super) fn modular_ideal(
    generators: &[Polynomial],
    count: usize,
    budget: &Budget,
) -> Result<Option<Ideal<Residue>>> {
    let degrees = generators.iter().map(|f| f.total_degree().max(1) as usize);
    if degrees.fold(1, usize::saturating_mul) <= MAX_ZEROS {
        return Ok(None);
    }
    let image = |f: &Polynomial| -> Option<MultiPoly<Residue>> {
        let whole = f.without_rational_content();
        whole
            .terms()
            .map(|(monomial, c)| {
                Some((
                    monomial.clone(),
                    Residue::from_int(c.as_rational()?.floor()),
                ))
            })
            .collect()
    };
    let images: Option<Vec<_>> = generators.iter().map(image).collect();
    images
        .map(|images| Ideal::new(&images, MonomialOrder::of_blocks([count]), budget))
        .transpose()
}

impl Ring for Residue {
    fn from_int(value: Int) -> Self {
        Self(value.residue(PRIME))
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }

    fn plus(&self, other: &Self) -> Self {
        Self((self.0 + other.0) % PRIME)
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0 % PRIME)
    }

    fn negated(&self) -> Self {
        Self((PRIME - self.0) % PRIME)
    }
}

impl Field for Residue {
    /// By Fermat's little theorem.
    fn inverse(&self, _budget: &Budget) -> Result<Self> {
        (self.0 != 0)
            .then(|| self.pow(PRIME as u32 - 2))
            .ok_or_else(Error::division_by_zero)
    }
}
