//! The roots of an equation that is no polynomial over radicals (Merriman, 1896, Art. 7).

use std::sync::Arc;

use crate::arith::{ComplexBall, Rational, Ring, Scaled};
use crate::curve::Curve;
use crate::error::{Error, ErrorKind, Result, unless};
use crate::form::{Form, Sentence, Step, Table};
use crate::iterate::{self, IsolatedRoots, Residual, applied};
use crate::numeric::{NumericalMethod, Task, cell, figure};
use crate::search::{self, Findings};
use crate::solution::{Boxed, End, Interval, Place, Root, SolutionSet};

/// A result of an iteration is proved within a window of this many bits about it.
const WINDOW_BITS: i64 = 20;
/// No more turning points than this are listed in the working.
const MOST_TURNS: usize = 40;

/// With neither an interval nor a start, all roots of a rational function and the real roots of
/// any other curve. Those that are `known` need no search.
pub(crate) fn solve_curve(
    curve: &Curve,
    known: Option<Vec<Root>>,
    task: &mut Task,
) -> Result<SolutionSet> {
    let budget = task.budget;
    if let Some(method) = task.method.filter(|method| {
        !matches!(
            method,
            NumericalMethod::Newton | NumericalMethod::RegulaFalsi
        )
    }) {
        return Err(Error::unsupported(format!(
            "the method {method} takes polynomials with radicals at most for coefficients; \
             newton and regula-falsi take this equation"
        )));
    }
    let is_searched =
        task.interval.is_some() || task.starts.is_empty() || curve.is_rational_function();
    if task.interval.is_none() && is_searched && !curve.is_rational_function() {
        task.interval = Some(Interval::ALL);
        task.notes
            .push("Only real roots were sought; a complex one needs a start.".into());
    }
    if task.interval.is_some() && curve.has_imaginary_unit() && !curve.is_rational_function() {
        return Err(Error::unsupported(
            "with i in the equation the real line cannot be searched: give a start, and no interval",
        ).mended_by("start"));
    }
    let mut findings = Findings::default();
    if let Some(known) = known {
        findings.roots = known;
    } else if is_searched {
        let Some(found) = search::roots(curve, task.interval.as_ref(), budget)? else {
            return Ok(SolutionSet::identity(Vec::new()));
        };
        findings = found;
    }
    let is_complete = match task.method {
        Some(method) => work(method, curve, is_searched, &mut findings, task)?,
        None if task.working.is_wanted() => explain(curve, task).map(|()| true)?,
        None => true,
    };
    Ok(SolutionSet {
        undecided: findings.undecided(task.digits),
        ..SolutionSet::new(findings.roots, task.extent(is_complete))
    })
}

/// Keeps the roots that the method reaches, adds those that the starts lead to, and says whether
/// all that were sought are left.
fn work(
    method: NumericalMethod,
    curve: &Curve,
    is_searched: bool,
    findings: &mut Findings,
    task: &mut Task,
) -> Result<bool> {
    let (residual, known) = (
        Residual::Curve(curve.clone()),
        std::mem::take(&mut findings.roots),
    );
    let all: Vec<usize> = (0..known.len()).collect();
    let mut isolated = IsolatedRoots::new(residual.clone(), &known, &all, task)?;
    let notes_before = task.notes.len();
    for result in iterate::from_starts(method, &residual, task)? {
        if !isolated.claim(&result) {
            prove(curve, &result, is_searched, findings, task)?;
        }
    }
    if !is_searched && findings.roots.is_empty() && findings.is_decided() {
        let reasons: Vec<_> = task.notes[notes_before..]
            .iter()
            .map(Sentence::to_string)
            .collect();
        let advice = "Give an interval for every real root there, or a start nearer the root";
        return Err(Error::unsupported(format!(
            "no root was reached. {} {advice}",
            reasons.join(" ")
        ))
        .mended_by("in"));
    }
    iterate::refine(method, &mut isolated, task)?;
    let reached = isolated.reached();
    let missed: Vec<_> = all
        .iter()
        .filter(|index| !reached.contains(index))
        .map(|&index| &known[index])
        .collect();
    task.report_missed(method, &missed)?;
    findings
        .roots
        .extend(reached.iter().map(|&index| known[index].clone()));
    findings.order(usize::max, task.budget)?;
    if !is_searched {
        task.notes
            .push("Only what the start leads to is listed; there may be other roots.".into());
    }
    Ok(is_searched && missed.is_empty())
}

