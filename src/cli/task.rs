//! The reply to one input: the answer to a request, or its failure.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use serde_json::json;
use surds::{Error, ErrorKind, Format, Request, Style};

use super::lines::{Line, MAX_LINE_BYTES};
use super::reply::{Failure, LineOfFile, Reply};

/// The reply to an input that stands alone.
pub fn answer(request: &Request, input: &str) -> Reply {
    answer_in(&request.style(), request, input, None)
}

/// The reply to one line of a batch. Except in JSON, it ends in a blank line, and unless it is
/// bare it is headed by its input.
pub fn answer_line(request: &Request, line: &Line, file: &str) -> Reply {
    let mut style = request.style().standalone(false);
    let is_json = style.format() == Format::Json;
    let is_headed = !is_json && !style.is_bare();
    // Programs match an ASCII answer to its line by that heading, so it stays as it was typed.
    let echoes_line =
        is_headed && style.format() == Format::Ascii && style == style.equation(false);
    if is_headed && !echoes_line {
        style = style.equation(true);
    }
    let place = Some(LineOfFile {
        file,
        line: line.number,
    });
    if line.is_too_long {
        let megabytes = MAX_LINE_BYTES >> 20;
        let message = format!("the line is longer than the limit of {megabytes} MB");
        return refuse(ErrorKind::Limit, &message, &line.text, place, &style);
    }
    let mut reply = answer_in(&style, request, &line.text, place);
    if reply.is_answer() && echoes_line {
        reply.text = [style.quote(line.text.trim()).as_str(), "\n", &reply.text].concat();
    }
    if reply.is_answer() && !is_json {
        reply.text.push('\n');
    }
    reply
}

/// Where there is no bare value to write, a note says why.
fn answer_in(style: &Style, request: &Request, input: &str, place: Option<LineOfFile>) -> Reply {
    let mut note = None;
    let reply = reply(input, place, style, || {
        let answer = request.answer(input)?;
        let text = answer.render(style);
        note = text.is_empty().then(|| answer.render(&Style::default()));
        Ok(text)
    });
    note.map_or(reply, |note| {
        Reply::note(&format!("{}: {}", input.trim(), note.replace('\n', " ")))
    })
}

/// The answer that `render` gives, or its failure.
pub fn reply(
    input: &str,
    place: Option<LineOfFile>,
    style: &Style,
    render: impl FnOnce() -> Result<String, Error>,
) -> Reply {
    match guarded(render) {
        Ok(Ok(answer)) => Reply::answer(answer),
        Ok(Err(error)) if style.format() == Format::Json => {
            let line = place.map_or(1, |place| place.line);
            Reply::answer(error.to_json(input, line)).with_status(error.kind())
        }
        Ok(Err(error)) => Reply::diagnosis(&Failure::from(&error), input, place),
        Err(report) => refuse(ErrorKind::Internal, &report, input, place, style),
    }
}

/// A failure that the library could not report itself.
fn refuse(
    kind: ErrorKind,
    message: &str,
    input: &str,
    place: Option<LineOfFile>,
    style: &Style,
) -> Reply {
    if style.format() != Format::Json {
        return Reply::diagnosis(
            &Failure {
                kind,
                message,
                span: None,
                remedy: None,
            },
            input,
            place,
        );
    }
    let line = place.map_or(1, |place| place.line);
    let error = json!({"kind": kind.name(), "message": message, "line": line});
    let reply = json!({"input": input, "status": "error", "error": error});
    Reply::answer(reply.to_string()).with_status(kind)
}

thread_local! {
    /// `Some` while this thread is in [`guarded`]; the panic hook leaves its report here.
    static PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

/// Runs `work`, and returns the report of a panic instead of printing it.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: std::sync::Once = std::sync::Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| match PANIC.take() {
            Some(_) => PANIC.set(Some(panic.to_string().replace('\n', " "))),
            None => usual(panic),
        }));
    });
    PANIC.set(Some(String::new()));
    // The solver keeps nothing from one input to the next, so a panic leaves nothing half done.
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    let report = PANIC.take().unwrap_or_default();
    outcome.map_err(|_| format!("internal error: {report}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_report_and_the_next_input_is_answered() {
        let report = guarded(|| panic!("no such root")).unwrap_err();
        assert!(
            report.contains("no such root") && report.contains("task.rs"),
            "{report}"
        );
        assert_eq!(guarded(|| 7), Ok(7));
    }
}
