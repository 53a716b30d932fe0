//! From a line on the board to its exact value, and back.
//!
//! A part that is no polynomial in the letters, such as √(x + 5), |x| or sin x, counts as one more
//! letter. The only law applied to one is (ⁿ√a)ⁿ = a, so forms with one value here are equal
//! wherever both have a meaning.

use std::cell::RefCell;
use std::cmp::Reverse;

use super::terms::{self, branches, neat};
use crate::arith::{ComplexBall, Field, Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Auxiliary, Form, Function, Node, Statement, Symbol};
use crate::poly::Poly;
use crate::radical::{Side, Surd, Values};
use crate::sorting::Arrange;

/// No higher power is worked by hand.
const HIGHEST_EXPONENT: u32 = 200;

/// The precision of the balls that show the sign of a constant, or pair it with a root.
const BALL_BITS: u32 = 128;

/// Ends a lesson on an exercise that the school methods do not reach.
pub(super) fn beyond_school() -> Error {
    Error::unsupported("no school method fits")
}

/// What a stand-in letter stands for.
#[derive(Clone, PartialEq)]
enum Part {
    Radical {
        index: u32,
        radicand: Form,
        /// Whether it is written with a fractional exponent.
        is_power: bool,
    },
    Opaque(Form),
}

pub(super) struct Algebra<'a> {
    pub(super) budget: &'a Budget,
    parts: RefCell<Vec<Part>>,
}

fn stand_in(place: usize) -> Symbol {
    Symbol::auxiliary(Auxiliary::Part).sub(place as u32)
}

pub(super) fn small(exponent: &Int) -> Result<u32> {
    let size = exponent
        .abs()
        .to_i64()
        .and_then(|size| size.try_into().ok());
    size.filter(|size| *size <= HIGHEST_EXPONENT)
        .ok_or_else(beyond_school)
}

