//! What the way that a curve is written says about it.

use std::collections::BTreeSet;

use super::{Curve, Factor, Id, Op};
use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;
use crate::poly::Poly;

/// The most arguments of functions that are looked at, since each costs a guess at every root.
const MAX_ARGUMENTS: usize = 8;

/// Where a value lies while the unknown runs along the imaginary axis.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Axis {
    Real,
    Imaginary,
}

impl Curve {
    /// Whether the unknown is only added, multiplied, divided and raised to whole powers.
    pub(crate) fn is_rational_function(&self) -> bool {
        let mut ops = self.ops.iter().zip(self.varying());
        ops.all(|(op, varies)| !varies || matches!(op, Op::Unknown | Op::Sum(_) | Op::Product(_)))
    }

    /// Whether the unknown is only added, multiplied and raised to whole powers.
    pub(crate) fn is_polynomial(&self) -> bool {
        self.is_rational_function() && self.divisors().all(|divisor| divisor.is_constant())
    }

    /// Whether each constant that it combines with the unknown may be 0, or has a size within 2 to
    /// the power of minus and plus `exponent`.
    pub(crate) fn has_constants_within(&self, exponent: i64, budget: &Budget) -> Result<bool> {
        let varies = self.varying();
        let varying = self.ops.iter().zip(&varies).filter(|(_, varies)| **varies);
        let constants: BTreeSet<Id> = varying
            .flat_map(|(op, _)| op.operands())
            .filter(|&id| !varies[id])
            .collect();
        for id in constants {
            let ball = Self::extracted(&self.ops, id).enclose(64, budget)?;
            if !ball.contains_zero() && ball.size().exponent().abs() > exponent {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The arguments of its functions that are ax + b for rational a and b, other than x itself.
    pub(super) fn linear_arguments(&self, budget: &Budget) -> Result<Vec<Poly<Rational>>> {
        let argument = |op: &Op| match *op {
            Op::Call(_, inner) if self.ops[inner] != Op::Unknown => Some(inner),
            _ => None,
        };
        let arguments: BTreeSet<Id> = self.ops.iter().filter_map(argument).collect();
        let mut lines = Vec::new();
        for id in arguments.into_iter().take(MAX_ARGUMENTS) {
            let line = Self::extracted(&self.ops, id).expanded(budget)?;
            if let Some([b, a]) = line.as_ref().map(Poly::coefficients) {
                let rationals = b.as_rational().zip(a.as_rational());
                lines.extend(rationals.map(|(b, a)| Poly::new(vec![b, a])));
            }
        }
        Ok(lines)
    }

    /// For each operation, whether it depends on the unknown.
    fn varying(&self) -> Vec<bool> {
        let mut varies: Vec<bool> = Vec::with_capacity(self.ops.len());
        for op in &self.ops {
            varies.push(*op == Op::Unknown || op.operands().into_iter().any(|id| varies[id]));
        }
        varies
    }

    /// The curve as a polynomial of at most this degree, if it is one, with the balls that `value`
    /// gives for its constants.
    pub(crate) fn expanded_in_balls(
        &self,
        max_degree: usize,
        value: impl Fn(&Self) -> Result<Option<ComplexBall>>,
        budget: &Budget,
    ) -> Result<Option<Poly<ComplexBall>>> {
        let varies = self.varying();
        let power = |values: &[Option<Poly<ComplexBall>>], Factor { base, exponent }| {
            if !varies[base] {
                let mut constant = Self::extracted(&self.ops, base);
                let base = constant.ops.len() - 1;
                constant
                    .ops
                    .push(Op::Product(vec![Factor { base, exponent }]));
                return Ok(value(&constant)?.map(Poly::constant));
            }
            let fits = |base: &&Poly<ComplexBall>| {
                exponent >= 0 && base.degree().max(1) * exponent as usize <= max_degree
            };
            Ok(values[base]
                .as_ref()
                .filter(fits)
                .map(|base| base.pow(exponent as u32)))
        };
        if self.is_constant() {
            return Ok(value(self)?.map(Poly::constant));
        }
        self.fold(
            budget,
            |op, values: &[Option<Poly<ComplexBall>>]| match op {
                _ if !varies[values.len()] => Ok(None),
                Op::Unknown => Ok(Some(Poly::monomial(ComplexBall::one(), 1))),
                Op::Sum(terms) => terms.iter().try_fold(Some(Poly::zero()), |sum, &base| {
                    let term = power(values, Factor { base, exponent: 1 })?;
                    Ok(sum.zip(term).map(|(sum, term)| sum.plus(&term)))
                }),
                Op::Product(factors) => {
                    factors
                        .iter()
                        .try_fold(Some(Poly::one()), |product, &factor| {
                            budget.check()?;
                            let pair = product.zip(power(values, factor)?);
                            Ok(pair
                                .filter(|(a, b)| a.degree() + b.degree() <= max_degree)
                                .map(|(a, b)| a.times(&b)))
                        })
                }
                _ => Ok(None),
            },
        )
    }

    /// The parts that it divides by.
    pub(crate) fn divisors(&self) -> impl Iterator<Item = Self> {
        let factors = self.ops.iter().flat_map(|op| match op {
            Op::Product(factors) => &factors[..],
            _ => &[],
        });
        factors
            .filter(|factor| factor.exponent < 0)
            .map(|factor| Self::extracted(&self.ops, factor.base))
    }

    /// Whether f(−z̄) = ±conj f(z), so that the roots mirror each other in the imaginary axis.
    /// That follows if f is built of entire and meromorphic parts, and takes that axis to an axis.
    pub(crate) fn mirrors_in_imaginary_axis(&self, budget: &Budget) -> Result<bool> {
        use Function::{Cos, Cosh, Exp, Sin, Sinh, Tan, Tanh};
        let varies = self.varying();
        let axis = self.fold(budget, |op, axes: &[Option<Axis>]| {
            let part = || Self::extracted(&self.ops, axes.len());
            Ok(match *op {
                Op::ImaginaryUnit | Op::Unknown => Some(Axis::Imaginary),
                _ if !varies[axes.len()] && part().enclose(64, budget)?.is_real() => {
                    Some(Axis::Real)
                }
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
