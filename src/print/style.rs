//! How an answer is to be written.

use super::{latex, prose};

/// The language of an answer.
///
/// ```
/// use surds::{Format, Style};
///
/// let answer = surds::Solver::new().factor("x^3 + x")?;
/// assert_eq!(answer.render(&Style::new(Format::Ascii)), "x*(x^2 + 1)");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Unicode for people: `(3 − i√3)/2`.
    #[default]
    Text,
    /// Pure ASCII that SymPy, Sage and PARI/GP read: `(3 - I*sqrt(3))/2`.
    Ascii,
    /// LaTeX that needs only amsmath: `\frac{3 - i\sqrt{3}}{2}`.
    Latex,
    /// One line of JSON that holds the other three.
    Json,
}

/// The ways to write one expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Text,
    Ascii,
    Latex,
}

/// A [`Format`] and its options.
///
/// ```
/// use surds::{Format, Style};
///
/// let style = Style::new(Format::Latex).standalone(true);
/// assert!(style.preamble().starts_with(r"\documentclass"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    format: Format,
    is_inline: bool,
    is_standalone: bool,
}

impl Style {
    /// The format with abbreviations, and LaTeX as a fragment to paste.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            ..Self::default()
        }
    }

    /// Spells out every abbreviation. An answer that would then pass a million marks keeps its
    /// abbreviations, with a note that says so.
    #[must_use]
    pub fn inline(self, is_inline: bool) -> Self {
        Self { is_inline, ..self }
    }

    /// Makes LaTeX a whole document. Other formats are not affected.
    #[must_use]
    pub fn standalone(self, is_standalone: bool) -> Self {
        Self {
            is_standalone,
            ..self
        }
    }

    /// The format.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The lines that open a standalone LaTeX document; empty for any other style.
    ///
    /// To put several answers in one document, write this, then each answer rendered with
    /// `standalone(false)`, then [`Style::ending`].
    pub fn preamble(&self) -> &'static str {
        if self.is_document() {
            latex::PREAMBLE
        } else {
            ""
        }
    }

    /// The line that closes a standalone LaTeX document; empty for any other style.
    pub fn ending(&self) -> &'static str {
        if self.is_document() {
            latex::ENDING
        } else {
            ""
        }
    }

    /// Any text, such as an input or a message, made safe to print beside answers in this style:
    /// a paragraph of LaTeX, a JSON string, or a line without control characters.
    ///
    /// ```
    /// use surds::{Format, Style};
    ///
    /// assert_eq!(Style::new(Format::Ascii).quote("x² − 2"), "x^2 - 2");
    /// ```
    pub fn quote(&self, text: &str) -> String {
        match self.notation() {
            None => serde_json::Value::from(text).to_string(),
            Some(Notation::Latex) => latex::quoted(text),
            Some(notation) => prose::words(text, notation),
        }
    }

    pub(crate) fn in_format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    pub(crate) fn is_inline(&self) -> bool {
        self.is_inline
    }

    /// `None` for JSON, which uses all three.
    pub(crate) fn notation(&self) -> Option<Notation> {
        match self.format {
            Format::Text => Some(Notation::Text),
            Format::Ascii => Some(Notation::Ascii),
            Format::Latex => Some(Notation::Latex),
            Format::Json => None,
        }
    }

    fn is_document(&self) -> bool {
        self.is_standalone && self.format == Format::Latex
    }
}
