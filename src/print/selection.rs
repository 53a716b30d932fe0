//! What a style shows of a document: which lines, with which parts, and under which labels.

use super::document::Block;
use super::pairs::paired;
use super::{Document, Line, Style};
use crate::form::{Form, Node, Sentence, Symbol};

impl Document {
    pub(super) fn selected(mut self, style: &Style) -> Self {
        let listed = self.listed();
        if style
            .root
            .is_some_and(|place| !(1..=listed).contains(&place))
        {
            self.blocks = vec![Block::Paragraph(Sentence::new(match listed {
                1 => "There is only 1 root to choose from.".to_owned(),
                _ => format!("There are {listed} roots to choose from."),
            }))];
        }
        let mut places = 1..;
        let mut blocks = Vec::with_capacity(self.blocks.len() + 1);
        if style.has_equation && !self.heading.is_empty() {
            blocks.push(Block::Heading(std::mem::take(&mut self.heading)));
        }
        for block in std::mem::take(&mut self.blocks) {
            let Block::Results(mut lines) = block else {
                blocks.extend((!style.is_bare).then_some(block));
                continue;
            };
            if !style.has_pairs
                && !style.is_bare
                && lines.iter().filter(|line| line.number.is_some()).count() > 1
            {
                label(&mut lines);
            }
            lines.retain(|_| style.root.is_none() || places.next() == style.root);
            if style.has_pairs {
                lines = paired(lines);
            }
            let mut footnotes = Vec::new();
            for line in &mut lines {
                line.footnotes.retain(|new| !footnotes.contains(new));
                footnotes.append(&mut line.footnotes);
                if style.is_exact || style.is_bare {
                    line.decimals.clear();
                }
                if style.is_bare {
                    strip(line);
                }
            }
            blocks.extend((!lines.is_empty()).then_some(Block::Results(lines)));
            blocks.extend(
                footnotes
                    .into_iter()
                    .filter(|_| !style.is_bare)
                    .map(Block::Paragraph),
            );
        }
        self.blocks = blocks;
        self
    }
}

/// Numbers the roots x₁, x₂, …, unless the unknown has a subscript of its own, or a value holds
/// such a letter.
fn label(lines: &mut [Line]) {
    let clashes = |line: &Line| {
        line.number.is_some_and(|(unknown, _)| {
            unknown.subscript().is_some() || has_label(line.statement.last_side(), unknown)
        })
    };
    if lines.iter().any(clashes) {
        return;
    }
    for line in lines {
        let Some((unknown, number)) = line.number else {
            continue;
        };
        let statement = &mut line.statement;
        let rest = statement.rest.iter_mut().map(|(_, side)| side);
        for side in [&mut statement.first].into_iter().chain(rest) {
            if *side.node() == Node::Symbol(unknown) {
                *side = unknown.sub(number).into();
            }
        }
    }
}

/// Whether it holds the unknown with a subscript. Letters occur only in formulas of a few levels,
/// so a vast form is not searched.
fn has_label(form: &Form, unknown: Symbol) -> bool {
    const DEEPEST_LITERAL: u32 = 8;
    match form.node() {
        Node::Symbol(letter) => letter.letter() == unknown.letter() && letter.subscript().is_some(),
        _ if !form.has_symbol() || form.depth() > DEEPEST_LITERAL => false,
        node => node.children().any(|child| has_label(child, unknown)),
    }
}

/// Leaves the values alone. An inequality is its own value.
fn strip(line: &mut Line) {
    (line.remark, line.alternative) = (None, None);
    if line
        .statements()
        .all(|statement| statement.value().is_some())
    {
        for statement in line.statements_mut() {
            *statement = statement.last_side().clone().into();
        }
    }
}
