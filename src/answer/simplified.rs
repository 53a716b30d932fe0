//! The answer of `simplify`.

use serde_json::json;

use super::{Question, printable};
use crate::arith::ComplexDecimal;
use crate::form::{Form, Sentence, Statement, Step, Working};
use crate::print::json::Reply;
use crate::print::{Document, Line, Style};

/// The shortest form found for an expression, with its digits or its conditions.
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
    /// `None` if the form has letters.
    digits: Option<ComplexDecimal>,
    conditions: Vec<Statement>,
    notes: Vec<Sentence>,
    working: Working,
}

impl Simplified {
    pub(crate) fn new(input: Question, form: Form, digits: Option<ComplexDecimal>) -> Self {
        Self {
            input,
            form,
            digits,
            conditions: Vec::new(),
            notes: Vec::new(),
            working: Working::default(),
        }
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = Sentence>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// They are worded in a note as well.
    pub(crate) fn with_conditions(mut self, conditions: Vec<Statement>) -> Self {
        if !conditions.is_empty() {
            self.notes.push(Sentence::listing(
                "This holds for {}.",
                conditions.clone(),
                "and",
            ));
        }
        Self { conditions, ..self }
    }

    pub(crate) fn with_working(self, working: Working) -> Self {
        Self { working, ..self }
    }

    /// The exact value.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// The real part, correctly rounded; empty if the form has letters.
    pub fn re(&self) -> &str {
        self.digits.as_ref().map_or("", |digits| &digits.re)
    }

    /// The imaginary part, correctly rounded; `"0"` for a real number, and empty if the form has letters.
    pub fn im(&self) -> &str {
        self.digits.as_ref().map_or("", |digits| &digits.im)
    }

    /// What the letters must satisfy for the form to equal the input, such as `x ≥ 0`.
    pub fn conditions(&self) -> &[Statement] {
        &self.conditions
    }

    /// The working, if steps were asked for.
    pub fn steps(&self) -> &[Step] {
        self.working.steps()
    }

    /// In words: the conditions, and how doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    /// A quantity of the working, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.working.value(name)
    }

    pub(super) fn document(&self, _style: &Style) -> Document {
        let digits = self
            .digits
            .as_ref()
            .and_then(|digits| digits.beside(&self.form));
        let line = Line::new(self.form.clone()).about(digits);
        Document::new()
            .rewriting_input()
            .working(&self.working)
            .results([line])
            .paragraphs(&self.notes)
    }

    pub(super) fn json(&self, style: &Style) -> String {
        let forms = std::slice::from_ref(&self.form);
        let (reply, values) =
            Reply::new(self.input.text()).explain(forms, &self.notes, &self.working, style);
        let result = match &self.digits {
            Some(digits) => json!({"value": values.first(), "re": digits.re, "im": digits.im}),
            None => json!({"value": values.first()}),
        };
        reply.set("result", result).finish()
    }
}

printable!(Simplified);
