//! Aberth's iteration at any precision: z ← z − N/(1 − N·Σ 1/(z − w)), where N = f(z)/f′(z) and
//! w runs over the other points. A sweep costs O(n) products for each point that still moves.

use num_complex::Complex64;

use super::newton::Tangent;
use crate::arith::{ComplexBall, RealBall, Scaled};
use crate::budget::Budget;
use crate::error::Result;

/// A guess at a root.
pub(super) struct Estimate {
    /// Exact, and of the precision at which it was last moved.
    pub(super) point: ComplexBall,
    /// About how far off the root may be.
    pub(super) blur: Scaled,
    /// Whether it is so sharp, for the distance to its neighbours, that it need not move again.
    pub(super) is_settled: bool,
}

impl Estimate {
    pub(super) fn new(point: ComplexBall) -> Self {
        Self {
            point,
            blur: Scaled::INFINITY,
            is_settled: false,
        }
    }
}

/// After this many sweeps, a higher precision and a fresh look at the clusters serve better.
pub(super) fn most_sweeps(degree: usize) -> usize {
    40 + degree
}

/// Moves the points that are not settled until rounding errors hide the way.
pub(super) fn iterate(
    coefficients: &[RealBall],
    estimates: &mut [Estimate],
    bits: u32,
    budget: &Budget,
) -> Result<()> {
    let mut moving: Vec<usize> = (0..estimates.len())
        .filter(|&i| !estimates[i].is_settled)
        .collect();
    for _ in 0..most_sweeps(estimates.len()) {
        let mut still_moving = Vec::with_capacity(moving.len());
        for i in moving {
            budget.check()?;
            let point = estimates[i].point.with_bits(bits);
            let Tangent { value, slope } = Tangent::at(coefficients, &point, budget)?;
            let grain = point.size().shifted(2 - i64::from(bits));
            estimates[i].blur = value.abs_upper() / slope.size() + grain;
            let quotient = value.midpoint() / slope.midpoint();
            if value.size() <= value.radius().shifted(1)
                || !quotient.is_bounded()
                || quotient.size() <= grain
            {
                continue;
            }
            let (mut pull, mut crowding) = (Complex64::ZERO, 0.0);
            let scale = -quotient.size().exponent();
            for other in estimates[..i].iter().chain(&estimates[i + 1..]) {
                let term = in_units(&quotient, scale) / in_units(&(&point - &other.point), scale);
                if term.is_finite() {
                    (pull, crowding) = (pull + term, crowding + term.l1_norm());
                }
            }
            let boost = pull / (1.0 - pull);
            let step = if boost.is_finite() {
                &quotient + &quotient * ComplexBall::from_f64(boost.re, boost.im)
            } else {
                quotient
            };
            let is_sharp = crowding < 1e-10 && step.size() < point.size().shifted(-32);
            estimates[i].point = (point - step).midpoint();
            if !is_sharp {
                still_moving.push(i);
            }
        }
        moving = still_moving;
    }
    Ok(())
}

/// About z·2^scale.
fn in_units(z: &ComplexBall, scale: i64) -> Complex64 {
    let part = |part: &RealBall| {
        part.size()
            .shifted(scale)
            .to_f64()
            .copysign(part.midpoint_f64())
    };
    Complex64::new(part(&z.re), part(&z.im))
}
