//! The input, read once: what is to hold, for which unknowns, and where.

mod guards;
mod period;

use std::cell::OnceCell;
use std::sync::Arc;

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
use crate::syntax::{Expr, Input, Kind, Parsed, Reading, Statement};

pub(crate) struct Problem {
    pub(crate) reading: Arc<Reading>,
    /// Of a system, the first.
    pub(crate) unknown: Symbol,
    /// The interval in which real solutions are sought; `None` for the whole complex plane.
    pub(crate) domain: Option<Interval>,
    /// Whether it is read as a schoolbook does, so that its letters are real.
    pub(crate) is_textbook: bool,
    /// Whether an angle was typed in degrees.
    pub(crate) in_degrees: bool,
    equation: OnceCell<Equation>,
}

/// The shape of a problem as it was typed, which chooses its route.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// An equation with the unknown in sums, products, quotients, radicals, bars and bases.
    Algebraic,
    /// An equation with the unknown in an exponent, or in the argument of a function.
    Transcendental,
    /// Equations in one unknown of which one must hold, as those that ± stands for.
    Alternatives,
    /// Any statement with a sign other than =.
    Inequality,
    /// Equations that must hold together.
    System,
}

impl Class {
    fn of_compound(input: &Input) -> Self {
        let is_equation = |part: &Statement| !matches!(part, Statement::All(_) | Statement::Any(_));
        match &input.statement {
            statement if has_inequality(statement) => Self::Inequality,
            Statement::Any(parts) if input.unknowns.len() <= 1 && parts.iter().all(is_equation) => {
                Self::Alternatives
            }
            _ => Self::System,
        }
    }
}

fn has_inequality(statement: &Statement) -> bool {
    match statement {
        Statement::Comparison(comparison) => !comparison.is_equation(),
        Statement::All(parts) | Statement::Any(parts) => parts.iter().any(has_inequality),
        Statement::Expression(_) | Statement::List(_) => false,
    }
}

impl Problem {
    pub(crate) fn new(input: Input, domain: Option<Interval>, is_textbook: bool) -> Result<Self> {
        let in_degrees = input.in_degrees;
        let is_several = matches!(input.statement, Statement::All(_) | Statement::Any(_));
        let (unknown, reading) =
            if is_several || input.unknowns.len() > 1 || has_inequality(&input.statement) {
                let first = input
                    .unknowns
                    .first()
                    .copied()
                    .or(input.letters().into_keys().next());
                let unknown = match Class::of_compound(&input) {
                    Class::System => first.unwrap_or(Symbol::new('x')),
                    _ => input.choose_unknown()?,
                };
                (unknown, Reading::Compound(input))
            } else {
                let typed = input.into_equation()?;
                (typed.choose_unknown()?, Reading::Equation(typed))
            };
        Ok(Self {
            reading: reading.into(),
            unknown,
            domain,
            is_textbook,
            in_degrees,
            equation: OnceCell::new(),
        })
    }

    pub(crate) fn of_polynomial(
        polynomial: Poly<Rational>,
        unknown: Symbol,
        domain: Option<Interval>,
    ) -> Self {
        Self {
            reading: Reading::Untyped(polynomial.to_form(&unknown.into())).into(),
            unknown,
            domain,
            is_textbook: false,
            in_degrees: false,
            equation: Equation::of_shape(Shape::Rational(polynomial), unknown).into(),
        }
    }

    /// That a part of this problem is 0, in the same domain.
    pub(crate) fn zeros_of(&self, part: Expr) -> Self {
        let typed = Parsed {
            unknown: Some(self.unknown),
            ..part.into()
        };
        Self {
            reading: Reading::Equation(typed).into(),
            domain: self.domain.clone(),
            equation: OnceCell::new(),
            ..*self
        }
    }

    /// One statement of a compound problem, within a narrower domain.
    pub(crate) fn part(&self, statement: Statement, domain: Interval) -> Result<Self> {
        let input = Input {
            statement,
            unknowns: vec![self.unknown],
            notes: self.readings().to_vec(),
            in_degrees: false,
        };
        Self::new(input, Some(domain), self.is_textbook)
    }

    /// The two sides, for a request that takes one equation.
    pub(crate) fn typed(&self) -> Result<&Parsed> {
        match &*self.reading {
            Reading::Equation(typed) => Ok(typed),
            Reading::Compound(input) => {
                let what = match self.class() {
                    Class::Inequality => "an inequality",
                    _ => "several",
                };
                let message =
                    format!("one equation or expression is needed here, and this is {what}");
                Err(Error::unsupported(message).at(input.statement.span()))
            }
            Reading::Untyped(_) => Err(Error::internal("a list of coefficients has no text")),
        }
    }

