//! Drawing an equation.

use super::Solver;
use crate::answer::Plot;
use crate::error::Result;
use crate::plot::{Figure, Panel};

impl Solver {
    /// The one panel that [`Solver::plot`] is to draw.
    #[must_use]
    pub fn panel(mut self, panel: Panel) -> Self {
        self.panel = Some(panel);
        self
    }

    /// The graph of an equation with its real roots, beside the complex plane with all its roots
    /// where those are known. The graph covers [`Solver::interval`] if one is set, and else a
    /// window around the roots.
    ///
    /// ```
    /// let plot = surds::Solver::new().plot("x^3 = 15x + 4")?;
    /// assert!(plot.svg().starts_with("<svg") && plot.notes().is_empty());
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn plot(&self, input: &str) -> Result<Plot> {
        let budget = self.budget();
        let problem = self.read_numerical(input, &budget)?;
        let figure = Figure::of(input.trim(), problem, &budget)?;
        Ok(Plot::new(
            figure.draw(self.panel, &budget)?,
            &figure.title,
            figure.notes,
        ))
    }
}
