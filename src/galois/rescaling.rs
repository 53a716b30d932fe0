//! The substitution x = scale·X + offset that makes the roots small algebraic integers.

use crate::arith::{ComplexBall, Int, Rational, Ring, factor_bounded, prime_divisors};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::IntPoly;
use crate::radical::Surd;

/// The most bits, or word operations, in one rescaling. It cannot be interrupted.
const MAX_SIZE: u64 = 1 << 30;

/// Shorter coefficients cost little time, and a mean near 0 keeps their answers short.
const LEAST_UNCENTRED_BITS: u64 = 256;

fn admit_size(size: u64) -> Result<()> {
    if size > MAX_SIZE {
        return Err(Error::limit(
            "its coefficients grow too long when it is made monic",
        ));
    }
    Ok(())
}

/// The scale is positive, so the roots keep their order.
#[derive(Clone)]
pub(crate) struct Rescaling {
    /// Monic, in X.
    pub(crate) polynomial: IntPoly,
    pub(crate) scale: Rational,
    pub(crate) offset: Rational,
}

impl Rescaling {
    /// X = x.
    pub(crate) fn none(f: &IntPoly) -> Self {
        Self {
            polynomial: f.clone(),
            scale: Rational::ONE,
            offset: Rational::ZERO,
        }
    }

    /// With no second term, for a polynomial with a positive leading coefficient that is no power
    /// of a linear one. X starts as n·aₙ·x + aₙ₋₁, and loses every factor that it can.
    pub(crate) fn centred(f: &IntPoly, budget: &Budget) -> Result<Self> {
        let n = f.degree();
        let offset = Rational::new(-f.coefficient(n - 1), f.leading() * n as i64);
        let mut centred = Self::none(f);
        let multiplier = f.leading().lcm(offset.denominator());
        admit_size(multiplier.bits().saturating_sub(1) * (n * n) as u64)?;
        if !multiplier.is_one() {
            let scaled = f.reversed().dilated(&multiplier).reversed();
            centred.polynomial = scaled.map(|c| c.div_floor(&f.leading()));
            centred.scale = Rational::new(1, multiplier);
        }
        centred.shift(&(offset * centred.scale.reciprocal()).floor(), budget)?;
        let lower = &centred.polynomial.coefficients()[..n];
        let common = lower
            .iter()
            .rev()
            .fold(Int::ZERO, |common, c| common.gcd(c));
        for factor in factor_bounded(&common) {
            let mut exponent = factor.exponent;
            while exponent > 0 {
                budget.spend(n as u64)?;
                if !centred.divide(&factor.base.pow(exponent)) {
                    exponent /= 2;
                }
            }
        }
        Ok(centred)
    }

    /// Gives up the centring where that makes the roots smaller: they may all be congruent to one
    /// integer modulo a prime of the degree.
    pub(crate) fn smallest(mut self, budget: &Budget) -> Result<Self> {
        let n = self.polynomial.degree();
        for prime in prime_divisors(n) {
            let (divisor, mut residue) = (Int::from(prime), 0);
            while residue < prime {
                let mut trial = self.clone();
                let is_root = self
                    .polynomial
                    .evaluate(&residue.into())
                    .residue(prime as u64)
                    == 0;
                if is_root
                    && trial
                        .shift(&residue.into(), budget)
                        .map(|()| trial.divide(&divisor))?
                {
                    (self, residue) = (trial, 0);
                } else {
                    residue += 1;
                }
            }
        }
        let mean = Rational::new(-self.polynomial.coefficient(n - 1), n);
        self.shift(&(mean + Rational::new(1, 2)).floor(), budget)?;
        // Where one root is far the largest, the mean would make all the others as large.
        if self.polynomial.height_bits() > LEAST_UNCENTRED_BITS {
            let mut uncentred = self.clone();
            uncentred.shift(&(-&self.offset * self.scale.reciprocal()).floor(), budget)?;
            if 4 * uncentred.polynomial.height_bits() < 3 * self.polynomial.height_bits() {
                return Ok(uncentred);
            }
        }
        Ok(self)
    }

    /// X becomes X + h.
    fn shift(&mut self, h: &Int, budget: &Budget) -> Result<()> {
        if !h.is_zero() {
            let n = self.polynomial.degree() as u64;
            budget.spend(n * n)?;
            admit_size(n * n * (self.polynomial.height_bits() + n * h.bits()) / 64)?;
            self.polynomial = self.polynomial.shifted(h, budget)?;
            self.offset += &self.scale * Rational::from(h.clone());
        }
        Ok(())
    }

    /// X becomes divisor·X, if the roots stay algebraic integers.
    fn divide(&mut self, divisor: &Int) -> bool {
        let mut descending = Vec::with_capacity(self.polynomial.degree() + 1);
        for (k, c) in (0u32..).zip(self.polynomial.coefficients().iter().rev()) {
            let quotient = match c.bits() {
                0 => Some(Int::ZERO),
                bits if bits <= (divisor.bits() - 1) * u64::from(k) => None,
                _ => c.exact_quotient(&divisor.pow(k)),
            };
            let Some(quotient) = quotient else {
                return false;
            };
            descending.push(quotient);
        }
        descending.reverse();
        self.polynomial = IntPoly::new(descending);
        self.scale *= Rational::from(divisor.clone());
        true
    }

    /// From X to x.
    pub(crate) fn restore_surd(&self, value: &Surd) -> Surd {
        value.scaled(&self.scale) + Surd::from(self.offset.clone())
    }

    /// From X to x.
    pub(crate) fn restore(&self, ball: &ComplexBall) -> ComplexBall {
        let constant = |value| ComplexBall::from_rational(value, ball.bits());
        ball * constant(&self.scale) + constant(&self.offset)
    }
}
