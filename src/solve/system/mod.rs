//! Systems of equations: linear ones by elimination, and others through a Gröbner basis.

mod estimate;
mod finite;
mod linear;
mod order;
mod polynomials;
mod triangular;

use super::Context;
use super::literal::Provisos;
use crate::budget::Budget;
use crate::equation::{RadicalKind, System};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol};
use crate::poly::{Ideal, MAX_ZEROS, MonomialOrder};
use crate::solution::{Extent, Place, SolutionSet, Tuple};
use crate::sorting::Arrange;
use finite::Selection;
use polynomials::Polynomials;
use triangular::Decomposition;

/// The most unknowns of a nonlinear system, its radicals included. A Gröbner basis may take time
/// that is doubly exponential in their number.
const MAX_NONLINEAR_UNKNOWNS: usize = 16;
/// The work allowed for an elimination: some seconds.
const ELIMINATION_WORK: u64 = 10_000_000;

/// With `is_real`, or with an unknown under a radical, only the real solutions.
pub(crate) fn solve_system(
    system: &System,
    is_real: bool,
    context: &mut Context,
) -> Result<SolutionSet> {
    let budget = context.budget;
    let is_real = is_real || !system.radicals.is_empty();
    let polynomials =
        Polynomials::new(system, &system.unknowns, budget)?.over_reals_if(is_real, budget)?;
    let mut found = Decomposition::default();
    if polynomials.is_linear() {
        let provisos = &mut found.provisos;
        found.tuples.extend(limited(budget, || {
            linear::solve(&polynomials, provisos, budget)
        })?);
    } else {
        admit(&polynomials)?;
        found = match finite_tuples(system, &polynomials, is_real, context)? {
            Some(tuples) => Decomposition { tuples, ..found },
            None => decompose(system, is_real, context)?,
        };
    }
    let mut provisos = Provisos::default();
    polynomials
        .divisors
        .iter()
        .try_for_each(|divisor| provisos.require(divisor, budget))?;
    found.provisos.leave_others_to(&mut provisos, &[]);

    let mut set = SolutionSet::new(
        Vec::new(),
        if is_real {
            Extent::Real(None)
        } else {
            Extent::Complex
        },
    );
    let is_literal = |letter: Symbol| !polynomials.letters.contains(&letter);
    let has_literals = system
        .differences
        .iter()
        .any(|value| value.letters().into_iter().any(is_literal));
    for mut tuple in found.tuples {
        if is_real && !may_be_real(&tuple, budget)? {
            continue;
        }
        if has_literals || !tuple.free.is_empty() {
            for value in &mut tuple.values {
                (value.place, value.cosines) = (Place::Literal, None);
            }
        }
        set.tuples.push(tuple);
    }
    let mut formulas = set
        .tuples
        .iter()
        .flat_map(Tuple::values)
        .filter(|value| matches!(value.place, Place::Literal));
    if is_real
        && formulas.any(|root| {
            root.form().has_i() || root.value.as_ref().is_none_or(|value| value.has_branches())
        })
    {
        set.notes.push(
            "Which solutions are real depends on the values of the letters, so all are listed."
                .into(),
        );
    }
    for equations in found.unsolved {
        let ending =
            ", at which no denominator vanishes, are solutions; no formula gives them all.";
        let ending = if system.divisors.is_empty() {
            " are solutions; no formula gives them all."
        } else {
            ending
        };
        set.notes.push(Sentence::listing(
            &format!("The points with {{}}{ending}"),
            equations,
            "and",
        ));
        set.extent = Extent::Described;
    }
    set.conditions = provisos.statements();
    set.notes.extend(system.notes.iter().cloned());
    set.unknowns.clone_from(&system.unknowns);
    Ok(set)
}

fn admit(system: &Polynomials) -> Result<()> {
    if system.letters.len() - 1 > MAX_NONLINEAR_UNKNOWNS {
        return Err(Error::limit(format!(
            "a system that is not linear may have at most {MAX_NONLINEAR_UNKNOWNS} unknowns and radicals"
        )));
    }
    if system
        .equations
        .iter()
        .any(|f| system.degree(f) as usize > MAX_ZEROS)
    {
        return Err(Error::limit(format!(
            "in a system, the degree is above the limit of {MAX_ZEROS}"
        )));
    }
    Ok(())
}

