//! What to add when a line was probably not meant as the equation that it was read as.

use super::Strategy;
use crate::equation::Shape;
use crate::error::{Error, ErrorKind, Result};
use crate::form::{Form, Sentence};
use crate::problem::Problem;
use crate::solution::SolutionSet;
use crate::solve::{checked_form, simplify};

impl Strategy<'_> {
    pub(super) fn with_doubts(
        &self,
        problem: &Problem,
        outcome: Result<SolutionSet>,
    ) -> Result<SolutionSet> {
        let Ok(typed) = problem.typed() else {
            return outcome;
        };
        let mut set = outcome.map_err(|error| match typed.doubt_about(problem.unknown) {
            Some(doubt) if error.kind() == ErrorKind::Unsupported => {
                let extended =
                    Error::unsupported(format!("{error}. {doubt}").trim_end_matches('.'));
                error.span().into_iter().fold(extended, Error::at)
            }
            _ => error,
        })?;
        if typed.right.is_none() && !typed.left.has_letter() {
            set.notes.push(match self.constant(problem)? {
                Some(value) => {
                    Sentence::new("There is no unknown: this is the constant {}.").with(value)
                }
                None => "There is no unknown: this is a constant.".into(),
            });
        }
        Ok(set)
    }

    fn constant(&self, problem: &Problem) -> Result<Option<Form>> {
        Ok(match &problem.equation(self.budget)?.shape {
            Shape::Rational(polynomial) => Some((&polynomial.coefficient(0)).into()),
            Shape::Algebraic(polynomial) => {
                let value = polynomial.coefficient(0);
                Some(checked_form(
                    &simplify(&value, self.budget)?,
                    &value,
                    self.budget,
                )?)
            }
            _ => None,
        })
    }
}
