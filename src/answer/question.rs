//! The input that an answer belongs to. It is typeset only for the styles that show it.

use crate::form::{Form, Relation, Statement, Symbol};
use crate::print::Line;
use crate::syntax::{self, Comparison, Conventions, Expr};

/// The text of an input, and what is needed to read it as the solver did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Question {
    text: String,
    conventions: Conventions,
    /// Whether a lone expression stands for the equation that sets it to 0.
    asks_for_roots: bool,
}

impl From<&str> for Question {
    fn from(text: &str) -> Self {
        Self::new(text, Conventions::default())
    }
}

impl Question {
    pub(crate) fn new(text: &str, conventions: Conventions) -> Self {
        Self {
            text: text.to_owned(),
            conventions,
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
        let Ok(input) = syntax::read(&self.text, &self.conventions) else {
            return Vec::new();
        };
        match &input.statement {
            syntax::Statement::All(parts) => {
                let lines: Vec<_> = parts.iter().map(|part| self.line(part)).collect();
                let is_equation = |part: &syntax::Statement| matches!(part, syntax::Statement::Comparison(sides) if sides.is_equation());
                if parts.iter().any(is_equation) {
                    lines
                } else {
                    vec![self.line(&input.statement)]
                }
            }
            syntax::Statement::List(entries) if self.asks_for_roots => {
                let unknown = input.unknowns.first().copied().unwrap_or(Symbol::new('x'));
                let polynomial =
                    Form::polynomial(entries.iter().rev().map(Expr::to_form), &unknown.into());
                vec![Line::new(polynomial.equals(0))]
            }
            statement => vec![self.line(statement)],
        }
    }

    fn line(&self, statement: &syntax::Statement) -> Line {
        let (joint, lines): (_, Vec<_>) = match statement {
            syntax::Statement::Expression(left) if self.asks_for_roots => {
                return Line::new(left.as_shown().equals(0));
            }
            syntax::Statement::Expression(value) => return Line::new(value.as_shown()),
            syntax::Statement::Comparison(comparison) => return Line::new(chain(comparison)),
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

fn chain(comparison: &Comparison) -> Statement {
    let first = comparison
        .links()
        .next()
        .map_or(0.into(), |link| link.left.as_shown());
    comparison
        .links()
        .fold(first.into(), |statement: Statement, link| {
            let relation = match link.relation {
                syntax::Relation::Equal => Relation::Equal,
                syntax::Relation::NotEqual => Relation::NotEqual,
                syntax::Relation::Less => Relation::Less,
                syntax::Relation::LessOrEqual => Relation::AtMost,
                syntax::Relation::Greater => Relation::Greater,
                syntax::Relation::GreaterOrEqual => Relation::AtLeast,
            };
            statement.then(relation, link.right.as_shown())
        })
}
