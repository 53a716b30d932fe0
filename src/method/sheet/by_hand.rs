//! Arithmetic as it is written on a board: numbers put into a formula, a square factor taken out
//! of a root, and two roots on one line.

use super::{Sheet, notation};
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Statement};
use crate::radical::Surd;

impl Sheet<'_> {
    /// The formula with each symbol's value in its place, and nothing worked out: (−3)² − 4·2·1.
    pub(crate) fn put_in(&self, formula: &str) -> Result<Form> {
        Ok(self.with_values(&notation::form(formula)?))
    }

    fn with_values(&self, form: &Form) -> Form {
        match (form.node(), self.values.get(form)) {
            (Node::Symbol(_), Some(value)) => value.to_form(),
            (node, _) => Form::new(node.map_children(|child| self.with_values(child))),
        }
    }

    /// Shows forms of one value as a chain of equalities, without any that reads as the one before.
    pub(crate) fn show_chain(&mut self, forms: impl IntoIterator<Item = Form>) {
        let mut forms: Vec<_> = forms.into_iter().collect();
        forms.dedup();
        let mut forms = forms.into_iter();
        if let Some(first) = forms.next() {
            self.display(forms.fold(first.into(), Statement::equals));
        }
    }

    /// The stages from the square root of a formula to its value: √(−20), i√20, i√(4·5), 2i√5.
    pub(crate) fn extraction(&mut self, formula: &str) -> Result<Vec<Form>> {
        let radicand = self.value(formula)?;
        let root = self.root(&radicand, 2)?;
        let mut stages = vec![radicand.to_form().sqrt()];
        if let Some(number) = radicand.as_rational().filter(|number| !number.is_zero()) {
            let unit = match number.is_negative() {
                true => Form::imaginary_unit(),
                false => 1.into(),
            };
            stages.push(unit.clone() * Form::from(&number.abs()).sqrt());
            let square = root.content().pow(2);
            let rest = number.abs() * square.reciprocal();
            if number.as_integer().is_some() && !square.is_one() && !rest.is_one() {
                stages.push(unit * (Form::from(&square) * &rest).sqrt());
            }
        }
        stages.push(root.to_form());
        stages.dedup();
        Ok(stages)
    }

    /// `middle` ± `spread` over their least denominator, unless some of their terms are alike and
    /// must be added for each sign.
    pub(crate) fn on_one_line(middle: &Surd, spread: &Surd) -> Option<Form> {
        if middle.is_zero() {
            return Some(spread.to_form().plus_minus());
        }
        let terms = middle.term_count() + spread.term_count();
        if (middle + spread).term_count() < terms || spread.has_letters() {
            return None;
        }
        let [first, second] = [middle, spread].map(Surd::content);
        let below = Rational::from(first.denominator().lcm(second.denominator()));
        let [middle, spread] = [middle, spread].map(|part| part.scaled(&below).to_form());
        let spread = spread.negated_part().unwrap_or(&spread).clone();
        Some((middle + spread.plus_minus()) / &below)
    }
}
