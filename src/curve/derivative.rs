//! The derivative of a curve, which holds wherever the curve is defined and smooth.

use super::build::Builder;
use super::{Curve, Factor, Id, Op};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Function;

/// The product rule writes k² factors for a product of k.
const MAX_FACTORS: usize = 1000;

impl Curve {
    pub(crate) fn derivative(&self, budget: &Budget) -> Result<Self> {
        let mut builder = Builder::extending(self);
        let last = self.fold(budget, |op, slopes| builder.slope(slopes.len(), op, slopes))?;
        Ok(builder.curve(last))
    }
}

impl Builder {
    /// Of the operation `op` at the place `id`, from the slopes of those before it.
    fn slope(&mut self, id: Id, op: &Op, slopes: &[Id]) -> Result<Id> {
        let zero = self.number(0);
        Ok(match *op {
            Op::Unknown => self.number(1),
            Op::Number(_) | Op::ImaginaryUnit | Op::Pi | Op::Sign(_) => zero,
            _ if op.operands().iter().all(|&operand| slopes[operand] == zero) => zero,
            Op::Sum(ref terms) => {
                self.sum(&terms.iter().map(|&term| slopes[term]).collect::<Vec<_>>())
            }
            Op::Product(ref factors) if factors.len() > MAX_FACTORS => {
                return Err(Error::limit(format!(
                    "a product may have at most {MAX_FACTORS} factors"
                )));
            }
            Op::Product(ref factors) => {
                let mut terms = Vec::new();
                for (place, &Factor { base, exponent }) in factors.iter().enumerate() {
                    if slopes[base] != zero {
                        let mut powers: Vec<_> = factors
                            .iter()
                            .map(|factor| (factor.base, factor.exponent))
                            .collect();
                        powers[place].1 -= 1;
                        powers.extend([(self.number(exponent), 1), (slopes[base], 1)]);
                        terms.push(self.product(&powers));
                    }
                }
                self.sum(&terms)
            }
            // (uᵛ)′ = v·uᵛ⁻¹·u′ + uᵛ·log u·v′.
            Op::Power(base, exponent) => {
                let minus_one = self.number(-1);
                let lowered = self.sum(&[exponent, minus_one]);
                let [lowered, log] = [Op::Power(base, lowered), Op::Call(Function::Log, base)]
                    .map(|op| self.add(op));
                let terms = [
                    [exponent, lowered, slopes[base]],
                    [id, log, slopes[exponent]],
                ]
                .map(|factors| self.product(&factors.map(|factor| (factor, 1))));
                self.sum(&terms)
            }
            Op::Root(index, inner) => {
                let n = self.number(index);
                self.product(&[(n, -1), (id, 1 - index as i32), (slopes[inner], 1)])
            }
            Op::Call(function, inner) => {
                let outer = self.slope_of_function(id, function, inner)?;
                self.product(&[(outer, 1), (slopes[inner], 1)])
            }
        })
    }

    /// g′(u), where the operation at `id` is g(u).
    fn slope_of_function(&mut self, id: Id, function: Function, u: Id) -> Result<Id> {
        let (one, minus_one) = (self.number(1), self.number(-1));
        let call = |this: &mut Self, function, inner| this.add(Op::Call(function, inner));
        // (a + b·u²) to the power −1/index.
        let quadratic = |this: &mut Self, a, b, index| {
            let square = this.product(&[(b, 1), (u, 2)]);
            let sum = this.sum(&[a, square]);
            let root = if index == 1 {
                sum
            } else {
                this.add(Op::Root(index, sum))
            };
            (root, -1)
        };
        let (sign, power) = match function {
            Function::Abs => (one, (self.add(Op::Sign(u)), 1)),
            Function::Exp => (one, (id, 1)),
            Function::Log => (one, (u, -1)),
            Function::Log10 => {
                let ten = self.number(10);
                let log = call(self, Function::Log, ten);
                (self.product(&[(log, -1)]), (u, -1))
            }
            Function::Sin => (one, (call(self, Function::Cos, u), 1)),
            Function::Cos => (minus_one, (call(self, Function::Sin, u), 1)),
            Function::Tan => (one, (call(self, Function::Cos, u), -2)),
            Function::Asin => (one, quadratic(self, one, minus_one, 2)),
            Function::Acos => (minus_one, quadratic(self, one, minus_one, 2)),
            Function::Atan => (one, quadratic(self, one, one, 1)),
            Function::Sinh => (one, (call(self, Function::Cosh, u), 1)),
            Function::Cosh => (one, (call(self, Function::Sinh, u), 1)),
            Function::Tanh => (one, (call(self, Function::Cosh, u), -2)),
            Function::Asinh => (one, quadratic(self, one, one, 2)),
            Function::Acosh => {
                // Two roots, as in the principal value off the real line.
                let roots = [minus_one, one].map(|shift| {
                    let sum = self.sum(&[u, shift]);
                    (self.add(Op::Root(2, sum)), -1)
                });
                (one, (self.product(&roots), 1))
            }
            Function::Atanh => (one, quadratic(self, one, minus_one, 1)),
            Function::Letter(_)
            | Function::LogTo(_)
            | Function::RealRoot(_)
            | Function::Sec
            | Function::Csc
            | Function::Cot => {
                return Err(Error::unsupported(
                    "a function known only by a letter has no values",
                ));
            }
        };
        Ok(self.product(&[(sign, 1), power]))
    }
}
