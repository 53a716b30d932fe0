//! The expression tree of the input.
//!
//! Sums and products are flat, so the height of a tree is at most a small multiple of the limit on
//! nesting, and a walk may recurse. Spelled out in full, the names of a `where` list come to a
//! bounded number of nodes.

use std::collections::BTreeMap;
use std::slice::{from_mut, from_ref};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::arith::{Int, Rational, Ring};
use crate::error::Span;
use crate::form::{Form, Function, Node, Symbol};

/// An expression and the place where it was typed.
#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// An integer or a decimal, never negative.
    Number(Rational),
    ImaginaryUnit,
    Pi,
    Letter(Symbol),
    /// A letter that a `where` list defines, and its value.
    Named(Symbol, Arc<Expr>),
    Negation(Box<Expr>),
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    /// The principal power.
    Power(Box<Expr>, Box<Expr>),
    /// A radical sign: the real root for an odd index and a real radicand, else the principal one.
    Root(u32, Box<Expr>),
    Call(Function, Box<Expr>),
}

/// The parts of a sum or product as they are read. Most have one, which costs no allocation.
pub(super) type Parts = SmallVec<[Expr; 1]>;

impl Expr {
    pub(crate) fn new(kind: Kind, span: Span) -> Self {
        Self { kind, span }
    }

    /// n, if the whole expression is an n-th root or a power 1/n.
    pub(crate) fn radical_index(&self) -> Option<u32> {
        match &self.kind {
            Kind::Root(index, _) => Some(*index),
            Kind::Power(_, exponent) => match &exponent.kind {
                Kind::Quotient(above, below) => match (&above.kind, &below.kind) {
                    (Kind::Number(above), Kind::Number(below)) if above.is_one() => {
                        below.as_integer()?.to_i64()?.try_into().ok()
                    }
                    _ => None,
                },
                _ => None,
            },
            _ => None,
        }
    }

    pub(super) fn integer(value: impl Into<Int>, span: Span) -> Self {
        Self::new(Kind::Number(value.into().into()), span)
    }

    /// With the minus sign typed at `sign`.
    pub(super) fn negated(self, sign: Span) -> Self {
        let span = sign.join(self.span);
        Self::new(Kind::Negation(Box::new(self)), span)
    }

    /// Of one term or more.
    pub(super) fn sum(terms: impl Into<Parts>) -> Self {
        Self::chain(terms.into(), Kind::Sum)
    }

    /// Of one factor or more.
    pub(super) fn product(factors: impl Into<Parts>) -> Self {
        Self::chain(factors.into(), Kind::Product)
    }

    fn chain(parts: Parts, kind: fn(Vec<Self>) -> Kind) -> Self {
        match parts.into_inner() {
            Ok([only]) => only,
            Err(mut parts) if parts.len() == 1 => parts.remove(0),
            Err(parts) => {
                let span = parts.iter().map(|part| part.span).reduce(Span::join);
                Self::new(kind(parts.into_vec()), span.unwrap_or(Span::new(0, 0)))
            }
        }
    }

    pub(super) fn over(self, divisor: Self) -> Self {
        let span = self.span.join(divisor.span);
        Self::new(Kind::Quotient(Box::new(self), Box::new(divisor)), span)
    }

    pub(super) fn raised(self, exponent: Self) -> Self {
        let span = self.span.join(exponent.span);
        Self::new(Kind::Power(Box::new(self), Box::new(exponent)), span)
    }

    /// As the argument of a function whose name is typed at `name`.
    pub(super) fn passed_to(self, function: Function, name: Span) -> Self {
        let span = name.join(self.span);
        Self::new(Kind::Call(function, Box::new(self)), span)
    }

    pub(crate) fn as_integer(&self) -> Option<&Int> {
        match &self.kind {
            Kind::Number(value) => value.as_integer(),
            _ => None,
        }
    }

    /// The value of a number or a fraction of two, with or without signs.
    pub(super) fn as_fraction(&self) -> Option<Rational> {
        match &self.kind {
            Kind::Number(value) => Some(value.clone()),
            Kind::Negation(magnitude) => Some(-magnitude.as_fraction()?),
            Kind::Quotient(above, below) => {
                let below = below.as_fraction().filter(|below| !below.is_zero())?;
                Some(above.as_fraction()?.times(&below.reciprocal()))
            }
            _ => None,
        }
    }

    /// The 35 of 35°. Only that sign gives π and its divisor one place in the text.
    pub(crate) fn as_degrees(&self) -> Option<&Self> {
        let Kind::Quotient(above, below) = &self.kind else {
            return None;
        };
        match &above.kind {
            Kind::Product(factors) if factors.len() == 2 && factors[1].span == below.span => {
                matches!(factors[1].kind, Kind::Pi).then(|| &factors[0])
            }
            _ => None,
        }
    }

    pub(crate) fn has_degrees(&self) -> bool {
        self.find(&mut |part| part.as_degrees().is_some()).is_some()
    }

    pub(crate) fn is_integer(&self, value: i64) -> bool {
        self.as_integer().and_then(Int::to_i64) == Some(value)
    }

    pub(crate) fn as_letter(&self) -> Option<Symbol> {
        match self.kind {
            Kind::Letter(letter) => Some(letter),
            _ => None,
        }
    }

