//! Closed forms for the real solutions of exponential, logarithmic and circular equations.
//!
//! The equation is one surd whose kernels hold the unknown. Each rule brings it to equations with
//! fewer or shallower kernels and loses no solution, so the candidates are complete; each is then
//! tested in the equation as it was typed. Where no rule applies, nothing is claimed.

mod candidates;
mod circular;
mod exponential;
mod families;
mod fourier;
mod fraction;
mod logarithmic;
mod multiples;
mod periodic;
mod polynomial;
mod reduction;

pub(crate) use fraction::solve_closed_fraction;

use super::Context;
use crate::arith::Field;
use crate::equation::real_value;
use crate::error::Result;
use crate::form::{Sentence, Working};
use crate::radical::{Reals, Surd};
use crate::solution::{Interval, SolutionSet};
use crate::syntax::{Expr, Kind, Parsed};
use candidates::Sieve;
use reduction::Reduction;

/// The work allowed for one equation, before it is left to numerical methods.
const WORK: u64 = 5_000_000;

/// Every real solution, but perhaps for some outside the `domain`; `None` if they are not all found.
pub(crate) fn solve_transcendental(
    typed: &Parsed,
    domain: Option<&Interval>,
    context: &mut Context,
) -> Result<Option<SolutionSet>> {
    let (unknown, budget) = (context.unknown, context.budget);
    let difference = typed.difference();
    let has = |test: &dyn Fn(&Kind) -> bool| difference.has_part(|part: &Expr| test(&part.kind));
    if has(&|kind| matches!(kind, Kind::ImaginaryUnit)) {
        return Ok(None);
    }
    let domain = domain.filter(|domain| domain.is_bounded());
    let attempt = || {
        let mut reals = Reals::new(budget);
        let mut value = |side| real_value(side, unknown, &Surd::letter(unknown), &mut reals);
        let left = value(&typed.left)?;
        let right = typed
            .right
            .as_ref()
            .map(value)
            .transpose()?
            .unwrap_or_default();
        let sieve = Sieve::new(
            &difference,
            &left - &right,
            unknown,
            reals.restrictions,
            budget,
        )?;
        if sieve.value.in_exponentials(budget)?.vanishes(budget)? {
            return Ok((sieve.identity(), Working::default()));
        }
        let mut reduction = Reduction::new(unknown, domain, context.working.is_wanted(), budget);
        reduction.equation(&left, &right)?;
        sieve.solutions(reduction)
    };
    let Some((mut set, working)) = budget.limited(WORK, attempt)? else {
        return Ok(None);
    };

    if has(
        &|kind| matches!(kind, Kind::Power(base, exponent) if base.contains(unknown) && exponent.has_letter()),
    ) {
        let words =
            "Where the exponent varies, a base is taken to be positive, unless it is 0 or −1.";
        set.notes.push(Sentence::new(words));
    }
    context.working = working;
    Ok(Some(set))
}
