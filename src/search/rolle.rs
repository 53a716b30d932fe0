//! Separation by the roots of the derivative (Hudde and Rolle; Merriman, Art. 5).
//!
//! If the derivative of order k keeps one sign on a range, the one before it is monotone there.
//! Each lower one is monotone between the roots of the next, so its signs at those roots give its
//! own. Close roots thus cost only precision, and a tangency is the one sign that cannot be read.

use std::cmp::Ordering;
use std::sync::Arc;

use super::derivatives::Derivatives;
use crate::arith::RealBall;
use crate::budget::Budget;
use crate::curve::{Curve, Range, Verdict};
use crate::error::Result;
use crate::solution::Bracketed;
use crate::solution::Place;

/// A blur reaches this many bits below its centre's size to either side.
const BLUR_BITS: i64 = 160;
/// A sliver at the end of a range is this many bits narrower than the range.
const SLIVER_BITS: u32 = 40;

/// Where a curve vanishes, or may.
#[derive(Clone)]
pub(super) enum Mark {
    Root(Place),
    /// A narrow range that may hold any number of roots.
    Blur(Range),
}

/// What a curve does about a point where its slope may change sign.
struct Reading {
    /// Covers the point.
    range: Range,
    /// At the two ends of the range. `Equal` where no root can follow before the next reading.
    signs: [Ordering; 2],
    mark: Option<Mark>,
}

impl Reading {
    fn of_one_sign(range: Range, sign: Ordering) -> Self {
        Self {
            range,
            signs: [sign; 2],
            mark: None,
        }
    }
}

/// The marks of the curve on `x`, ascending, given an order whose derivative keeps one sign.
/// `None` if blurs run into each other.
pub(super) fn marks(
    derivatives: &Derivatives,
    order: usize,
    x: &Range,
    budget: &Budget,
) -> Result<Option<Vec<Mark>>> {
    let mut marks = Vec::new();
    for order in (0..order).rev() {
        let (curve, slope) = (derivatives.known(order), derivatives.known(order + 1));
        let reader = Reader { curve, x, budget };
        let mut readings = vec![reader.at_end(&x.low)?];
        for mark in &marks {
            readings.push(reader.at_mark(mark)?);
        }
        readings.push(reader.at_end(&x.high)?);
        let Some(readings) = readings.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        marks = readings[0].mark.iter().cloned().collect();
        for pair in readings.windows(2) {
            let [left, right] = [&pair[0], &pair[1]];
            let sign = left.signs[1];
            if sign.is_ne() && right.signs[0] == sign.reverse() {
                if !left.range.is_below(&right.range) {
                    return Ok(None);
                }
                let bracket = Range::spanning(&left.range.high, &right.range.low);
                let root = Bracketed::new(Arc::clone(curve), Arc::clone(slope), sign, bracket);
                marks.push(Mark::Root(Place::Bracketed(Arc::new(root))));
            }
            marks.extend(right.mark.clone());
        }
    }
    Ok(Some(marks))
}

struct Reader<'a> {
    curve: &'a Curve,
    x: &'a Range,
    budget: &'a Budget,
}

impl Reader<'_> {
    /// At a corner a derivative has no sign of its own, so a sliver just inside is tried as well.
    fn at_end(&self, point: &RealBall) -> Result<Option<Reading>> {
        let bits = point.bits().max(self.x.accuracy()) + 2 * SLIVER_BITS;
        let sliver = point
            .with_bits(bits)
            .widened(self.x.width().shifted(-i64::from(SLIVER_BITS)));
        for (range, bits) in [
            (Range::from(point), point.bits()),
            (Range::from(&sliver).within(self.x), bits),
        ] {
            if let Some(sign) = self.sign_on(&range, bits)? {
                return Ok(Some(Reading::of_one_sign(range, sign)));
            }
        }
        match point.midpoint_rational() {
            Some(value) => self.at_place(&Place::Exact(Curve::number(value))),
            None => self.blurred(&point.into()),
        }
    }

    fn at_mark(&self, mark: &Mark) -> Result<Option<Reading>> {
        match mark {
            Mark::Root(place) => self.at_place(place),
            Mark::Blur(range) => match self.sign_on(range, range.accuracy() + 64)? {
                Some(sign) => Ok(Some(Reading::of_one_sign(range.clone(), sign))),
                None => self.blurred(range),
            },
        }
    }

    fn at_place(&self, place: &Place) -> Result<Option<Reading>> {
        let mut range = self.x.clone();
        for bits in self.curve.precisions(self.x.accuracy() + 64) {
            range = Range::from(&place.enclose(bits, self.budget)?.re).within(self.x);
            if let Some(sign) = self.sign_on(&range, bits + 16)? {
                return Ok(Some(Reading::of_one_sign(range, sign)));
            }
            if let Some(constant) = place.exact_value(bits, self.budget)?
                && self.vanishes_at(&constant, &range, bits)?
            {
                return Ok(Some(Reading {
                    range,
                    signs: [Ordering::Equal; 2],
                    mark: Some(Mark::Root(Place::Exact(constant))),
                }));
            }
        }
        let size = range.high.size().max(range.low.size());
        let reach = if size.is_zero() { self.x.width() } else { size }.shifted(-BLUR_BITS);
        self.blurred(&Range::from(&range.to_ball().widened(reach)).within(self.x))
    }

    fn blurred(&self, range: &Range) -> Result<Option<Reading>> {
        let mut signs = [Ordering::Equal; 2];
        for (sign, (end, limit)) in signs
            .iter_mut()
            .zip([(&range.low, &self.x.low), (&range.high, &self.x.high)])
        {
            if end.compare(limit) != Some(Ordering::Equal) {
                let Some(proved) = self.curve.sign_at(end, self.budget)? else {
                    return Ok(None);
                };
                *sign = proved;
            }
        }
        Ok(Some(Reading {
            range: range.clone(),
            signs,
            mark: Some(Mark::Blur(range.clone())),
        }))
    }

    /// At a corner a derivative has no value of its own, but it may be 0 from both sides.
    fn vanishes_at(&self, constant: &Curve, range: &Range, bits: u32) -> Result<bool> {
        let image = self.curve.image(range, bits, self.budget)?;
        let is_zero = image.is_some_and(|image| image.range.sign() == Some(Ordering::Equal));
        Ok(is_zero || self.curve.verdict_at(constant, self.budget)? == Verdict::Zero)
    }

    /// A sign other than zero.
    fn sign_on(&self, range: &Range, bits: u32) -> Result<Option<Ordering>> {
        let image = self.curve.image(range, bits, self.budget)?;
        Ok(image
            .and_then(|image| image.range.sign())
            .filter(|sign| sign.is_ne()))
    }
}
