//! A real ball: two `f64`s up to machine precision, and a long midpoint beyond it.
//!
//! A ball carries its precision, and a result has the higher precision of its operands. The
//! constants of [`Ring`] are exact and carry no more than they need, so they adapt to the ball
//! that they meet; to compute with constants alone, make one of them with a precision.
//!
//! A number outside the range of an `f64` stays long at any precision, so changing the precision
//! never loses it. Arithmetic on `f64`s may still overflow, which gives the unbounded ball.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use dashu_int::Sign;

use super::big::{BigBall, MAX_EXPONENT};
use super::machine::MachineBall;
use super::scaled::power_of_two;
use super::{Scaled, forward_division};
use crate::arith::{Int, Rational, Ring, forward_operators};
use crate::budget::{MACHINE_PRECISION, MAX_PRECISION};

/// A midpoint beyond 2 to the power of minus and plus this is not put into an `f64`.
const MAX_MACHINE_EXPONENT: i64 = 1000;

#[derive(Clone, Debug)]
pub(crate) struct RealBall(Storage);

#[derive(Clone, Debug)]
enum Storage {
    Machine(MachineBall),
    /// Always bounded. Held apart, it leaves a ball three words long and quick to move.
    Big(Arc<BigBall>),
}

use Storage::{Big, Machine};

/// The integers that a ball may hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum IntegersInside {
    None,
    One(Int),
    Several,
}

impl RealBall {
    pub(crate) const ZERO: Self = Self(Machine(MachineBall::exact(0.0)));
    pub(crate) const UNBOUNDED: Self = Self(Machine(MachineBall::UNBOUNDED));

    #[inline]
    pub(crate) fn from_int(value: &Int, bits: u32) -> Self {
        match value.to_i64() {
            Some(small) if bits <= MACHINE_PRECISION && small.unsigned_abs() <= 1 << 53 => {
                Self(Machine(MachineBall::exact(small as f64)))
            }
            Some(small) if bits <= MACHINE_PRECISION => {
                Self(Machine(MachineBall::rounded(small as f64, 0.0)))
            }
            _ => Self::from_big(BigBall::from_int(value, bits.max(MACHINE_PRECISION))),
        }
    }

    pub(crate) fn from_rational(value: &Rational, bits: u32) -> Self {
        match value.as_integer() {
            Some(integer) => Self::from_int(integer, bits),
            None if bits <= MACHINE_PRECISION && value.bits() > 1000 => {
                Self::from_rational(value, 64).with_bits(bits)
            }
            None => {
                Self::from_int(value.numerator(), bits) / Self::from_int(value.denominator(), bits)
            }
        }
    }

    /// The point `value`, at machine precision.
    #[inline]
    pub(crate) fn from_f64(value: f64) -> Self {
        Self::around(value, 0.0)
    }

    /// At machine precision.
    #[inline]
    pub(crate) fn around(midpoint: f64, radius: f64) -> Self {
        Self(Machine(MachineBall::new(midpoint, radius)))
    }

    /// The point `value`.
    pub(crate) fn from_scaled(value: Scaled, bits: u32) -> Self {
        Self::from_f64(value.fraction())
            .with_bits(bits)
            .shifted(value.exponent())
    }

    pub(super) fn from_big(ball: BigBall) -> Self {
        let fits = || ball.size.is_zero() || ball.size.exponent().abs() <= MAX_MACHINE_EXPONENT;
        match () {
            () if !ball.is_in_range() => Self::UNBOUNDED,
            () if ball.bits > MACHINE_PRECISION => Self(Big(ball.into())),
            () if fits() => Self(Machine(ball.to_machine())),
            () => Self(Big(ball.with_bits(MACHINE_PRECISION + 1).into())),
        }
    }

