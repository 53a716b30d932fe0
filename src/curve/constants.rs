//! Constants that leave the real line and may come back, such as √−1 and |π + i|.
//!
//! A curve is taken to be real unless it holds i. So these are written by their exact values, which
//! hold i just where they need it.

use super::build::Builder;
use super::{Curve, Id, Op};
use crate::arith::{ComplexBall, Int};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node};
use crate::radical::{Side, Surd};

impl Curve {
    pub(crate) fn of_constant(form: &Form) -> Result<Self> {
        let mut builder = Builder::default();
        builder.add_constant(form).map(|last| builder.curve(last))
    }
}

impl Builder {
    /// The operation itself, unless it is such a constant.
    pub(super) fn with_plain_constant(&mut self, id: Id, budget: &Budget) -> Result<Id> {
        let op = self.ops[id].clone();
        let (Op::Root(_, inner)
        | Op::Power(inner, _)
        | Op::Call(Function::Abs | Function::Log, inner)) = op
        else {
            return Ok(id);
        };
        let is_positive = |ball: ComplexBall| ball.is_real() && ball.re.is_positive();
        if !self.curve(id).is_constant() || is_positive(self.curve(inner).enclose(64, budget)?) {
            return Ok(id);
        }
        let Some(inner) = self.curve(inner).known_value(budget)? else {
            return Ok(id);
        };
        let value = match (op, inner.side(budget)?) {
            (Op::Root(index, _), Side::Negative) if index % 2 == 0 => {
                Some(inner.root(index, budget)?)
            }
            (Op::Power(_, exponent), Side::Negative) => {
                match self.curve(exponent).rational_value(budget)? {
                    Some(exponent) => Some(inner.power(&exponent, budget)?),
                    None => None,
                }
            }
            (Op::Call(Function::Log, _), Side::Negative) => {
                Some((-inner).apply(Function::Log, None, budget)? + Surd::i() * Surd::pi())
            }
            (Op::Call(Function::Abs, _), Side::Elsewhere) => {
                Some(inner.apply(Function::Abs, None, budget)?)
            }
            _ => None,
        };
        value.map_or(Ok(id), |value| self.add_constant(&value.to_form()))
    }

    fn add_constant(&mut self, form: &Form) -> Result<Id> {
        let parts = form.node().children().map(|child| self.add_constant(child));
        let parts = parts.collect::<Result<Vec<_>>>()?;
        Ok(match form.node() {
            Node::Integer(value) => self.number(Int::from(value.clone())),
            Node::ImaginaryUnit => self.add(Op::ImaginaryUnit),
            Node::Pi => self.add(Op::Pi),
            Node::Named(..) => parts[0],
            Node::Negation(_) => {
                let sign = self.number(-1);
                self.product(&[(sign, 1), (parts[0], 1)])
            }
            Node::Sum(_) => self.add(Op::Sum(parts)),
            Node::Product(_) => {
                self.product(&parts.iter().map(|&part| (part, 1)).collect::<Vec<_>>())
            }
            Node::Quotient(..) => self.product(&[(parts[0], 1), (parts[1], -1)]),
            Node::Power(..) => match self
                .as_number(parts[1])
                .and_then(|power| power.as_integer()?.to_i64()?.try_into().ok())
            {
                Some(power) => self.product(&[(parts[0], power)]),
                None => self.add(Op::Power(parts[0], parts[1])),
            },
            Node::Root(index, _) => self.add(Op::Root(*index, parts[0])),
            Node::Call(function, _) => self.add(Op::Call(*function, parts[0])),
            _ => return Err(Error::internal("this form is not a constant")),
        })
    }
}
