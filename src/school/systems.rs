//! Simultaneous equations, by substitution where elimination is not the easier way.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::elimination::{Pivot, combination};
use super::terms::neat;
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Sentence, Step, Symbol};
use crate::radical::{Surd, Values};

/// Nobody solves a larger system by hand.
const MOST_UNKNOWNS: usize = 4;

impl Board<'_> {
    /// Every solution. An unknown that is free has no value in it. With `keeps_order` the unknowns
    /// are removed in their order, so that the last ones are those left free.
    pub(super) fn system(
        &mut self,
        lines: Vec<Line>,
        unknowns: &[Symbol],
        keeps_order: bool,
    ) -> Result<Vec<Values>> {
        if unknowns.len().max(lines.len()) > MOST_UNKNOWNS {
            return Err(beyond_school());
        }
        let mut kept = Vec::new();
        for line in lines {
            if self.has_denominators(&line) {
                return Err(beyond_school());
            }
            if !self.present(&line, unknowns)?.is_empty() {
                kept.push(line);
            } else if !self.holds_always(line)? {
                return Ok(Vec::new());
            }
        }
        let (pivot, others) = match &kept[..] {
            [] => return Ok(vec![Values::new()]),
            [only] => {
                let unknown = self.present(only, unknowns)?[0];
                (
                    Pivot {
                        line: only.clone(),
                        unknown,
                    },
                    Vec::new(),
                )
            }
            _ => self.reduce(kept, unknowns, keeps_order)?,
        };
        let rest: Vec<Symbol> = unknowns
            .iter()
            .copied()
            .filter(|u| *u != pivot.unknown)
            .collect();
        let mut solutions = Vec::new();
        for known in self.system(others, &rest, keeps_order)? {
            for value in self.put_back(&pivot, &known)? {
                solutions.push(
                    known
                        .clone()
                        .into_iter()
                        .chain([(pivot.unknown, value)])
                        .collect(),
                );
            }
        }
        Ok(solutions)
    }

    fn present(&self, line: &Line, unknowns: &[Symbol]) -> Result<Vec<Symbol>> {
        let difference = self.difference(line)?;
        let held = difference.letters();
        if held
            .iter()
            .any(|letter| self.number(&Surd::letter(*letter)) != Form::from(*letter))
        {
            return Err(beyond_school());
        }
        Ok(unknowns
            .iter()
            .copied()
            .filter(|unknown| held.contains(unknown))
            .collect())
    }

    /// For a line from which all unknowns have gone.
    fn holds_always(&mut self, mut line: Line) -> Result<bool> {
        self.multiply_out(&mut line)?;
        self.collect(&mut line)?;
        let difference = self.difference(&line)?;
        if difference.has_letters() {
            return Err(beyond_school());
        }
        let words = match difference.is_zero() {
            true => "As {} always holds, this equation says nothing new.",
            false => "As {} never holds, the equations contradict each other.",
        };
        self.say(Sentence::new(words).with(line.statement()));
        Ok(difference.is_zero())
    }

    /// Removes one unknown from all lines but one.
    fn reduce(
        &mut self,
        mut lines: Vec<Line>,
        unknowns: &[Symbol],
        keeps_order: bool,
    ) -> Result<(Pivot, Vec<Line>)> {
        let mut occurring = Vec::new();
        for unknown in unknowns {
            let holds = |line: &Line| {
                self.difference(line)
                    .is_ok_and(|d| d.degree_in(*unknown) > 0)
            };
            occurring.extend(lines.iter().any(holds).then_some(*unknown));
        }
        occurring.truncate(if keeps_order { 1 } else { usize::MAX });
        let choices: Vec<(usize, Symbol)> = (0..lines.len())
            .flat_map(|place| occurring.iter().map(move |unknown| (place, *unknown)))
            .collect();
        let is_given = |(place, unknown): &&(usize, Symbol)| {
            let (line, letter) = (&lines[*place], Form::from(*unknown));
            line.left == letter && !line.right.contains(&letter)
        };
        if let Some(&(place, unknown)) = choices.iter().find(is_given) {
            return self.substitute(lines, place, unknown);
        }
        let differences: Vec<Surd> = lines
            .iter()
            .map(|line| self.difference(line))
            .collect::<Result<_>>()?;
        let is_linear = differences
            .iter()
            .all(|difference| total_degree(difference) <= 1);
        // The smallest multipliers, and then the fewest lines to change.
        let effort = |(place, unknown): &(usize, Symbol)| {
            let others = differences
                .iter()
                .enumerate()
                .filter(|(other, d)| other != place && d.degree_in(*unknown) > 0);
            let combinations =
                others.map(|(_, other)| combination(&differences[*place], other, *unknown));
            let sizes =
                combinations.map(|c| Some(c?.multipliers.iter().map(Rational::bits).sum::<u64>()));
            sizes
                .sum::<Option<u64>>()
                .filter(|_| differences[*place].degree_in(*unknown) > 0)
        };
        let best = choices
            .iter()
            .filter_map(|choice| Some((effort(choice)?, *choice)))
            .min_by_key(|(effort, _)| *effort);
        let coefficient = |(place, unknown): &(usize, Symbol)| {
            let polynomial = differences[*place]
                .to_polynomial(*unknown)
                .ok()
                .filter(|p| p.degree() == 1)?;
            // A divisor with an unknown in it cannot vanish if its product with the unknown is a number.
            let constant = polynomial.coefficient(0).as_rational();
            let is_safe =
                !polynomial.leading().has_letters() || constant.is_some_and(|c| !c.is_zero());
            is_safe.then(|| {
                (
                    total_degree(&differences[*place]),
                    polynomial.leading().to_form().ink(),
                )
            })
        };
        let solvable = choices
            .iter()
            .filter_map(|choice| Some((coefficient(choice)?, *choice)))
            .min_by_key(|(size, _)| *size);
        // A linear equation with one unknown is solved at once, wherever it stands.
        let is_alone = |(place, unknown): &&(usize, Symbol)| {
            differences[*place].letters() == [*unknown] && total_degree(&differences[*place]) == 1
        };
        let (best, solvable) = match choices.iter().find(is_alone) {
            Some(choice) => (None, Some(((1, 0), *choice))),
            None => (best, solvable),
        };
        match (best, solvable) {
            (Some((_, (place, unknown))), _)
                if is_linear || solvable.is_none_or(|((degree, _), _)| degree > 1) =>
            {
                self.eliminate(lines, place, unknown)
            }
            (_, Some((_, (place, unknown)))) => {
                let (first, statement) = (self.steps.len(), lines[place].statement());
                self.unknown = unknown;
                self.tidy(&mut lines[place])?;
                self.isolate(&mut lines[place], &unknown.into())?;
                self.name_goal(first, statement);
                self.substitute(lines, place, unknown)
            }
            _ => Err(beyond_school()),
        }
    }

    fn substitute(
        &mut self,
        mut lines: Vec<Line>,
        place: usize,
        unknown: Symbol,
    ) -> Result<(Pivot, Vec<Line>)> {
        let given = lines.remove(place);
        for line in &mut lines {
            let [left, right] = line.map(|side| side.substituted(&given.left, &given.right));
            if line.sides() != [&left, &right] {
                self.say(
                    Sentence::new("Put {} into {}.")
                        .with(given.statement())
                        .with(line.statement()),
                );
                self.show(left.clone().equals(right.clone()));
                *line = Line::equation(neat(&left), neat(&right));
            }
        }
        if let [line] = &mut lines[..]
            && self.has_denominators(line)
        {
            let sides = line.try_map(|side| self.collected(side))?;
            self.follow(line, &Surd::one(), sides)?;
            self.clear_denominators(line)?;
        }
        Ok((
            Pivot {
                line: given,
                unknown,
            },
            lines,
        ))
    }

    /// The values of the pivot's unknown that go with the `known` values.
    fn put_back(&mut self, pivot: &Pivot, known: &Values) -> Result<Vec<Surd>> {
        let mut line = pivot.line.clone();
        let mut used = Vec::new();
        for (letter, value) in known {
            let (letter, number) = (Form::from(*letter), self.number(value));
            if line.sides().iter().any(|side| side.contains(&letter)) {
                line = line.changed(|side| side.substituted(&letter, &number));
                used.push(letter.equals(number));
            }
        }
        self.unknown = pivot.unknown;
        if !used.is_empty() {
            self.say(
                Sentence::listing("Put {} into {}.", used, "and").with(pivot.line.statement()),
            );
            if line.left == self.x() && !self.holds_unknown(&line.right) {
                let value = self.value(&line.right)?;
                self.show_value_of(&self.x(), [line.right, self.number(&value)])?;
                return Ok(vec![value]);
            }
            self.show(line.statement());
            let sides = line.try_map(|side| self.collected(side))?;
            self.follow(&mut line, &Surd::one(), sides)?;
        }
        let (first, statement) = (self.steps.len(), line.statement());
        let is_last = |step: &Step| {
            step.statements
                .last()
                .is_some_and(|last| last.first.ink() == line.left.ink())
        };
        let is_in_view = self.steps.last().is_some_and(is_last);
        let Found::Values(values) = self.solve(line)? else {
            return Err(beyond_school());
        };
        if !is_in_view {
            self.name_goal(first, statement);
        }
        Ok(values)
    }
}

pub(super) fn total_degree(value: &Surd) -> u64 {
    let of_term = |term: Surd| {
        term.letters()
            .iter()
            .map(|letter| term.degree_in(*letter))
            .sum()
    };
    value.summands().map(of_term).max().unwrap_or(0)
}
