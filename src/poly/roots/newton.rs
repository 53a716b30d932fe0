//! Newton's step with a proved error, which sharpens a root that is known to stand alone.

use std::sync::{Mutex, PoisonError};

use crate::arith::{ComplexBall, RealBall, Ring, Scaled};
use crate::budget::{Budget, MAX_PRECISION};
use crate::error::{Error, Result};
use crate::poly::IntPoly;

/// f(z) and f′(z).
pub(super) struct Tangent {
    pub(super) value: ComplexBall,
    pub(super) slope: ComplexBall,
}

impl Tangent {
    /// Horner's rule at an exact point. A rectangle grows by up to √2 whenever it is turned, so
    /// every few steps the errors move into discs, which only scale.
    pub(super) fn at(coefficients: &[RealBall], z: &ComplexBall, budget: &Budget) -> Result<Self> {
        let (mut value, mut slope) = (ComplexBall::zero(), ComplexBall::zero());
        let (mut value_error, mut slope_error) = (Scaled::ZERO, Scaled::ZERO);
        let modulus = z.abs_upper();
        for (done, coefficient) in coefficients.iter().rev().enumerate() {
            if z.bits() > 1 << 14 || done % 256 == 255 {
                budget.check()?;
            }
            slope = slope * z + &value;
            value *= z;
            value.re += coefficient;
            slope_error = (slope_error * modulus + value_error).rounded_up();
            value_error = (value_error * modulus).rounded_up();
            if done % 8 == 7 && !z.is_real() {
                (value_error, slope_error) = (
                    (value_error + value.radius()).rounded_up(),
                    (slope_error + slope.radius()).rounded_up(),
                );
                (value, slope) = (value.midpoint(), slope.midpoint());
            }
        }
        Ok(Self {
            value: value.widened(value_error),
            slope: slope.widened(slope_error),
        })
    }

    /// f(z)/f′(z), at the precision of z.
    pub(super) fn quotient(
        polynomial: &IntPoly,
        z: &ComplexBall,
        budget: &Budget,
    ) -> Result<ComplexBall> {
        let tangent = Self::at(&polynomial.to_balls(z.bits()), z, budget)?;
        Ok(tangent.value / tangent.slope)
    }
}

impl IntPoly {
    pub(super) fn to_balls(&self, bits: u32) -> Vec<RealBall> {
        self.coefficients()
            .iter()
            .map(|c| RealBall::from_int(c, bits))
            .collect()
    }
}

/// A ball around a root ζ of a polynomial of degree n whose other roots are all `clearance` or
/// more from z, given N = f(z)/f′(z). If z is real, ζ must be.
///
/// 1/N = 1/(z − ζ) + S with |S| ≤ (n − 1)/clearance, so z − ζ = N + N²S/(1 − NS).
pub(super) fn step(
    z: &ComplexBall,
    quotient: &ComplexBall,
    degree: usize,
    clearance: Scaled,
) -> ComplexBall {
    let size = quotient.abs_upper();
    let crowding = size * Scaled::from(degree as f64 - 1.0) / clearance;
    if crowding > Scaled::power_of_two(-1) {
        return ComplexBall::UNBOUNDED;
    }
    let error = (size * crowding).shifted(1).rounded_up();
    match z.is_real() {
        true => (&z.re - &quotient.re).widened(error).into(),
        false => (z - quotient).widened(error),
    }
}

/// A simple root that is real, or lies above the real axis.
#[derive(Debug)]
pub(super) struct Isolated {
    /// The first enclosure; exactly real if the root is real.
    pub(super) ball: ComplexBall,
    /// No other root of the polynomial is this close to it.
    pub(super) gap: Scaled,
    sharpest: Mutex<Option<ComplexBall>>,
}

impl Isolated {
    pub(super) fn new(ball: ComplexBall, gap: Scaled) -> Self {
        Self {
            ball,
            gap,
            sharpest: Mutex::new(None),
        }
    }

    /// A ball of this precision, with a radius of about 2^-bits times the root's modulus.
    pub(super) fn enclose(
        &self,
        polynomial: &IntPoly,
        bits: u32,
        budget: &Budget,
    ) -> Result<ComplexBall> {
        let wanted = i64::from(bits);
        if self.ball.accuracy() >= wanted {
            return Ok(self.ball.with_bits(bits));
        }
        let sharpest = || self.sharpest.lock().unwrap_or_else(PoisonError::into_inner);
        let mut ball = sharpest().clone().unwrap_or_else(|| self.ball.clone());
        // What evaluation loses to cancellation is learnt on the way.
        let mut guard = 16 + (i64::from(ball.bits()) - ball.accuracy()).max(0);
        while ball.accuracy() < wanted {
            budget.check()?;
            let mut goal = wanted + 2;
            while goal > (2 * ball.accuracy()).max(128) {
                goal = goal / 2 + 16;
            }
            let working = u32::try_from(goal + guard)
                .ok()
                .filter(|&bits| bits <= 2 * MAX_PRECISION);
            let working =
                working.ok_or_else(|| Error::limit("this root needs too high a precision"))?;
            let z = ball.midpoint().with_bits(working).midpoint();
            let quotient = Tangent::quotient(polynomial, &z, budget)?;
            let clearance = self
                .gap
                .saturating_sub((&ball - &z).abs_upper())
                .rounded_down();
            let next = step(&z, &quotient, polynomial.degree(), clearance);
            if quotient.radius() > z.size().shifted(-goal) || next.radius() >= ball.radius() {
                guard *= 2;
            }
            if next.radius() < ball.radius() {
                ball = next;
            }
        }
        *sharpest() = Some(ball.clone());
        Ok(ball.with_bits(bits))
    }
}
