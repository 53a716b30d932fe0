//! A page as text or ASCII. Prose in steps is wrapped; an expression is never broken, so that it
//! can be copied.

use unicode_width::UnicodeWidthStr;

use super::document::Block;
use super::names::Definition;
use super::page::{Page, Section};
use super::prose::{self, Run};
use super::spell::{Speller, relation_sign, spelled};
use super::{Line, Notation};
use crate::form::{Form, Relation, Sentence, Statement, Step, Table};

const PROSE_WIDTH: usize = 80;
/// Decimals stand in one column after results up to this wide.
const WIDEST_ALIGNED: usize = 56;
/// A wider cell pushes its own row along instead of widening its column.
const WIDEST_COLUMN: usize = 60;
const INDENT: &str = "    ";

pub(super) fn write_page(out: &mut String, page: &Page, notation: Notation) {
    let mut was_set_apart = false;
    for (place, section) in page.sections.iter().enumerate() {
        let is_set_apart = matches!(section.block, Block::Step(_));
        if place > 0 && (is_set_apart || was_set_apart) && !section.block.goes_on() {
            out.push('\n');
        }
        was_set_apart = is_set_apart;
        write_section(out, section, notation);
    }
}

pub(super) fn write_section(out: &mut String, section: &Section, notation: Notation) {
    match &section.block {
        Block::Paragraph(sentence) => out.extend([&prose::sentence(sentence, notation), "\n"]),
        Block::Step(step) => write_step(out, step, notation),
        Block::Heading(lines) | Block::Results(lines) => write_results(out, lines, notation),
    }
    write_definitions(out, &section.definitions, notation);
}

fn pad(out: &mut String, spaces: usize) {
    out.extend(std::iter::repeat_n(' ', spaces));
}

fn width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.width()
    }
}

fn write_results(out: &mut String, lines: &[Line], notation: Notation) {
    let mut statements = String::with_capacity(256);
    let mut ends = Vec::with_capacity(lines.len());
    let mut column = 0;
    for line in lines {
        let start = statements.len();
        Speller::new(&mut statements, notation).line(line);
        ends.push(statements.len());
        if !line.decimals.is_empty() {
            let taken = width(&statements[start..]);
            column = column.max(if taken <= WIDEST_ALIGNED { taken } else { 0 });
        }
    }
    let mut start = 0;
    for (line, end) in lines.iter().zip(ends) {
        let statement = &statements[std::mem::replace(&mut start, end)..end];
        out.push_str(statement);
        for (place, decimal) in line.decimals.iter().enumerate() {
            if place == 0 {
                pad(out, column.saturating_sub(width(statement)));
                out.extend(["  ", relation_sign(line.closeness, notation), " "]);
            } else {
                out.push_str(", ");
            }
            Speller::new(out, notation).form(decimal);
        }
        if let Some(remark) = &line.remark {
            out.extend(["  (", &prose::sentence(remark, notation), ")"]);
        }
        out.push('\n');
        if let Some(alternative) = &line.alternative {
            pad(out, width(&spelled(&line.statement.first, notation)));
            out.extend([" = ", &spelled(alternative, notation), "\n"]);
        }
    }
}

fn write_definitions(out: &mut String, definitions: &[Definition], notation: Notation) {
    for (place, definition) in definitions.iter().enumerate() {
        out.push_str(if place == 0 { "where " } else { "      " });
        Speller::new(out, notation).form(&definition.name);
        out.push_str(" = ");
        Speller::new(out, notation).form(&definition.value);
        out.push('\n');
    }
}

fn write_step(out: &mut String, step: &Step, notation: Notation) {
    write_wrapped(out, &step.sentence, notation);
    for statement in &step.statements {
        write_chain(out, statement, notation);
    }
    if let Some(table) = &step.table {
        write_table(out, table, notation);
    }
}

/// A chain a = b = c that is wider than prose breaks before each later relation.
fn write_chain(out: &mut String, statement: &Statement, notation: Notation) {
    let first = spelled(&statement.first, notation);
    let link = |(relation, side): &(Relation, Form)| {
        format!(
            " {} {}",
            relation_sign(*relation, notation),
            spelled(side, notation)
        )
    };
    let links: Vec<_> = statement.rest.iter().map(link).collect();
    let (left, right) = (INDENT.len() + width(&first), width(&links.concat()));
    let is_equality = |link: &(Relation, Form)| matches!(link.0, Relation::Equal | Relation::About);
    let breaks =
        left + right > PROSE_WIDTH && links.len() > 1 && statement.rest.iter().all(is_equality);
    let is_hanging = left > PROSE_WIDTH / 3;
    out.extend([INDENT, &first]);
    for (place, link) in links.iter().enumerate() {
        if breaks && (place > 0 || is_hanging) {
            out.push('\n');
            pad(out, if is_hanging { INDENT.len() + 1 } else { left });
        }
        out.push_str(link);
    }
    out.push('\n');
}

fn write_wrapped(out: &mut String, sentence: &Sentence, notation: Notation) {
    let (mut words, mut word) = (Vec::new(), String::new());
    for run in prose::runs(sentence) {
        match run {
            Run::Mathematics(statement) => Speller::new(&mut word, notation).statement(statement),
            Run::Words(text) => {
                for (place, piece) in text.split(' ').enumerate() {
                    if place > 0 {
                        words.push(std::mem::take(&mut word));
                    }
                    prose::write_words(&mut word, piece, notation);
                }
            }
        }
    }
    words.push(word);
    let mut taken = 0;
    for word in words.iter().filter(|word| !word.is_empty()) {
        if taken > 0 {
            let overruns = taken + 1 + width(word) > PROSE_WIDTH;
            out.push(if overruns { '\n' } else { ' ' });
            taken = if overruns { 0 } else { taken + 1 };
        }
        out.push_str(word);
        taken += width(word);
    }
    if taken > 0 {
        out.push('\n');
    }
}

fn write_table(out: &mut String, table: &Table, notation: Notation) {
    let cell = |cell: Option<&Sentence>| cell.map(|cell| prose::sentence(cell, notation));
    let mut rows: Vec<Vec<String>> = Vec::new();
    if !table.headings.is_empty() {
        rows.push(
            table
                .headings
                .iter()
                .filter_map(|heading| cell(Some(heading)))
                .collect(),
        );
    }
    for row in &table.rows {
        rows.push(
            row.iter()
                .map(|entry| cell(entry.as_ref()).unwrap_or_default())
                .collect(),
        );
    }
    let column_width = |column: usize| {
        let widths = rows
            .iter()
            .filter_map(|row| row.get(column))
            .map(|text| width(text));
        widths
            .filter(|&taken| taken <= WIDEST_COLUMN)
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<_> = (0..table.columns()).map(column_width).collect();
    let flush_left: Vec<_> = (0..table.columns())
        .map(|column| table.has_words_in(column))
        .collect();
    for row in &rows {
        out.push_str(INDENT);
        for (column, text) in row.iter().enumerate() {
            let spare = widths[column].saturating_sub(width(text));
            let before = if flush_left[column] { 0 } else { spare };
            pad(out, before);
            out.push_str(text);
            pad(out, spare - before + 2);
        }
        out.truncate(out.trim_end_matches(' ').len());
        out.push('\n');
    }
}
