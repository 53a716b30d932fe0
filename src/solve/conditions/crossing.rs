//! A short proof that a candidate solves an equation: the two sides cross beside it.
//!
//! A real function that is continuous on an interval, with opposite signs at its ends, vanishes in
//! it. If all its zeros are among some known numbers, and just one of those lies there, that one is
//! a zero. This needs only the precision that parts the numbers, where a separation bound needs
//! more with each radical.

use crate::arith::RealBall;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Encloser, Form, Symbol};
use crate::poly::AlgebraicRoot;

/// The precisions that are tried before the proof is given up.
const PRECISIONS: [u32; 3] = [128, 1024, 8192];

/// Whether `function` is proved to vanish at `number`. Each of its real zeros must be that number,
/// one of its `neighbours`, or beyond them.
pub(super) fn crosses_zero_at(
    function: &Form,
    unknown: Symbol,
    number: &AlgebraicRoot,
    neighbours: &[&AlgebraicRoot],
    budget: &Budget,
) -> Result<bool> {
    for bits in PRECISIONS {
        let value_at = |x: &RealBall| {
            Encloser::new(bits)
                .with(unknown, x.clone().into())
                .enclose(function, budget)
        };
        let centre = number.enclose(bits, budget)?.re;
        if !value_at(&centre)?.contains_zero() {
            return Ok(false);
        }
        let reach = centre.widened(centre.size().shifted(-i64::from(bits / 2)));
        let (low, high) = (reach.lower(), reach.upper());
        let interval = low.hull(&high);
        let mut is_alone = true;
        for neighbour in neighbours {
            is_alone &= !neighbour.enclose(bits, budget)?.re.overlaps(&interval);
        }
        // A ball that meets a pole is unbounded, and one that meets a branch point is not real.
        let values = value_at(&interval)?;
        let is_continuous = values.is_bounded() && values.is_real();
        if is_alone && is_continuous && (value_at(&low)?.re * value_at(&high)?.re).is_negative() {
            return Ok(true);
        }
    }
    Ok(false)
}
