//! The unknown in logarithms to one base: join them, undo them, and test each argument.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::exponentials::Base;
use super::moves::{Crossing, on_both_sides};
use super::terms::Term;
use crate::arith::Rational;
use crate::error::Result;
use crate::form::{Form, Function, Node, Relation, Sentence};
use crate::radical::Side;

fn as_logarithm(form: &Form) -> Option<(Function, &Form)> {
    match form.node() {
        Node::Call(function @ (Function::Log | Function::Log10 | Function::LogTo(_)), argument) => {
            Some((*function, argument))
        }
        _ => None,
    }
}

pub(super) fn is_logarithm(form: &Form) -> bool {
    as_logarithm(form).is_some()
}

/// A rational multiple of one logarithm.
struct Multiple {
    coefficient: Rational,
    argument: Form,
}

impl Multiple {
    fn of(term: &Form, function: Function) -> Option<Self> {
        let Term {
            coefficient,
            above,
            below,
        } = Term::of(term);
        let ([logarithm], []) = (&above[..], &below[..]) else {
            return None;
        };
        let (_, argument) = as_logarithm(logarithm).filter(|(own, _)| *own == function)?;
        Some(Self {
            coefficient,
            argument: argument.clone(),
        })
    }
}

/// The argument of the one logarithm that a sum of multiples comes to.
fn joined(side: &Form, function: Function) -> Option<Form> {
    let (mut above, mut below) = (Vec::new(), Vec::new());
    for term in side.terms() {
        let Multiple {
            coefficient,
            argument,
        } = Multiple::of(&term, function)?;
        let factors = if coefficient.is_negative() {
            &mut below
        } else {
            &mut above
        };
        factors.push(argument.pow(&coefficient.abs()));
    }
    Some(Form::product(above) / Form::product(below))
}

impl Board<'_> {
    pub(super) fn logarithmic(&mut self, mut line: Line) -> Result<Found> {
        let mut logarithms: Vec<Form> = Vec::new();
        for part in line.parts().into_iter().rev() {
            if is_logarithm(&part) && self.holds_unknown(&part) && !logarithms.contains(&part) {
                logarithms.insert(0, part);
            }
        }
        let (function, _) = logarithms
            .last()
            .and_then(as_logarithm)
            .ok_or_else(beyond_school)?;
        let base = match function {
            Function::LogTo(base) => Base::Number(base.into()),
            Function::Log10 => Base::Number(10.into()),
            _ => Base::E,
        };
        let is_multiple = |term: &Form| Multiple::of(term, function).is_some();
        if line
            .terms()
            .iter()
            .any(|term| !is_multiple(term) && self.holds_unknown(term))
        {
            return Err(beyond_school());
        }
        let are_all_logarithms = line.terms().iter().all(is_multiple);
        let has_others = line
            .terms()
            .iter()
            .any(|term| is_multiple(term) && !self.holds_unknown(term));
        let is_lone = logarithms.len() == 1 && !has_others;
        if is_lone {
            self.isolate(&mut line, &logarithms[0])?;
        } else {
            self.clear_numbers(&mut line)?;
            if !are_all_logarithms {
                self.separate(&mut line, function)?;
            }
        }
        let left = joined(&line.left, function).ok_or_else(beyond_school)?;
        let right = joined(&line.right, function).filter(|_| !line.right.is_integer(0));
        let sides = [
            left.clone().apply(function),
            right
                .clone()
                .map_or(line.right.clone(), |right| right.apply(function)),
        ];
        if line.sides() != sides.each_ref() {
            self.say("Join the logarithms: a sum becomes a product, a difference a quotient, and a multiple a power.");
            self.show(sides[0].clone().equals(sides[1].clone()));
        }
        let undone = match right {
            Some(right) => {
                self.say("Equal logarithms have equal arguments.");
                self.show(left.clone().equals(right.clone()));
                Line::equation(left, right)
            }
            None => {
                self.say(
                    Sentence::new("A logarithm is the exponent of its base, {}, so")
                        .with(base.raised(1.into())),
                );
                let power = base.raised(line.right.clone());
                let value = self.number(&self.value(&power)?);
                self.show_value_of(&left, [power, value.clone()])?;
                Line::equation(left, value)
            }
        };
        let found = self.solve(undone)?;
        if is_lone {
            return Ok(found);
        }
        let arguments = logarithms
            .iter()
            .filter_map(as_logarithm)
            .map(|(_, argument)| argument.clone());
        self.keep_positive(&Vec::from_iter(arguments), found)
    }

    /// Brings the logarithms to the left and the numbers to the right.
    fn separate(&mut self, line: &mut Line, function: Function) -> Result<()> {
        let Crossing {
            sides: [left, right],
            moved,
        } = Crossing::of(line, |term| Multiple::of(term, function).is_some());
        let right = self.collected(&right)?;
        match moved.is_empty() {
            true => Ok(()),
            false => self.rewrite(line, on_both_sides(&moved), [left, right]),
        }
    }

    fn keep_positive(&mut self, arguments: &[Form], found: Found) -> Result<Found> {
        let Found::Values(candidates) = found else {
            return Err(beyond_school());
        };
        let (mut rows, mut kept) = (Vec::new(), Vec::new());
        let others: Vec<&Form> = arguments
            .iter()
            .filter(|argument| **argument != self.x())
            .collect();
        for candidate in candidates {
            let number = self.number(&candidate);
            let mut row = vec![Some(Sentence::of(self.x().equals(number.clone())))];
            let mut holds = true;
            for argument in arguments {
                let value = self.value(&argument.substituted(&self.x(), &number))?;
                let side = self.algebra.side(&value)?;
                if side == Side::Elsewhere {
                    return Err(beyond_school());
                }
                holds &= side == Side::Positive;
                row.extend(
                    others
                        .contains(&argument)
                        .then(|| Some(Sentence::of(self.number(&value)))),
                );
            }
            row.push(Some(Sentence::new(if holds {
                "a solution"
            } else {
                "rejected"
            })));
            rows.push(row);
            kept.extend(holds.then_some(candidate));
        }
        if !rows.is_empty() {
            let conditions = arguments
                .iter()
                .map(|argument| argument.clone().is(Relation::Greater, 0));
            self.say(Sentence::listing(
                "Only a positive number has a logarithm, so a solution needs {}.",
                conditions,
                "and",
            ));
            let headings = ["candidate".into()]
                .into_iter()
                .chain(others.into_iter().cloned().map(Sentence::of));
            self.tabulate(headings.chain(["verdict".into()]).collect(), rows);
        }
        Ok(Found::Values(kept))
    }
}
