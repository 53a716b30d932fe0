//! The factors that can make a curve vanish, once its denominators are cleared.
//!
//! Near a pole, or a gap such as that of sin(x)/x, ranges tell little. The numerator has neither,
//! and its roots are those of the curve together with points where the curve is undefined.

use std::collections::BTreeMap;

use super::build::{Builder, Term};
use super::{Curve, Factor, Id, Op};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;

/// A curve whose roots are roots of a larger one, wherever that is defined.
pub(crate) struct VanishingFactor {
    pub(crate) curve: Curve,
    /// `None` under a radical or between bars, where a root counts once.
    pub(crate) exponent: Option<usize>,
    /// The operation of the larger curve that is under that radical, and vanishes with it.
    pub(super) radicand: Option<Id>,
}

impl Curve {
    pub(crate) fn vanishing_factors(&self, budget: &Budget) -> Result<Vec<VanishingFactor>> {
        let mut builder = Builder::extending(self);
        let mut factored: Vec<Id> = Vec::new();
        for (id, op) in self.ops.iter().enumerate() {
            budget.check()?;
            factored.push(builder.factored(id, op, &factored));
        }
        let mut found: BTreeMap<Id, VanishingFactor> = BTreeMap::new();
        let mut pending = vec![(factored[self.ops.len() - 1], Some(1_usize), None)];
        while let Some((id, exponent, radicand)) = pending.pop() {
            budget.check()?;
            match builder.ops[id] {
                Op::Product(ref factors) => {
                    for factor in factors.iter().filter(|factor| factor.exponent > 0) {
                        pending.push((
                            factor.base,
                            exponent.map(|outer| outer.saturating_mul(factor.exponent as usize)),
                            radicand,
                        ));
                    }
                }
                Op::Root(_, inner) | Op::Power(inner, _) | Op::Call(Function::Abs, inner) => {
                    pending.push((factored[inner], None, Some(inner)))
                }
                Op::Call(Function::Exp | Function::Cosh, _) | Op::Pi => {}
                Op::Number(ref value) if !value.is_zero() => {}
                _ => {
                    let known = found.entry(id).or_insert_with(|| VanishingFactor {
                        curve: builder.curve(id),
                        exponent: Some(0),
                        radicand,
                    });
                    known.exponent = known
                        .exponent
                        .zip(exponent)
                        .map(|(a, b)| a.saturating_add(b));
                    known.radicand = known.radicand.or(radicand);
                }
            }
        }
        Ok(found.into_values().collect())
    }
}

impl Builder {
    /// The operation at `id` as a product, no sum in which has a denominator or a common factor.
    fn factored(&mut self, id: Id, op: &Op, factored: &[Id]) -> Id {
        match op {
            Op::Product(factors) => self.product(
                &factors
                    .iter()
                    .map(|factor| (factored[factor.base], factor.exponent))
                    .collect::<Vec<_>>(),
            ),
            Op::Call(Function::Tan, inner) => {
                let [sin, cos] = [Function::Sin, Function::Cos]
                    .map(|function| self.add(Op::Call(function, *inner)));
                self.product(&[(sin, 1), (cos, -1)])
            }
            Op::Sum(parts) => {
                let terms = parts.iter().map(|&part| {
                    self.term(&[Factor {
                        base: factored[part],
                        exponent: 1,
                    }])
                });
                let terms: Vec<Term> = terms.filter(|term| !term.coefficient.is_zero()).collect();
                let common = least_powers(&terms);
                let divisor = common.iter().map(|&(base, exponent)| (base, -exponent));
                let rest: Vec<Id> = terms
                    .into_iter()
                    .map(|term| {
                        let whole = self.add_term(term);
                        self.product(&divisor.clone().chain([(whole, 1)]).collect::<Vec<_>>())
                    })
                    .collect();
                let sum = self.sum(&rest);
                self.product(&common.into_iter().chain([(sum, 1)]).collect::<Vec<_>>())
            }
            _ => id,
        }
    }
}

/// Each base to the least power that it has in any term, a missing one counting as 0.
fn least_powers(terms: &[Term]) -> Vec<(Id, i32)> {
    let mut exponents: BTreeMap<Id, Vec<i32>> = BTreeMap::new();
    for factor in terms.iter().flat_map(|term| &term.factors) {
        exponents
            .entry(factor.base)
            .or_default()
            .push(factor.exponent);
    }
    let least = |found: Vec<i32>| {
        let missing = (found.len() < terms.len()).then_some(0);
        found.into_iter().chain(missing).min().unwrap_or(0)
    };
    exponents
        .into_iter()
        .map(|(base, found)| (base, least(found)))
        .filter(|&(_, exponent)| exponent != 0)
        .collect()
}
