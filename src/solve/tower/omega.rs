//! Writing a value with the letter ω, where it has the cube root of unity multiplied out.

use super::cyclotomy::Cyclotomy;
use crate::arith::Ring;
use crate::error::Result;
use crate::radical::Surd;

impl Cyclotomy<'_> {
    /// Replaces each pair of terms t ∓ i√3·t by −2t·ω or −2t·ω². Sums of square roots, such as
    /// the 24th roots of unity, are best known spelled out, and stay so.
    pub(super) fn with_omega(&mut self, value: &Surd) -> Result<Surd> {
        if value.term_count() < 2 || value.is_plainly_real() {
            return Ok(value.clone());
        }
        let (spelled, named) = (self.powers(3, true)?, self.powers(3, false)?);
        let (mut rest, mut found) = (value.clone(), Surd::zero());
        let is_square_root = |term: &Surd| term.is_flat() && term.pow(2).as_rational().is_some();
        for term in value.summands().filter(|term| !is_square_root(term)) {
            let factor = term * -2;
            for k in 1..3 {
                let without = &rest - &factor * &spelled[k];
                if without.term_count() + 2 == rest.term_count() {
                    found += &factor * &named[k];
                    rest = without;
                }
            }
        }
        Ok(found + rest)
    }
}
