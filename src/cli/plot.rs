//! `surds plot`: draws an equation, and writes the picture whole or not at all.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use surds::Format;

use super::output::Output;
use super::reply::{Failure, Reply, Status};
use super::task::guarded;
use super::words::Invocation;

pub fn run(
    invocation: &Invocation,
    interrupt: Option<&Arc<AtomicBool>>,
) -> Result<Status, clap::Error> {
    let input = invocation.input.as_deref().unwrap_or_default();
    let path = invocation
        .get::<PathBuf>("output")
        .map_or(Path::new("-"), PathBuf::as_path);
    let request = invocation.request(interrupt)?;
    let (style, extension) = (
        request.style(),
        path.extension().map(OsStr::to_ascii_lowercase),
    );
    let asks_for_tikz = style.format() == Format::Latex;
    let is_tikz = match extension.as_ref().map(|extension| extension.to_str()) {
        None => asks_for_tikz,
        Some(Some("svg")) if !asks_for_tikz => false,
        Some(Some("tex" | "tikz")) if invocation.text("format") != Some("svg") => true,
        _ => {
            return Err(
                invocation.misuse("the file's name must end in .svg for SVG, or in .tex for TikZ")
            );
        }
    };
    let plot = match guarded(|| request.solver().plot(input)) {
        Ok(Ok(plot)) => plot,
        Ok(Err(error)) => {
            return Ok(Output::only(&Reply::diagnosis(
                &Failure::from(&error),
                input,
                None,
            )));
        }
        Err(report) => return Ok(Output::only(&Reply::complaint(Status::Fault, &report))),
    };
    let picture = if is_tikz {
        plot.tikz(&style) + "\n"
    } else {
        plot.svg().to_owned()
    };
    let mut output = Output::new();
    if path == Path::new("-") {
        output.write(&Reply::answer(picture));
    } else if let Err(error) = replace_file(path, &picture) {
        let message = format!("cannot write {}: {error}", path.display());
        output.write(&Reply::complaint(Status::BadInput, &message));
    }
    for note in &plot.notes() {
        output.write(&Reply::note(note));
    }
    Ok(output.finish())
}

/// The file is written beside its place first, then renamed into it.
fn replace_file(path: &Path, contents: &str) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe is written to, never replaced, and a link keeps pointing at its file.
    if existing
        .as_ref()
        .is_some_and(|metadata| !metadata.is_file())
    {
        return fs::write(path, contents);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let draft = path.with_file_name(format!(".surds-{}.tmp", std::process::id()));
    let mut file = fs::File::create_new(&draft)?;
    let outcome = file
        .write_all(contents.as_bytes())
        .and_then(|()| existing.map_or(Ok(()), |old| file.set_permissions(old.permissions())))
        .and_then(|()| file.sync_all())
        .and_then(|()| fs::rename(&draft, &path));
    if outcome.is_err() {
        fs::remove_file(&draft).ok();
    }
    outcome
}
