//! A short decimal near a point, from which an iteration starts or measures its roots.

use crate::arith::{ComplexBall, Rational, RealBall, Ring};

pub(super) struct Origin {
    pub(super) re: Rational,
    pub(super) im: Rational,
}

impl Origin {
    pub(super) const ZERO: Self = Self {
        re: Rational::ZERO,
        im: Rational::ZERO,
    };

    /// A part that may be 0 is taken for it.
    pub(super) fn near(point: &ComplexBall, digits: usize) -> Self {
        let [re, im] = [&point.re, &point.im].map(|part| match part.contains_zero() {
            true => Rational::ZERO,
            false => part.midpoint_decimal(digits).to_rational(),
        });
        Self { re, im }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    pub(super) fn ball(&self, bits: u32) -> ComplexBall {
        let [re, im] = [&self.re, &self.im].map(|part| RealBall::from_rational(part, bits));
        ComplexBall::new(re, im)
    }

    pub(super) fn bits(&self) -> u32 {
        self.re.bits().max(self.im.bits()) as u32
    }
}
