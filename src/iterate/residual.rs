//! The function that an iteration works on.

use crate::arith::{ComplexBall, Ring};
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::{Form, Function, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

const F: Symbol = Symbol::new('f');

#[derive(Clone)]
pub(crate) enum Residual {
    /// Without repeated roots.
    Polynomial(Poly<Surd>),
    Curve(Curve),
}

/// A residual made ready for one precision.
pub(super) enum Evaluator<'a> {
    Polynomial(Poly<ComplexBall>),
    /// A real point outside the real domain has no value.
    RealCurve(&'a Curve),
    ComplexCurve(&'a Curve),
}

/// f(argument), with this many primes.
pub(crate) fn applied(primes: usize, argument: impl Into<Form>) -> Form {
    argument.into().apply(Function::Letter(
        (0..primes).fold(F, |name, _| name.primed()),
    ))
}

impl Residual {
    pub(super) fn derivative(&self, budget: &Budget) -> Result<Self> {
        Ok(match self {
            Self::Polynomial(polynomial) => Self::Polynomial(polynomial.derivative()),
            Self::Curve(curve) => Self::Curve(curve.derivative(budget)?),
        })
    }

    pub(super) fn to_form(&self, unknown: Symbol, budget: &Budget) -> Result<Form> {
        match self {
            Self::Polynomial(polynomial) => Ok(polynomial.to_form(&unknown.into())),
            Self::Curve(curve) => curve.to_form(unknown, budget),
        }
    }

    /// Whether it is plain that real points have real values, if any.
    pub(super) fn is_real(&self, budget: &Budget) -> Result<bool> {
        match self {
            Self::Polynomial(polynomial) => polynomial
                .coefficients()
                .iter()
                .try_fold(true, |all, c| Ok(all && c.is_real(budget)?)),
            Self::Curve(curve) => Ok(!curve.has_imaginary_unit()),
        }
    }

    /// The bits that its numbers may cost an evaluation.
    pub(super) fn length(&self) -> u64 {
        match self {
            Self::Polynomial(polynomial) => {
                polynomial
                    .coefficients()
                    .iter()
                    .map(Surd::bits)
                    .max()
                    .unwrap_or(0)
                    + polynomial.degree() as u64
            }
            Self::Curve(curve) => curve.literal_bits(),
        }
    }

    /// The precisions to try for a result of `bits`.
    pub(super) fn precisions(&self, bits: u32) -> impl Iterator<Item = u32> + use<> {
        let length = self.length();
        Budget::precisions(length + u64::from(bits), bits + 96)
    }

    pub(super) fn at(&self, bits: u32, budget: &Budget) -> Result<Evaluator<'_>> {
        Ok(match self {
            Self::Polynomial(_) => Evaluator::Polynomial(self.coefficients(bits, budget)?),
            Self::Curve(curve) if self.is_real(budget)? => Evaluator::RealCurve(curve),
            Self::Curve(curve) => Evaluator::ComplexCurve(curve),
        })
    }

    /// Of a polynomial, with what is real exactly so; a curve has none.
    pub(super) fn coefficients(&self, bits: u32, budget: &Budget) -> Result<Poly<ComplexBall>> {
        let Self::Polynomial(polynomial) = self else {
            return Ok(Poly::zero());
        };
        let is_real = self.is_real(budget)?;
        let ball = |c: &Surd| {
            c.enclose(bits, budget)
                .map(|ball| if is_real { ball.re.into() } else { ball })
        };
        polynomial.try_map(ball)
    }
}

impl Evaluator<'_> {
    /// Unbounded where there is none.
    pub(super) fn value(&self, z: &ComplexBall, budget: &Budget) -> Result<ComplexBall> {
        match self {
            Self::Polynomial(polynomial) => polynomial
                .coefficients()
                .iter()
                .rev()
                .try_fold(ComplexBall::zero(), |sum, c| {
                    budget.check().map(|()| sum * z + c)
                }),
            Self::RealCurve(curve) if z.is_real() => curve.value(&z.re, budget).map(Into::into),
            Self::RealCurve(curve) | Self::ComplexCurve(curve) => curve.complex_value(z, budget),
        }
    }
}
