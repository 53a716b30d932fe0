//! Reading off the circle every angle at which a sine, a cosine or a tangent has a given value.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::terms::Term;
use crate::arith::{Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Node, Sentence};
use crate::radical::{Side, Surd};

/// The angles that are known by heart are multiples of one part in so many of a turn.
pub(super) const PARTS_OF_A_TURN: u32 = 24;

pub(super) fn as_circular(form: &Form) -> Option<(Function, &Form)> {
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

impl Board<'_> {
    /// Every angle at which a circular function has a real value.
    pub(super) fn angles(&mut self, call: &Form, value: &Surd) -> Result<Found> {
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
        // The zeros of a divisor are those at which sin² or cos² of the same angle is 0 or 1.
        for (divisor, own) in self.divisors.iter().filter_map(as_circular) {
            let square = match function {
                _ if own != angle => return Err(beyond_school()),
                Function::Tan if divisor == Function::Cos => continue,
                Function::Tan => 0,
                _ => i64::from(function != divisor),
            };
            if (value * value - square).vanishes(self.budget)? {
                let vanishing = own.clone().apply(divisor).equals(0);
                self.say(Sentence::new("There {}, which is excluded.").with(vanishing));
                return Ok(Found::NOTHING);
            }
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
        let sentence = Sentence::new(words)
            .with(number)
            .with_list(angles.clone(), "and");
        self.families(sentence, angle, angles, half_turns)
    }

    /// Solves `angle` = each of `values`, but for multiples of so many half turns.
    pub(super) fn families(
        &mut self,
        mut reason: Sentence,
        angle: &Form,
        values: Vec<Form>,
        half_turns: i64,
    ) -> Result<Found> {
        let k = Form::from(self.counter());
        let period = Form::from(half_turns) * k.clone() * Form::pi();
        reason.words += ". So for some whole number {},";
        self.say(reason.with(k.clone()));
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
            let root = root.to_polynomial(self.counter())?;
            let turns = root
                .coefficient(1)
                .over(&self.value(&Form::pi())?, self.budget)?;
            let turns = turns.as_rational().ok_or_else(beyond_school)?;
            let multiple = Term::of(&(k.clone() * Form::pi())).scaled(&turns).form();
            let family = self.number(&root.coefficient(0)) + multiple;
            self.families.push(family.clone());
            solved.push(self.x().equals(family));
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
pub(super) fn point_at(k: i64, board: &Board) -> Result<[Surd; 2]> {
    let unity = Surd::flat_unity(k.rem_euclid(PARTS_OF_A_TURN.into()), PARTS_OF_A_TURN)
        .ok_or_else(beyond_school)?;
    Ok([
        unity.real_part(board.budget)?,
        unity.imaginary_part(board.budget)?,
    ])
}

pub(super) fn angle_form(k: i64) -> Form {
    Term::of(&Form::pi())
        .scaled(&Rational::new(2 * k, PARTS_OF_A_TURN))
        .form()
}
