//! Circular functions: identities that bring an equation down to one function of one angle.

use super::algebra::beyond_school;
use super::angles::{PARTS_OF_A_TURN, angle_form, as_circular, is_circular, point_at};
use super::board::{Board, Found, Line};
use super::moves::on_both_sides;
use super::terms::{Term, as_power};
use crate::arith::{Field, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Relation, Sentence};
use crate::radical::Surd;

/// A part of a line, and what a known identity makes of it.
struct Identity {
    old: Form,
    new: Form,
}

impl Board<'_> {
    fn circular_parts(&self, line: &Line) -> Vec<Form> {
        let mut found = Vec::new();
        for part in line.parts() {
            if is_circular(&part) && self.holds_unknown(&part) && !found.contains(&part) {
                found.push(part);
            }
        }
        found
    }

    pub(super) fn circular(&mut self, mut line: Line) -> Result<Found> {
        let parts = self.circular_parts(&line);
        let is_tangent = |part: &Form| matches!(as_circular(part), Some((Function::Tan, _)));
        if let [only] = &parts[..] {
            return self.with_one_function(line, only);
        }
        if self.has_denominators(&line) || parts.iter().any(is_tangent) {
            return self.over_sines_and_cosines(line, &parts);
        }
        if let Some(factors) = self
            .factors_set_to_zero(&line)
            .filter(|factors| factors.len() > 1)
        {
            return self.zero_product(factors);
        }
        if let Some(found) = self.attempt(|board| board.with_equal_values(&line))? {
            return Ok(found);
        }
        if let Some(identity) = self.identity(&line, &parts)? {
            self.use_identity(&mut line, identity);
            self.multiply_out(&mut line)?;
            self.collect(&mut line)?;
            return self.solve(line);
        }
        if let Some(found) = self.attempt(|board| board.of_the_first_degree(&line, &parts))? {
            return Ok(found);
        }
        let difference = self.difference(&line)?;
        let sides = [self.sum(&difference), 0.into()];
        if !line.right.is_integer(0) {
            self.rewrite(&mut line.clone(), on_both_sides(&line.right.terms()), sides)?;
        }
        let pieces = self.split(&difference)?.ok_or_else(beyond_school)?;
        let factors = pieces.iter().map(|piece| self.sum(&piece.base));
        let factors = factors
            .filter(|factor| self.holds_unknown(factor))
            .collect();
        self.zero_product(factors)
    }

    /// Clears denominators that are products of sines and cosines, those of tangents among them.
    fn over_sines_and_cosines(&mut self, mut line: Line, parts: &[Form]) -> Result<Found> {
        for (function, angle) in parts.iter().filter_map(as_circular) {
            if function == Function::Tan {
                let of = |function| angle.clone().apply(function);
                let new = of(Function::Sin) / of(Function::Cos);
                self.use_identity(
                    &mut line,
                    Identity {
                        old: of(Function::Tan),
                        new,
                    },
                );
            }
        }
        let divisors = |line: &Line| {
            let below = line
                .parts()
                .into_iter()
                .flat_map(|part| Term::of(&part).below);
            let base = |divisor: Form| {
                as_power(&divisor).map_or(divisor.clone(), |(base, _)| base.clone())
            };
            Vec::from_iter(below.map(base).filter(|divisor| divisor.has_symbol()))
        };
        let before = divisors(&line);
        let sides = line.try_map(|side| self.collected(side))?;
        let after = divisors(&Line::equation(sides[0].clone(), sides[1].clone()));
        // What stood above the bar of a divisor, or has cancelled, must not vanish either.
        if after.is_empty()
            || before
                .iter()
                .any(|divisor| !is_circular(divisor) || !after.contains(divisor))
        {
            return Err(beyond_school());
        }
        self.rewrite(&mut line, "Write each term as one fraction.", sides)?;
        self.clear_denominators(&mut line)?;
        let outer = self.divisors.len();
        self.divisors.extend(before);
        let found = self.solve(line);
        self.divisors.truncate(outer);
        found
    }

    fn use_identity(&mut self, line: &mut Line, Identity { old, new }: Identity) {
        self.say(Sentence::new("Use the identity {}.").with(old.clone().equals(new.clone())));
        *line = line.replaced(|part| (*part == old).then(|| new.clone()));
        self.show(line.statement());
    }

    fn with_one_function(&mut self, mut line: Line, part: &Form) -> Result<Found> {
        let is_linear = |board: &mut Self| board.isolate(&mut line, part);
        if self.attempt(is_linear)?.is_some() && !self.holds_unknown(&line.right) {
            return self.angles(part, &self.value(&line.right)?);
        }
        let letter = self.fresh_unknown();
        let line = line.changed(|side| side.substituted(part, &letter.into()));
        if self.is_in_unknown(&line) {
            return Err(beyond_school());
        }
        self.solve_for(letter, part, line)
    }

    /// The identity that halves a doubled angle, or else removes the square of one function.
    fn identity(&self, line: &Line, parts: &[Form]) -> Result<Option<Identity>> {
        let calls: Vec<(Function, &Form)> = parts.iter().filter_map(as_circular).collect();
        let has_odd_power = |call: &Form| -> Result<bool> {
            let held = self.value(call)?.letters();
            let is_odd = |term: Surd| held.iter().any(|letter| term.degree_in(*letter) % 2 == 1);
            Ok(self.difference(line)?.summands().any(is_odd))
        };
        for (function, double) in &calls {
            for (_, angle) in &calls {
                if self.value(double)? != self.value(angle)? * 2 {
                    continue;
                }
                let [sine, cosine] =
                    [Function::Sin, Function::Cos].map(|f| (*angle).clone().apply(f));
                let new = match function {
                    Function::Sin => Form::from(2) * sine * cosine,
                    _ if parts.contains(&sine) && !has_odd_power(&cosine)? => {
                        Form::from(1) - Form::from(2) * sine.pow(2)
                    }
                    _ => Form::from(2) * cosine.pow(2) - 1,
                };
                return Ok(Some(Identity {
                    old: (*double).clone().apply(*function),
                    new,
                }));
            }
        }
        if let [(_, first), (_, second)] = calls[..]
            && first == second
        {
            for [gone, kept] in [[&parts[0], &parts[1]], [&parts[1], &parts[0]]] {
                let old = gone.clone().pow(2);
                if line.parts().contains(&old) && !has_odd_power(gone)? {
                    return Ok(Some(Identity {
                        old,
                        new: Form::from(1) - kept.clone().pow(2),
                    }));
                }
            }
        }
        Ok(None)
    }

    /// sin A = sin B or cos A = cos B.
    fn with_equal_values(&mut self, line: &Line) -> Result<Found> {
        let (Some((function, first)), Some((other, second))) =
            (as_circular(&line.left), as_circular(&line.right))
        else {
            return Err(beyond_school());
        };
        let second = self.value(second)?;
        let (words, mirrored) = match function {
            _ if function != other || !self.divisors.is_empty() => return Err(beyond_school()),
            Function::Sin => (
                "Two angles with the same sine are equal or supplementary, but for whole turns",
                self.value(&Form::pi())? - &second,
            ),
            _ => (
                "Two angles with the same cosine are equal or opposite, but for whole turns",
                -&second,
            ),
        };
        let angles = [&second, &mirrored].map(|angle| self.sum(angle));
        self.families(Sentence::new(words), first, angles.into(), 2)
    }

    /// a·sin A + b·cos A = c.
    fn of_the_first_degree(&mut self, line: &Line, parts: &[Form]) -> Result<Found> {
        let (_, angle) = parts
            .first()
            .and_then(as_circular)
            .ok_or_else(beyond_school)?;
        let [sine, cosine] = [Function::Sin, Function::Cos].map(|f| angle.clone().apply(f));
        let at = |s: i64, c: i64| {
            let mut number = |part: &Form| {
                [(&sine, s), (&cosine, c)]
                    .iter()
                    .find(|(f, _)| *f == part)
                    .map(|(_, n)| Form::from(*n))
            };
            self.value(&(line.left.clone() - line.right.clone()).replaced(&mut number))
        };
        let c = -at(0, 0)?;
        let (a, b) = (at(1, 0)? + &c, at(0, 1)? + &c);
        let sum = self.number(&a) * sine.clone() + self.number(&b) * cosine.clone();
        let is_linear = self.value(&sum)? - &c == self.difference(line)?;
        if !is_linear
            || [&a, &b, &c].iter().any(|value| value.has_letters())
            || a.is_zero()
            || b.is_zero()
        {
            return Err(beyond_school());
        }
        if c.is_zero() {
            let (tangent, value) = (
                angle.clone().apply(Function::Tan),
                (-b).over(&a, self.budget)?,
            );
            let words = "The sine and the cosine are never both 0, so {} here. Divide by it, and solve for the tangent.";
            self.say(Sentence::new(words).with(cosine.is(Relation::NotEqual, 0)));
            self.show(tangent.clone().equals(self.number(&value)));
            return self.angles(&tangent, &value);
        }
        let size = (&a * &a + &b * &b).sqrt(self.budget)?;
        let [a, b, c] = [
            a.over(&size, self.budget)?,
            b.over(&size, self.budget)?,
            c.over(&size, self.budget)?,
        ];
        let mut turns = (1 - i64::from(PARTS_OF_A_TURN) / 2..=i64::from(PARTS_OF_A_TURN) / 2)
            .filter(|k| point_at(*k, self).is_ok_and(|point| point == [a.clone(), b.clone()]));
        let shift = angle_form(turns.next().ok_or_else(beyond_school)?);
        let words = "Divide by {}, the root of the sum of the squares of the two coefficients.";
        self.say(Sentence::new(words).with(self.number(&size)));
        let product = |value: &Surd, part: Form| Term::of(&(self.number(value) * part)).form();
        let sides = [product(&a, sine) + product(&b, cosine), self.number(&c)];
        self.follow(&mut line.clone(), &size.inverse(self.budget)?, sides)?;
        let known = [(Function::Cos, &a), (Function::Sin, &b)]
            .map(|(f, value)| shift.clone().apply(f).equals(self.number(value)));
        self.say(Sentence::listing(
            "As {}, the left side is the sine of a sum.",
            known,
            "and",
        ));
        let joined = (angle.clone() + shift).apply(Function::Sin);
        self.show(joined.clone().equals(self.number(&c)));
        self.angles(&joined, &c)
    }
}
