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

    /// Shows forms of one value as a chain of equalities.
    pub(crate) fn show_chain(&mut self, forms: impl IntoIterator<Item = Form>) {
        let mut forms = forms.into_iter();
        if let Some(first) = forms.next() {
            self.display(Statement::chain(first, forms));
        }
    }

    /// The stages from the square root of a formula to its value.
    pub(crate) fn extraction(&mut self, formula: &str) -> Result<Vec<Form>> {
        let radicand = self.value(formula)?;
        Ok(root_by_stages(&radicand, 2, &self.root(&radicand, 2)?))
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
        let spread = spread.unsigned().clone();
        Some((middle + spread.plus_minus()) / &below)
    }
}

/// A radical as it is first written, then any stages, then its value `root`: √(−20), i√20, i√(4·5),
/// 2i√5. An odd root is the real one.
pub(crate) fn root_by_stages(radicand: &Surd, index: u32, root: &Surd) -> Vec<Form> {
    let mut stages = vec![radicand.to_form().root(index)];
    if let Some(number) = radicand.as_rational().filter(|number| !number.is_zero()) {
        let sign = match number.is_negative() && index == 2 {
            true => Form::imaginary_unit(),
            false => Form::from(1).negated_if(number.is_negative()),
        };
        let (size, power) = (number.abs(), root.content().pow(index));
        let [above, below] = [size.numerator(), size.denominator()];
        let rest = &size * power.reciprocal();
        let mut radicals = vec![Form::from(&size).root(index)];
        if !above.is_one() && !below.is_one() && below.exact_root(index).is_some() {
            radicals.push(Form::from(above).root(index) / Form::from(below).root(index));
        } else if below.is_one() && !power.is_one() && !rest.is_one() {
            radicals.push((Form::from(&power) * &rest).root(index));
        }
        let is_needed = |_: &Form| !size.is_one();
        stages.extend(
            radicals
                .into_iter()
                .filter(is_needed)
                .map(|radical| sign.clone() * radical),
        );
    }
    stages.push(root.to_form());
    stages.dedup();
    stages
}
