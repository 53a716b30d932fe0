//! From a form in radicals back to its value.

use rustc_hash::FxHashMap;

use super::Surd;
use crate::arith::{Field, Int, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node};

impl Surd {
    /// The radicals are taken as they stand, with no search for a denesting.
    pub(crate) fn from_form(form: &Form, budget: &Budget) -> Result<Self> {
        value_of(form, &mut FxHashMap::default(), budget)
    }

    /// The operation of a node, on the values of its children.
    pub(crate) fn of_node(node: &Node, parts: &[Self], budget: &Budget) -> Result<Self> {
        let refusal = || Error::unsupported("this form is not a number in radicals");
        Ok(match (node, parts) {
            (Node::Integer(value), _) => Int::from(value.clone()).into(),
            (Node::ImaginaryUnit, _) => Self::i(),
            (Node::Pi, _) => Self::pi(),
            (Node::Symbol(letter), _) => Self::letter(*letter),
            (Node::Named(..), [value]) => value.held(),
            (Node::Negation(_), [value]) => -value,
            (Node::Sum(_), terms) => terms.iter().cloned().sum(),
            (Node::Product(_), factors) => (factors.iter())
                .try_fold(Self::one(), |product, factor| {
                    product.checked_times(factor, budget)
                })?,
            (Node::Quotient(..), [above, below]) => {
                above.checked_times(&below.inverse(budget)?, budget)?
            }
            (Node::Power(..), [base, exponent]) => {
                base.power(&exponent.as_rational().ok_or_else(refusal)?, budget)?
            }
            (Node::Root(index, _), [radicand]) => {
                radicand.plain_root(radicand.side(budget)?, *index)
            }
            (Node::Call(Function::Abs, _), [value]) => value.apply(Function::Abs, None, budget)?,
            _ => return Err(refusal()),
        })
    }
}

fn value_of<'a>(
    form: &'a Form,
    known: &mut FxHashMap<&'a Form, Surd>,
    budget: &Budget,
) -> Result<Surd> {
    if let Some(value) = known.get(form) {
        return Ok(value.clone());
    }
    let parts = form
        .node()
        .children()
        .map(|child| value_of(child, known, budget))
        .collect::<Result<Vec<_>>>()?;
    let value = Surd::of_node(form.node(), &parts, budget)?;
    known.insert(form, value.clone());
    Ok(value)
}
