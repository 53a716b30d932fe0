//! The `surds` command, a client of the library's public API.

mod cli;
mod examples;

fn main() -> std::process::ExitCode {
    cli::run()
}
