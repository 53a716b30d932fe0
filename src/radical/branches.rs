//! Radicals of letters, which have branches.
//!
//! √(a²) = a and √a·√b = √(ab) hold for some values of the letters and fail for others, so such
//! radicals are kept apart, and whatever divides by their difference says so. Only a positive number
//! passes through a radical sign for every value: √(2a) = √2·√a.

use super::{Generator, Side, Surd};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;

impl Surd {
    /// Its radicands that hold letters, at any depth, each once.
    fn literal_radicands(&self) -> Vec<&Self> {
        let mut radicands = Vec::new();
        for factor in self.all_factors() {
            if let Generator::Radicand(nested) = &factor.generator
                && factor.generator.has_letters()
                && !radicands.contains(&&nested.value)
            {
                radicands.push(&nested.value);
            }
        }
        radicands
    }

    pub(crate) fn has_branches(&self) -> bool {
        !self.literal_radicands().is_empty()
    }

    /// What is under the sign, if the value is one radical of letters.
    pub(crate) fn lone_radicand(&self) -> Option<&Self> {
        let mut generators = self.generators();
        match (&self.terms[..], generators.next(), generators.next()) {
            ([_], Some(Generator::Radicand(nested)), None) => Some(&nested.value),
            _ => None,
        }
    }

    /// The same value, in which no two radicands of letters are positive multiples of each other.
    pub(crate) fn with_like_radicals_joined(&self, budget: &Budget) -> Result<Self> {
        if self.literal_radicands().len() < 2 {
            return Ok(self.clone());
        }
        let mut kept: Vec<Self> = Vec::new();
        self.rewritten(budget, |factor, inner| match (&factor.generator, inner) {
            (Generator::Radicand(_), Some(inner)) if inner.has_letters() => {
                for other in &kept {
                    if let Some(ratio) = inner.positive_ratio(other, budget)? {
                        let root = factor.over(Some(other.clone()), budget)?;
                        return Ok(ratio.power(&factor.exponent, budget)? * root);
                    }
                }
                kept.push(inner.clone());
                factor.over(Some(inner), budget)
            }
            (Generator::Held(nested), Some(inner)) if inner == nested.value => Ok(factor.to_surd()),
            (_, inner) => factor.over(inner, budget),
        })
    }

    /// The positive number by which `other` must be multiplied to give this, if there is one.
    fn positive_ratio(&self, other: &Self, budget: &Budget) -> Result<Option<Self>> {
        let [own, others] = [self, other].map(|value| value.collected(Generator::has_letters));
        let (Some(a), Some(b)) = (own.last(), others.last()) else {
            return Ok(None);
        };
        if a.monomial != b.monomial || b.coefficient.vanishes(budget)? {
            return Ok(None);
        }
        let ratio = a.coefficient.over(&b.coefficient, budget)?;
        for group in (self - other.times(&ratio)).collected(Generator::has_letters) {
            if !group.coefficient.vanishes(budget)? {
                return Ok(None);
            }
        }
        Ok((ratio.side(budget)? == Side::Positive).then_some(ratio))
    }
}
