//! Tables: a `tabular` where one fits the page, and otherwise a paragraph for each row.

use super::{paragraph, width};
use crate::form::{Sentence, Table};
use crate::print::spell::is_tall;

/// The space that `tabular` puts around a column.
const GUTTER: f64 = 12.0;
/// A `tabular` cannot cross a page, so a long table is cut into several.
const ROWS_TOGETHER: usize = 30;
/// Type sizes to try, each with its widths against those of 10 pt type.
const SIZES: [(&str, f64); 3] = [("", 1.0), ("\\small\n", 0.93), ("\\footnotesize\n", 0.86)];

pub(super) fn write(out: &mut String, table: &Table) {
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
    match SIZES
        .iter()
        .find(|(_, scale)| content * scale + gutters <= width::LINE)
    {
        Some((size, _)) => write_tabular(out, table, size),
        None => write_paragraphs(out, table),
    }
}

fn write_tabular(out: &mut String, table: &Table, size: &str) {
    let alignment = |column| if table.has_words_in(column) { 'l' } else { 'r' };
    let columns: String = (0..table.columns()).map(alignment).collect();
    let write_row = |out: &mut String, cells: Vec<String>| {
        let row = cells.join(" & ");
        // After `\\`, a bracket or a star would be read as its argument.
        let guard = if row.starts_with(['[', '*']) {
            "{}"
        } else {
            ""
        };
        out.extend([guard, &row, " \\\\\n"]);
    };
    for rows in table.rows.chunks(ROWS_TOGETHER) {
        out.extend(["\\begin{center}\n", size]);
        out.extend(["\\renewcommand{\\arraystretch}{", stretch(rows), "}\n"]);
        out.extend(["\\begin{tabular}{", &columns, "}\n"]);
        if !table.headings.is_empty() {
            write_row(out, table.headings.iter().map(paragraph).collect());
            out.push_str("\\hline\n");
        }
        for row in rows {
            let cell = |cell: &Option<Sentence>| cell.as_ref().map(paragraph).unwrap_or_default();
            write_row(out, row.iter().map(cell).collect());
        }
        out.push_str("\\end{tabular}\n\\end{center}\n");
    }
}

/// Fractions would touch those of the next row, so they get more room where a page can hold it.
fn stretch(rows: &[Vec<Option<Sentence>>]) -> &'static str {
    let mut statements = rows
        .iter()
        .flatten()
        .flatten()
        .flat_map(|cell| &cell.mathematics);
    let has_room = rows.len() <= 2 * ROWS_TOGETHER / 3;
    if has_room && statements.any(|statement| is_tall(&statement.first)) {
        "1.6"
    } else {
        "1.25"
    }
}

fn write_paragraphs(out: &mut String, table: &Table) {
    for row in &table.rows {
        let entry = |(column, cell): (usize, &Option<Sentence>)| {
            let heading = table
                .headings
                .get(column)
                .filter(|heading| !heading.words.is_empty());
            let label = heading
                .map(|heading| paragraph(heading) + ": ")
                .unwrap_or_default();
            Some(label + &paragraph(cell.as_ref()?))
        };
        let entries: Vec<_> = row.iter().enumerate().filter_map(entry).collect();
        out.extend([
            "\n\\smallskip\\hangindent=2em\\relax\n",
            &entries.join(";\n"),
            "\n",
        ]);
    }
}
