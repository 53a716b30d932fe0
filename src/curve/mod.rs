//! A function of one unknown, as a list of operations in which equal parts appear once.
//!
//! Each operation refers only to earlier ones and the last gives the value, so evaluation is one
//! pass, whether on ranges of real numbers, on complex balls or in exact arithmetic.
//!
//! On the real line a curve is defined where every part of it is real: a power with an exponent
//! that is no integer needs a base that is not negative, and an odd radical sign is the real root.

mod build;
mod complex;
mod constants;
mod derivative;
mod display;

mod factors;
mod growth;
mod guess;
mod image;
mod order;
mod pass;
mod range;
mod real;
mod shape;
mod value;

pub(crate) use factors::VanishingFactor;
pub(crate) use image::Image;
pub(crate) use range::Range;
pub(crate) use value::Verdict;

use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Function;

/// The place of an operation in its list.
type Id = usize;

/// A base to a whole power.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Factor {
    base: Id,
    exponent: i32,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Op {
    Number(Rational),
    ImaginaryUnit,
    Pi,
    Unknown,
    Sum(Vec<Id>),
    Product(Vec<Factor>),
    /// A base, and an exponent that is not known to be an integer.
    Power(Id, Id),
    Root(u32, Id),
    Call(Function, Id),
    /// The slope of the absolute value.
    Sign(Id),
}

impl Op {
    fn operands(&self) -> Vec<Id> {
        match self {
            Self::Number(_) | Self::ImaginaryUnit | Self::Pi | Self::Unknown => Vec::new(),
            Self::Sum(terms) => terms.clone(),
            Self::Product(factors) => factors.iter().map(|factor| factor.base).collect(),
            Self::Power(base, exponent) => vec![*base, *exponent],
            Self::Root(_, inner) | Self::Call(_, inner) | Self::Sign(inner) => vec![*inner],
        }
    }

    fn renumbered(&self, new: &[Id]) -> Self {
        match self {
            Self::Sum(terms) => Self::Sum(terms.iter().map(|&term| new[term]).collect()),
            Self::Product(factors) => Self::Product(
                factors
                    .iter()
                    .map(|&factor| Factor {
                        base: new[factor.base],
                        ..factor
                    })
                    .collect(),
            ),
            Self::Power(base, exponent) => Self::Power(new[*base], new[*exponent]),
            Self::Root(index, inner) => Self::Root(*index, new[*inner]),
            Self::Call(function, inner) => Self::Call(*function, new[*inner]),
            Self::Sign(inner) => Self::Sign(new[*inner]),
            leaf => leaf.clone(),
        }
    }
}

/// Never empty. A curve without the unknown serves as an exact constant, such as 85π/180.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Curve {
    ops: Vec<Op>,
}

impl Curve {
    pub(crate) fn number(value: Rational) -> Self {
        Self {
            ops: vec![Op::Number(value)],
        }
    }

    /// The value, if it is written as a rational.
    pub(crate) fn as_rational(&self) -> Option<&Rational> {
        match self.ops.last() {
            Some(Op::Number(value)) => Some(value),
            _ => None,
        }
    }

    pub(crate) fn is_constant(&self) -> bool {
        !self.ops.contains(&Op::Unknown)
    }

    pub(crate) fn has_imaginary_unit(&self) -> bool {
        self.ops.contains(&Op::ImaginaryUnit)
    }

    /// The number of operations.
    pub(crate) fn length(&self) -> usize {
        self.ops.len()
    }

    /// The length in bits of its longest number.
    pub(crate) fn literal_bits(&self) -> u64 {
        let bits = |op: &Op| {
            if let Op::Number(value) = op {
                value.bits()
            } else {
                0
            }
        };
        self.ops.iter().map(bits).max().unwrap_or(0)
    }

    /// The precisions to try before a sign counts as undecided, rising from `first`. Long numbers
    /// can make small differences, so they earn more.
    pub(crate) fn precisions(&self, first: u32) -> impl Iterator<Item = u32> + use<> {
        Budget::precisions(self.literal_bits(), first)
    }

    /// The operation `last` of a list, with just those that it needs.
    fn extracted(ops: &[Op], last: Id) -> Self {
        let mut is_needed = vec![false; last + 1];
        is_needed[last] = true;
        for id in (0..=last).rev() {
            if is_needed[id] {
                ops[id]
                    .operands()
                    .into_iter()
                    .for_each(|operand| is_needed[operand] = true);
            }
        }
        let (mut kept, mut new) = (Vec::new(), vec![0; last + 1]);
        for id in (0..=last).filter(|&id| is_needed[id]) {
            new[id] = kept.len();
            kept.push(ops[id].renumbered(&new));
        }
        Self { ops: kept }
    }

    /// Gives each operation the values of those before it, and returns the last value.
    fn fold<T>(&self, budget: &Budget, mut apply: impl FnMut(&Op, &[T]) -> Result<T>) -> Result<T> {
        let mut values = Vec::with_capacity(self.ops.len());
        for op in &self.ops {
            budget.spend(1)?;
            values.push(apply(op, &values)?);
        }
        values
            .pop()
            .ok_or_else(|| Error::internal("a curve is empty"))
    }
}
