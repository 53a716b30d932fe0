//! `surds examples`: lists the papers' examples, or works one as its author did.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use serde_json::Value;
use surds::{Format, Style};

use super::reply::{Reply, Status};
use super::task::{self, Task};
use super::words::{Invocation, Origin, Words};
use crate::examples::Example;

pub fn reply(
    invocation: &Invocation,
    words: &Words,
    interrupt: Option<&Arc<AtomicBool>>,
) -> Result<Reply, clap::Error> {
    let style = task::style(invocation)?;
    let wanted = invocation
        .input
        .as_deref()
        .unwrap_or_default()
        .to_lowercase();
    let found: Vec<_> = Example::all()
        .filter(|example| example.id().starts_with(&wanted))
        .collect();
    let Some(example) = found.iter().find(|example| example.id() == wanted) else {
        if found.is_empty() {
            let message = format!("there is no example `{wanted}`; `surds examples` lists them");
            return Ok(Reply::complaint(Status::BadInput, &message));
        }
        return Ok(Reply::answer(list(&found, &style)));
    };
    let line = example.command().split(' ').chain(["--steps"]);
    let replayed = Words::sort(line.map(Into::into), Origin::Shell).inheriting(words);
    let mut reply =
        Task::new(&replayed.parse()?, interrupt)?.answer_within_document(example.input());
    if reply.is_answer() {
        reply = Reply::answer(annotated(example, reply.text.trim_end(), &style));
    }
    Ok(reply)
}

fn list(examples: &[Example], style: &Style) -> String {
    if style.format() == Format::Json {
        return examples
            .iter()
            .map(|example| format!("{}\n", description(example)))
            .collect();
    }
    let width = |field: fn(&Example) -> &str| {
        examples
            .iter()
            .map(|example| field(example).len())
            .max()
            .unwrap_or(0)
    };
    let (id_width, place_width) = (width(Example::id), width(Example::place));
    let papers = examples
        .chunk_by(|a, b| a.citation == b.citation)
        .map(|examples| {
            let citation = examples
                .iter()
                .take(1)
                .map(|example| example.citation.to_owned());
            let rows = examples.iter().map(|example| {
                format!(
                    "  {:id_width$}  {:place_width$}  {}",
                    example.id(),
                    example.place(),
                    example.input()
                )
            });
            quoted(citation.chain(rows), style)
        });
    document(papers, style)
}

/// The answer between its source and what the paper has to the contrary.
fn annotated(example: &Example, answer: &str, style: &Style) -> String {
    if style.format() == Format::Json {
        let mut answer: Value = serde_json::from_str(answer).unwrap_or_default();
        answer["example"] = description(example);
        return answer.to_string();
    }
    let heading = [
        format!("{}, {}", example.citation, example.place()),
        format!(
            "surds {} --steps \"{}\"",
            example.command(),
            example.input()
        ),
    ];
    let labels = [
        ("printed", "In the paper"),
        ("misprint", "Misprint"),
        ("note", "Note"),
    ];
    let remarks = labels
        .iter()
        .filter_map(|(field, label)| Some(format!("{label}: {}", example.field(field)?)));
    document(
        [
            quoted(heading, style),
            answer.to_owned(),
            quoted(remarks, style),
        ],
        style,
    )
}

fn description(example: &Example) -> Value {
    let fields = [
        "id", "place", "command", "input", "printed", "misprint", "note",
    ];
    let entries = fields
        .into_iter()
        .filter_map(|name| Some((name, example.field(name)?)));
    entries.chain([("source", example.citation)]).collect()
}

fn quoted(lines: impl IntoIterator<Item = String>, style: &Style) -> String {
    let lines: Vec<_> = lines
        .into_iter()
        .map(|line| style.quote(&line).trim_end().to_owned())
        .collect();
    lines.join(if style.format() == Format::Latex {
        "\n\n"
    } else {
        "\n"
    })
}

fn document(parts: impl IntoIterator<Item = String>, style: &Style) -> String {
    let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    format!(
        "{}{}\n{}",
        style.preamble(),
        parts.join("\n\n"),
        style.ending()
    )
}
