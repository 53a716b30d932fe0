//! Newton's rule, x ← x − f(x)/f′(x), for real and complex roots (Merriman, 1896, Arts 4 and 15).
//!
//! Within a bracket it begins at the end where f and f″ have the same sign, as Fourier advised,
//! and takes the middle of the bracket in place of any step that would leave it.

use std::cmp::Ordering;

use super::isolated::{Bracket, decimal_form};
use super::origin::Origin;
use super::run::{Failure, MOST_FREE_STEPS, Outcome, Run, StoppingRule, start_form};
use super::{IsolatedRoots, Residual, applied};
use crate::arith::{ComplexBall, RealBall, Ring};
use crate::budget::{Budget, MAX_BITS};
use crate::curve::{Curve, Range};
use crate::error::Result;
use crate::form::{Form, Sentence, Step};
use crate::numeric::{Log, Task, cell, figure};

/// Bisection alone gains a bit at each step; the others are for tangents that gain less.
const STEPS_PER_BIT: usize = 4;

struct Row {
    x: ComplexBall,
    value: ComplexBall,
    slope: ComplexBall,
    /// What is added to x; `None` in a row that has no next.
    correction: Option<ComplexBall>,
}

/// A range that holds the root, and the sign of f below the root.
struct Safeguard {
    range: Range,
    sign_below: Ordering,
}

pub(super) fn introduce(residual: &Residual, task: &mut Task) -> Result<()> {
    if task.working.is_wanted() {
        let (x, budget) = (task.unknown, task.budget);
        let rule = Sentence::new("Newton's rule follows the tangent: it corrects {} by {}.")
            .with(Form::from(x))
            .with(-(applied(0, x) / applied(1, x)));
        let step = Step::new(rule)
            .show(applied(0, x).equals(residual.to_form(x, budget)?))
            .show(applied(1, x).equals(residual.derivative(budget)?.to_form(x, budget)?));
        task.working.step(|| step);
    }
    Ok(())
}

pub(super) fn from_start(residual: &Residual, start: &Curve, task: &mut Task) -> Result<Outcome> {
    let (accuracy, budget) = (task.accuracy(), task.budget);
    let run = Run::at_rising_precision(residual, accuracy, |bits, log| {
        iterate(
            residual,
            start.constant(bits, budget)?.with_bits(bits),
            None,
            accuracy,
            log,
            budget,
        )
    })?;
    let opening = Sentence::new("Start from {}.")
        .with(Form::from(task.unknown).equals(start_form(start, budget)?));
    show(opening, &run.log, task);
    Ok(run.outcome)
}

pub(super) fn within(residual: &Residual, bracket: &Bracket, task: &mut Task) -> Result<Outcome> {
    let (accuracy, budget) = (task.accuracy(), task.budget);
    let curvature = residual.derivative(budget)?.derivative(budget)?;
    let (ends, mut first) = (bracket.ends(), 0);
    let run = Run::at_rising_precision(residual, accuracy + ends[0].bits() as u32, |bits, log| {
        let [low, high] = ends
            .each_ref()
            .map(|end| ComplexBall::from_rational(end, bits));
        let Some(sign_below) = residual.at(bits, budget)?.value(&low, budget)?.re.sign() else {
            return Ok(Err(Failure::Imprecise));
        };
        first = usize::from(
            curvature.at(bits, budget)?.value(&low, budget)?.re.sign() != Some(sign_below),
        );
        let safeguard = Safeguard {
            range: Range::spanning(&low.re, &high.re),
            sign_below,
        };
        iterate(
            residual,
            if first == 0 { low } else { high },
            Some(safeguard),
            accuracy,
            log,
            budget,
        )
    })?;
    let opening = Sentence::new("A root lies between {} and {}. Start from {}.");
    let opening = opening.with_each([0, 1, first].map(|end| decimal_form(&ends[end])));
    show(opening, &run.log, task);
    Ok(run.outcome)
}

/// For the roots that no change of sign shows. Each start is the root's position to two digits, or
/// to as many more as it takes to arrive.
pub(super) fn without_brackets(isolated: &mut IsolatedRoots, task: &mut Task) -> Result<()> {
    let (accuracy, budget) = (task.accuracy(), task.budget);
    let has_conjugates = isolated.residual.is_real(budget)?;
    let mut remaining = isolated.remaining();
    remaining.retain(|&index| !has_conjugates || isolated.ball(index).im.is_positive());
    for index in remaining {
        for digits in (1..)
            .map(|doublings| 1 << doublings)
            .take_while(|&digits| digits < 4 * accuracy as usize)
        {
            let position = isolated.roots[index]
                .place
                .enclose(4 * digits as u32 + 53, budget)?;
            let start = Origin::near(&position, digits);
            let run = Run::at_rising_precision(
                &isolated.residual,
                accuracy + 4 * digits as u32,
                |bits, log| {
                    iterate(
                        &isolated.residual,
                        start.ball(bits),
                        None,
                        accuracy,
                        log,
                        budget,
                    )
                },
            )?;
            if let Some(result) = run
                .outcome
                .ok()
                .filter(|result| isolated.agrees(index, result))
            {
                isolated.confirm(index, &result)?;
                let words = match has_conjugates && isolated.claim(&result.conj()) {
                    true => "A root lies near {}, and its conjugate is another. Start there.",
                    false => "A root lies near {}. Start there.",
                };
                show(
                    Sentence::new(words).with(figure(&start.ball(4 * digits as u32 + 128), digits)),
                    &run.log,
                    task,
                );
                break;
            }
        }
    }
    Ok(())
}