    /// The whole line, unless it is one equation.
    pub(crate) fn compound(&self) -> Option<&Input> {
        match &*self.reading {
            Reading::Compound(input) => Some(input),
            _ => None,
        }
    }

    /// Every expression that was typed.
    pub(crate) fn sides(&self) -> Vec<&Expr> {
        match &*self.reading {
            Reading::Untyped(_) => Vec::new(),
            Reading::Equation(typed) => typed.sides().collect(),
            Reading::Compound(input) => input.statement.sides(),
        }
    }

    /// Whether some part of a side passes a test.
    pub(crate) fn has_part(&self, mut test: impl FnMut(&Expr) -> bool) -> bool {
        let mut has = |side: &Expr| side.has_part(&mut test);
        match &*self.reading {
            Reading::Equation(typed) => typed.sides().any(has),
            _ => self.sides().into_iter().any(&mut has),
        }
    }

    /// Whether the unknown is an angle, and angles were typed in degrees.
    pub(crate) fn asks_for_degrees(&self) -> bool {
        self.in_degrees && self.is_for_angle()
    }

    /// Whether the unknown stands in a sine, a cosine or a tangent.
    pub(crate) fn is_for_angle(&self) -> bool {
        self.has_part(|part| match &part.kind {
            Kind::Call(Function::Sin | Function::Cos | Function::Tan, angle) => {
                angle.contains(self.unknown)
            }
            _ => false,
        })
    }

    pub(crate) fn class(&self) -> Class {
        let is_transcendental = |part: &Expr| match &part.kind {
            Kind::Call(Function::Abs, _) => false,
            Kind::Call(_, inner) | Kind::Power(_, inner) => inner.contains(self.unknown),
            _ => false,
        };
        match self.compound() {
            Some(input) => Class::of_compound(input),
            None if self.has_part(is_transcendental) => Class::Transcendental,
            None => Class::Algebraic,
        }
    }

    /// Whether a constant in it takes a logarithm or an arc off the real line, as log(−1) and 2ⁱ do.
    /// Only balls hold such a value; what is made of exponentials and radicals is exact everywhere.
    pub(crate) fn leaves_the_reals(&self, budget: &Budget) -> Result<bool> {
        use Function::{Abs, Cos, Cosh, Exp, Sin, Sinh, Tan, Tanh};
        let (mut calls, mut powers) = (Vec::new(), Vec::new());
        self.has_part(|part| {
            let is_constant = || !part.has_letter();
            match &part.kind {
                Kind::Call(Abs | Exp | Sin | Cos | Tan | Sinh | Cosh | Tanh, _) => {}
                Kind::Call(_, argument) if is_constant() => {
                    calls.extend([part.clone(), Expr::clone(argument)])
                }
                Kind::Power(_, exponent) if exponent.as_integer().is_none() && is_constant() => {
                    powers.push(part.clone())
                }
                _ => {}
            }
            false
        });
        for power in powers {
            let exponent = power.children().last().unwrap_or(&power);
            if Curve::read(exponent, None, budget)?
                .rational_value(budget)?
                .is_none()
            {
                calls.push(power);
            }
        }
        for constant in calls {
            if !Curve::read(&constant, None, budget)?
                .enclose(64, budget)?
                .is_real()
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Its exact value, which is worked out once.
    pub(crate) fn equation(&self, budget: &Budget) -> Result<&Equation> {
        if let Some(known) = self.equation.get() {
            return Ok(known);
        }
        let equation = Equation::read(self.typed()?, cosine, budget)?;
        Ok(self.equation.get_or_init(|| equation))
    }

    /// The function whose zeros are sought, for interval arithmetic.
    pub(crate) fn curve(&self, budget: &Budget) -> Result<Curve> {
        Curve::read(&self.typed()?.difference(), Some(self.unknown), budget)
    }

    /// The readings that have been taken where another was possible.
    pub(crate) fn readings(&self) -> &[Sentence] {
        match (self.equation.get(), &*self.reading) {
            (Some(equation), _) => &equation.notes,
            (None, Reading::Equation(typed)) => &typed.notes,
            (None, Reading::Compound(input)) => &input.notes,
            (None, Reading::Untyped(_)) => &[],
        }
    }
}
