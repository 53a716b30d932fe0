//! The rounded value that is shown beside an exact one.

use super::{Form, Node};
use crate::arith::ComplexDecimal;

impl ComplexDecimal {
    pub(crate) fn is_real(&self) -> bool {
        self.im == "0"
    }

    pub(crate) fn to_form(&self) -> Form {
        let imaginary = || Form::decimal(&self.im) * Form::imaginary_unit();
        match (self.re.as_str(), self.im.as_str()) {
            (re, "0") => Form::decimal(re),
            ("0", _) => imaginary(),
            (re, _) => Form::decimal(re) + imaginary(),
        }
    }

    /// The decimal to show after `exact`: none for an integer, a Gaussian integer or a number of degrees.
    pub(crate) fn beside(&self, exact: &Form) -> Option<Form> {
        (!is_whole(exact)).then(|| self.to_form())
    }
}

fn is_whole(form: &Form) -> bool {
    match form.node() {
        Node::Integer(_) | Node::ImaginaryUnit | Node::Degrees(_) => true,
        Node::Negation(inner) => is_whole(inner),
        Node::Sum(parts) | Node::Product(parts) => {
            form.depth() == 0 && parts.len() == 2 && parts.iter().all(is_whole)
        }
        _ => false,
    }
}
