//! Recurrent series, the method of Daniel Bernoulli that Euler's Algebra teaches (Merriman, 1896,
//! Problem 19).
//!
//! If each term of a series follows from the n before it as zⁿ does from the lower powers, then
//! term m is Σ Aⱼzⱼᵐ over the roots. So the ratio of two neighbours tends to the root of greatest
//! modulus, if only one has it. Any root becomes that one under x = κ + 1/z with κ near enough, and
//! a nearer κ gains more digits at each term. From the start 0, …, 0, 1 no Aⱼ is 0.

use std::collections::VecDeque;
use std::f64::consts::LOG2_10;

use super::IsolatedRoots;
use super::origin::Origin;
use super::run::StoppingRule;
use crate::arith::{ComplexBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Sentence, Step};
use crate::numeric::{Log, Task, cell, figure};
use crate::poly::Poly;

/// Past so many terms a nearer origin is cheaper than going on.
const MOST_TERMS: usize = 200;
/// The ratios must stand still this often in a row, since two may meet by chance.
const STILL_RATIOS: usize = 3;
/// Bits carried against the rounding of so many terms.
const GUARD_BITS: u32 = 64;

struct Row {
    term: ComplexBall,
    /// The root that the ratio to the term before gives.
    root: Option<ComplexBall>,
}

pub(super) fn refine(isolated: &mut IsolatedRoots, task: &mut Task) -> Result<()> {
    let (x, budget) = (Form::from(task.unknown), task.budget);
    let has_conjugates = isolated.residual.is_real(budget)?;
    let equation = isolated.residual.to_form(task.unknown, budget)?.equals(0);
    task.working.step(|| {
        let words = "A recurrent series starts with 0, …, 0, 1, and each term follows from those \
                     before it as the highest power does from the lower ones. The ratio of a term \
                     to the one before tends to the root of greatest size.";
        Step::new(words).show(equation)
    });
    let (root, log) = sum(isolated, None, task)?;
    match root.filter(|root| isolated.claim(root)) {
        Some(_) => show("As the equation stands, the terms are".into(), &log, task),
        None => task.working.step(|| {
            Step::new("Here no root is enough greater than the others for the ratios to settle.")
        }),
    }
    for index in isolated.remaining() {
        if isolated.is_reached(index) {
            continue;
        }
        let mut reached = None;
        for digits in (0..).map(|doublings| 2 << doublings) {
            if digits > task.accuracy() as usize + isolated.residual.length() as usize {
                break;
            }
            let bits = (digits as f64 * LOG2_10) as u32 + GUARD_BITS;
            let origin = Origin::near(&isolated.roots[index].place.enclose(bits, budget)?, digits);
            let (root, log) = sum(isolated, Some(&origin), task)?;
            if let Some(root) = root.filter(|root| isolated.agrees(index, root)) {
                reached = Some((root, figure(&origin.ball(2 * bits), digits), log));
                break;
            }
        }
        let Some((root, origin, log)) = reached else {
            continue;
        };
        isolated.confirm(index, &root)?;
        let conjugate = match has_conjugates && !root.is_real() && isolated.claim(&root.conj()) {
            true => ", and its conjugate is another",
            false => "",
        };
        let z = Form::letter(if task.unknown.letter() == 'z' {
            'y'
        } else {
            'z'
        });
        let opening = match log.opening() {
            [] => Sentence::new(format!(
                "At {{}} the equation holds to every digit that is carried{conjugate}."
            ))
            .with(origin),
            _ => Sentence::new(format!(
                "A root lies near {{}}{conjugate}. Putting {{}} makes it the greatest in {{}}."
            ))
            .with(origin.clone())
            .with(x.clone().equals(origin + Form::from(1) / z.clone()))
            .with(z),
        };
        show(opening, &log, task);
    }
    Ok(())
}

/// The root to which the ratios tend, if they settle, and the terms.
fn sum(
    isolated: &IsolatedRoots,
    origin: Option<&Origin>,
    task: &Task,
) -> Result<(Option<ComplexBall>, Log<Row>)> {
    let (budget, mut log) = (task.budget, Log::new());
    let length = isolated.residual.length() as u32 + origin.map_or(0, Origin::bits);
    let bits = 2 * (task.accuracy() + length) + GUARD_BITS;
    let origin = origin.map(|origin| origin.ball(bits));
    let polynomial = isolated.residual.coefficients(bits, budget)?;
    // From the highest power down. Reversing the coefficients puts 1/z for the unknown.
    let descending: Vec<_> = match &origin {
        Some(origin) => polynomial.shifted(origin, budget)?.coefficients().to_vec(),
        None => polynomial.coefficients().iter().rev().cloned().collect(),
    };
    if descending[0].contains_zero() {
        return Ok((origin, log));
    }
    let mut series = Recurrence::new(&Poly::new(descending));
    let stopping = StoppingRule::away_from_zero(task.accuracy());
    let (mut before, mut last_root, mut still) = (ComplexBall::one(), None::<ComplexBall>, 0);
    log.push(Row {
        term: before.clone(),
        root: None,
    });
    for _ in 0..MOST_TERMS {
        let term = series.next_term(budget)?;
        let root = match &origin {
            Some(origin) => origin + &before / &term,
            None => &term / &before,
        };
        let root = root.is_bounded().then(|| root.midpoint());
        let is_still = root.as_ref().zip(last_root).is_some_and(|(root, last)| {
            !term.is_zero() && stopping.ignores((root - last).abs_upper(), root.size())
        });
        still = if is_still { still + 1 } else { 0 };
        log.push(Row {
            term: term.clone(),
            root: root.clone(),
        });
        if still == STILL_RATIOS {
            return Ok((root, log));
        }
        (before, last_root) = (term, root);
    }
    Ok((None, log))
}

struct Recurrence {
    /// What multiplies each of the last terms, the latest first.
    scale: Vec<ComplexBall>,
    latest: VecDeque<ComplexBall>,
}

impl Recurrence {
    /// `reversed` has the coefficient of the highest power as its constant term.
    fn new(reversed: &Poly<ComplexBall>) -> Self {
        let leading = reversed.coefficient(0);
        let others = reversed.coefficients()[1..].iter();
        Self {
            scale: others.map(|other| -(other / &leading).midpoint()).collect(),
            latest: [ComplexBall::one()].into(),
        }
    }

    fn next_term(&mut self, budget: &Budget) -> Result<ComplexBall> {
        budget.check()?;
        let products = self
            .scale
            .iter()
            .zip(&self.latest)
            .map(|(scale, term)| scale * term);
        let term = products
            .fold(ComplexBall::zero(), |sum, product| sum + product)
            .midpoint();
        self.latest.push_front(term.clone());
        self.latest.truncate(self.scale.len());
        Ok(term)
    }
}

fn show(opening: Sentence, log: &Log<Row>, task: &mut Task) {
    let is_real = log.opening().iter().all(|row| row.term.is_real());
    let (x, digits) = (task.unknown, task.shown_digits(is_real));
    let cells = |row: &Row| {
        let root = row.root.as_ref().map(|root| cell(figure(root, digits)));
        [cell(figure(&row.term, if is_real { 10 } else { 4 }))]
            .into_iter()
            .chain(root)
            .collect()
    };
    task.working.step(|| match log.opening() {
        [] => Step::new(opening),
        _ => Step::new(opening).tabulate(log.to_table(0, vec!["term".into(), cell(x)], cells)),
    });
}