    pub(super) fn to_big(&self) -> Cow<'_, BigBall> {
        match &self.0 {
            Machine(ball) => Cow::Owned(BigBall::from_machine(*ball, MACHINE_PRECISION)),
            Big(ball) => Cow::Borrowed(ball),
        }
    }

    /// The precision at which it computes.
    #[inline]
    pub(crate) fn bits(&self) -> u32 {
        match &self.0 {
            Machine(_) => MACHINE_PRECISION,
            Big(ball) => ball.bits,
        }
    }

    /// A ball around this one that computes at another precision.
    pub(crate) fn with_bits(&self, bits: u32) -> Self {
        match &self.0 {
            Machine(_) if bits <= MACHINE_PRECISION => self.clone(),
            Machine(ball) => Self::from_big(BigBall::from_machine(*ball, bits)),
            Big(ball) if ball.bits == bits => self.clone(),
            Big(ball) => Self::from_big(ball.with_bits(bits.max(MACHINE_PRECISION))),
        }
    }

    #[inline]
    pub(crate) fn is_bounded(&self) -> bool {
        !matches!(&self.0, Machine(ball) if ball.radius.is_infinite())
    }

    /// Whether it is a single point.
    pub(crate) fn is_exact(&self) -> bool {
        self.radius().is_zero()
    }

    #[inline]
    pub(crate) fn radius(&self) -> Scaled {
        match &self.0 {
            Machine(ball) => ball.radius.into(),
            Big(ball) => ball.radius,
        }
    }

    /// About the absolute value of the midpoint.
    #[inline]
    pub(crate) fn size(&self) -> Scaled {
        match &self.0 {
            Machine(ball) => ball.midpoint.into(),
            Big(ball) => ball.size,
        }
    }

    /// No point has a larger absolute value.
    pub(crate) fn abs_upper(&self) -> Scaled {
        (self.size() + self.radius()).rounded_up()
    }

    /// No point has a smaller absolute value.
    pub(crate) fn abs_lower(&self) -> Scaled {
        self.size()
            .rounded_down()
            .saturating_sub(self.radius())
            .rounded_down()
    }

    /// A bound on log₂ of the absolute value; infinite if the ball is unbounded.
    pub(crate) fn log2_upper(&self) -> f64 {
        log2_upper(self.abs_upper())
    }

    /// About how many leading bits all its points share; negative if it may hold zero.
    pub(crate) fn accuracy(&self) -> i64 {
        if self.is_exact() {
            i64::MAX
        } else {
            self.size().exponent() - self.radius().exponent() - 1
        }
    }

    /// The midpoint, as an exact ball of the same precision.
    pub(crate) fn midpoint(&self) -> Self {
        let mut point = self.clone();
        match &mut point.0 {
            Machine(ball) => ball.radius = 0.0,
            Big(ball) => Arc::make_mut(ball).radius = Scaled::ZERO,
        }
        point
    }

    /// About the midpoint. Out of range it is infinite or zero, but keeps its sign.
    #[inline]
    pub(crate) fn midpoint_f64(&self) -> f64 {
        match &self.0 {
            Machine(ball) => ball.midpoint,
            Big(ball) if ball.is_negative() => -ball.size.to_f64(),
            Big(ball) => ball.size.to_f64(),
        }
    }

    /// The midpoint as a fraction, unless the ball is unbounded or that would be too long to store.
    pub(crate) fn midpoint_rational(&self) -> Option<Rational> {
        let ball = self.is_bounded().then(|| self.to_big())?;
        let shift = ball.fraction_bits();
        (shift.max(ball.size.exponent()) <= 2 * i64::from(MAX_PRECISION))
            .then(|| Rational::new(ball.shifted(shift).floor(), &Int::ONE << shift as u64))
    }

    /// With `error` added to the radius.
    pub(crate) fn widened(&self, error: Scaled) -> Self {
        match &self.0 {
            _ if error.is_zero() => self.clone(),
            Machine(ball) => Self::around(
                ball.midpoint,
                ball.radius + error.to_f64().max(f64::MIN_POSITIVE),
            ),
            Big(ball) => {
                let mut ball = BigBall::clone(ball);
                ball.radius = (ball.radius + error).rounded_up();
                Self::from_big(ball)
            }
        }
    }

    /// A point that is not above the ball, and within a few last places of its lower end.
    pub(crate) fn lower(&self) -> Self {
        -self.negated().upper()
    }

    /// A point that is not below the ball, and within a few last places of its upper end.
    pub(crate) fn upper(&self) -> Self {
        if self.is_exact() {
            return self.clone();
        }
        let rounding = self.abs_upper().shifted(2 - i64::from(self.bits()));
        let end = self.midpoint() + Self::from_scaled(self.widened(rounding).radius(), self.bits());
        if end.is_bounded() {
            end.midpoint()
        } else {
            end
        }
    }

    /// A ball that covers both, and all between them.
    pub(crate) fn hull(&self, other: &Self) -> Self {
        let (is_lower, is_higher) = (
            (self.lower() - other.lower())
                .midpoint_f64()
                .is_sign_negative(),
            (other.upper() - self.upper())
                .midpoint_f64()
                .is_sign_negative(),
        );
        let low = if is_lower {
            self.lower()
        } else {
            other.lower()
        };
        let high = if is_higher {
            self.upper()
        } else {
            other.upper()
        };
        let centre = (low + high).shifted(-1).midpoint();
        centre.widened(
            (self - &centre)
                .abs_upper()
                .max((other - &centre).abs_upper()),
        )
    }

    /// The sign that all its points share, if that is certain. Only the point 0 gives `Equal`.
    #[inline]
    pub(crate) fn sign(&self) -> Option<Ordering> {
        let (is_clear, is_negative) = match &self.0 {
            _ if self.is_zero() => return Some(Ordering::Equal),
            Machine(ball) => (ball.midpoint.abs() > ball.radius, ball.midpoint < 0.0),
            Big(ball) => (ball.size.rounded_down() > ball.radius, ball.is_negative()),
        };
        is_clear.then_some(if is_negative {
            Ordering::Less
        } else {
            Ordering::Greater
        })
    }

    /// Whether every point is above zero.
    pub(crate) fn is_positive(&self) -> bool {
        self.sign() == Some(Ordering::Greater)
    }

    /// Whether every point is below zero.
    pub(crate) fn is_negative(&self) -> bool {
        self.sign() == Some(Ordering::Less)
    }

    /// False only if zero is certainly outside.
    #[inline]
    pub(crate) fn contains_zero(&self) -> bool {
        self.sign().is_none_or(Ordering::is_eq)
    }

    /// How every point compares with every point of `other`, if that is certain.
    #[inline]
    pub(crate) fn compare(&self, other: &Self) -> Option<Ordering> {
        self.minus(other).sign()
    }

    /// False only if they certainly have no point in common.
    #[inline]
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.minus(other).contains_zero()
    }

    /// True only if `inner` certainly lies inside.
    pub(crate) fn contains(&self, inner: &Self) -> bool {
        (inner - self.midpoint()).abs_upper() <= self.radius()
    }

    /// The integer nearest the midpoint, unless that would be too long to store.
    pub(crate) fn nearest_integer(&self) -> Option<Int> {
        match &self.0 {
            _ if !self.is_bounded() => None,
            Machine(ball) if ball.midpoint.abs() < 1e18 => {
                Some(Int::from(ball.midpoint.round() as i64))
            }
            _ => (self.size().exponent() <= 2 * i64::from(MAX_PRECISION))
                .then(|| &(self.to_big().shifted(1).floor() + 1) >> 1),
        }
    }

    /// `None` is certain; `One` is the only integer that may be inside.
    pub(crate) fn integers(&self) -> IntegersInside {
        let nearest = (self.radius() < Scaled::ONE).then(|| self.nearest_integer());
        let Some(nearest) = nearest.flatten() else {
            return IntegersInside::Several;
        };
        let offset = self - Self::from_int(&nearest, self.bits());
        match () {
            () if !offset.contains_zero() => IntegersInside::None,
            () if offset.abs_upper() < Scaled::ONE => IntegersInside::One(nearest),
            () => IntegersInside::Several,
        }
    }

    pub(crate) fn abs(&self) -> Self {
        match self.sign() {
            Some(Ordering::Less) => self.negated(),
            Some(_) => self.clone(),
            None => Self::up_to(self.abs_upper(), self.bits()),
        }
    }

    /// Covers everything from zero to `bound`.
    pub(super) fn up_to(bound: Scaled, bits: u32) -> Self {
        let half = bound.shifted(-1);
        Self::from_scaled(half, bits).widened(half)
    }

    /// Times 2^shift.
    pub(crate) fn shifted(&self, shift: i64) -> Self {
        match &self.0 {
            Machine(ball) if shift.abs() < 1000 => {
                Self(Machine(ball.times(MachineBall::exact(power_of_two(shift)))))
            }
            _ if !self.is_bounded() => Self::UNBOUNDED,
            _ => Self::from_big(
                self.to_big()
                    .shifted(shift.clamp(-4 * MAX_EXPONENT, 4 * MAX_EXPONENT)),
            ),
        }
    }

    #[inline]
    pub(crate) fn divided_by(&self, other: &Self) -> Self {
        self.combine(other, MachineBall::divided_by, BigBall::divided_by)
    }

    /// ab + cd.
    #[inline]
    pub(crate) fn sum_of_products(first: [&Self; 2], second: [&Self; 2]) -> Self {
        Self::fused(first, Sign::Positive, second)
            .unwrap_or_else(|| first[0] * first[1] + second[0] * second[1])
    }

    /// ab − cd.
    #[inline]
    pub(crate) fn difference_of_products(first: [&Self; 2], second: [&Self; 2]) -> Self {
        Self::fused(first, Sign::Negative, second)
            .unwrap_or_else(|| first[0] * first[1] - second[0] * second[1])
    }

    /// Long balls are cut once and not three times.
    #[inline]
    fn fused([a, b]: [&Self; 2], sign: Sign, [c, d]: [&Self; 2]) -> Option<Self> {
        let [Big(a), Big(b), Big(c), Big(d)] = [&a.0, &b.0, &c.0, &d.0] else {
            return None;
        };
        Some(Self::from_big(BigBall::sum_of_products(
            [a, b],
            sign,
            [c, d],
        )))
    }

    /// The square root of a ball that is positive.
    pub(super) fn positive_sqrt(&self) -> Self {
        match &self.0 {
            Machine(ball) => Self(Machine(ball.sqrt())),
            Big(ball) => Self::from_big(ball.sqrt()),
        }
    }

    #[inline]
    fn combine(
        &self,
        other: &Self,
        on_machine: impl Fn(MachineBall, MachineBall) -> MachineBall,
        on_big: fn(&BigBall, &BigBall) -> BigBall,
    ) -> Self {
        match (&self.0, &other.0) {
            (Machine(a), Machine(b)) => Self(Machine(on_machine(*a, *b))),
            _ => self.combine_big(other, on_big),
        }
    }

    #[inline(never)]
    fn combine_big(&self, other: &Self, operation: fn(&BigBall, &BigBall) -> BigBall) -> Self {
        if self.is_bounded() && other.is_bounded() {
            Self::from_big(operation(&self.to_big(), &other.to_big()))
        } else {
            Self::UNBOUNDED
        }
    }
}

/// The margin covers the error of the library's logarithm many times over.
pub(super) fn log2_upper(bound: Scaled) -> f64 {
    (bound.log2() + 1e-9).next_up()
}

impl Ring for RealBall {
    #[inline]
    fn from_int(value: Int) -> Self {
        Self::from_int(&value, u32::try_from(value.bits()).unwrap_or(MAX_PRECISION))
    }

    /// Whether it is the point 0.
    #[inline]
    fn is_zero(&self) -> bool {
        match &self.0 {
            Machine(ball) => ball.is_zero(),
            Big(ball) => ball.size.is_zero() && ball.radius.is_zero(),
        }
    }

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.combine(other, MachineBall::plus, BigBall::plus)
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a.plus(b.negated()), BigBall::minus)
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        self.combine(other, MachineBall::times, BigBall::times)
    }

    #[inline]
    fn negated(&self) -> Self {
        match &self.0 {
            Machine(ball) => Self(Machine(ball.negated())),
            Big(ball) => Self(Big(ball.negated().into())),
        }
    }
}

forward_operators!(RealBall);
forward_division!(RealBall);
