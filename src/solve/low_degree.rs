//! Which formulas to try on an equation of degree at most 4.

use super::field::{self, as_integral};
use super::{Context, RootForm, explain};
use crate::arith::{Field, Ring};
use crate::error::{Error, Result};
use crate::formula::{DeMoivre, Denesting, Quadratic, Quartic, Reduced};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

/// One or more ways to write all roots, the usual one first. The polynomial has degree 1 to 4
/// and no repeated root; its coefficients may be of any kind.
pub(super) fn candidates(polynomial: &Poly<Surd>, context: &mut Context) -> Result<Vec<Vec<Surd>>> {
    let budget = context.budget;
    match polynomial.degree() {
        1 => {
            let root = (-polynomial.coefficient(0)).over(&polynomial.leading(), budget)?;
            explain::linear(polynomial, &root, context);
            Ok(vec![vec![root]])
        }
        2 => {
            let quadratic = Quadratic::new(polynomial);
            explain::quadratic(polynomial, &quadratic, context);
            Ok(vec![quadratic.roots(budget)?.into()])
        }
        3 => Ok(vec![cubic(polynomial, context)?]),
        4 => quartic(polynomial, context),
        _ => Err(Error::internal("no formula has this degree")),
    }
}

fn cubic(polynomial: &Poly<Surd>, context: &mut Context) -> Result<Vec<Surd>> {
    let budget = context.budget;
    let reduced = Reduced::new(polynomial, budget)?;
    let equation = DeMoivre::read(&reduced);
    let is_rational = equation.b.as_rational().is_some() && equation.e.as_rational().is_some();
    let elements = equation.elements(
        if is_rational {
            Denesting::Skipped
        } else {
            Denesting::Tried
        },
        budget,
    )?;
    explain::cubic(polynomial, &reduced, &elements, context);
    let trigonometric = if context.form == RootForm::Trig {
        equation.trigonometric_cubic_roots(&elements, budget)?
    } else {
        None
    };
    Ok(reduced.restore(trigonometric.unwrap_or_else(|| elements.cubic_roots().into())))
}

fn quartic(polynomial: &Poly<Surd>, context: &mut Context) -> Result<Vec<Vec<Surd>>> {
    let reduced = Reduced::new(polynomial, context.budget)?;
    let quartic = Quartic::new(&reduced);
    explain::quartic(polynomial, &reduced, context);
    let candidates = if quartic.q.is_zero() {
        biquadratic(&quartic, context)?
    } else {
        by_resolvent(&quartic, context)?
    };
    Ok(candidates
        .into_iter()
        .map(|roots| reduced.restore(roots))
        .collect())
}

/// The roots of the resolvent are 0 and −p ± 2√r. Euler's sums keep i out of the radicals when
/// the values of y² are complex.
fn biquadratic(quartic: &Quartic, context: &mut Context) -> Result<Vec<Vec<Surd>>> {
    let budget = context.budget;
    explain::biquadratic(quartic, context);
    let mut candidates = vec![quartic.biquadratic_roots(budget)?];
    if !has_letters(quartic)
        && !candidates[0]
            .iter()
            .all(|root| root.is_flat() || root.is_plainly_real())
    {
        let spread = quartic.r.sqrt(budget)? * 2;
        candidates.push(quartic.roots_from_all(
            &[&spread - &quartic.p, -spread - &quartic.p, Surd::zero()],
            budget,
        )?);
    }
    Ok(candidates)
}

fn has_letters(quartic: &Quartic) -> bool {
    [&quartic.p, &quartic.q, &quartic.r]
        .into_iter()
        .any(Surd::has_letters)
}

fn by_resolvent(quartic: &Quartic, context: &mut Context) -> Result<Vec<Vec<Surd>>> {
    let budget = context.budget;
    let resolvent = quartic.resolvent();
    let factors = if has_letters(quartic) {
        Vec::new()
    } else {
        field::factor(&resolvent, budget)?
    };
    if factors.len() < 2 {
        return Ok(vec![by_irreducible_resolvent(
            quartic, &resolvent, context,
        )?]);
    }
    // A root in the field of the coefficients gives the quartic a quadratic subfield.
    let mut all = Vec::new();
    let mut splittings = Vec::new();
    for factor in &factors {
        let roots = candidates(&factor.polynomial, &mut Context::quiet(budget))?.concat();
        if let [z] = &roots[..] {
            splittings.push(quartic.roots_from_one(z, budget)?);
        }
        all.extend(roots);
    }
    explain::one_resolvent_root(&resolvent, &all[0], context);
    if let Some(flat) = splittings
        .iter()
        .position(|roots| roots.iter().all(Surd::is_flat))
    {
        return Ok(vec![splittings.swap_remove(flat)]);
    }
    if let Ok(all) = <[Surd; 3]>::try_from(all)
        && all[0].side(budget)? != Side::Positive
    {
        splittings.push(quartic.roots_from_all(&all, budget)?);
    }
    Ok(splittings)
}

/// With one real root z, which is positive, splitting by it keeps real roots real. With three,
/// i cannot be avoided, and Euler's sums are one level less deep.
fn by_irreducible_resolvent(
    quartic: &Quartic,
    resolvent: &Poly<Surd>,
    context: &mut Context,
) -> Result<Vec<Surd>> {
    let budget = context.budget;
    let reduced = Reduced::new(resolvent, budget)?;
    let equation = DeMoivre::read(&reduced);
    let elements = equation.elements(
        if as_integral(resolvent).is_some() {
            Denesting::Skipped
        } else {
            Denesting::Tried
        },
        budget,
    )?;
    let trigonometric = if context.form == RootForm::Trig {
        equation.trigonometric_cubic_roots(&elements, budget)?
    } else {
        None
    };
    if elements.side == Side::Negative {
        let roots = trigonometric
            .unwrap_or_else(|| elements.cubic_roots().iter().map(Surd::held_real).collect());
        let z = [0, 1, 2].map(|k| &roots[k] + &reduced.shift);
        explain::three_resolvent_roots(resolvent, &z, context);
        return quartic.roots_from_all(&z, budget);
    }
    let y = trigonometric.map_or_else(
        || held_unless_short(&elements.s + &elements.t),
        |roots| roots[0].clone(),
    );
    let z = y + &reduced.shift;
    explain::one_resolvent_root(resolvent, &z, context);
    quartic.roots_from_one(&z, budget)
}

fn held_unless_short(value: Surd) -> Surd {
    if value.is_flat() || value.term_count() == 1 {
        value
    } else {
        value.held()
    }
}
