//! The exact value of a curve at an exact point, which proves roots such as sin π = 0.

use super::{Curve, Op};
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result, unless};
use crate::form::{Auxiliary, Function, Symbol};
use crate::poly::Poly;
use crate::radical::{Reals, Surd};

/// The work allowed for one exact value.
const WORK: u64 = 400_000;

/// What is proved of a curve's value at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Zero,
    NotZero,
    /// It has no value there, or no real one at a real point.
    Undefined,
    Unknown,
}

impl Curve {
    pub(crate) fn verdict_at(&self, point: &Self, budget: &Budget) -> Result<Verdict> {
        let is_real = !point.has_imaginary_unit() && !self.has_imaginary_unit();
        verdict(is_real, budget, || {
            self.exact_at(&point.exact(budget)?, budget)
        })
    }

    /// Whether two constants are proved equal.
    pub(crate) fn equals(&self, other: &Self, budget: &Budget) -> Result<bool> {
        let difference = || Ok(self.exact(budget)? - other.exact(budget)?);
        Ok(verdict(false, budget, difference)? == Verdict::Zero)
    }

    /// The value of a constant, if it is proved to be made of radicals.
    pub(crate) fn surd_value(&self, budget: &Budget) -> Result<Option<Surd>> {
        Ok(self.known_value(budget)?.filter(Surd::is_algebraic))
    }

    pub(crate) fn known_value(&self, budget: &Budget) -> Result<Option<Surd>> {
        if !self.is_constant() {
            return Ok(None);
        }
        if_known(budget, || self.exact(budget))
    }

    /// The curve as a polynomial over radicals, if it is one that bounded work multiplies out.
    pub(crate) fn expanded(&self, budget: &Budget) -> Result<Option<Poly<Surd>>> {
        const X: Symbol = Symbol::auxiliary(Auxiliary::Unknown);
        if !self.is_polynomial() {
            return Ok(None);
        }
        let polynomial = if_known(budget, || {
            self.exact_at(&Surd::letter(X), budget)?.to_polynomial(X)
        })?;
        Ok(
            polynomial
                .filter(|polynomial| polynomial.coefficients().iter().all(Surd::is_algebraic)),
        )
    }

    pub(crate) fn rational_value(&self, budget: &Budget) -> Result<Option<Rational>> {
        Ok(self.surd_value(budget)?.and_then(|surd| surd.as_rational()))
    }

    /// The value of a constant.
    fn exact(&self, budget: &Budget) -> Result<Surd> {
        self.exact_at(&Surd::zero(), budget)
    }

    fn exact_at(&self, x: &Surd, budget: &Budget) -> Result<Surd> {
        let mut reals = Reals::new(budget);
        self.fold(budget, |op, values: &[Surd]| match *op {
            Op::Number(ref number) => Ok(number.clone().into()),
            Op::ImaginaryUnit => Ok(Surd::i()),
            Op::Pi => Ok(Surd::pi()),
            Op::Unknown => Ok(x.clone()),
            Op::Sum(ref terms) => Ok(terms.iter().map(|&term| values[term].clone()).sum()),
            Op::Product(ref factors) => factors.iter().try_fold(Surd::one(), |product, factor| {
                let power =
                    reals.power(&values[factor.base], &i64::from(factor.exponent).into())?;
                reals.product(&product, &power)
            }),
            Op::Power(base, exponent) => reals.power(&values[base], &values[exponent]),
            Op::Root(index, inner) => reals.root(&values[inner], index),
            Op::Call(function, inner) => reals.call(function, &values[inner]),
            Op::Sign(inner) => {
                values[inner].over(&reals.call(Function::Abs, &values[inner])?, budget)
            }
        })
    }
}

/// `None` for a value that is not real, or takes too much work.
fn if_known<T>(budget: &Budget, value: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    match budget.limited(WORK, value) {
        Err(error) if error == Error::division_by_zero() => Err(error),
        value => Ok(unless(&[ErrorKind::Undefined, ErrorKind::Unsupported], value)?.flatten()),
    }
}

/// Off the real line only a division by zero leaves a value undefined.
fn verdict(
    is_real: bool,
    budget: &Budget,
    value: impl FnOnce() -> Result<Surd>,
) -> Result<Verdict> {
    match budget.limited(WORK, || value()?.vanishes(budget)) {
        Ok(Some(true)) => Ok(Verdict::Zero),
        Ok(Some(false)) => Ok(Verdict::NotZero),
        Ok(None) => Ok(Verdict::Unknown),
        Err(error) => match error.kind() {
            ErrorKind::Undefined if is_real || error == Error::division_by_zero() => {
                Ok(Verdict::Undefined)
            }
            ErrorKind::Undefined | ErrorKind::Unsupported => Ok(Verdict::Unknown),
            _ => Err(error),
        },
    }
}
