//! A number that is proved to be a root, and that can be enclosed as tightly as anyone asks.

use std::cmp::Ordering;

use super::Task;
use super::curve::Curve;
use crate::answer::{ApproximateRoot, Digits};
use crate::arith::{ComplexBall, ComplexDecimal, Decimal, IntegersInside, Rational, RealBall};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::AlgebraicRoot;

/// An exact value is shown beside the decimal if its numbers are no longer than this.
const SHORT_BITS: u64 = 64;

#[derive(Clone)]
pub(super) enum Place {
    Algebraic(AlgebraicRoot),
    /// A constant.
    Exact(Curve),
}

/// A root with the number of times that it counts.
#[derive(Clone)]
pub(super) struct Found {
    pub(super) place: Place,
    pub(super) multiplicity: usize,
}

impl Place {
    /// A rational root becomes an exact one. Its denominator divides the leading coefficient.
    pub(super) fn of_algebraic(root: &AlgebraicRoot, budget: &Budget) -> Result<Self> {
        if root.is_real() {
            let leading = root.polynomial().leading();
            let size = root.enclose(53, budget)?.size().exponent().max(0) as u64;
            let bits = (leading.bits() + size) as u32 + 24;
            let scaled = root.enclose(bits, budget)?.re * RealBall::from_int(&leading, bits);
            if let IntegersInside::One(numerator) = scaled.integers() {
                let value = Rational::new(numerator, leading);
                if root.has_real_part(&value, budget)? {
                    return Ok(Self::Exact(Curve::number(value)));
                }
            }
        }
        Ok(Self::Algebraic(root.clone()))
    }

    /// With a radius of about 2^-bits times the modulus; exactly real for a real root.
    pub(super) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        match self {
            Self::Algebraic(root) => root.enclose(bits, budget),
            Self::Exact(constant) => constant.constant(bits, budget),
        }
    }

    pub(super) fn is_real(&self, budget: &Budget) -> Result<bool> {
        Ok(self.enclose(53, budget)?.is_real())
    }

    /// How a real root compares with a real constant; `None` if that cannot be decided.
    pub(super) fn compare_with(
        &self,
        constant: &Curve,
        budget: &Budget,
    ) -> Result<Option<Ordering>> {
        for bits in constant.precisions(64) {
            let value = constant.constant(bits, budget)?;
            if let Some(order) = self.enclose(bits, budget)?.re.compare(&value.re) {
                return Ok(Some(order));
            }
            if self.equals(constant, &value, budget)? {
                return Ok(Some(Ordering::Equal));
            }
        }
        Ok(None)
    }

    /// Whether it is proved to be a constant, whose ball `value` meets its own.
    fn equals(&self, constant: &Curve, value: &ComplexBall, budget: &Budget) -> Result<bool> {
        match self {
            Self::Exact(own) => own.equals(constant, budget),
            Self::Algebraic(root) => {
                let Some(surd) = constant.surd_value(budget)? else {
                    return Ok(false);
                };
                let is_near =
                    (root.enclose(value.bits(), budget)? - value).abs_upper() < root.gap();
                Ok(is_near
                    && root
                        .polynomial()
                        .primitive()
                        .exact_quotient(&surd.minimal_polynomial(budget)?, budget)?
                        .is_some())
            }
        }
    }

    fn decimal(&self, digits: usize, budget: &Budget) -> Result<ComplexDecimal> {
        match self {
            Self::Algebraic(root) => return root.decimal(digits, budget),
            Self::Exact(constant) => {
                if let Some(value) = constant.as_rational() {
                    return Ok(ComplexDecimal {
                        re: value.to_decimal(digits),
                        im: "0".into(),
                    });
                }
            }
        }
        let first = Decimal::bits_for(digits);
        for bits in [first, first + 256, 2 * first + 4096] {
            if let Some(decimal) = self.enclose(bits, budget)?.to_decimal(digits) {
                return Ok(decimal);
            }
        }
        Err(Error::limit(
            "a part of a root seems to be exactly 0, or midway between two decimals, which cannot be proved",
        ))
    }
}

impl Found {
    pub(super) fn answer(&self, task: &Task) -> Result<ApproximateRoot> {
        let ComplexDecimal { re, im } = self.place.decimal(task.digits, task.budget)?;
        let exact = match &self.place {
            Place::Exact(constant) if constant.literal_bits() <= SHORT_BITS => {
                Some(constant.to_form(task.unknown, task.budget)?)
            }
            _ => None,
        };
        Ok(ApproximateRoot::new(
            Digits { re, im },
            self.multiplicity,
            exact,
        ))
    }
}
