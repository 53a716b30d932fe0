//! The correctly rounded digits of a surd.

use super::Surd;
use crate::arith::{ComplexDecimal, Decimal, Field, Rounding};
use crate::budget::Budget;
use crate::error::Result;

impl Surd {
    pub(crate) fn decimal(&self, digits: usize, budget: &Budget) -> Result<ComplexDecimal> {
        if self.is_plainly_real() {
            return Ok(ComplexDecimal {
                re: self.real_decimal(digits, budget)?,
                im: "0".to_owned(),
            });
        }
        let re = self.real_part(budget)?.real_decimal(digits, budget)?;
        Ok(ComplexDecimal {
            re,
            im: self.imaginary_part(budget)?.real_decimal(digits, budget)?,
        })
    }

    /// Balls settle the rounding unless the value is zero or midway between two decimals.
    fn real_decimal(&self, digits: usize, budget: &Budget) -> Result<String> {
        if let Some(rational) = self.as_rational() {
            return Ok(rational.to_decimal(digits));
        }
        if self.vanishes(budget)? {
            return Ok("0".to_owned());
        }
        budget.refine_from(Decimal::bits_for(digits), |bits| {
            match self.enclose(bits, budget)?.re.rounding(digits) {
                Rounding::Decided(decimal) => Ok(Some(decimal.to_string())),
                Rounding::NearTie(tie) => {
                    let tie = tie.to_rational();
                    Ok((self - Self::from(tie.clone()))
                        .vanishes(budget)?
                        .then(|| tie.to_decimal(digits)))
                }
                Rounding::TooWide => Ok(None),
            }
        })
    }
}
