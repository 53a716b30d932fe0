//! Puts a school lesson in place of the solver's own steps, where there is one.

use super::Strategy;
use crate::equation::Shape;
use crate::error::Result;
use crate::form::{Form, Statement};
use crate::problem::Problem;
use crate::school;
use crate::solution::SolutionSet;

impl Strategy<'_> {
    pub(super) fn teach(&self, problem: &Problem, set: &mut SolutionSet) -> Result<()> {
        let typed: Statement = match problem.typed() {
            Ok(typed) => {
                let right = typed
                    .right
                    .as_ref()
                    .map_or(0.into(), |right| right.to_form());
                typed.left.to_form().equals(right)
            }
            Err(_) => match &problem.equation(self.budget)?.shape {
                Shape::Rational(given) => given.to_form(&Form::from(problem.unknown)).equals(0),
                _ => return Ok(()),
            },
        };
        if let Some(steps) = school::equation(&typed, problem.unknown, set, self.budget)? {
            set.working.retell(steps);
        }
        Ok(())
    }
}
