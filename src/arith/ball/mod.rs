//! Balls: a midpoint and a radius that provably cover a real or complex number.
//!
//! Every operation returns a ball that holds the result for every choice of points in its
//! operands. Where no finite ball does, or the result may be undefined, the ball is unbounded:
//! it has no sign, overlaps everything, and makes every later result unbounded.

mod analytic;
mod big;
mod complex;
mod decimal;
mod elementary;
mod fixed_point;
mod fraction;
mod machine;
mod radicals;
mod real;
mod scaled;
mod series;
#[cfg(test)]
mod tests;

pub(crate) use complex::ComplexBall;
pub(crate) use decimal::{ComplexDecimal, Decimal, Rounding};
pub(crate) use machine::two_sum;
pub(crate) use real::{IntegersInside, RealBall};
pub(crate) use scaled::Scaled;

/// A radius is computed in a few operations, each off by at most one part in 2⁵³, and then
/// multiplied by this.
const ROUND_UP: f64 = 1.0 + 16.0 * f64::EPSILON;

/// Gives a ball with a `divided_by` method the operator `/` on values, references and `i64`.
macro_rules! forward_division {
    ($type:ty) => {
        $crate::arith::ball::forward_division!($type, $type);
        $crate::arith::ball::forward_division!($type, &$type);
    };
    ($type:ty, $left:ty) => {
        $crate::arith::ball::forward_division!($type, $left, $type);
        $crate::arith::ball::forward_division!($type, $left, &$type);
        impl std::ops::Div<i64> for $left {
            type Output = $type;
            #[inline]
            fn div(self, other: i64) -> $type {
                self.divided_by(&$crate::arith::Ring::from_int(other.into()))
            }
        }
    };
    ($type:ty, $left:ty, $right:ty) => {
        impl std::ops::Div<$right> for $left {
            type Output = $type;
            #[inline]
            fn div(self, other: $right) -> $type {
                self.divided_by(&other)
            }
        }
    };
}
use forward_division;