fn iterate(
    residual: &Residual,
    start: ComplexBall,
    mut safeguard: Option<Safeguard>,
    accuracy: u32,
    log: &mut Log<Row>,
    budget: &Budget,
) -> Result<Outcome> {
    let derivative = residual.derivative(budget)?;
    let (function, tangent) = (
        residual.at(start.bits(), budget)?,
        derivative.at(start.bits(), budget)?,
    );
    let (stopping, most_steps) = match safeguard {
        Some(_) => (
            StoppingRule::away_from_zero(accuracy),
            MOST_FREE_STEPS + STEPS_PER_BIT * accuracy as usize,
        ),
        None => (
            StoppingRule::free(&function, &start, accuracy, budget)?,
            MOST_FREE_STEPS,
        ),
    };
    let mut x = start.midpoint();
    for _ in 0..most_steps {
        if x.size().exponent() > MAX_BITS as i64 {
            break;
        }
        let (value, slope) = (function.value(&x, budget)?, tangent.value(&x, budget)?);
        if !value.is_bounded() || !slope.is_bounded() && !value.is_zero() && safeguard.is_none() {
            return Ok(Err(Failure::NoValue));
        }
        let is_repeated = log
            .opening()
            .iter()
            .any(|row| stopping.ignores((&row.x - &x).abs_upper(), x.size()));
        let mut step = if value.is_zero() {
            value.clone()
        } else {
            -(&value / &slope)
        };
        let result = stopping
            .result(&(&x + step.midpoint()), step.abs_upper())
            .filter(|_| step.is_bounded());
        let failure = match &mut safeguard {
            _ if result.is_some() => None,
            _ if step.is_bounded()
                && !stopping.ignores(step.radius().shifted(4), x.size().max(step.size())) =>
            {
                Some(Failure::Imprecise)
            }
            Some(safeguard) => safeguard.confine(&x.re, &value.re, &mut step),
            None if !step.is_bounded() => Some(Failure::Flat),
            None => is_repeated.then_some(Failure::Cycle),
        };
        let next = (&x + &step).midpoint();
        let outcome = result.map(Ok).or(failure.map(Err));
        log.push(Row {
            x,
            value,
            slope,
            correction: outcome.is_none().then_some(step),
        });
        match outcome {
            Some(outcome) => return Ok(outcome),
            None => x = next,
        }
    }
    Ok(Err(Failure::Unsettled))
}

impl Safeguard {
    /// Moves an end to `x`, and turns a step that would not land inside into one to the middle.
    fn confine(
        &mut self,
        x: &RealBall,
        value: &RealBall,
        step: &mut ComplexBall,
    ) -> Option<Failure> {
        match value.sign() {
            None => return Some(Failure::Imprecise),
            Some(sign) if sign == self.sign_below => self.range.low = x.clone(),
            Some(_) => self.range.high = x.clone(),
        }
        if !self.range.holds(&(x + &step.re)) {
            *step = ((&self.range.low + &self.range.high).shifted(-1) - x).into();
        }
        None
    }
}

fn show(opening: Sentence, log: &Log<Row>, task: &mut Task) {
    if !task.working.is_wanted() {
        return;
    }
    task.name_iterates(
        log.opening()
            .iter()
            .map(|row| vec![&row.x, &row.value, &row.slope]),
    );
    let is_real = log
        .opening()
        .iter()
        .all(|row| row.x.is_real() && row.value.is_real());
    let (x, digits) = (task.unknown, task.shown_digits(is_real));
    let mut headings = vec![cell(x), cell(applied(0, x)), cell(applied(1, x))];
    headings.extend(is_real.then(|| "correction".into()));
    let table = log.to_table(1, headings, |row| {
        let others = [&row.value, &row.slope]
            .into_iter()
            .chain(row.correction.as_ref().filter(|_| is_real));
        let others = others.map(|value| figure(value, if is_real { 6 } else { 2 }));
        [figure(&row.x, digits)]
            .into_iter()
            .chain(others)
            .map(cell)
            .collect()
    });
    task.working.step(|| {
        if log.opening().is_empty() {
            Step::new(opening)
        } else {
            Step::new(opening).tabulate(table)
        }
    });
}
