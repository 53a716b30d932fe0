//! The roots of an irreducible polynomial with literal coefficients, by the classical formulas.
//!
//! Each formula holds for any choice of its radicals, so long as the same radical has the same value
//! throughout. In Cardan's rule the second cube root is written as −B over the first.

use super::super::{Context, explain, low_degree, solve_integral};
use super::factoring::{factor, from_powers_of, in_powers_of, quotient};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Symbol;
use crate::formula::{DeMoivre, Denesting, Quadratic, Quartic, Reduced};
use crate::poly::{IntPoly, Poly};
use crate::radical::Surd;

/// All the roots, and the values that must not vanish for the formulas to hold.
#[derive(Default)]
pub(super) struct Formulas {
    pub(super) roots: Vec<Surd>,
    pub(super) nonzero: Vec<Surd>,
}

/// `None` if no formula fits.
pub(super) fn solve(polynomial: &Poly<Surd>, context: &mut Context) -> Result<Option<Formulas>> {
    let budget = context.budget;
    let mut formulas = match polynomial.degree() {
        1 => Formulas {
            roots: low_degree::candidates(polynomial, context)?.concat(),
            nonzero: Vec::new(),
        },
        2 => quadratic(polynomial, context)?,
        _ => match beyond_quadratic(polynomial, &Reduced::new(polynomial, budget)?, context)? {
            Some(formulas) => formulas,
            None => return Ok(None),
        },
    };
    formulas.nonzero.insert(0, polynomial.leading());
    Ok(Some(formulas))
}

/// A square in the discriminant comes out of the radical: x² = 2(a + b)² gives ±√2(a + b).
fn quadratic(polynomial: &Poly<Surd>, context: &mut Context) -> Result<Formulas> {
    let quadratic = Quadratic::new(polynomial);
    explain::quadratic(polynomial, &quadratic, context);
    let root = some_root(&quadratic.discriminant(), 2, context.budget)?;
    Ok(Formulas {
        roots: quadratic.roots_with(root, context.budget)?.into(),
        nonzero: Vec::new(),
    })
}

/// As [`Surd::some_root`], with the powers of every factor taken out, not only those of letters.
fn some_root(value: &Surd, index: u32, budget: &Budget) -> Result<Surd> {
    let mut held = Surd::one();
    let mut rest = value.clone();
    if value.term_count() > 1 && *value == value.numerator(budget)? {
        for power in factor(value, budget)?
            .into_iter()
            .filter(|power| power.base.term_count() > 1)
        {
            let outside = power
                .base
                .checked_pow(power.multiplicity as u32 / index, budget)?;
            if let Some(quotient) = quotient(&rest, &outside.checked_pow(index, budget)?, budget)? {
                rest = quotient;
                held *= outside.held();
            }
        }
    }
    Ok(held * rest.some_root(index, budget)?)
}

fn beyond_quadratic(
    polynomial: &Poly<Surd>,
    reduced: &Reduced,
    context: &mut Context,
) -> Result<Option<Formulas>> {
    let (degree, budget) = (polynomial.degree(), context.budget);
    if let Some(power) = reduced.as_binomial() {
        let roots = reduced.restore(all_roots(&power, degree as u32, budget)?);
        return Ok(Some(Formulas {
            roots,
            nonzero: Vec::new(),
        }));
    }
    let stride = polynomial.stride();
    if stride > 1 {
        return in_a_power(&polynomial.deflated(stride), stride as u32, context);
    }
    let nonzero = match degree {
        3 => vec![DeMoivre::read(reduced).b],
        4 => {
            let quartic = Quartic::new(reduced);
            if quartic.q.is_zero() {
                Vec::new()
            } else if let Some(z) = root_without_radicals(&quartic.resolvent(), context)? {
                let roots = reduced.restore(quartic.roots_from_one(&z, budget)?);
                return Ok(Some(Formulas {
                    roots,
                    nonzero: vec![z],
                }));
            } else {
                // The roots of the resolvent multiply to q², and one of them is a denominator.
                vec![
                    quartic.q.clone(),
                    DeMoivre::read(&Reduced::new(&quartic.resolvent(), budget)?).b,
                ]
            }
        }
        _ => return beyond_quartic(reduced, budget),
    };
    let roots = low_degree::candidates(polynomial, context)?
        .into_iter()
        .next()
        .unwrap_or_default();
    Ok(Some(Formulas { roots, nonzero }))
}

/// The root of a linear factor, if there is one. The unknown is in none of the coefficients.
fn root_without_radicals(polynomial: &Poly<Surd>, context: &Context) -> Result<Option<Surd>> {
    let (letter, budget) = (context.unknown, context.budget);
    for power in factor(
        &from_powers_of(polynomial, letter).numerator(budget)?,
        budget,
    )? {
        if let [constant, leading] = in_powers_of(&power.base, letter, budget)?.coefficients() {
            return (-constant).over(leading, budget).map(Some);
        }
    }
    Ok(None)
}

fn beyond_quartic(reduced: &Reduced, budget: &Budget) -> Result<Option<Formulas>> {
    let Some(equation) = DeMoivre::recognise(reduced, budget)? else {
        return Ok(None);
    };
    let roots = equation
        .elements(Denesting::Tried, budget)?
        .roots(&unity_powers(equation.degree, budget)?);
    Ok(Some(Formulas {
        roots: reduced.restore(roots),
        nonzero: vec![equation.b],
    }))
}

fn all_roots(value: &Surd, index: u32, budget: &Budget) -> Result<Vec<Surd>> {
    let root = some_root(value, index, budget)?;
    Ok(unity_powers(index, budget)?
        .iter()
        .map(|unity| unity * &root)
        .collect())
}

/// 1, ζ, ζ², …, for ζ = exp(2πi/order). Unless they are short, ζ is named and defined once.
fn unity_powers(order: u32, budget: &Budget) -> Result<Vec<Surd>> {
    const HIGHEST_ORDER_SOLVED: u32 = 64;
    if let Some(flat) = (0..order)
        .map(|k| Surd::flat_unity(k.into(), order))
        .collect()
    {
        return Ok(flat);
    }
    let mut value = None;
    if order <= HIGHEST_ORDER_SOLVED {
        // In the order of roots, ζ is the last of the primitive ones.
        let primitive = solve_integral(
            &IntPoly::cyclotomic(order as usize),
            &mut Context::quiet(budget),
        )?;
        value = primitive.last().and_then(|root| root.value().cloned());
    }
    let value = value.unwrap_or_else(|| Surd::unwritten_unity(1, order));
    let unity = Surd::named_unity(Symbol::new('ζ').sub(order), order, value);
    Ok((0..order).map(|k| unity.pow(k)).collect())
}

/// The roots of g(xᵏ).
fn in_a_power(g: &Poly<Surd>, k: u32, context: &Context) -> Result<Option<Formulas>> {
    let budget = context.budget;
    let Some(Formulas {
        roots: powers,
        nonzero,
    }) = solve(
        g,
        &mut Context {
            unknown: context.unknown,
            ..Context::quiet(budget)
        },
    )?
    else {
        return Ok(None);
    };
    let roots: Vec<_> = powers
        .iter()
        .map(|power| all_roots(power, k, budget))
        .collect::<Result<_>>()?;
    Ok(Some(Formulas {
        roots: roots.concat(),
        nonzero,
    }))
}
