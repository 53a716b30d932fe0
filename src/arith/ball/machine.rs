//! A real ball in two `f64`s. The midpoint is always finite; an infinite radius means unbounded.
//!
//! Only `+ - * /`, the square root and the fused multiply-add are trusted, which IEEE 754 rounds
//! correctly. A result that is exact keeps the radius 0.

use super::ROUND_UP;

/// Half the spacing of `f64`s, relative to their size.
const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;
/// More than a few operations can lose by underflow.
const UNDERFLOW: f64 = f64::MIN_POSITIVE;
/// Above this size, the rounding error of a product is itself an `f64`.
const SAFELY_NORMAL: f64 = 1e-280;

#[derive(Clone, Copy, Debug)]
pub(super) struct MachineBall {
    pub(super) midpoint: f64,
    pub(super) radius: f64,
}

impl MachineBall {
    pub(super) const UNBOUNDED: Self = Self {
        midpoint: 0.0,
        radius: f64::INFINITY,
    };

    pub(super) const fn exact(midpoint: f64) -> Self {
        Self {
            midpoint,
            radius: 0.0,
        }
    }

    /// Rounds the radius up, and turns any overflow into the unbounded ball.
    #[inline]
    pub(super) fn new(midpoint: f64, radius: f64) -> Self {
        let radius = radius * ROUND_UP;
        if midpoint.abs() + radius < f64::INFINITY {
            Self { midpoint, radius }
        } else {
            Self::UNBOUNDED
        }
    }

    /// For a midpoint that was rounded once, and a radius that may have underflowed.
    #[inline]
    pub(super) fn rounded(midpoint: f64, radius: f64) -> Self {
        Self::new(
            midpoint,
            radius + (midpoint.abs() * UNIT_ROUNDOFF + UNDERFLOW),
        )
    }

    #[inline]
    pub(super) fn is_zero(self) -> bool {
        self.midpoint == 0.0 && self.radius == 0.0
    }

    #[inline]
    pub(super) fn negated(self) -> Self {
        Self {
            midpoint: -self.midpoint,
            ..self
        }
    }

    #[inline]
    pub(super) fn plus(self, other: Self) -> Self {
        let (sum, error) = two_sum(self.midpoint, other.midpoint);
        Self::new(sum, self.radius + other.radius + error.abs())
    }

    #[inline]
    pub(super) fn times(self, other: Self) -> Self {
        let product = self.midpoint * other.midpoint;
        let radius = self.midpoint.abs() * other.radius
            + self.radius * (other.midpoint.abs() + other.radius);
        if radius == 0.0
            && (self.is_zero() || other.is_zero() || self.multiplies_to(other, product))
        {
            return Self::exact(product);
        }
        Self::rounded(product, radius)
    }

    /// |a/b − a₀/b₀| ≤ (r + |a₀/b₀|·s)/(|b₀| − s) for radii r and s.
    #[inline]
    pub(super) fn divided_by(self, other: Self) -> Self {
        let clearance = other.midpoint.abs() - other.radius;
        if clearance <= 0.0 {
            return Self::UNBOUNDED;
        }
        let quotient = self.midpoint / other.midpoint;
        if self.radius == 0.0
            && (self.is_zero() || Self::exact(quotient).multiplies_to(other, self.midpoint))
        {
            return Self::exact(quotient);
        }
        let spread = self.radius + (quotient.abs() + UNDERFLOW) * other.radius + UNDERFLOW;
        Self::rounded(quotient, spread / clearance)
    }

    /// For a positive ball: |√a − √a₀| ≤ r/(√(a₀ − r) + √a₀).
    pub(super) fn sqrt(self) -> Self {
        let root = Self::exact(self.midpoint.sqrt());
        if self.radius == 0.0 && root.multiplies_to(root, self.midpoint) {
            return root;
        }
        let lowest = (self.midpoint - self.radius).sqrt();
        Self::rounded(root.midpoint, self.radius / (lowest + root.midpoint))
    }

    /// Whether both are points whose product is exactly `product`.
    fn multiplies_to(self, other: Self, product: f64) -> bool {
        self.radius + other.radius == 0.0
            && product.abs() > SAFELY_NORMAL
            && self.midpoint.mul_add(other.midpoint, -product) == 0.0
    }
}

/// The rounded sum and, exactly, what rounding took from it (Knuth).
#[inline]
pub(crate) fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let share = sum - a;
    (sum, (a - (sum - share)) + (b - share))
}
