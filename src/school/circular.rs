//! Circular functions: come down to one function of one angle, and read its angles off the circle.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line, listing};
use super::moves::on_both_sides;
use super::terms::{Term, neat, replaced, terms};
use crate::arith::{Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Node, Sentence, Statement};
use crate::radical::{Side, Surd};

/// The angles that are known by heart are multiples of one part in so many of a turn.
const PARTS_OF_A_TURN: u32 = 24;

fn as_circular(form: &Form) -> Option<(Function, &Form)> {
    match form.node() {
        Node::Call(function @ (Function::Sin | Function::Cos | Function::Tan), angle) => {
            Some((*function, angle))
        }
        _ => None,
    }
}

pub(super) fn is_circular(form: &Form) -> bool {
    as_circular(form).is_some()
}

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
        // Clearing a denominator, or the one that a tangent hides, would need its zeros tested.
        if self.has_denominators(&line) || parts.iter().any(is_tangent) {
            return Err(beyond_school());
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
            let Identity { old, new } = identity;
            self.say(Sentence::new("Use the identity {}.").with(old.clone().equals(new.clone())));
            let [left, right] = line.map(|side| neat(&super::terms::substituted(side, &old, &new)));
            line = Line::equation(left, right);
            self.show(line.statement());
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
            self.rewrite(&mut line.clone(), on_both_sides(&terms(&line.right)), sides)?;
        }
        let pieces = self.split(&difference)?.ok_or_else(beyond_school)?;
        let factors = pieces.iter().map(|piece| self.sum(&piece.base));
        let factors = factors
            .filter(|factor| self.holds_unknown(factor))
            .collect();
        self.zero_product(factors)
    }

    fn with_one_function(&mut self, mut line: Line, part: &Form) -> Result<Found> {
        let is_linear = |board: &mut Self| board.isolate(&mut line, part);
        if self.attempt(is_linear)?.is_some() && !self.holds_unknown(&line.right) {
            return self.angles(part, &self.value(&line.right)?);
        }
        let letter = self.fresh("uvwt");
        let [left, right] = line.map(|side| super::terms::substituted(side, part, &letter.into()));
        if self.holds_unknown(&left) || self.holds_unknown(&right) {
            return Err(beyond_school());
        }
        self.solve_for(letter, part, Line::equation(left, right))
    }

    /// The identity that halves a doubled angle, or else removes the square of one function.
    fn identity(&self, line: &Line, parts: &[Form]) -> Result<Option<Identity>> {
        let calls: Vec<(Function, &Form)> = parts.iter().filter_map(as_circular).collect();
        let has_odd_power = |call: &Form| -> Result<bool> {
            let letters = self.value(call)?.letters();
            let is_odd = |term: Surd| {
                letters
                    .iter()
                    .any(|letter| term.degree_in(*letter) % 2 == 1)
            };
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
            _ if function != other => return Err(beyond_school()),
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
            self.value(&replaced(
                &(line.left.clone() - line.right.clone()),
                &mut number,
            ))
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
            self.say(Sentence::new(words).with(cosine.is(crate::form::Relation::NotEqual, 0)));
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
        self.say(listing(
            "As {}, the left side is the sine of a sum.",
            [],
            known,
            "and",
        ));
        let joined = (angle.clone() + shift).apply(Function::Sin);
        self.show(joined.clone().equals(self.number(&c)));
        self.angles(&joined, &c)
    }

    /// Every angle at which a circular function has a real value.
    fn angles(&mut self, call: &Form, value: &Surd) -> Result<Found> {
        let (function, angle) = as_circular(call).ok_or_else(beyond_school)?;
        if self.algebra.side(value)? == Side::Elsewhere {
            return Err(beyond_school());
        }
        if function != Function::Tan
            && self.algebra.side(&(Surd::one() - value * value))? == Side::Negative
        {
            self.say("A sine or a cosine lies between −1 and 1, so this has no solution.");
            return Ok(Found::NOTHING);
        }
        let (name, span, half_turns) = match function {
            Function::Sin => ("sine", "a whole turn", 2),
            Function::Cos => ("cosine", "a whole turn", 2),
            _ => ("tangent", "half a turn", 1),
        };
        let mut angles = Vec::new();
        for k in 0..i64::from(PARTS_OF_A_TURN) * half_turns / 2 {
            let [cosine, sine] = point_at(k, self)?;
            let miss = match function {
                Function::Sin => sine - value,
                Function::Cos => cosine - value,
                _ => sine - cosine * value,
            };
            angles.extend(miss.vanishes(self.budget)?.then(|| angle_form(k)));
        }
        let number = self.number(value);
        if angles.is_empty() {
            angles = match function {
                Function::Sin => vec![
                    number.clone().apply(Function::Asin),
                    Form::pi() - number.clone().apply(Function::Asin),
                ],
                Function::Cos => vec![
                    number.clone().apply(Function::Acos),
                    -number.clone().apply(Function::Acos),
                ],
                _ => vec![number.clone().apply(Function::Atan)],
            };
        }
        let words = format!("The {name} is {{}} at {{}}, and repeats after {span}");
        let sentence = listing(&words, [Statement::from(number)], angles.clone(), "and");
        self.families(sentence, angle, angles, half_turns)
    }

    /// Solves `angle` = each of `values`, but for multiples of so many half turns.
    fn families(
        &mut self,
        mut reason: Sentence,
        angle: &Form,
        values: Vec<Form>,
        half_turns: i64,
    ) -> Result<Found> {
        let k = Form::from(self.counter());
        let period = Form::from(half_turns) * Form::pi() * k.clone();
        reason.words += ". So for some whole number {},";
        self.say(reason.with(k));
        let lines: Vec<Line> = values
            .into_iter()
            .map(|value| Line::equation(angle.clone(), value + period.clone()))
            .collect();
        let mut solved = Vec::new();
        for line in &lines {
            self.show(line.statement());
            let linear = self.difference(line)?.to_polynomial(self.unknown)?;
            let slope = linear
                .leading()
                .as_rational()
                .filter(|_| linear.degree() == 1);
            let root = linear
                .coefficient(0)
                .scaled(&-slope.ok_or_else(beyond_school)?.reciprocal());
            if self.holds_unknown(&self.sum(&root)) {
                return Err(beyond_school());
            }
            let mut terms = terms(&self.sum(&root));
            terms.sort_by_key(|term| super::terms::letters(term).count());
            solved.push(self.x().equals(Form::sum(terms)));
        }
        if *angle != self.x() || lines.iter().any(|line| self.holds_unknown(&line.right)) {
            self.say(Sentence::new("Solve for {}.").with(self.x()));
            solved
                .into_iter()
                .for_each(|statement| self.show(statement));
        }
        Ok(Found::Unlisted)
    }
}

/// The cosine and the sine of k parts of a turn.
fn point_at(k: i64, board: &Board) -> Result<[Surd; 2]> {
    let unity = Surd::flat_unity(k.rem_euclid(PARTS_OF_A_TURN.into()), PARTS_OF_A_TURN)
        .ok_or_else(beyond_school)?;
    Ok([
        unity.real_part(board.budget)?,
        unity.imaginary_part(board.budget)?,
    ])
}

fn angle_form(k: i64) -> Form {
    Term::of(&Form::pi())
        .scaled(&Rational::new(2 * k, PARTS_OF_A_TURN))
        .form()
}
