//! Counting and separating roots.

use super::{Solver, reading};
use crate::answer::Question;
use crate::answer::inspection::{Inspection, Survey};
use crate::error::Result;
use crate::form::Working;

impl Solver {
    /// The nature, number and places of the roots of a polynomial with rational coefficients.
    ///
    /// ```
    /// let answer = surds::Solver::new().inspect("x^3 - 2x - 5")?;
    /// assert_eq!((answer.real_count(), answer.positive_count()), (1, 1));
    /// assert_eq!(answer.discriminant().unwrap().to_string(), "-643");
    /// assert_eq!(answer.intervals()[0].start().to_string(), "2");
    /// assert_eq!(answer.has_radicals(), Some(true));
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn inspect(&self, input: &str) -> Result<Inspection> {
        let (budget, digits) = (self.budget(), self.checked_digits()?);
        let typed = reading::read(input, &self.conventions(false), &budget)?;
        let problem = self.pose(typed.without_function_name(), &budget)?;
        let equation = problem.equation(&budget)?;
        let survey = Survey::new(equation.rational_polynomial()?, digits, &budget)?;
        let working = match self.steps {
            true => survey.explain(equation.unknown, digits, &budget)?,
            false => Working::default(),
        };
        Ok(Inspection::new(
            Question::new(input, problem.reading.clone()),
            equation.unknown,
            survey,
            working,
            equation.notes.clone(),
        ))
    }
}
