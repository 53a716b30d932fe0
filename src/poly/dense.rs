//! A dense polynomial over any ring, constant term first, with no zero at the top.

use num_integer::Integer;

use crate::arith::{Int, Ring};
use crate::budget::Budget;
use crate::error::Result;

/// A shift in lower degree never reads the clock.
const PRODUCTS_PER_POLL: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Poly<T> {
    coefficients: Vec<T>,
}

impl<T: Ring> Poly<T> {
    /// From coefficients with the constant term first.
    pub(crate) fn new(mut coefficients: Vec<T>) -> Self {
        while coefficients.last().is_some_and(Ring::is_zero) {
            coefficients.pop();
        }
        Self { coefficients }
    }

    /// From small integers with the constant term first.
    pub(crate) fn from_integers(coefficients: &[i64]) -> Self {
        Self::new(
            coefficients
                .iter()
                .map(|&c| T::from_int(c.into()))
                .collect(),
        )
    }

    pub(crate) fn constant(value: T) -> Self {
        Self::new(vec![value])
    }

    pub(crate) fn monomial(coefficient: T, degree: usize) -> Self {
        let mut coefficients = vec![T::zero(); degree];
        coefficients.push(coefficient);
        Self::new(coefficients)
    }

    /// Constant term first; empty for the zero polynomial.
    pub(crate) fn coefficients(&self) -> &[T] {
        &self.coefficients
    }

    pub(crate) fn coefficient(&self, power: usize) -> T {
        self.coefficients
            .get(power)
            .cloned()
            .unwrap_or_else(T::zero)
    }

    /// 0 for every constant, zero included.
    pub(crate) fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub(crate) fn leading(&self) -> T {
        self.coefficient(self.degree())
    }

    pub(crate) fn try_map<U: Ring>(&self, change: impl FnMut(&T) -> Result<U>) -> Result<Poly<U>> {
        self.coefficients()
            .iter()
            .map(change)
            .collect::<Result<_>>()
            .map(Poly::new)
    }

    pub(crate) fn map<U: Ring>(&self, convert: impl FnMut(&T) -> U) -> Poly<U> {
        Poly::new(self.coefficients.iter().map(convert).collect())
    }

    pub(crate) fn scaled(&self, factor: &T) -> Self {
        self.map(|coefficient| coefficient.times(factor))
    }

    pub(crate) fn evaluate(&self, point: &T) -> T {
        self.coefficients
            .iter()
            .rev()
            .fold(T::zero(), |value, coefficient| {
                value.times(point).plus(coefficient)
            })
    }

    pub(crate) fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self::new(
            terms
                .map(|(power, c)| c.times(&T::from_int(power.into())))
                .collect(),
        )
    }

    /// f(x + h), by repeated synthetic division.
    pub(crate) fn shifted(&self, h: &T, budget: &Budget) -> Result<Self> {
        let mut coefficients = self.coefficients.clone();
        if !h.is_zero() {
            for finished in 0..self.degree() {
                for power in (finished..self.degree()).rev() {
                    if (power + 1).is_multiple_of(PRODUCTS_PER_POLL) {
                        budget.check()?;
                    }
                    coefficients[power] =
                        coefficients[power].plus(&coefficients[power + 1].times(h));
                }
            }
        }
        Ok(Self::new(coefficients))
    }

    /// f(kx).
    pub(crate) fn dilated(&self, k: &T) -> Self {
        let mut power = T::one();
        self.map(|coefficient| {
            let term = coefficient.times(&power);
            power = power.times(k);
            term
        })
    }

    /// xⁿ·f(1/x).
    pub(crate) fn reversed(&self) -> Self {
        Self::new(self.coefficients.iter().rev().cloned().collect())
    }

    /// The largest k for which this is a polynomial in xᵏ; 0 for a constant.
    pub(crate) fn stride(&self) -> usize {
        let terms = self.coefficients().iter().enumerate();
        terms
            .filter(|(_, c)| !c.is_zero())
            .fold(0, |stride, (power, _)| power.gcd(&stride))
    }

    /// The g with f(x) = g(xᵏ), for a positive k that divides the stride.
    pub(crate) fn deflated(&self, k: usize) -> Self {
        Self::new(self.coefficients().iter().step_by(k).cloned().collect())
    }

    /// f(xᵏ).
    pub(crate) fn inflated(&self, k: usize) -> Self {
        let mut coefficients = vec![T::zero(); self.degree() * k + 1];
        for (power, coefficient) in self.coefficients().iter().enumerate() {
            coefficients[power * k] = coefficient.clone();
        }
        Self::new(coefficients)
    }

    fn zip_with(&self, other: &Self, operation: impl Fn(&T, &T) -> T) -> Self {
        let zero = T::zero();
        let length = self.coefficients.len().max(other.coefficients.len());
        let at = |power| {
            operation(
                self.coefficients.get(power).unwrap_or(&zero),
                other.coefficients.get(power).unwrap_or(&zero),
            )
        };
        Self::new((0..length).map(at).collect())
    }
}

impl<T: Ring> Ring for Poly<T> {
    fn from_int(value: Int) -> Self {
        Self::constant(T::from_int(value))
    }

    fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn plus(&self, other: &Self) -> Self {
        self.zip_with(other, T::plus)
    }

    fn minus(&self, other: &Self) -> Self {
        self.zip_with(other, T::minus)
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = vec![T::zero(); self.degree() + other.degree() + 1];
        for (i, a) in self
            .coefficients
            .iter()
            .enumerate()
            .filter(|(_, a)| !a.is_zero())
        {
            for (j, b) in other
                .coefficients
                .iter()
                .enumerate()
                .filter(|(_, b)| !b.is_zero())
            {
                product[i + j] = product[i + j].plus(&a.times(b));
            }
        }
        Self::new(product)
    }

    fn negated(&self) -> Self {
        self.map(T::negated)
    }
}
