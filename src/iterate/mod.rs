//! The iterative methods.
//!
//! Each takes its start from the user, or else from the rough position of a proved root, as its
//! authors took it from a graph. From there it works alone and stops by its own test.

mod bernoulli;
mod graeffe;
mod horner;
mod isolated;
mod newton;
mod origin;
mod regula_falsi;
mod residual;
mod run;
mod sturm;

pub(crate) use isolated::IsolatedRoots;
pub(crate) use residual::{Residual, applied};
pub(crate) use sturm::{HIGHEST_SHOWN_DEGREE, chain_step, sign_table};

use crate::arith::ComplexBall;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Step};
use crate::numeric::{Located, NumericalMethod, Task, distinct_roots, placed};
use crate::solution::Root;
use crate::solve::{as_integral, over_surds};

/// Each derivative of a curve may be several times as long as the last, so a root of higher
/// multiplicity than this is only tried exactly.
const MOST_DERIVATIVES: usize = 24;

/// The places of the roots that a method reaches. `found` are the roots of `located`.
pub(crate) fn of_polynomial(
    method: NumericalMethod,
    located: &Located,
    found: &[Root],
    task: &mut Task,
) -> Result<Vec<usize>> {
    use NumericalMethod::{Bernoulli, Graeffe, Horner, Newton, RegulaFalsi, Sturm};
    let polynomial = located.without_repeats(&mut task.working, task.budget)?;
    let residual = Residual::Polynomial(polynomial.clone());
    let integral = as_integral(&polynomial);
    let needs_signs =
        method == RegulaFalsi && task.starts.is_empty() && !residual.is_real(task.budget)?;
    if integral.is_none() && (matches!(method, Horner | Sturm) || needs_signs) {
        return without_radicals(method, located, task);
    }
    if !matches!(method, Newton | RegulaFalsi) && !task.starts.is_empty() {
        task.notes.push(Sentence::new(format!(
            "The method {method} needs no start, and none was used."
        )));
    }
    let mut isolated = IsolatedRoots::new(residual, found, &located.wanted, task)?;
    match (method, integral) {
        (Horner, Some(integral)) => horner::refine(&integral, &mut isolated, task)?,
        (Sturm, Some(integral)) => sturm::refine(&integral, &mut isolated, task)?,
        (Bernoulli, _) => bernoulli::refine(&mut isolated, task)?,
        (Graeffe, _) => graeffe::refine(&polynomial, &mut isolated, task)?,
        _ => {
            for result in from_starts(method, &isolated.residual, task)? {
                isolated.claim(&result);
            }
            refine(method, &mut isolated, task)?;
        }
    }
    Ok(isolated.reached())
}

/// Works on a multiple of the polynomial with integer coefficients, for the polynomial's own roots.
fn without_radicals(
    method: NumericalMethod,
    located: &Located,
    task: &mut Task,
) -> Result<Vec<usize>> {
    let budget = task.budget;
    task.working.step(|| {
        Step::new(
            "The product of the polynomial and its conjugates has integer coefficients. Only \
             those of its roots are sought that satisfy the given equation.",
        )
    });
    let norm = located.polynomial.monic(budget)?.norm(budget)?.primitive();
    let polynomial = over_surds(&norm.square_free(budget)?);
    let roots = distinct_roots(&polynomial, budget)?;
    let (mut wanted, mut own) = (Vec::new(), located.wanted.iter().peekable());
    for (index, root) in roots.iter().enumerate() {
        if let Some(&&next) = own.peek()
            && root.base.is_real()
            && root
                .base
                .compare(&located.roots[next].base, budget)?
                .is_eq()
        {
            wanted.push(index);
            own.next();
        }
    }
    let multiple = Located {
        polynomial,
        roots,
        wanted,
    };
    let reached = of_polynomial(method, &multiple, &placed(&multiple.roots, budget)?, task)?;
    let pairs = multiple.wanted.iter().zip(&located.wanted);
    Ok(pairs
        .filter(|(index, _)| reached.contains(index))
        .map(|(_, &own)| own)
        .collect())
}

/// Introduces Newton's rule or regula falsi, and runs it from the user's starts. A run that fails
/// leaves a note.
pub(crate) fn from_starts(
    method: NumericalMethod,
    residual: &Residual,
    task: &mut Task,
) -> Result<Vec<ComplexBall>> {
    let is_newton = method == NumericalMethod::Newton;
    if !is_newton && task.starts.len() % 2 == 1 {
        return Err(Error::unsupported(
            "regula-falsi starts from two values; newton needs only one",
        ));
    }
    let introduce = if is_newton {
        newton::introduce
    } else {
        regula_falsi::introduce
    };
    introduce(residual, task)?;
    let remedy = match is_newton {
        true => "Between two values of opposite sign, regula-falsi does.",
        false => "It does between values of opposite sign with no pole between them.",
    };
    let mut results = Vec::new();
    for starts in task.starts.clone().chunks(if is_newton { 1 } else { 2 }) {
        let outcome = match starts {
            [a, b] => regula_falsi::from_starts(residual, [a, b], task)?,
            _ => newton::from_start(residual, &starts[0], task)?,
        };
        match outcome {
            Ok(result) => results.push(result),
            Err(failure) => {
                let forms: Vec<Form> = starts
                    .iter()
                    .map(|start| run::start_form(start, task.budget))
                    .collect::<Result<_>>()?;
                let words = format!(
                    "From {}, {method} does not converge: {}. {remedy}",
                    vec!["{}"; forms.len()].join(" and "),
                    failure.reason()
                );
                task.notes.push(Sentence::new(words).with_each(forms));
            }
        }
    }
    Ok(results)
}

/// Runs Newton's rule or regula falsi for each root that is still wanted.
pub(crate) fn refine(
    method: NumericalMethod,
    isolated: &mut IsolatedRoots,
    task: &mut Task,
) -> Result<()> {
    let is_newton = method == NumericalMethod::Newton;
    let within = if is_newton {
        newton::within
    } else {
        regula_falsi::within
    };
    let has_signs = isolated.residual.is_real(task.budget)?;
    for index in isolated.remaining_real().into_iter().filter(|_| has_signs) {
        // A root of multiplicity p is a simple root of the derivative of order p − 1.
        let order = match isolated.residual {
            Residual::Curve(_) => isolated.roots[index].multiplicity - 1,
            Residual::Polynomial(_) => 0,
        };
        if order > MOST_DERIVATIVES {
            isolated.try_exactly(index, task)?;
            continue;
        }
        let residual = (0..order).try_fold(isolated.residual.clone(), |residual, _| {
            residual.derivative(task.budget)
        })?;
        let Some(bracket) = isolated.bracket(index, &residual, task)? else {
            continue;
        };
        if order > 0 {
            let words = format!(
                "The next root is repeated, so for it {{}} stands for the derivative of order \
                 {order}."
            );
            task.working
                .step(|| Step::new(Sentence::new(words).with(Form::letter('f'))));
        }
        if let Ok(result) = within(&residual, &bracket, task)? {
            isolated.confirm(index, &result)?;
        }
    }
    if is_newton {
        newton::without_brackets(isolated, task)
    } else {
        Ok(())
    }
}
