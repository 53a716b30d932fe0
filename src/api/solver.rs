//! The options of a request.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use super::approximate::NumericalOptions;
use crate::budget::{Budget, Limits, MAX_DIGITS};
use crate::equation::Equation;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::method::Method;
use crate::problem::Problem;
use crate::solution::Interval;
use crate::solve::RootForm;
use crate::syntax::{self, Conventions};

/// Answers requests under a set of options. It keeps nothing from one request to the next, and
/// may be shared between threads.
///
/// ```
/// use surds::Solver;
///
/// let solver = Solver::new().digits(5).real_only(true);
/// assert_eq!(solver.solve("x^3 + 18x = 6")?.to_string(), "x = ∛18 − ∛12  ≈ 0.33131");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    pub(super) digits: usize,
    pub(super) limits: Limits,
    pub(super) variable: Option<Symbol>,
    pub(super) real_only: bool,
    pub(super) steps: bool,
    pub(super) method: Option<Method>,
    pub(crate) form: RootForm,
    pub(super) numerical: NumericalOptions,
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}

impl Solver {
    /// All roots in radicals, with 15 digits, within 60 seconds.
    pub fn new() -> Self {
        Self {
            digits: 15,
            limits: Limits::DEFAULT,
            variable: None,
            real_only: false,
            steps: false,
            method: None,
            form: RootForm::Radical,
            numerical: NumericalOptions::default(),
        }
    }

    /// The significant digits of each decimal. Outside 1 to 100,000 a request fails.
    #[must_use]
    pub fn digits(self, digits: usize) -> Self {
        Self { digits, ..self }
    }

    /// The time allowed for each request; `None` for no limit.
    #[must_use]
    pub fn timeout(mut self, timeout: Option<Duration>) -> Self {
        self.limits.timeout = timeout;
        self
    }

    /// A flag that stops the request in progress while it is set.
    #[must_use]
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> Self {
        self.limits.interrupt = Some(flag);
        self
    }

    /// The unknown. Without this it is x if x occurs, and else the only letter.
    #[must_use]
    pub fn variable(self, letter: impl Into<Symbol>) -> Self {
        Self {
            variable: Some(letter.into()),
            ..self
        }
    }

    /// Whether to leave out the roots that are not real.
    #[must_use]
    pub fn real_only(self, real_only: bool) -> Self {
        Self { real_only, ..self }
    }

    /// Whether to show the working.
    #[must_use]
    pub fn steps(self, steps: bool) -> Self {
        Self { steps, ..self }
    }

    /// A classical method to use in place of the default strategy.
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self {
            method: Some(method),
            ..self
        }
    }

    /// How roots are written.
    #[must_use]
    pub fn form(self, form: RootForm) -> Self {
        Self { form, ..self }
    }

    /// A solver with only the digits and the limits of this one.
    pub(crate) fn with_limits_only(&self) -> Self {
        Self {
            digits: self.digits,
            limits: self.limits.clone(),
            ..Self::new()
        }
    }

    /// Starts the clock of one request.
    pub(crate) fn budget(&self) -> Budget {
        self.limits.start()
    }

    pub(crate) fn checked_digits(&self) -> Result<usize> {
        let is_in_range = (1..=MAX_DIGITS).contains(&self.digits);
        is_in_range.then_some(self.digits).ok_or_else(|| {
            Error::limit(format!(
                "the number of digits must be from 1 to {MAX_DIGITS}"
            ))
        })
    }

    /// Where solutions are sought; `None` for the whole complex plane.
    pub(super) fn domain(&self, _budget: &Budget) -> Result<Option<Interval>> {
        Ok(self.real_only.then_some(Interval::ALL))
    }

    pub(super) fn read_problem(
        &self,
        input: &str,
        e_is_constant: bool,
        budget: &Budget,
    ) -> Result<Problem> {
        let conventions = Conventions {
            unknowns: self.variable.into_iter().collect(),
            e_is_constant,
            ..Conventions::default()
        };
        Problem::new(
            syntax::read(input, &conventions)?.into_equation()?,
            self.domain(budget)?,
        )
    }

    /// Reads an algebraic equation, in which e is a letter like any other.
    pub(super) fn read_equation(&self, input: &str, budget: &Budget) -> Result<Equation> {
        self.read_problem(input, false, budget)?
            .into_equation(budget)
    }
}
