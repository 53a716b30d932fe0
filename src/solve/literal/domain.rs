//! Where an equation with letters has a meaning: its poles, and what they ask of the letters.

use super::super::{Context, low_degree};
use super::factoring::{factor, from_powers_of, in_powers_of, with_positive_lead};
use super::provisos::Provisos;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::Result;
use crate::form::Symbol;
use crate::poly::{Poly, Power};
use crate::radical::{Surd, Values};
use crate::sorting::Arrange;

/// A factor of the equation that holds the unknown.
pub(super) type Factor = Power<Poly<Surd>>;

pub(super) struct Domain<'a> {
    unknown: Symbol,
    budget: &'a Budget,
    /// The irreducible factors of the denominators that hold the unknown.
    pub(super) poles: Vec<Surd>,
    pub(super) provisos: Provisos,
    /// The factors that were dropped because a denominator vanishes with them.
    pub(super) rejected: Vec<Surd>,
}

impl<'a> Domain<'a> {
    pub(super) fn new(equation: &Conditional, budget: &'a Budget) -> Result<Self> {
        let mut domain = Self {
            unknown: equation.unknown,
            budget,
            poles: Vec::new(),
            provisos: Provisos::default(),
            rejected: Vec::new(),
        };
        let is_rational = |divisor: &Surd| {
            equation
                .radicals
                .iter()
                .all(|radical| !divisor.letters().contains(&radical.letter))
        };
        for divisor in equation
            .divisors
            .iter()
            .filter(|divisor| is_rational(&divisor.value))
        {
            for Power { base, .. } in factor(&divisor.value, budget)? {
                if !base.letters().contains(&equation.unknown) {
                    domain.provisos.require(&base, budget)?;
                } else if !domain.poles.contains(&base) && !domain.poles.contains(&-&base) {
                    domain.poles.push(base);
                }
            }
        }
        Ok(domain)
    }

    /// The factors that hold the unknown and share no root with a denominator, the simplest first.
    pub(super) fn factors(&mut self, mut cleared: Surd) -> Result<Vec<Factor>> {
        let (unknown, budget) = (self.unknown, self.budget);
        for pole in &self.poles {
            while let Some(rest) = cleared.exact_quotient(pole, budget)? {
                cleared = rest;
                if !self.rejected.contains(pole) {
                    self.rejected.push(pole.clone());
                }
            }
        }
        let mut factors = Vec::new();
        for Power { base, multiplicity } in factor(&cleared, budget)? {
            let polynomial = in_powers_of(&base, unknown, budget)?;
            if polynomial.degree() == 0 {
                self.provisos.require(&base, budget)?;
            } else if self.divides_a_pole(&base)? {
                self.rejected.push(base);
            } else {
                factors.push(Power {
                    base: with_positive_lead(polynomial),
                    multiplicity,
                });
            }
        }
        factors.arrange_by_cached_key(|factor| {
            let constant = factor.base.coefficient(0);
            (
                factor.base.degree(),
                constant.term_count(),
                constant.letters(),
                -constant,
            )
        });
        Ok(factors)
    }

    /// As x − √2·a divides x² − 2a², which has no factor over its own coefficients.
    fn divides_a_pole(&self, factor: &Surd) -> Result<bool> {
        for pole in &self.poles {
            if pole.exact_quotient(factor, self.budget)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether a root of `factor` leaves every denominator alive for some values of the letters,
    /// and notes for which: in terms of the letters alone, where the root is rational or the pole
    /// has degree 1 or 2.
    pub(super) fn admits(&mut self, root: Option<&Surd>, factor: &Poly<Surd>) -> Result<bool> {
        let (unknown, budget) = (self.unknown, self.budget);
        let at = |value: &Surd, point: Surd| {
            value.with_values(&Values::from([(unknown, point)]), budget)
        };
        let mut conditions = Vec::new();
        for pole in &self.poles {
            let at_root = root
                .filter(|_| factor.degree() <= 2)
                .map(|root| at(pole, root.clone()))
                .transpose()?;
            if let (Some(root), Some(value)) = (root, &at_root)
                && value.vanishes(budget)?
            {
                self.rejected
                    .push((Surd::letter(unknown) - root).numerator(budget)?);
                return Ok(false);
            }
            conditions.push(match at_root.filter(|_| factor.degree() == 1) {
                Some(value) => value,
                None => self
                    .resultant(factor, pole)?
                    .unwrap_or_else(|| pole.clone()),
            });
        }
        conditions
            .iter()
            .try_for_each(|value| self.provisos.require(value, budget))?;
        Ok(true)
    }

    /// What vanishes when `factor` shares a root with a linear or quadratic pole, unless that is
    /// zero throughout.
    fn resultant(&self, factor: &Poly<Surd>, pole: &Surd) -> Result<Option<Surd>> {
        let (unknown, budget) = (self.unknown, self.budget);
        let pole = in_powers_of(pole, unknown, budget)?;
        if pole.degree() > 2 {
            return Ok(None);
        }
        // The roots have the leading coefficient below them. Multiplying by it keeps the factors
        // that they would cancel; a sum in a denominator is never cancelled.
        let mut product = match pole.leading() {
            leading if leading.term_count() == 1 => {
                leading.checked_pow(factor.degree() as u32, budget)?
            }
            _ => Surd::one(),
        };
        let factor = from_powers_of(factor, unknown);
        for root in low_degree::candidates(&pole, &mut Context::quiet(budget))?.concat() {
            let value = factor.with_values(&Values::from([(unknown, root)]), budget)?;
            product = product.checked_times(&value, budget)?;
        }
        Ok((!product.vanishes(budget)?).then_some(product))
    }
}
