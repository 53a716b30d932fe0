//! The routes to proved decimals.

use super::Strategy;
use crate::approximate::{solve_curve, solve_polynomial};
use crate::arith::Ring;
use crate::curve::Curve;
use crate::equation::Shape;
use crate::error::{Result, within_limits};
use crate::form::Working;
use crate::numeric::{NumericalMethod, Task};
use crate::poly::Poly;
use crate::problem::{Class, Problem};
use crate::radical::Surd;
use crate::solution::SolutionSet;
use crate::solve::as_integral;

impl Strategy<'_> {
    /// With no method named, one start chooses Newton's and two choose regula falsi.
    pub(super) fn in_decimals(
        &self,
        problem: &Problem,
        method: Option<NumericalMethod>,
        starts: &[Curve],
    ) -> Result<SolutionSet> {
        let implied = [NumericalMethod::Newton, NumericalMethod::RegulaFalsi]
            .into_iter()
            .take(starts.len())
            .next_back();
        let polynomial = self.polynomial(problem)?;
        let mut task = self.task(problem, method.or(implied), starts);
        let set = match polynomial {
            Some(polynomial) if polynomial.is_zero() => Some(SolutionSet::identity(Vec::new())),
            // Radicals that are too many to clear can still be enclosed, like π.
            Some(polynomial) if task.method.is_none() && as_integral(&polynomial).is_none() => {
                within_limits(solve_polynomial(polynomial, &mut task))?
            }
            Some(polynomial) => Some(solve_polynomial(polynomial, &mut task)?),
            None => None,
        };
        let set = match set {
            Some(set) => set,
            None => {
                let known = match problem.class() == Class::Transcendental && task.method.is_none()
                {
                    true => self.listed_in_closed_form(problem)?,
                    false => None,
                };
                solve_curve(&problem.curve(self.budget)?, known, &mut task)?
            }
        };
        Ok(SolutionSet {
            notes: task.notes,
            working: task.working,
            ..set
        })
    }

    pub(super) fn task(
        &self,
        problem: &Problem,
        method: Option<NumericalMethod>,
        starts: &[Curve],
    ) -> Task<'_> {
        Task {
            budget: self.budget,
            unknown: problem.unknown,
            digits: self.digits,
            method,
            starts: starts.to_vec(),
            interval: problem.domain.clone(),
            working: Working::new(self.shows_steps),
            notes: problem.readings().to_vec(),
        }
    }

    /// The equation as a polynomial over radicals, if it is one. One that is too large to multiply
    /// out may still have its real roots found in an interval.
    fn polynomial(&self, problem: &Problem) -> Result<Option<Poly<Surd>>> {
        if problem.class() == Class::Transcendental || problem.leaves_the_reals(self.budget)? {
            return Ok(None);
        }
        let equation = match (problem.equation(self.budget), &problem.domain) {
            (equation, Some(_)) => within_limits(equation)?,
            (equation, None) => Some(equation?),
        };
        equation
            .filter(|equation| matches!(equation.shape, Shape::Rational(_) | Shape::Algebraic(_)))
            .map(|equation| equation.polynomial())
            .transpose()
    }
}
