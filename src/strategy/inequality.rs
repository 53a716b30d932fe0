//! The routes of a statement with inequalities in it.

use super::Strategy;
use crate::equation::Shape;
use crate::error::{Error, Result};
use crate::form::Function;
use crate::problem::Problem;
use crate::solution::{Cell, SolutionSet};
use crate::solve::RootForm;
use crate::syntax::{Expr, Kind, Statement};

impl Strategy<'_> {
    pub(super) fn inequality(
        &self,
        problem: &Problem,
        statement: &Statement,
        form: RootForm,
    ) -> Result<SolutionSet> {
        if let Some(narrowed) = self.narrowed(problem, statement)? {
            return self.solve(&narrowed);
        }
        let find = |mut test: &dyn Fn(&Expr) -> bool| {
            statement
                .sides()
                .into_iter()
                .find_map(|side| side.find(&mut test))
        };
        if let Some(unit) = find(&|part| matches!(part.kind, Kind::ImaginaryUnit)) {
            return Err(
                Error::unsupported("an inequality needs real numbers, and i is not one")
                    .at(unit.span),
            );
        }
        let mut set = match find(&|part| part.as_letter().is_some_and(|letter| letter != problem.unknown)) {
            None => self.by_signs(problem, form, |chart| chart.condition(statement))?,
            Some(letter) => self.linear_with_letters(problem, statement)?.ok_or_else(|| {
                let message = "the answer would depend on the size of this letter: give it a value. With \
                               other letters an inequality must be linear, with a number before the unknown";
                Error::unsupported(message).at(letter.span)
            })?,
        };
        set.is_of_inequality = true;
        if matches!(statement, Statement::All(_)) && statement.has_equation() {
            set.notes
                .push("Beside an inequality, only real solutions are sought.".into());
        }
        set.notes.extend_from_slice(problem.readings());
        Ok(set)
    }

    /// The solutions of an equation that holds wherever its sides have a value.
    pub(super) fn where_defined(&self, problem: &Problem, form: RootForm) -> Result<SolutionSet> {
        let difference = problem.typed()?.difference();
        self.quietly()
            .by_signs(problem, form, |chart| chart.has_value(&difference))
    }

    /// The same problem with its plain bounds as its domain, as in "sin x = 0 for 0 ≤ x < 2π". What
    /// is left may then be one equation, or change its sign only finitely often.
    fn narrowed(&self, problem: &Problem, statement: &Statement) -> Result<Option<Problem>> {
        let Statement::All(parts) = statement else {
            return Ok(None);
        };
        let is_plain = |side: &&Expr| match side.as_letter() {
            Some(letter) => letter == problem.unknown,
            None => !side.has_letter(),
        };
        let is_bound = |part: &Statement| {
            matches!(part, Statement::Comparison(chain) if !chain.is_equation())
                && part.sides().iter().all(is_plain)
        };
        let (bounds, mut rest): (Vec<_>, Vec<_>) = parts.iter().cloned().partition(is_bound);
        let is_wave = |part: &Expr| {
            matches!(
                part.kind,
                Kind::Call(Function::Sin | Function::Cos | Function::Tan, _)
            )
        };
        let is_one_equation =
            matches!(&rest[..], [Statement::Comparison(one)] if one.is_equation());
        if bounds.is_empty() || rest.is_empty() || !is_one_equation && !problem.has_part(is_wave) {
            return Ok(None);
        }
        let bounds = Statement::All(bounds);
        let mut allowed = self
            .quietly()
            .by_signs(problem, RootForm::Radical, |chart| chart.condition(&bounds))?;
        let (Some(domain), true) = (allowed.intervals.pop(), allowed.is_empty()) else {
            return Ok(None);
        };
        let rest = if rest.len() == 1 {
            rest.remove(0)
        } else {
            Statement::All(rest)
        };
        problem.part(rest, domain).map(Some)
    }

    /// ax + b against 0, where only b has letters: its sign is that of a beyond its one zero.
    fn linear_with_letters(
        &self,
        problem: &Problem,
        statement: &Statement,
    ) -> Result<Option<SolutionSet>> {
        let Statement::Comparison(comparison) = statement else {
            return Ok(None);
        };
        let [link] = comparison.links().collect::<Vec<_>>()[..] else {
            return Ok(None);
        };
        let mut zeros = problem.zeros_of(link.difference());
        if zeros
            .domain
            .take()
            .is_some_and(|domain| domain.ends().next().is_some())
        {
            return Ok(None);
        }
        let Shape::Conditional(equation) = &zeros.equation(self.budget)?.shape else {
            return Ok(None);
        };
        if !equation.radicals.is_empty()
            || !equation.divisors.is_empty()
            || equation.difference.to_form().depth() > 0
        {
            return Ok(None);
        }
        let line = equation.difference.to_polynomial(problem.unknown)?;
        if line.degree() != 1 || !line.leading().is_real(self.budget)? {
            return Ok(None);
        }
        let slope = line.leading().sign(self.budget)?;
        let zero = self
            .quietly()
            .exactly(&zeros, None, RootForm::Radical)?
            .roots
            .pop();
        let holds = |cell| {
            link.relation.holds(match cell {
                Cell::Gap(0) => slope.reverse(),
                Cell::Point(_) => std::cmp::Ordering::Equal,
                Cell::Gap(_) => slope,
            })
        };
        zero.map(|zero| SolutionSet::of_cells(1, holds, |_| Ok(zero.clone())))
            .transpose()
    }
}
