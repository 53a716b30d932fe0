//! A whole factorization: each piece is split in turn, until none can be.

use super::board::Board;
use super::systems::total_degree;
use super::terms::{Term, as_power, is_sum, parts};
use crate::error::Result;
use crate::form::{Form, Sentence, Statement};
use crate::radical::Surd;
use crate::solve::as_integral;

impl Board<'_> {
    /// From a polynomial as it was typed to `answer`, its product of irreducible factors.
    pub(super) fn factor(&mut self, typed: &Form, answer: &Form) -> Result<()> {
        let mut waiting = Vec::new();
        for factor in Term::of(typed).above {
            let base = as_power(&factor).map_or(&factor, |(base, _)| base);
            let value = self.value(base)?;
            let is_expanded = parts(base).iter().filter(|part| is_sum(part)).count() <= 1;
            if !is_expanded || base.terms().len() != value.term_count() {
                self.say("Multiply out, and collect like terms.");
                self.show_equal([base.clone(), self.sum(&value)])?;
            }
            waiting.insert(0, value);
        }
        let (mut finished, mut splits) = (Vec::new(), usize::from(waiting.len() > 1));
        while let Some(value) = waiting.pop() {
            if finished.contains(&value) {
                continue;
            }
            match self.split(&value)? {
                Some(pieces) => {
                    waiting.extend(pieces.into_iter().rev().map(|piece| piece.base));
                    splits += 1;
                }
                None => self.explain_prime(&value)?,
            }
            if value.term_count() > 1 {
                finished.push(value);
            }
        }
        let is_last = |statement: &Statement| {
            statement
                .rest
                .last()
                .is_some_and(|(_, form)| form.ink() == answer.ink())
        };
        let is_shown = splits == 1
            && self
                .steps
                .iter()
                .flat_map(|step| &step.statements)
                .any(is_last);
        if !is_shown && !is_sum(answer) {
            self.say(if splits == 0 {
                "As multiplying out confirms,"
            } else {
                "Altogether,"
            });
            self.show_equal([typed.clone(), answer.clone()])?;
        }
        Ok(())
    }

    /// Says why a primitive polynomial in which no pattern was seen has no factors, if it is a
    /// quadratic, in one letter or homogeneous in two, or a cubic in one.
    fn explain_prime(&mut self, value: &Surd) -> Result<()> {
        let held = value.letters();
        let in_one = match held[..] {
            [_] => value.clone(),
            [_, last] if value.summands().all(|term| total_degree(&term) == 2) => {
                value.with_values(&[(last, Surd::from(1))].into(), self.budget)?
            }
            _ => return Ok(()),
        };
        let polynomial = as_integral(&in_one.to_polynomial(held[0])?);
        let Some(polynomial) = polynomial.filter(|_| value.term_count() > 1) else {
            return Ok(());
        };
        if let [c, b, a] = polynomial.coefficients() {
            let words = "No two whole numbers have the product {} and the sum {}, so {} has no \
                         factors over the rationals.";
            let facts = [Form::from(a * c), b.into(), self.sum(value)];
            self.say(Sentence::new(words).with_each(facts));
        } else if polynomial.degree() == 3 {
            let unknown = std::mem::replace(&mut self.unknown, held[0]);
            self.no_rational_root(&polynomial)?;
            self.unknown = unknown;
            let words = "The cubic {} has no rational root, and so no factors over the rationals.";
            self.say(Sentence::new(words).with(self.sum(value)));
        }
        Ok(())
    }
}
