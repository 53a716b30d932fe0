//! The worked examples of the papers: their records, replays and verification.

use pyo3::prelude::*;
use surds::Style;

use crate::guard::{released, unknown};
use crate::request::Request;

#[derive(IntoPyObject)]
pub struct Example {
    id: String,
    author: &'static str,
    citation: &'static str,
    place: String,
    input: String,
    command: Option<&'static str>,
    options: Vec<(String, String)>,
}

#[pyfunction]
pub fn examples() -> Vec<Example> {
    let described = |example: surds::Example| Example {
        id: example.id().into(),
        author: example.paper().author(),
        citation: example.paper().citation(),
        place: example.place().into(),
        input: example.input().into(),
        command: example.command().map(surds::Command::name),
        options: (example.options().iter())
            .map(|&(name, value)| (name.into(), value.into()))
            .collect(),
    };
    surds::Example::all().map(described).collect()
}

fn find(id: &str) -> PyResult<surds::Example> {
    surds::Example::find(id).ok_or_else(|| unknown("example"))
}

fn find_all(ids: &[String]) -> PyResult<Vec<surds::Example>> {
    ids.iter().map(|id| find(id)).collect()
}

/// A table of these examples.
#[pyfunction]
pub fn list_examples(ids: Vec<String>) -> PyResult<String> {
    Ok(surds::Example::list(&find_all(&ids)?, &Style::default()))
}

/// Whether an example agrees with its record, and its replay in each of the styles.
#[pyfunction]
pub fn replay(
    py: Python<'_>,
    id: &str,
    request: &Request,
    styles: Vec<PyRef<'_, Request>>,
) -> PyResult<(bool, Vec<String>)> {
    let example = find(id)?;
    let styles: Vec<_> = styles.iter().map(|request| request.style).collect();
    released(py, example.input(), || {
        let replay = request.inner.solver().replay(&example)?;
        let pages = styles.iter().map(|style| replay.render(style));
        Ok((replay.is_verified(), pages.collect()))
    })
}

/// The tally of these examples' replays, and each failure.
#[pyfunction]
pub fn verify(
    py: Python<'_>,
    ids: Vec<String>,
    request: &Request,
) -> PyResult<(String, Vec<String>)> {
    let examples = find_all(&ids)?;
    released(py, "", || {
        let verification = request.inner.solver().verify(&examples)?;
        let failures = verification.failures().iter().map(ToString::to_string);
        Ok((verification.to_string(), failures.collect()))
    })
}
