//! An expression as its author wrote it, to head an answer or to begin its working.

use super::{Expr, Kind};
use crate::form::{Form, Node};

impl Expr {
    /// Unlike [`Expr::to_form`], it keeps every term 0, factor 1, exponent 1 and minus sign.
    pub(crate) fn as_typed(&self) -> Form {
        let parts = || self.children().map(Self::as_typed);
        match &self.kind {
            Kind::Negation(inner) => Form::new(Node::Negation(inner.as_typed())),
            Kind::Sum(_) => Form::new(Node::Sum(parts().collect())),
            Kind::Product(_) => product(parts()),
            Kind::Quotient(above, below) => {
                Form::new(Node::Quotient(above.as_typed(), below.as_typed()))
            }
            Kind::Power(base, exponent) => {
                Form::new(Node::Power(base.as_typed(), exponent.as_typed()))
            }
            Kind::Root(index, radicand) => radicand.as_typed().root(*index),
            Kind::Call(function, argument) => argument.as_typed().apply(*function),
            _ => self.to_form(),
        }
    }
}

/// The sign of the first factor is that of the product: −3x, not (−3)x.
fn product(factors: impl Iterator<Item = Form>) -> Form {
    let (mut flat, mut is_negative) = (Vec::new(), false);
    for mut factor in factors {
        if let Some(magnitude) = factor.negated_part().filter(|_| flat.is_empty()) {
            (factor, is_negative) = (magnitude.clone(), true);
        }
        match factor.node() {
            Node::Product(inner) => flat.extend_from_slice(inner),
            _ => flat.push(factor),
        }
    }
    Form::new(Node::Product(flat)).negated_if(is_negative)
}
