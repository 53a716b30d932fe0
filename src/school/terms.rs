//! A form as the terms and factors that a reader sees in it. Nothing here is multiplied out.

use crate::arith::{Int, Rational, Ring};
use crate::form::{Form, Node};

pub(super) fn is_sum(form: &Form) -> bool {
    matches!(form.node(), Node::Sum(_))
}

/// The form and all forms inside it, the inner before the outer.
pub(super) fn parts(form: &Form) -> Vec<Form> {
    let mut parts: Vec<Form> = form.node().children().flat_map(parts).collect();
    parts.push(form.clone());
    parts
}

/// Without the brackets, signs and factors 1 that a replacement has left idle.
pub(super) fn neat(form: &Form) -> Form {
    Form::tidy(form.node().map_children(neat))
}

/// The upper and the lower sign of each ±.
pub(super) fn branches(form: &Form) -> [Form; 2] {
    [false, true].map(|is_lower| {
        form.replaced(&mut |part| match part.node() {
            Node::PlusMinus(inner) => Some(inner.clone().negated_if(is_lower)),
            _ => None,
        })
    })
}

pub(super) fn whole(form: &Form) -> Option<i64> {
    form.as_rational()?.as_integer()?.to_i64()
}

/// A radical or a power with a rational exponent, as its base and that exponent.
pub(super) fn as_power(form: &Form) -> Option<(&Form, Rational)> {
    match form.node() {
        Node::Root(index, radicand) => Some((radicand, Rational::new(1, *index))),
        Node::Power(base, exponent) => Some((base, exponent.as_rational()?)),
        _ => None,
    }
}

/// "square", "cube", "fourth power" and so on.
pub(super) fn power_name(index: u32) -> String {
    const ORDINALS: [&str; 6] = ["fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
    let suffix = match index % 10 {
        1..=3 if index / 10 % 10 != 1 => ["st", "nd", "rd"][index as usize % 10 - 1],
        _ => "th",
    };
    match index {
        2 => "square".into(),
        3 => "cube".into(),
        4..=9 => format!("{} power", ORDINALS[index as usize - 4]),
        _ => format!("{index}{suffix} power"),
    }
}

/// 1 over something with letters.
fn is_reciprocal(form: &Form) -> bool {
    matches!(form.node(), Node::Quotient(above, below) if above.is_integer(1) && below.has_symbol())
}

/// coefficient · above / below.
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub(super) coefficient: Rational,
    pub(super) above: Vec<Form>,
    pub(super) below: Vec<Form>,
}

impl Term {
    pub(super) fn of(form: &Form) -> Self {
        let mut term = Self {
            coefficient: Rational::ONE,
            above: Vec::new(),
            below: Vec::new(),
        };
        term.take(form, false);
        term
    }

    fn take(&mut self, form: &Form, is_below: bool) {
        match (form.as_rational(), form.node()) {
            (Some(number), _) if !is_below => self.coefficient *= number,
            (Some(number), _) if !number.is_zero() => self.coefficient *= number.reciprocal(),
            (_, Node::Negation(inner)) => {
                self.coefficient = -&self.coefficient;
                self.take(inner, is_below);
            }
            (_, Node::Product(factors)) => {
                for factor in factors {
                    self.take(factor, is_below);
                }
            }
            (_, Node::Quotient(above, below)) => {
                self.take(above, is_below);
                self.take(below, !is_below);
            }
            (_, Node::Power(base, exponent))
                if exponent
                    .as_rational()
                    .is_some_and(|exponent| exponent.is_negative()) =>
            {
                self.take(&base.clone().pow(-exponent.clone()), !is_below);
            }
            (_, Node::Power(base, exponent))
                if whole(exponent).is_some() && is_reciprocal(base) =>
            {
                for divisor in base.node().children().skip(1) {
                    self.take(&divisor.clone().pow(exponent.clone()), !is_below);
                }
            }
            _ if is_below => self.below.push(form.clone()),
            _ => self.above.push(form.clone()),
        }
    }

    pub(super) fn scaled(mut self, factor: &Rational) -> Self {
        self.coefficient *= factor;
        self
    }

    /// What multiplies `factor`, if that stands once above the bar and nowhere else.
    pub(super) fn without(mut self, factor: &Form) -> Option<Form> {
        let place = self.above.iter().position(|own| own == factor)?;
        self.above.remove(place);
        Some(self.form()).filter(|rest| !rest.contains(factor))
    }

    pub(super) fn form(&self) -> Form {
        let side = |number: &Int, factors: &[Form]| {
            Form::product([number.into()].into_iter().chain(factors.iter().cloned()))
        };
        side(self.coefficient.numerator(), &self.above)
            / side(self.coefficient.denominator(), &self.below)
    }
}
