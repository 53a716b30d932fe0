//! The radicals of a surd as a tower of extensions of prime degree.

#![expect(
    clippy::mutable_key_type,
    reason = "no cache in a `Generator` changes its order"
)]

use std::collections::BTreeMap;

use super::enclose::machine_size;
use super::monomial::{Factor, Term};
use super::{Generator, Surd};
use crate::arith::{Int, Rational, Ring, factor_bounded};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// The most terms in all the cofactors of a characteristic polynomial, which fill about 500 MB.
const MAX_COFACTOR_TERMS: usize = 1 << 21;

/// The step that adjoins r = generator^(1/index), where `index` is a power of the prime `degree`,
/// to a ring that holds r^degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Layer {
    pub(super) generator: Generator,
    pub(super) degree: u32,
    pub(super) index: Int,
}

/// x·cofactor + coefficient is a step of Horner's rule on the characteristic polynomial of x.
pub(super) struct HornerStep {
    pub(super) cofactor: Surd,
    pub(super) coefficient: Surd,
}

impl Layer {
    /// The layers that some factors need, from the bottom up: each comes after the layers of
    /// its radicand, and a generator's odd steps come before its square roots.
    pub(super) fn tower<'a>(factors: impl IntoIterator<Item = &'a Factor>) -> Result<Vec<Self>> {
        let mut indices = BTreeMap::<&Generator, Int>::new();
        let is_radical =
            |factor: &&Factor| !matches!(factor.generator, Generator::Transcendental(_));
        for factor in factors.into_iter().filter(is_radical) {
            let index = indices.entry(&factor.generator).or_insert(Int::ONE);
            *index = index.lcm(factor.exponent.denominator());
        }
        let mut layers = Vec::new();
        for (generator, index) in indices {
            for prime in factor_bounded(&index).into_iter().rev() {
                let degree = machine_size(&prime.base)?;
                layers.extend((1..=prime.exponent).map(|power| Self {
                    generator: generator.clone(),
                    degree,
                    index: prime.base.pow(power),
                }));
            }
        }
        Ok(layers)
    }

    pub(super) fn radical(&self) -> Surd {
        Surd::generator_power(&self.generator, Rational::new(1, self.index.clone()))
    }

    /// Whether a term lies outside the ring below. No higher layer of the generator may be in it.
    pub(super) fn moves(&self, term: &Term) -> bool {
        let exponent = term.monomial.exponent_of(&self.generator);
        exponent.is_some_and(|exponent| exponent.denominator().mod_floor(&self.index).is_zero())
    }

    /// The terms of `value` that lie in the ring below; `degree` times this is its trace.
    pub(super) fn fixed_part(&self, value: &Surd) -> Surd {
        value.part(|term| !self.moves(term))
    }

    /// The characteristic polynomial Xᵖ + c₁Xᵖ⁻¹ + … + cₚ of `value` over the ring below, for a
    /// top layer, by Faddeev and Le Verrier: M₁ = 1, cₖ = −trace(x·Mₖ)/k, Mₖ₊₁ = x·Mₖ + cₖ.
    /// By Cayley and Hamilton the last step is zero, so cₚ is the norm up to sign.
    pub(super) fn characteristic(&self, value: &Surd, budget: &Budget) -> Result<Vec<HornerStep>> {
        let mut steps = Vec::new();
        let (mut cofactor, mut held) = (Surd::one(), 0);
        for k in 1..=self.degree {
            // The cofactors only grow, so those to come are at least as long as this one.
            held += cofactor.terms.len();
            let to_come = cofactor
                .terms
                .len()
                .saturating_mul((self.degree - k) as usize);
            if to_come.saturating_add(held) > MAX_COFACTOR_TERMS {
                return Err(Error::limit(format!(
                    "clearing a radical of index {} gives too many terms",
                    self.degree
                )));
            }
            let product = value.checked_times(&cofactor, budget)?;
            let coefficient = self
                .fixed_part(&product)
                .scaled(&-Rational::new(self.degree, k));
            let cofactor = std::mem::replace(&mut cofactor, product + &coefficient);
            steps.push(HornerStep {
                cofactor,
                coefficient,
            });
        }
        Ok(steps)
    }
}
