//! The route to closed forms, for an equation with functions or with π among its coefficients.

use super::Strategy;
use crate::approximate::solve_curve;
use crate::equation::Shape;
use crate::error::ErrorKind::{Limit, Undefined, Unsupported};
use crate::error::{Error, Result, unless};
use crate::form::Working;
use crate::problem::Problem;
use crate::search::multiplicity_at;
use crate::solution::{Extent, Interval, Root, SolutionSet};
use crate::solve::{Context, solve_closed_fraction, solve_transcendental};

/// A longer form is no help beside a decimal.
const MAX_INK_BESIDE_DECIMAL: u64 = 30;

impl Strategy<'_> {
    /// `None` if closed forms are not found for all the solutions.
    pub(super) fn in_closed_form(
        &self,
        problem: &Problem,
        context: &mut Context,
    ) -> Result<Option<SolutionSet>> {
        match &problem.equation(self.budget)?.shape {
            Shape::Closed(equation) if equation.radicals.is_empty() => {
                solve_closed_fraction(equation, context)
            }
            _ => solve_transcendental(problem.typed()?, problem.domain.as_ref(), context),
        }
    }

    /// The proved decimals, for an equation that has no known closed form.
    pub(super) fn without_closed_form(&self, problem: &Problem) -> Result<SolutionSet> {
        if let Some((_, &span)) = problem
            .typed()?
            .letters()
            .iter()
            .find(|(letter, _)| **letter != problem.unknown)
        {
            let message = "no formula was found for this equation: with a value for each other letter it has decimals";
            return Err(Error::unsupported(message).at(span));
        }
        let mut task = self.task(problem, None, &[]);
        let curve = problem.curve(self.budget)?;
        if !curve.is_rational_function() {
            task.interval.get_or_insert(Interval::ALL);
        }
        let set = solve_curve(&curve, None, &mut task)?;
        if set
            .roots
            .iter()
            .any(|root| matches!(root.plain_form(self.budget), Ok(None)))
        {
            task.notes.push(
                "No closed form was found, so the solutions are given in proved decimals.".into(),
            );
        }
        Ok(SolutionSet {
            notes: task.notes,
            working: task.working,
            ..set
        })
    }

    /// The real roots by their closed forms, if they are a finite list with proved multiplicities.
    /// That settles tangencies and wide intervals, which a search may leave undecided.
    pub(super) fn listed_in_closed_form(&self, problem: &Problem) -> Result<Option<Vec<Root>>> {
        let (budget, curve) = (self.budget, problem.curve(self.budget)?);
        let mut context = Context {
            unknown: problem.unknown,
            working: Working::default(),
            ..Context::quiet(budget)
        };
        let mut attempt = || {
            let Some(mut set) =
                solve_transcendental(problem.typed()?, problem.domain.as_ref(), &mut context)?
            else {
                return Ok(None);
            };
            if let Some(domain) = &problem.domain {
                set.restrict(domain, None, budget)?;
            }
            if !matches!(set.extent, Extent::Real(_)) || !set.families.is_empty() {
                return Ok(None);
            }
            let mut roots = Vec::new();
            for root in set.roots {
                let (form, is_short) = (
                    root.form().clone(),
                    root.form().ink() <= MAX_INK_BESIDE_DECIMAL,
                );
                match multiplicity_at(&curve, &form, budget)? {
                    Some(multiplicity) if is_short => roots.push(
                        Root::at(root.place, multiplicity).written(root.kind, form, root.value),
                    ),
                    Some(multiplicity) => roots.push(Root::at(root.place, multiplicity)),
                    None => return Ok(None),
                }
            }
            Ok(Some(roots))
        };
        unless(&[Limit, Undefined, Unsupported], attempt()).map(Option::flatten)
    }
}
