//! Newton's rule, x ← x − f(x)/f′(x), for real and complex roots (Merriman, 1896, Arts 4 and 15).
//!
//! Within a bracket it begins at the end where f and f″ have the same sign, as Fourier advised,
//! and takes the middle of the bracket in place of any step that would leave it.

use std::cmp::Ordering;

use super::pursuit::{Bracket, decimal_form};
use super::run::{Failure, Finish, MOST_FREE_STEPS, Outcome, Run, start_form};
use super::{Pursuit, Target, applied};
use crate::arith::{ComplexBall, RealBall, Ring};
use crate::budget::{Budget, MAX_BITS};
use crate::curve::{Curve, Range};
use crate::error::Result;
use crate::form::{Form, Sentence, Step};
use crate::numeric::Task;
use crate::numeric::{Log, cell, figure};

struct Row {
    x: ComplexBall,
    value: ComplexBall,
    slope: ComplexBall,
    /// What is added to x; `None` in a row that has no next.
    correction: Option<ComplexBall>,
}

/// A range that holds the root, and the sign of f below the root.
struct Fence {
    range: Range,
    sign_below: Ordering,
}

pub(super) fn introduce(target: &Target, task: &mut Task) -> Result<()> {
    if task.working.is_wanted() {
        let (x, budget) = (task.unknown, task.budget);
        let rule = Sentence::new("Newton's rule follows the tangent: it corrects {} by {}.")
            .with(Form::from(x))
            .with(-(applied(0, x) / applied(1, x)));
        let step = Step::new(rule)
            .show(applied(0, x).equals(target.to_form(x, budget)?))
            .show(applied(1, x).equals(target.derivative(budget)?.to_form(x, budget)?));
        task.working.step(|| step);
    }
    Ok(())
}

pub(super) fn from_start(target: &Target, start: &Curve, task: &mut Task) -> Result<Outcome> {
    let (goal, budget) = (task.goal(), task.budget);
    let run = Run::sharpened(target, goal, |bits, log| {
        iterate(
            target,
            start.constant(bits, budget)?.with_bits(bits),
            None,
            goal,
            log,
            budget,
        )
    })?;
    let opening = Sentence::new("Start from {}.")
        .with(Form::from(task.unknown).equals(start_form(start, budget)?));
    show(opening, &run.log, task);
    Ok(run.outcome)
}

pub(super) fn within(target: &Target, bracket: &Bracket, task: &mut Task) -> Result<Outcome> {
    let (goal, budget) = (task.goal(), task.budget);
    let bend = target.derivative(budget)?.derivative(budget)?;
    let (ends, mut first) = (bracket.ends(), 0);
    let run = Run::sharpened(target, goal + ends[0].bits() as u32, |bits, log| {
        let [low, high] = ends
            .each_ref()
            .map(|end| ComplexBall::from_rational(end, bits));
        let Some(sign_below) = target.at(bits, budget)?.value(&low, budget)?.re.sign() else {
            return Ok(Err(Failure::Blurred));
        };
        first =
            usize::from(bend.at(bits, budget)?.value(&low, budget)?.re.sign() != Some(sign_below));
        let fence = Fence {
            range: Range::spanning(&low.re, &high.re),
            sign_below,
        };
        iterate(
            target,
            if first == 0 { low } else { high },
            Some(fence),
            goal,
            log,
            budget,
        )
    })?;
    let opening = Sentence::new("A root lies between {} and {}. Start from {}.");
    let opening = [0, 1, first].iter().fold(opening, |sentence, &end| {
        sentence.with(decimal_form(&ends[end]))
    });
    show(opening, &run.log, task);
    Ok(run.outcome)
}

/// For the roots that no change of sign shows. Each start is the root's position to two digits, or
/// to as many more as it takes to arrive.
pub(super) fn without_brackets(pursuit: &mut Pursuit, task: &mut Task) -> Result<()> {
    let (goal, budget) = (task.goal(), task.budget);
    let has_conjugates = pursuit.target.is_real(budget)?;
    let mut remaining = pursuit.remaining();
    remaining.retain(|&index| !has_conjugates || pursuit.ball(index).im.is_positive());
    for index in remaining {
        for digits in (1..)
            .map(|doublings| 1 << doublings)
            .take_while(|&digits| digits < 4 * goal as usize)
        {
            let rough = |part: &RealBall| match part.contains_zero() {
                true => Ring::zero(),
                false => part.midpoint_decimal(digits).to_rational(),
            };
            let position = pursuit.roots[index]
                .place
                .enclose(4 * digits as u32 + 53, budget)?;
            let [re, im] = [&position.re, &position.im].map(rough);
            let start = |bits| {
                ComplexBall::new(
                    RealBall::from_rational(&re, bits),
                    RealBall::from_rational(&im, bits),
                )
            };
            let run = Run::sharpened(&pursuit.target, goal + 4 * digits as u32, |bits, log| {
                iterate(&pursuit.target, start(bits), None, goal, log, budget)
            })?;
            if let Some(result) = run
                .outcome
                .ok()
                .filter(|result| pursuit.agrees(index, result))
            {
                pursuit.confirm(index, &result)?;
                let words = match has_conjugates && pursuit.claim(&result.conj()) {
                    true => "A root lies near {}, and its conjugate is another. Start there.",
                    false => "A root lies near {}. Start there.",
                };
                show(
                    Sentence::new(words).with(figure(&start(4 * digits as u32 + 128), digits)),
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
    target: &Target,
    start: ComplexBall,
    mut fence: Option<Fence>,
    goal: u32,
    log: &mut Log<Row>,
    budget: &Budget,
) -> Result<Outcome> {
    let derivative = target.derivative(budget)?;
    let (function, tangent) = (
        target.at(start.bits(), budget)?,
        derivative.at(start.bits(), budget)?,
    );
    let (finish, most_steps) = match fence {
        Some(_) => (
            Finish::away_from_zero(goal),
            MOST_FREE_STEPS + 4 * goal as usize,
        ),
        None => (
            Finish::free(&function, &start, goal, budget)?,
            MOST_FREE_STEPS,
        ),
    };
    let mut x = start.midpoint();
    for _ in 0..most_steps {
        if x.size().exponent() > MAX_BITS as i64 {
            break;
        }
        let (value, slope) = (function.value(&x, budget)?, tangent.value(&x, budget)?);
        if !value.is_bounded() || !slope.is_bounded() && !value.is_zero() && fence.is_none() {
            return Ok(Err(Failure::NoValue));
        }
        let is_repeated = log
            .opening()
            .iter()
            .any(|row| finish.ignores((&row.x - &x).abs_upper(), x.size()));
        let mut step = if value.is_zero() {
            value.clone()
        } else {
            -(&value / &slope)
        };
        let result = finish
            .result(&(&x + step.midpoint()), step.abs_upper())
            .filter(|_| step.is_bounded());
        let failure = match &mut fence {
            _ if result.is_some() => None,
            _ if step.is_bounded()
                && !finish.ignores(step.radius().shifted(4), x.size().max(step.size())) =>
            {
                Some(Failure::Blurred)
            }
            Some(fence) => fence.confine(&x.re, &value.re, &mut step),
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

impl Fence {
    /// Moves an end to `x`, and turns a step that would not land inside into one to the middle.
    fn confine(
        &mut self,
        x: &RealBall,
        value: &RealBall,
        step: &mut ComplexBall,
    ) -> Option<Failure> {
        match value.sign() {
            None => return Some(Failure::Blurred),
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
