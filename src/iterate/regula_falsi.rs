//! Regula falsi: x = (b·f(a) − a·f(b))/(f(a) − f(b)) replaces the end at which f has the sign of
//! f(x) (Merriman, 1896, Art. 3).
//!
//! By that rule alone one end may never move. So the value at an end that has stayed three times
//! is halved, and after six times the middle is taken. Off the real line there are no signs, and
//! the last two points serve.

use super::isolated::{Bracket, decimal_form};
use super::run::{Failure, MOST_FREE_STEPS, Outcome, Run, StoppingRule, start_form};
use super::{Residual, applied};
use crate::arith::{ComplexBall, Ring};
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::{Form, Sentence, Step};
use crate::numeric::{Log, Task, cell, figure};

/// An end that stays so often slows the rule: its value is halved, and at last the bracket too.
const STAYS_BEFORE_HALVING: usize = 3;
const STAYS_BEFORE_BISECTING: usize = 6;
/// A bisection comes at least every seventh step and gains a bit; this leaves room for twice that.
const STEPS_PER_BIT: usize = 16;

#[derive(Clone)]
struct Point {
    x: ComplexBall,
    value: ComplexBall,
}

struct Row {
    ends: [Point; 2],
    new: Point,
}

pub(super) fn introduce(residual: &Residual, task: &mut Task) -> Result<()> {
    if task.working.is_wanted() {
        let (x, [a, b]) = (task.unknown, ['a', 'b'].map(Form::letter));
        let [at_a, at_b] = [&a, &b].map(|end| applied(0, end.clone()));
        let rule = Sentence::new(
            "Regula falsi follows the chord from {} to {}, and its root replaces the end of \
             the same sign. Once an end has stayed three times its value is halved, and after \
             six times the middle is taken.",
        );
        let step = Step::new(rule.with(a.clone()).with(b.clone()))
            .show(applied(0, x).equals(residual.to_form(x, task.budget)?))
            .show(Form::from(x).equals((b * at_a.clone() - a * at_b.clone()) / (at_a - at_b)));
        task.working.step(|| step);
    }
    Ok(())
}

pub(super) fn from_starts(
    residual: &Residual,
    starts: [&Curve; 2],
    task: &mut Task,
) -> Result<Outcome> {
    let (accuracy, budget) = (task.accuracy(), task.budget);
    let run = Run::at_rising_precision(residual, accuracy, |bits, log| {
        let [a, b] = starts.map(|start| {
            start
                .constant(bits, budget)
                .map(|ball| ball.with_bits(bits))
        });
        iterate(residual, [a?, b?], false, accuracy, log, budget)
    })?;
    let [a, b] = starts.map(|start| start_form(start, budget));
    show(
        Sentence::new("Start from {} and {}.").with(a?).with(b?),
        &run.log,
        task,
    );
    Ok(run.outcome)
}

pub(super) fn within(residual: &Residual, bracket: &Bracket, task: &mut Task) -> Result<Outcome> {
    let (accuracy, budget, ends) = (task.accuracy(), task.budget, bracket.ends());
    let run = Run::at_rising_precision(residual, accuracy + ends[0].bits() as u32, |bits, log| {
        iterate(
            residual,
            ends.each_ref()
                .map(|end| ComplexBall::from_rational(end, bits)),
            true,
            accuracy,
            log,
            budget,
        )
    })?;
    let [low, high] = ends.each_ref().map(decimal_form);
    show(
        Sentence::new("A root lies between {} and {}.")
            .with(low)
            .with(high),
        &run.log,
        task,
    );
    Ok(run.outcome)
}

