//! The one error type: a kind for programs, a message for people, and the place at fault.

use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A range of bytes in the input as it was typed.
///
/// ```
/// let input = "x^2 + 3 @ x";
/// let span = surds::solve(input).unwrap_err().span().unwrap();
/// assert_eq!(&input[span.start()..span.end()], "@");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    start: usize,
    end: usize,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The smallest span that covers both.
    pub(crate) fn join(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// The offset of the first byte.
    pub fn start(self) -> usize {
        self.start
    }

    /// The offset just past the last byte.
    pub fn end(self) -> usize {
        self.end
    }
}

/// Why a request got no answer.
///
/// ```
/// let error = surds::solve("x^2 + (1").unwrap_err();
/// assert_eq!(error.kind(), surds::ErrorKind::Syntax);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text cannot be read, or can be read in two ways.
    Syntax,
    /// The text names no value, as in a division by zero.
    Undefined,
    /// The input is sound, but this command or method does not take it.
    Unsupported,
    /// A stated limit on size or precision was reached.
    Limit,
    /// The time allowed ran out.
    Timeout,
    /// The caller asked to stop.
    Interrupted,
    /// A result failed its own check and was withheld. This is a bug in surds.
    Internal,
    /// An option is unknown, has a bad value, or does not go with another.
    Usage,
}

impl ErrorKind {
    /// The kind as JSON spells it, such as `syntax`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Undefined => "undefined",
            Self::Unsupported => "unsupported",
            Self::Limit => "limit",
            Self::Timeout => "timeout",
            Self::Interrupted => "interrupted",
            Self::Internal => "internal",
            Self::Usage => "usage",
        }
    }
}

/// A failure, with its cause and, where the input is at fault, its place.
///
/// ```
/// let error = surds::solve("x = 1/0").unwrap_err();
/// assert!(error.message().contains("division by zero"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    span: Option<Span>,
    remedy: Option<&'static str>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            span: None,
            remedy: None,
        }))
    }

    pub(crate) fn syntax(message: impl Into<String>, span: Span) -> Self {
        Self::new(ErrorKind::Syntax, message).at(span)
    }

    pub(crate) fn undefined(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, message)
    }

    pub(crate) fn division_by_zero() -> Self {
        Self::undefined("division by zero")
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub(crate) fn internal(message: &str) -> Self {
        Self::new(ErrorKind::Internal, format!("internal error: {message}"))
    }

    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    /// Names the option with which the request could be answered. Each client spells it its own way.
    pub(crate) fn mended_by(mut self, option: &'static str) -> Self {
        self.0.remedy = Some(option);
        self
    }

    /// Points at `span`, unless a narrower place is already known.
    pub(crate) fn at(mut self, span: Span) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// What went wrong, for a program to act on.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What went wrong, for a person to read.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The part of the input at fault, if one is.
    pub fn span(&self) -> Option<Span> {
        self.0.span
    }

    /// The name of a [`Setting`](crate::Setting) that would help, such as `var`, if there is one.
    pub fn remedy(&self) -> Option<&'static str> {
        self.0.remedy
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl std::error::Error for Error {}

/// For a search that only shortens an answer: a size limit means "nothing found",
/// while a time-out, an interruption or a fault still ends the request.
pub(crate) fn within_limits<T>(outcome: Result<T>) -> Result<Option<T>> {
    unless(&[ErrorKind::Limit], outcome)
}

/// `None` in place of an error of these kinds.
pub(crate) fn unless<T>(kinds: &[ErrorKind], outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if kinds.contains(&error.kind()) => Ok(None),
        outcome => outcome.map(Some),
    }
}
