//! Correctly rounded digits of a root. Refining a ball settles every case but two, a part that is
//! exactly zero and a part exactly midway between two decimals; those are recognised exactly.

use super::AlgebraicRoot;
use super::order::SUSPICIOUS_BITS;
use crate::arith::{ComplexBall, ComplexDecimal, Decimal, Rational, RealBall, Ring, Rounding};
use crate::budget::Budget;
use crate::error::Result;

impl AlgebraicRoot {
    /// Each part to `digits` significant digits.
    pub(crate) fn decimal(&self, digits: usize, budget: &Budget) -> Result<ComplexDecimal> {
        let re = match self.evident_real_part(budget)? {
            Some(exact) => exact.to_decimal(digits),
            None => self.part(
                digits,
                |ball| &ball.re,
                |value| self.has_real_part(value, budget),
                budget,
            )?,
        };
        let is_imaginary_part =
            |value: &Rational| Ok(!value.is_zero() && self.has_imaginary_part(value, budget)?);
        let im = self.part(digits, |ball| &ball.im, is_imaginary_part, budget)?;
        let im = if self.is_below_axis {
            format!("-{im}")
        } else {
            im
        };
        Ok(ComplexDecimal { re, im })
    }

    /// A part of the root or of its conjugate, whichever is not below the axis.
    fn part(
        &self,
        digits: usize,
        part: fn(&ComplexBall) -> &RealBall,
        equals: impl Fn(&Rational) -> Result<bool>,
        budget: &Budget,
    ) -> Result<String> {
        if let Some(text) = part(&self.isolated().ball).to_decimal(digits) {
            return Ok(text);
        }
        let mut refuted = None;
        budget.refine_from(Decimal::bits_for(digits).max(128), |bits| {
            let ball = self.isolated().enclose(self.polynomial(), bits, budget)?;
            let suspect = match part(&ball).rounding(digits) {
                Rounding::Decided(decimal) => return Ok(Some(decimal.to_string())),
                _ if bits < SUSPICIOUS_BITS => return Ok(None),
                Rounding::NearTie(tie) => tie.to_rational(),
                Rounding::TooWide if part(&ball).contains_zero() => Rational::ZERO,
                Rounding::TooWide => return Ok(None),
            };
            if refuted.as_ref() != Some(&suspect) && equals(&suspect)? {
                return Ok(Some(suspect.to_decimal(digits)));
            }
            refuted = Some(suspect);
            Ok(None)
        })
    }
}
