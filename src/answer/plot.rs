//! The answer of `plot`.

/// A picture of an equation and its roots.
///
/// ```
/// let plot = surds::Solver::new().interval("0", "2").plot("cos x = x")?;
/// assert!(plot.svg().trim_end().ends_with("</svg>"));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plot {
    svg: String,
    notes: Vec<String>,
}

impl Plot {
    pub(crate) fn new(svg: String, notes: Vec<String>) -> Self {
        Self { svg, notes }
    }

    /// A whole SVG document, which refers to no other file.
    pub fn svg(&self) -> &str {
        &self.svg
    }

    /// What the picture cannot show: how doubtful input was read, and where roots may be missing.
    pub fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }
}
