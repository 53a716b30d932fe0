//! Fractions in the unknown: clear them, and drop the roots at which a denominator vanishes.

use super::super::field::{self, as_integral, over_surds};
use super::super::{Context, solve_numerical};
use super::{Outcome, Verdict, exceptions};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::Result;
use crate::form::{Form, Sentence, Statement, Step, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

/// The roots of a denominator of higher degree are not worth writing out in a note.
const HIGHEST_DEGREE_NAMED: usize = 2;

pub(super) fn clear(
    equation: &Conditional,
    notes: &mut Vec<Sentence>,
    context: &mut Context,
) -> Result<Outcome> {
    let (unknown, budget) = (equation.unknown, context.budget);
    let polynomial = |value: &Surd| value.to_polynomial(unknown)?.without_hidden_zeros(budget);
    let divisors: Vec<_> = equation
        .divisors
        .iter()
        .map(|divisor| polynomial(&divisor.value))
        .collect::<Result<_>>()?;
    let mut cleared = polynomial(&equation.difference.numerator(budget)?)?;
    if cleared.is_zero() {
        let poles = roots_named(&divisors, unknown, budget)?;
        if !poles.is_empty() {
            notes.push(exceptions(poles));
        }
        return Ok(Outcome::Identity);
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
        notes.push(Verdict::DenominatorVanishes.rejection(rejected));
        context.working.step(|| {
            Step::new("Divide out the factors that it shares with a denominator:")
                .show(cleared.to_form(&unknown.into()).equals(0))
        });
    }
    Ok(Outcome::Polynomial(cleared))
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
                let roots = solve_numerical(&factor.polynomial, &mut Context::quiet(budget))?;
                roots
                    .iter()
                    .map(|root| Form::from(unknown).equals(root.form(unknown)))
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
