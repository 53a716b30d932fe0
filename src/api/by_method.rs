//! Requests that name a classical method.

use super::Solver;
use crate::answer::Solution;
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::{Error, Result};
use crate::form::Working;
use crate::method::{Method, SurdSearch, search_for};
use crate::solve::{Context, work_by_method};

impl Solver {
    /// Ivory's search for a value z = μ/(ν√r) of the unknown of his reduced cubic.
    ///
    /// The equation must be a cubic with rational coefficients and distinct roots, for which his
    /// substitution exists and τ is finite.
    ///
    /// ```
    /// use surds::{Solver, SurdTest};
    ///
    /// let search = Solver::new().ivory_search("x^3 - 39x^2 + 479x - 1881")?;
    /// assert_eq!([search.p(), search.q(), search.r()], [-4879, 5400, 3].map(Into::into));
    /// assert_eq!([search.mu(), search.nu()], [Some((-17).into()), Some((-8).into())]);
    /// assert_eq!(search.test(), SurdTest::Printed);
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn ivory_search(&self, input: &str) -> Result<SurdSearch> {
        let budget = self.budget();
        search_for(&self.read_equation(input, &budget)?.polynomial()?, &budget)
    }

    /// The method's working on an equation with letters or fractions, above the `answer` that
    /// takes its conditions into account.
    pub(super) fn work_conditional(
        &self,
        method: Method,
        equation: &Conditional,
        answer: impl FnOnce(&Self) -> Result<Solution>,
        budget: &Budget,
    ) -> Result<Solution> {
        if !equation.radicals.is_empty() {
            return Err(Error::unsupported(format!(
                "the method {method} solves polynomials; with the unknown under a radical or \
                 between bars, leave the method out"
            )));
        }
        let cleared = equation.difference.numerator(budget)?;
        let polynomial = cleared
            .to_polynomial(equation.unknown)?
            .without_hidden_zeros(budget)?;
        let mut context = Context {
            unknown: equation.unknown,
            working: Working::new(self.steps),
            ..Context::quiet(budget)
        };
        work_by_method(method, &polynomial, &mut context)?;
        let mut plain = self.clone().steps(false);
        plain.method = None;
        Ok(answer(&plain)?.with_working(context.working))
    }
}
