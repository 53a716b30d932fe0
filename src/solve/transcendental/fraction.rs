//! Every complex root of a polynomial or a fraction with π, exponentials or logarithms among its
//! coefficients.

use super::super::literal::factor_polynomial;
use super::super::{Context, all_radicals, low_degree, solve_algebraic};
use super::multiples::out_of_reach;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::{Error, Result};
use crate::form::{Form, Step};
use crate::poly::{Poly, Power};
use crate::radical::{Surd, Values};
use crate::solution::{Extent, Rejection, Root, SolutionSet};

/// The precision at which a printed form is put back into its factor.
const CHECKED_BITS: u32 = 128;

/// `None` unless each factor is algebraic, or is linear or quadratic in a power of the unknown.
pub(crate) fn solve_closed_fraction(
    equation: &Conditional,
    context: &mut Context,
) -> Result<Option<SolutionSet>> {
    let (x, budget) = (equation.unknown, context.budget);
    let mut attempt = || {
        let polynomial = |value: &Surd| {
            value
                .numerator(budget)?
                .to_polynomial(x)?
                .without_hidden_zeros(budget)
        };
        let cleared = polynomial(&equation.difference)?;
        if cleared.is_zero() {
            let poles = equation
                .divisors
                .iter()
                .map(|divisor| divisor.value.to_form().equals(0));
            return Ok(SolutionSet::identity(poles.collect()));
        }
        let factors = factor_polynomial(&cleared, budget)?;
        if factors.len() > 1 || !equation.divisors.is_empty() {
            let power = |power: &Power<Poly<Surd>>| {
                power.base.to_form(&x.into()).pow(power.multiplicity as i64)
            };
            context.working.step(|| {
                Step::new("In factors, with no fractions:")
                    .show(Form::product(factors.iter().map(power)).equals(0))
            });
        }
        let mut set = SolutionSet::new(Vec::new(), Extent::Complex);
        for Power { base, multiplicity } in factors {
            'roots: for mut root in roots_of(&base, context)? {
                for divisor in &equation.divisors {
                    let values = Values::from([(x, root.value.clone().ok_or_else(out_of_reach)?)]);
                    if divisor
                        .value
                        .with_values(&values, budget)?
                        .vanishes(budget)?
                    {
                        set.rejected.push(
                            Rejection::DenominatorVanishes
                                .of(Form::from(x).equals(root.form().clone())),
                        );
                        continue 'roots;
                    }
                }
                root.multiplicity *= multiplicity;
                // Generators that depend on each other may hide a repeated root.
                match root.search_in(&set.roots, budget)? {
                    Ok(index) => set.roots[index].multiplicity += root.multiplicity,
                    Err(index) => set.roots.insert(index, root),
                }
            }
        }
        Ok(set)
    };
    budget.limited(super::WORK, &mut attempt)
}

fn roots_of(factor: &Poly<Surd>, context: &mut Context) -> Result<Vec<Root>> {
    let budget = context.budget;
    if factor.coefficients().iter().all(Surd::is_algebraic) {
        return solve_algebraic(factor, context);
    }
    let stride = if factor.degree() <= 2 {
        1
    } else {
        factor.stride()
    };
    if factor.degree() > 2 * stride {
        return Err(out_of_reach());
    }
    let mut values = match stride {
        1 => low_degree::candidates(factor, context)?.concat(),
        _ => {
            low_degree::candidates(&factor.deflated(stride), &mut Context::quiet(budget))?.concat()
        }
    };
    if stride > 1 {
        let unity = all_radicals(
            &Poly::monomial(Surd::one(), stride).minus(&Poly::one()),
            budget,
        )?;
        let roots = values
            .iter()
            .map(|value| value.real_root(stride as u32, budget))
            .collect::<Result<Vec<_>>>()?;
        values = roots
            .iter()
            .flat_map(|root| unity.iter().map(move |unity| root * unity))
            .collect();
    }
    values
        .iter()
        .map(|value| checked(value.cancelled(budget)?.recognised(budget)?, factor, budget))
        .collect()
}

fn checked(value: Surd, factor: &Poly<Surd>, budget: &Budget) -> Result<Root> {
    let root = Root::closed(value);
    let coefficients = factor
        .coefficients()
        .iter()
        .map(|c| c.enclose(CHECKED_BITS, budget));
    let residue = Poly::new(coefficients.collect::<Result<_>>()?)
        .evaluate(&root.form().enclose(CHECKED_BITS, budget)?);
    (residue.contains_zero().then_some(root))
        .ok_or_else(|| Error::internal("a closed form does not solve its equation"))
}
