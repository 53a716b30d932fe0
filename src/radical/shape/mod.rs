//! From a surd to the form that a person would write: one denominator, the real part first, and
//! common factors outside brackets where that saves enough ink to be worth the brackets.

mod closed;
mod factored;
mod mirror;
mod order;
mod product;
mod sum;

use super::Surd;
use crate::form::Form;
pub(crate) use order::OpeningTerm;

impl Surd {
    pub(crate) fn to_form(&self) -> Form {
        self.to_form_with(OpeningTerm::Positive)
    }

    pub(crate) fn to_form_with(&self, order: OpeningTerm) -> Form {
        match closed::has_functions(self) {
            true => closed::of_surd(self, order),
            false => self.to_plain_form(order),
        }
    }

    fn to_plain_form(&self, order: OpeningTerm) -> Form {
        match &self.terms[..] {
            [] => 0.into(),
            [term] => product::of_term(term),
            _ => sum::of_surd(self, order),
        }
    }
}

impl From<&Surd> for Form {
    fn from(value: &Surd) -> Self {
        value.to_form()
    }
}
