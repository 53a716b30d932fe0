//! The command line. It uses the library's public API and nothing else.
//!
//! Words are sorted (`words`) and parsed (`arguments`) into a request, by which `task` turns each
//! input into a `reply` for `output`. Inputs come from an argument, a `batch` of `lines`, or the `prompt`.

mod arguments;
mod batch;
mod lines;
mod manual;
mod output;
mod plot;
mod progress;
mod prompt;
mod replay;
mod reply;
mod task;
mod threads;
mod words;

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::thread;

use output::Output;
use reply::{Reply, Status};
use words::{Origin, Words};

/// An input of no more bytes cannot nest deeply, and starts sooner on the main thread's stack.
const SHORT_INPUT: usize = 48;

/// Takes the words after the program's name, and gives the exit status.
pub fn run(arguments: impl Iterator<Item = OsString>) -> u8 {
    let words = Words::sort(arguments, Origin::Shell);
    let status = match words.input_length() {
        Some(..=SHORT_INPUT) => execute(&words, None),
        // Where address space is scarce, the main thread's stack of some megabytes must do.
        _ if threads::fitting(1) == 0 => execute(&words, None),
        _ => match threads::spawn(move || execute(&words, None)) {
            Ok(thread) => thread.join().unwrap_or(Status::Fault),
            Err(error) => Output::only(&no_thread(&error)),
        },
    };
    // Only a Rust `main` would do this on leaving.
    io::stdout().flush().ok();
    status as u8
}

/// Carries out one command line. `interrupt` is the flag of the prompt, if it was typed there.
fn execute(words: &Words, interrupt: Option<&Arc<AtomicBool>>) -> Status {
    dispatch(words, interrupt).unwrap_or_else(|usage| {
        // Help arrives this way too, and a reader that has closed the pipe wants no more of it.
        usage.print().ok();
        if usage.use_stderr() {
            Status::BadUsage
        } else {
            Status::Answered
        }
    })
}

fn dispatch(words: &Words, interrupt: Option<&Arc<AtomicBool>>) -> Result<Status, clap::Error> {
    let invocation = words.parse()?;
    let reply = match (invocation.command.as_str(), invocation.input.as_deref()) {
        ("examples", _) => replay::reply(&invocation, interrupt)?,
        ("plot", _) => return plot::run(&invocation, interrupt),
        ("completions", _) => manual::completions(&invocation),
        ("man", _) => manual::page(),
        (_, Some(input)) => progress::shown(invocation.request(interrupt)?, |request| {
            task::answer(request, input)
        }),
        (_, None) => {
            let request = invocation.request(interrupt)?;
            let path = match invocation.get::<PathBuf>("file") {
                Some(path) => path,
                None if interrupt.is_some() => return Err(invocation.misuse("no input was given")),
                None if io::stdin().is_terminal() => return Ok(prompt::run(words)),
                None => Path::new("-"),
            };
            let cores = || thread::available_parallelism().map_or(1, usize::from);
            let jobs = invocation.get("jobs").copied().unwrap_or_else(cores);
            return Ok(batch::run(request, path, jobs, interrupt.cloned()));
        }
    };
    Ok(Output::only(&reply))
}

fn no_thread(error: &io::Error) -> Reply {
    Reply::complaint(Status::Limit, &format!("cannot start a thread: {error}"))
}
