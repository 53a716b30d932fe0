//! The input, read once: what is to hold, for which unknown, and where.

mod guards;

use std::cell::OnceCell;

pub(crate) use guards::guards;

use crate::arith::Rational;
use crate::budget::Budget;
use crate::curve::Curve;
use crate::equation::{Equation, Shape};
use crate::error::{Error, Result};
use crate::form::{Function, Sentence, Symbol};
use crate::poly::Poly;
use crate::solution::Interval;
use crate::solve::cosine;
use crate::syntax::{Expr, Kind, Parsed};

pub(crate) struct Problem {
    /// `None` if it was given by its coefficients.
    typed: Option<Parsed>,
    pub(crate) unknown: Symbol,
    /// The interval in which real solutions are sought; `None` for the whole complex plane.
    pub(crate) domain: Option<Interval>,
    equation: OnceCell<Equation>,
}

/// Where the unknown stands in an equation as it was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// In sums, products, quotients, radicals, bars and powers with a constant exponent.
    Algebraic,
    /// In an exponent, or in the argument of a function.
    Transcendental,
}

impl Problem {
    pub(crate) fn new(typed: Parsed, domain: Option<Interval>) -> Result<Self> {
        Ok(Self {
            unknown: typed.choose_unknown()?,
            typed: Some(typed),
            domain,
            equation: OnceCell::new(),
        })
    }

    pub(crate) fn of_polynomial(
        polynomial: Poly<Rational>,
        unknown: Symbol,
        domain: Option<Interval>,
    ) -> Self {
        Self {
            typed: None,
            unknown,
            domain,
            equation: Equation::of_shape(Shape::Rational(polynomial), unknown).into(),
        }
    }

    /// That a part of this problem is 0, in the same domain.
    pub(crate) fn zeros_of(&self, part: Expr) -> Self {
        Self {
            typed: Some(Parsed {
                left: part,
                right: None,
                unknown: Some(self.unknown),
                notes: Vec::new(),
            }),
            unknown: self.unknown,
            domain: self.domain.clone(),
            equation: OnceCell::new(),
        }
    }

    pub(crate) fn typed(&self) -> Result<&Parsed> {
        self.typed
            .as_ref()
            .ok_or_else(|| Error::internal("a list of coefficients has no text"))
    }

    pub(crate) fn class(&self) -> Class {
        let is_transcendental = &mut |part: &Expr| match &part.kind {
            Kind::Call(Function::Abs, _) => false,
            Kind::Call(_, inner) | Kind::Power(_, inner) => inner.contains(self.unknown),
            _ => false,
        };
        let mut sides = self.typed.iter().flat_map(Parsed::sides);
        match sides.any(|side| side.find(is_transcendental).is_some()) {
            true => Class::Transcendental,
            false => Class::Algebraic,
        }
    }

    /// Its exact value, which is worked out once.
    pub(crate) fn equation(&self, budget: &Budget) -> Result<&Equation> {
        if let Some(known) = self.equation.get() {
            return Ok(known);
        }
        let equation = Equation::read(self.typed()?, cosine, budget)?;
        Ok(self.equation.get_or_init(|| equation))
    }

    pub(crate) fn into_equation(self, budget: &Budget) -> Result<Equation> {
        Equation::read(self.typed()?, cosine, budget)
    }

    /// The function whose zeros are sought, for interval arithmetic.
    pub(crate) fn curve(&self, budget: &Budget) -> Result<Curve> {
        Curve::read(&self.typed()?.difference(), Some(self.unknown), budget)
    }

    /// The readings that have been taken where another was possible.
    pub(crate) fn readings(&self) -> &[Sentence] {
        match (self.equation.get(), &self.typed) {
            (Some(equation), _) => &equation.notes,
            (None, Some(typed)) => &typed.notes,
            (None, None) => &[],
        }
    }
}
