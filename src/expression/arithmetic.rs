//! Sums, products, powers and real roots of terms.

use std::collections::BTreeSet;

use super::bases::Bases;
use super::sign::Sign;
use super::term::Term;
use crate::arith::{Int, Rational, Ring};
use crate::budget::{MAX_BITS, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::radical::{Side, Surd};

/// How a root of odd index is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OddRoot {
    Real,
    /// Which is real only if the radicand is not negative.
    Principal,
}

impl Bases<'_> {
    pub(super) fn product(&self, a: &Term, b: &Term) -> Result<Term> {
        let sum = self.times(&a.sum, &b.sum)?;
        if sum.is_zero() {
            return Ok(sum.into());
        }
        let mut product = Term { sum, ..a.clone() };
        product.push_factors(b, &Int::ONE);
        Ok(product)
    }

    pub(super) fn sum(&self, terms: &[Term]) -> Result<Term> {
        let (mut common, summands) = self.over_common_factor(terms)?;
        common.sum = summands.into_iter().sum();
        Ok(if common.sum.is_zero() {
            Surd::zero().into()
        } else {
            common
        })
    }

    /// The lowest power of each base, which holds the least common denominator, and the quotient of
    /// each term by that.
    pub(super) fn over_common_factor(&self, terms: &[Term]) -> Result<(Term, Vec<Surd>)> {
        let terms = Vec::from_iter(terms.iter().filter(|term| !term.sum.is_zero()));
        let bases: BTreeSet<_> = terms
            .iter()
            .flat_map(|term| term.exponents.keys())
            .collect();
        let mut common = Term::one();
        for &base in bases {
            let exponent = terms
                .iter()
                .map(|term| term.exponent(base))
                .min()
                .unwrap_or(Rational::ZERO);
            let lowest = terms.iter().filter(|term| term.exponent(base) == exponent);
            let signs = BTreeSet::from_iter(lowest.map(|term| term.sign.bases.contains(&base)));
            if !exponent.is_zero() {
                common.push_size(base, &exponent);
                common.push_sign(&Sign::of(base).power(signs.contains(&true)));
            }
            // A sign must keep its base beside it, as |x| is not |x|/x.
            if signs.len() > 1 && !exponent.is_zero() && self.relations.is_negative(base).is_none()
            {
                common.push_power(base, &Int::from(-1));
            }
        }
        let quotient = |&term: &&Term| {
            let mut quotient = term.clone();
            quotient.push_factors(&common, &Int::from(-1));
            self.expanded(&quotient)
        };
        let summands = terms.iter().map(quotient).collect::<Result<_>>()?;
        Ok((common, summands))
    }

    pub(super) fn power(&mut self, term: &Term, exponent: &Int) -> Result<Term> {
        let term = self.factored(term)?;
        let is_unit = term
            .sum
            .as_rational()
            .is_some_and(|number| number.abs().is_one());
        let number = if is_unit {
            term.sum.pow(exponent.residue(2) as u32)
        } else if exponent.abs() * Int::from(term.sum.bits().max(1)) > Int::from(MAX_BITS) {
            return Err(Error::limit("this power has too many digits to work out"));
        } else {
            term.sum.power(&exponent.clone().into(), self.budget)?
        };
        let mut power = Term::from(number);
        power.push_factors(&term, exponent);
        Ok(power)
    }

    /// An even root makes it a condition that the radicand is not negative, unless its sign is
    /// settled already.
    pub(super) fn root(&mut self, radicand: &Term, index: u32, odd_root: OddRoot) -> Result<Term> {
        let mut size = self.factored(radicand)?;
        let Some(sign) = self.take_sign(&mut size)? else {
            return Ok(Surd::zero().into());
        };
        if index == 2
            && let Some(root) = self.denested(&size, &sign)?
        {
            return Ok(root);
        }
        let mut root = Term::from(size.sum.root_on(Side::Positive, index, self.budget)?);
        for (&base, exponent) in &size.exponents {
            let exponent = exponent * Rational::new(1, index);
            if *exponent.denominator() > Int::from(MAX_DEGREE) {
                return Err(Error::limit(format!(
                    "the index of this root is above the limit of {MAX_DEGREE}"
                )));
            }
            root.push_size(base, &exponent);
        }
        if index % 2 == 1 && odd_root == OddRoot::Real {
            root.sign = sign;
        } else if self.relations.reduce(&sign) == Sign::constant(true) {
            root.sum *= Surd::from(-1).root(index, self.budget)?;
        } else {
            self.assume(&sign);
        }
        Ok(root)
    }

    pub(super) fn absolute_value(&mut self, term: &Term) -> Result<Term> {
        let mut size = self.factored(term)?;
        self.take_sign(&mut size)?;
        Ok(size)
    }

    /// Leaves a factored term its absolute value; `None` for zero.
    pub(super) fn take_sign(&self, term: &mut Term) -> Result<Option<Sign>> {
        let are_real = term.exponents.keys().all(|&base| self.table[base].is_real);
        let is_negative = match term.sum.side(self.budget)? {
            Side::Zero => return Ok(None),
            Side::Positive if are_real => false,
            Side::Negative if are_real => true,
            _ => {
                return Err(Error::unsupported(
                    "a root or an absolute value of letters is simplified only if it is of a real expression",
                ));
            }
        };
        term.sum *= Surd::from(if is_negative { -1 } else { 1 });
        Ok(Some(
            std::mem::take(&mut term.sign) * &Sign::constant(is_negative),
        ))
    }
}
