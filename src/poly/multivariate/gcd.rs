//! Greatest common divisors in several variables, by lifting the gcd at a point (Moses and Yun 1973).
//!
//! Where the leading coefficients do not vanish, the gcd of the images has at least the degree of
//! the true one. So a polynomial of that degree that divides both is the gcd, but for its content.

use super::hensel::Point;
use super::monomial::{Monomial, Variable};
use super::sparse::MultiPoly;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::sorting::Arrange;

impl<T: Field> MultiPoly<T> {
    /// The monic gcd; 0 for two zeros.
    pub(crate) fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return self.plus(other).monic(budget);
        }
        let (own, others) = (self.variables(), other.variables());
        let main = own
            .intersection(&others)
            .min_by_key(|&&v| self.degree_in(v).max(other.degree_in(v)));
        let Some(&main) = main.filter(|_| self.terms().len().min(other.terms().len()) > 1) else {
            let monomials = self
                .terms()
                .chain(other.terms())
                .map(|(monomial, _)| monomial.clone());
            let common = monomials.reduce(|a, b| Monomial::zip_with(&a, &b, u32::min));
            return Ok(Self::term(common.unwrap_or_default(), T::one()));
        };
        let count = own.union(&others).max().map_or(0, |last| last + 1);
        let mut primitive = Self::one();
        for (point, k) in Point::sequence(main, count).zip(0_i64..) {
            let point = point?;
            // The image of the gcd is coprime to its cofactor in all but a few combinations.
            let mixed = other
                .plus(&self.scaled(&T::from_int(k.into())))
                .without_hidden_zeros(budget)?;
            let (Some(a), Some(b)) = (point.image(self, budget)?, point.image(&mixed, budget)?)
            else {
                continue;
            };
            let start = a.monic_gcd(&b, budget)?;
            if start.degree() == 0 {
                break;
            }
            let multiple = if start.degree() == a.degree() {
                self.clone()
            } else if start.degree() == b.degree() {
                mixed
            } else if b
                .div_rem(&start, budget)?
                .0
                .monic_gcd(&start, budget)?
                .degree()
                == 0
            {
                point.lift(&mixed, &start, budget)?
            } else {
                continue;
            };
            let candidate = multiple.primitive_in(main, budget)?;
            if self.exact_quotient(&candidate, budget)?.is_some()
                && other.exact_quotient(&candidate, budget)?.is_some()
            {
                primitive = candidate;
                break;
            }
        }
        let content = Self::content_of(&[self, other], main, budget)?;
        primitive.checked_times(&content, budget)?.monic(budget)
    }

    /// The gcd of the coefficients of all powers of `variable`. The shortest go first.
    fn content_of(polynomials: &[&Self], variable: Variable, budget: &Budget) -> Result<Self> {
        let powers = polynomials.iter().map(|f| f.in_powers_of(variable));
        let mut coefficients: Vec<Self> = powers.flat_map(|f| f.coefficients().to_vec()).collect();
        coefficients.arrange_by_key(|c| c.terms().len());
        coefficients
            .iter()
            .try_fold(Self::zero(), |content, c| content.gcd(c, budget))
    }

    /// Without its factors that are free of `variable`.
    pub(crate) fn primitive_in(&self, variable: Variable, budget: &Budget) -> Result<Self> {
        self.cofactor(&Self::content_of(&[self], variable, budget)?, budget)
    }
}
