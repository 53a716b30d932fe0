//! A simple root of a curve off the real line.
//!
//! If g is analytic on a rectangle Z with centre m, and m − g(m)/g′(Z) lies inside Z, then Z holds
//! exactly one root, and it lies in that smaller rectangle.

use std::sync::{Arc, Mutex, PoisonError};

use crate::arith::{ComplexBall, RealBall, Ring};
use crate::budget::{Budget, MAX_PRECISION};
use crate::curve::Curve;
use crate::error::{Error, Result};

pub(crate) struct Boxed {
    pub(super) curve: Arc<Curve>,
    slope: Curve,
    /// Its real part is exactly 0 if the root's is proved to be.
    ball: Mutex<ComplexBall>,
}

impl Boxed {
    /// The root beside an estimate that is good to about `bits`, if one can be proved.
    pub(crate) fn prove(
        curve: &Arc<Curve>,
        estimate: &ComplexBall,
        bits: u32,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let slope = curve.derivative(budget)?;
        let radius = estimate.size().shifted(8 - i64::from(bits));
        let mut centre = estimate.with_bits(2 * bits + 64).midpoint();
        // The only root in a rectangle that is its own mirror image lies on the mirror.
        let is_on_axis =
            centre.re.size() < radius.shifted(-2) && curve.mirrors_in_imaginary_axis(budget)?;
        if is_on_axis {
            centre.re = RealBall::ZERO.with_bits(centre.bits());
        }
        let rectangle = centre.widened(radius);
        let mut next = step(curve, &slope, &rectangle, budget)?;
        let is_proved = rectangle.re.contains(&next.re)
            && rectangle.im.contains(&next.im)
            && curve.complex_value(&rectangle, budget)?.is_bounded();
        if is_on_axis {
            next.re = RealBall::ZERO;
        }
        Ok(is_proved.then(|| Self {
            curve: Arc::clone(curve),
            slope,
            ball: Mutex::new(next),
        }))
    }

    /// With a radius of at most about 2^-bits times the modulus.
    pub(super) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        let mut ball = self.ball.lock().unwrap_or_else(PoisonError::into_inner);
        let mut guard = 32;
        while ball.accuracy() < i64::from(bits) {
            let accuracy = ball.accuracy().max(32) as u32;
            let goal = (2 * accuracy).min(bits + 4);
            if goal + guard > MAX_PRECISION {
                return Err(Error::limit("this root needs too high a precision"));
            }
            let mut next = step(
                &self.curve,
                &self.slope,
                &ball.with_bits(goal + guard),
                budget,
            )?;
            if ball.re.is_zero() {
                next.re = RealBall::ZERO;
            }
            if next.accuracy() < i64::from(accuracy + goal) / 2 {
                guard *= 2;
            }
            if next.radius() < ball.radius() {
                *ball = next;
            }
        }
        Ok(ball.with_bits(bits + 8))
    }
}

fn step(
    curve: &Curve,
    slope: &Curve,
    rectangle: &ComplexBall,
    budget: &Budget,
) -> Result<ComplexBall> {
    let centre = rectangle.midpoint();
    Ok(&centre - curve.complex_value(&centre, budget)? / slope.complex_value(rectangle, budget)?)
}
