//! The iterative methods.
//!
//! Each takes its start from the user, or else from the rough position of a proved root, as its
//! authors took it from a graph. From there it works alone and stops by its own test.

mod graeffe;
mod horner;
mod newton;
mod pursuit;
mod regula_falsi;
mod run;
mod sturm;
mod target;

pub(crate) use pursuit::Pursuit;
pub(crate) use sturm::{HIGHEST_SHOWN_DEGREE, chain_step, sign_table};
pub(crate) use target::{Target, applied};

use crate::arith::ComplexBall;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Step};
use crate::numeric::{Located, distinct_roots, placed, square_free};
use crate::numeric::{NumericalMethod, Task};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::Found;
use crate::solve::{as_integral, over_surds};

/// A root of a curve is not pursued through more derivatives than this.
const MOST_DERIVATIVES: usize = 24;

/// The places of the roots that a method reaches. `found` are the roots of `located`.
pub(crate) fn of_polynomial(
    method: NumericalMethod,
    located: &Located,
    found: &[Found],
    task: &mut Task,
) -> Result<Vec<usize>> {
    use NumericalMethod::{Graeffe, Horner, Newton, RegulaFalsi, Sturm};
    let polynomial = without_repeats(located, task)?;
    let target = Target::Polynomial(polynomial.clone());
    let integral = as_integral(&polynomial);
    let needs_signs =
        method == RegulaFalsi && task.starts.is_empty() && !target.is_real(task.budget)?;
    if integral.is_none() && (matches!(method, Horner | Sturm) || needs_signs) {
        return without_radicals(method, located, task);
    }
    if !matches!(method, Newton | RegulaFalsi) && !task.starts.is_empty() {
        task.notes.push(Sentence::new(format!(
            "The method {method} needs no start, and none was used."
        )));
    }
    let mut pursuit = Pursuit::new(target, found, &located.wanted, task)?;
    match (method, integral) {
        (Horner, Some(integral)) => horner::pursue(&integral, &mut pursuit, task)?,
        (Sturm, Some(integral)) => sturm::pursue(&integral, &mut pursuit, task)?,
        (Graeffe, _) => graeffe::pursue(&polynomial, &mut pursuit, task)?,
        _ => {
            for result in from_starts(method, &pursuit.target, task)? {
                pursuit.claim(&result);
            }
            pursue(method, &mut pursuit, task)?;
        }
    }
    Ok(pursuit.reached())
}

fn without_repeats(located: &Located, task: &mut Task) -> Result<Poly<Surd>> {
    let (polynomial, budget) = (&located.polynomial, task.budget);
    if located.roots.len() == polynomial.degree() {
        return Ok(polynomial.clone());
    }
    task.working.step(|| {
        Step::new(
            "Some roots are repeated. Dividing by the common factor of the polynomial and its \
             derivative leaves each once.",
        )
    });
    square_free(polynomial, budget)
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
    target: &Target,
    task: &mut Task,
) -> Result<Vec<ComplexBall>> {
    let is_newton = method == NumericalMethod::Newton;
    if !is_newton && task.starts.len() % 2 == 1 {
        return Err(Error::unsupported(
            "regula-falsi starts from two values, as in --start 1,2; newton needs only one",
        ));
    }
    let introduce = if is_newton {
        newton::introduce
    } else {
        regula_falsi::introduce
    };
    introduce(target, task)?;
    let remedy = match is_newton {
        true => "Between two values of opposite sign, regula-falsi does.",
        false => "It does between values of opposite sign with no pole between them.",
    };
    let mut results = Vec::new();
    for starts in task.starts.clone().chunks(if is_newton { 1 } else { 2 }) {
        let outcome = match starts {
            [a, b] => regula_falsi::from_starts(target, [a, b], task)?,
            _ => newton::from_start(target, &starts[0], task)?,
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
                task.notes
                    .push(forms.into_iter().fold(Sentence::new(words), Sentence::with));
            }
        }
    }
    Ok(results)
}

/// Runs Newton's rule or regula falsi for each root that is still wanted.
pub(crate) fn pursue(
    method: NumericalMethod,
    pursuit: &mut Pursuit,
    task: &mut Task,
) -> Result<()> {
    let is_newton = method == NumericalMethod::Newton;
    let within = if is_newton {
        newton::within
    } else {
        regula_falsi::within
    };
    let has_signs = pursuit.target.is_real(task.budget)?;
    for index in pursuit.remaining_real().into_iter().filter(|_| has_signs) {
        // A root of multiplicity p is a simple root of the derivative of order p − 1.
        let order = match pursuit.target {
            Target::Curve(_) => pursuit.roots[index].multiplicity - 1,
            Target::Polynomial(_) => 0,
        };
        if order > MOST_DERIVATIVES {
            pursuit.try_exactly(index, task)?;
            continue;
        }
        let target = (0..order).try_fold(pursuit.target.clone(), |target, _| {
            target.derivative(task.budget)
        })?;
        let Some(bracket) = pursuit.bracket(index, &target, task)? else {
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
        if let Ok(result) = within(&target, &bracket, task)? {
            pursuit.confirm(index, &result)?;
        }
    }
    if is_newton {
        newton::without_brackets(pursuit, task)
    } else {
        Ok(())
    }
}
