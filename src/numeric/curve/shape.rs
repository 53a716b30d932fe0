//! What the way that a curve is written says about it.

use super::{Curve, Op};
use crate::arith::{ComplexBall, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::Result;
use crate::form::Function;
use crate::poly::Poly;

/// Where a value lies while the unknown runs along the imaginary axis.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Axis {
    Real,
    Imaginary,
}

impl Curve {
    /// Whether the unknown is only added, multiplied and raised to whole powers.
    pub(crate) fn is_polynomial(&self) -> bool {
        let mut varies = Vec::with_capacity(self.ops.len());
        self.ops.iter().all(|op| {
            let is_varying = *op == Op::Unknown || op.operands().into_iter().any(|id| varies[id]);
            varies.push(is_varying);
            match op {
                Op::Unknown | Op::Sum(_) => true,
                Op::Product(factors) => factors
                    .iter()
                    .all(|factor| factor.exponent >= 0 || !varies[factor.base]),
                _ => !is_varying,
            }
        })
    }

    /// The coefficients of a curve that is a polynomial; `None` past the limit on the degree.
    pub(crate) fn coefficients(
        &self,
        bits: u32,
        budget: &Budget,
    ) -> Result<Option<Poly<ComplexBall>>> {
        self.fold(budget, |op, values: &[Option<Poly<ComplexBall>>]| {
            let part = Self::extracted(&self.ops, values.len());
            Ok(match op {
                _ if part.is_constant() => Some(Poly::constant(part.enclose(bits, budget)?)),
                Op::Sum(terms) => terms.iter().try_fold(Poly::zero(), |sum, &term| {
                    Some(sum.plus(values[term].as_ref()?))
                }),
                Op::Product(factors) => factors.iter().try_fold(Poly::one(), |product, factor| {
                    let (base, exponent) = (
                        values[factor.base].as_ref()?,
                        factor.exponent.unsigned_abs(),
                    );
                    let power = (product.degree() + base.degree() * exponent as usize
                        <= MAX_DEGREE / 10)
                        .then(|| base.pow(exponent))?;
                    Some(if factor.exponent < 0 {
                        product.map(|c| c / power.leading())
                    } else {
                        product.times(&power)
                    })
                }),
                _ => Some(Poly::monomial(ComplexBall::one().with_bits(bits), 1)),
            })
        })
    }

    /// Whether f(−z̄) = ±conj f(z), so that the roots mirror each other in the imaginary axis.
    /// That follows if f is built of entire and meromorphic parts, and takes that axis to an axis.
    pub(crate) fn mirrors_in_imaginary_axis(&self, budget: &Budget) -> Result<bool> {
        use Function::{Cos, Cosh, Exp, Sin, Sinh, Tan, Tanh};
        let axis = self.fold(budget, |op, axes: &[Option<Axis>]| {
            let part = Self::extracted(&self.ops, axes.len());
            Ok(match *op {
                Op::ImaginaryUnit | Op::Unknown => Some(Axis::Imaginary),
                _ if part.is_constant() && part.enclose(64, budget)?.is_real() => Some(Axis::Real),
                Op::Sum(ref terms) => axes[terms[0]]
                    .filter(|_| terms.iter().all(|&term| axes[term] == axes[terms[0]])),
                Op::Product(ref factors) => factors.iter().try_fold(Axis::Real, |axis, factor| {
                    let turns = axes[factor.base]? == Axis::Imaginary && factor.exponent % 2 != 0;
                    Some(if turns == (axis == Axis::Real) {
                        Axis::Imaginary
                    } else {
                        Axis::Real
                    })
                }),
                Op::Call(Sin | Tan | Sinh | Tanh, inner) => axes[inner],
                Op::Call(Cos | Cosh, inner) => axes[inner].and(Some(Axis::Real)),
                Op::Call(Exp, inner) => axes[inner].filter(|&axis| axis == Axis::Real),
                _ => None,
            })
        })?;
        Ok(axis.is_some())
    }
}
