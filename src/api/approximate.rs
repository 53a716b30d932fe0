//! Roots in proved decimals.

use super::Solver;
use crate::answer::ApproximateRoots;
use crate::approximate::{solve_curve, solve_polynomial};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::curve::Curve;
use crate::equation::Equation;
use crate::error::{Error, ErrorKind, Result, within_limits};
use crate::form::Working;
use crate::numeric::{NumericalMethod, Task};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::Interval;
use crate::solve::{as_integral, cosine};
use crate::syntax::{self, Conventions, Parsed};

/// The options that only numerical requests read, with constants as they were typed.
#[derive(Clone, Debug, Default)]
pub(super) struct NumericalOptions {
    method: Option<NumericalMethod>,
    pub(super) interval: Option<[String; 2]>,
    starts: Vec<String>,
}

impl Solver {
    /// A classical method for [`Solver::approximate`] to use.
    #[must_use]
    pub fn numerical_method(mut self, method: NumericalMethod) -> Self {
        self.numerical.method = Some(method);
        self
    }

    /// The closed interval in which [`Solver::approximate`] seeks real roots. Each end is a
    /// constant such as `2pi`, or is empty or `inf` for no bound.
    #[must_use]
    pub fn interval(mut self, low: &str, high: &str) -> Self {
        self.numerical.interval = Some([low.into(), high.into()]);
        self
    }

    /// The constants from which a numerical method starts. With no method named, one value
    /// chooses Newton's and two choose regula falsi.
    #[must_use]
    pub fn start(mut self, values: &[&str]) -> Self {
        self.numerical.starts = values.iter().map(|&value| value.into()).collect();
        self
    }

    /// The roots in proved decimals: all roots of a polynomial, and the real roots of any other
    /// equation. Here e is always the base of the natural logarithm, unless it is the unknown.
    ///
    /// ```
    /// use surds::Solver;
    ///
    /// let answer = Solver::new().digits(10).approximate("x^3 - 2x - 5")?;
    /// assert_eq!(answer.roots()[0].re(), "2.094551482");
    /// assert_eq!(answer.roots()[2].im(), "1.135939889");
    ///
    /// let answer = Solver::new().digits(10).interval("1", "2pi").approximate("tan x = x")?;
    /// assert_eq!(answer.to_string(), "x ≈ 4.493409458");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn approximate(&self, input: &str) -> Result<ApproximateRoots> {
        self.approximate_within(input, &self.budget())
    }

    pub(super) fn approximate_within(
        &self,
        input: &str,
        budget: &Budget,
    ) -> Result<ApproximateRoots> {
        let parsed = self.parse_numerical(input)?;
        let starts = &self.numerical.starts;
        let implied = [NumericalMethod::Newton, NumericalMethod::RegulaFalsi]
            .into_iter()
            .take(starts.len())
            .next_back();
        let mut task = Task {
            budget,
            unknown: parsed.choose_unknown()?,
            digits: self.checked_digits()?,
            method: self.numerical.method.or(implied),
            starts: starts
                .iter()
                .map(|start| read_constant(start, "start", budget))
                .collect::<Result<_>>()?,
            interval: self
                .read_interval(budget)?
                .or(self.real_only.then_some(Interval::ALL)),
            working: Working::new(self.steps),
            notes: parsed.notes.clone(),
        };
        let exact = match read_polynomial(&parsed, &mut task)? {
            Some(polynomial) if polynomial.is_zero() => {
                Some(ApproximateRoots::identity(task.unknown))
            }
            // Radicals that are too many to clear can still be enclosed, like π.
            Some(polynomial) if task.method.is_none() && as_integral(&polynomial).is_none() => {
                within_limits(solve_polynomial(polynomial, &mut task))?
            }
            Some(polynomial) => Some(solve_polynomial(polynomial, &mut task)?),
            None => None,
        };
        let answer = match exact {
            Some(answer) => answer,
            None => solve_curve(
                &Curve::read(&parsed.difference(), Some(task.unknown), budget)?,
                &mut task,
            )?,
        };
        Ok(answer.explained(input, task.working, task.notes))
    }

    /// Reads an equation in which e is a constant.
    pub(super) fn parse_numerical(&self, input: &str) -> Result<Parsed> {
        syntax::read(
            input,
            &Conventions {
                unknowns: self.variable.into_iter().collect(),
                e_is_constant: true,
                ..Conventions::default()
            },
        )?
        .into_equation()
    }

    /// The interval, if one was set.
    pub(super) fn read_interval(&self, budget: &Budget) -> Result<Option<Interval>> {
        let Some([low, high]) = &self.numerical.interval else {
            return Ok(None);
        };
        let end = |text: &str, signs: &[char]| match text.trim().trim_start_matches(signs) {
            "" | "inf" | "infinity" | "oo" | "∞" => Ok(None),
            _ => read_constant(text, "interval's end", budget).map(Some),
        };
        Interval::new(end(low, &['-', '−'])?, end(high, &['+'])?, budget).map(Some)
    }
}

/// The equation as a polynomial over radicals, if it is one. One that is too large to multiply out
/// may still have its real roots found in an interval.
fn read_polynomial(parsed: &Parsed, task: &mut Task) -> Result<Option<Poly<Surd>>> {
    let read = Equation::read(parsed, cosine, task.budget);
    match read.and_then(|equation| Ok((equation.polynomial()?, equation.notes))) {
        Ok((polynomial, notes)) => {
            task.notes = notes;
            Ok(Some(polynomial))
        }
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(None),
        Err(error) if error.kind() == ErrorKind::Limit && task.interval.is_some() => Ok(None),
        Err(error) => Err(error),
    }
}

/// An error points at no place, since places belong to the equation.
fn read_constant(text: &str, role: &str, budget: &Budget) -> Result<Curve> {
    let read = || {
        let parsed = syntax::read(
            text,
            &Conventions {
                e_is_constant: true,
                ..Conventions::default()
            },
        )?
        .into_equation()?;
        if parsed.right.is_some() {
            return Err(Error::unsupported("a number is needed here"));
        }
        let constant = Curve::read(&parsed.left, None, budget)?;
        constant.constant(64, budget).map(|_| constant)
    };
    read().map_err(|error| Error::new(error.kind(), format!("in the {role} `{text}`: {error}")))
}
