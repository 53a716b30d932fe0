//! Removing an unknown from simultaneous equations by adding multiples of them.

use super::algebra::beyond_school;
use super::board::{Board, Line};
use super::factoring::coefficient;
use crate::arith::Rational;
use crate::error::Result;
use crate::form::{Form, Sentence, Symbol};
use crate::radical::Surd;

/// An equation that gives an unknown once the later ones are known.
pub(super) struct Pivot {
    pub(super) line: Line,
    pub(super) unknown: Symbol,
}

/// Two lines whose sum, with these multipliers, lacks an unknown.
pub(super) struct Combination {
    pub(super) multipliers: [Rational; 2],
    pub(super) sum: Surd,
}

impl Board<'_> {
    /// Removes `unknown` from every line but the one at `place`.
    pub(super) fn eliminate(
        &mut self,
        mut lines: Vec<Line>,
        place: usize,
        unknown: Symbol,
    ) -> Result<(Pivot, Vec<Line>)> {
        let first = lines
            .iter()
            .flat_map(Line::sides)
            .flat_map(Form::letters)
            .min();
        self.unknown = first.unwrap_or(unknown);
        for line in &mut lines {
            self.arrange(line)?;
        }
        let pivot = lines.remove(place);
        let own = self.difference(&pivot)?;
        for line in &mut lines {
            let other = self.difference(line)?;
            if other.degree_in(unknown) == 0 {
                continue;
            }
            let Combination { multipliers, sum } =
                combination(&own, &other, unknown).ok_or_else(beyond_school)?;
            let mut words = String::from("To remove {}, ");
            let mut facts = vec![Form::from(unknown).into()];
            let pair = [&pivot, &*line];
            for (line, multiplier) in pair.iter().zip(&multipliers).filter(|(_, m)| !m.is_one()) {
                words += if facts.len() == 1 {
                    "multiply {} by {}, "
                } else {
                    "and {} by {}, "
                };
                facts.extend([line.statement(), Form::from(multiplier).into()]);
            }
            words += if facts.len() == 1 {
                "add these two equations."
            } else {
                "and add the two equations."
            };
            self.say(Sentence::new(words).with_each(facts));
            for (line, multiplier) in pair.iter().zip(&multipliers) {
                self.show(
                    self.arranged(&self.difference(line)?.scaled(multiplier))
                        .statement(),
                );
            }
            *line = self.arranged(&sum);
            self.say("Their sum is");
            self.show(line.statement());
        }
        Ok((
            Pivot {
                line: pivot,
                unknown,
            },
            lines,
        ))
    }

    /// The letters on the left, in their order, and the number on the right.
    fn arranged(&self, difference: &Surd) -> Line {
        let constant: Surd = difference
            .summands()
            .filter(|term| !term.has_letters())
            .sum();
        Line::equation(self.sum(&(difference - &constant)), self.number(&-constant))
    }

    fn arrange(&mut self, line: &mut Line) -> Result<()> {
        let difference = self.difference(line)?;
        let factor = Rational::from(difference.content().denominator().clone());
        let arranged = self.arranged(&difference.scaled(&factor));
        if arranged.statement().first.to_string() == line.left.to_string()
            && arranged.right == line.right
        {
            return Ok(());
        }
        self.say(match factor.is_one() {
            true => Sentence::new("Write {} with the unknowns in order on the left.")
                .with(line.statement()),
            false => {
                Sentence::new("Multiply {} by {}, and write the unknowns in order on the left.")
                    .with(line.statement())
                    .with(Form::from(&factor))
            }
        });
        self.follow(
            line,
            &factor.clone().into(),
            [arranged.left, arranged.right],
        )
    }
}

/// The least whole multipliers for which the sum of two polynomials lacks `unknown`, if any do.
pub(super) fn combination(first: &Surd, second: &Surd, unknown: Symbol) -> Option<Combination> {
    let top = |value: &Surd| {
        let term = value
            .summands()
            .max_by_key(|term| term.degree_in(unknown))?;
        Some(coefficient(&term))
    };
    let (a, b) = (top(first)?, top(second)?);
    let unit = a.gcd(&b).reciprocal();
    let [p, q] = [&b * &unit, -(&a * &unit)];
    let turns = p.is_negative() && (q.is_negative() || q != Rational::ONE);
    let multipliers = if turns { [-p, -q] } else { [p, q] };
    let sum = first.scaled(&multipliers[0]) + second.scaled(&multipliers[1]);
    (sum.degree_in(unknown) == 0).then_some(Combination { multipliers, sum })
}
