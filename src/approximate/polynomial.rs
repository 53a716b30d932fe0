//! The roots of a polynomial whose coefficients are made of radicals, and the choice of a method.

use crate::error::Result;
use crate::form::{Form, Function, Sentence, Step, Table};
use crate::iterate::{self, applied};
use crate::numeric::{Located, NumericalMethod, Task, distinct_roots, placed};
use crate::numeric::{cell, figure};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::{Interval, Root, SolutionSet};

/// The polynomial must not be zero.
pub(crate) fn solve_polynomial(polynomial: Poly<Surd>, task: &mut Task) -> Result<SolutionSet> {
    let budget = task.budget;
    let roots = distinct_roots(&polynomial, budget)?;
    let found = placed(&roots, budget)?;
    let mut wanted = Vec::with_capacity(roots.len());
    for (index, root) in found.iter().enumerate() {
        let is_wanted = |interval: &Interval| interval.surely_contains(&root.place, budget);
        if task.interval.as_ref().map_or(Ok(true), is_wanted)? {
            wanted.push(index);
        }
    }
    let located = Located {
        polynomial,
        roots,
        wanted,
    };
    let (mut listed, mut missed) = (located.wanted.clone(), Vec::new());
    match task.method {
        _ if found.is_empty() => {}
        Some(method) => {
            let reached = work(method, &located, &found, task)?;
            (listed, missed) = listed
                .into_iter()
                .partition(|index| reached.contains(index));
            task.report_missed(
                method,
                &missed
                    .iter()
                    .map(|&index| &found[index])
                    .collect::<Vec<_>>(),
            )?;
        }
        None if task.working.is_wanted() => explain(&located, task)?,
        None => {}
    }
    let roots = listed.iter().map(|&index| found[index].clone()).collect();
    Ok(SolutionSet::new(roots, task.extent(missed.is_empty())))
}

fn work(
    method: NumericalMethod,
    located: &Located,
    found: &[Root],
    task: &mut Task,
) -> Result<Vec<usize>> {
    match method {
        NumericalMethod::HuttonSeries
        | NumericalMethod::Reversion
        | NumericalMethod::Lambert
        | NumericalMethod::Hermite
        | NumericalMethod::McClintock => crate::series::work(method, located, task),
        _ => iterate::of_polynomial(method, located, found, task),
    }
}

/// The working when no method is named.
fn explain(located: &Located, task: &mut Task) -> Result<()> {
    let mut rows = Vec::new();
    for root in located.wanted.iter().map(|&index| &located.roots[index]) {
        let position = figure(&root.base.enclose(128, task.budget)?, 6);
        rows.push(
            [cell(position), cell(root.multiplicity as i64)]
                .map(Some)
                .to_vec(),
        );
    }
    let words = "Repeated roots are first set apart in exact arithmetic. Aberth's iteration then \
                 moves a guess towards every root at once. Some root lies within {} of a guess, \
                 where n is the degree, so once these discs are disjoint each holds exactly one. \
                 Newton's rule, with a proved error, gives the remaining digits. Name a method to \
                 see a classical one at work.";
    let radius = Form::letter('n')
        * (applied(0, task.unknown) / applied(1, task.unknown)).apply(Function::Abs);
    let step = Step::new(Sentence::new(words).with(radius));
    let headings = vec!["disc about".into(), "multiplicity".into()];
    task.working.step(|| {
        if rows.is_empty() {
            step
        } else {
            step.tabulate(Table { headings, rows })
        }
    });
    Ok(())
}
