//! The roots of a polynomial whose coefficients are made of radicals, and the choice of a method.

use super::iterate::{self, applied};
use super::place::{Found, Place};
use super::table::{cell, figure};
use super::{NumericalMethod, Task};
use crate::answer::ApproximateRoots;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Function, Sentence, Step, Table};
use crate::poly::{AlgebraicRoot, Poly, Power};
use crate::radical::Surd;
use crate::solve::{as_integral, locate, over_surds};

/// The work allowed for clearing the radicals of the coefficients, and for locating the roots then.
const LOCATING_WORK: u64 = 20_000_000;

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
    let found = placed(&roots, budget)?;
    let mut wanted = Vec::with_capacity(roots.len());
    for (index, root) in found.iter().enumerate() {
        let is_wanted = task.interval.as_ref().map_or(Ok(Some(true)), |interval| {
            interval.contains(&root.place, budget)
        })?;
        if is_wanted.ok_or_else(|| {
            Error::limit(
                "a root cannot be told from an end of the interval; move that end a little",
            )
        })? {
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
    let roots = listed
        .iter()
        .map(|&index| found[index].answer(task))
        .collect::<Result<_>>()?;
    task.scoped(
        ApproximateRoots::new(task.unknown, roots),
        missed.is_empty(),
    )
}

fn work(
    method: NumericalMethod,
    located: &Located,
    found: &[Found],
    task: &mut Task,
) -> Result<Vec<usize>> {
    match method {
        NumericalMethod::HuttonSeries
        | NumericalMethod::Reversion
        | NumericalMethod::Lambert
        | NumericalMethod::McClintock => super::series::work(method, located, task),
        _ => iterate::of_polynomial(method, located, found, task),
    }
}

/// In order. A polynomial over Q is not factored, which would cost more than its roots.
pub(super) fn distinct_roots(
    polynomial: &Poly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<AlgebraicRoot>>> {
    let Some(integral) = as_integral(polynomial) else {
        let roots = budget.limited(LOCATING_WORK, || locate(polynomial, budget))?;
        return roots
            .ok_or_else(|| Error::limit("the coefficients have too many radicals to be cleared"));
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

/// The polynomial that has each root once.
pub(super) fn square_free(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Poly<Surd>> {
    if let Some(integral) = as_integral(polynomial) {
        return Ok(over_surds(&integral.square_free(budget)?));
    }
    let common = polynomial.monic_gcd(&polynomial.derivative(), budget)?;
    let (quotient, _) = polynomial.div_rem(&common, budget)?;
    quotient.without_hidden_zeros(budget)
}

pub(super) fn placed(roots: &[Power<AlgebraicRoot>], budget: &Budget) -> Result<Vec<Found>> {
    let found = |root: &Power<AlgebraicRoot>| {
        Ok(Found {
            place: Place::of_algebraic(&root.base, budget)?,
            multiplicity: root.multiplicity,
        })
    };
    roots.iter().map(found).collect()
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