fn limited<T>(budget: &Budget, elimination: impl FnOnce() -> Result<T>) -> Result<T> {
    budget
        .limited(ELIMINATION_WORK, elimination)?
        .ok_or_else(too_large)
}

fn too_large() -> Error {
    Error::limit("eliminating the unknowns of this system takes more work than the limit allows")
}

/// `None` if there are parameters, or infinitely many solutions.
fn finite_tuples(
    system: &System,
    polynomials: &Polynomials,
    is_real: bool,
    context: &mut Context,
) -> Result<Option<Vec<Tuple>>> {
    if !polynomials.parameters().is_empty() {
        return Ok(None);
    }
    let (budget, count) = (context.budget, polynomials.letters.len());
    let generators = polynomials.generators();
    if let Some(image) = limited(budget, || {
        estimate::modular_ideal(&generators, count, budget)
    })? && image.is_zero_dimensional(count)
    {
        image.standard_monomials(count)?;
    }
    let ideal = limited(budget, || {
        Ideal::new(&generators, MonomialOrder::of_blocks([count]), budget)
    })?;
    if ideal.is_whole_ring() {
        return Ok(Some(Vec::new()));
    }
    if !ideal.is_zero_dimensional(count) {
        return Ok(None);
    }
    let radicals = system.radicals.iter().zip(polynomials.unknowns.end..);
    let principal = radicals.filter(|(radical, _)| !matches!(radical.kind, RadicalKind::Real(_)));
    let selection = Selection {
        is_real,
        not_negative: principal.map(|(_, v)| v).collect(),
    };
    finite::solve(polynomials, &ideal, &selection, context).map(Some)
}

/// Which unknowns come out free, and how long the formulas are, depends on their ranks: y = x² is
/// better than x = ±√y. So each unknown takes a turn at being last, and the shortest answer is kept.
fn decompose(system: &System, is_real: bool, context: &Context) -> Result<Decomposition> {
    if !system.radicals.is_empty() {
        return Err(Error::unsupported(
            "with an unknown under a radical or between bars, a system is solved only if it has no \
             other letters, and finitely many solutions once it is freed from its radicals",
        ));
    }
    let (budget, count) = (context.budget, system.unknowns.len());
    let mut answers = Vec::new();
    for turn in 0..count {
        let mut ranked = system.unknowns.clone();
        ranked.rotate_right(turn);
        let polynomials =
            Polynomials::new(system, &ranked, budget)?.over_reals_if(is_real, budget)?;
        let work = ELIMINATION_WORK / count as u64;
        let Some(mut found) = budget.limited(work, || {
            triangular::solve(
                &polynomials,
                &mut Context {
                    form: context.form,
                    ..Context::quiet(budget)
                },
            )
        })?
        else {
            continue;
        };
        for tuple in &mut found.tuples {
            tuple.values.rotate_left(turn);
            tuple.free.arrange_by_key(|letter| {
                system.unknowns.iter().position(|unknown| unknown == letter)
            });
        }
        answers.push(found);
    }
    let length = |found: &Decomposition| {
        let forms = found
            .tuples
            .iter()
            .flat_map(Tuple::values)
            .map(|value| value.form());
        let conditions: usize = found
            .tuples
            .iter()
            .map(|tuple| tuple.conditions.len())
            .sum();
        (
            found.unsolved.len(),
            found.tuples.len(),
            conditions + found.provisos.statements().len(),
            forms.map(Form::abbreviated_ink).sum::<u64>(),
        )
    };
    let mut shortest = answers
        .into_iter()
        .min_by_key(length)
        .ok_or_else(too_large)?;
    order::sort(&mut shortest.tuples, system, budget)?;
    Ok(shortest)
}

fn may_be_real(tuple: &Tuple, budget: &Budget) -> Result<bool> {
    for value in &tuple.values {
        if !matches!(value.place, Place::Literal) && !value.place.is_real(budget)? {
            return Ok(false);
        }
    }
    Ok(true)
}
