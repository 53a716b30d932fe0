//! A form as the terms and factors that a reader sees in it. Nothing here is multiplied out.

use crate::arith::{Int, Rational, Ring};
use crate::form::{Form, Node, Statement, Symbol};

/// The terms of a sum with their signs, or else the form alone.
pub(super) fn terms(form: &Form) -> Vec<Form> {
    match form.node() {
        Node::Sum(terms) => terms.clone(),
        _ if form.is_integer(0) => Vec::new(),
        _ => vec![form.clone()],
    }
}

pub(super) fn is_sum(form: &Form) -> bool {
    matches!(form.node(), Node::Sum(_))
}

/// The form and all forms inside it, the inner before the outer.
pub(super) fn parts(form: &Form) -> Vec<Form> {
    let mut parts: Vec<Form> = form.node().children().flat_map(parts).collect();
    parts.push(form.clone());
    parts
}

pub(super) fn contains(form: &Form, part: &Form) -> bool {
    form == part || form.node().children().any(|child| contains(child, part))
}

pub(super) fn letters(form: &Form) -> impl Iterator<Item = Symbol> {
    parts(form)
        .into_iter()
        .filter_map(|part| match part.node() {
            Node::Symbol(letter) => Some(*letter),
            _ => None,
        })
}

/// With each outermost part replaced for which `change` has a form. All brackets stay.
pub(super) fn replaced(form: &Form, change: &mut impl FnMut(&Form) -> Option<Form>) -> Form {
    change(form)
        .unwrap_or_else(|| Form::new(form.node().map_children(|child| replaced(child, change))))
}

pub(super) fn substituted(form: &Form, old: &Form, new: &Form) -> Form {
    replaced(form, &mut |part| (part == old).then(|| new.clone()))
}

/// Without the brackets, signs and factors 1 that a replacement has left idle.
pub(super) fn neat(form: &Form) -> Form {
    match form.node().map_children(neat) {
        Node::Sum(terms) => Form::sum(terms),
        Node::Product(factors) => Form::product(factors),
        Node::Negation(inner) => -inner,
        Node::Quotient(above, below) => above / below,
        node => Form::new(node),
    }
}

/// The upper and the lower sign of each ±.
pub(super) fn branches(form: &Form) -> [Form; 2] {
    [false, true].map(|is_lower| {
        replaced(form, &mut |part| match part.node() {
            Node::PlusMinus(inner) => Some(inner.clone().negated_if(is_lower)),
            _ => None,
        })
    })
}

/// `first = a = b`, without a form that looks like the one before it.
pub(super) fn chain(first: Form, others: impl IntoIterator<Item = Form>) -> Statement {
    let mut last = first.to_string();
    let is_new = |form: &Form| std::mem::replace(&mut last, form.to_string()) != last;
    others
        .into_iter()
        .filter(is_new)
        .fold(first.into(), Statement::equals)
}

/// A product in which every factor stays as it is, as in 4·1·(−3).
pub(super) fn spelled_product(factors: impl IntoIterator<Item = Form>) -> Form {
    Form::new(Node::Product(factors.into_iter().collect()))
}

/// The value of an integer, a decimal or a fraction of them.
pub(super) fn rational(form: &Form) -> Option<Rational> {
    match form.node() {
        Node::Integer(value) => Some(Int::from(value.clone()).into()),
        Node::Decimal(text) => {
            let (whole, places) = text.split_once('.')?;
            let digits: num_bigint::BigInt = format!("{whole}{places}").parse().ok()?;
            Some(Rational::new(
                digits,
                Int::from(10).pow(places.len() as u32),
            ))
        }
        Node::Negation(inner) => rational(inner).map(|value| -value),
        Node::Quotient(above, below) => {
            let below = rational(below).filter(|below| !below.is_zero())?;
            Some(rational(above)? * below.reciprocal())
        }
        _ => None,
    }
}

pub(super) fn whole(form: &Form) -> Option<i64> {
    rational(form)?.as_integer()?.to_i64()
}

/// A radical or a power with a rational exponent, as its base and that exponent.
pub(super) fn as_power(form: &Form) -> Option<(&Form, Rational)> {
    match form.node() {
        Node::Root(index, radicand) => Some((radicand, Rational::new(1, *index))),
        Node::Power(base, exponent) => Some((base, rational(exponent)?)),
        _ => None,
    }
}

/// 1 over something with letters.
fn is_reciprocal(form: &Form) -> bool {
    matches!(form.node(), Node::Quotient(above, below) if above.is_integer(1) && letters(below).next().is_some())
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
        match (rational(form), form.node()) {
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
                if rational(exponent).is_some_and(|exponent| exponent.is_negative()) =>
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
        Some(self.form()).filter(|rest| !contains(rest, factor))
    }

    pub(super) fn form(&self) -> Form {
        let side = |number: &Int, factors: &[Form]| {
            Form::product([number.into()].into_iter().chain(factors.iter().cloned()))
        };
        side(self.coefficient.numerator(), &self.above)
            / side(self.coefficient.denominator(), &self.below)
    }
}
