//! A page as lines of JSON, with its words as they are and its formulas in LaTeX.

use serde_json::{Value, json};

use super::display::Display;
use super::{SLACK, defining, flow};
use crate::form::{Sentence, Table};
use crate::print::document::Block;
use crate::print::page::Page;
use crate::print::prose::{self, Run};
use crate::print::{Environment, Line, Notation, Style};

pub(in crate::print) fn write_page(out: &mut String, page: &Page, style: &Style) {
    let width = f64::from(style.points()) - SLACK;
    for section in &page.sections {
        let worked: Vec<_>;
        let (role, words, lines, shown) = match &section.block {
            Block::Heading(lines) => ("heading", None, &lines[..], None),
            Block::Results(lines) => ("results", None, &lines[..], None),
            Block::Paragraph(words) => ("paragraph", Some(words), &[][..], None),
            Block::Step(step) => {
                worked = step.statements.iter().cloned().map(Line::new).collect();
                (
                    "step",
                    Some(&step.sentence),
                    &worked[..],
                    step.table.as_ref(),
                )
            }
        };
        let block = json!({
            "role": role,
            "sentence": words.map_or(Vec::new(), |words| sentence(words, width)),
            "displays": displays(lines, width),
            "table": shown.map(|shown| table(shown, width)),
            "where": displays(&defining(&section.definitions), width),
        });
        out.extend([&block.to_string(), "\n"]);
    }
}

fn displays(lines: &[Line], width: f64) -> Vec<String> {
    let mut written = String::new();
    Display::new(lines, width, Environment::AlignStar).write(&mut written, Environment::AlignStar);
    let each = written.split_inclusive("\\end{align*}\n");
    each.map(|display| display.trim_end().to_owned()).collect()
}

fn sentence(sentence: &Sentence, width: f64) -> Vec<Value> {
    let mut runs = Vec::new();
    for run in prose::runs(sentence) {
        match run {
            Run::Words("") => {}
            Run::Words(words) => runs.push(json!({"text": prose::words(words, Notation::Text)})),
            Run::Mathematics(statement) => {
                let formulas = flow::in_text(statement, width).into_iter();
                runs.extend(formulas.map(|formula| json!({"latex": formula})));
            }
        }
    }
    runs
}

fn table(table: &Table, width: f64) -> Value {
    let cell = |cell: Option<&Sentence>| cell.map_or(Vec::new(), |cell| sentence(cell, width));
    let row =
        |row: &Vec<Option<Sentence>>| Value::from_iter(row.iter().map(Option::as_ref).map(cell));
    json!({
        "headings": Value::from_iter(table.headings.iter().map(Some).map(cell)),
        "rows": Value::from_iter(table.rows.iter().map(row)),
        "flush_left": Value::from_iter((0..table.columns()).map(|column| table.has_words_in(column))),
    })
}
