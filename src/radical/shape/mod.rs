//! From a surd to the form that a person would write: one denominator, the real part first, and
//! common factors outside brackets where that saves enough ink to be worth the brackets.

mod closed;
mod factored;
mod mirror;
mod order;
mod product;
mod sum;

use super::{Generator, Surd};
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

    /// The forms of those factors of its terms that are no radicals: i, letters, names and held parts.
    pub(crate) fn factors_outside_radicals(&self) -> impl Iterator<Item = Form> {
        self.factors().filter_map(|factor| match &factor.generator {
            generator if generator.is_minus_one() => Some(Form::imaginary_unit()),
            Generator::Integer { .. } | Generator::Radicand(_) => None,
            _ => Some(product::of_factor(factor)),
        })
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
