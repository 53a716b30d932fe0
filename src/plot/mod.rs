//! Draws an equation: its graph with the real roots, beside the complex plane with all
//! roots.
//!
//! The roots come in already proved. Values stay exact or in balls until they are fractions of an
//! axis, so roots of any size, or that agree to many digits, are drawn as well as any others.

mod axes;
mod axis;
mod contour;
mod dot;
mod geometry;
mod graph;
mod labels;
mod plane;
mod stretch;
mod subject;
mod system;
mod trace;
mod window;

pub(crate) use system::Crossings;

use dot::PlottedRoot;
use stretch::{RESOLVED_DIGITS, Stretch};

use crate::arith::Rational;
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::form::{Form, Symbol};
use crate::print::picture::{Point, Scene};
use graph::Graph;

/// The width of the graph's frame, beside the plane and alone.
const NARROW_GRAPH: f64 = 410.0;
const WIDE_GRAPH: f64 = 500.0;
const MARGIN: f64 = 8.0;

/// One part of a picture.
///
/// ```
/// let plot = surds::Solver::new().panel(surds::Panel::Graph).plot("x^3 = 2")?;
/// assert!(!plot.svg().contains("complex plane"));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Panel {
    /// The graph, with the real roots.
    Graph,
    /// The complex plane, with every root.
    Plane,
}

/// What is to be drawn.
pub(crate) struct Figure {
    /// For those who cannot see the picture.
    pub(crate) title: String,
    unknown: Symbol,
    /// One that is to be 0, or two that are to be equal; none if they are not real.
    sides: Vec<Side>,
    roots: Vec<PlottedRoot>,
    /// Of an inequality, the intervals where it holds. `roots` are then their ends.
    bands: Option<Vec<Band>>,
    /// Whether `roots` has those that are not real too, which the plane then shows.
    has_all_roots: bool,
    /// Poles, corners and ends of the domain, which the window should hold.
    landmarks: Vec<Rational>,
    window: Window,
    /// What the picture cannot show.
    pub(crate) notes: Vec<String>,
}

/// An interval of solutions. `None` is an end at infinity.
pub(crate) struct Band {
    low: Option<Rational>,
    high: Option<Rational>,
}

pub(crate) struct Side {
    form: Form,
    curve: Curve,
    /// What to call it if its formula is too long.
    name: &'static str,
}

/// The part of the real line that the graph shows.
pub(crate) enum Window {
    Given(Stretch),
    /// A part of this stretch, outside which no roots were sought.
    Within(Stretch),
    Free,
}

impl Figure {
    /// A scene for each panel that has something to show, or for the one that is wanted.
    pub(crate) fn draw(&self, only: Option<Panel>, budget: &Budget) -> Result<Vec<Scene>> {
        let has_plane = self.has_all_roots && !self.roots.is_empty() && only != Some(Panel::Graph);
        let graph = match only {
            Some(Panel::Plane) => None,
            _ => Graph::new(
                self,
                if has_plane { NARROW_GRAPH } else { WIDE_GRAPH },
                budget,
            )?,
        };
        if graph.is_none() && !has_plane {
            return Err(match only {
                Some(Panel::Plane) => Error::unsupported(
                    "there is no plane to draw: the equation has no root, or only its real roots are known",
                ),
                _ => Error::unsupported(
                    "there is nothing to draw: the equation has no real value here, or none of a \
                     size that fits a page; try another interval",
                )
                .mended_by("in"),
            });
        }
        let headroom = graph
            .as_ref()
            .map_or(0.0, Graph::headroom)
            .max(plane::HEADROOM);
        let corner = Point::new(MARGIN, (MARGIN + headroom).round());
        let plane = has_plane.then(|| Ok(plane::draw(self, corner, graph.is_some())));
        graph
            .iter()
            .map(|graph| graph.draw(corner))
            .chain(plane)
            .collect()
    }

    fn across(&self) -> Stretch {
        let chosen = || match self.has_all_roots {
            true => window::across(&self.roots, &self.landmarks),
            false => window::across_widely(&self.roots, &self.landmarks),
        };
        match &self.window {
            Window::Given(window) => window.clone(),
            Window::Within(searched) if self.roots.is_empty() => searched.clone(),
            Window::Within(searched) => chosen().within(searched),
            Window::Free => chosen(),
        }
    }
}
