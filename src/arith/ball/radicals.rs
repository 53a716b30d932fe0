//! Roots of balls. The library's functions make a guess, and ball arithmetic proves it.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use super::{ComplexBall, RealBall, Scaled};
use crate::arith::Ring;
use crate::budget::MACHINE_PRECISION;

impl RealBall {
    /// The real root. For an even index it covers the roots of the points that are not
    /// negative, and is unbounded if there are none.
    pub(crate) fn root(&self, index: u32) -> Self {
        let is_odd = index % 2 == 1;
        match self.sign() {
            _ if index == 1 || !self.is_bounded() => self.clone(),
            Some(Ordering::Equal) => self.clone(),
            Some(Ordering::Less) if is_odd => -self.negated().root(index),
            Some(Ordering::Less) => Self::UNBOUNDED,
            Some(Ordering::Greater) if index == 2 => self.positive_sqrt(),
            Some(Ordering::Greater) if self.accuracy() < 4 && self.lower().is_positive() => {
                self.lower().root(index).hull(&self.upper().root(index))
            }
            Some(Ordering::Greater) if self.accuracy() >= 4 => {
                let guess = Self::from_scaled(modulus_of_root(self.size(), index), self.bits());
                ComplexBall::from(self.clone())
                    .root_near(guess.into(), index)
                    .re
            }
            _ if is_odd => Self::ZERO
                .with_bits(self.bits())
                .widened(root_bound(self.abs_upper(), index)),
            _ => Self::up_to(root_bound(self.abs_upper(), index), self.bits()),
        }
    }
}

impl ComplexBall {
    /// The principal root, whose argument lies in (−π/n, π/n]. A ball that straddles the
    /// negative axis gives one that covers the roots from both sides.
    pub(crate) fn root(&self, index: u32) -> Self {
        let bits = self.bits();
        match self.re.sign() {
            _ if index == 1 || self.is_zero() => self.clone(),
            _ if !self.is_bounded() => Self::UNBOUNDED,
            Some(Ordering::Greater) if self.is_real() => self.re.root(index).into(),
            _ if self.accuracy() < 4 && !self.is_real() || self.contains_zero() => Self::zero()
                .with_bits(bits)
                .widened(root_bound(self.abs_upper(), index)),
            Some(Ordering::Less) if self.im.contains_zero() => {
                let turn = Self::root_of_unity(1, 2 * index, bits);
                let opposite = self.negated().root(index);
                let above = &opposite * &turn;
                if self.is_real() {
                    return above;
                }
                let below = opposite * turn.conj();
                Self::new(above.re.hull(&below.re), above.im.hull(&below.im))
            }
            _ => {
                let (size, angle) = (self.size(), self.approximate_argument());
                let modulus = RealBall::from_scaled(modulus_of_root(size, index), bits);
                self.root_near(
                    Self::direction(angle / f64::from(index)).scaled(&modulus),
                    index,
                )
            }
        }
    }

    /// e^(2πik/n), exact at the quarter turns.
    pub(crate) fn root_of_unity(k: i64, n: u32, bits: u32) -> Self {
        let (k, order) = (k.rem_euclid(n.into()), i64::from(n));
        if 4 * k % order == 0 {
            return Self::i().pow((4 * k / order) as u32).with_bits(bits);
        }
        let guess = Self::direction(TAU * k as f64 / f64::from(n));
        Self::one().with_bits(bits).root_near(guess, n)
    }

    /// About the argument of the midpoint, on the right side of the negative axis.
    pub(crate) fn approximate_argument(&self) -> f64 {
        let size = self.size();
        let part = |part: &RealBall| {
            if part.size().is_zero() {
                return 0.0;
            }
            (part.size() / size).to_f64().copysign(part.midpoint_f64())
        };
        let side = if self.im.is_negative() { -1.0 } else { 1.0 };
        let (re, im) = (part(&self.re), part(&self.im));
        if re < 0.0 { im.copysign(side) } else { im }.atan2(re)
    }

    /// A point near e^(i·angle). It is only a guess.
    pub(crate) fn direction(angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::from_f64(cos, sin)
    }

    /// The branch of the root that passes near `guess`, which is good to about 48 bits.
    ///
    /// For a point y and t = z/yⁿ − 1 with |t| ≤ ½, the binomial series puts y·ⁿ√(1 + t) within
    /// |y|·|t|²/n of y·(1 + t/n). That is also Newton's step, so it doubles the bits of the guess.
    fn root_near(&self, guess: Self, index: u32) -> Self {
        let bits = self.bits();
        let coarse = bits / 2 + index.ilog2() + 4;
        let guess = if bits <= 64 || coarse <= 48 {
            guess
        } else {
            self.midpoint()
                .with_bits(coarse.max(MACHINE_PRECISION + 1).min(bits - 1))
                .root_near(guess, index)
        };
        let guess = guess.midpoint().with_bits(bits);
        let shift = if bits <= MACHINE_PRECISION && self.size().exponent().abs() > 400 {
            -self.size().exponent()
        } else {
            0
        };
        let t = if shift == 0 {
            self / guess.pow(index)
        } else {
            self.shifted(shift) / guess.pow(index).shifted(shift)
        } - 1;
        let size = t.abs_upper();
        if size > Scaled::power_of_two(-1) {
            return Self::UNBOUNDED;
        }
        let tail = (size * size / Scaled::from(f64::from(index))).rounded_up();
        let step = &t / i64::from(index);
        let step = if t.is_real() {
            step.re.widened(tail).into()
        } else {
            step.widened(tail)
        };
        &guess + &guess * step
    }
}

/// About the root of a positive size.
fn modulus_of_root(size: Scaled, index: u32) -> Scaled {
    let (exponent, n) = (size.exponent(), i64::from(index));
    let rest = exponent.rem_euclid(n) as f64 + size.fraction().log2();
    Scaled::new((rest / n as f64).exp2(), exponent.div_euclid(n))
}

/// At least the root of a positive size.
fn root_bound(size: Scaled, index: u32) -> Scaled {
    RealBall::from_scaled(size, 64).root(index).abs_upper()
}
