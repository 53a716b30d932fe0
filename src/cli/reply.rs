//! What is written for one input, and how a failure is drawn.

use std::io::{self, IsTerminal};
use std::sync::LazyLock;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use surds::{Error, ErrorKind, Span};

/// The exit status. Of several, the highest is reported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Answered = 0,
    BadInput = 1,
    BadUsage = 2,
    Limit = 3,
    Fault = 4,
}

impl From<ErrorKind> for Status {
    fn from(kind: ErrorKind) -> Self {
        match kind {
            ErrorKind::Limit | ErrorKind::Timeout | ErrorKind::Interrupted => Self::Limit,
            ErrorKind::Internal => Self::Fault,
            ErrorKind::Usage => Self::BadUsage,
            _ => Self::BadInput,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stream {
    Output,
    Error,
}

/// Whole lines of text, and where they go.
pub struct Reply {
    pub text: String,
    pub stream: Stream,
    pub status: Status,
}

/// A line of a file.
#[derive(Clone, Copy)]
pub struct LineOfFile<'a> {
    pub file: &'a str,
    pub line: usize,
}

/// What is drawn of an error, the library's or our own.
pub struct Failure<'a> {
    pub kind: ErrorKind,
    pub message: &'a str,
    pub span: Option<Span>,
    pub remedy: Option<&'static str>,
}

impl<'a> From<&'a Error> for Failure<'a> {
    fn from(error: &'a Error) -> Self {
        Self {
            kind: error.kind(),
            message: error.message(),
            span: error.span(),
            remedy: error.remedy(),
        }
    }
}

impl Reply {
    pub fn answer(mut text: String) -> Self {
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        Self {
            text,
            stream: Stream::Output,
            status: Status::Answered,
        }
    }

    pub fn with_status(self, kind: ErrorKind) -> Self {
        Self {
            status: kind.into(),
            ..self
        }
    }

    pub fn is_answer(&self) -> bool {
        self.status == Status::Answered
    }

    /// A failure that concerns no input in particular.
    pub fn complaint(status: Status, message: &str) -> Self {
        Self::drawn(
            status,
            Group::with_title(Level::ERROR.primary_title(message)),
        )
    }

    /// A remark that is no part of the answer.
    pub fn note(message: &str) -> Self {
        Self::drawn(
            Status::Answered,
            Group::with_title(Level::NOTE.primary_title(message)),
        )
    }

    /// The message, over the input with the place at fault underlined.
    pub fn diagnosis(failure: &Failure, input: &str, place: Option<LineOfFile>) -> Self {
        let report = Group::with_title(Level::ERROR.primary_title(failure.message));
        let span = failure.span.map(|span| span.start()..span.end());
        let span = span.filter(|span| !input.is_empty() && input.get(span.clone()).is_some());
        let report = match (span, place) {
            (Some(span), _) => report.element(
                Snippet::source(input)
                    .path(place.map(|place| place.file))
                    .line_start(place.map_or(1, |place| place.line))
                    .annotation(AnnotationKind::Primary.span(span)),
            ),
            (None, Some(place)) => report.element(Origin::path(place.file).line(place.line)),
            (None, None) => report,
        };
        let help = |option| Level::HELP.message(format!("use --{option}"));
        Self::drawn(
            failure.kind.into(),
            report.elements(failure.remedy.map(help)),
        )
    }

    fn drawn(status: Status, report: Group) -> Self {
        let renderer = if *HAS_COLOUR {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        Self {
            stream: Stream::Error,
            status,
            ..Self::answer(renderer.term_width(100).render(&[report]))
        }
    }
}

static HAS_COLOUR: LazyLock<bool> = LazyLock::new(|| {
    let variable = |name| std::env::var_os(name).unwrap_or_default();
    io::stderr().is_terminal() && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb"
});
