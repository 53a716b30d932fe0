//! The answer of `plot`.

use crate::print::Style;
use crate::print::picture::{Scene, svg, tikz};

/// A picture of an equation and its roots.
///
/// ```
/// let plot = surds::Solver::new().interval("0", "2").plot("cos x = x")?;
/// assert!(plot.svg().trim_end().ends_with("</svg>"));
/// assert!(plot.tikz(&surds::Style::default()).contains(r"\cos x"));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Plot {
    panels: Vec<Scene>,
    title: String,
    svg: String,
    notes: Vec<String>,
}

impl Plot {
    /// `title` is for those who cannot see the picture.
    pub(crate) fn new(panels: Vec<Scene>, title: &str, notes: Vec<String>) -> Self {
        let svg = svg::written(&Scene::side_by_side(&panels), title);
        Self {
            panels,
            title: title.to_owned(),
            svg,
            notes,
        }
    }

    /// A whole SVG document, which refers to no other file.
    pub fn svg(&self) -> &str {
        &self.svg
    }

    /// Each panel as an SVG document of its own, for a page too narrow to hold them side by side.
    pub fn svg_panels(&self) -> Vec<String> {
        let written = |panel| svg::written(panel, &self.title);
        self.panels.iter().map(written).collect()
    }

    /// One `tikzpicture` that needs only tikz and amsmath. Of the style, only its
    /// [width](Style::width) counts, and whether it is [standalone](Style::standalone).
    pub fn tikz(&self, style: &Style) -> String {
        tikz::written(&self.panels, style)
    }

    /// What the picture cannot show: how doubtful input was read, and where roots may be missing.
    pub fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }
}

/// The SVG holds all that the panels do.
impl PartialEq for Plot {
    fn eq(&self, other: &Self) -> bool {
        (&self.svg, &self.notes) == (&other.svg, &other.notes)
    }
}

impl Eq for Plot {}
