//! What the pages about examples share: descriptions, headings, the list, and the joining of parts.

use serde_json::Value;

use super::finding::Finding;
use super::printed::Printed;
use super::record::Example;
use crate::answer::Question;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Sentence, Step, Table};
use crate::method::Sheet;
use crate::print::{Document, Format, Line, Style};
use crate::request::Command;
use crate::syntax::{self, Conventions, Reading};

impl Example {
    /// A table of the examples under their papers. In JSON it is one description a line.
    pub fn list(examples: &[Self], style: &Style) -> String {
        if style.format() == Format::Json {
            let lines: Vec<_> = examples.iter().map(Self::to_json).collect();
            return lines.join("\n");
        }
        let row = |example: &Self| {
            let [id, place] =
                [example.id(), example.place()].map(|words| Sentence::new(words.to_owned()));
            vec![Some(id), Some(place), Some(example.typeset())]
        };
        let table = |examples: &[Self]| {
            let rows = examples.iter().map(row).collect();
            Step::new(examples[0].paper().citation()).tabulate(Table {
                headings: Vec::new(),
                rows,
            })
        };
        let papers = examples.chunk_by(|a, b| a.paper() == b.paper());
        papers
            .map(table)
            .fold(Document::new(), Document::step)
            .render(style)
    }

    /// Its description as one JSON object.
    pub fn to_json(&self) -> String {
        self.description().to_string()
    }

    pub(super) fn description(&self) -> Value {
        let decimals = self.readings().into_iter().filter_map(|reading| {
            let printed = Printed::read(&reading.value, reading.is_rough).ok()?;
            let is_root = reading.name.len() == 1 && self.input().contains(&reading.name);
            (is_root && reading.finding.is_printed()).then(|| printed.form.to_ascii())
        });
        let remarks = |are_notes: bool| {
            let chosen = self
                .remarks()
                .filter(|(finding, _)| is_note(*finding) == are_notes);
            let sentences = chosen.filter_map(|(_, remark)| sentence(remark).ok());
            Vec::from_iter(sentences.map(|remark| remark.to_string())).join(" ")
        };
        let fields = [
            ("id", self.id().to_owned()),
            ("place", self.place().to_owned()),
            ("input", self.input().to_owned()),
            ("printed", Vec::from_iter(decimals).join(", ")),
            ("misprint", remarks(false)),
            ("note", remarks(true)),
            ("source", self.paper().citation().to_owned()),
        ];
        fields
            .into_iter()
            .filter(|(_, text)| !text.is_empty())
            .collect()
    }

    /// The input as mathematics.
    pub(super) fn typeset(&self) -> Sentence {
        let Ok(input) = syntax::read(self.input(), &Conventions::default()) else {
            return Sentence::from("");
        };
        let equation = input.clone().into_equation();
        let reading = equation.map_or(Reading::Compound(input), Reading::Equation);
        let mut question = Question::new(self.input(), reading);
        if self.command() != Some(Command::Simplify) {
            question = question.for_roots();
        }
        let statements = question.typeset().into_iter().map(Line::into_statement);
        Sentence::listing("{}", Vec::from_iter(statements), "and")
    }
}

fn is_note(finding: Finding) -> bool {
    matches!(finding, Finding::Agrees | Finding::Unprinted)
}

/// Words with formulas between dollar signs.
pub(super) fn sentence(text: &str) -> Result<Sentence> {
    Sheet::blank(&Budget::unlimited()).sentence(text)
}

/// A heading in LaTeX, set by `command`.
pub(super) fn title(command: &str, words: &Sentence) -> String {
    format!("{command}{{\\raggedright {}}}", words.to_latex())
}

/// The parts with a blank line between them, in one document if the style is standalone.
pub(super) fn joined(parts: impl IntoIterator<Item = String>, style: &Style) -> String {
    let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    let gap = match style.format() {
        Format::Latex => "\n\n\\smallskip\n",
        Format::Blocks => "\n",
        _ => "\n\n",
    };
    let (preamble, ending) = (style.preamble(), style.ending());
    let page = format!("{preamble}{}\n{ending}", parts.join(gap));
    page.trim_end().to_owned()
}
