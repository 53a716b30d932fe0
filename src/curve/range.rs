//! A stretch of the real line, given by its ends.
//!
//! A ball cannot reach to infinity on one side only, nor end exactly at 0. Near a pole or the edge
//! of a domain both matter, so a range keeps two exact points and computes each with balls.

use std::cmp::Ordering;

use crate::arith::{RealBall, Ring, Scaled};
use crate::budget::MAX_PRECISION;
use crate::error::Result;

/// Each end is an exact point, or the unbounded ball for an end at infinity.
#[derive(Clone, Debug)]
pub(crate) struct Range {
    pub(crate) low: RealBall,
    pub(crate) high: RealBall,
}

impl From<&RealBall> for Range {
    fn from(ball: &RealBall) -> Self {
        Self {
            low: ball.lower(),
            high: ball.upper(),
        }
    }
}

impl Range {
    pub(crate) const ALL: Self = Self {
        low: RealBall::UNBOUNDED,
        high: RealBall::UNBOUNDED,
    };

    /// From the lower end of one ball to the upper end of another.
    pub(crate) fn spanning(low: &RealBall, high: &RealBall) -> Self {
        Self {
            low: low.lower(),
            high: high.upper(),
        }
    }

    pub(crate) fn with_bits(&self, bits: u32) -> Self {
        Self::spanning(&self.low.with_bits(bits), &self.high.with_bits(bits))
    }

    pub(crate) fn to_ball(&self) -> RealBall {
        self.low.hull(&self.high)
    }

    pub(crate) fn width(&self) -> Scaled {
        (&self.high - &self.low).abs_upper()
    }

    /// About how many leading bits its ends share; of a point, its precision.
    pub(crate) fn accuracy(&self) -> u32 {
        let nearest = self.low.abs_lower().min(self.high.abs_lower());
        let shared = nearest.exponent() - self.width().exponent();
        match self.width() {
            width if width.is_zero() => self.low.bits(),
            _ => shared.clamp(0, i64::from(2 * MAX_PRECISION)) as u32,
        }
    }

    /// A point about this fraction of the way up a bounded range.
    pub(crate) fn point_at(&self, fraction: f64) -> RealBall {
        let bits = self.accuracy() + 64;
        let (low, high) = (self.low.with_bits(bits), self.high.with_bits(bits));
        (&low + (high - &low) * RealBall::from_f64(fraction)).midpoint()
    }

    /// A short point at which to split a bounded range that has no points of both signs. It
    /// halves the exponents if they are far apart, and otherwise the width.
    pub(crate) fn pivot(&self) -> RealBall {
        if !self.has_no_negative() {
            return -self.negated().pivot();
        }
        let top = self.high.size().exponent();
        let exponent = match self.low.size().exponent() {
            _ if self.low.is_zero() && top > 4 => top / 2,
            _ if self.low.is_zero() && top < -8 => 2 * top,
            bottom if !self.low.is_zero() && top - bottom > 4 => (top + bottom) / 2,
            _ => {
                // A multiple of this step lies in the middle half.
                let (middle, step) = (self.point_at(0.5), self.width().exponent() - 1);
                let multiple = middle.shifted(-step).nearest_integer();
                return multiple.map_or(middle.clone(), |multiple| {
                    RealBall::from_int(&multiple, middle.bits()).shifted(step)
                });
            }
        };
        RealBall::one().with_bits(64).shifted(exponent)
    }

    pub(crate) fn split_at(&self, point: &RealBall) -> [Self; 2] {
        [
            Self::spanning(&self.low, point),
            Self::spanning(point, &self.high),
        ]
    }

    /// True only if the ball certainly lies in this bounded range.
    pub(crate) fn holds(&self, ball: &RealBall) -> bool {
        let is_in_order = |a: &RealBall, b| a.compare(b).is_some_and(Ordering::is_le);
        is_in_order(&self.low, ball) && is_in_order(ball, &self.high)
    }

    /// The sign that all its points share, if they do.
    pub(crate) fn sign(&self) -> Option<Ordering> {
        self.low
            .sign()
            .filter(|sign| sign.is_gt() || self.high.sign() == Some(*sign))
            .or(self.high.sign().filter(|sign| sign.is_lt()))
    }

    pub(crate) fn contains_zero(&self) -> bool {
        self.sign().is_none_or(Ordering::is_eq)
    }

