//! An expression as its author wrote it, to head an answer or to begin its working.

use super::{Expr, Kind};
use crate::form::{Form, Function, Node};

impl Expr {
    /// Unlike [`Expr::to_form`], it keeps every term 0, factor 1, exponent 1 and minus sign, and
    /// the functions that were read as quotients, such as sec. Such a form is only to be shown.
    pub(crate) fn as_shown(&self) -> Form {
        self.as_one_function().unwrap_or_else(|| self.over_typed())
    }

    /// The two parts of a quotient start at one place only if one name gave them both.
    fn as_one_function(&self) -> Option<Form> {
        let Kind::Quotient(above, below) = &self.kind else {
            return None;
        };
        let (function, argument) = match (&above.kind, &below.kind) {
            _ if above.span.start() != below.span.start() => return None,
            (Kind::Number(_), Kind::Call(Function::Cos, angle)) => (Function::Sec, angle),
            (Kind::Number(_), Kind::Call(Function::Sin, angle)) => (Function::Csc, angle),
            (_, Kind::Call(Function::Sin | Function::Tan, angle)) => (Function::Cot, angle),
            (Kind::Call(Function::Log, argument), Kind::Call(Function::Log, base)) => (
                Function::LogTo(base.as_integer()?.to_i64()?.try_into().ok()?),
                argument,
            ),
            _ => return None,
        };
        Some(argument.as_shown().apply(function))
    }

    fn over_typed(&self) -> Form {
        let part = Self::as_shown;
        if let Some(count) = self.as_degrees() {
            return part(count).degrees();
        }
        match &self.kind {
            Kind::Negation(inner) => Form::new(Node::Negation(part(inner))),
            Kind::Sum(terms) => Form::new(Node::Sum(terms.iter().map(part).collect())),
            Kind::Product(factors) => product(factors.iter().map(part)),
            Kind::Quotient(above, below) => Form::new(Node::Quotient(part(above), part(below))),
            Kind::Power(base, exponent) => Form::new(Node::Power(part(base), part(exponent))),
            Kind::Root(index, radicand)
                if index % 2 == 1 && *index > 1 && radicand.as_integer().is_none() =>
            {
                part(radicand).apply(Function::RealRoot(*index))
            }
            Kind::Root(index, radicand) => part(radicand).root(*index),
            Kind::Call(function, argument) => part(argument).apply(*function),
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
