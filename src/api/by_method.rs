//! Requests that name a classical method.

use super::Solver;
use crate::error::Result;
use crate::method::{SurdSearch, search_for};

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
        let problem = self.read_problem(input, false, &budget)?;
        search_for(&problem.equation(&budget)?.polynomial()?, &budget)
    }
}
