//! Products of powers of generators, and their rational multiples.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use smallvec::SmallVec;

use super::{Generator, Surd};
use crate::arith::{Int, Rational, Ring};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Factor {
    pub(super) generator: Generator,
    pub(super) exponent: Rational,
}

/// Factors in the order of their generators, each exponent in its generator's range. They are
/// shared, since most arithmetic changes the coefficients alone. The monomial 1 holds nothing.
#[derive(Clone, Debug, Default, Eq)]
pub(super) struct Monomial(Option<Arc<[Factor]>>);

/// The factors of a monomial under construction.
type Factors = SmallVec<[Factor; 4]>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Term {
    pub(super) monomial: Monomial,
    pub(super) coefficient: Rational,
}

impl Monomial {
    pub(super) fn new(factors: &[Factor]) -> Self {
        Self((!factors.is_empty()).then(|| factors.into()))
    }

    pub(super) fn factors(&self) -> &[Factor] {
        self.0.as_deref().unwrap_or_default()
    }

    pub(super) fn is_one(&self) -> bool {
        self.0.is_none()
    }

    pub(super) fn is_imaginary(&self) -> bool {
        self.factors()
            .first()
            .is_some_and(|factor| factor.generator.is_minus_one())
    }

    pub(super) fn exponent_of(&self, generator: &Generator) -> Option<&Rational> {
        self.factors()
            .iter()
            .find(|factor| factor.generator == *generator)
            .map(|factor| &factor.exponent)
    }

    pub(super) fn filtered(&self, keep: impl Fn(&Factor) -> bool) -> Self {
        let kept = self.factors().iter().filter(|factor| keep(factor));
        kept.cloned().collect()
    }

    /// Its i and its radicals of integers.
    pub(super) fn flat_part(&self) -> &[Factor] {
        let factors = self.factors();
        &factors[..factors.partition_point(|factor| factor.generator.is_integer())]
    }

    pub(super) fn index(&self) -> Int {
        index_of(self.factors())
    }

    fn is_shared_with(&self, other: &Self) -> bool {
        std::ptr::eq(self.factors(), other.factors())
    }
}

impl FromIterator<Factor> for Monomial {
    fn from_iter<I: IntoIterator<Item = Factor>>(factors: I) -> Self {
        Self::new(&Factors::from_iter(factors))
    }
}

impl PartialEq for Monomial {
    fn eq(&self, other: &Self) -> bool {
        self.is_shared_with(other) || self.factors() == other.factors()
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        match self.is_shared_with(other) {
            true => Ordering::Equal,
            false => self.factors().cmp(other.factors()),
        }
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Monomial {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.factors().hash(state);
    }
}

/// The least power that frees a product from its outermost radical signs.
pub(super) fn index_of(factors: &[Factor]) -> Int {
    factors.iter().fold(Int::ONE, |index, factor| {
        index.lcm(factor.exponent.denominator())
    })
}

/// A term under construction. Whole powers of integers go to the coefficient; those of
/// radicands are sums, and wait to be multiplied out.
pub(super) struct Product {
    coefficient: Rational,
    factors: Factors,
    radicands: Vec<Surd>,
}

impl Product {
    pub(super) fn new(coefficient: Rational) -> Self {
        Self {
            coefficient,
            factors: Factors::new(),
            radicands: Vec::new(),
        }
    }

    /// Appends the terms of `left` times `right`.
    pub(super) fn append(left: &Term, right: &Term, terms: &mut Vec<Term>) {
        let coefficient = &left.coefficient * &right.coefficient;
        if let [Monomial(None), monomial] | [monomial, Monomial(None)] =
            [&left.monomial, &right.monomial]
        {
            return terms.push(Term {
                monomial: monomial.clone(),
                coefficient,
            });
        }
        let mut product = Self::new(coefficient);
        let (mut left, mut right) = (left.monomial.factors(), right.monomial.factors());
        while let ([a, after_a @ ..], [b, after_b @ ..]) = (left, right) {
            let order = a.generator.cmp(&b.generator);
            match order {
                Ordering::Less => product.factors.push(a.clone()),
                Ordering::Greater => product.factors.push(b.clone()),
                Ordering::Equal => product.push(&a.generator, &a.exponent + &b.exponent),
            }
            left = if order.is_le() { after_a } else { left };
            right = if order.is_ge() { after_b } else { right };
        }
        for factor in left.iter().chain(right) {
            product.factors.push(factor.clone());
        }
        product.append_to(terms);
    }

    /// Multiplies by a power of a generator later than all so far. The exponent of a radicand
    /// must not be negative.
    pub(super) fn push(&mut self, generator: &Generator, exponent: Rational) {
        let whole = exponent.floor();
        let times = || {
            whole
                .abs()
                .to_i64()
                .and_then(|times| u32::try_from(times).ok())
                .unwrap_or(u32::MAX)
        };
        let exponent = match generator {
            Generator::Unity { order, .. } => whole.mod_floor(&Int::from(*order)).into(),
            Generator::Letter(_) | Generator::Held(_) | Generator::Transcendental(_) => exponent,
            _ if whole.is_zero() => exponent,
            Generator::Integer { base, .. } => {
                let power = Rational::from(base.pow(times()));
                self.coefficient *= if whole.is_negative() {
                    power.reciprocal()
                } else {
                    power
                };
                exponent - Rational::from(whole)
            }
            Generator::Radicand(nested) => {
                debug_assert!(!whole.is_negative());
                self.radicands.push(nested.value.pow(times()));
                exponent - Rational::from(whole)
            }
        };
        if !exponent.is_zero() {
            self.factors.push(Factor {
                generator: generator.clone(),
                exponent,
            });
        }
    }

    /// Without the radicands.
    fn term(&self) -> Term {
        Term {
            monomial: Monomial::new(&self.factors),
            coefficient: self.coefficient.clone(),
        }
    }

    pub(super) fn append_to(&self, terms: &mut Vec<Term>) {
        if self.radicands.is_empty() {
            terms.push(self.term());
        } else {
            terms.extend(self.to_surd().terms);
        }
    }

    pub(super) fn to_surd(&self) -> Surd {
        let rest = Surd::from_terms(vec![self.term()]);
        self.radicands
            .iter()
            .fold(rest, |product, radicand| product * radicand)
    }
}

impl Term {
    /// The power with coefficient 1. A negative one must hold no radicand.
    pub(super) fn monomial_power(&self, power: &Rational) -> Surd {
        let mut product = Product::new(Rational::ONE);
        for factor in self.monomial.factors() {
            product.push(&factor.generator, &factor.exponent * power);
        }
        product.to_surd()
    }
}
