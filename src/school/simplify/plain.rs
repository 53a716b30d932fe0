//! The shapes on which the rules work: radicals of whole numbers, and their products and sums.

use super::super::algebra::small;
use super::super::terms::Term;
use crate::arith::{Int, Ring, factor_bounded};
use crate::form::{Form, Node};

/// The value of a positive whole number, which may be written as a product.
pub(super) fn natural(form: &Form) -> Option<Int> {
    let term =
        Some(Term::of(form)).filter(|term| term.above.is_empty() && term.below.is_empty())?;
    term.coefficient
        .as_integer()
        .filter(|n| n.sign().is_gt())
        .cloned()
}

/// A radical sign over a positive whole number.
pub(super) struct Radical {
    pub(super) index: u32,
    pub(super) radicand: Int,
}

impl Radical {
    pub(super) fn of(form: &Form) -> Option<Self> {
        match form.node() {
            Node::Root(index, radicand) => Some(Self {
                index: *index,
                radicand: natural(radicand)?,
            }),
            _ => None,
        }
    }

    /// The radicand with each exponent of a prime changed.
    pub(super) fn with_exponents(&self, change: impl Fn(u32) -> u32) -> Int {
        let primes = factor_bounded(&self.radicand).into_iter();
        primes.fold(Int::ONE, |product, prime| {
            product * prime.base.pow(change(prime.exponent))
        })
    }

    /// The greatest m and the r for which the radicand is mⁿ·r, n being the index.
    pub(super) fn split(&self) -> [Int; 2] {
        let outside = self.with_exponents(|exponent| exponent / self.index);
        let rest = self.radicand.div_floor(&outside.pow(self.index));
        [outside, rest]
    }

    /// The greatest n, dividing the index, for which the radicand is an n-th power.
    pub(super) fn common_exponent(&self) -> u32 {
        let primes = factor_bounded(&self.radicand).into_iter();
        primes
            .map(|prime| prime.exponent)
            .fold(self.index, num_integer::gcd)
    }

    /// The least radical whose product with this one is whole.
    pub(super) fn completion(&self) -> Form {
        let missing = |exponent: u32| exponent.next_multiple_of(self.index) - exponent;
        Form::from(self.with_exponents(missing)).root(self.index)
    }
}

/// A rational times i and radicals of whole numbers.
pub(super) fn plain_term(form: &Form) -> Option<Term> {
    let is_plain =
        |factor: &Form| *factor.node() == Node::ImaginaryUnit || Radical::of(factor).is_some();
    Some(Term::of(form)).filter(|term| term.below.is_empty() && term.above.iter().all(is_plain))
}

pub(super) fn is_plain_sum(form: &Form) -> bool {
    form.terms().iter().all(|term| plain_term(term).is_some())
}

/// A plain term with all its radicands under one sign, of the least index that serves.
pub(super) struct Joined {
    pub(super) outside: Form,
    pub(super) index: u32,
    pub(super) radicands: Vec<Int>,
}

impl Joined {
    pub(super) fn of(term: &Term) -> Option<Self> {
        let radicals: Vec<Radical> = term.above.iter().filter_map(Radical::of).collect();
        let index = radicals
            .iter()
            .fold(Int::ONE, |index, own| index.lcm(&own.index.into()));
        let index = small(&index).ok()?;
        let i = Form::imaginary_unit();
        let units = term.above.iter().filter(|factor| **factor == i).count();
        let number = Form::from(&term.coefficient).negated_if(units % 4 > 1);
        Some(Self {
            outside: number * i.pow(units as i64 % 2),
            index,
            radicands: radicals
                .iter()
                .map(|own| own.radicand.pow(index / own.index))
                .collect(),
        })
    }

    /// A root that comes out whole is taken at once.
    pub(super) fn form(&self) -> Form {
        let product = self
            .radicands
            .iter()
            .fold(Int::ONE, |product, radicand| product * radicand);
        let radical = match product.exact_root(self.index) {
            Some(root) => root.into(),
            None => Form::from(product).root(self.index),
        };
        Term::of(&(self.outside.clone() * radical)).form()
    }
}
