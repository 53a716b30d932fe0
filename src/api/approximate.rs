//! Roots in proved decimals.

use super::Solver;
use super::solver::read_interval;
use crate::answer::ApproximateRoots;
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::numeric::NumericalMethod;
use crate::problem::Problem;
use crate::strategy::Goal;
use crate::syntax::{self, Conventions};

impl Solver {
    /// A classical method for [`Solver::approximate`] to use.
    #[must_use]
    pub fn numerical_method(mut self, method: NumericalMethod) -> Self {
        self.numerical.method = Some(method);
        self
    }

    /// The closed interval in which [`Solver::approximate`] seeks real roots. Each end is a
    /// constant such as `2pi`, or is empty or `inf` for no bound. [`Solver::solve`] heeds
    /// only [`Solver::within`].
    #[must_use]
    pub fn interval(mut self, low: &str, high: &str) -> Self {
        self.numerical.interval = Some(format!("{low} .. {high}"));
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
        let budget = self.budget();
        let problem = self.read_numerical(input, &budget)?;
        let starts = self
            .numerical
            .starts
            .iter()
            .map(|start| read_start(start, &budget));
        let goal = Goal::Decimal {
            method: self.numerical.method,
            starts: starts.collect::<Result<_>>()?,
        };
        self.answer(input, &problem, goal, &budget)
            .map(ApproximateRoots::new)
    }

    /// Reads a problem in which e is a constant, and which [`Solver::interval`] restricts.
    pub(super) fn read_numerical(&self, input: &str, budget: &Budget) -> Result<Problem> {
        let mut problem = self.read_problem(input, true, budget)?;
        if let Some(text) = &self.numerical.interval {
            problem.domain = Some(read_interval(text, budget)?);
        }
        Ok(problem)
    }
}

/// An error points at no place, since places belong to the equation.
fn read_start(text: &str, budget: &Budget) -> Result<Curve> {
    let read = || {
        let parsed = syntax::read(text, &Conventions::OF_CONSTANTS)?.into_equation()?;
        if parsed.right.is_some() {
            return Err(Error::unsupported("a number is needed here"));
        }
        let constant = Curve::read(&parsed.left, None, budget)?;
        constant.constant(64, budget).map(|_| constant)
    };
    read().map_err(|error| Error::new(error.kind(), format!("in the start `{text}`: {error}")))
}
