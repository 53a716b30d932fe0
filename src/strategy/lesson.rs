//! Puts a school lesson in place of the solver's own steps, where there is one.

use super::Strategy;
use crate::equation::Shape;
use crate::error::Result;
use crate::form::{Form, Statement, Step};
use crate::problem::{Class, Problem};
use crate::school;
use crate::solution::SolutionSet;
use crate::syntax;

impl Strategy<'_> {
    pub(super) fn teach(&self, problem: &Problem, set: &mut SolutionSet) -> Result<()> {
        if let Some(steps) = self.lesson(problem, set)? {
            set.working.retell(steps);
        }
        Ok(())
    }

    fn lesson(&self, problem: &Problem, set: &SolutionSet) -> Result<Option<Vec<Step>>> {
        let (unknown, budget) = (problem.unknown, self.budget);
        let Some(input) = problem.compound() else {
            return match self.written_equation(problem)? {
                Some(typed) => school::equation(&typed, unknown, set, budget),
                None => Ok(None),
            };
        };
        let (parts, needs_all) = match &input.statement {
            syntax::Statement::All(parts) => (&parts[..], true),
            syntax::Statement::Any(parts) => (&parts[..], false),
            alone => (std::slice::from_ref(alone), true),
        };
        let Some(typed) = parts.iter().map(written).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        match problem.class() {
            Class::Inequality => school::inequalities(&typed, needs_all, unknown, set, budget),
            Class::System if needs_all && set.is_complete() => school::system(&typed, set, budget),
            _ => Ok(None),
        }
    }

    fn written_equation(&self, problem: &Problem) -> Result<Option<Statement>> {
        if let Ok(typed) = problem.typed() {
            let right = typed.right.as_ref().map_or(0.into(), syntax::Expr::to_form);
            return Ok(Some(typed.left.to_form().equals(right)));
        }
        Ok(match &problem.equation(self.budget)?.shape {
            Shape::Rational(given) => Some(given.to_form(&Form::from(problem.unknown)).equals(0)),
            _ => None,
        })
    }
}

/// `None` for statements within a statement.
fn written(statement: &syntax::Statement) -> Option<Statement> {
    match statement {
        syntax::Statement::Expression(expression) => Some(expression.to_form().equals(0)),
        syntax::Statement::Comparison(chain) => Some(chain.written(syntax::Expr::to_form)),
        _ => None,
    }
}
