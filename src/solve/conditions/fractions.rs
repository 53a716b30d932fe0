//! Fractions in the unknown: clear them, and drop the roots at which a denominator vanishes.

use super::super::field::{self, as_integral, over_surds};
use super::super::{Context, solve_algebraic};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::Result;
use crate::form::{Form, Statement, Step, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::{Extent, Rejection, SolutionSet};

/// The roots of a denominator of higher degree are not worth writing out in a note.
const HIGHEST_DEGREE_NAMED: usize = 2;

pub(super) fn solve(equation: &Conditional, context: &mut Context) -> Result<SolutionSet> {
    let (unknown, budget) = (equation.unknown, context.budget);
    let polynomial = |value: &Surd| value.to_polynomial(unknown)?.without_hidden_zeros(budget);
    let divisors: Vec<_> = equation
        .divisors
        .iter()
        .map(|divisor| polynomial(&divisor.value))
        .collect::<Result<_>>()?;
    let mut cleared = match times_least_denominator(equation, budget)? {
        Some(cleared) => cleared,
        None => polynomial(&equation.difference.numerator(budget)?)?,
    };
    if cleared.is_zero() {
        return Ok(SolutionSet::identity(roots_named(
            &divisors, unknown, budget,
        )?));
    }
    context.working.step(|| {
        Step::new("Clear the fractions:").show(cleared.to_form(&unknown.into()).equals(0))
    });
    let mut dropped = Vec::new();
    for divisor in &divisors {
        let mut common = gcd(&cleared, divisor, budget)?;
        dropped.push(common.clone());
        while common.degree() > 0 {
            cleared = cleared
                .div_rem(&common, budget)?
                .0
                .without_hidden_zeros(budget)?;
            common = gcd(&cleared, &common, budget)?;
        }
    }
    let rejected = roots_named(&dropped, unknown, budget)?;
    if !rejected.is_empty() {
        context.working.step(|| {
            Step::new("Divide out the factors that it shares with a denominator:")
                .show(cleared.to_form(&unknown.into()).equals(0))
        });
    }
    let mut set = SolutionSet::new(solve_algebraic(&cleared, context)?, Extent::Complex);
    set.rejected.extend(
        rejected
            .into_iter()
            .map(|pole| Rejection::DenominatorVanishes.of(pole)),
    );
    Ok(set)
}

/// The equation times the least common multiple of its denominators, whose product would bring in
/// candidates that no student meets. `None` for one denominator, or for fractions within fractions.
fn times_least_denominator(equation: &Conditional, budget: &Budget) -> Result<Option<Poly<Surd>>> {
    if equation.divisors.len() < 2 {
        return Ok(None);
    }
    let polynomial = |value: &Surd| {
        value
            .to_polynomial(equation.unknown)?
            .without_hidden_zeros(budget)
    };
    let (mut fractions, mut least) = (Vec::new(), Poly::one());
    for term in equation.difference.summands() {
        if term.vanishes(budget)? {
            continue;
        }
        let above = term.numerator(budget)?;
        let below = above.over(&term, budget)?.numerator(budget)?;
        if !(term.checked_times(&below, budget)? - &above).vanishes(budget)? {
            return Ok(None);
        }
        let below = polynomial(&below)?;
        let (new, _) = below.div_rem(&gcd(&least, &below, budget)?, budget)?;
        least = least.times(&new).without_hidden_zeros(budget)?;
        fractions.push([polynomial(&above)?, below]);
    }
    let mut sum = Poly::zero();
    for [above, below] in fractions {
        sum = sum.plus(&above.times(&least.div_rem(&below, budget)?.0));
    }
    sum.without_hidden_zeros(budget).map(Some)
}

fn gcd(a: &Poly<Surd>, b: &Poly<Surd>, budget: &Budget) -> Result<Poly<Surd>> {
    match (as_integral(a), as_integral(b)) {
        (Some(a), Some(b)) => Ok(over_surds(&a.gcd(&b, budget)?)),
        _ => a.monic_gcd(b, budget),
    }
}

/// `x = 2` for each root of the polynomials, or `x³ − 2 = 0` for all the roots of one.
fn roots_named(
    polynomials: &[Poly<Surd>],
    unknown: Symbol,
    budget: &Budget,
) -> Result<Vec<Statement>> {
    let mut statements = Vec::new();
    for polynomial in polynomials
        .iter()
        .filter(|polynomial| polynomial.degree() > 0)
    {
        for factor in field::factor(polynomial, budget)? {
            let named = if factor.polynomial.degree() > HIGHEST_DEGREE_NAMED {
                vec![factor.polynomial.to_form(&unknown.into()).equals(0)]
            } else {
                let roots = solve_algebraic(&factor.polynomial, &mut Context::quiet(budget))?;
                roots
                    .iter()
                    .map(|root| Form::from(unknown).equals(root.form().clone()))
                    .collect()
            };
            for statement in named {
                if !statements.contains(&statement) {
                    statements.push(statement);
                }
            }
        }
    }
    Ok(statements)
}