    /// The expressions directly inside, in the order of writing.
    pub(crate) fn children(&self) -> impl Iterator<Item = &Self> {
        let (first, last): (&[Self], Option<&Self>) = match &self.kind {
            Kind::Sum(parts) | Kind::Product(parts) => (parts, None),
            Kind::Quotient(a, b) | Kind::Power(a, b) => (from_ref(a), Some(b)),
            Kind::Negation(a) | Kind::Root(_, a) | Kind::Call(_, a) => (from_ref(a), None),
            Kind::Named(_, value) => (from_ref(value), None),
            Kind::Number(_) | Kind::ImaginaryUnit | Kind::Pi | Kind::Letter(_) => (&[], None),
        };
        first.iter().chain(last)
    }

    /// As [`Expr::children`], without the shared value of a name.
    pub(super) fn children_mut(&mut self) -> impl Iterator<Item = &mut Self> {
        let (first, last): (&mut [Self], Option<&mut Self>) = match &mut self.kind {
            Kind::Sum(parts) | Kind::Product(parts) => (parts, None),
            Kind::Quotient(a, b) | Kind::Power(a, b) => (from_mut(a), Some(b)),
            Kind::Negation(a) | Kind::Root(_, a) | Kind::Call(_, a) => (from_mut(a), None),
            _ => (&mut [], None),
        };
        first.iter_mut().chain(last)
    }

    /// The first part, itself included, that passes `test`.
    #[inline]
    pub(crate) fn find(&self, test: &mut dyn FnMut(&Self) -> bool) -> Option<&Self> {
        match self.kind {
            _ if test(self) => Some(self),
            Kind::Number(_) | Kind::Letter(_) => None,
            _ => self.find_inside(test),
        }
    }

    /// Apart from [`Expr::find`], so that a leaf costs no call.
    #[inline(never)]
    fn find_inside(&self, test: &mut dyn FnMut(&Self) -> bool) -> Option<&Self> {
        match &self.kind {
            Kind::Sum(parts) | Kind::Product(parts) => {
                parts.iter().find_map(|part| part.find(test))
            }
            Kind::Quotient(a, b) | Kind::Power(a, b) => a.find(test).or_else(|| b.find(test)),
            Kind::Negation(a) | Kind::Root(_, a) | Kind::Call(_, a) => a.find(test),
            Kind::Named(_, value) => value.find(test),
            Kind::Number(_) | Kind::ImaginaryUnit | Kind::Pi | Kind::Letter(_) => None,
        }
    }

    /// Whether it, or some part of it, passes a test.
    pub(crate) fn has_part(&self, mut test: impl FnMut(&Self) -> bool) -> bool {
        self.find(&mut test).is_some()
    }

    pub(crate) fn has_letter(&self) -> bool {
        self.has_part(|part| part.as_letter().is_some())
    }

    pub(crate) fn contains(&self, letter: Symbol) -> bool {
        self.has_part(|part| part.as_letter() == Some(letter))
    }

    /// The expression as it was read, for display. A radical sign stays a radical sign, though a
    /// [`Form`] takes every root as principal.
    pub(crate) fn to_form(&self) -> Form {
        self.form_with(&mut FxHashMap::default())
    }

    fn form_with(&self, names: &mut FxHashMap<Symbol, Form>) -> Form {
        if let Kind::Named(name, _) = &self.kind
            && let Some(known) = names.get(name)
        {
            return known.clone();
        }
        let mut parts = Vec::new();
        for child in self.children() {
            parts.push(child.form_with(names));
        }
        let form = self.form_from(parts);
        if let Kind::Named(name, _) = &self.kind {
            names.insert(*name, form.clone());
        }
        form
    }

    /// The outermost operation on the forms of the children.
    pub(crate) fn form_from(&self, parts: Vec<Form>) -> Form {
        let mut parts = parts.into_iter();
        let mut next = || parts.next().unwrap_or_else(|| 0.into());
        match &self.kind {
            Kind::Number(value) => decimal_form(value),
            Kind::ImaginaryUnit => Form::imaginary_unit(),
            Kind::Pi => Form::pi(),
            Kind::Letter(letter) => (*letter).into(),
            Kind::Named(name, _) => Form::new(Node::Named(*name, next())),
            Kind::Negation(_) => -next(),
            Kind::Sum(_) => Form::sum(parts),
            Kind::Product(_) => Form::product(parts),
            Kind::Quotient(..) => next() / next(),
            Kind::Power(..) => next().pow(next()),
            Kind::Root(index, _) => next().root(*index),
            Kind::Call(function, _) => next().apply(*function),
        }
    }
}

/// Each letter of some expressions, and where it first stands.
pub(super) fn letters<'a>(sides: impl IntoIterator<Item = &'a Expr>) -> BTreeMap<Symbol, Span> {
    let mut letters = BTreeMap::new();
    for side in sides {
        side.find(&mut |part| {
            if let Some(letter) = part.as_letter() {
                letters.entry(letter).or_insert(part.span);
            }
            false
        });
    }
    letters
}

/// A short decimal keeps its point; any other number is a fraction.
fn decimal_form(value: &Rational) -> Form {
    const MOST_PLACES: u32 = 20;
    if value.as_integer().is_some() {
        return value.into();
    }
    let with_places = |places: u32| {
        let scale = Int::from(10)
            .pow(places)
            .exact_quotient(value.denominator())?;
        let width = places as usize + 1;
        let mut digits = format!("{:0>width$}", (value.numerator() * &scale).to_string());
        digits.insert(digits.len() - places as usize, '.');
        Some(Form::decimal(&digits))
    };
    (1..=MOST_PLACES)
        .find_map(with_places)
        .unwrap_or_else(|| value.into())
}
