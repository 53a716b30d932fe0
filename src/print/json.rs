//! The parts of a JSON answer that all commands share. Each answer is one line.

use serde_json::{Map, Value, json};

use super::document::Block;
use super::names::{Definition, Names};
use super::page::Page;
use super::spell::{Speller, spelled};
use super::{Document, Line, Notation, Style, prose};
use crate::form::{Form, Sentence, Statement, Step, Table, Working};

/// An answer under construction. Keys keep the order in which they are set.
pub(crate) struct Reply(Map<String, Value>);

impl Reply {
    /// Starts with `input` and `"status": "ok"`.
    pub(crate) fn new(input: &str) -> Self {
        Self(Map::new()).set("input", input).set("status", "ok")
    }

    pub(crate) fn set(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.0.insert(key.to_owned(), value.into());
        self
    }

    /// Sets `where` and `notes`, and `steps` and `values` if working was asked for. Returns
    /// `results` in their order, written with the abbreviations of `where`.
    pub(crate) fn explain(
        mut self,
        results: &[Form],
        notes: &[Sentence],
        working: &Working,
        style: &Style,
    ) -> (Self, Vec<Value>) {
        let lines = results.iter().cloned().map(Line::new);
        let document = Document::new().working(working).results(lines);
        let page = Page::lay_out(document, style.is_inline, Names::default());
        let mut notes: Vec<_> = notes.iter().map(words).collect();
        let (mut steps, mut written, mut abbreviations) = (Vec::new(), Vec::new(), Vec::new());
        for section in &page.sections {
            match &section.block {
                Block::Step(shown) => steps.push(step(shown, &section.definitions)),
                Block::Results(lines) => {
                    written.extend(lines.iter().map(|line| named_form(&line.statement.first)));
                    abbreviations = definitions(&section.definitions);
                }
                Block::Heading(_) => {}
                Block::Paragraph(note) => notes.push(words(note)),
            }
        }
        self = self.set("where", abbreviations).set("notes", notes);
        if working.is_wanted() {
            let quantities = working.quantities().iter();
            let values = quantities.map(|known| (known.key.to_string(), form(&known.value)));
            self = self
                .set("steps", steps)
                .set("values", values.collect::<Map<_, _>>());
        }
        (self, written)
    }

    pub(crate) fn finish(self) -> String {
        Value::Object(self.0).to_string()
    }
}

/// Applies the options for papers to a finished reply, whose answer has the given page. Every root
/// keeps an entry of its own, so ± and the equation get keys beside them.
pub(crate) fn styled(reply: String, style: &Style, page: impl Fn() -> Document) -> String {
    const LISTS: [&str; 5] = ["roots", "families", "intervals", "solutions", "real_roots"];
    if !(style.is_exact || style.has_pairs || style.has_equation || style.root.is_some()) {
        return reply;
    }
    let Ok(mut reply) = serde_json::from_str::<Value>(&reply) else {
        return reply;
    };
    let mut places = 1..;
    for key in LISTS {
        if let Some(list) = reply.get_mut(key).and_then(Value::as_array_mut) {
            list.retain(|_| style.root.is_none() || places.next() == style.root);
        }
    }
    if style.is_exact {
        drop_decimals(&mut reply);
    }
    let lines = |document: Document, style: Style| {
        let page = Page::lay_out(document.selected(&style), true, Names::default());
        let blocks = page.sections.into_iter().map(|section| section.block);
        let lines = blocks.flat_map(|block| match block {
            Block::Heading(lines) | Block::Results(lines) => lines,
            _ => Vec::new(),
        });
        lines
            .map(|line| written(|speller| speller.line(&line)))
            .collect::<Value>()
    };
    if style.has_equation {
        reply["equation"] = lines(Document::new().heading(page().heading), style.root(None));
    }
    if style.has_pairs {
        reply["paired"] = lines(page(), style.equation(false));
    }
    reply.to_string()
}

/// Those that stand beside an exact value.
fn drop_decimals(reply: &mut Value) {
    match reply {
        Value::Array(items) => items.iter_mut().for_each(drop_decimals),
        Value::Object(entry) => {
            if entry.get("value").is_some_and(Value::is_object) {
                entry.retain(|key, _| key != "re" && key != "im");
            }
            entry.values_mut().for_each(drop_decimals);
        }
        _ => {}
    }
}

fn in_each_notation(write: impl Fn(Notation) -> String) -> Value {
    let notations = [
        ("text", Notation::Text),
        ("ascii", Notation::Ascii),
        ("latex", Notation::Latex),
    ];
    let entries = notations.map(|(key, notation)| (key.to_owned(), write(notation).into()));
    Value::Object(entries.into_iter().collect())
}

/// A form that stands by itself, with nothing abbreviated.
pub(crate) fn form(form: &Form) -> Value {
    in_each_notation(|notation| form.written(notation))
}

/// A sentence as one string of text.
pub(crate) fn words(sentence: &Sentence) -> Value {
    prose::sentence(sentence, Notation::Text).into()
}

fn named_form(form: &Form) -> Value {
    in_each_notation(|notation| spelled(form, notation))
}

fn sentence(sentence: &Sentence) -> Value {
    in_each_notation(|notation| prose::sentence(sentence, notation))
}

fn written(write: impl Fn(&mut Speller)) -> Value {
    in_each_notation(|notation| {
        let mut out = String::new();
        write(&mut Speller::new(&mut out, notation));
        out
    })
}

fn statement(statement: &Statement) -> Value {
    written(|speller| speller.statement(statement))
}

fn definitions(definitions: &[Definition]) -> Vec<Value> {
    let entry = |Definition { name, value }: &Definition| json!({"name": named_form(name), "value": named_form(value)});
    definitions.iter().map(entry).collect()
}

fn table(table: &Table) -> Value {
    let cell = |cell: &Option<Sentence>| cell.as_ref().map_or(Value::Null, sentence);
    let rows = table
        .rows
        .iter()
        .map(|row| row.iter().map(cell).collect::<Value>());
    json!({
        "headings": table.headings.iter().map(sentence).collect::<Value>(),
        "rows": rows.collect::<Value>(),
    })
}

fn step(step: &Step, defined: &[Definition]) -> Value {
    let mut entry = json!({
        "sentence": sentence(&step.sentence),
        "statements": step.statements.iter().map(statement).collect::<Value>(),
        "where": definitions(defined),
    });
    if let Some(shown) = &step.table {
        entry["table"] = table(shown);
    }
    entry
}
