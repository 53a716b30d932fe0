//! Polynomials over the integers, which stand for those over the rationals.

use num_bigint::BigInt;

use super::Poly;
use crate::arith::{Int, Rational, Ring};

pub(crate) type IntPoly = Poly<Int>;

impl IntPoly {
    /// The gcd of the coefficients, with the sign of the leading one.
    pub(crate) fn content(&self) -> Int {
        let gcd = self
            .coefficients()
            .iter()
            .rev()
            .fold(Int::ZERO, |gcd, c| gcd.gcd(c));
        if self.leading().is_negative() {
            -gcd
        } else {
            gcd
        }
    }

    /// With coprime coefficients, the leading one positive.
    pub(crate) fn primitive(&self) -> Self {
        let content = self.content();
        self.map(|coefficient| coefficient.div_floor(&content))
    }

    /// The coefficients as users get them, from the leading one down.
    pub(crate) fn to_big_descending(&self) -> Vec<BigInt> {
        let descending = self.coefficients().iter().rev();
        descending.map(Int::to_big).collect()
    }

    pub(crate) fn to_rational(&self) -> Poly<Rational> {
        self.map(|coefficient| coefficient.clone().into())
    }
}

impl Poly<Rational> {
    /// The primitive integer polynomial with the same roots.
    pub(crate) fn to_primitive(&self) -> IntPoly {
        let common = self
            .coefficients()
            .iter()
            .fold(Int::one(), |lcm, c| lcm.lcm(c.denominator()));
        self.map(|c| c.numerator() * common.div_floor(c.denominator()))
            .primitive()
    }
}
