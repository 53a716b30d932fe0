//! The value of an expression tree as a surd.
//!
//! A radical sign of odd index is the real root of a real number; every other root and power is
//! the principal one. A radical or an absolute value that holds the unknown becomes a new letter,
//! and each divisor with letters is recorded, since it must not vanish.

use rustc_hash::FxHashMap;

use super::conditional::{Conditions, RadicalKind};
use super::rational::{magnitude, power_of_number};
use super::size;
use crate::arith::{Field, Int, Rational, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, ErrorKind, Result};
use crate::form::{Form, Function, Sentence, Symbol};
use crate::radical::{Cosine, Reals, Side, Surd};
use crate::syntax::{Expr, Kind};

/// The powers of negative numbers that are explained one by one.
const MOST_NOTES: usize = 12;

/// How the sine, cosine or tangent of a known angle in degrees is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Angles {
    /// As it stands, unless books give it in radicals.
    Kept,
    InRadicals,
}

pub(super) struct Evaluator<'a> {
    pub(super) notes: Vec<Sentence>,
    pub(super) conditions: Conditions,
    /// Whether a sum below a bar stays there, and is not made rational.
    pub(super) keeps_denominators: bool,
    pub(super) angles: Angles,
    cosine: Cosine,
    budget: &'a Budget,
    unknown: Option<Symbol>,
    /// Those of a system.
    pub(super) other_unknowns: &'a [Symbol],
    names: FxHashMap<Symbol, Surd>,
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(
        unknown: Option<Symbol>,
        notes: Vec<Sentence>,
        cosine: Cosine,
        budget: &'a Budget,
    ) -> Self {
        Self {
            notes,
            conditions: Conditions::default(),
            keeps_denominators: false,
            angles: Angles::InRadicals,
            cosine,
            budget,
            unknown,
            other_unknowns: &[],
            names: FxHashMap::default(),
        }
    }

    pub(super) fn value(&mut self, expression: &Expr) -> Result<Surd> {
        match &expression.kind {
            Kind::Number(value) => Ok(value.clone().into()),
            Kind::ImaginaryUnit => Ok(Surd::i()),
            Kind::Pi => Ok(Surd::pi()),
            Kind::Letter(letter) => Ok(Surd::letter(*letter)),
            Kind::Named(name, value) => self.named(*name, value),
            Kind::Negation(inner) => self.value(inner).map(|value| -value),
            Kind::Sum(terms) => self.sum(terms),
            Kind::Product(factors) => self.product(factors),
            Kind::Quotient(above, below) => self.quotient(above, below),
            Kind::Power(base, exponent) => self.power(base, exponent),
            Kind::Root(index, radicand) => self
                .value(radicand)
                .and_then(|radicand| self.radical_sign(radicand, *index)),
            Kind::Call(Function::Abs, inner) => self
                .value(inner)
                .and_then(|inner| self.absolute_value(inner)),
            Kind::Call(function, argument) => self.call(*function, argument),
        }
        .map_err(|error| error.at(expression.span))
    }

    fn named(&mut self, name: Symbol, value: &Expr) -> Result<Surd> {
        if let Some(known) = self.names.get(&name) {
            return Ok(known.clone());
        }
        let value = self.value(value)?;
        self.names.insert(name, value.clone());
        Ok(value)
    }

    /// In runs, so that a long sum is not sorted again for every term.
    fn sum(&mut self, terms: &[Expr]) -> Result<Surd> {
        const RUN: usize = 64;
        let mut total = Surd::zero();
        for run in terms.chunks(RUN) {
            let mut values = Vec::with_capacity(run.len());
            for term in run {
                values.push(self.value(term)?);
            }
            values.push(total);
            total = values.into_iter().sum();
            size::admit_polynomial(total.term_count() as u64, total.bits())?;
            self.budget.check()?;
        }
        Ok(total)
    }

    fn product(&mut self, factors: &[Expr]) -> Result<Surd> {
        let (mut values, mut degree, mut bits) = (Vec::with_capacity(factors.len()), 0, 0);
        for factor in factors {
            let value = self.value(factor)?;
            degree += self.degree(&value);
            bits += value.term_count() as u64 * value.bits();
            size::admit_degree(degree)?;
            size::admit_total(bits)?;
            values.push(value);
        }
        values
            .iter()
            .try_fold(Surd::one(), |product, value| self.times(&product, value))
    }

    fn degree(&self, value: &Surd) -> u64 {
        self.unknown.map_or(0, |unknown| value.degree_in(unknown))
    }

    fn times(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        let product = a.checked_times(b, self.budget)?.cancelled(self.budget)?;
        size::admit_number(product.bits())?;
        Ok(product)
    }

    fn quotient(&mut self, above: &Expr, below: &Expr) -> Result<Surd> {
        let above = self.value(above)?;
        let inverse = self.inverse_of(below)?;
        let is_kept = self.keeps_denominators && !inverse.is_flat() && above.term_count() > 1;
        self.times(&if is_kept { above.held() } else { above }, &inverse)
    }

    /// Factors and powers are inverted one by one, so that a denominator stays factored.
    fn inverse_of(&mut self, divisor: &Expr) -> Result<Surd> {
        match &divisor.kind {
            Kind::Product(factors) => factors.iter().try_fold(Surd::one(), |product, factor| {
                let inverse = self.inverse_of(factor)?;
                self.times(&product, &inverse)
            }),
            Kind::Power(base, exponent)
                if exponent.as_integer().is_some_and(|whole| !whole.is_zero()) =>
            {
                let inverse = self.inverse_of(base)?;
                self.whole_power(&inverse, exponent.as_integer().unwrap_or(&Int::ONE))
            }
            _ => self.value(divisor).and_then(|value| self.inverse(&value)),
        }
        .map_err(|error| error.at(divisor.span))
    }

    fn inverse(&mut self, value: &Surd) -> Result<Surd> {
        if self.keeps_denominators && value.term_count() > 1 && !value.vanishes(self.budget)? {
            return Ok(value.held_inverse());
        }
        let inverse = value.inverse(self.budget)?;
        if value.has_letters() {
            self.conditions.divide_by(value.numerator(self.budget)?);
        }
        Ok(inverse)
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Result<Surd> {
        let value = self.value(base)?;
        let exponent = self.value(exponent)?.recognised(self.budget)?;
        let Some(rational) = exponent.as_rational() else {
            if self.holds_unknown(&value) {
                return Err(Error::unsupported(
                    "here the exponent of an unknown must be rational",
                ));
            }
            return Reals::new(self.budget)
                .power(&value, &exponent)
                .map_err(outside_reals);
        };
        if let Some(whole) = rational.as_integer() {
            return self.whole_power(&value, whole);
        }
        let index = magnitude(rational.denominator());
        if index > MAX_DEGREE as u64 {
            return Err(Error::limit(format!(
                "the index of this root is above the limit of {MAX_DEGREE}"
            )));
        }
        let root = self.principal_root(value, index as u32, || base.to_form().pow(&rational))?;
        self.whole_power(&root, rational.numerator())
    }

    fn call(&mut self, function: Function, argument: &Expr) -> Result<Surd> {
        let is_in_degrees = self.angles == Angles::Kept && argument.has_degrees();
        let argument = self.value(argument)?;
        let is_kept = is_in_degrees && !is_tabulated(&argument, self.budget)?;
        Reals::new(self.budget)
            .admit(function, &argument)
            .map_err(outside_reals)?;
        argument.apply(function, (!is_kept).then_some(self.cosine), self.budget)
    }

    /// Whether a letter stands in a function, in an exponent or under an irrational one. No other
    /// method may be given such an expression.
    pub(super) fn has_function_of_letter(&mut self, expression: &Expr) -> Result<bool> {
        match &expression.kind {
            Kind::Call(function, inner) if *function != Function::Abs => {
                return Ok(inner.has_letter());
            }
            Kind::Power(base, exponent) if exponent.as_integer().is_none() => {
                if exponent.has_letter() {
                    return Ok(true);
                }
                if base.has_letter()
                    && self
                        .value(exponent)?
                        .recognised(self.budget)?
                        .as_rational()
                        .is_none()
                {
                    return Ok(true);
                }
            }
            _ => {}
        }
        for child in expression.children() {
            if self.has_function_of_letter(child)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn whole_power(&mut self, base: &Surd, exponent: &Int) -> Result<Surd> {
        if let Some(rational) = base.as_rational() {
            return power_of_number(&rational, exponent).map(Surd::from);
        }
        if base.has_letters() {
            size::admit_degree(magnitude(exponent).saturating_mul(self.degree(base).max(1)))?;
        } else if exponent.is_zero() && base.vanishes(self.budget)? {
            return power_of_number(&Rational::ZERO, exponent).map(Surd::from);
        }
        let base = if exponent.is_negative() {
            self.inverse(base)?
        } else {
            base.clone()
        };
        // Multiplied out, a power of such a sum as ζ₇ in radicals is many times as long.
        let is_deep_sum = base.term_count() > 1 && base.depth() >= 3 && !base.has_letters();
        let base = if is_deep_sum && !exponent.abs().is_one() {
            base.held()
        } else {
            base
        };
        let times = exponent.abs().to_big();
        let mut power = Surd::one();
        for bit in (0..times.bits()).rev() {
            size::admit_number((2 * power.bits()).saturating_sub(2))?;
            power = self.times(&power, &power)?;
            if times.bit(bit) {
                power = self.times(&power, &base)?;
            }
        }
        Ok(power)
    }

    /// `typed` is the power that the root belongs to, for a note.
    fn principal_root(
        &mut self,
        radicand: Surd,
        index: u32,
        typed: impl FnOnce() -> Form,
    ) -> Result<Surd> {
        if self.holds_unknown(&radicand) {
            return self
                .conditions
                .radical(radicand, RadicalKind::Principal(index));
        }
        let side = radicand.side(self.budget)?;
        if side == Side::Negative && self.notes.len() < MOST_NOTES {
            let advice = match index % 2 {
                0 => "",
                _ => " For the real root, type a radical sign, cbrt(a) or root(a, n).",
            };
            let words = format!("{{}} is read with the principal root, which is not real.{advice}");
            let note = Sentence::new(words).with(typed());
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
        radicand.root_on(side, index, self.budget)
    }

    fn radical_sign(&mut self, radicand: Surd, index: u32) -> Result<Surd> {
        match index {
            1 => Ok(radicand),
            _ if !self.holds_unknown(&radicand) => radicand.real_root(index, self.budget),
            _ if index % 2 == 1 => self.conditions.radical(radicand, RadicalKind::Real(index)),
            _ => self
                .conditions
                .radical(radicand, RadicalKind::Principal(index)),
        }
    }

    fn absolute_value(&mut self, value: Surd) -> Result<Surd> {
        if self.holds_unknown(&value) {
            let conjugate = value.conj(self.budget)?;
            if (&value - &conjugate).vanishes(self.budget)? {
                return self.conditions.radical(value, RadicalKind::Bars);
            }
            let square = self.times(&value, &conjugate)?;
            return self.conditions.radical(square, RadicalKind::Modulus);
        }
        if value.has_letters() {
            return Err(Error::unsupported(
                "the absolute value of a literal coefficient has no formula: give \
                 the letter a value, or name that value by a new letter",
            ));
        }
        value.apply(Function::Abs, None, self.budget)
    }

    fn holds_unknown(&self, value: &Surd) -> bool {
        value.has_letters()
            && value.letters().into_iter().any(|letter| {
                Some(letter) == self.unknown
                    || self.other_unknowns.contains(&letter)
                    || Conditions::is_radical(letter)
            })
    }
}

/// Whether an angle is a multiple of 15°, 18° or 22.5°, whose functions books give in radicals.
fn is_tabulated(angle: &Surd, budget: &Budget) -> Result<bool> {
    let is_multiple = |half_turns: Rational| {
        let times = |parts: i64| &half_turns * Rational::new(parts, 1);
        [12, 10, 8]
            .map(times)
            .iter()
            .any(|count| count.as_integer().is_some())
    };
    Ok(angle
        .ratio_to(&Surd::pi(), budget)?
        .is_some_and(is_multiple))
}

/// A function of a number outside its real domain has a complex value, which is not taken.
fn outside_reals(error: Error) -> Error {
    match error.kind() {
        ErrorKind::Undefined if error != Error::division_by_zero() => {
            Error::unsupported(error.message())
        }
        _ => error,
    }
}
