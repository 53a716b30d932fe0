//! A polynomial in several letters as it is written.

use super::{Form, Symbol};
use crate::arith::{Int, Ring};
use crate::poly::{Monomial, MultiPoly};
use crate::sorting::Arrange;

impl Monomial {
    /// `letters` are those of the variables. They are written in the order of the alphabet.
    pub(crate) fn to_form(&self, letters: &[Symbol]) -> Form {
        let mut variables: Vec<_> = self.variables().collect();
        variables.arrange_by_key(|&v| letters[v]);
        Form::product(
            variables
                .into_iter()
                .map(|v| Form::from(letters[v]).pow(Int::from(self.exponent(v)))),
        )
    }
}

impl<T: Ring> MultiPoly<T>
where
    for<'c> &'c T: Into<Form>,
{
    /// Its terms, from the leading one down.
    pub(crate) fn term_forms(&self, letters: &[Symbol]) -> Vec<Form> {
        let term = |(monomial, c): (&Monomial, &T)| {
            Form::monomial(
                c.into(),
                &monomial.to_form(letters),
                usize::from(monomial.degree() > 0),
            )
        };
        self.terms().map(term).collect()
    }
}
