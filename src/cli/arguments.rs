//! The one definition of commands and options, from which help, completions and the man page come.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::RangedU64ValueParser;
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use clap_complete::Shell;
use surds::{Method, NumericalMethod, Symbol};

/// The command that is meant when none is named.
pub const DEFAULT_COMMAND: &str = "solve";

const MAX_JOBS: u64 = 256;

pub const EXAMPLES: &str =
    "  surds \"x^3 - 6x^2 + 9x - 2\"                        every root, exactly
  surds \"x^3 + 18x = 6\" --method cardano --steps     worked as in a textbook
  surds \"x^4 - 10x^2 + 1\" --latex                    for a paper
  surds simplify \"sqrt(8 + 2sqrt(15))\"               denested
  surds approx \"x = cos(x)\" --in 0..1 --digits 50    proved decimals
  surds plot \"x^3 = 15x + 4\" --output cubic.svg      a figure
  surds --file equations.txt --json                  one answer a line
  surds                                              a prompt";

pub const EXIT_STATUSES: &str =
    "0 answered, 1 bad input, 2 bad usage, 3 a limit was reached, 4 a fault in surds.";

/// The whole command line. With no command it takes the options of `solve`.
pub fn definition() -> Command {
    solve(commands()).after_help(format!(
        "Examples:\n{EXAMPLES}\n\nExit status: {EXIT_STATUSES}"
    ))
}

/// The commands alone. Their options are built only for the one that is run, to start sooner.
pub fn commands() -> Command {
    let command = |name, about, options| Command::new(name).about(about).defer(options);
    Command::new("surds")
        .bin_name("surds")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .args_conflicts_with_subcommands(true)
        .args_override_self(true)
        .subcommands([
            command("solve", "Find every root, exactly (the default)", solve),
            command(
                "simplify",
                "Write a constant in its shortest form",
                simplify,
            ),
            command(
                "minpoly",
                "Find a constant's minimal polynomial over Q",
                minpoly,
            ),
            command("factor", "Factor a polynomial over Q", factor),
            command("approx", "Find the roots in proved decimals", approx),
            command(
                "inspect",
                "Count, bound and separate a polynomial's roots",
                inspect,
            ),
            command("plot", "Draw the graph and the roots, as SVG", plot),
            command(
                "examples",
                "List the historical examples, or replay one",
                examples,
            ),
            command(
                "completions",
                "Print a completion script for a shell",
                completions,
            ),
            Command::new("man").about("Print the manual page, in roff"),
        ])
}

pub fn solve(command: Command) -> Command {
    let methods = Method::all().iter().map(|method| method.name());
    let form = option(
        "form",
        "FORM",
        "radical (the default), or trig for cosine forms",
    )
    .hide_possible_values(true);
    let options = [
        input("EQUATION", "An equation, or an expression that is to be 0"),
        method(methods.collect()),
        steps(),
        form.value_parser(["radical", "trig"]),
        flag("real", "List the real roots only"),
        variable(),
    ];
    answering(command.args(options))
        .after_help("Example:\n  surds solve \"x^3 - 15x = 4\" --method cardano --steps")
}

fn simplify(command: Command) -> Command {
    answering(command.args([constant(), steps()]))
        .after_help("Example:\n  surds simplify \"cbrt(7 + 5sqrt(2))\"")
}

fn minpoly(command: Command) -> Command {
    answering(command.args([constant()]))
        .after_help("Example:\n  surds minpoly \"sqrt(2) + cbrt(3)\"")
}

fn factor(command: Command) -> Command {
    answering(command.args([polynomial(), variable()]))
        .after_help("Example:\n  surds factor \"x^12 - 1\"")
}

fn inspect(command: Command) -> Command {
    answering(command.args([polynomial(), steps(), variable()]))
        .after_help("Example:\n  surds inspect \"x^5 - 5x^3 + 6x + 2\" --steps")
}

pub fn approx(command: Command) -> Command {
    let options = [
        input("EQUATION", "A polynomial or transcendental equation"),
        method(
            NumericalMethod::all()
                .iter()
                .map(|method| method.name())
                .collect(),
        ),
        steps(),
        interval("Find the real roots in this interval"),
        option("start", "A[,B]", "Start the method from these values").allow_hyphen_values(true),
        flag("real", "List the real roots only"),
        variable(),
    ];
    answering(command.args(options)).after_help(
        "Examples:\n  surds approx \"x = 8 sin(x)\" --in -9..9\n  \
         surds approx \"x^3 - 2x - 5\" --method newton --start 2 --steps",
    )
}

pub fn plot(command: Command) -> Command {
    let output = path(
        "output",
        "FILE.svg",
        "Where to write it; - for standard output",
    );
    command
        .args([
            input("EQUATION", "An equation, or an expression in one unknown").required(true),
            output.short('o').required(true),
            interval("Draw this interval; one around the roots is chosen otherwise"),
            variable(),
            timeout(),
        ])
        .after_help("Example:\n  surds plot \"x^3 = 15x + 4\" --output bombelli.svg")
}

