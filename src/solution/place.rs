//! A number that is proved to be a root, and that can be enclosed as tightly as anyone asks.

use std::cmp::Ordering;
use std::sync::Arc;

use super::boxed::Boxed;
use super::bracketed::Bracketed;
use crate::arith::{
    ComplexBall, ComplexDecimal, Decimal, Field, IntegersInside, Rational, RealBall, Ring, Rounding,
};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::curve::{Curve, Verdict};
use crate::error::{Error, Result, within_limits};
use crate::poly::AlgebraicRoot;
use crate::radical::Surd;

/// What a ball may lose to rounding, and still count as having the precision that was asked for.
const ROUNDING_BITS: i64 = 12;
/// Rational parts of a non-real root are looked for only with denominators this short.
const SHORT_DENOMINATOR_BITS: u64 = 12;

#[derive(Clone)]
pub(crate) enum Place {
    Algebraic(AlgebraicRoot),
    /// A constant.
    Exact(Curve),
    /// A value whose minimal polynomial is too long to work with, or that has none.
    Value(Surd),
    Bracketed(Arc<Bracketed>),
    Boxed(Arc<Boxed>),
    /// Unknown, since it depends on letters.
    Literal,
}

impl Place {
    /// A rational root becomes an exact one, as does a short one with rational parts. The
    /// denominator divides the leading coefficient.
    pub(crate) fn of_algebraic(root: &AlgebraicRoot, budget: &Budget) -> Result<Self> {
        let leading = root.polynomial().leading();
        if root.is_real() {
            let size = root
                .enclose(MACHINE_PRECISION, budget)?
                .size()
                .exponent()
                .max(0) as u64;
            let bits = (leading.bits() + size) as u32 + 24;
            let scaled = root.enclose(bits, budget)?.re * RealBall::from_int(&leading, bits);
            if let IntegersInside::One(numerator) = scaled.integers() {
                let value = Rational::new(numerator, leading);
                if root.has_real_part(&value, budget)? {
                    return Ok(Self::Exact(Curve::number(value)));
                }
            }
        } else if leading.bits() <= SHORT_DENOMINATOR_BITS {
            let scaled = root.enclose(MACHINE_PRECISION, budget)?
                * ComplexBall::from_int(&leading, MACHINE_PRECISION);
            if [scaled.re, scaled.im]
                .iter()
                .all(|part| matches!(part.integers(), IntegersInside::One(_)))
            {
                return Self::Algebraic(root.clone()).recognised(budget);
            }
        }
        Ok(Self::Algebraic(root.clone()))
    }

