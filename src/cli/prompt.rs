//! The prompt: each line is a command line whose input needs no quotes.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::error::ReadlineError;
use rustyline::{Config, DefaultEditor};

use super::lines;
use super::output::Output;
use super::reply::{Reply, Status};
use super::words::{Origin, Words};

const GREETING: &str = concat!(
    "surds ",
    env!("CARGO_PKG_VERSION"),
    ". Type an equation, such as x^3 = 15x + 4, or help. Ctrl-D leaves."
);

const HELP: &str = "\
Type an equation to solve it, or start with a command. No quotes are needed.

  x^3 + 18x = 6 --method cardano --steps
  simplify sqrt(8 + 2sqrt(15))
  minpoly sqrt(2) + cbrt(3)
  factor x^12 - 1
  inspect x^5 - 4x + 2
  approx x = cos(x) --in 0..1 --digits 50
  plot x^3 = 15x + 4 --output cubic.svg
  examples ivory-ex4

help COMMAND lists a command's options. Ctrl-C stops the current equation; quit or Ctrl-D leaves.";

/// What a shell reports for a command that Ctrl-C has killed.
const KILLED: i32 = 130;

/// Runs until the user leaves. `defaults` is the command line that opened the prompt.
pub fn run(defaults: &Words) -> Status {
    converse(defaults).map_or_else(
        |error| {
            Output::only(&Reply::complaint(
                Status::BadInput,
                &format!("cannot use the terminal: {error}"),
            ))
        },
        |()| Status::Answered,
    )
}

fn converse(defaults: &Words) -> Result<(), Box<dyn std::error::Error>> {
    let interrupt = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&interrupt);
    // A second Ctrl-C before the first has taken effect ends the program.
    ctrlc::set_handler(move || {
        if flag.swap(true, Ordering::Relaxed) {
            std::process::exit(KILLED);
        }
        // The terminal has echoed ^C, and what follows should start a line.
        io::stderr().write_all(b"\n").ok();
    })?;
    let config = Config::builder()
        .auto_add_history(true)
        .max_history_size(1000)?;
    let mut editor = DefaultEditor::with_config(config.build())?;
    let history = history_file();
    // History is a convenience: the prompt works without a place to keep it.
    if let Some(path) = &history {
        editor.load_history(path).ok();
    }
    Output::only(&Reply::answer(GREETING.to_owned()));
    loop {
        let typed = match editor.readline("> ") {
            Ok(typed) => typed,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(error.into()),
        };
        if let Some(path) = &history {
            editor.append_history(path).ok();
        }
        interrupt.store(false, Ordering::Relaxed);
        // A paste may hold several lines.
        for line in typed
            .lines()
            .take_while(|_| !interrupt.load(Ordering::Relaxed))
        {
            let mut line = line.to_owned();
            lines::trim(&mut line);
            match line.trim() {
                "" => {}
                "quit" | "exit" => return Ok(()),
                "help" | "?" => drop(Output::only(&Reply::answer(HELP.to_owned()))),
                line => obey(line, defaults, &interrupt),
            }
        }
    }
}

fn obey(line: &str, defaults: &Words, interrupt: &Arc<AtomicBool>) {
    let words = line
        .strip_prefix("surds ")
        .unwrap_or(line)
        .split_whitespace();
    let words = Words::sort(words.map(Into::into), Origin::Prompt).inheriting(defaults);
    super::execute(&words, Some(interrupt));
}

fn history_file() -> Option<PathBuf> {
    let folder = |variable| {
        std::env::var_os(variable)
            .filter(|path| !path.is_empty())
            .map(PathBuf::from)
    };
    let state = folder("XDG_STATE_HOME")
        .or_else(|| folder("LOCALAPPDATA"))
        .or_else(|| Some(folder("HOME")?.join(".local/state")))?
        .join("surds");
    std::fs::create_dir_all(&state).ok()?;
    Some(state.join("history"))
}
