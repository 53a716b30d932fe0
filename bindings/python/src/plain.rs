//! The short way for a call whose arguments are all of Python's own plain types. Interpreted code
//! between two solves runs from a cold cache, and would cost as much as a quadratic does.

use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyFloat, PyInt, PyList, PyString, PyTuple};

use crate::answer::Answer;
use crate::request::Request;

/// The answer, or `None` if an argument needs the reading in `_reading.py`, which takes all of these
/// too, and in the same sense.
#[pyfunction]
pub fn answer_plain(
    py: Python<'_>,
    command: &str,
    problem: &Bound<'_, PyAny>,
    keywords: &Bound<'_, PyDict>,
) -> PyResult<Option<Answer>> {
    let options = keywords.iter().map(|(name, value)| option(&name, &value));
    let (Some(text), Some(options)) = (problem_text(problem), options.collect()) else {
        return Ok(None);
    };
    Request::new(command, options)?
        .answer_text(py, text)
        .map(Some)
}

fn problem_text(problem: &Bound<'_, PyAny>) -> Option<String> {
    let coefficients: Option<Vec<_>> = if let Ok(list) = problem.cast_exact::<PyList>() {
        list.iter().map(|item| number(&item)).collect()
    } else if let Ok(tuple) = problem.cast_exact::<PyTuple>() {
        tuple.iter().map(|item| number(&item)).collect()
    } else {
        return text(problem);
    };
    Some(format!("[{}]", coefficients?.join(", ")))
}

fn option(name: &Bound<'_, PyAny>, value: &Bound<'_, PyAny>) -> Option<(String, String)> {
    let name = text(name).map(|name| if name == "in_" { "in".into() } else { name })?;
    let value = match value.cast_exact::<PyBool>() {
        Ok(switch) => switch.is_true().to_string(),
        Err(_) => text(value).or_else(|| number(value))?,
    };
    Some((name, value))
}

fn text(value: &Bound<'_, PyAny>) -> Option<String> {
    Some(value.cast_exact::<PyString>().ok()?.to_str().ok()?.into())
}

/// Rust, like Python, writes a float as its shortest decimal.
fn number(value: &Bound<'_, PyAny>) -> Option<String> {
    if value.is_exact_instance_of::<PyInt>() {
        return value.extract::<i64>().ok().map(|whole| whole.to_string());
    }
    let float = value.cast_exact::<PyFloat>().ok()?.value();
    float.is_finite().then(|| format!("{float:?}"))
}
