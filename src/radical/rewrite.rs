//! Rewriting the factors of a surd, from the inside out.

use rustc_hash::{FxHashMap, FxHashSet};

use super::generator::Nested;
use super::monomial::Factor;
use super::{Generator, Side, Surd};
use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Function, Symbol};
use crate::poly::Poly;
use crate::sorting::Arrange;

/// What a rule makes of a factor, given what became of the value inside it.
type Rule<'r> = dyn FnMut(&Factor, Option<Surd>) -> Result<Surd> + 'r;

struct Rewriter<'a, 'r> {
    rule: &'a mut Rule<'r>,
    budget: &'a Budget,
    factors: FxHashMap<&'a Factor, Surd>,
}

impl<'a> Rewriter<'a, '_> {
    fn surd(&mut self, surd: &'a Surd) -> Result<Surd> {
        let rewritten = surd.terms.iter().map(|term| {
            let start = Surd::from(term.coefficient.clone());
            term.monomial
                .factors()
                .iter()
                .try_fold(start, |product, factor| {
                    product.checked_times(&self.factor(factor)?, self.budget)
                })
        });
        rewritten.sum()
    }

    fn factor(&mut self, factor: &'a Factor) -> Result<Surd> {
        if let Some(known) = self.factors.get(factor) {
            return Ok(known.clone());
        }
        let inner = factor
            .generator
            .inner()
            .map(|nested| self.surd(&nested.value))
            .transpose()?;
        let rewritten = (self.rule)(factor, inner)?;
        self.factors.insert(factor, rewritten.clone());
        Ok(rewritten)
    }
}

impl Factor {
    pub(super) fn to_surd(&self) -> Surd {
        Surd::generator_power(&self.generator, self.exponent.clone())
    }

    /// The same power of `inner`, which is another writing of the value inside.
    pub(super) fn over(&self, inner: Option<Surd>, budget: &Budget) -> Result<Surd> {
        let (Some(nested), Some(inner)) = (self.generator.inner(), inner) else {
            return Ok(self.to_surd());
        };
        match &self.generator {
            Generator::Held(_) => inner.power(&self.exponent, budget),
            _ if inner == nested.value => Ok(self.to_surd()),
            _ => inner.power_on(
                if nested.is_real {
                    Side::Positive
                } else {
                    Side::Elsewhere
                },
                &self.exponent,
                budget,
            ),
        }
    }
}

impl Surd {
    pub(super) fn rewritten(
        &self,
        budget: &Budget,
        mut rule: impl FnMut(&Factor, Option<Self>) -> Result<Self>,
    ) -> Result<Self> {
        Rewriter {
            rule: &mut rule,
            budget,
            factors: FxHashMap::default(),
        }
        .surd(self)
    }

    /// The complex conjugate, letters counting as real. No radicand lies on the branch cut, so
    /// each root goes to the root of the conjugate.
    pub(crate) fn conj(&self, budget: &Budget) -> Result<Self> {
        if self.is_plainly_real() {
            return Ok(self.clone());
        }
        self.rewritten(budget, |factor, inner| {
            let generator = match (&factor.generator, inner) {
                (generator, _) if generator.is_real() => generator.clone(),
                (Generator::Radicand(_), Some(inner)) => {
                    Generator::Radicand(Nested::new(inner, false))
                }
                (Generator::Held(_), Some(inner)) => Generator::Held(Nested::new(inner, false)),
                (generator @ Generator::Transcendental(_), _) => match generator.as_call() {
                    Some((Function::Exp, monomial)) => {
                        let exponent = monomial.conj(budget)?.scaled(&factor.exponent);
                        return exponent.exp(None, budget);
                    }
                    _ => generator.clone(),
                },
                (Generator::Letter(_), _) => factor.generator.clone(),
                (generator, _) => return Ok(Self::generator_power(generator, -&factor.exponent)),
            };
            Ok(Self::generator_power(&generator, factor.exponent.clone()))
        })
    }

    /// With every held part and named root of unity multiplied out.
    pub(crate) fn released(&self, budget: &Budget) -> Result<Self> {
        self.rewritten(budget, |factor, inner| match &factor.generator {
            Generator::Unity { value, .. } => value
                .value
                .released(budget)?
                .power(&factor.exponent, budget),
            _ => factor.over(inner, budget),
        })
    }

