//! A form as the terms, factors and parts that a reader sees in it. Nothing is worked out.
//!
//! The walks here visit a shared part as often as it is printed, so they suit short forms.

use std::slice::from_ref;

use super::{Form, Node, Symbol};
use crate::arith::{Int, Rational, Ring};

impl Form {
    /// Without a minus sign in front.
    pub(crate) fn unsigned(&self) -> &Self {
        self.negated_part().unwrap_or(self)
    }

    /// The terms of a sum with their signs, or else the form alone. 0 has none.
    pub(crate) fn terms(&self) -> Vec<Self> {
        match self.node() {
            Node::Sum(terms) => terms.clone(),
            _ if self.is_integer(0) => Vec::new(),
            _ => vec![self.clone()],
        }
    }

    /// The factors of a product, or else the form alone.
    pub(crate) fn factors(&self) -> &[Self] {
        match self.node() {
            Node::Product(factors) => factors,
            _ => from_ref(self),
        }
    }

    /// Whether its first term has a minus sign.
    pub(crate) fn opens_negative(&self) -> bool {
        self.terms()
            .first()
            .is_some_and(|first| first.negated_part().is_some())
    }

    /// Whether it, or some form inside it, passes a test.
    pub(crate) fn has_part(&self, test: impl Fn(&Self) -> bool) -> bool {
        fn walk(form: &Form, test: &dyn Fn(&Form) -> bool) -> bool {
            test(form) || form.node().children().any(|child| walk(child, test))
        }
        walk(self, &test)
    }

    pub(crate) fn contains(&self, part: &Self) -> bool {
        self.has_part(|own| own == part)
    }

    /// Each letter, as often as it stands.
    pub(crate) fn letters(&self) -> Vec<Symbol> {
        match self.node() {
            Node::Symbol(letter) => vec![*letter],
            node => node.children().flat_map(Self::letters).collect(),
        }
    }

    /// With each outermost part replaced for which `change` has a form. All brackets stay.
    pub(crate) fn replaced(&self, change: &mut dyn FnMut(&Self) -> Option<Self>) -> Self {
        change(self)
            .unwrap_or_else(|| Self::new(self.node().map_children(|child| child.replaced(change))))
    }

    /// With `new` in place of `old`, except in the polynomial that names a root.
    pub(crate) fn substituted(&self, old: &Self, new: &Self) -> Self {
        self.replaced(&mut |part| match part.node() {
            _ if part == old => Some(new.clone()),
            Node::RootOf(..) => Some(part.clone()),
            _ => None,
        })
    }

    /// The value of an integer, of a decimal as it was typed, or of a fraction of them.
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        match self.node() {
            Node::Integer(value) => Some(Int::from(value.clone()).into()),
            Node::Decimal(text) => {
                let (whole, places) = text.split_once('.')?;
                let digits: num_bigint::BigInt = format!("{whole}{places}").parse().ok()?;
                Some(Rational::new(
                    digits,
                    Int::from(10).pow(places.len() as u32),
                ))
            }
            Node::Negation(inner) => inner.as_rational().map(|value| -value),
            Node::Quotient(above, below) => {
                let below = below.as_rational().filter(|below| !below.is_zero())?;
                Some(above.as_rational()? * below.reciprocal())
            }
            _ => None,
        }
    }
}
