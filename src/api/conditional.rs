//! Equations with letters, fractions, radicals or absolute values.

use super::Solver;
use crate::answer::Solution;
use crate::equation::Conditional;
use crate::error::Result;
use crate::solve::{Context, Outcome, solve_conditional, solve_numerical};

impl Solver {
    pub(super) fn solve_conditional(
        &self,
        input: &str,
        equation: &Conditional,
        mut context: Context,
    ) -> Result<Solution> {
        let (unknown, mut notes) = (equation.unknown, Vec::new());
        let solution = match solve_conditional(equation, &mut notes, &mut context)? {
            Outcome::Polynomial(polynomial) => {
                let roots = solve_numerical(&polynomial, &mut context)?;
                self.solution(input, roots, context)?
            }
            Outcome::Real {
                roots,
                has_intervals: false,
            } => self.solution(input, roots, context)?.real_only(),
            Outcome::Real {
                roots,
                has_intervals: true,
            } => self.solution(input, roots, context)?.described_by_notes(),
            Outcome::Literal(roots) => {
                if self.real_only && !roots.is_empty() {
                    notes.push(
                        "Which roots are real depends on the letters, so all are listed.".into(),
                    );
                }
                Solution::new(input, unknown, roots).with_working(context.working)
            }
            Outcome::Described => Solution::new(input, unknown, Vec::new())
                .with_working(context.working)
                .described_by_notes(),
            Outcome::Identity => Solution::identity(input, unknown),
        };
        Ok(solution.with_notes(notes))
    }
}
