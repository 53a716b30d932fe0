//! Roots as sums of infinite series: Hutton's for the cubic, Hermite's for the quintic, and
//! Merriman's Arts 13 and 14.
//!
//! A series is summed in ball arithmetic until a proved bound on its tail is below the last digit
//! that is asked for. The number of terms is known beforehand from that bound, so a series that
//! diverges, or would take too long, is never started.

mod companion;
mod cube_root;
mod deflated;
mod hermite;
mod hutton;
mod lagrange;
mod lambert;
mod mcclintock;
mod reversion;
mod reverted;
mod summation;
mod terms;

use summation::Summation;

use crate::error::{Error, Result};
use crate::method::{Sheet, make_monic};
use crate::numeric::{Located, NumericalMethod, Task};
use crate::radical::Surd;

/// The working precision may grow to this many times what the digits need.
const MOST_CANCELLATION: u32 = 32;

/// The places in `located.roots` of the roots that the series of `method` reach.
pub(crate) fn work(
    method: NumericalMethod,
    located: &Located,
    task: &mut Task,
) -> Result<Vec<usize>> {
    let budget = task.budget;
    let starts = exact_starts(method, task)?;
    // A repeated root is a branch point, at which all but Hutton's series stop converging.
    let equation = match method {
        NumericalMethod::HuttonSeries => located.polynomial.clone(),
        _ => located.without_repeats(&mut task.working, budget)?,
    };
    let first = Summation::new(&located.roots, &located.wanted, task.digits, budget)?;
    budget.refine_from(first.bits(), |bits| {
        if bits / MOST_CANCELLATION > first.bits() {
            return Err(Error::limit(format!(
                "the sums of {method} lose too many digits here; use newton, or leave the \
                 method out"
            )));
        }
        let summation = &mut first.at(bits);
        let sheet = &mut Sheet::new(&equation, task.unknown, task.working.is_wanted(), budget);
        let monic = make_monic(sheet, &equation)?;
        match method {
            NumericalMethod::HuttonSeries => hutton::sum(sheet, &monic, summation)?,
            NumericalMethod::Hermite => {
                hermite::sum(sheet, located.polynomial.degree(), &monic, summation)?
            }
            NumericalMethod::Lambert => lambert::sum(sheet, &monic, summation)?,
            NumericalMethod::McClintock => mcclintock::sum(sheet, &monic, summation)?,
            _ => reversion::sum(sheet, &monic, &starts, summation)?,
        }
        let Some(reached) = summation.reached() else {
            return Ok(None);
        };
        sheet.hand_in(&mut task.working)?;
        task.notes.append(&mut summation.notes);
        Ok(Some(reached))
    })
}

fn exact_starts(method: NumericalMethod, task: &Task) -> Result<Vec<Surd>> {
    if method != NumericalMethod::Reversion && !task.starts.is_empty() {
        return Err(Error::unsupported(format!(
            "the method {method} takes no starting value; reversion does"
        )));
    }
    let exact = task.starts.iter().map(|start| {
        start.surd_value(task.budget)?.ok_or_else(|| {
            Error::unsupported("a series must start from a decimal, a fraction or a surd")
        })
    });
    exact.collect()
}
