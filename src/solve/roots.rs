//! All roots of a polynomial with numerical coefficients, in order.

use super::field::{self, FieldFactor};
use super::locate::own_roots;
use super::tower::{self, Solvability};
use super::written::{Written, best};
use super::{Context, RootForm, cosines, explain, low_degree, simplify};
use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Node};
use crate::poly::{AlgebraicRoot, Poly};
use crate::radical::Surd;
use crate::solution::{Place, Root, RootKind};

/// The polynomial must not be zero.
pub(crate) fn solve_rational(
    polynomial: &Poly<Rational>,
    context: &mut Context,
) -> Result<Vec<Root>> {
    let primitive = polynomial.to_primitive();
    explain::scaling(polynomial, &primitive, context);
    solve_factors(
        &field::factor_integral(&primitive, context.budget)?,
        context,
    )
}

/// The coefficients must have no letters, and the leading one must not be a hidden zero.
pub(crate) fn solve_algebraic(polynomial: &Poly<Surd>, context: &mut Context) -> Result<Vec<Root>> {
    solve_factors(&field::factor(polynomial, context.budget)?, context)
}

/// Every root in radicals, in order and as often as it repeats, for an auxiliary equation.
pub(crate) fn all_radicals(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Vec<Surd>> {
    let mut values = Vec::with_capacity(polynomial.degree());
    for root in solve_algebraic(polynomial, &mut Context::quiet(budget))? {
        let value = root.value.ok_or_else(|| {
            Error::unsupported("an auxiliary equation has no known solution in radicals")
        })?;
        values.extend(std::iter::repeat_n(value, root.multiplicity));
    }
    Ok(values)
}

/// The radicals of all the roots of one irreducible polynomial over Q, in their order.
pub(super) fn radicals_of(roots: &[AlgebraicRoot], context: &mut Context) -> Result<Solvability> {
    match roots.first() {
        Some(root) if roots.len() <= 4 => {
            let written = best(
                low_degree::candidates(&field::over_surds(root.polynomial()), context)?,
                roots,
                context.budget,
            )?;
            Ok(Solvability::Solved(
                written.into_iter().map(|root| root.value).collect(),
            ))
        }
        _ => tower::solve(roots, context),
    }
}

fn solve_factors(factors: &[FieldFactor], context: &mut Context) -> Result<Vec<Root>> {
    explain::factors(factors, context);
    let budget = context.budget;
    let mut all = Vec::with_capacity(
        factors
            .iter()
            .map(|factor| factor.polynomial.degree())
            .sum(),
    );
    for factor in factors {
        let conjugates = AlgebraicRoot::all(&factor.minimal, budget)?;
        let roots = own_roots(factor, &conjugates, budget)?;
        let written = write_factor(factor, &roots, &conjugates, context)?;
        all.extend(roots.into_iter().zip(written));
    }
    if factors.len() > 1 {
        AlgebraicRoot::sort(&mut all, |(place, _)| place, budget)?;
    }
    Ok(all.into_iter().map(|(_, root)| root).collect())
}

fn write_factor(
    factor: &FieldFactor,
    roots: &[AlgebraicRoot],
    conjugates: &[AlgebraicRoot],
    context: &mut Context,
) -> Result<Vec<Root>> {
    let (budget, unknown) = (context.budget, context.unknown);
    let at = |place: &AlgebraicRoot| Root::at(Place::Algebraic(place.clone()), factor.multiplicity);
    // The roots of one unsolved factor share the form of its polynomial, which may be long.
    let unsolved = |kind, reason| {
        let (polynomial, reason) = (factor.minimal.to_form(&unknown.into()), Box::new(reason));
        let root_of = |place: &AlgebraicRoot| {
            let form = Form::new(Node::RootOf(polynomial.clone(), place.index() + 1));
            let mut root = at(place).written(kind, form, None);
            root.reason = Some(Box::clone(&reason));
            root
        };
        Ok(roots.iter().map(root_of).collect())
    };
    let solved = |kind, written: Vec<Written>| -> Vec<Root> {
        let root = |(place, Written { value, form })| at(place).written(kind, form, Some(value));
        roots.iter().zip(written).map(root).collect()
    };
    let wanted = std::mem::replace(&mut context.form, RootForm::Radical);
    let radicals = find_radicals(factor, roots, conjugates, context);
    context.form = wanted;
    let radicals = match radicals? {
        Solvability::Solved(radicals) => radicals,
        Solvability::Unsolvable(reason) => return unsolved(RootKind::Unsolvable, reason),
        Solvability::Undecided(reason) => return unsolved(RootKind::Undecided, reason),
    };
    let needs_i =
        || lacks_real_radicals(factor, roots) && radicals.iter().any(|root| root.form.has_i());
    let functions = if wanted == RootForm::Trig || wanted == RootForm::Radical && needs_i() {
        cosines::of_factor(factor, &radicals, roots, wanted, budget)?
    } else {
        None
    };
    Ok(match functions {
        Some(functions) if wanted == RootForm::Trig => {
            let mut roots = solved(RootKind::Trig, functions);
            let has_function = |root: &Root| root.exact.as_ref().is_some_and(Form::has_function);
            for root in roots.iter_mut().filter(|root| !has_function(root)) {
                root.kind = RootKind::Radical;
            }
            roots
        }
        functions => {
            let mut roots = solved(RootKind::Radical, radicals);
            for (root, cosines) in roots.iter_mut().zip(functions.into_iter().flatten()) {
                root.cosines = Some(cosines.form);
            }
            roots
        }
    })
}

fn find_radicals(
    factor: &FieldFactor,
    roots: &[AlgebraicRoot],
    conjugates: &[AlgebraicRoot],
    context: &mut Context,
) -> Result<Solvability<Written>> {
    let budget = context.budget;
    if roots.len() > 4 {
        return tower::solve_factor(factor, roots, conjugates, context);
    }
    let mut candidates = low_degree::candidates(&factor.polynomial, context)?;
    if roots.len() <= 2 && !factor.is_rational() {
        let values = candidates.concat();
        let shortest = values.iter().map(|root| simplify(root, budget));
        candidates = vec![shortest.collect::<Result<_>>()?];
    }
    best(candidates, roots, budget).map(Solvability::Solved)
}

/// If all roots of an irreducible polynomial over a real field are real, real radicals express
/// one only when the order of its Galois group is a power of 2 (Hölder 1891, Isaacs 1985). Among
/// the degrees that are powers of 2 only a quartic gets a cosine form with i in its radicals,
/// which is when its resolvent is irreducible.
fn lacks_real_radicals(factor: &FieldFactor, roots: &[AlgebraicRoot]) -> bool {
    let has_odd_part = !roots.len().is_power_of_two() || roots.len() == 4 && factor.is_rational();
    factor.is_irreducible && has_odd_part && roots.iter().all(AlgebraicRoot::is_real)
}