    /// With a radius of about 2^-bits times the modulus; exactly real for a real root.
    pub(crate) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        match self {
            Self::Algebraic(root) => root.enclose(bits, budget),
            Self::Exact(constant) => constant.constant(bits, budget),
            Self::Bracketed(root) => root.enclose(bits, budget).map(Into::into),
            Self::Boxed(root) => root.enclose(bits, budget),
            Self::Value(value) => budget.refine_from(bits, |working| {
                let ball = value.enclose(working, budget)?;
                let is_sharp = ball.accuracy() >= i64::from(bits) - ROUNDING_BITS;
                Ok((is_sharp || value.is_zero()).then_some(ball))
            }),
            Self::Literal => Err(Error::unsupported("this root depends on letters")),
        }
    }

    pub(crate) fn is_real(&self, budget: &Budget) -> Result<bool> {
        Ok(match self {
            Self::Algebraic(root) => root.is_real(),
            Self::Exact(constant) => constant.constant(64, budget)?.is_real(),
            Self::Bracketed(_) => true,
            Self::Value(value) => value.is_real(budget)?,
            Self::Boxed(_) | Self::Literal => false,
        })
    }

    /// Whether it was found as a root of this very curve.
    pub(crate) fn is_root_of(&self, curve: &Curve) -> bool {
        self.curve().is_some_and(|own| own == curve)
    }

    fn curve(&self) -> Option<&Curve> {
        match self {
            Self::Bracketed(root) => Some(&root.curve),
            Self::Boxed(root) => Some(&root.curve),
            _ => None,
        }
    }

    /// The same number, as a constant if it is a plain one.
    pub(crate) fn recognised(&self, budget: &Budget) -> Result<Self> {
        Ok(self
            .exact_value(64, budget)?
            .map_or_else(|| self.clone(), Self::Exact))
    }

    /// A constant that it is proved to be, among those that `bits` suffice to guess.
    pub(crate) fn exact_value(&self, bits: u32, budget: &Budget) -> Result<Option<Curve>> {
        if let Self::Exact(constant) = self {
            return Ok(Some(constant.clone()));
        }
        let ball = self.enclose(bits, budget)?;
        let guesses = match self.curve() {
            Some(curve) => curve.guesses_at_root(&ball, budget)?,
            None => Curve::guesses(&ball, budget)?,
        };
        for guess in guesses {
            if self.equals(&guess, bits, budget)? {
                return Ok(Some(guess));
            }
        }
        Ok(None)
    }

    /// Whether it is proved to be a constant: a root of the same function, and too near for
    /// another.
    fn equals(&self, constant: &Curve, bits: u32, budget: &Budget) -> Result<bool> {
        let (own, value) = (
            self.enclose(bits, budget)?,
            constant.constant(bits, budget)?,
        );
        if !own.overlaps(&value) {
            return Ok(false);
        }
        let distance = (&own - value).abs_upper();
        match (self, self.curve()) {
            (Self::Exact(own), _) => own.equals(constant, budget),
            (Self::Value(_) | Self::Algebraic(_), _) => match constant.known_value(budget)? {
                Some(value) => self.is_same(&Self::Value(value), bits, budget),
                None => Ok(false),
            },
            (_, Some(curve)) => Ok(curve.is_one_to_one(&own, distance, budget)?
                && curve.verdict_at(constant, budget)? == Verdict::Zero),
            _ => Ok(false),
        }
    }

    /// How a real root compares with a real constant; `None` if that cannot be decided.
    pub(crate) fn compare_with(
        &self,
        constant: &Curve,
        budget: &Budget,
    ) -> Result<Option<Ordering>> {
        self.compare(&Self::Exact(constant.clone()), budget)
    }

    /// Real numbers come first, ascending; the others go by real part, then by imaginary part.
    /// Real parts that agree past 128 bits count as equal for this order, but two numbers are equal
    /// only by proof, and `None` is returned without one.
    pub(crate) fn compare(&self, other: &Self, budget: &Budget) -> Result<Option<Ordering>> {
        if let (Self::Algebraic(a), Self::Algebraic(b)) = (self, other) {
            return a.compare(b, budget).map(Some);
        }
        let by_kind = other.is_real(budget)?.cmp(&self.is_real(budget)?);
        if by_kind.is_ne() {
            return Ok(Some(by_kind));
        }
        for bits in Budget::precisions(self.literal_bits().max(other.literal_bits()), 64) {
            let (a, b) = (self.enclose(bits, budget)?, other.enclose(bits, budget)?);
            let is_differing = |order: &Ordering| order.is_ne();
            let by_height = a.im.compare(&b.im).filter(|_| bits > 128);
            if let Some(order) =
                a.re.compare(&b.re)
                    .filter(is_differing)
                    .or(by_height.filter(is_differing))
            {
                return Ok(Some(order));
            }
            if a.overlaps(&b) && self.is_same(other, bits, budget)? {
                return Ok(Some(Ordering::Equal));
            }
        }
        Ok(None)
    }

    /// Whether two numbers whose balls meet at this precision are proved equal.
    fn is_same(&self, other: &Self, bits: u32, budget: &Budget) -> Result<bool> {
        match (self, other) {
            (place, Self::Exact(constant)) | (Self::Exact(constant), place) => {
                place.equals(constant, bits, budget)
            }
            (Self::Value(a), Self::Value(b)) => {
                Ok(within_limits((a - b).vanishes(budget))? == Some(true))
            }
            (Self::Algebraic(root), Self::Value(value))
            | (Self::Value(value), Self::Algebraic(root)) => {
                let distance =
                    (root.enclose(bits, budget)? - value.enclose(bits, budget)?).abs_upper();
                let polynomial = root.polynomial().map(|c| Surd::from(c.clone()));
                let is_root = || within_limits(polynomial.evaluate(value).vanishes(budget));
                Ok(distance < root.gap() && is_root()? == Some(true))
            }
            _ => {
                let Some(curve) = self.curve().filter(|curve| other.is_root_of(curve)) else {
                    return Ok(false);
                };
                let own = self.enclose(bits, budget)?;
                curve.is_one_to_one(
                    &own,
                    (&own - other.enclose(bits, budget)?).abs_upper(),
                    budget,
                )
            }
        }
    }

    /// The length of the numbers that define it.
    pub(crate) fn literal_bits(&self) -> u64 {
        match self {
            Self::Algebraic(root) => root.polynomial().height_bits(),
            Self::Exact(constant) => constant.literal_bits(),
            Self::Value(value) => value.bits(),
            _ => self.curve().map_or(0, Curve::literal_bits),
        }
    }

    pub(super) fn decimal(&self, digits: usize, budget: &Budget) -> Result<ComplexDecimal> {
        let of_real = |value: &Rational| ComplexDecimal {
            re: value.to_decimal(digits),
            im: "0".into(),
        };
        match self {
            Self::Algebraic(root) => return root.decimal(digits, budget),
            Self::Value(value) => return value.decimal(digits, budget),
            Self::Exact(constant) => match (constant.as_rational(), constant.surd_value(budget)?) {
                (Some(value), _) => return Ok(of_real(value)),
                (_, Some(surd)) => return surd.decimal(digits, budget),
                _ => {}
            },
            _ => {}
        }
        for extra in Budget::precisions(self.literal_bits(), 16) {
            let bits = Decimal::bits_for(digits) + extra;
            let ball = self.enclose(bits, budget)?;
            if let Some(decimal) = ball.to_decimal(digits) {
                return Ok(decimal);
            }
            if let Rounding::NearTie(tie) = ball.re.rounding(digits)
                && self.equals(&Curve::number(tie.to_rational()), bits, budget)?
            {
                return Ok(of_real(&tie.to_rational()));
            }
        }
        Err(Error::limit(
            "a part of a root seems to be exactly 0, or midway between two decimals, which \
             cannot be proved",
        ))
    }
}
