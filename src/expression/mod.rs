//! The simplest form of an expression whose letters are real numbers.
//!
//! A value is a number times signs and rational powers of the absolute values of its bases, which
//! are letters and irreducible sums. So √(x²) = |x| and ∛(x³) = x come from one rule, which divides
//! exponents. That an even root is real is a linear relation among the signs, and is reported as a
//! condition, as is each divisor.

mod arithmetic;
mod bases;
mod check;
mod conditions;
mod conjugates;
mod evaluate;
mod factoring;
mod product;
mod sign;
mod stages;
mod steps;
mod term;
mod write;

use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Cost, Form, Statement, Step, Symbol};
use crate::radical::Surd;
use crate::syntax::Expr;
use bases::Bases;
use evaluate::{Constants, Evaluation, notation_of};
use sign::Sign;
use term::Term;
use write::Writer;

/// What is to be simplified, and how.
pub(crate) struct Simplification<'a> {
    pub(crate) expression: &'a Expr,
    /// In order.
    pub(crate) letters: &'a [Symbol],
    pub(crate) are_positive: bool,
    /// Whether it was read as a schoolbook does, with odd roots real however they are written.
    pub(crate) is_textbook: bool,
    pub(crate) wants_steps: bool,
}

/// A form that equals the expression wherever the conditions hold.
pub(crate) struct Simplest {
    pub(crate) form: Form,
    /// The value, if its letters have cancelled.
    pub(crate) constant: Option<Surd>,
    pub(crate) conditions: Vec<Statement>,
    pub(crate) steps: Vec<Step>,
}

impl Simplification<'_> {
    pub(crate) fn run(&self, constants: Constants, budget: &Budget) -> Result<Simplest> {
        let mut bases = Bases::new(self.letters, self.are_positive, budget);
        // A radical late in the input may settle the sign of a letter, and with it that of x + 1.
        if !self.are_positive {
            let mut trial =
                self.evaluation(Bases::new(self.letters, false, budget), constants, false);
            trial.value(self.expression)?;
            for letter in 0..self.letters.len() {
                if let Some(is_negative) = trial.writer.bases.relations.is_negative(letter) {
                    bases.assume(&(Sign::of(letter) * &Sign::constant(is_negative)));
                }
            }
        }
        let mut evaluation = self.evaluation(bases, constants, self.wants_steps);
        let value = evaluation.value(self.expression)?;
        let Evaluation {
            mut writer,
            mut steps,
            ..
        } = evaluation;
        let term = writer.bases.in_lowest_terms(&value.term)?;
        let (term, form) = with_best_denominator(&mut writer, term, &mut steps)?;
        let sign = writer.bases.relations.reduce(&term.sign);
        let is_constant = term.exponents.is_empty() && sign.is_constant();
        let simplest = Simplest {
            form,
            constant: is_constant.then(|| if sign.is_negated { -term.sum } else { term.sum }),
            conditions: writer.conditions()?,
            steps: steps.unwrap_or_default(),
        };
        self.check(&simplest, budget)?;
        Ok(simplest)
    }

    fn evaluation<'a, 'c>(
        &self,
        bases: Bases<'a>,
        constants: Constants<'c>,
        wants_steps: bool,
    ) -> Evaluation<'a, 'c> {
        Evaluation {
            writer: Writer::new(bases, notation_of(self.expression, self.is_textbook)),
            constants,
            steps: wants_steps.then(Vec::new),
        }
    }

    fn check(&self, simplest: &Simplest, budget: &Budget) -> Result<()> {
        let meant = |form: &Form| check::literally(form, self.is_textbook);
        let typed = check::literally(&self.expression.to_form(), false);
        let mut equalities = vec![[typed, meant(&simplest.form)]];
        for chain in simplest.steps.iter().flat_map(|step| &step.statements) {
            equalities.extend(
                chain
                    .rest
                    .iter()
                    .map(|(_, side)| [meant(&chain.first), meant(side)]),
            );
        }
        let restated = |condition: &Statement| Statement {
            first: meant(&condition.first),
            ..condition.clone()
        };
        let conditions = Vec::from_iter(simplest.conditions.iter().map(restated));
        check::check(
            &equalities,
            &conditions,
            self.letters,
            self.are_positive,
            budget,
        )
    }
}

/// The term with a rational denominator, unless that doubles its length.
fn with_best_denominator(
    writer: &mut Writer,
    term: Term,
    steps: &mut Option<Vec<Step>>,
) -> Result<(Term, Form)> {
    let form = writer.best(&term)?;
    let Some(rationalised) = writer.bases.rationalised(&term)? else {
        return Ok((term, form));
    };
    let rational_form = writer.best(&rationalised.value)?;
    if !Cost::allows_rationalising(form.ink(), rational_form.ink()) {
        return Ok((term, form));
    }
    writer.bases.adopt(&rationalised);
    if let Some(steps) = steps {
        steps.push(writer.rationalising_step(
            form,
            &rationalised.conjugates,
            rational_form.clone(),
        )?);
    }
    Ok((rationalised.value, rational_form))
}
