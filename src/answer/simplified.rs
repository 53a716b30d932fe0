//! The answer of `simplify`.

use serde_json::json;

use super::{Question, printable};
use crate::arith::ComplexDecimal;
use crate::form::{Form, Sentence, Working};
use crate::print::json::Reply;
use crate::print::{Document, Line, Style};

/// The shortest form found for a constant, with its digits.
///
/// ```
/// let answer = surds::Solver::new().digits(4).simplify("1/(sqrt(2) - 1)")?;
/// assert_eq!(answer.form().to_string(), "1 + √2");
/// assert_eq!([answer.re(), answer.im()], ["2.414", "0"]);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Simplified {
    input: Question,
    form: Form,
    digits: ComplexDecimal,
    notes: Vec<Sentence>,
    working: Working,
}

impl Simplified {
    pub(crate) fn new(input: impl Into<Question>, form: Form, digits: ComplexDecimal) -> Self {
        Self {
            input: input.into(),
            form,
            digits,
            notes: Vec::new(),
            working: Working::default(),
        }
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = Sentence>) -> Self {
        self.notes.extend(notes);
        self
    }

    pub(crate) fn with_working(self, working: Working) -> Self {
        Self { working, ..self }
    }

    /// The exact value.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// The real part, correctly rounded.
    pub fn re(&self) -> &str {
        &self.digits.re
    }

    /// The imaginary part, correctly rounded; `"0"` for a real number.
    pub fn im(&self) -> &str {
        &self.digits.im
    }

    /// How doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    /// A quantity of the working, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.working.value(name)
    }

    pub(crate) fn document(&self, _style: &Style) -> Document {
        let line = Line::new(self.form.clone()).about(self.digits.beside(&self.form));
        Document::new()
            .rewriting_input()
            .working(&self.working)
            .results([line])
            .paragraphs(&self.notes)
    }

    pub(crate) fn json(&self, style: &Style) -> String {
        let forms = std::slice::from_ref(&self.form);
        let (reply, values) =
            Reply::new(self.input.text()).explain(forms, &self.notes, &self.working, style);
        let result = json!({"value": values.first(), "re": self.re(), "im": self.im()});
        reply.set("result", result).finish()
    }
}

printable!(Simplified);
