//! Newton's step with a proved error, which sharpens a root that is known to stand alone.

use std::sync::{Mutex, PoisonError};

use crate::arith::{ComplexBall, Rational, Scaled};
use crate::budget::{Budget, MACHINE_PRECISION, MAX_PRECISION};
use crate::error::{Error, Result};
use crate::poly::IntPoly;

/// Bits beyond those that a step aims at, which cover its own rounding.
const GUARD_BITS: i64 = 12;

/// The tangent of f at a point.
pub(super) struct Tangent {
    /// A ball around f/f′.
    pub(super) quotient: ComplexBall,
    /// About |f′|.
    pub(super) slope: Scaled,
}

impl Tangent {
    /// At the exact point z. If `slope` is about |f′(z)| and a root is about `distance` away, the
    /// quotient is good to about 2^-`bits` of that distance.
    pub(super) fn at(
        polynomial: &IntPoly,
        z: &ComplexBall,
        slope: Scaled,
        distance: Scaled,
        bits: i64,
        budget: &Budget,
    ) -> Result<Self> {
        let error = slope.shifted(-bits);
        let value = z.polynomial_value(polynomial.coefficients(), error * distance, budget)?;
        let slope = z.polynomial_value(polynomial.derivative().coefficients(), error, budget)?;
        Ok(Self {
            quotient: value / &slope,
            slope: slope.size(),
        })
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
    let perturbation = size * Scaled::from(degree as f64 - 1.0) / clearance;
    if perturbation > Scaled::power_of_two(-1) {
        return ComplexBall::UNBOUNDED;
    }
    let error = (size * perturbation).shifted(1).rounded_up();
    match z.is_real() {
        true => (&z.re - quotient.re.widened(error)).into(),
        false => z - quotient.widened(error),
    }
}

/// A simple root that is real, or lies above the real axis.
#[derive(Debug)]
pub(super) struct Isolated {
    /// The first enclosure; exactly real if the root is real.
    pub(super) ball: ComplexBall,
    /// No other root of the polynomial is this close to it.
    pub(super) gap: Scaled,
    /// About |f′| there.
    slope: Scaled,
    /// The first enclosure at machine precision, which is asked for most.
    pub(super) short: ComplexBall,
    /// That of the first enclosure.
    accuracy: i64,
    sharpest: Mutex<Option<ComplexBall>>,
}

impl Isolated {
    pub(super) fn new(ball: ComplexBall, gap: Scaled, slope: Scaled) -> Self {
        Self {
            short: ball.with_bits(MACHINE_PRECISION),
            accuracy: ball.accuracy(),
            slope,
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
        if self.accuracy >= wanted {
            return Ok(match bits {
                MACHINE_PRECISION => self.short.clone(),
                _ => self.ball.with_bits(bits),
            });
        }
        if let [constant, leading] = polynomial.coefficients() {
            return Ok(ComplexBall::from_rational(
                &Rational::new(-constant, leading.clone()),
                bits,
            ));
        }
        let sharpest = || self.sharpest.lock().unwrap_or_else(PoisonError::into_inner);
        let mut ball = sharpest().clone().unwrap_or_else(|| self.ball.clone());
        let mut guard = GUARD_BITS;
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
            let distance = ball.radius();
            let z = ball
                .on_grid(distance.shifted(-guard))
                .with_bits(working)
                .midpoint();
            let gain = goal - ball.accuracy() + guard;
            let quotient =
                Tangent::at(polynomial, &z, self.slope, distance, gain, budget)?.quotient;
            let clearance = self
                .gap
                .saturating_sub((&ball - &z).abs_upper())
                .rounded_down();
            let next = step(&z, &quotient, polynomial.degree(), clearance);
            if quotient.radius() > ball.abs_upper().shifted(-goal) || next.radius() >= ball.radius()
            {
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