/// `is_isolating` says that the starts are known to hold a root other than 0.
fn iterate(
    residual: &Residual,
    starts: [ComplexBall; 2],
    is_isolating: bool,
    accuracy: u32,
    log: &mut Log<Row>,
    budget: &Budget,
) -> Result<Outcome> {
    let function = residual.at(starts[0].bits(), budget)?;
    let point = |x: ComplexBall| {
        function.value(&x.midpoint(), budget).map(|value| Point {
            x: x.midpoint(),
            value,
        })
    };
    let (stopping, most_steps) = match is_isolating {
        true => (
            StoppingRule::away_from_zero(accuracy),
            MOST_FREE_STEPS + STEPS_PER_BIT * accuracy as usize,
        ),
        false => (
            StoppingRule::free(&function, &(&starts[0] - &starts[1]), accuracy, budget)?,
            2 * MOST_FREE_STEPS,
        ),
    };
    let [a, b] = starts.map(point);
    let mut ends = [a?, b?];
    let has_signs = ends
        .iter()
        .all(|end| end.x.is_real() && end.value.is_real());
    if ends.iter().any(|end| !end.value.is_bounded()) {
        return Ok(Err(Failure::NoValue));
    }
    if has_signs && (&ends[0].value.re * &ends[1].value.re).is_positive() {
        return Ok(Err(Failure::SameSign));
    }
    let (mut moved, mut stays) = (1, 0);
    for _ in 0..most_steps {
        let [a, b] = &ends;
        let inverse_slope = (&b.x - &a.x) / (&b.value - &a.value);
        if !inverse_slope.is_bounded() {
            return Ok(Err(Failure::Flat));
        }
        let is_bisecting = stays >= STAYS_BEFORE_BISECTING;
        let new = point(if is_bisecting {
            (&a.x + &b.x).shifted(-1)
        } else {
            &a.x - &a.value * &inverse_slope
        })?;
        if !new.value.is_bounded() {
            return Ok(Err(Failure::NoValue));
        }
        log.push(Row {
            ends: ends.clone(),
            new: new.clone(),
        });
        if new.value.contains_zero() {
            let blur = (&new.value * &inverse_slope).abs_upper();
            let is_local = new.value.is_zero() || brackets_a_root(&new.x, accuracy, &point)?;
            return Ok(stopping
                .result(&new.x, blur)
                .filter(|_| is_local || !has_signs)
                .ok_or(Failure::Imprecise));
        }
        let side = if has_signs {
            usize::from(new.value.re.sign() != a.value.re.sign())
        } else {
            1 - moved
        };
        let side = if has_signs && a.value.contains_zero() {
            usize::from(new.value.re.sign() == b.value.re.sign())
        } else {
            side
        };
        stays = if side == moved && !is_bisecting {
            stays + 1
        } else {
            1
        };
        (ends[side], moved) = (new, side);
        if stays >= STAYS_BEFORE_HALVING {
            ends[1 - side].value = ends[1 - side].value.shifted(-1);
        }
        if let Some(result) = stopping.result(&ends[side].x, (&ends[0].x - &ends[1].x).abs_upper())
        {
            return Ok(Ok(result));
        }
    }
    Ok(Err(Failure::Unsettled))
}

/// Whether the sign is proved to change within `accuracy` bits of `x`.
fn brackets_a_root(
    x: &ComplexBall,
    accuracy: u32,
    point: &impl Fn(ComplexBall) -> Result<Point>,
) -> Result<bool> {
    let step = x.shifted(-i64::from(accuracy));
    Ok((point(x - &step)?.value.re * point(x + &step)?.value.re).is_negative())
}

fn show(opening: Sentence, log: &Log<Row>, task: &mut Task) {
    let Some(first) = log.opening().first().filter(|_| task.working.is_wanted()) else {
        return task.working.step(|| Step::new(opening));
    };
    let points = first
        .ends
        .iter()
        .chain(log.opening().iter().map(|row| &row.new));
    task.name_iterates(points.map(|point| vec![&point.x, &point.value]));
    let is_real = first
        .ends
        .iter()
        .all(|end| end.x.is_real() && end.value.is_real());
    let (x, digits) = (Form::from(task.unknown), task.shown_digits(is_real));
    // Complex numbers leave no room for the ends, which are then the two rows above.
    let names = ['a', 'b']
        .map(Form::letter)
        .into_iter()
        .filter(|_| is_real)
        .chain([x]);
    let headings = names.flat_map(|name| [cell(name.clone()), cell(applied(0, name))]);
    let table = log.to_table(3, headings.collect(), |row| {
        let ends = row.ends.iter().filter(|_| is_real).map(|end| (end, 6));
        let figures = ends
            .chain([(&row.new, digits)])
            .flat_map(|(point, digits)| [figure(&point.x, digits), figure(&point.value, 3)]);
        figures.map(cell).collect()
    });
    task.working.step(|| Step::new(opening).tabulate(table));
}
