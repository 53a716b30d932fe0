//! A line as it was read, and the one equation that most commands take from it.

use super::{Expr, Kind, Link, Relation, Statement};
use crate::budget::MAX_DEGREE;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol};

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub(crate) statement: Statement,
    /// Those that the caller names, or else the text, as `f(t) = …` does. There may be none.
    pub(crate) unknowns: Vec<Symbol>,
    /// The readings that were taken where another was possible.
    pub(crate) notes: Vec<Sentence>,
    /// Whether an angle was typed in degrees. In the statement it is in radians.
    pub(crate) in_degrees: bool,
}

/// An expression, or the two sides of an equation.
#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub(crate) left: Expr,
    pub(crate) right: Option<Expr>,
    /// The unknown, if the caller or the text names one.
    pub(crate) unknown: Option<Symbol>,
    pub(crate) notes: Vec<Sentence>,
    /// The polynomial that a list of coefficients stands for, as it is shown.
    pub(crate) listed: Option<Form>,
}

/// What a request has read. Its problem and its answer share it.
#[derive(Debug)]
pub(crate) enum Reading {
    Equation(Parsed),
    /// An inequality, several statements, or a list of values.
    Compound(Input),
    /// A polynomial that was given by its coefficients, with no text.
    Untyped(Form),
}

impl Input {
    /// For a request that takes one equation. A list gives the coefficients of a polynomial.
    pub(crate) fn into_equation(self) -> Result<Parsed> {
        let refusal = |what: &str| {
            let message = format!("one equation or expression is needed here, and this is {what}");
            Err(Error::unsupported(message).at(self.statement.span()))
        };
        match &self.statement {
            Statement::Comparison(comparison) if !comparison.is_equation() => {
                return refusal("an inequality");
            }
            Statement::All(_) | Statement::Any(_) => return refusal("several"),
            _ if self.unknowns.len() > 1 => return refusal("one in several unknowns"),
            _ => {}
        }
        let (unknown, notes) = (self.unknowns.first().copied(), self.notes);
        let (left, right) = match self.statement {
            Statement::Expression(left) => (Some(left), None),
            Statement::List(entries) => {
                return polynomial(entries, unknown.unwrap_or(Symbol::new('x')), notes);
            }
            Statement::Comparison(equation) => {
                let mut sides = equation.into_sides().into_iter();
                (sides.next(), sides.next())
            }
            Statement::All(_) | Statement::Any(_) => (None, None),
        };
        Ok(Parsed {
            left: left.ok_or_else(|| Error::internal("an equation has no side"))?,
            right,
            unknown,
            notes,
            listed: None,
        })
    }
}

/// With these coefficients, the highest power first.
fn polynomial(entries: Vec<Expr>, unknown: Symbol, mut notes: Vec<Sentence>) -> Result<Parsed> {
    if let Some(excess) = entries.get(MAX_DEGREE + 1) {
        return Err(
            Error::limit(format!("the degree is above the limit of {MAX_DEGREE}")).at(excess.span),
        );
    }
    let shown = Form::polynomial(entries.iter().rev().map(Expr::to_form), &unknown.into());
    notes.push(Sentence::new("The list is read as the coefficients of {}.").with(shown.clone()));
    let term = |(power, coefficient): (usize, Expr)| {
        let span = coefficient.span;
        if power == 0 {
            return coefficient;
        }
        let power = Expr::new(Kind::Letter(unknown), span).raised(Expr::integer(power, span));
        Expr::product(vec![coefficient, power])
    };
    let terms = entries.into_iter().rev().enumerate().map(term).rev();
    Ok(Parsed {
        left: Expr::sum(terms.collect::<Vec<_>>()),
        right: None,
        unknown: Some(unknown),
        notes,
        listed: Some(shown),
    })
}

impl From<Expr> for Parsed {
    fn from(left: Expr) -> Self {
        Self {
            left,
            right: None,
            unknown: None,
            notes: Vec::new(),
            listed: None,
        }
    }
}

impl Parsed {
    /// The left side less the right: what the equation sets to zero.
    pub(crate) fn difference(&self) -> Expr {
        let (left, relation) = (&self.left, Relation::Equal);
        match &self.right {
            Some(right) => Link {
                left,
                relation,
                right,
            }
            .difference(),
            None => left.clone(),
        }
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = &Expr> + Clone {
        std::iter::once(&self.left).chain(&self.right)
    }
}
