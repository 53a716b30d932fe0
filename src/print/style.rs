//! How an answer is to be written.

use std::ops::RangeInclusive;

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
    /// Pure ASCII in the usual notation of algebra systems: `(3 - I*sqrt(3))/2`.
    Ascii,
    /// LaTeX that needs only amsmath: `\frac{3 - i\sqrt{3}}{2}`.
    Latex,
    /// One line of JSON that holds text, ASCII and LaTeX.
    Json,
    /// A Python script for SymPy: `x1 = (3 - I*sqrt(3))/2`. [Bare](Style::bare) values are for
    /// `sympify`.
    Sympy,
    /// A script for PARI/GP: `x1 = 2*cos(2*Pi/9)`. A value with letters is a function of them.
    Gp,
    /// For a client that sets the page itself, such as a browser: one line of JSON for each block.
    ///
    /// A block has a `role` (`heading`, `paragraph`, `step` or `results`), its `sentence`, its
    /// `displays`, a `table` or `null`, and in `where` the displays that define its abbreviations.
    /// A sentence is a list of `{"text": …}` and `{"latex": …}`. A display is an `align*` that fits
    /// the [width](Style::width). A table has `headings`, `rows`, and for each column `flush_left`.
    Blocks,
}

impl Format {
    /// Whether it is a script, which has one value for each root and no ±.
    pub(crate) fn is_script(self) -> bool {
        matches!(self, Self::Sympy | Self::Gp)
    }

    /// Whether a real root is shown with cosines where its radicals need i.
    pub(crate) fn shows_cosines(self) -> bool {
        !self.is_script() && self != Self::Ascii
    }
}

/// What holds the results in LaTeX.
///
/// ```
/// use surds::{Environment, Format, Style};
///
/// let style = Style::new(Format::Latex).environment(Environment::Inline);
/// assert_eq!(surds::solve("3x = 6")?.render(&style), "$x = 2$");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Environment {
    /// `align*`: rows that are aligned at their relations.
    #[default]
    AlignStar,
    /// `align`: the same, with a number for each result.
    Align,
    /// `equation*`, around an `aligned` if there are several rows.
    EquationStar,
    /// `equation`: the same, with one number.
    Equation,
    /// `gather*`: centred rows.
    GatherStar,
    /// `gather`: the same, with a number for each result.
    Gather,
    /// One `aligned` that holds the whole answer, to go inside a formula of your own.
    Aligned,
    /// `$…$`, for running text.
    Inline,
}

impl Environment {
    pub(crate) const ALL: [Self; 8] = [
        Self::AlignStar,
        Self::Align,
        Self::EquationStar,
        Self::Equation,
        Self::GatherStar,
        Self::Gather,
        Self::Aligned,
        Self::Inline,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::AlignStar => "align*",
            Self::Align => "align",
            Self::EquationStar => "equation*",
            Self::Equation => "equation",
            Self::GatherStar => "gather*",
            Self::Gather => "gather",
            Self::Aligned => "aligned",
            Self::Inline => "inline",
        }
    }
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
/// use surds::Style;
///
/// let style = Style::default().exact(true).plus_minus(true);
/// assert_eq!(surds::solve("x^2 - 4x + 1")?.render(&style), "x = 2 ± √3");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub(crate) format: Format,
    pub(crate) is_inline: bool,
    pub(crate) is_standalone: bool,
    pub(crate) is_exact: bool,
    pub(crate) has_pairs: bool,
    pub(crate) root: Option<usize>,
    pub(crate) is_bare: bool,
    pub(crate) has_equation: bool,
    pub(crate) environment: Environment,
    width: Option<u16>,
}

impl Style {
    /// The text width of a 10 pt article, in points.
    pub(crate) const ARTICLE_WIDTH: u16 = 345;
    /// From room for a sign, two brackets and a few digits, to the widest line that TeX can set.
    pub(crate) const WIDTHS: RangeInclusive<u16> = 150..=16_000;

    /// The format with abbreviations, and LaTeX as a fragment to paste.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            ..Self::default()
        }
    }

    /// LaTeX for a paper: the equation, then its exact solutions with ±.
    pub fn paper() -> Self {
        Self::new(Format::Latex)
            .exact(true)
            .plus_minus(true)
            .equation(true)
    }

    /// Spells out every abbreviation. An answer that would then pass a million marks keeps its
    /// abbreviations, with a note that says so.
    #[must_use]
    pub fn inline(self, is_inline: bool) -> Self {
        Self { is_inline, ..self }
    }

    /// Makes LaTeX a whole document, headed by the input. Other formats are not affected.
    #[must_use]
    pub fn standalone(self, is_standalone: bool) -> Self {
        Self {
            is_standalone,
            ..self
        }
    }

    /// Leaves out the decimals beside exact values.
    #[must_use]
    pub fn exact(self, is_exact: bool) -> Self {
        Self { is_exact, ..self }
    }

    /// Lets two roots that differ in one sign share a line. Roots are then not numbered.
    #[must_use]
    pub fn plus_minus(self, has_pairs: bool) -> Self {
        Self { has_pairs, ..self }
    }

    /// Shows only the root at this place, counted from 1. If there is none, the answer says how
    /// many there are.
    #[must_use]
    pub fn root(self, root: Option<usize>) -> Self {
        Self { root, ..self }
    }

    /// Shows the values alone, one a line, with abbreviations spelled out.
    #[must_use]
    pub fn bare(self, is_bare: bool) -> Self {
        Self { is_bare, ..self }
    }

    /// Shows the input, typeset, before the answer. An expression is shown equal to its result.
    #[must_use]
    pub fn equation(self, has_equation: bool) -> Self {
        Self {
            has_equation,
            ..self
        }
    }

    /// What holds the results in LaTeX.
    #[must_use]
    pub fn environment(self, environment: Environment) -> Self {
        Self {
            environment,
            ..self
        }
    }

    /// The width that lines of LaTeX must fit, in points of 10 pt type: 345 unless it is set, and
    /// never less than 150.
    #[must_use]
    pub fn width(self, points: u16) -> Self {
        Self {
            width: Some(points.clamp(*Self::WIDTHS.start(), *Self::WIDTHS.end())),
            ..self
        }
    }

    /// The format.
    pub fn format(&self) -> Format {
        self.format
    }

    /// Whether it shows the values alone.
    pub fn is_bare(&self) -> bool {
        self.is_bare
    }

    /// The same options in another format.
    #[must_use]
    pub fn in_format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    pub(crate) fn shows_decimals(&self) -> bool {
        !self.is_exact
    }

    pub(crate) fn points(&self) -> u16 {
        self.width.unwrap_or(Self::ARTICLE_WIDTH)
    }

    pub(crate) fn is_document(&self) -> bool {
        self.is_standalone && self.format == Format::Latex
    }
}
