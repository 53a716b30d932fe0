//! A command with its options by name, and the table of those options.

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::PyString;
use surds::{Command, Format};

use crate::answer::Answer;
use crate::guard::{exception, is_signalled, released};

#[pyclass(frozen, module = "surds._native")]
pub struct Request(pub surds::Request);

#[pymethods]
impl Request {
    #[new]
    fn new(command: &str, options: Vec<(PyBackedStr, PyBackedStr)>) -> PyResult<Self> {
        let options = options.iter().map(|(name, value)| (&**name, &**value));
        let request = (command.parse()).and_then(|command| surds::Request::new(command, options));
        match request {
            Ok(request) => Ok(Self(request.stop_when(is_signalled))),
            Err(error) => Err(exception(&error, "")),
        }
    }

    fn answer(&self, py: Python<'_>, input: &Bound<'_, PyString>) -> PyResult<Answer> {
        // A lone surrogate becomes a character that the parser refuses.
        let input = input.to_string_lossy();
        released(py, &input, || self.0.answer(&input)).map(Answer::from)
    }

    /// Whether it asks for source text, such as LaTeX or JSON, and not for something to read.
    #[getter]
    fn is_for_source(&self) -> bool {
        let style = self.0.style();
        style.format() != Format::Text || style.is_bare()
    }

    /// Any text, made safe to print in its style.
    fn quote(&self, text: &str) -> String {
        self.0.style().quote(text)
    }

    /// No input is known to cause a panic, so the tests of an unoptimised build ask for one.
    #[cfg(debug_assertions)]
    #[staticmethod]
    fn _panic(py: Python<'_>) -> PyResult<()> {
        released(py, "", || panic!("no such root"))
    }
}

#[pyclass(frozen, get_all, module = "surds._native")]
pub struct Setting {
    name: &'static str,
    help: &'static str,
    is_switch: bool,
    choices: Vec<&'static str>,
    is_of_output: bool,
}

/// The options of a command.
#[pyfunction]
pub fn settings(command: &str) -> PyResult<Vec<Setting>> {
    let command: Command = command.parse().map_err(|error| exception(&error, ""))?;
    let described = |setting: &surds::Setting| Setting {
        name: setting.name(),
        help: setting.help(),
        is_switch: setting.value_name().is_none(),
        choices: setting.choices(),
        is_of_output: setting.is_of_output(),
    };
    Ok(command.settings().map(described).collect())
}
