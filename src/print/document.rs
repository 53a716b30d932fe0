//! An answer as a reader meets it: its question, paragraphs, steps and lists of results.

use super::Line;
use crate::form::{Sentence, Step, Working};

#[derive(Clone, Debug)]
pub(super) enum Block {
    /// The input, typeset.
    Heading(Vec<Line>),
    Paragraph(Sentence),
    Step(Step),
    Results(Vec<Line>),
}

/// Blocks in the order of reading. In plain text a step has a blank line on either side,
/// while paragraphs and results follow each other line by line.
#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub(super) heading: Vec<Line>,
    pub(super) blocks: Vec<Block>,
    pub(super) is_spelled_out: bool,
    pub(super) rewrites_input: bool,
    describes_set: bool,
}

impl Document {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    fn with(mut self, block: Block) -> Self {
        self.blocks.push(block);
        self
    }

    /// The input, for the styles that show it.
    pub(crate) fn heading(self, heading: Vec<Line>) -> Self {
        Self { heading, ..self }
    }

    /// Marks that its one result is the input written anew, so that the two can be shown equal.
    pub(crate) fn rewriting_input(self) -> Self {
        Self {
            rewrites_input: true,
            ..self
        }
    }

    /// Marks that its results describe one set, and are no list of roots.
    pub(crate) fn describing_set(self) -> Self {
        Self {
            describes_set: true,
            ..self
        }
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

    /// The number of roots that it lists.
    pub(crate) fn listed(&self) -> usize {
        let count = |block: &Block| match block {
            Block::Results(lines) if !self.describes_set => lines.len(),
            _ => 0,
        };
        self.blocks.iter().map(count).sum()
    }
}
