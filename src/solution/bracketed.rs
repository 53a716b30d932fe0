//! A simple real root of a curve, sharpened by halving and by the interval form of Newton's step:
//! a root in X lies in m − g(m)/g′(X) for any point m of X.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, PoisonError};

use crate::arith::{RealBall, Scaled};
use crate::budget::{Budget, MAX_PRECISION};
use crate::curve::{Curve, Range};
use crate::error::{Error, Result};

/// The bits that are carried beyond those that a step may gain.
const FIRST_GUARD: u32 = 24;
/// Halving the exponents settles a root's size in far fewer steps, if any ball can hold it.
const MAX_WIDE_STEPS: u32 = 10_000;

/// The curve is continuous and strictly monotone on the bracket, which has no points of both signs.
pub(crate) struct Bracketed {
    pub(super) curve: Arc<Curve>,
    slope: Arc<Curve>,
    /// The sign of the curve below the root.
    sign_below: Ordering,
    bracket: Mutex<Range>,
}

impl Bracketed {
    pub(crate) fn new(
        curve: Arc<Curve>,
        slope: Arc<Curve>,
        sign_below: Ordering,
        bracket: Range,
    ) -> Self {
        Self {
            curve,
            slope,
            sign_below,
            bracket: Mutex::new(bracket),
        }
    }

    /// With a radius of at most about 2^-bits times the root.
    pub(super) fn enclose(&self, bits: u32, budget: &Budget) -> Result<RealBall> {
        let mut bracket = self.bracket.lock().unwrap_or_else(PoisonError::into_inner);
        // What evaluation loses to cancellation is learnt on the way.
        let mut guard = FIRST_GUARD;
        let mut wide_steps = 0;
        while bracket.accuracy() < bits && !bracket.width().is_zero() {
            if bracket.accuracy() == 0 {
                wide_steps += 1;
                let is_patient = self.curve.precisions(FIRST_GUARD).any(|bits| guard <= bits);
                if wide_steps > MAX_WIDE_STEPS || !is_patient {
                    return Err(Error::limit(
                        "a root, or a value near it, is too large or too small to compute",
                    ));
                }
            }
            let mut goal = bits + 4;
            while goal > (2 * bracket.accuracy()).max(40) {
                goal = goal / 2 + 8;
            }
            let goal = goal.max(bracket.accuracy() + 8);
            if goal + guard > MAX_PRECISION {
                return Err(Error::limit("this root needs too high a precision"));
            }
            let (narrower, is_blurred) = self.step(&bracket, goal, guard, budget)?;
            *bracket = narrower;
            guard *= if is_blurred { 2 } else { 1 };
        }
        Ok(bracket.with_bits(bits + 8).to_ball())
    }

    /// A narrower bracket, and whether rounding errors kept it from `goal` bits.
    fn step(
        &self,
        bracket: &Range,
        goal: u32,
        guard: u32,
        budget: &Budget,
    ) -> Result<(Range, bool)> {
        // The point moves with the guard, so it cannot be the root itself every time.
        let is_wide = bracket.accuracy() == 0;
        let point = match is_wide && guard == FIRST_GUARD {
            true => bracket.pivot(),
            false => bracket.point_at(0.5 - 1.0 / f64::from(guard)),
        };
        let point = point.with_bits(goal + guard).midpoint();
        let value = self.value_at(&point, budget)?;
        let mut narrower = bracket.clone();
        match value.sign() {
            Some(Ordering::Equal) => return Ok(((&point).into(), false)),
            Some(sign) if sign == self.sign_below => narrower.low = point.clone(),
            Some(_) => narrower.high = point.clone(),
            None => {}
        }
        let slope = self
            .slope
            .image(&narrower, bracket.accuracy() + guard + 32, budget)?;
        let slope = slope
            .map(|slope| slope.range)
            .filter(|slope| !slope.contains_zero());
        let Some(inverse) = slope.and_then(|slope| slope.reciprocal()) else {
            return Ok((narrower, value.sign().is_none()));
        };
        let newton = Range::from(&point).plus(&inverse.times(&value.negated()));
        let blur = value.width() * inverse.abs().low.size();
        let is_blurred = !is_wide && blur > point.size() * Scaled::power_of_two(-i64::from(goal));
        let narrower = narrower.within(&newton);
        let is_stuck =
            narrower.width() > bracket.width() * Scaled::from(0.75) && value.sign().is_none();
        Ok((narrower, is_blurred || is_stuck))
    }

    /// A ball is the cheaper, but only a range keeps the sign of a value that overflows.
    fn value_at(&self, point: &RealBall, budget: &Budget) -> Result<Range> {
        let ball = self.curve.complex_value(&point.clone().into(), budget)?;
        if ball.is_real() && ball.is_bounded() {
            return Ok((&ball.re).into());
        }
        let image = self.curve.image(&point.into(), point.bits(), budget)?;
        Ok(image.map_or(Range::ALL, |image| image.range))
    }
}
