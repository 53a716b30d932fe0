//! A complex ball is a rectangle of two real balls, so what is exactly real stays real.

use super::real::log2_upper;
use super::{RealBall, Scaled, forward_division};
use crate::arith::{Int, Rational, Ring, forward_operators};

#[derive(Clone, Debug)]
pub(crate) struct ComplexBall {
    pub(crate) re: RealBall,
    pub(crate) im: RealBall,
}

impl ComplexBall {
    pub(crate) const UNBOUNDED: Self = Self::new(RealBall::UNBOUNDED, RealBall::UNBOUNDED);

    pub(crate) const fn new(re: RealBall, im: RealBall) -> Self {
        Self { re, im }
    }

    #[inline]
    pub(crate) const fn from_real(re: RealBall) -> Self {
        Self::new(re, RealBall::ZERO)
    }

    #[inline]
    pub(crate) fn from_int(value: &Int, bits: u32) -> Self {
        Self::from_real(RealBall::from_int(value, bits))
    }

    pub(crate) fn from_rational(value: &Rational, bits: u32) -> Self {
        Self::from_real(RealBall::from_rational(value, bits))
    }

    /// The point `re + i·im`, at machine precision.
    pub(crate) fn from_f64(re: f64, im: f64) -> Self {
        Self::new(RealBall::from_f64(re), RealBall::from_f64(im))
    }

    /// Exact, and of machine precision like the constants of [`Ring`].
    pub(crate) fn i() -> Self {
        Self::from_f64(0.0, 1.0)
    }

    #[inline]
    pub(crate) fn map(&self, change: impl Fn(&RealBall) -> RealBall) -> Self {
        Self::new(change(&self.re), change(&self.im))
    }

    pub(crate) fn bits(&self) -> u32 {
        self.re.bits().max(self.im.bits())
    }

    /// A ball around this one that computes at another precision.
    pub(crate) fn with_bits(&self, bits: u32) -> Self {
        self.map(|part| part.with_bits(bits))
    }

    /// Whether the imaginary part is exactly zero.
    #[inline]
    pub(crate) fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    pub(crate) fn is_bounded(&self) -> bool {
        self.re.is_bounded() && self.im.is_bounded()
    }

    pub(crate) fn conj(&self) -> Self {
        Self::new(self.re.clone(), -&self.im)
    }

    pub(crate) fn times_i(&self) -> Self {
        Self::new(-&self.im, self.re.clone())
    }

    #[inline]
    pub(crate) fn scaled(&self, factor: &RealBall) -> Self {
        self.map(|part| part * factor)
    }

    /// Times 2^shift.
    pub(crate) fn shifted(&self, shift: i64) -> Self {
        self.map(|part| part.shifted(shift))
    }

    pub(crate) fn midpoint(&self) -> Self {
        self.map(RealBall::midpoint)
    }

    /// About the real and the imaginary part of the midpoint.
    pub(crate) fn midpoint_f64(&self) -> (f64, f64) {
        (self.re.midpoint_f64(), self.im.midpoint_f64())
    }

    /// With `error` added to the radius of each part.
    pub(crate) fn widened(&self, error: Scaled) -> Self {
        self.map(|part| part.widened(error))
    }

    /// No point is further from the midpoint.
    pub(crate) fn radius(&self) -> Scaled {
        self.re.radius().hypot(self.im.radius()).rounded_up()
    }

    /// About the absolute value of the midpoint.
    pub(crate) fn size(&self) -> Scaled {
        self.re.size().hypot(self.im.size())
    }

    /// No point has a larger absolute value.
    pub(crate) fn abs_upper(&self) -> Scaled {
        self.re.abs_upper().hypot(self.im.abs_upper()).rounded_up()
    }

    /// No point has a smaller absolute value.
    pub(crate) fn abs_lower(&self) -> Scaled {
        self.re
            .abs_lower()
            .hypot(self.im.abs_lower())
            .rounded_down()
    }

    /// A bound on log₂ of the absolute value; infinite if the ball is unbounded.
    pub(crate) fn log2_upper(&self) -> f64 {
        log2_upper(self.abs_upper())
    }

    /// About how many bits the radius lies below the absolute value.
    pub(crate) fn accuracy(&self) -> i64 {
        let radius = self.re.radius().max(self.im.radius());
        let size = self.re.size().max(self.im.size());
        if radius.is_zero() {
            i64::MAX
        } else {
            size.exponent() - radius.exponent() - 1
        }
    }

    /// The square of the absolute value.
    pub(crate) fn norm(&self) -> RealBall {
        RealBall::sum_of_products([&self.re; 2], [&self.im; 2])
    }

    pub(crate) fn abs(&self) -> RealBall {
        if self.is_real() {
            self.re.abs()
        } else {
            self.norm().root(2)
        }
    }

    /// False only if zero is certainly outside.
    #[inline]
    pub(crate) fn contains_zero(&self) -> bool {
        self.re.contains_zero() && self.im.contains_zero() || !self.is_bounded()
    }

    /// False only if they certainly have no point in common.
    #[inline]
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.minus(other).contains_zero()
    }

    pub(crate) fn divided_by(&self, other: &Self) -> Self {
        if other.is_real() {
            return self.map(|part| part / &other.re);
        }
        let norm = other.norm();
        self.times(&other.conj()).map(|part| part / &norm)
    }
}

impl From<RealBall> for ComplexBall {
    fn from(re: RealBall) -> Self {
        Self::from_real(re)
    }
}

impl Ring for ComplexBall {
    #[inline]
    fn from_int(value: Int) -> Self {
        Self::from_real(Ring::from_int(value))
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self::new(
            &self.re + &other.re,
            if other.is_real() {
                self.im.clone()
            } else {
                &self.im + &other.im
            },
        )
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        Self::new(
            &self.re - &other.re,
            if other.is_real() {
                self.im.clone()
            } else {
                &self.im - &other.im
            },
        )
    }

    fn times(&self, other: &Self) -> Self {
        match (self.is_real(), other.is_real()) {
            (true, true) => Self::from_real(&self.re * &other.re),
            (true, false) => other.scaled(&self.re),
            (false, true) => self.scaled(&other.re),
            (false, false) => Self::new(
                RealBall::difference_of_products([&self.re, &other.re], [&self.im, &other.im]),
                RealBall::sum_of_products([&self.re, &other.im], [&self.im, &other.re]),
            ),
        }
    }

    fn negated(&self) -> Self {
        self.map(RealBall::negated)
    }
}

forward_operators!(ComplexBall);
forward_division!(ComplexBall);
