//! An example, worked as its author did.

use std::fmt;

use serde_json::Value;

use super::Example;
use crate::error::Result;
use crate::{Answer, Format, Request, Solver, Style};

/// The working and the answer of an [`Example`], under its source.
///
/// ```
/// use surds::{Example, Solver};
///
/// let replay = Solver::new().replay(&Example::find("ivory-ex1").unwrap())?;
/// assert!(replay.to_string().contains("M = 3 + 2A + B = 2"));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Replay {
    example: Example,
    caption: Option<String>,
    answer: Answer,
}

impl Solver {
    /// Works an example by its author's method. Of the options, only the digits and the limits
    /// apply.
    pub fn replay(&self, example: &Example) -> Result<Replay> {
        let options = example.options();
        let options = options.iter().map(|(name, value)| (*name, value.as_str()));
        let solver = self.with_limits_only().steps(true);
        let answer = Request::over(solver, example.command(), options)?.answer(example.input())?;
        Ok(Replay {
            example: example.clone(),
            caption: None,
            answer,
        })
    }
}

impl Replay {
    /// Adds a line beneath the source, such as how a reader can ask for the same working.
    #[must_use]
    pub fn caption(self, caption: &str) -> Self {
        Self {
            caption: Some(caption.to_owned()),
            ..self
        }
    }

    /// The replay in any format, with no line end after its last line. JSON is that of the
    /// answer, with the key `example` added.
    pub fn render(&self, style: &Style) -> String {
        let (example, inner) = (&self.example, &style.standalone(false));
        let answer = self.answer.render(inner);
        if style.format() == Format::Json {
            let mut answer: Value = serde_json::from_str(&answer).unwrap_or_default();
            answer["example"] = example.description();
            return answer.to_string();
        }
        let source = format!("{}, {}", example.paper().citation(), example.place());
        let labels = [
            ("printed", "In the paper"),
            ("misprint", "Misprint"),
            ("note", "Note"),
        ];
        let remarks = labels
            .iter()
            .filter_map(|(field, label)| Some(format!("{label}: {}", example.field(field)?)));
        let heading = [source].into_iter().chain(self.caption.clone());
        page(
            [quoted(heading, style), answer, quoted(remarks, style)],
            style,
        )
    }
}

impl fmt::Display for Replay {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(&Style::default()))
    }
}

impl Example {
    /// A table of the examples under their papers. In JSON it is one description a line.
    pub fn list(examples: &[Self], style: &Style) -> String {
        if style.format() == Format::Json {
            let lines: Vec<_> = examples.iter().map(Self::to_json).collect();
            return lines.join("\n");
        }
        let width = |field: fn(&Self) -> &str| {
            let lengths = examples.iter().map(|example| field(example).len());
            lengths.max().unwrap_or(0)
        };
        let (id_width, place_width) = (width(Self::id), width(Self::place));
        let row = |example: &Self| {
            let (id, place, input) = (example.id(), example.place(), example.input());
            format!("  {id:id_width$}  {place:place_width$}  {input}")
        };
        let papers = examples.chunk_by(|a, b| a.paper() == b.paper());
        let table = |examples: &[Self]| {
            let citation = examples[0].paper().citation().to_owned();
            quoted(
                [citation].into_iter().chain(examples.iter().map(row)),
                style,
            )
        };
        page(papers.map(table), style)
    }
}

fn quoted(lines: impl IntoIterator<Item = String>, style: &Style) -> String {
    let quote = |line: String| style.quote(&line).trim_end().to_owned();
    let lines: Vec<_> = lines.into_iter().map(quote).collect();
    lines.join(match style.format() {
        Format::Latex => "\n\n",
        _ => "\n",
    })
}

/// The parts with a blank line between them, in one document if the style is standalone.
fn page(parts: impl IntoIterator<Item = String>, style: &Style) -> String {
    let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    let (preamble, ending) = (style.preamble(), style.ending());
    let page = format!("{preamble}{}\n{ending}", parts.join("\n\n"));
    page.trim_end().to_owned()
}
