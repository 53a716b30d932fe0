//! A classical method in place of the default strategy, and the check of what it finds.

use super::literal::{factor_polynomial, verify};
use super::written::Written;
use super::{Context, all_radicals, low_degree, solve_algebraic};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Cost, Working};
use crate::method::Method;
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::{Root, RootKind};
use crate::verify::identify;

/// The roots of an equation with numerical coefficients, in order. Each value that the method
/// gives must single out a certified root, as often as that repeats. The method's own forms are
/// kept only if they are better than the simplified ones.
pub(crate) fn solve_by_method(
    method: Method,
    polynomial: &Poly<Surd>,
    context: &mut Context,
) -> Result<Vec<Root>> {
    let budget = context.budget;
    let values = work(method, polynomial, context)?;
    let mut quiet = Context {
        working: Working::default(),
        ..*context
    };
    let mut roots = solve_algebraic(polynomial, &mut quiet)?;
    if values.is_empty() {
        return match roots.iter().any(|root| root.value.is_some()) {
            true => Err(Error::internal("a method denies radicals that exist")),
            false => Ok(roots),
        };
    }
    let derived = one_for_each_root(values, &roots, budget)?;
    let cost =
        |forms: Vec<_>| Cost::of_all(forms, roots.iter().map(|root| root.is_real() == Some(true)));
    let radicals = roots.iter().map(|root| {
        root.exact
            .as_ref()
            .filter(|_| root.kind == RootKind::Radical)
    });
    let is_better = radicals.collect::<Option<_>>().is_some_and(|simplified| {
        cost(derived.iter().map(|root| &root.form).collect()) < cost(simplified)
    });
    for (root, own) in roots.iter_mut().zip(derived) {
        if is_better || root.kind == RootKind::Undecided {
            *root = root
                .clone()
                .written(RootKind::Radical, own.form, Some(own.value));
        }
    }
    Ok(roots)
}

/// Only the working, for an equation with letters or conditions whose answer is found apart. The
/// method's roots are checked as formulas in letters are.
pub(crate) fn work_by_method(
    method: Method,
    polynomial: &Poly<Surd>,
    context: &mut Context,
) -> Result<()> {
    let roots = work(method, polynomial, context)?;
    if roots.is_empty() {
        return Ok(());
    }
    let forms: Vec<_> = roots.iter().map(Surd::to_form).collect();
    verify(&forms, polynomial, context.budget)
}

fn work(method: Method, polynomial: &Poly<Surd>, context: &mut Context) -> Result<Vec<Surd>> {
    let budget = context.budget;
    let auxiliary = |equation: &Poly<Surd>| {
        if equation.coefficients().iter().any(Surd::has_letters) {
            literal_roots(equation, budget)
        } else {
            all_radicals(equation, budget)
        }
    };
    method.solve(
        polynomial,
        context.unknown,
        &auxiliary,
        &mut context.working,
        budget,
    )
}

/// The roots of a resolvent with letters. It is factored first: Cardan's rule would hide a root
/// that is free of radicals, and one that is zero on some branches only.
fn literal_roots(cubic: &Poly<Surd>, budget: &Budget) -> Result<Vec<Surd>> {
    let mut roots = Vec::new();
    for factor in factor_polynomial(cubic, budget)? {
        let found =
            low_degree::candidates(&factor.base, &mut Context::quiet(budget))?.swap_remove(0);
        for root in found {
            roots.extend(std::iter::repeat_n(root, factor.multiplicity));
        }
    }
    Ok(roots)
}

/// A value for each of `roots`, in their order.
fn one_for_each_root(values: Vec<Surd>, roots: &[Root], budget: &Budget) -> Result<Vec<Written>> {
    let enclose = |root: &Root, bits, budget: &Budget| root.place.enclose(bits, budget);
    let mut found = vec![Vec::new(); roots.len()];
    for value in values {
        let form = value.to_form();
        let place = identify(roots, enclose, |bits| form.enclose(bits, budget), budget)?;
        found[place].push(Written { value, form });
    }
    let shortest = |(copies, root): (Vec<Written>, &Root)| {
        let is_complete = copies.len() == root.multiplicity;
        let shortest = copies.into_iter().min_by_key(|copy| copy.form.ink());
        shortest
            .filter(|_| is_complete)
            .ok_or_else(|| Error::internal("a method missed a root"))
    };
    found.into_iter().zip(roots).map(shortest).collect()
}
