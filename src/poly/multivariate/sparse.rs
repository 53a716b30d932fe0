//! A sparse polynomial in numbered variables.
//!
//! The terms are kept in a search tree in lexicographic order, so a product or a division costs a
//! logarithm for each pair of terms. Over a field with hidden zeros, the operations that take a
//! budget leave none among the coefficients.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use super::monomial::{Monomial, Variable};
use crate::arith::{Field, Int, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Poly;

/// A polynomial of this many terms fills about 100 MB.
const MAX_TERMS: usize = 1 << 18;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct MultiPoly<T>(BTreeMap<Monomial, T>);

impl<T: Ring> FromIterator<(Monomial, T)> for MultiPoly<T> {
    fn from_iter<I: IntoIterator<Item = (Monomial, T)>>(terms: I) -> Self {
        let mut sum = Self(BTreeMap::new());
        for (monomial, coefficient) in terms {
            sum.add_term(monomial, coefficient);
        }
        sum
    }
}

impl<T: Ring> MultiPoly<T> {
    pub(crate) fn term(monomial: Monomial, coefficient: T) -> Self {
        Self::from_iter([(monomial, coefficient)])
    }

    pub(crate) fn constant(value: T) -> Self {
        Self::term(Monomial::default(), value)
    }

    pub(crate) fn variable(variable: Variable) -> Self {
        Self::term(Monomial::power(variable, 1), T::one())
    }

    pub(crate) fn from_univariate(polynomial: &Poly<T>, variable: Variable) -> Self {
        let monomials = (0..).map(|power| Monomial::power(variable, power));
        monomials.zip(polynomial.coefficients().to_vec()).collect()
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: T) {
        match self.0.entry(monomial) {
            _ if coefficient.is_zero() => {}
            Entry::Vacant(slot) => drop(slot.insert(coefficient)),
            Entry::Occupied(mut slot) => match slot.get().plus(&coefficient) {
                sum if sum.is_zero() => drop(slot.remove()),
                sum => drop(slot.insert(sum)),
            },
        }
    }

    /// From the leading term down.
    pub(crate) fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &T)> {
        self.0.iter().rev()
    }

    pub(crate) fn leading_coefficient(&self) -> T {
        self.0.values().next_back().cloned().unwrap_or_else(T::zero)
    }

    pub(crate) fn variables(&self) -> BTreeSet<Variable> {
        self.0.keys().flat_map(Monomial::variables).collect()
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.0.keys().all(|monomial| monomial.degree() == 0)
    }

    pub(crate) fn degree_in(&self, variable: Variable) -> u32 {
        let exponents = self.0.keys().map(|monomial| monomial.exponent(variable));
        exponents.max().unwrap_or(0)
    }

    pub(crate) fn total_degree(&self) -> u32 {
        self.0.keys().map(Monomial::degree).max().unwrap_or(0)
    }

    /// For a polynomial that holds no other variable.
    pub(crate) fn to_univariate(&self, variable: Variable) -> Poly<T> {
        self.in_powers_of(variable).map(Self::leading_coefficient)
    }

    pub(super) fn map_monomials(&self, change: impl Fn(&Monomial) -> Monomial) -> Self {
        self.terms()
            .map(|(monomial, c)| (change(monomial), c.clone()))
            .collect()
    }

    pub(crate) fn scaled(&self, factor: &T) -> Self {
        let scale = |(monomial, c): (&Monomial, &T)| (monomial.clone(), c.times(factor));
        self.terms().map(scale).collect()
    }

    /// As a polynomial in one variable, with the others in its coefficients.
    pub(crate) fn in_powers_of(&self, variable: Variable) -> Poly<Self> {
        let mut coefficients = vec![Self::zero(); self.degree_in(variable) as usize + 1];
        for (monomial, coefficient) in self.terms() {
            let power = monomial.exponent(variable);
            let rest = monomial.over(&Monomial::power(variable, power));
            coefficients[power as usize].add_term(rest, coefficient.clone());
        }
        Poly::new(coefficients)
    }

    pub(crate) fn derivative(&self, variable: Variable) -> Self {
        let lowered = |(monomial, c): (&Monomial, &T)| {
            let power = T::from_int(monomial.exponent(variable).into());
            (
                monomial.over(&Monomial::power(variable, 1)),
                c.times(&power),
            )
        };
        self.terms().map(lowered).collect()
    }

    /// Its value in any ring that the coefficients are mapped into.
    pub(crate) fn evaluate<U: Ring>(&self, embed: impl Fn(&T) -> U, point: &[U]) -> U {
        self.terms().fold(U::zero(), |sum, (monomial, c)| {
            let powers = monomial
                .variables()
                .map(|v| point[v].pow(monomial.exponent(v)));
            sum.plus(&powers.fold(embed(c), |product, power| product.times(&power)))
        })
    }
}

