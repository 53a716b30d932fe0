//! A command with its options by name, and the table of those options.

use pyo3::prelude::*;
use pyo3::types::PyString;
use surds::{Command, Format, Style};

use crate::answer::Answer;
use crate::guard::{exception, is_signalled, released};

pub type Options = Vec<(String, String)>;

#[pyclass(frozen, module = "surds._native")]
pub struct Request {
    pub inner: surds::Request,
    pub style: Style,
    options: Options,
}

impl Request {
    pub fn answer_text(&self, py: Python<'_>, input: String) -> PyResult<Answer> {
        let answer = released(py, &input, || self.inner.answer(&input))?;
        Ok(Answer::new(answer, input, self.options.clone()))
    }
}

#[pymethods]
impl Request {
    #[new]
    pub fn new(command: &str, options: Options) -> PyResult<Self> {
        let named = options.iter().map(|(name, value)| (&**name, &**value));
        let request = (command.parse()).and_then(|command| surds::Request::new(command, named));
        match request {
            Ok(request) => Ok(Self {
                style: request.style(),
                inner: request.stop_when(is_signalled),
                options,
            }),
            Err(error) => Err(exception(&error, "")),
        }
    }

    fn answer(&self, py: Python<'_>, input: &Bound<'_, PyString>) -> PyResult<Answer> {
        // A lone surrogate becomes a character that the parser refuses.
        self.answer_text(py, input.to_string_lossy().into_owned())
    }

    /// The same request for blocks of words and formulas, which no option names.
    fn in_blocks(&self) -> Self {
        Self {
            inner: self.inner.clone(),
            style: self.style.in_format(Format::Blocks),
            options: self.options.clone(),
        }
    }

    /// Whether it asks for source text, such as LaTeX or JSON, and not for something to read.
    #[getter]
    fn is_for_source(&self) -> bool {
        self.style.format() != Format::Text || self.style.is_bare()
    }

    /// Any text, made safe to print in its style.
    fn quote(&self, text: &str) -> String {
        self.style.quote(text)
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
