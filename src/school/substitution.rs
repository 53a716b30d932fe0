//! A new letter for a part that occurs in several powers: x², x + 1, √x or sin x.

use super::algebra::{beyond_school, small};
use super::board::{Board, Found, Line};
use super::equation::{is_between_bars, is_transcendental};
use super::terms::{as_power, is_sum};
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Sentence, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

/// k, if `part` is `base` to the power k.
fn exponent_of(part: &Form, base: &Form) -> Option<Rational> {
    if part == base {
        return Some(Rational::ONE);
    }
    let (inner, exponent) = as_power(part)?;
    let is_plain = inner == base || exponent.as_integer().is_some();
    Some(exponent_of(inner, base).filter(|_| is_plain)? * exponent)
}

impl Board<'_> {
    /// For a line in which the unknown stands in different powers of one part, and nowhere else.
    pub(super) fn by_substitution(&mut self, line: &Line) -> Result<Option<Found>> {
        let x = self.x();
        let is_base = |part: &&Form| {
            self.holds_unknown(part)
                && (**part == x || is_sum(part) || is_between_bars(part) || is_transcendental(part))
        };
        let parts = line.parts();
        let bases: Vec<&Form> = parts.iter().rev().filter(is_base).collect();
        for base in bases {
            let mut exponents = Vec::new();
            let rest = line.map(|side| {
                side.replaced(&mut |part| {
                    exponents.push(exponent_of(part, base)?);
                    Some(1.into())
                })
            });
            let size = exponents.iter().fold(Rational::ZERO, |size, e| size.gcd(e));
            let is_negative = exponents.iter().all(Rational::is_negative);
            let step = if is_negative { -size } else { size };
            let is_polynomial = *base == x && step.as_integer().is_some() && !is_negative;
            if is_polynomial
                || rest.iter().any(|side| self.holds_unknown(side))
                || exponents.iter().all(|exponent| *exponent == step)
                || exponents.iter().all(|exponent| *exponent == exponents[0])
                || exponents.iter().any(Ring::is_zero)
            {
                continue;
            }
            let has_sign = parts.iter().any(|part| {
                matches!(part.node(), Node::Root(..)) && exponent_of(part, base).is_some()
            });
            let meaning = match small(step.denominator())? {
                index if has_sign => base.clone().root(index).pow(step.numerator()),
                _ => base.clone().pow(&step),
            };
            let written_in = |letter: &Form| {
                line.replaced(|part| {
                    Some(
                        letter
                            .clone()
                            .pow(&(exponent_of(part, base)? * step.reciprocal())),
                    )
                })
            };
            // Nothing is gained if the new letter would stand under a radical or in a function.
            if written_in(&x).parts().iter().any(|part| self.is_hard(part)) {
                continue;
            }
            let letter = self.fresh_unknown();
            return self
                .solve_for(letter, &meaning, written_in(&letter.into()))
                .map(Some);
        }
        Ok(None)
    }

    /// For a polynomial in the power `stride` of the unknown.
    pub(super) fn in_a_power(&mut self, polynomial: &Poly<Surd>, stride: usize) -> Result<Found> {
        let letter = self.fresh_unknown();
        let deflated = self
            .algebra
            .polynomial(&polynomial.deflated(stride), letter);
        let meaning = self.x().pow(stride as i64);
        self.solve_for(letter, &meaning, Line::equation(deflated, 0))
    }

    /// Solves `line` for `letter`, and then `meaning` = each value for the unknown.
    pub(super) fn solve_for(
        &mut self,
        letter: Symbol,
        meaning: &Form,
        line: Line,
    ) -> Result<Found> {
        let definition = Form::from(letter).equals(meaning.clone());
        self.say(Sentence::new("Put {}. The equation becomes").with(definition.clone()));
        let unknown = std::mem::replace(&mut self.unknown, letter);
        let found = self.show_and_solve(line);
        self.unknown = unknown;
        let Found::Values(values) = found? else {
            return Err(beyond_school());
        };
        let case = |value| Line::equation(meaning.clone(), self.number(value));
        let cases: Vec<Line> = values.iter().map(case).collect();
        if !cases.is_empty() {
            let statements = cases.iter().map(Line::statement);
            self.say(
                Sentence::new("Since {}, that means {}.")
                    .with(definition)
                    .with_list(statements, "or"),
            );
        }
        self.solve_cases(cases)
    }
}
