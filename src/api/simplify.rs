//! The simplest form of an expression.

use super::{Solver, reading};
use crate::answer::{Question, Simplified};
use crate::budget::Budget;
use crate::equation::Constant;
use crate::error::ErrorKind::{Limit, Undefined, Unsupported};
use crate::error::{Result, unless, within_limits};
use crate::expression::Simplification;
use crate::form::{Cost, Sentence, Working};
use crate::method::explain_denesting;
use crate::radical::Surd;
use crate::school;
use crate::solve::{checked_form, cosine, cosine_by_unity, simplify, simplify_circular};
use crate::strategy::{TEXTBOOK_READING, is_read_two_ways};
use crate::syntax::{Expr, Kind, Parsed, Reading};

/// The work allowed for finding real radicals in place of the functions of an angle in degrees.
const WORK_ON_DEGREES: u64 = 2_000_000;

impl Solver {
    /// The shortest form found for a constant, or for an expression whose letters are real numbers.
    ///
    /// ```
    /// let answer = surds::Solver::new().simplify("cbrt(7 + 5 sqrt(2))")?;
    /// assert_eq!(answer.form().to_string(), "1 + √2");
    /// assert_eq!(answer.re(), "2.41421356237310");
    ///
    /// let answer = surds::Solver::new().simplify("(x^2 - 9)/(x + 3)")?;
    /// assert_eq!(answer.form().to_string(), "x − 3");
    /// assert_eq!(answer.conditions()[0].to_string(), "x ≠ −3");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn simplify(&self, input: &str) -> Result<Simplified> {
        let budget = self.budget();
        let parsed = reading::read(input, &self.conventions(true), &budget)?
            .without_function_name()
            .into_equation()?;
        if parsed.right.is_none() && !parsed.letters().is_empty() {
            self.simplify_letters(input, &parsed, &budget)
        } else {
            let answer = self.simplify_constant(input, &parsed, &budget)?;
            let note = self.other_value(input, &parsed, &answer, &budget)?;
            Ok(answer.with_notes(note))
        }
    }

    /// A note on the value that a schoolbook would give a constant, unless that is its `own`.
    fn other_value(
        &self,
        input: &str,
        parsed: &Parsed,
        own: &Simplified,
        budget: &Budget,
    ) -> Result<Option<Sentence>> {
        // A negative base and a bare log are each noted, so without a note the readings agree.
        if self.is_textbook
            || own.notes().is_empty()
            || parsed.left.find(&mut is_read_two_ways).is_none()
        {
            return Ok(None);
        }
        let textbook = self.clone().textbook(true).steps(false);
        let other = reading::read(input, &textbook.conventions(true), budget)?.into_equation()?;
        let theirs = textbook.simplify_constant(input, &other, budget);
        let theirs = unless(&[Limit, Undefined, Unsupported], theirs)?;
        let differing = theirs.filter(|theirs| theirs.form() != own.form());
        Ok(differing.map(|theirs| {
            Sentence::new(format!("{TEXTBOOK_READING}it is {{}}.")).with(theirs.form().clone())
        }))
    }

    fn simplify_constant(
        &self,
        input: &str,
        parsed: &Parsed,
        budget: &Budget,
    ) -> Result<Simplified> {
        let digits = self.checked_digits()?;
        let in_radicals = || {
            let constant = Constant::read(parsed, cosine, budget)?;
            Ok((shortest(&parsed.left, &constant.value, budget)?, constant))
        };
        // Whoever gives one cosine alone wants its radicals.
        let kept = match (&parsed.left.kind, &parsed.right) {
            (Kind::Call(..), _) | (_, Some(_)) => None,
            _ => Constant::with_angles(&parsed.left, &parsed.notes, cosine, budget)?,
        };
        let (shortest, constant) = match kept {
            None => in_radicals()?,
            Some(kept) => (budget.limited(WORK_ON_DEGREES, in_radicals)?)
                .filter(|(value, _)| !value.to_form().has_i())
                .unwrap_or_else(|| (kept.value.clone(), kept)),
        };
        let form = checked_form(&shortest, &constant.value, budget)?;
        let decimal = shortest.decimal(digits, budget)?;
        let mut working = Working::new(self.steps);
        if let Some(index) = parsed.left.radical_index() {
            explain_denesting(&shortest, index, &mut working, budget)?;
        }
        if self.steps
            && working.steps().is_empty()
            && let Some(steps) = school::simplify(&parsed.left.to_form(), &form, budget)?
        {
            working.retell(steps);
        }
        let form = form.as_in_books(parsed.left.has_degrees());
        let answer = Simplified::new(question(input, parsed), form, Some(decimal));
        Ok(answer.with_notes(constant.notes).with_working(working))
    }

    fn simplify_letters(
        &self,
        input: &str,
        parsed: &Parsed,
        budget: &Budget,
    ) -> Result<Simplified> {
        let (digits, mut notes) = (self.checked_digits()?, parsed.notes.clone());
        let simplification = Simplification {
            expression: &parsed.left,
            letters: &Vec::from_iter(parsed.letters().into_keys()),
            are_positive: self.are_positive,
            is_textbook: self.is_textbook,
            wants_steps: self.steps,
        };
        let mut constants = |part: &Expr| {
            let constant = match Constant::with_angles(part, &notes, cosine, budget)? {
                Some(kept) => kept,
                None => Constant::of(part, std::mem::take(&mut notes), cosine, budget)?,
            };
            notes = constant.notes;
            simplify(&constant.value, budget)
        };
        let simplest = simplification.run(&mut constants, budget)?;
        let form = simplest.form.with_real_roots(self.are_positive);
        let form = form.as_in_books(parsed.left.has_degrees());
        if !self.is_textbook && form.has_real_root() {
            notes.push("An odd root of a negative number is the real one.".into());
        }
        let decimal = simplest.constant.map(|value| value.decimal(digits, budget));
        let mut working = Working::new(self.steps);
        working.retell(simplest.steps);
        let answer = Simplified::new(question(input, parsed), form, decimal.transpose()?);
        Ok(answer
            .with_conditions(simplest.conditions)
            .with_notes(notes)
            .with_working(working))
    }
}

fn question(input: &str, parsed: &Parsed) -> Question {
    Question::new(input, Reading::Equation(parsed.clone()))
}

/// The best of the ways to write the `value` of an expression without letters.
fn shortest(expression: &Expr, value: &Surd, budget: &Budget) -> Result<Surd> {
    let has = |test: fn(&Kind) -> bool| expression.has_part(|part| test(&part.kind));
    let by_unity = match has(|kind| matches!(kind, Kind::Call(..))) {
        true => within_limits(Constant::of(
            expression,
            Vec::new(),
            cosine_by_unity,
            budget,
        ))?,
        false => None,
    };
    let shortest = match by_unity {
        Some(by_unity) => simplify_circular(value, &by_unity.value, budget)?,
        None => simplify(value, budget)?,
    };
    let ink = |value: &Surd| value.cost().ink();
    if shortest.term_count() == 1 && shortest.is_flat()
        || !has(|kind| matches!(kind, Kind::Quotient(..) | Kind::Power(..)))
    {
        return Ok(shortest);
    }
    let unrationalised = within_limits(Constant::unrationalised(expression, cosine, budget))?;
    Ok(unrationalised
        .filter(|kept| !Cost::allows_rationalising(ink(kept), ink(&shortest)))
        .unwrap_or(shortest))
}
