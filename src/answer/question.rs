//! The input that an answer belongs to. It is typeset only for the styles that show it.

use std::sync::Arc;

use crate::form::Form;
use crate::print::Line;
use crate::syntax::{self, Parsed, Reading};

/// The text of an input, and how it was read.
#[derive(Clone, Debug)]
pub(crate) struct Question {
    text: String,
    reading: Arc<Reading>,
    /// Whether a lone expression stands for the equation that sets it to 0.
    asks_for_roots: bool,
}

/// Two readings of one text show their difference in the rest of the answer.
impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Question {}

impl Question {
    pub(crate) fn new(text: &str, reading: impl Into<Arc<Reading>>) -> Self {
        Self {
            text: text.to_owned(),
            reading: reading.into(),
            asks_for_roots: false,
        }
    }

    pub(crate) fn for_roots(self) -> Self {
        Self {
            asks_for_roots: true,
            ..self
        }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// A line for each equation of a system, and one for anything else.
    pub(crate) fn typeset(&self) -> Vec<Line> {
        let is_equation = |part: &syntax::Statement| matches!(part, syntax::Statement::Comparison(sides) if sides.is_equation());
        match &*self.reading {
            Reading::Untyped(polynomial)
            | Reading::Equation(Parsed {
                listed: Some(polynomial),
                ..
            }) => {
                vec![self.alone(polynomial.clone())]
            }
            Reading::Equation(Parsed { left, right, .. }) => vec![match right {
                Some(right) => Line::new(left.as_shown().equals(right.as_shown())),
                None => self.alone(left.as_shown()),
            }],
            Reading::Compound(input) => match &input.statement {
                syntax::Statement::All(parts) if parts.iter().any(is_equation) => {
                    parts.iter().map(|part| self.line(part)).collect()
                }
                statement => vec![self.line(statement)],
            },
        }
    }

    fn alone(&self, expression: Form) -> Line {
        match self.asks_for_roots {
            true => Line::new(expression.equals(0)),
            false => Line::new(expression),
        }
    }

    fn line(&self, statement: &syntax::Statement) -> Line {
        let (joint, lines): (_, Vec<_>) = match statement {
            syntax::Statement::Expression(value) => return self.alone(value.as_shown()),
            syntax::Statement::Comparison(comparison) => {
                return Line::new(comparison.written(syntax::Expr::as_shown));
            }
            syntax::Statement::All(parts) => {
                ("and", parts.iter().map(|part| self.line(part)).collect())
            }
            syntax::Statement::Any(parts) => {
                ("or", parts.iter().map(|part| self.line(part)).collect())
            }
            syntax::Statement::List(entries) => (
                ",",
                entries
                    .iter()
                    .map(|entry| Line::new(entry.as_shown()))
                    .collect(),
            ),
        };
        let joined = lines
            .into_iter()
            .reduce(|line, next| line.followed_by(joint, next));
        joined.unwrap_or_else(|| Line::new(Form::from(0)))
    }
}
