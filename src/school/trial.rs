//! Putting each candidate into both sides of the equation that it came from.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::terms::{as_power, parts};
use crate::arith::{Field, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Relation, Sentence, Statement};
use crate::radical::{Side, Surd};

/// A longer value is shown by its digits, though it is still compared exactly.
const LONGEST_VALUE: u64 = 16;
const DIGITS: usize = 6;

impl Board<'_> {
    /// Keeps the candidates that satisfy `line` in real numbers. `reason` says why some may not.
    pub(super) fn test(
        &mut self,
        line: &Line,
        found: Found,
        reason: Option<&str>,
    ) -> Result<Found> {
        let Found::Values(mut candidates) = found else {
            return Err(beyond_school());
        };
        if candidates.iter().any(Surd::has_letters) {
            if !candidates
                .iter()
                .all(|value| self.algebra.is_literal(value))
            {
                return Err(beyond_school());
            }
            self.say("Whether this satisfies the original equation depends on the letters.");
            return Ok(Found::Unlisted);
        }
        if candidates.is_empty() {
            return Ok(Found::NOTHING);
        }
        self.sort(&mut candidates)?;
        let (mut rows, mut kept) = (Vec::new(), Vec::new());
        for candidate in candidates {
            let number = self.number(&candidate);
            let mut row = vec![Sentence::of(self.valued(self.x(), &candidate)?)];
            let mut values = Vec::new();
            for side in line.sides() {
                let there = side.substituted(&self.x(), &number);
                let shown = if number.ink() > LONGEST_VALUE {
                    side.clone()
                } else {
                    there.clone()
                };
                row.push(match self.real_value(&there)? {
                    Some(value) => {
                        values.push(value.clone());
                        Sentence::of(self.valued(shown, &value)?)
                    }
                    None => Sentence::new("{} has no real value").with(shown),
                });
            }
            let holds =
                matches!(&values[..], [left, right] if (left - right).vanishes(self.budget)?);
            row.push(Sentence::new(if holds { "a solution" } else { "rejected" }));
            rows.push(row.into_iter().map(Some).collect());
            kept.extend(holds.then_some(candidate));
        }
        let words = match reason {
            Some(reason) => format!("{reason}, so test each candidate in {{}}."),
            None => "Test each candidate in {}.".into(),
        };
        self.say(Sentence::new(words).with(line.statement()));
        let headings = ["candidate", "left side", "right side", "verdict"];
        self.tabulate(headings.map(Sentence::new).into(), rows);
        Ok(Found::Values(kept))
    }

    /// Puts real numbers in ascending order.
    pub(super) fn sort(&self, values: &mut [Surd]) -> Result<()> {
        for end in 1..values.len() {
            for place in (0..end).rev() {
                if (&values[place] - &values[place + 1])
                    .sign(self.budget)?
                    .is_gt()
                {
                    values.swap(place, place + 1);
                }
            }
        }
        Ok(())
    }

    pub(super) fn valued(&self, form: Form, value: &Surd) -> Result<Statement> {
        Ok(match self.number(value) {
            number if number.to_string() == form.to_string() => form.into(),
            number if number.ink() <= LONGEST_VALUE || value.has_letters() => form.equals(number),
            _ => form.is(
                Relation::About,
                Form::decimal(&value.decimal(DIGITS, self.budget)?.re),
            ),
        })
    }

    /// `None` if it divides by zero, or takes an even root or a fractional power of a negative.
    pub(super) fn real_value(&self, form: &Form) -> Result<Option<Surd>> {
        for part in parts(form) {
            let is_undefined = match (part.node(), as_power(&part)) {
                (Node::Quotient(_, below), _) => self.value(below)?.vanishes(self.budget)?,
                (Node::Root(index, _), _) if index % 2 == 1 => false,
                (_, Some((base, exponent))) => match self.value(base)?.side(self.budget)? {
                    Side::Zero => exponent.is_negative() || exponent.is_zero(),
                    Side::Positive => false,
                    Side::Negative | Side::Elsewhere => exponent.as_integer().is_none(),
                },
                _ => false,
            };
            if is_undefined {
                return Ok(None);
            }
        }
        let value = self.value(form)?;
        if value.has_letters() {
            return Err(beyond_school());
        }
        Ok(Some(value))
    }
}
