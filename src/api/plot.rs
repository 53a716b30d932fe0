//! Drawing an equation.

use super::Solver;
use crate::answer::Plot;
use crate::error::{Error, Result};
use crate::plot::{Crossings, Figure, Panel};
use crate::problem::Class;

impl Solver {
    /// The one panel that [`Solver::plot`] is to draw.
    #[must_use]
    pub fn panel(mut self, panel: Panel) -> Self {
        self.panel = Some(panel);
        self
    }

    /// The graph of an equation with its real roots, beside the complex plane with all its roots
    /// where those are known. The graph covers [`Solver::interval`] if one is set, and else a
    /// window around the roots. An inequality has its set shaded, and a system in two unknowns is
    /// two curves with their crossings.
    ///
    /// ```
    /// let plot = surds::Solver::new().plot("x^3 = 15x + 4")?;
    /// assert!(plot.svg().starts_with("<svg") && plot.notes().is_empty());
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn plot(&self, input: &str) -> Result<Plot> {
        let budget = self.budget();
        let problem = self.read_numerical(input, &budget)?;
        if problem.class() == Class::System {
            if self.panel == Some(Panel::Plane) {
                return Err(Error::unsupported("a system has no complex plane to draw"));
            }
            let crossings = Crossings::of(input, &problem, &budget)?;
            return Ok(Plot::new(
                vec![crossings.draw(&budget)?],
                input.trim(),
                crossings.notes,
            ));
        }
        let figure = Figure::of(input.trim(), problem, &budget)?;
        Ok(Plot::new(
            figure.draw(self.panel, &budget)?,
            &figure.title,
            figure.notes,
        ))
    }
}
