//! Completion scripts and the manual page, both made from the definition of the command line.

use std::io;

use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use super::arguments;
use super::reply::{Reply, Status};
use super::words::Invocation;

const DESCRIPTION: &str = "\
    surds gives every root of an equation exactly: in radicals, or with a proof that there are none. \
    With no command it solves. With no input it answers each line of standard input, or opens a \
    prompt if that is a terminal. An argument that starts with a minus sign may be an equation.";

const CLOSING_SECTIONS: [(&str, &str); 3] = [
    ("EXIT STATUS", arguments::EXIT_STATUSES),
    (
        "ENVIRONMENT",
        "Errors are coloured on a terminal, unless NO_COLOR is set.",
    ),
    (
        "FILES",
        "The prompt keeps its history in surds/history under $XDG_STATE_HOME, or else ~/.local/state.",
    ),
];

pub fn completions(invocation: &Invocation) -> Reply {
    let shell = invocation.get("shell").copied().unwrap_or(Shell::Bash);
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::definition(), "surds", &mut script);
    Reply::answer(String::from_utf8_lossy(&script).into_owned())
}

pub fn page() -> Reply {
    let mut page = Vec::new();
    match write_page(&mut page) {
        Ok(()) => Reply::answer(String::from_utf8_lossy(&page).into_owned()),
        Err(error) => Reply::complaint(Status::Fault, &error.to_string()),
    }
}

/// One page with a section for each command, in place of the usual page for each.
fn write_page(page: &mut Vec<u8>) -> io::Result<()> {
    let mut definition = arguments::definition().disable_help_subcommand(true);
    definition.build();
    let man = Man::new(definition.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    let mut roff = Roff::new();
    roff.control("SH", ["SYNOPSIS"]);
    let usage = definition.render_usage().to_string();
    verbatim(
        &mut roff,
        usage.trim_start_matches("Usage:").lines().map(str::trim),
    );
    roff.control("SH", ["DESCRIPTION"])
        .text([roman(DESCRIPTION)]);
    roff.control("SH", ["EXAMPLES"]);
    verbatim(&mut roff, arguments::EXAMPLES.lines().map(str::trim));
    roff.control("SH", ["COMMANDS"]);
    for command in definition.get_subcommands_mut() {
        roff.control("SS", [command.get_name()]);
        verbatim(&mut roff, command.render_help().to_string().lines());
    }
    for (heading, text) in CLOSING_SECTIONS {
        roff.control("SH", [heading]).text([roman(text)]);
    }
    roff.to_writer(page)
}

fn verbatim<'a>(roff: &mut Roff, lines: impl Iterator<Item = &'a str>) {
    roff.control("nf", []);
    for line in lines {
        roff.text([roman(line)]);
    }
    roff.control("fi", []);
}
