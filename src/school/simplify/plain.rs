//! The shapes on which the rules work: monomials, radicals of them, and their products and sums.

use super::super::algebra::small;
use super::super::radicand::outside_part;
use super::super::terms::{Term, as_power, terms};
use crate::arith::{Int, Rational, Ring, factor_bounded};
use crate::form::{Form, Function, Node, Symbol};
use std::collections::BTreeMap;

/// A positive whole number times whole powers of letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Monomial {
    pub(super) number: Int,
    /// No exponent is 0.
    pub(super) powers: BTreeMap<Symbol, u32>,
}

/// A letter or a rational power of one.
pub(super) fn power_of_letter(form: &Form) -> Option<(Symbol, Rational)> {
    let (base, exponent) = match form.node() {
        Node::Power(..) => as_power(form)?,
        _ => (form, Rational::ONE),
    };
    match base.node() {
        Node::Symbol(letter) => Some((*letter, exponent)),
        _ => None,
    }
}

impl Monomial {
    pub(super) const ONE: Self = Self {
        number: Int::ONE,
        powers: BTreeMap::new(),
    };

    pub(super) fn of(form: &Form) -> Option<Self> {
        let Term {
            coefficient,
            above,
            below,
        } = Term::of(form);
        let number = coefficient
            .as_integer()
            .filter(|n| n.sign().is_gt() && below.is_empty())?;
        let mut powers = BTreeMap::new();
        for factor in &above {
            let (letter, exponent) = power_of_letter(factor)?;
            let exponent = small(exponent.as_integer()?).ok()?;
            *powers.entry(letter).or_default() += exponent;
        }
        Some(Self::new(number.clone(), powers))
    }

    fn new(number: Int, powers: impl IntoIterator<Item = (Symbol, u32)>) -> Self {
        let powers = powers
            .into_iter()
            .filter(|(_, exponent)| *exponent > 0)
            .collect();
        Self { number, powers }
    }

    fn map(&self, number: Int, exponent: impl Fn(Symbol, u32) -> u32) -> Self {
        Self::new(
            number,
            self.powers
                .iter()
                .map(|(letter, own)| (*letter, exponent(*letter, *own))),
        )
    }

    fn exponent(&self, letter: Symbol) -> u32 {
        self.powers.get(&letter).copied().unwrap_or(0)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let letters = self.powers.keys().chain(other.powers.keys());
        let powers =
            letters.map(|letter| (*letter, self.exponent(*letter) + other.exponent(*letter)));
        Self::new(&self.number * &other.number, powers)
    }

    pub(super) fn pow(&self, times: u32) -> Self {
        self.map(self.number.pow(times), |_, own| own * times)
    }

    pub(super) fn gcd(&self, other: &Self) -> Self {
        self.map(self.number.gcd(&other.number), |letter, own| {
            own.min(other.exponent(letter))
        })
    }

    /// The greatest m and the r for which this is mⁿ·r.
    pub(super) fn split(&self, index: u32) -> [Self; 2] {
        let outside = outside_part(&self.number, index);
        let rest = self.number.div_floor(&outside.pow(index));
        [
            self.map(outside, |_, own| own / index),
            self.map(rest, |_, own| own % index),
        ]
    }

    /// The greatest n, dividing `index`, for which this is an n-th power.
    pub(super) fn common_exponent(&self, index: u32) -> u32 {
        let primes = factor_bounded(&self.number)
            .into_iter()
            .map(|prime| prime.exponent);
        primes
            .chain(self.powers.values().copied())
            .fold(index, num_integer::gcd)
    }

    /// The least monomial whose product with this one is an n-th power.
    pub(super) fn completion(&self, index: u32) -> Self {
        let missing = |exponent: u32| (index - exponent % index) % index;
        let primes = factor_bounded(&self.number).into_iter();
        let number = primes.fold(Int::ONE, |product, prime| {
            product * prime.base.pow(missing(prime.exponent))
        });
        self.map(number, |_, own| missing(own))
    }

    pub(super) fn form(&self) -> Form {
        self.form_with(|_| false)
    }

    /// With bars around each odd power of a letter that `needs_bars`.
    pub(super) fn form_with(&self, needs_bars: impl Fn(Symbol) -> bool) -> Form {
        let power = |(letter, exponent): (&Symbol, &u32)| {
            let power = Form::from(*letter).pow(i64::from(*exponent));
            match exponent % 2 == 1 && needs_bars(*letter) {
                true => power.apply(Function::Abs),
                false => power,
            }
        };
        Form::from(&self.number) * Form::product(self.powers.iter().map(power))
    }
}

/// A radical sign over a monomial.
pub(super) struct Radical {
    pub(super) index: u32,
    pub(super) radicand: Monomial,
}

impl Radical {
    pub(super) fn of(form: &Form) -> Option<Self> {
        match form.node() {
            Node::Root(index, radicand) => Some(Self {
                index: *index,
                radicand: Monomial::of(radicand)?,
            }),
            _ => None,
        }
    }
}

/// A rational times i, powers of letters, and radicals of monomials.
pub(super) fn plain_term(form: &Form) -> Option<Term> {
    let is_plain = |factor: &Form| match factor.node() {
        Node::ImaginaryUnit => true,
        Node::Call(Function::Abs, inner) => Monomial::of(inner).is_some(),
        _ => Radical::of(factor).is_some() || Monomial::of(factor).is_some(),
    };
    Some(Term::of(form)).filter(|term| term.below.is_empty() && term.above.iter().all(is_plain))
}

pub(super) fn is_plain_sum(form: &Form) -> bool {
    terms(form).iter().all(|term| plain_term(term).is_some())
}

/// A plain term with all its radicands under one sign, of the least index that serves.
pub(super) struct Joined {
    pub(super) outside: Form,
    pub(super) index: u32,
    pub(super) radicands: Vec<Monomial>,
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
        let others = term
            .above
            .iter()
            .filter(|factor| **factor != i && Radical::of(factor).is_none());
        let number = Form::from(&term.coefficient).negated_if(units % 4 > 1);
        Some(Self {
            outside: number * Form::product(others.cloned()) * i.pow(units as i64 % 2),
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
            .fold(Monomial::ONE, |product, radicand| product.times(radicand));
        let radical = match product.split(self.index) {
            [root, rest] if rest == Monomial::ONE => root.form(),
            _ => product.form().root(self.index),
        };
        Term::of(&(self.outside.clone() * radical)).form()
    }
}
