//! The fast path: a polynomial with rational coefficients, multiplied out.
//!
//! A polynomial is a list of terms here, so that x¹⁰⁰⁰⁰ costs no more than x. Each product and power
//! is measured before it is computed.

use smallvec::{SmallVec, smallvec};

use super::size;
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::poly::Poly;
use crate::syntax::{Expr, Kind, Parsed};

/// Arithmetic on numbers shorter than this is too quick to be worth a look at the clock.
const POLLED_BITS: u64 = 256;

#[derive(Clone)]
struct Term {
    power: usize,
    coefficient: Rational,
}

/// In ascending powers, with no coefficient zero.
#[derive(Clone, Default)]
struct Terms(SmallVec<[Term; 1]>);

/// The left side less the right; `None` if that is not plainly a rational polynomial.
pub(super) fn polynomial(
    parsed: &Parsed,
    unknown: Symbol,
    budget: &Budget,
) -> Result<Option<Poly<Rational>>> {
    let expander = Expander { unknown, budget };
    let mut sum = Sum::default();
    for (side, is_negated) in parsed.sides().zip([false, true]) {
        if !expander.add(side, is_negated, &mut sum)? {
            return Ok(None);
        }
    }
    Ok(Some(Poly::new(sum.0)))
}

/// A whole power of a rational, if it is within the limit on digits.
pub(super) fn power_of_number(base: &Rational, exponent: &Int) -> Result<Rational> {
    if base.is_zero() {
        return match exponent.sign() {
            std::cmp::Ordering::Greater => Ok(Rational::ZERO),
            std::cmp::Ordering::Equal => Err(Error::undefined("0^0 has no value")),
            std::cmp::Ordering::Less => Err(Error::division_by_zero()),
        };
    }
    if base.bits() == 1 {
        return Ok(base.pow(exponent.residue(2) as u32));
    }
    let times = magnitude(exponent);
    size::admit_number(times.saturating_mul(base.bits() - 1))?;
    let power = base.pow(times as u32);
    size::admit_number(power.bits())?;
    Ok(if exponent.is_negative() {
        power.reciprocal()
    } else {
        power
    })
}

/// The absolute value, or the largest `u64`.
pub(super) fn magnitude(value: &Int) -> u64 {
    value.to_i64().map_or(u64::MAX, i64::unsigned_abs)
}

struct Expander<'a> {
    unknown: Symbol,
    budget: &'a Budget,
}

