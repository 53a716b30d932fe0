//! A command with its options, ready to answer any number of inputs.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use serde_json::json;
use surds::{Error, ErrorKind, Format, RootForm, Solver, Style};

use super::lines::{Line, MAX_LINE_BYTES};
use super::reply::{Failure, Place, Reply};
use super::words::Invocation;

enum Question {
    Solve,
    Simplify,
    MinimalPolynomial,
    Factor,
    Approximate,
    Inspect,
}

pub struct Task {
    question: Question,
    solver: Solver,
    style: Style,
}

impl Task {
    pub fn new(
        invocation: &Invocation,
        interrupt: Option<&Arc<AtomicBool>>,
    ) -> Result<Self, clap::Error> {
        let mut solver = solver(invocation, interrupt);
        let misuse = |error: Error| invocation.misuse(error);
        let question = match invocation.command.as_str() {
            "simplify" => Question::Simplify,
            "minpoly" => Question::MinimalPolynomial,
            "inspect" => Question::Inspect,
            "factor" => Question::Factor,
            "approx" => {
                if let Some(method) = invocation.text("method") {
                    solver = solver.numerical_method(method.parse().map_err(misuse)?);
                }
                if let Some(starts) = invocation.text("start") {
                    solver = solver.start(&starts.split(',').collect::<Vec<_>>());
                }
                Question::Approximate
            }
            _ => {
                if let Some(method) = invocation.text("method") {
                    solver = solver.method(method.parse().map_err(misuse)?);
                }
                Question::Solve
            }
        };
        Ok(Self {
            question,
            solver,
            style: style(invocation)?,
        })
    }

    pub fn style(&self) -> &Style {
        &self.style
    }

    /// The reply to an input that stands alone.
    pub fn answer(&self, input: &str) -> Reply {
        self.reply(input, None, &self.style)
    }

    /// The reply to one line of a batch. Except in JSON, it is headed by its input.
    pub fn answer_line(&self, line: &Line, file: &str) -> Reply {
        let place = Some(Place {
            file,
            line: line.number,
        });
        if line.is_too_long {
            let message = format!(
                "the line is longer than the limit of {} MB",
                MAX_LINE_BYTES >> 20
            );
            return refuse(ErrorKind::Limit, &message, &line.text, place, &self.style);
        }
        let mut reply = self.reply(&line.text, place, &self.style.standalone(false));
        if reply.is_answer() && self.style.format() != Format::Json {
            let heading = self.style.quote(line.text.trim_start());
            reply.text = [heading.trim_end(), "\n", &reply.text, "\n"].concat();
        }
        reply
    }

    fn reply(&self, input: &str, place: Option<Place>, style: &Style) -> Reply {
        reply(input, place, style, || self.render(input, style))
    }

    fn render(&self, input: &str, style: &Style) -> Result<String, Error> {
        let solver = &self.solver;
        Ok(match &self.question {
            Question::Solve => solver.solve(input)?.render(style),
            Question::Simplify => solver.simplify(input)?.render(style),
            Question::MinimalPolynomial => solver.minimal_polynomial(input)?.render(style),
            Question::Approximate => solver.approximate(input)?.render(style),
            Question::Inspect => solver.inspect(input)?.render(style),
            Question::Factor => solver.factor(input)?.render(style),
        })
    }
}

/// The answer that `render` gives, or its failure.
pub fn reply(
    input: &str,
    place: Option<Place>,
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
    place: Option<Place>,
    style: &Style,
) -> Reply {
    if style.format() != Format::Json {
        return Reply::diagnosis(
            &Failure {
                kind,
                message,
                span: None,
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

/// With the options that mean the same to every command.
pub fn solver(invocation: &Invocation, interrupt: Option<&Arc<AtomicBool>>) -> Solver {
    let mut solver = Solver::new()
        .real_only(invocation.has("real"))
        .steps(invocation.has("steps"));
    if let Some(&digits) = invocation.get("digits") {
        solver = solver.digits(digits);
    }
    if let Some(&timeout) = invocation.get::<Option<Duration>>("timeout") {
        solver = solver.timeout(timeout);
    }
    if let Some(&variable) = invocation.get::<surds::Symbol>("var") {
        solver = solver.variable(variable);
    }
    if let Some(flag) = interrupt {
        solver = solver.interrupt(Arc::clone(flag));
    }
    if invocation.text("form") == Some("trig") {
        solver = solver.form(RootForm::Trig);
    } else if invocation.text("format") == Some("ascii") {
        // ASCII shows no cosine form beside the radicals.
        solver = solver.form(RootForm::RadicalOnly);
    }
    if let Some([low, high]) = invocation.get::<[String; 2]>("in") {
        solver = solver.interval(low, high);
    }
    solver
}

pub fn style(invocation: &Invocation) -> Result<Style, clap::Error> {
    let is_standalone = invocation.has("standalone");
    let format = match invocation.text("format") {
        Some("text") => Format::Text,
        Some("ascii") => Format::Ascii,
        Some("latex") => Format::Latex,
        Some(_) => Format::Json,
        None if invocation.has("json") => Format::Json,
        None if invocation.has("latex") || is_standalone => Format::Latex,
        None => Format::Text,
    };
    if is_standalone && format != Format::Latex {
        return Err(
            invocation.misuse("--standalone makes a LaTeX document, so it takes no other format")
        );
    }
    Ok(Style::new(format)
        .inline(invocation.has("inline"))
        .standalone(is_standalone))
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
