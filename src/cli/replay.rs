//! `surds examples`: lists the papers' examples, works one as its author did, or verifies them.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use serde_json::Value;
use surds::{Example, Format};

use super::reply::{Reply, Status};
use super::task;
use super::words::Invocation;

pub fn reply(
    invocation: &Invocation,
    interrupt: Option<&Arc<AtomicBool>>,
) -> Result<Reply, clap::Error> {
    let request = invocation.request(interrupt)?;
    let (style, solver) = (request.style(), request.solver());
    let is_json = style.format() == Format::Json;
    let wanted = invocation.input.as_deref().unwrap_or_default();
    let wanted = wanted.to_lowercase();
    let found: Vec<_> = Example::all()
        .filter(|example| example.id().starts_with(&wanted))
        .collect();
    if found.is_empty() {
        let message = format!("there is no example `{wanted}`; `surds examples` lists them");
        return Ok(Reply::complaint(Status::BadInput, &message));
    }
    let named = found.iter().find(|example| example.id() == wanted);
    if invocation.has("verify") {
        let chosen = named.map_or(&found[..], std::slice::from_ref);
        let mut status = Status::Answered;
        let mut reply = task::reply(&wanted, None, &style, || {
            let verification = solver.verify(chosen)?;
            let failures = verification.failures().iter();
            status = failures
                .map(|failure| failure.kind().into())
                .max()
                .unwrap_or_default();
            Ok(verification.render(&style))
        });
        reply.status = reply.status.max(status);
        return Ok(reply);
    }
    let Some(example) = named else {
        let described = |example: &Example| with_command(&example.to_json(), "", example);
        return Ok(Reply::answer(match is_json {
            true => found.iter().map(described).collect(),
            false => Example::list(&found, &style),
        }));
    };
    let input = example.input();
    Ok(task::reply(input, None, &style, || {
        let mut replay = solver.replay(example)?;
        if example.command().is_some() {
            replay = replay.caption(&format!("surds {} --steps \"{input}\"", command(example)));
        }
        let page = replay.render(&style);
        Ok(match is_json {
            true => with_command(&page, "/example", example),
            false => page,
        })
    }))
}

/// The command and the options that make the example's request.
fn command(example: &Example) -> String {
    let option = |&(name, value): &(&str, &str)| match name {
        "method" => format!(" --{name} {value}"),
        _ => format!(" --{name}={value}"),
    };
    let options: String = example.options().iter().map(option).collect();
    match example.command() {
        Some(command) => format!("{}{options}", command.name()),
        None => format!("examples {}", example.id()),
    }
}

/// A line of JSON, with the key `command` added to the description at `pointer`.
fn with_command(json: &str, pointer: &str, example: &Example) -> String {
    let mut reply: Value = serde_json::from_str(json).unwrap_or_default();
    if let Some(description) = reply.pointer_mut(pointer) {
        description["command"] = command(example).into();
    }
    format!("{reply}\n")
}
