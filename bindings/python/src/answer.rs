//! The handle of an answer. Nothing is converted or written until Python asks for it.

use pyo3::prelude::*;
use surds::Answer::{ApproximateRoots, Factorization, Inspection, Plot, Simplified, Solution};
use surds::Format;

use crate::facts::Facts;
use crate::form::Form;
use crate::guard::{Deep, released, with_room};
use crate::request::{Options, Request};
use crate::working::Step;

#[pyclass(frozen, module = "surds._native")]
pub struct Answer {
    inner: Deep<surds::Answer>,
    #[pyo3(get)]
    input: String,
    #[pyo3(get)]
    options: Options,
}

impl Answer {
    pub fn new(answer: surds::Answer, input: String, options: Options) -> Self {
        Self {
            inner: answer.into(),
            input,
            options,
        }
    }
}

#[pymethods]
impl Answer {
    /// The answer in the style of the request, followed by the notes if that style has prose.
    fn render(&self, py: Python<'_>, request: &Request, notes: Vec<String>) -> PyResult<String> {
        let style = request.style;
        let mut text = released(py, "", || Ok(self.inner.render(&style)))?;
        if style.format() != Format::Json && !style.is_bare() && !matches!(*self.inner, Plot(_)) {
            let gap = if style.format() == Format::Latex {
                "\n\n"
            } else {
                "\n"
            };
            let ending = style.ending().trim_end();
            let body = text.strip_suffix(ending).unwrap_or(&text).trim_end().len();
            let notes = notes.iter().map(|note| gap.to_owned() + &style.quote(note));
            text.insert_str(body, &notes.collect::<String>());
        }
        Ok(text)
    }

    fn facts(&self) -> PyResult<Facts> {
        with_room(|| Facts::of(&self.inner))?
    }

    fn steps(&self) -> PyResult<Vec<Step>> {
        let steps = match &*self.inner {
            Solution(answer) => answer.steps(),
            Simplified(answer) => answer.steps(),
            Factorization(answer) => answer.steps(),
            ApproximateRoots(answer) => answer.steps(),
            Inspection(answer) => answer.steps(),
            _ => &[],
        };
        with_room(|| steps.iter().map(Step::from).collect())
    }

    /// A quantity of the working.
    fn value(&self, name: &str) -> Option<Form> {
        let form = match &*self.inner {
            Solution(answer) => answer.value(name),
            Simplified(answer) => answer.value(name),
            ApproximateRoots(answer) => answer.value(name),
            Inspection(answer) => answer.value(name),
            _ => None,
        };
        form.map(Form::from)
    }
}
