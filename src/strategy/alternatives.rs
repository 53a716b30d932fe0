//! Equations in one unknown of which any may hold: the union of their solutions.

use super::Strategy;
use crate::error::{Error, Result};
use crate::form::Working;
use crate::problem::Problem;
use crate::solution::{Extent, Place, SolutionSet};
use crate::solve::RootForm;
use crate::syntax::Statement;

impl Strategy<'_> {
    pub(super) fn alternatives(
        &self,
        problem: &Problem,
        statement: &Statement,
        form: RootForm,
    ) -> Result<SolutionSet> {
        let Statement::Any(parts) = statement else {
            return Err(Error::internal("alternatives are not joined by or"));
        };
        let mut union = SolutionSet {
            working: Working::new(self.shows_steps),
            ..SolutionSet::default()
        };
        for part in parts {
            let differences = match part {
                Statement::Comparison(equation) => {
                    equation.links().map(|link| link.difference()).collect()
                }
                _ => part.sides().into_iter().cloned().collect::<Vec<_>>(),
            };
            for difference in differences {
                let set = self.exactly(&problem.zeros_of(difference), None, form)?;
                if set.is_identity() || !set.is_complete() || !set.intervals.is_empty() {
                    return self.inequality(problem, statement, form);
                }
                set.working
                    .steps()
                    .iter()
                    .for_each(|step| union.working.step(|| step.clone()));
                if set.extent != Extent::Complex {
                    union.extent = set.extent;
                }
                extend(&mut union.roots, set.roots);
                extend(&mut union.families, set.families);
                extend(&mut union.conditions, set.conditions);
                extend(&mut union.notes, set.notes);
            }
        }
        if !union
            .roots
            .iter()
            .any(|root| matches!(root.place, Place::Literal))
        {
            union.sort_roots(self.budget)?;
        }
        union.notes.extend_from_slice(problem.readings());
        Ok(union)
    }
}

fn extend<T: PartialEq>(known: &mut Vec<T>, more: Vec<T>) {
    for item in more {
        if !known.contains(&item) {
            known.push(item);
        }
    }
}
