//! The roots of a polynomial whose coefficients are made of radicals, and the choice of a method.

use super::place::{Found, Place};
use super::{NumericalMethod, Task};
use crate::answer::ApproximateRoots;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Sentence;
use crate::poly::{AlgebraicRoot, Poly, Power};
use crate::radical::Surd;
use crate::solve::{as_integral, locate};

/// What a method is given. It returns the places in `roots` of those that it has reached.
pub(super) struct Located {
    /// With the coefficients as typed; of degree 1 or more.
    pub(super) polynomial: Poly<Surd>,
    /// All the distinct roots, in order.
    pub(super) roots: Vec<Power<AlgebraicRoot>>,
    /// The places in `roots` of those that were asked for.
    pub(super) wanted: Vec<usize>,
}

/// The polynomial must not be zero.
pub(crate) fn solve_polynomial(
    polynomial: Poly<Surd>,
    task: &mut Task,
) -> Result<ApproximateRoots> {
    let budget = task.budget;
    let roots = distinct_roots(&polynomial, budget)?;
    let (mut found, mut wanted) = (Vec::with_capacity(roots.len()), Vec::new());
    for (index, root) in roots.iter().enumerate() {
        let place = Place::of_algebraic(&root.base, budget)?;
        let is_wanted = task
            .interval
            .as_ref()
            .map_or(Ok(Some(true)), |interval| interval.contains(&place, budget))?;
        if is_wanted.ok_or_else(|| {
            Error::limit(
                "a root cannot be told from an end of the interval; move that end a little",
            )
        })? {
            wanted.push(index);
        }
        found.push(Found {
            place,
            multiplicity: root.multiplicity,
        });
    }
    let mut is_complete = true;
    if let Some(method) = task.method.filter(|_| !roots.is_empty()) {
        let located = Located {
            polynomial,
            roots,
            wanted,
        };
        let reached = work(method, &located, task)?;
        let missed;
        (wanted, missed) = located
            .wanted
            .iter()
            .partition::<Vec<usize>, _>(|index| reached.contains(index));
        if !missed.is_empty() {
            is_complete = false;
            let are_complex = missed
                .iter()
                .all(|&index| !located.roots[index].base.is_real());
            task.notes
                .push(out_of_reach(method, missed.len(), are_complex));
        }
    }
    let roots = wanted
        .iter()
        .map(|&index| found[index].answer(task))
        .collect::<Result<_>>()?;
    let answer = ApproximateRoots::new(task.unknown, roots);
    Ok(match &task.interval {
        _ if !is_complete => answer.partial(),
        Some(interval) => answer.real_within(interval.to_statement(task.unknown, budget)?),
        None => answer,
    })
}

fn work(method: NumericalMethod, _located: &Located, _task: &mut Task) -> Result<Vec<usize>> {
    match method {
        NumericalMethod::HuttonSeries
        | NumericalMethod::Reversion
        | NumericalMethod::Lambert
        | NumericalMethod::McClintock => Err(Error::unsupported(format!(
            "the series of {method} is not available"
        ))),
        _ => Err(Error::unsupported(format!(
            "the method {method} is not available"
        ))),
    }
}

/// In order. A polynomial over Q is not factored, which would cost more than its roots.
pub(super) fn distinct_roots(
    polynomial: &Poly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<AlgebraicRoot>>> {
    let Some(integral) = as_integral(polynomial) else {
        return locate(polynomial, budget);
    };
    let parts = integral.square_free_parts(budget)?;
    let mut all = Vec::with_capacity(integral.degree());
    for &Power {
        ref base,
        multiplicity,
    } in &parts
    {
        all.extend(
            AlgebraicRoot::all_of_square_free(base, budget)?
                .into_iter()
                .map(|base| Power { base, multiplicity }),
        );
    }
    if parts.len() > 1 {
        AlgebraicRoot::sort(&mut all, |root| &root.base, budget)?;
    }
    Ok(all)
}

fn out_of_reach(method: NumericalMethod, count: usize, are_complex: bool) -> Sentence {
    let (roots, are) = if count == 1 {
        ("root", "is")
    } else {
        ("roots", "are")
    };
    let kind = if are_complex { "non-real" } else { "other" };
    Sentence::new(format!(
        "{count} {kind} {roots} {are} beyond the reach of {method}; newton and graeffe reach all roots."
    ))
}