    /// With each radicand replaced by another writing of it, and its root taken afresh.
    pub(crate) fn with_radicands(
        &self,
        budget: &Budget,
        mut rewrite: impl FnMut(&Self) -> Result<Self>,
    ) -> Result<Self> {
        self.rewritten(budget, |factor, inner| match (&factor.generator, inner) {
            (Generator::Radicand(_), Some(inner)) => factor.over(Some(rewrite(&inner)?), budget),
            (_, inner) => factor.over(inner, budget),
        })
    }

    /// Every factor at any depth, once.
    pub(super) fn all_factors(&self) -> Vec<&Factor> {
        let mut seen = FxHashSet::default();
        let mut found: Vec<&Factor> = self
            .factors()
            .filter(|factor| seen.insert(*factor))
            .collect();
        let mut next = 0;
        while let Some(factor) = found.get(next) {
            let inside = factor
                .generator
                .inner()
                .or(factor.generator.argument())
                .into_iter()
                .flat_map(|nested| nested.value.factors());
            found.extend(inside.filter(|factor| seen.insert(*factor)));
            next += 1;
        }
        found
    }

    /// Its letters, at any depth, in order.
    pub(crate) fn letters(&self) -> Vec<Symbol> {
        let letter = |factor: &Factor| match factor.generator {
            Generator::Letter(symbol) => Some(symbol),
            _ => None,
        };
        let mut letters: Vec<Symbol> = self.all_factors().into_iter().filter_map(letter).collect();
        letters.arrange();
        letters.dedup();
        letters
    }

    /// As a polynomial in a letter that stands in no denominator, radical or held part.
    pub(crate) fn to_polynomial(&self, letter: Symbol) -> Result<Poly<Self>> {
        let generator = Generator::Letter(letter);
        let mut coefficients = Vec::new();
        for group in self.collected(|other| *other == generator) {
            let power = group
                .monomial
                .exponent_of(&generator)
                .map_or(Some(0), |exponent| exponent.floor().to_i64());
            let power = power
                .and_then(|power| usize::try_from(power).ok())
                .filter(|&power| power <= crate::budget::MAX_DEGREE);
            let power = power.ok_or_else(|| {
                Error::limit(format!(
                    "the degree is above the limit of {}",
                    crate::budget::MAX_DEGREE
                ))
            })?;
            coefficients.resize(coefficients.len().max(power + 1), Self::zero());
            coefficients[power] = group.coefficient;
        }
        Ok(Poly::new(coefficients))
    }

    /// Multiplied by its denominators, so that nothing has a negative power, and
    /// with held parts multiplied out. Radicands are left as they are.
    pub(crate) fn numerator(&self, budget: &Budget) -> Result<Self> {
        let mut value = self.clone();
        // Taking the outermost first, no held part can come back.
        while let Some(outermost) = value
            .generators()
            .filter(|generator| matches!(generator, Generator::Held(_)))
            .max()
            .cloned()
        {
            let groups = value
                .without_negative_powers_of(&outermost)
                .collected(|other| *other == outermost);
            let inner = outermost
                .inner()
                .map(|nested| nested.value.clone())
                .unwrap_or_default();
            let expanded = groups.iter().map(|group| {
                let power = inner.power(
                    group
                        .monomial
                        .exponent_of(&outermost)
                        .unwrap_or(&Rational::ZERO),
                    budget,
                )?;
                power.checked_times(&group.coefficient, budget)
            });
            value = expanded.sum::<Result<Self>>()?;
        }
        let is_below = |factor: &&Factor| factor.exponent.is_negative();
        let below: Vec<Factor> = value.factors().filter(is_below).cloned().collect();
        Ok(below.iter().fold(value, |value, factor| {
            value.without_negative_powers_of(&factor.generator)
        }))
    }

    fn without_negative_powers_of(&self, generator: &Generator) -> Self {
        let lowest = self
            .terms
            .iter()
            .filter_map(|term| term.monomial.exponent_of(generator))
            .min();
        match lowest {
            Some(lowest) if lowest.is_negative() => {
                self * Self::generator_power(generator, -lowest)
            }
            _ => self.clone(),
        }
    }
}
