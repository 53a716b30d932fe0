//! The command line as clap sees it, from which help, completions and the man page come. The
//! options of a request are the library's; only those of files and threads are defined here.

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use clap_complete::Shell;
use surds::Command::{Approximate, Factor, Inspect, MinimalPolynomial, Plot, Simplify, Solve};
use surds::Setting;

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
    asking(commands(), Solve).after_help(format!(
        "Examples:\n{EXAMPLES}\n\nExit status: {EXIT_STATUSES}"
    ))
}

/// The commands alone. Their options are built only for the one that is run, to start sooner.
pub fn commands() -> Command {
    let command = |name, about, options: fn(Command) -> Command| {
        Command::new(name).about(about).defer(options)
    };
    Command::new("surds")
        .bin_name("surds")
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .args_conflicts_with_subcommands(true)
        .args_override_self(true)
        .subcommands(surds::Command::all().iter().map(|asked| {
            command(asked.name(), asked.help(), |command| {
                let asked = command.get_name().parse().unwrap_or_default();
                asking(command, asked)
            })
        }))
        .subcommands([
            command(
                "examples",
                "List, replay or verify the historical examples",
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

/// Adds the input, the options and an example of one of the library's commands.
fn asking(command: Command, asked: surds::Command) -> Command {
    let constant = input("EXPRESSION", "A constant made of rationals, i and radicals");
    let polynomial = input("POLYNOMIAL", "A polynomial with rational coefficients");
    let equation = input("EQUATION", "An equation, or an expression that is to be 0");
    let (input, example) = match asked {
        Simplify => (
            input("EXPRESSION", "A constant, or an expression in real letters"),
            r#""cbrt(7 + 5sqrt(2))""#,
        ),
        MinimalPolynomial => (constant, r#""sqrt(2) + cbrt(3)""#),
        Factor => (polynomial, r#""x^12 - 1""#),
        Inspect => (polynomial, r#""x^5 - 5x^3 + 6x + 2" --steps"#),
        Approximate => (equation, r#""x = 8 sin(x)" --in -9..9"#),
        Plot => (
            equation.required(true),
            r#""x^3 = 15x + 4" --output bombelli.svg"#,
        ),
        _ => (equation, r#""x^3 - 15x = 4" --method cardano --steps"#),
    };
    let own = match asked {
        Plot => vec![output()],
        _ => batch().into(),
    };
    command
        .arg(input)
        .args(asked.settings().map(setting))
        .args(own)
        .after_help(format!("Example:\n  surds {} {example}", asked.name()))
}

fn examples(command: Command) -> Command {
    let id = input(
        "ID",
        "The example to replay, or the start of some IDs to list",
    );
    let verify = Arg::new("verify")
        .long("verify")
        .action(ArgAction::SetTrue)
        .help("Recompute them, and compare with the papers; with --standalone, write them all out");
    command
        .arg(id)
        .arg(verify)
        .args(
            Solve
                .settings()
                .filter(|known| known.is_of_output())
                .map(setting),
        )
        .after_help("Examples:\n  surds examples ivory\n  surds examples ivory-ex4 --latex\n  surds examples --verify")
}

fn completions(command: Command) -> Command {
    let shell = Arg::new("shell").value_name("SHELL").required(true);
    command
        .arg(shell.value_parser(value_parser!(Shell)))
        .after_help("Example:\n  source <(surds completions bash)")
}

/// Whether an option of any command, such as `--digits` or `-d`, is followed by a value.
pub fn takes_value(word: &str) -> bool {
    let settings = surds::Command::all()
        .iter()
        .flat_map(|asked| asked.settings());
    let mut valued = settings.filter(|known| known.value_name().is_some());
    ["-d", "-f", "-j", "-o", "--file", "--jobs", "--output"].contains(&word)
        || valued.any(|known| word.strip_prefix("--") == Some(known.name()))
}

/// The library reads the value. Clap knows the choices, to complete them and to mend a near miss.
fn setting(setting: &Setting) -> Arg {
    let (name, help, choices) = (setting.name(), setting.help(), setting.choices());
    let arg = match setting.value_name() {
        None => flag(name, help),
        Some(value) if choices.is_empty() => option(name, value, help).allow_hyphen_values(true),
        Some(value) => {
            let rows: Vec<_> = choices.chunks(6).map(|row| row.join(", ")).collect();
            option(name, value, help)
                .help(format!("{help}:\n{}", rows.join(",\n")))
                .hide_possible_values(true)
                .value_parser(choices)
        }
    };
    arg.short((name == "digits").then_some('d'))
        .help_heading(setting.is_of_output().then_some("Output"))
}

fn output() -> Arg {
    path(
        "output",
        "FILE",
        "Where to write it: NAME.svg, NAME.tex for TikZ, or - for standard output",
    )
    .short('o')
    .required(true)
}

fn batch() -> [Arg; 2] {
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
    [
        file.short('f').conflicts_with("input"),
        jobs.short('j')
            .value_parser(RangedU64ValueParser::<usize>::new().range(1..=MAX_JOBS)),
    ]
    .map(|option| option.help_heading("Batches"))
}

fn input(name: &'static str, help: &'static str) -> Arg {
    Arg::new("input").value_name(name).help(help)
}

fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .help(help)
        .action(ArgAction::SetTrue)
}

fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    flag(name, help).value_name(value).action(ArgAction::Set)
}

fn path(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(name, value, help)
        .value_parser(value_parser!(PathBuf))
        .value_hint(ValueHint::FilePath)
}