    pub(crate) fn has_no_negative(&self) -> bool {
        self.low.sign().is_some_and(Ordering::is_ge)
    }

    /// Whether every point lies below every point of `other`.
    pub(crate) fn is_below(&self, other: &Self) -> bool {
        (&other.low - &self.high).is_positive()
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        !self.is_below(other) && !other.is_below(self)
    }

    pub(crate) fn hull(&self, other: &Self) -> Self {
        let outer = |a: &RealBall, b: &RealBall, side| match a.compare(b) {
            Some(order) => if order == side { a } else { b }.clone(),
            None => RealBall::UNBOUNDED,
        };
        Self {
            low: outer(&self.low, &other.low, Ordering::Less),
            high: outer(&self.high, &other.high, Ordering::Greater),
        }
    }

    /// The common part of two ranges that overlap.
    pub(crate) fn within(&self, other: &Self) -> Self {
        let inner = |a: &RealBall, b: &RealBall, side| {
            if !b.is_bounded() || a.compare(b) == Some(side) {
                a
            } else {
                b
            }
            .clone()
        };
        Self {
            low: inner(&self.low, &other.low, Ordering::Greater),
            high: inner(&self.high, &other.high, Ordering::Less),
        }
    }

    pub(crate) fn negated(&self) -> Self {
        Self {
            low: -&self.high,
            high: -&self.low,
        }
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        Self::spanning(&(&self.low + &other.low), &(&self.high + &other.high))
    }

    /// An end at infinity is never reached, so zero times it is zero.
    pub(crate) fn times(&self, other: &Self) -> Self {
        let mut finite: Option<Self> = None;
        let (mut falls, mut rises) = (false, false);
        for (a, is_a_low) in [(&self.low, true), (&self.high, false)] {
            for (b, is_b_low) in [(&other.low, true), (&other.high, false)] {
                let product = if a.is_zero() || b.is_zero() {
                    RealBall::ZERO
                } else {
                    a * b
                };
                if product.is_zero() || a.is_bounded() && b.is_bounded() {
                    let corner = Self::from(&product);
                    finite = Some(finite.map_or_else(|| corner.clone(), |hull| hull.hull(&corner)));
                } else {
                    let is_negative =
                        |end: &RealBall, is_low| end.sign().map_or(is_low, Ordering::is_lt);
                    *(if is_negative(a, is_a_low) == is_negative(b, is_b_low) {
                        &mut rises
                    } else {
                        &mut falls
                    }) = true;
                }
            }
        }
        let Self { low, high } = finite.unwrap_or(Self::ALL);
        let unless = |is_infinite, end| {
            if is_infinite {
                RealBall::UNBOUNDED
            } else {
                end
            }
        };
        Self {
            low: unless(falls, low),
            high: unless(rises, high),
        }
    }

    /// Of the points other than zero, if there are any.
    pub(crate) fn reciprocal(&self) -> Option<Self> {
        let inverse = |end: &RealBall| {
            if end.is_bounded() {
                RealBall::one() / end
            } else {
                RealBall::ZERO
            }
        };
        match self.sign() {
            Some(Ordering::Equal) => None,
            _ if self.has_no_negative() || self.negated().has_no_negative() => {
                Some(Self::spanning(&inverse(&self.high), &inverse(&self.low)))
            }
            _ => Some(Self::ALL),
        }
    }

    pub(crate) fn abs(&self) -> Self {
        match self.negated() {
            _ if self.has_no_negative() => self.clone(),
            negated if negated.has_no_negative() => negated,
            negated => Self {
                low: RealBall::ZERO,
                high: self.hull(&negated).high,
            },
        }
    }

    pub(super) fn pow(&self, exponent: u32) -> Self {
        let base = if exponent.is_multiple_of(2) {
            self.abs()
        } else {
            self.clone()
        };
        Self::spanning(&base.low.pow(exponent), &base.high.pow(exponent))
    }

    /// The values of an increasing function that takes an unbounded ball to an unbounded ball.
    pub(super) fn mapped(&self, function: impl Fn(&RealBall) -> Result<RealBall>) -> Result<Self> {
        let low = function(&self.low)?;
        let is_point = self.low.compare(&self.high) == Some(Ordering::Equal);
        Ok(if is_point {
            Self::from(&low)
        } else {
            Self::spanning(&low, &function(&self.high)?)
        })
    }
}
