//! The layout pass over a document: every block gets its abbreviations.

use super::document::Block;
use super::names::{Definition, MAX_INLINE_INK, Names, Policy};
use super::{Document, Line};
use crate::form::{Form, Relation, Sentence, Statement, Table};

/// A block, and the definitions to print after it.
pub(super) struct Section {
    pub(super) block: Block,
    pub(super) definitions: Vec<Definition>,
}

pub(super) struct Page {
    pub(super) sections: Vec<Section>,
}

impl Page {
    /// Results are named first, so that they get the best letters, and define every name that
    /// they use. Other blocks define a name where the reader first meets it.
    pub(super) fn lay_out(document: Document, is_inline: bool, mut names: Names) -> Self {
        let section = |block| Section {
            block,
            definitions: Vec::new(),
        };
        let mut sections: Vec<_> = document.blocks.into_iter().map(section).collect();
        if sections.len() > 1 {
            let forms = sections
                .iter_mut()
                .flat_map(|section| section.block.forms());
            forms.for_each(|form| names.reserve(form));
        }
        for section in sections
            .iter_mut()
            .filter(|section| section.block.is_results())
        {
            let policy = Policy::for_results(is_inline);
            section.definitions = names.abbreviate(&mut section.block.forms(), policy);
        }
        let mut defined: Vec<Form> = Vec::new();
        for section in &mut sections {
            if !section.block.is_results() {
                let is_heading = matches!(section.block, Block::Heading(_));
                let policy = Policy::for_working(is_inline || is_heading);
                section.definitions = names.abbreviate(&mut section.block.forms(), policy);
                section
                    .definitions
                    .retain(|new| !defined.contains(&new.name));
            }
            defined.extend(section.definitions.iter().map(|new| new.name.clone()));
        }
        if names.refused_inline() {
            sections.push(section(Block::Paragraph(Sentence::new(format!(
                "Abbreviations are kept: spelled out, this would pass {MAX_INLINE_INK} marks."
            )))));
        }
        let mut page = Self { sections };
        if document.rewrites_input {
            page.equate_input();
        }
        page
    }

    /// Puts an expression that heads the page before its result, as `input = result`. It stays at
    /// the head too if working comes between.
    fn equate_input(&mut self) {
        let Some((head, others)) = self.sections.split_first_mut() else {
            return;
        };
        let results = others
            .iter_mut()
            .enumerate()
            .find(|(_, section)| section.block.is_results());
        if let Block::Heading(heading) = &head.block
            && let [
                Line {
                    statement: input,
                    further,
                    ..
                },
            ] = &heading[..]
            && input.rest.is_empty()
            && further.is_empty()
            && let Some((
                place,
                Section {
                    block: Block::Results(lines),
                    ..
                },
            )) = results
            && let [
                Line {
                    statement: result, ..
                },
            ] = &mut lines[..]
        {
            if result.first != input.first {
                let value = std::mem::replace(&mut result.first, input.first.clone());
                result.rest.insert(0, (Relation::Equal, value));
            }
            if place == 0 && head.definitions.is_empty() {
                self.sections.remove(0);
            }
        }
    }
}

impl Block {
    fn is_results(&self) -> bool {
        matches!(self, Self::Results(_))
    }

    /// Whether it is a step that goes on with the sentence of the one before.
    pub(super) fn goes_on(&self) -> bool {
        matches!(self, Self::Step(step) if step.sentence.words.starts_with(char::is_lowercase))
    }

    /// Every form that may be abbreviated.
    pub(super) fn forms(&mut self) -> Vec<&mut Form> {
        match self {
            Self::Paragraph(sentence) => in_sentence(sentence).collect(),
            Self::Step(step) => in_sentence(&mut step.sentence)
                .chain(step.statements.iter_mut().flat_map(in_statement))
                .chain(step.table.iter_mut().flat_map(in_table))
                .collect(),
            Self::Heading(lines) | Self::Results(lines) => {
                let mut forms = Vec::with_capacity(2 * lines.len());
                lines
                    .iter_mut()
                    .flat_map(in_line)
                    .for_each(|form| forms.push(form));
                forms
            }
        }
    }
}

fn in_line(line: &mut Line) -> impl Iterator<Item = &mut Form> {
    let further = line.further.iter_mut().map(|(_, statement)| statement);
    let statements = [&mut line.statement].into_iter().chain(further);
    statements
        .flat_map(in_statement)
        .chain(&mut line.alternative)
}

fn in_statement(statement: &mut Statement) -> impl Iterator<Item = &mut Form> {
    let rest = statement.rest.iter_mut().map(|(_, form)| form);
    [&mut statement.first].into_iter().chain(rest)
}

fn in_sentence(sentence: &mut Sentence) -> impl Iterator<Item = &mut Form> {
    sentence.mathematics.iter_mut().flat_map(in_statement)
}

fn in_table(table: &mut Table) -> impl Iterator<Item = &mut Form> {
    let cells = table.rows.iter_mut().flatten().flatten();
    table.headings.iter_mut().chain(cells).flat_map(in_sentence)
}

impl Table {
    /// Whether a column holds words, and so is set flush left; numbers are set flush right.
    pub(super) fn has_words_in(&self, column: usize) -> bool {
        let mut cells = self.rows.iter().filter_map(|row| row.get(column)?.as_ref());
        cells.any(|cell| cell.words.contains(char::is_alphabetic))
    }

    pub(super) fn columns(&self) -> usize {
        let longest_row = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        longest_row.max(self.headings.len())
    }
}
