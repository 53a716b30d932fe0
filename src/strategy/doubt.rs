//! What to add when a line was probably not meant as the equation that it was read as.

use super::Strategy;
use crate::equation::Shape;
use crate::error::{Error, ErrorKind, Result};
use crate::form::{Function, Relation, Sentence, Statement};
use crate::problem::Problem;
use crate::radical::Surd;
use crate::solution::{Extent, SolutionSet};
use crate::solve::{checked_form, simplify};
use crate::syntax::{Expr, IN_RADIANS, Kind};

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
        let is_constant = !typed.sides().any(Expr::has_letter) && set.is_complete();
        if is_constant && typed.doubt_about(problem.unknown).is_none() {
            set.notes.push(match typed.right {
                None => self.on_constant(problem)?,
                Some(_) if set.is_identity() => {
                    "There is no unknown: the two sides are equal.".into()
                }
                Some(_) => "There is no unknown: the two sides differ.".into(),
            });
        }
        if problem.domain.is_none() && problem.has_modulus() && set.extent == Extent::Real(None) {
            set.notes
                .push("With the unknown between bars, only real solutions are sought.".into());
        }
        Ok(set)
    }

    fn on_constant(&self, problem: &Problem) -> Result<Sentence> {
        let value: Surd = match problem
            .equation(self.budget)
            .map(|equation| &equation.shape)
        {
            Ok(Shape::Rational(polynomial)) => polynomial.coefficient(0).into(),
            Ok(Shape::Algebraic(polynomial)) => polynomial.coefficient(0),
            Ok(Shape::Closed(equation)) => equation.difference.clone(),
            _ => return Ok("There is no unknown: this is a constant.".into()),
        };
        let form = checked_form(&simplify(&value, self.budget)?, &value, self.budget)?;
        let mut statement = Statement::from(form.as_in_books(problem.in_degrees));
        if value.as_rational().is_none()
            && let Some(decimal) = value.decimal(self.digits, self.budget)?.beside(&form)
        {
            statement = statement.then(Relation::About, decimal);
        }
        Ok(Sentence::new("There is no unknown: this is the constant {}.").with(statement))
    }
}

impl Problem {
    /// Whether bars hold an unknown that is named as complex numbers are.
    fn has_modulus(&self) -> bool {
        "zw".contains(self.unknown.letter())
            && self.has_part(|part| {
                matches!(&part.kind, Kind::Call(Function::Abs, inner) if inner.contains(self.unknown))
            })
    }

    /// A note on an interval such as 0..360 for an angle, where no degree sign was typed.
    pub(crate) fn doubt_about_radians(&self) -> Option<Sentence> {
        let high = self.domain.as_ref()?.high()?.point().exact.as_ref()?;
        let note = Sentence::from(IN_RADIANS);
        let is_doubtful = [90, 180, 360, 720]
            .into_iter()
            .any(|turn| high.is_integer(turn))
            && self.is_for_angle()
            && !self.sides().into_iter().any(Expr::has_degrees)
            && !self.readings().contains(&note);
        is_doubtful.then_some(note)
    }
}