impl<T: Field> MultiPoly<T> {
    pub(crate) fn without_hidden_zeros(mut self, budget: &Budget) -> Result<Self> {
        for coefficient in self.0.values_mut() {
            if coefficient.vanishes(budget)? {
                *coefficient = T::zero();
            }
        }
        self.0.retain(|_, coefficient| !coefficient.is_zero());
        Ok(self)
    }

    /// Adds `coefficient`·`monomial`·`other`, within the limit on terms. It may hide zeros.
    pub(super) fn add_multiple(
        &mut self,
        (monomial, coefficient): (&Monomial, &T),
        other: &Self,
        budget: &Budget,
    ) -> Result<()> {
        let mut work = 0;
        for (own, c) in other.terms() {
            let product = c.times(coefficient);
            work += product.cost();
            self.add_term(own.times(monomial), product);
        }
        if self.0.len() > MAX_TERMS {
            return Err(Error::limit(format!(
                "a polynomial grows past the limit of {MAX_TERMS} terms"
            )));
        }
        budget.spend(work)
    }

    /// This plus the product of `a` and `b`.
    pub(crate) fn plus_product(mut self, a: &Self, b: &Self, budget: &Budget) -> Result<Self> {
        for term in a.terms() {
            self.add_multiple(term, b, budget)?;
        }
        self.without_hidden_zeros(budget)
    }

    pub(crate) fn checked_times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        Self::zero().plus_product(self, other, budget)
    }

    /// With `value` in place of a variable, by Horner's rule.
    pub(crate) fn substituted(
        &self,
        variable: Variable,
        value: &Self,
        budget: &Budget,
    ) -> Result<Self> {
        let powers = self.in_powers_of(variable);
        let mut coefficients = powers.coefficients().iter().rev();
        coefficients.try_fold(Self::zero(), |sum, c| {
            c.clone().plus_product(&sum, value, budget)
        })
    }

    /// With the leading coefficient 1. Zero stays zero.
    pub(crate) fn monic(&self, budget: &Budget) -> Result<Self> {
        let Some((monomial, leading)) = self.terms().next() else {
            return Ok(Self::zero());
        };
        let mut monic = self.scaled(&leading.inverse(budget)?);
        monic.0.insert(monomial.clone(), T::one());
        Ok(monic)
    }

    /// Takes multiples of monic `divisors` away until no leading monomial of theirs divides its
    /// own, and reports each multiplier. What is then the leading term is taken off and returned.
    fn next_of_remainder(
        &mut self,
        divisors: &[&Self],
        mut report: impl FnMut(Monomial, T),
        budget: &Budget,
    ) -> Result<Option<(Monomial, T)>> {
        while let Some((top, coefficient)) = self.0.pop_last() {
            if coefficient.vanishes(budget)? {
                continue;
            }
            let mut leads = divisors
                .iter()
                .filter_map(|d| Some((d, d.terms().next()?.0)));
            let Some((divisor, lead)) = leads.find(|(_, lead)| lead.divides(&top)) else {
                return Ok(Some((top, coefficient)));
            };
            let multiplier = top.over(lead);
            self.add_multiple((&multiplier, &coefficient.negated()), divisor, budget)?;
            self.0.remove(&top);
            report(multiplier, coefficient);
        }
        Ok(None)
    }

    /// What is left when no term is divisible by the leading monomial of any of the monic `divisors`.
    pub(crate) fn remainder(mut self, divisors: &[&Self], budget: &Budget) -> Result<Self> {
        let next = || {
            self.next_of_remainder(divisors, |_, _| {}, budget)
                .transpose()
        };
        std::iter::from_fn(next).collect()
    }

    /// The quotient, if the division leaves no remainder.
    pub(crate) fn exact_quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let inverse = divisor.leading_coefficient().inverse(budget)?;
        let mut quotient = Self::zero();
        let report = |monomial, c: T| quotient.add_term(monomial, c.times(&inverse));
        let left = self
            .clone()
            .next_of_remainder(&[&divisor.monic(budget)?], report, budget)?;
        Ok(left.is_none().then_some(quotient))
    }

    /// The quotient by a polynomial that is known to divide.
    pub(crate) fn cofactor(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        self.exact_quotient(divisor, budget)?
            .ok_or_else(|| Error::internal("a factor does not divide its polynomial"))
    }
}

impl<T: Ring> Ring for MultiPoly<T> {
    fn from_int(value: Int) -> Self {
        Self::constant(T::from_int(value))
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn plus(&self, other: &Self) -> Self {
        self.0.clone().into_iter().chain(other.0.clone()).collect()
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    fn times(&self, other: &Self) -> Self {
        let row = |(m, a): (&Monomial, &T)| -> Vec<_> {
            other
                .terms()
                .map(|(n, b)| (m.times(n), a.times(b)))
                .collect()
        };
        self.terms().flat_map(row).collect()
    }

    fn negated(&self) -> Self {
        self.scaled(&T::one().negated())
    }
}