fn examples(command: Command) -> Command {
    let id = input(
        "ID",
        "The example to replay, or the start of some IDs to list",
    );
    command
        .arg(id)
        .args(output_options())
        .after_help("Examples:\n  surds examples ivory\n  surds examples ivory-ex4 --latex")
}

fn completions(command: Command) -> Command {
    let shell = Arg::new("shell").value_name("SHELL").required(true);
    command
        .arg(shell.value_parser(value_parser!(Shell)))
        .after_help("Example:\n  source <(surds completions bash)")
}

/// Adds what every command that answers an input shares.
fn answering(command: Command) -> Command {
    let file = path(
        "file",
        "PATH",
        "Read one input a line; - for standard input",
    );
    let jobs = option(
        "jobs",
        "N",
        "Answer N lines at a time [default: one for each core]",
    );
    let batch = [
        file.short('f').conflicts_with("input"),
        jobs.short('j')
            .value_parser(RangedU64ValueParser::<usize>::new().range(1..=MAX_JOBS)),
        timeout(),
    ];
    command
        .args(output_options())
        .args(batch.map(|option| option.help_heading("Running")))
}

fn output_options() -> [Arg; 6] {
    let formats = ["format", "latex", "json"];
    [
        option(
            "format",
            "FORMAT",
            "Write text (the default), ascii, latex or json",
        )
        .hide_possible_values(true)
        .value_parser(["text", "ascii", "latex", "json"])
        .overrides_with_all(formats),
        flag("latex", "Short for --format latex").overrides_with_all(formats),
        flag("json", "Short for --format json").overrides_with_all(formats),
        option(
            "digits",
            "N",
            "Significant digits in decimals [default: 15]",
        )
        .short('d')
        .allow_negative_numbers(true)
        .value_parser(digits),
        flag("inline", "Spell out repeated parts instead of naming them"),
        flag("standalone", "Write a whole LaTeX document"),
    ]
    .map(|option| option.help_heading("Output"))
}

fn input(name: &'static str, help: &'static str) -> Arg {
    Arg::new("input").value_name(name).help(help)
}

fn constant() -> Arg {
    input("EXPRESSION", "A constant made of rationals, i and radicals")
}

fn polynomial() -> Arg {
    input("POLYNOMIAL", "A polynomial with rational coefficients")
}

fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .help(help)
        .action(ArgAction::SetTrue)
}

fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_name(value)
        .help(help)
        .action(ArgAction::Set)
}

fn path(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(name, value, help)
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::FilePath)
}

fn method(names: Vec<&'static str>) -> Arg {
    let rows: Vec<_> = names.chunks(5).map(|row| row.join(", ")).collect();
    option("method", "NAME", "")
        .help(format!("Work by a classical method:\n{}", rows.join(",\n")))
        .hide_possible_values(true)
        .value_parser(names)
}

fn steps() -> Arg {
    flag("steps", "Show the working")
}

fn variable() -> Arg {
    option(
        "var",
        "NAME",
        "The unknown [default: x, or else the only letter]",
    )
    .value_parser(letter)
}

fn interval(help: &'static str) -> Arg {
    option("in", "LO..HI", help)
        .allow_hyphen_values(true)
        .value_parser(ends)
}

fn ends(text: &str) -> Result<[String; 2], &'static str> {
    match text.split_once("..") {
        Some((low, high)) if !high.starts_with('.') && !high.contains("..") => {
            Ok([low.into(), high.into()])
        }
        _ => Err("give two ends with two dots between them, such as -1..2pi or 0..0.5"),
    }
}

fn timeout() -> Arg {
    option(
        "timeout",
        "SECONDS",
        "Give up on an input after this long; 0 for never [default: 60]",
    )
    .allow_negative_numbers(true)
    .value_parser(seconds)
}

/// A count too large for a word is still a count: the library refuses it as past its limit.
fn digits(text: &str) -> Result<usize, &'static str> {
    match text.parse() {
        Ok(count) if count > 0 => Ok(count),
        Err(error) if error.kind() == &std::num::IntErrorKind::PosOverflow => Ok(usize::MAX),
        _ => Err("give a whole number, 1 or more"),
    }
}

fn letter(text: &str) -> Result<Symbol, &'static str> {
    text.parse()
        .or(Err("give one letter, such as t, λ, lambda or v_0"))
}

fn seconds(text: &str) -> Result<Option<Duration>, &'static str> {
    match text.parse::<f64>() {
        Ok(0.0) => Ok(None),
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).ok()),
        _ => Err("give a number of seconds, such as 10 or 0.5"),
    }
}