impl Expander<'_> {
    /// Adds an expression or its negative to `sum`; false if it is no rational polynomial.
    fn add(&self, expression: &Expr, is_negated: bool, sum: &mut Sum) -> Result<bool> {
        match &expression.kind {
            Kind::Sum(terms) => {
                for term in terms {
                    if !self.add(term, is_negated, sum)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            Kind::Negation(inner) => self.add(inner, !is_negated, sum),
            _ => {
                let added = match self.plain_term(expression) {
                    Some(term) => sum.add_term(term, is_negated, self.budget),
                    None => match self.terms(expression)? {
                        Some(terms) => (terms.0.into_iter())
                            .try_for_each(|term| sum.add_term(term, is_negated, self.budget)),
                        None => return Ok(false),
                    },
                };
                added
                    .map(|()| true)
                    .map_err(|error| error.at(expression.span))
            }
        }
    }

    /// c·xᵏ as it is typed, within the limit on degrees: it needs no arithmetic.
    fn plain_term(&self, expression: &Expr) -> Option<Term> {
        let (coefficient, power) = match &expression.kind {
            Kind::Product(factors) => match &factors[..] {
                [
                    Expr {
                        kind: Kind::Number(coefficient),
                        ..
                    },
                    power,
                ] => (coefficient.clone(), power),
                _ => return None,
            },
            _ => (Rational::ONE, expression),
        };
        let (base, power) = match &power.kind {
            Kind::Power(base, exponent) => (&**base, magnitude(exponent.as_integer()?)),
            _ => (power, 1),
        };
        (base.as_letter() == Some(self.unknown) && size::admit_degree(power).is_ok()).then_some(
            Term {
                power: power as usize,
                coefficient,
            },
        )
    }

    fn terms(&self, expression: &Expr) -> Result<Option<Terms>> {
        match &expression.kind {
            Kind::Number(value) => Ok(Some(Terms::single(0, value.clone()))),
            Kind::Letter(letter) if *letter == self.unknown => {
                Ok(Some(Terms::single(1, Rational::ONE)))
            }
            Kind::Sum(_) | Kind::Negation(_) => self.sum(expression),
            Kind::Product(factors) => self.product(factors),
            Kind::Quotient(above, below) => self.quotient(above, below),
            Kind::Power(base, exponent) => self.power(base, exponent),
            _ => Ok(None),
        }
        .map_err(|error| error.at(expression.span))
    }

    fn constant(&self, expression: &Expr) -> Result<Option<Rational>> {
        Ok(self.terms(expression)?.and_then(Terms::into_constant))
    }

    fn sum(&self, expression: &Expr) -> Result<Option<Terms>> {
        let mut sum = Sum::default();
        if !self.add(expression, false, &mut sum)? {
            return Ok(None);
        }
        sum.into_terms(self.budget).map(Some)
    }

    fn product(&self, factors: &[Expr]) -> Result<Option<Terms>> {
        let mut expanded: SmallVec<[Terms; 2]> = SmallVec::new();
        let (mut degree, mut bits) = (0, 0);
        for factor in factors {
            let Some(terms) = self.terms(factor)? else {
                return Ok(None);
            };
            degree += terms.degree() as u64;
            bits += terms.bits().saturating_sub(1);
            size::admit_degree(degree)?;
            size::admit_polynomial(terms.0.len() as u64, bits)?;
            expanded.push(terms);
        }
        let mut expanded = expanded.into_iter();
        let first = expanded.next().unwrap_or_default();
        expanded
            .try_fold(first, |product, factor| product.times(&factor, self.budget))
            .map(Some)
    }

    fn quotient(&self, above: &Expr, below: &Expr) -> Result<Option<Terms>> {
        let Some(divisor) = self.constant(below)? else {
            return Ok(None);
        };
        if divisor.is_zero() {
            return Err(Error::division_by_zero().at(below.span));
        }
        let scale = Terms::single(0, divisor.reciprocal());
        self.terms(above)?
            .map(|above| above.times(&scale, self.budget))
            .transpose()
    }

    fn power(&self, base: &Expr, exponent: &Expr) -> Result<Option<Terms>> {
        let exponent = self.constant(exponent)?;
        let Some(exponent) = exponent.as_ref().and_then(Rational::as_integer) else {
            return Ok(None);
        };
        match self.terms(base)? {
            Some(base) if base.degree() == 0 || !exponent.is_negative() => {
                base.power(exponent, self.budget).map(Some)
            }
            _ => Ok(None),
        }
    }
}

/// Coefficients by their powers.
#[derive(Default)]
struct Sum(Vec<Rational>);

impl Sum {
    fn add(&mut self, power: usize, coefficient: &Rational, budget: &Budget) -> Result<()> {
        if self.0.len() <= power {
            self.0.resize(power + 1, Rational::ZERO);
        }
        let total = &mut self.0[power];
        *total += coefficient;
        if total.bits().max(coefficient.bits()) > POLLED_BITS {
            size::admit_number(total.bits())?;
            budget.check()?;
        }
        Ok(())
    }

    fn add_term(&mut self, term: Term, is_negated: bool, budget: &Budget) -> Result<()> {
        match is_negated {
            true => self.add(term.power, &-term.coefficient, budget),
            false => self.add(term.power, &term.coefficient, budget),
        }
    }

    fn into_terms(self, budget: &Budget) -> Result<Terms> {
        if self.0.len() as u64 > POLLED_BITS {
            budget.check()?;
        }
        let terms = self
            .0
            .into_iter()
            .enumerate()
            .filter(|(_, coefficient)| !coefficient.is_zero());
        Ok(Terms(
            terms
                .map(|(power, coefficient)| Term { power, coefficient })
                .collect(),
        ))
    }
}

impl Terms {
    fn single(power: usize, coefficient: Rational) -> Self {
        Self(if coefficient.is_zero() {
            smallvec![]
        } else {
            smallvec![Term { power, coefficient }]
        })
    }

    fn degree(&self) -> usize {
        self.0.last().map_or(0, |term| term.power)
    }

    fn bits(&self) -> u64 {
        self.0
            .iter()
            .map(|term| term.coefficient.bits())
            .max()
            .unwrap_or(0)
    }

    fn into_constant(mut self) -> Option<Rational> {
        (self.degree() == 0).then(|| self.0.pop().map_or(Rational::ZERO, |term| term.coefficient))
    }

    /// The caller has admitted the degree.
    fn times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if let ([a], [b]) = (&self.0[..], &other.0[..]) {
            let coefficient = &a.coefficient * &b.coefficient;
            if coefficient.bits() > POLLED_BITS {
                size::admit_number(coefficient.bits())?;
                budget.check()?;
            }
            return Ok(Self::single(a.power + b.power, coefficient));
        }
        let terms = (self.0.len() * other.0.len()).min(self.degree() + other.degree() + 1);
        size::admit_polynomial(terms as u64, (self.bits() + other.bits()).saturating_sub(1))?;
        let mut sum = Sum::default();
        for a in &self.0 {
            for b in &other.0 {
                sum.add(
                    a.power + b.power,
                    &(&a.coefficient * &b.coefficient),
                    budget,
                )?;
            }
            if other.0.len() as u64 > POLLED_BITS {
                budget.check()?;
            }
        }
        sum.into_terms(budget)
    }

    /// The exponent is negative only for a constant.
    fn power(&self, exponent: &Int, budget: &Budget) -> Result<Self> {
        let times = magnitude(exponent);
        size::admit_degree(times.saturating_mul(self.degree() as u64))?;
        match &self.0[..] {
            [] => power_of_number(&Rational::ZERO, exponent).map(|_| Self::default()),
            [term] => {
                let coefficient = power_of_number(&term.coefficient, exponent)?;
                if coefficient.bits() > POLLED_BITS {
                    budget.check()?;
                }
                Ok(Self::single(
                    term.power.saturating_mul(times as usize),
                    coefficient,
                ))
            }
            _ if times == 1 => Ok(self.clone()),
            [lowest, higher @ ..] => self.power_of_sum(lowest, higher, times as usize, budget),
        }
    }

    /// For q = pⁿ we have p·q′ = n·p′·q. So if p₀ ≠ 0, then k·p₀·qₖ = Σ (nj − k + j)·pⱼ·qₖ₋ⱼ over j ≥ 1,
    /// which is one short sum for each coefficient. It runs on integers, with
    /// the content of p and its lowest power of x set aside.
    fn power_of_sum(
        &self,
        lowest: &Term,
        higher: &[Term],
        n: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let mut content = Rational::ZERO;
        for term in &self.0 {
            content = content.gcd(&term.coefficient);
            size::admit_number(content.bits().saturating_mul(n as u64) / 2)?;
        }
        let whole = |term: &Term| (&term.coefficient * content.reciprocal()).floor();
        let (p0, p): (Int, Vec<Int>) = (whole(lowest), higher.iter().map(whole).collect());
        let total = p
            .iter()
            .fold(p0.abs(), |total, coefficient| total + coefficient.abs());
        let span = (self.degree() - lowest.power) * n;
        let scale = power_of_number(&content, &n.into())?;
        let terms = (n + 1).saturating_pow(higher.len() as u32).min(span + 1);
        size::admit_polynomial(terms as u64, (total - 1).bits() * n as u64)?;

        let mut q = vec![p0.pow(n as u32)];
        for k in 1..=span {
            let mut sum = Int::ZERO;
            for (term, p_j) in higher.iter().zip(&p) {
                let j = term.power - lowest.power;
                let Some(earlier) = k.checked_sub(j) else {
                    break;
                };
                sum += &q[earlier] * (p_j * (((n + 1) * j) as i64 - k as i64));
            }
            if sum.bits() > POLLED_BITS || k as u64 > POLLED_BITS {
                budget.check()?;
            }
            q.push(sum.div_floor(&(&p0 * k as i64)));
        }
        let mut power = Sum::default();
        for (k, q_k) in q.into_iter().enumerate() {
            power.add(
                lowest.power * n + k,
                &(Rational::from(q_k) * &scale),
                budget,
            )?;
        }
        power.into_terms(budget)
    }
}
