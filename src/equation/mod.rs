//! What an expression tree means: a constant, a polynomial, or an equation with conditions.
//!
//! Rational polynomials, which most inputs are, go straight to their coefficients. All else is
//! evaluated as one [`Surd`], in which the unknown is a letter and so is each radical that holds it.

mod conditional;
mod evaluate;
mod rational;
mod real;
mod size;
mod system;
#[cfg(test)]
mod tests;

pub(crate) use conditional::{Conditional, Divisor, Radical, RadicalKind};
pub(crate) use evaluate::Angles;
pub(crate) use real::real_value;
pub(crate) use system::{System, choose_unknowns};

use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, Result, Span};
use crate::form::{Sentence, Symbol};
use crate::poly::Poly;
use crate::radical::{Cosine, Surd};
use crate::syntax::{Expr, Parsed};
use evaluate::Evaluator;

/// A value with the readings that were taken to reach it.
pub(crate) struct Constant {
    pub(crate) value: Surd,
    pub(crate) notes: Vec<Sentence>,
}

/// An equation with its right side taken to the left.
pub(crate) struct Equation {
    pub(crate) unknown: Symbol,
    pub(crate) shape: Shape,
    /// The readings that were taken.
    pub(crate) notes: Vec<Sentence>,
    /// For whoever asks for its roots: how its letters were read, where that may surprise.
    pub(crate) doubt: Option<Sentence>,
    span: Span,
}

pub(crate) enum Shape {
    /// With the coefficients as typed. It may be constant, or zero.
    Rational(Poly<Rational>),
    /// With numbers for coefficients, some not written as rationals, and no hidden zero among them.
    Algebraic(Poly<Surd>),
    /// With other letters, or with the unknown in a denominator, under a radical or between bars.
    Conditional(Conditional),
    /// With no other letter, and with π or the value of a function among the coefficients.
    Closed(Conditional),
    /// With a letter in a function or an exponent, or under an exponent that is not rational.
    Transcendental,
}

impl Constant {
    pub(crate) fn read(parsed: &Parsed, cosine: Cosine, budget: &Budget) -> Result<Self> {
        if let Some(right) = &parsed.right {
            let message = "this is an equation, where an expression is needed: solve it, or leave out the = and one side";
            return Err(Error::unsupported(message).at(right.span));
        }
        if let Some((letter, &span)) = parsed.letters().iter().next() {
            let message = format!(
                "a constant is needed here, but {} is a letter",
                letter.letter()
            );
            return Err(Error::unsupported(message).at(span));
        }
        Self::of(&parsed.left, parsed.notes.clone(), cosine, budget)
    }

    /// Of an expression without letters, with its notes after the given ones.
    pub(crate) fn of(
        expression: &Expr,
        notes: Vec<Sentence>,
        cosine: Cosine,
        budget: &Budget,
    ) -> Result<Self> {
        let mut evaluator = Evaluator::new(None, notes, cosine, budget);
        Ok(Self {
            value: evaluator.value(expression)?,
            notes: evaluator.notes,
        })
    }

    /// The value of such an expression with each sum that is below a bar left there.
    pub(crate) fn unrationalised(
        expression: &Expr,
        cosine: Cosine,
        budget: &Budget,
    ) -> Result<Surd> {
        let mut evaluator = Evaluator::new(None, Vec::new(), cosine, budget);
        evaluator.keeps_denominators = true;
        evaluator.value(expression)
    }

    /// With sin 35° and its like left as they are, if it has any such part.
    pub(crate) fn with_angles(
        expression: &Expr,
        notes: &[Sentence],
        cosine: Cosine,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if !expression.has_degrees() {
            return Ok(None);
        }
        let mut evaluator = Evaluator::new(None, notes.to_vec(), cosine, budget);
        evaluator.angles = Angles::Kept;
        let value = evaluator.value(expression)?.recognised(budget)?;
        let notes = evaluator.notes;
        Ok((!value.is_algebraic()).then_some(Self { value, notes }))
    }
}

impl Equation {
    /// One that was not typed, and so has no place for an error to point at.
    pub(crate) fn of_shape(shape: Shape, unknown: Symbol) -> Self {
        Self {
            unknown,
            shape,
            notes: Vec::new(),
            doubt: None,
            span: Span::new(0, 0),
        }
    }

    pub(crate) fn read(parsed: &Parsed, cosine: Cosine, budget: &Budget) -> Result<Self> {
        Self::with_angles(parsed, Angles::Kept, cosine, budget)
    }

    pub(crate) fn with_angles(
        parsed: &Parsed,
        angles: Angles,
        cosine: Cosine,
        budget: &Budget,
    ) -> Result<Self> {
        let unknown = parsed.choose_unknown()?;
        let span = parsed
            .sides()
            .fold(parsed.left.span, |span, side| span.join(side.span));
        let (mut notes, mut doubt) = (parsed.notes.clone(), None);
        let shape = match rational::polynomial(parsed, unknown, budget)? {
            Some(polynomial) => Shape::Rational(polynomial),
            None => {
                let mut evaluator = Evaluator::new(Some(unknown), notes, cosine, budget);
                evaluator.angles = angles;
                size::admit_letters(parsed.letters().len()).map_err(|error| error.at(span))?;
                let difference = parsed.difference();
                let shape = if evaluator.has_function_of_letter(&difference)? {
                    Shape::Transcendental
                } else {
                    let value = evaluator.value(&difference)?;
                    // Past the quadratic, only coefficients in radicals lead to a formula.
                    if angles == Angles::Kept
                        && value.degree_in(unknown) > 2
                        && difference.has_degrees()
                    {
                        return Self::with_angles(parsed, Angles::InRadicals, cosine, budget);
                    }
                    let equation = Conditional::new(unknown, value, evaluator.conditions);
                    Shape::of(equation, budget).map_err(|error| error.at(span))?
                };
                (notes, doubt) = (evaluator.notes, parsed.doubt_about(unknown));
                shape
            }
        };
        Ok(Self {
            unknown,
            shape,
            notes,
            doubt,
            span,
        })
    }

    /// For a command that takes any polynomial with numbers for coefficients.
    pub(crate) fn polynomial(&self) -> Result<Poly<Surd>> {
        match &self.shape {
            Shape::Rational(polynomial) => Ok(polynomial.map(|c| c.clone().into())),
            Shape::Algebraic(polynomial) => Ok(polynomial.clone()),
            _ => Err(self.refusal("a polynomial in one letter")),
        }
    }

    /// For a command that works over the rationals.
    pub(crate) fn rational_polynomial(&self) -> Result<&Poly<Rational>> {
        match &self.shape {
            Shape::Rational(polynomial) => Ok(polynomial),
            _ => Err(self.refusal("a polynomial in one letter with rational coefficients")),
        }
    }

    fn refusal(&self, needed: &str) -> Error {
        Error::unsupported(format!("{needed} is needed here")).at(self.span)
    }
}

impl Shape {
    fn of(equation: Conditional, budget: &Budget) -> Result<Self> {
        if !equation.has_algebraic_coefficients() && !equation.has_literal_coefficients() {
            return Ok(Self::Closed(equation));
        }
        if !equation.is_plain_polynomial() {
            return Ok(Self::Conditional(equation));
        }
        let polynomial = equation
            .difference
            .to_polynomial(equation.unknown)?
            .without_hidden_zeros(budget)?;
        let rationals: Option<Vec<_>> = polynomial
            .coefficients()
            .iter()
            .map(Surd::as_rational)
            .collect();
        Ok(rationals.map_or(Self::Algebraic(polynomial), |rationals| {
            Self::Rational(Poly::new(rationals))
        }))
    }
}
