//! Requests about a constant.

use super::Solver;
use super::reading::read_constants;
use crate::answer::Simplified;
use crate::budget::Budget;
use crate::equation::Constant;
use crate::error::{Result, within_limits};
use crate::form::Working;
use crate::method::explain_denesting;
use crate::school;
use crate::solve::{checked_form, cosine, cosine_by_unity, simplify, simplify_circular};
use crate::syntax::{Expr, Kind};

pub(super) fn read(input: &str, budget: &Budget) -> Result<Constant> {
    Constant::read(
        &read_constants(input, budget)?.into_equation()?,
        cosine,
        budget,
    )
}

impl Solver {
    /// The shortest form found for a constant.
    ///
    /// ```
    /// let answer = surds::Solver::new().simplify("cbrt(7 + 5 sqrt(2))")?;
    /// assert_eq!(answer.form().to_string(), "1 + √2");
    /// assert_eq!(answer.re(), "2.41421356237310");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn simplify(&self, input: &str) -> Result<Simplified> {
        let (digits, budget) = (self.checked_digits()?, self.budget());
        let parsed = read_constants(input, &budget)?.into_equation()?;
        let constant = Constant::read(&parsed, cosine, &budget)?;
        let is_call = &mut |part: &Expr| matches!(part.kind, Kind::Call(..));
        let by_unity = match parsed.left.find(is_call) {
            Some(_) => within_limits(Constant::read(&parsed, cosine_by_unity, &budget))?,
            None => None,
        };
        let shortest = match by_unity {
            Some(by_unity) => simplify_circular(&constant.value, &by_unity.value, &budget)?,
            None => simplify(&constant.value, &budget)?,
        };
        let form = checked_form(&shortest, &constant.value, &budget)?;
        let decimal = shortest.decimal(digits, &budget)?;
        let mut working = Working::new(self.steps);
        if let Some(index) = parsed.left.radical_index() {
            explain_denesting(&shortest, index, &mut working, &budget)?;
        }
        if self.steps
            && working.steps().is_empty()
            && let Some(steps) = school::simplify(&parsed.left.to_form(), &form, false, &budget)?
        {
            working.retell(steps);
        }
        let answer = Simplified::new(self.question(input), form, decimal);
        Ok(answer.with_notes(constant.notes).with_working(working))
    }
}