impl<'a> Algebra<'a> {
    pub(super) fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            parts: RefCell::default(),
        }
    }

    fn letter_for(&self, part: Part) -> Surd {
        let mut parts = self.parts.borrow_mut();
        let place = parts.iter().position(|known| *known == part);
        Surd::letter(stand_in(place.unwrap_or_else(|| {
            parts.push(part);
            parts.len() - 1
        })))
    }

    /// An odd radical sign over a real number is the real root, and any other root the principal one.
    pub(super) fn value(&self, form: &Form) -> Result<Surd> {
        let budget = self.budget;
        let opaque = || self.letter_for(Part::Opaque(form.clone()));
        Ok(match form.node() {
            Node::Integer(_) | Node::Decimal(_) => {
                form.as_rational().ok_or_else(beyond_school)?.into()
            }
            Node::ImaginaryUnit => Surd::i(),
            Node::Symbol(letter) => Surd::letter(*letter),
            Node::Named(_, value) => self.value(value)?,
            Node::Negation(inner) => -self.value(inner)?,
            Node::Sum(terms) => (terms.iter().map(|term| self.value(term))).sum::<Result<_>>()?,
            Node::Product(factors) => factors.iter().try_fold(Surd::one(), |product, factor| {
                self.times(&product, &self.value(factor)?)
            })?,
            Node::Quotient(above, below) => {
                self.times(&self.value(above)?, &self.value(below)?.inverse(budget)?)?
            }
            Node::Power(base, exponent) => match self.value(exponent)?.as_rational() {
                Some(exponent) => {
                    let root = self.root(base, small(exponent.denominator())?, true)?;
                    self.power(&root, exponent.numerator())?
                }
                None => opaque(),
            },
            Node::Root(index, radicand) => self.root(radicand, *index, false)?,
            Node::Call(Function::Abs, inner) => {
                let inner = self.value(inner)?;
                match inner.side(budget)? {
                    Side::Elsewhere => opaque(),
                    Side::Negative => -inner,
                    Side::Zero | Side::Positive => inner,
                }
            }
            Node::Pi | Node::Call(..) => opaque(),
            _ => return Err(beyond_school()),
        })
    }

    fn root(&self, radicand: &Form, index: u32, is_power: bool) -> Result<Surd> {
        let value = self.value(radicand)?;
        match () {
            () if index == 1 => Ok(value),
            () if value.has_letters() => Ok(self.letter_for(Part::Radical {
                index,
                radicand: radicand.clone(),
                is_power,
            })),
            () if is_power => value.root(index, self.budget),
            () => value.real_root(index, self.budget),
        }
    }

    fn power(&self, base: &Surd, exponent: &Int) -> Result<Surd> {
        let power = self.reduced(base.checked_pow(small(exponent)?, self.budget)?)?;
        match exponent.is_negative() {
            true => power.inverse(self.budget),
            false => Ok(power),
        }
    }

    pub(super) fn times(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        self.reduced(a.checked_times(b, self.budget)?)
    }

    /// With the radicand in place of each whole power of a radical.
    fn reduced(&self, mut value: Surd) -> Result<Surd> {
        let parts = self.parts.borrow().clone();
        for (place, part) in parts.iter().enumerate().rev() {
            let letter = stand_in(place);
            if let Part::Radical {
                index, radicand, ..
            } = part
                && value.degree_in(letter) >= u64::from(*index)
            {
                let (radicand, removed) = (self.value(radicand)?, [(letter, Surd::one())]);
                let reduce = |term: Surd| match term.degree_in(letter) as u32 {
                    degree if degree == 0 || degree % index != 0 => Ok(term),
                    degree => (term.with_values(&Values::from(removed.clone()), self.budget)?)
                        .checked_times(
                            &radicand.checked_pow(degree / index, self.budget)?,
                            self.budget,
                        ),
                };
                value = value.summands().map(reduce).sum::<Result<_>>()?;
            }
        }
        Ok(value)
    }

    /// The chain `a = b = c`, without repeats. It is an error unless all have one value, for
    /// either sign of a ±.
    pub(super) fn chain(&self, forms: impl IntoIterator<Item = Form>) -> Result<Statement> {
        let mut forms: Vec<Form> = forms.into_iter().collect();
        for pair in forms.windows(2) {
            for (a, b) in branches(&pair[0]).iter().zip(&branches(&pair[1])) {
                self.confirm_zero(&(self.value(a)? - self.value(b)?))?;
            }
        }
        Ok(Statement::chain(forms.remove(0), forms))
    }

    pub(super) fn confirm_zero(&self, value: &Surd) -> Result<()> {
        let is_zero = value.vanishes(self.budget)?
            || (self.reduced(value.numerator(self.budget)?)?).vanishes(self.budget)?;
        is_zero
            .then_some(())
            .ok_or_else(|| Error::internal("a line of the working does not follow"))
    }

    /// Whether a value holds a letter of the exercise, and not merely such a constant as ln 2.
    pub(super) fn is_literal(&self, value: &Surd) -> bool {
        value.has_letters() && self.number(value).has_symbol()
    }

    /// As [`Surd::side`], and for a real constant with π or logarithms by its ball.
    pub(super) fn side(&self, value: &Surd) -> Result<Side> {
        if !value.has_letters() || self.is_literal(value) {
            return value.side(self.budget);
        }
        let ball = self.enclose(&self.number(value))?;
        let sign = ball.re.sign().filter(|_| ball.is_real());
        sign.map(Side::from).ok_or_else(beyond_school)
    }

    pub(super) fn enclose(&self, constant: &Form) -> Result<ComplexBall> {
        if constant.has_symbol() {
            return Err(beyond_school());
        }
        // A decimal of the exercise is exact, though elsewhere one is a rounding and has no ball.
        let exact = constant.replaced(&mut |part| match part.node() {
            Node::Decimal(_) => part.as_rational().as_ref().map(Form::from),
            _ => None,
        });
        exact.enclose(BALL_BITS, self.budget)
    }

    /// As one fraction, in the writing of an answer.
    pub(super) fn number(&self, value: &Surd) -> Form {
        neat(&self.restored(&value.to_form()))
    }

    /// With the part that each stand-in stands for.
    pub(super) fn restored(&self, form: &Form) -> Form {
        let parts = self.parts.borrow();
        let written = |letter: &Form, power: i64| {
            let place = (0..parts.len()).find(|place| *letter == stand_in(*place).into())?;
            Some(match parts[place].clone() {
                Part::Opaque(form) => form.pow(power),
                Part::Radical {
                    index,
                    radicand,
                    is_power: true,
                } => radicand.pow(&Rational::new(power, index)),
                Part::Radical {
                    index, radicand, ..
                } => radicand.root(index).pow(power),
            })
        };
        let form = form.replaced(&mut |part| match part.node() {
            Node::Power(base, exponent) => written(base, terms::whole(exponent)?),
            _ => written(part, 1),
        });
        with_pi_before_letters(&form)
    }

    /// The terms in descending powers of `first`, and then of the other letters.
    pub(super) fn summands(&self, value: &Surd, first: Symbol) -> Vec<Surd> {
        let letters: Vec<Symbol> = [first].into_iter().chain(value.letters()).collect();
        let mut summands: Vec<Surd> = value.summands().collect();
        summands.arrange_by_cached_key(|term| {
            Reverse(Vec::from_iter(
                letters.iter().map(|letter| term.degree_in(*letter)),
            ))
        });
        summands
    }

    /// Term by term, in the order of [`Algebra::summands`].
    pub(super) fn sum(&self, value: &Surd, first: Symbol) -> Form {
        Form::sum((self.summands(value, first).iter()).map(|term| self.number(term)))
    }

    pub(super) fn polynomial(&self, polynomial: &Poly<Surd>, unknown: Symbol) -> Form {
        let coefficients = polynomial.coefficients().iter();
        Form::polynomial(coefficients.map(|c| self.number(c)), &unknown.into())
    }
}

fn with_pi_before_letters(form: &Form) -> Form {
    match form.node().map_children(with_pi_before_letters) {
        Node::Product(mut factors) if factors.contains(&Form::pi()) => {
            factors.arrange_by_key(|factor| match factor.node() {
                Node::Integer(_) => 0,
                Node::Pi => 1,
                _ => 2,
            });
            Form::spelled_product(factors)
        }
        node => Form::new(node),
    }
}
