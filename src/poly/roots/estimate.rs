//! A guess at a root, and what the guesses tell about the polynomial.

use super::extended::Extended;
use crate::arith::{ComplexBall, Scaled};
use crate::budget::MACHINE_PRECISION;
use crate::poly::IntPoly;

/// Points that share this many leading bits are subtracted in their own precision.
pub(super) const SHARED_BITS: i64 = 16;
/// A pass over fewer points never reads the clock.
pub(super) const POINTS_PER_POLL: usize = 16;

pub(super) struct Estimate {
    /// Exact, and of the precision that its neighbours call for.
    point: ComplexBall,
    rough: Extended,
    /// An inclusion radius, guessed: about how far off the root may be.
    pub(super) radius: Scaled,
}

impl Estimate {
    pub(super) fn new(point: ComplexBall, radius: Scaled) -> Self {
        Self {
            rough: Extended::of(&point),
            point,
            radius,
        }
    }

    pub(super) fn point(&self) -> &ComplexBall {
        &self.point
    }

    /// About the modulus.
    pub(super) fn size(&self) -> Scaled {
        self.rough.size()
    }

    /// The difference of the points, to some 35 bits however close they are.
    #[inline]
    pub(super) fn minus(&self, other: &Self) -> Extended {
        let rough = self.rough - other.rough;
        if rough.size().exponent() + SHARED_BITS >= self.size().exponent() {
            rough
        } else {
            Extended::of(&(&self.point - &other.point))
        }
    }
}

/// All the estimates but one.
pub(super) fn others(estimates: &[Estimate], index: usize) -> impl Iterator<Item = &Estimate> {
    estimates[..index].iter().chain(&estimates[index + 1..])
}

/// About the leading coefficient.
pub(super) fn leading(polynomial: &IntPoly) -> Extended {
    Extended::of(&ComplexBall::from_int(
        &polynomial.leading(),
        MACHINE_PRECISION,
    ))
}

/// What f′ would be at one of the points, if they were the roots.
pub(super) fn slope_among(polynomial: &IntPoly, estimates: &[Estimate], index: usize) -> Extended {
    let differences = others(estimates, index).map(|other| estimates[index].minus(other));
    differences.fold(leading(polynomial), |product, difference| {
        product * difference
    })
}

/// After this many sweeps of Aberth's iteration, a fresh equation and a look at the clusters serve
/// better.
pub(super) fn most_sweeps(degree: usize) -> usize {
    40 + degree
}