/// Adds the root at the result of an iteration, and its conjugate, or says why not.
fn prove(
    curve: &Curve,
    result: &ComplexBall,
    is_searched: bool,
    findings: &mut Findings,
    task: &mut Task,
) -> Result<()> {
    let (budget, before) = (task.budget, findings.roots.len());
    let window = if result.is_zero() {
        Scaled::ONE
    } else {
        result.size()
    }
    .shifted(-WINDOW_BITS);
    let is_real = result.im.size() < window && !curve.has_imaginary_unit();
    let is_undecided = if !is_real {
        let curve = Arc::new(curve.clone());
        for estimate in [result.clone(), result.conj()] {
            if let Some(root) = Boxed::prove(&curve, &estimate, task.accuracy() - 8, budget)? {
                findings.roots.push(Root::at(
                    Place::Boxed(Arc::new(root)).recognised(budget)?,
                    1,
                ));
            }
        }
        false
    } else if is_searched {
        false
    } else {
        let around = result.re.with_bits(64).widened(window);
        let [low, high] = [around.lower(), around.upper()].map(|end| {
            Some(End::closed(Root::rational(
                end.midpoint_rational().unwrap_or(Rational::ZERO),
            )))
        });
        findings.absorb(
            search::roots(curve, Some(&Interval::between(low, high)), budget)?.unwrap_or_default(),
        );
        !findings.is_decided()
    };
    if findings.roots.len() == before && !is_undecided {
        let words = match is_searched && is_real {
            true => "A start leads to {}, which is no proved root in the interval.",
            false => {
                "A start leads to {}, where no root can be proved: it may be a pole, a gap or \
                 a repeated root."
            }
        };
        task.notes
            .push(Sentence::new(words).with(figure(result, 6)));
    }
    Ok(())
}

/// Separation by the roots of the derivative, as Merriman's Art. 5 has it.
fn explain(curve: &Curve, task: &mut Task) -> Result<()> {
    let (x, budget) = (task.unknown, task.budget);
    let slope = curve.derivative(budget)?;
    let [function, derivative] = [curve.to_form(x, budget)?, slope.to_form(x, budget)?];
    task.working.quantity("f'(x)", || derivative.clone());
    let opening = "The roots are enclosed by interval arithmetic. Wherever the function is \
                   continuous, it only rises or only falls between neighbouring roots of its \
                   derivative, and has a root there just when its sign changes (Rolle).";
    task.working.step(|| {
        Step::new(opening)
            .show(applied(0, x).equals(function))
            .show(applied(1, x).equals(derivative))
    });
    let interval = task.interval.clone().unwrap_or(Interval::ALL);
    let turns = search::roots(&slope, Some(&interval), budget);
    let turns = unless(&[ErrorKind::Limit, ErrorKind::Unsupported], turns)?.flatten();
    let Some(turns) = turns.filter(|turns| turns.is_decided() && turns.roots.len() <= MOST_TURNS)
    else {
        return Ok(());
    };
    let mut rows = Vec::new();
    let ends = [interval.low, interval.high].map(|end| end.map(|end| (end.point.place, None)));
    let [low, high] = ends;
    for (place, number) in low
        .into_iter()
        .chain(
            turns
                .roots
                .into_iter()
                .zip(1..)
                .map(|(turn, number)| (turn.place, Some(number))),
        )
        .chain(high)
    {
        let point = place.enclose(256, budget)?;
        let value = curve.value(&point.re, budget)?;
        let [point, shown] = [point, value.clone().into()].map(|ball| figure(&ball, 15));
        if let Some(number) = number {
            task.working
                .quantity(format!("limit{number}"), || point.clone());
            task.working
                .quantity(format!("f(limit{number})"), || shown.clone());
        }
        let role = if number.is_some() {
            "the derivative vanishes"
        } else {
            "end of the interval"
        };
        if value.is_bounded() {
            rows.push(vec![
                Some(cell(point)),
                Some(cell(shown)),
                Some(role.into()),
            ]);
        }
    }
    rows.dedup_by(|next, kept| next[0] == kept[0]);
    if !rows.is_empty() {
        let headings = vec![cell(Form::from(x)), cell(applied(0, x)), "".into()];
        task.working.step(|| {
            Step::new("Its values at those roots and at the ends:")
                .tabulate(Table { headings, rows })
        });
    }
    Ok(())
}
