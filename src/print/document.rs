//! An answer as a reader meets it: paragraphs, steps and lists of results.

use super::page::Page;
use super::{Notation, Style, latex, plain};
use crate::form::{Form, Sentence, Statement, Step, Working};

/// One result, such as `x₁ = 2 − √3  ≈ 0.268  (multiplicity 2)`.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub(super) statement: Statement,
    pub(super) decimal: Option<Form>,
    pub(super) remark: Option<Sentence>,
    /// Another writing of the same value, shown beneath.
    pub(super) alternative: Option<Form>,
}

impl Line {
    pub(crate) fn new(statement: impl Into<Statement>) -> Self {
        Self {
            statement: statement.into(),
            decimal: None,
            remark: None,
            alternative: None,
        }
    }

    pub(crate) fn about(self, decimal: Option<Form>) -> Self {
        Self { decimal, ..self }
    }

    /// A few words, to be put in brackets at the end of the line.
    pub(crate) fn remark(self, remark: Option<Sentence>) -> Self {
        Self { remark, ..self }
    }

    pub(crate) fn or(self, alternative: Option<Form>) -> Self {
        Self {
            alternative,
            ..self
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Block {
    Paragraph(Sentence),
    Step(Step),
    Results(Vec<Line>),
}

/// Blocks in the order of reading. In plain text a step has a blank line on either side,
/// while paragraphs and results follow each other line by line.
#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub(super) blocks: Vec<Block>,
    is_spelled_out: bool,
}

impl Document {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    fn with(mut self, block: Block) -> Self {
        self.blocks.push(block);
        self
    }

    pub(crate) fn paragraph(self, sentence: impl Into<Sentence>) -> Self {
        self.with(Block::Paragraph(sentence.into()))
    }

    pub(crate) fn paragraphs(self, sentences: &[Sentence]) -> Self {
        sentences.iter().cloned().fold(self, Self::paragraph)
    }

    pub(crate) fn step(self, step: Step) -> Self {
        self.with(Block::Step(step))
    }

    pub(crate) fn working(self, working: &Working) -> Self {
        working.steps().iter().cloned().fold(self, Self::step)
    }

    /// Lines that share their abbreviations, which are defined beneath them.
    pub(crate) fn results(self, lines: impl IntoIterator<Item = Line>) -> Self {
        let lines: Vec<_> = lines.into_iter().collect();
        if lines.is_empty() {
            self
        } else {
            self.with(Block::Results(lines))
        }
    }

    /// As [`Document::results`], for a document in which nothing is ever abbreviated.
    pub(crate) fn spelled_out(mut self, lines: impl IntoIterator<Item = Line>) -> Self {
        self.is_spelled_out = true;
        self.results(lines)
    }

    /// Text, ASCII or LaTeX, with no line end after the last line. JSON has keys of its own for
    /// each command and is built with [`super::json`]; asked for here, it gives text.
    pub(crate) fn render(self, style: &Style) -> String {
        let is_inline = style.is_inline() || self.is_spelled_out;
        let page = Page::lay_out(self, is_inline);
        let mut out = String::with_capacity(256);
        out.push_str(style.preamble());
        match style.notation().unwrap_or(Notation::Text) {
            Notation::Latex => latex::write_page(&mut out, &page),
            notation => plain::write_page(&mut out, &page, notation),
        }
        out.push_str(style.ending());
        out.truncate(out.trim_end().len());
        out
    }
}
