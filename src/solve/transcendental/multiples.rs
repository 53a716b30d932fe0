//! Commensurable exponents, angles and periods, as small whole multiples of one unit.

use crate::arith::{Int, Rational, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::radical::Surd;

/// Ends the attempt, as any limit does.
pub(super) fn out_of_reach() -> Error {
    Error::limit("no closed form was found")
}

/// A whole number that may serve as a degree.
pub(super) fn small(value: &Int) -> Result<i64> {
    let value = value
        .to_i64()
        .filter(|value| value.unsigned_abs() <= MAX_DEGREE as u64);
    value.ok_or_else(out_of_reach)
}

/// The values as whole multiples, with no common divisor, of one unit.
pub(super) struct Multiples {
    pub(super) unit: Surd,
    pub(super) counts: Vec<Rational>,
}

impl Multiples {
    /// `None` unless their ratios are proved rational. The unit is positive if it is a number.
    pub(super) fn of(values: &[Surd], budget: &Budget) -> Result<Option<Self>> {
        let Some(first) = values.iter().find(|value| !value.is_zero()) else {
            return Ok(None);
        };
        let ratios = values.iter().map(|value| value.ratio_to(first, budget));
        let Some(ratios) = ratios.collect::<Result<Option<Vec<_>>>>()? else {
            return Ok(None);
        };
        let leading = first.leading_number();
        let common = ratios
            .iter()
            .fold(Rational::ZERO, |common, ratio| common.gcd(ratio));
        let common = if leading.sign(budget)?.is_lt() {
            -common
        } else {
            common
        };
        Ok(Some(Self {
            unit: first.scaled(&common),
            counts: ratios
                .iter()
                .map(|ratio| ratio * common.reciprocal())
                .collect(),
        }))
    }
}
