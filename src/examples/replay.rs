//! An example, worked as its author did and held against what he prints.

use std::fmt;

use serde_json::Value;

use super::comparison::{self, Row};
use super::derivation::derive;
use super::finding::Finding;
use super::page::{joined, sentence};
use super::record::Example;
use super::values::Outcome;
use crate::api::Solver;
use crate::error::Result;
use crate::form::{Sentence, Step};
use crate::print::json::Reply;
use crate::print::{Document, Format, Style};
use crate::request::Request;

/// The working and the answer of an [`Example`], and a table of each value as the paper prints it
/// and as it is computed.
///
/// ```
/// use surds::{Example, Solver};
///
/// let replay = Solver::new().replay(&Example::find("ivory-ex1").unwrap())?;
/// assert!(replay.to_string().contains("M = 3 + 2A + B = 2"));
/// assert!(replay.is_verified());
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Replay {
    example: Example,
    pub(super) rows: Vec<Row>,
    heading: Sentence,
    caption: Option<String>,
    outcome: Outcome,
    remarks: Vec<Remark>,
}

#[derive(Clone, Debug)]
struct Remark {
    finding: Finding,
    sentence: Sentence,
}

impl Remark {
    fn under(&self, label: &str) -> Sentence {
        let words = format!("{label}: {}", self.sentence.words);
        Sentence {
            words: words.into(),
            ..self.sentence.clone()
        }
    }
}

impl Solver {
    /// Works an example by its author's method. Of the options, only the digits and the limits
    /// apply.
    pub fn replay(&self, example: &Example) -> Result<Replay> {
        let solver = self.with_limits_only().steps(true);
        let outcome = solver.work(example)?;
        // The papers have more places than may have been asked for.
        let (digits, usual) = (solver.checked_digits()?, Self::new().checked_digits()?);
        let finer = (digits < usual).then(|| solver.clone().digits(usual).work(example));
        let finer = finer.transpose()?;
        let rows =
            comparison::compare(example, finer.as_ref().unwrap_or(&outcome), &self.budget())?;
        let remarks = example.remarks();
        let remarks = remarks.map(|(finding, text)| {
            Ok(Remark {
                finding,
                sentence: sentence(text)?,
            })
        });
        Ok(Replay {
            example: example.clone(),
            rows,
            heading: example.typeset(),
            caption: None,
            outcome,
            remarks: remarks.collect::<Result<_>>()?,
        })
    }

    fn work(&self, example: &Example) -> Result<Outcome> {
        let Some(command) = example.command() else {
            return derive(example, &self.budget()).map(Outcome::Derived);
        };
        let request = Request::over(self.clone(), command, example.options().iter().copied())?;
        request.answer(example.input()).map(Outcome::Answered)
    }
}

impl Replay {
    /// Whether each value agrees with the paper's, or differs from it just as the record says.
    pub fn is_verified(&self) -> bool {
        self.rows.iter().all(Row::holds)
    }

    /// Adds a line beneath the source in text, such as how a reader can ask for the same working.
    #[must_use]
    pub fn caption(self, caption: &str) -> Self {
        Self {
            caption: Some(caption.to_owned()),
            ..self
        }
    }

    /// The replay in any format, with no line end after its last line. JSON is that of the
    /// answer, with the keys `example`, `comparison` and `verified` added.
    pub fn render(&self, style: &Style) -> String {
        if style.format() == Format::Json {
            let mut reply: Value = serde_json::from_str(&self.answer(style)).unwrap_or_default();
            reply["example"] = self.example.description();
            reply["comparison"] = self.rows.iter().map(Row::json).collect();
            reply["verified"] = self.is_verified().into();
            return reply.to_string();
        }
        let inner = &style.standalone(false).equation(false);
        let source = format!(
            "{}, {}",
            self.example.paper().citation(),
            self.example.place()
        );
        let mut heading = Step::new(Sentence::new(source));
        heading.statements.clone_from(&self.heading.mathematics);
        let mut opening = Document::new().step(heading).render(inner);
        if let Some(caption) = self
            .caption
            .as_ref()
            .filter(|_| style.format() != Format::Latex)
        {
            opening = format!("{opening}\n{}", style.quote(caption));
        }
        joined([opening, self.body(inner)], style)
    }

    /// Its place and its input.
    pub(super) fn title(&self) -> Sentence {
        let words = format!("{}: {}", self.example.place(), self.heading.words);
        Sentence {
            words: words.into(),
            ..self.heading.clone()
        }
    }

    /// The remarks on the author's own errors, each with its source.
    pub(super) fn errata(&self) -> impl Iterator<Item = Sentence> {
        let (author, place) = (self.example.paper().author(), self.example.place());
        let errata = self
            .remarks
            .iter()
            .filter(|remark| remark.finding == Finding::Erratum);
        errata.map(move |remark| remark.under(&format!("{author}, {place}")))
    }

    /// The working, the answer, the comparison and the remarks.
    pub(super) fn body(&self, style: &Style) -> String {
        let table = (!self.rows.is_empty()).then(|| {
            Step::new("The paper beside the computation:").tabulate(comparison::table(&self.rows))
        });
        let remarks = self
            .remarks
            .iter()
            .map(|remark| Step::new(remark.under(remark.finding.label())));
        let ending = table
            .into_iter()
            .chain(remarks)
            .fold(Document::new(), Document::step);
        joined([self.answer(style), ending.render(style)], style)
    }

    fn answer(&self, style: &Style) -> String {
        match &self.outcome {
            Outcome::Answered(answer) => answer.render(style),
            Outcome::Derived(working) if style.format() == Format::Json => {
                let (reply, _) = Reply::new(self.example.input()).explain(&[], &[], working, style);
                reply.finish()
            }
            Outcome::Derived(working) => Document::new().working(working).render(style),
        }
    }
}

impl fmt::Display for Replay {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(&Style::default()))
    }
}
