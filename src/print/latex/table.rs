//! Tables: an `array` where one fits the page, and otherwise a paragraph for each row.

use super::{paragraph, width};
use crate::form::{Sentence, Table};
use crate::print::Notation::Latex;
use crate::print::prose::{self, Run};
use crate::print::spell::{Speller, is_tall};

/// The space that `array` puts around a column.
const GUTTER: f64 = 10.0;
/// An `array` cannot cross a page, so a long table is cut into several.
const ROWS_TOGETHER: usize = 24;
/// Sizes to try, each with its widths against those of 10 pt type.
const SIZES: [(&str, f64); 2] = [("", 1.0), (r"\scriptstyle ", 0.83)];

/// The command for the largest size in which it fits a line.
fn size(table: &Table, line: f64) -> Option<&'static str> {
    let column_width = |column: usize| {
        let cells = table
            .rows
            .iter()
            .filter_map(|row| row.get(column)?.as_ref());
        let cells = cells.chain(table.headings.get(column));
        cells.map(width::of_sentence).fold(0.0, f64::max)
    };
    let content: f64 = (0..table.columns()).map(column_width).sum();
    let gutters = GUTTER * table.columns() as f64;
    let fitting = SIZES
        .iter()
        .find(|(_, scale)| content * scale + gutters <= line);
    fitting.map(|(size, _)| *size)
}

pub(super) fn fits(table: &Table, line: f64) -> bool {
    size(table, line).is_some()
}

pub(super) fn write(out: &mut String, table: &Table, line: f64) {
    let Some(size) = size(table, line) else {
        for row in in_sentences(table) {
            out.extend([
                "\n\\smallskip\\hangindent=2em\\relax\n",
                &paragraph(&row, line),
                "\n",
            ]);
        }
        return;
    };
    let alignment = |column| if table.has_words_in(column) { 'l' } else { 'r' };
    let columns: String = (0..table.columns()).map(alignment).collect();
    let cell = |cell: &Sentence| format!("{size}{}", in_formula(cell));
    for rows in table.rows.chunks(ROWS_TOGETHER) {
        out.extend(["\\begin{equation*}\n\\begin{array}{", &columns, "}\n"]);
        if !table.headings.is_empty() {
            let headings: Vec<_> = table.headings.iter().map(cell).collect();
            out.extend([&headings.join(" & "), " \\\\[2pt]\n\\hline\n"]);
        }
        let row = |row: &Vec<Option<Sentence>>| {
            let cells: Vec<_> = row
                .iter()
                .map(|entry| entry.as_ref().map(cell).unwrap_or_default())
                .collect();
            cells.join(" & ")
        };
        // Fractions would touch those of the next row.
        let mut statements = rows
            .iter()
            .flatten()
            .flatten()
            .flat_map(|cell| &cell.mathematics);
        let is_tall = statements.any(|statement| is_tall(&statement.first));
        let rows: Vec<_> = rows.iter().map(row).collect();
        out.push_str(&rows.join(if is_tall {
            " \\\\[5pt]\n"
        } else {
            " \\\\[2pt]\n"
        }));
        out.push_str("\n\\end{array}\n\\end{equation*}\n");
    }
}

/// A sentence inside mathematics.
pub(super) fn in_formula(sentence: &Sentence) -> String {
    let mut out = String::new();
    for run in prose::runs(sentence) {
        match run {
            Run::Words("") => {}
            Run::Words(words) => out.extend([r"\text{", &prose::words(words, Latex), "}"]),
            Run::Mathematics(statement) => Speller::new(&mut out, Latex).statement(statement),
        }
    }
    out
}

/// Each row as its entries after their headings.
pub(super) fn in_sentences(table: &Table) -> impl Iterator<Item = Sentence> {
    table.rows.iter().map(|row| {
        let mut sentence = Sentence::new("");
        let mut add = |joint: &str, part: &Sentence| {
            let joint = if sentence.words.is_empty() { "" } else { joint };
            sentence.push(joint, part);
        };
        for (column, cell) in row.iter().enumerate() {
            let heading = table
                .headings
                .get(column)
                .filter(|heading| !heading.words.is_empty());
            if let Some(cell) = cell {
                heading.into_iter().for_each(|heading| add("; ", heading));
                add(if heading.is_some() { ": " } else { "; " }, cell);
            }
        }
        sentence
    })
}
