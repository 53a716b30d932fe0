//! Absolute values: the two signs of one, and the stretches between the zeros of several.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::equation::is_between_bars;
use super::terms::Term;
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Statement};
use crate::radical::{Side, Surd};
use crate::sorting::Arrange;

pub(super) fn contents(bars: &Form) -> Form {
    bars.node().children().next().unwrap_or(bars).clone()
}

impl Board<'_> {
    /// The absolute values that hold the unknown and stand in no other, each once.
    pub(super) fn bars(&self, line: &Line) -> Vec<Form> {
        line.outermost(|part| is_between_bars(part) && self.holds_unknown(part))
    }

    pub(super) fn with_bars(&mut self, line: Line) -> Result<Found> {
        let bars = self.bars(&line);
        if let [only] = &bars[..]
            && let Some(found) = self.attempt(|board| board.by_both_signs(line.clone(), only))?
        {
            return Ok(found);
        }
        if let Some(found) = self.attempt(|board| board.by_equal_sizes(line.clone(), &bars))? {
            return Ok(found);
        }
        self.by_stretches(&line, &bars)
    }

    fn by_both_signs(&mut self, typed: Line, bars: &Form) -> Result<Found> {
        let mut line = typed.clone();
        let coefficient = self.gather(&mut line, bars)?;
        if coefficient.has_letters() || coefficient.is_zero() {
            return Err(beyond_school());
        }
        self.divide(&mut line, &coefficient, bars)?;
        let (inner, size) = (contents(bars), self.value(&line.right)?);
        match size.side(self.budget)? {
            Side::Negative => {
                self.say("An absolute value is never negative, so this has no solution.");
                Ok(Found::NOTHING)
            }
            Side::Zero => {
                self.say("Only 0 has the absolute value 0, so");
                self.show_and_solve(Line::equation(inner, 0))
            }
            side => {
                let words = "What stands between the bars is the right side or its negative: {}.";
                let found = self.either_sign(words, &inner, &line.right)?;
                match side {
                    Side::Positive => Ok(found),
                    _ => self.test(&typed, found, Some("An absolute value cannot be negative")),
                }
            }
        }
    }

    fn either_sign(&mut self, words: &str, left: &Form, right: &Form) -> Result<Found> {
        let cases =
            [right.clone(), -right.clone()].map(|right| Line::equation(left.clone(), right));
        self.say(Sentence::listing(
            words,
            cases.iter().map(Line::statement),
            "or",
        ));
        self.solve_cases(cases.into())
    }

    /// a·|A| = b·|B| with positive numbers a and b.
    fn by_equal_sizes(&mut self, mut line: Line, bars: &[Form]) -> Result<Found> {
        let ([first, second], 2) = (bars, line.terms().len()) else {
            return Err(beyond_school());
        };
        self.gather(&mut line, first)?;
        let bare = |side: &Form, bars: &Form| {
            let size = Term::of(side).without(bars)?.as_rational()?;
            size.sign()
                .is_gt()
                .then(|| Form::from(&size) * contents(bars))
        };
        let left = bare(&line.left, first).ok_or_else(beyond_school)?;
        let right = bare(&line.right, second).ok_or_else(beyond_school)?;
        let words = "Two numbers with the same absolute value are equal or opposite: {}.";
        self.either_sign(words, &left, &right)
    }

    /// For bars around expressions of the first degree, each of which changes sign once.
    fn by_stretches(&mut self, line: &Line, bars: &[Form]) -> Result<Found> {
        let mut zeros = Vec::new();
        for bars in bars {
            let zero = self.root_at_sight(&Line::equation(contents(bars), 0))?;
            zeros.push(
                zero.and_then(|zero| zero.as_rational())
                    .ok_or_else(beyond_school)?,
            );
        }
        zeros.arrange();
        zeros.dedup();
        let places = zeros.iter().map(|zero| self.x().equals(zero));
        let words = "What stands between bars changes its sign at {}. Take each stretch of the line in turn.";
        self.say(Sentence::listing(words, places, "and"));
        let mut found = Found::NOTHING;
        for place in 0..=zeros.len() {
            let stretch = Stretch {
                from: place.checked_sub(1).map(|before| zeros[before].clone()),
                to: zeros.get(place).cloned(),
            };
            found = found.or(self.on_stretch(line, bars, &stretch)?);
        }
        Ok(found)
    }

    fn on_stretch(&mut self, line: &Line, bars: &[Form], stretch: &Stretch) -> Result<Found> {
        let (mut readings, sample) = (Vec::new(), Surd::from(stretch.sample()));
        for bars in bars {
            let inner = self.value(&contents(bars))?.to_polynomial(self.unknown)?;
            let is_negative = inner.evaluate(&sample).sign(self.budget)?.is_lt();
            readings.push(contents(bars).negated_if(is_negative));
        }
        let line = line
            .replaced(|part| Some(readings[bars.iter().position(|bars| bars == part)?].clone()));
        let condition = stretch.statement(&self.x());
        let equalities = (bars.iter().zip(readings)).map(|(bars, bare)| bars.clone().equals(bare));
        let words = "For {} we have {}, so the equation is";
        self.say(
            Sentence::new(words)
                .with(condition.clone())
                .with_list(equalities, "and"),
        );
        self.show(line.statement());
        let is_identity = !self.has_denominators(&line) && self.difference(&line)?.is_zero();
        let Found::Values(values) = self.solve(line)? else {
            if !is_identity {
                return Err(beyond_school());
            }
            self.say(Sentence::new("So the whole stretch {} is a solution.").with(condition));
            return Ok(Found::Unlisted);
        };
        let mut kept = Vec::new();
        for value in values {
            let is_past = |end: &Rational| {
                Ok((&value - Surd::from(end.clone()))
                    .sign(self.budget)?
                    .is_ge())
            };
            let is_inside = stretch.from.as_ref().map_or(Ok(true), is_past)?
                && !stretch.to.as_ref().map_or(Result::Ok(false), is_past)?;
            let words = match is_inside {
                true => "As {} meets the condition {}, it is a solution.",
                false => "As {} fails the condition {}, it is no solution of this case.",
            };
            let statement = self.x_is(&value);
            self.say(Sentence::new(words).with(statement).with(condition.clone()));
            kept.extend(is_inside.then_some(value));
        }
        Ok(Found::Values(kept))
    }
}

/// from ≤ x < to, where a missing end is infinite.
struct Stretch {
    from: Option<Rational>,
    to: Option<Rational>,
}

impl Stretch {
    fn sample(&self) -> Rational {
        match (&self.from, &self.to) {
            (Some(from), Some(to)) => (from + to) * Rational::new(1, 2),
            (Some(from), None) => from + 1,
            (None, to) => to.clone().unwrap_or(Rational::ZERO) - 1,
        }
    }

    fn statement(&self, x: &Form) -> Statement {
        match (&self.from, &self.to) {
            (Some(from), Some(to)) => {
                (Form::from(from).is(Relation::AtMost, x.clone())).then(Relation::Less, to)
            }
            (Some(from), None) => x.clone().is(Relation::AtLeast, from),
            (None, Some(to)) => x.clone().is(Relation::Less, to),
            (None, None) => x.clone().is(Relation::Less, Form::infinity()),
        }
    }
}
