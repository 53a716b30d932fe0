//! Linear and quadratic equations whose coefficients span a field of high degree.
//!
//! There a root's minimal polynomial is too long to work with, so its order, reality and digits
//! are decided on its radicals instead.

use std::cmp::Ordering;

use super::{Context, low_degree, simplify};
use crate::arith::{ComplexBall, Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::{Root, RootKind};
use crate::verify::identify;

/// The degree of the coefficients' field above which the norm is avoided. A quadratic keeps to
/// the norm for longer, since factoring it may give shorter roots.
const MAX_LINEAR_FIELD: f64 = 8.0;
const MAX_QUADRATIC_FIELD: f64 = 32.0;

pub(crate) fn has_wide_field(polynomial: &Poly<Surd>) -> bool {
    let field = || Surd::field_degree_bound(polynomial.coefficients());
    match polynomial.degree() {
        1 => field() > MAX_LINEAR_FIELD,
        2 => field() > MAX_QUADRATIC_FIELD,
        _ => false,
    }
}

/// The coefficients must have no letters, and the leading one must not be a hidden zero.
pub(crate) fn solve_in_wide_field(
    polynomial: &Poly<Surd>,
    context: &mut Context,
) -> Result<Vec<Root>> {
    let budget = context.budget;
    let mut values = low_degree::candidates(polynomial, context)?.concat();
    let mut multiplicity = 1;
    if let [first, second] = &values[..] {
        match order(first, second, budget)? {
            Ordering::Less => {}
            Ordering::Greater => values.reverse(),
            Ordering::Equal => (values, multiplicity) = (vec![first.clone()], 2),
        }
    }
    let values: Vec<_> = values
        .iter()
        .map(|value| simplify(value, budget))
        .collect::<Result<_>>()?;
    let simple = match multiplicity {
        1 => polynomial.clone(),
        _ => polynomial.derivative(),
    };
    let disc = |centre: &Surd, bits, budget: &Budget| root_near(&simple, centre, bits, budget);
    let root = |(index, value): (usize, &Surd)| {
        let form = value.to_form();
        if identify(&values, disc, |bits| form.enclose(bits, budget), budget)? != index {
            return Err(Error::internal("two forms name the same root"));
        }
        let mut root = Root::of_value(RootKind::Radical, form, value.clone());
        root.multiplicity = multiplicity;
        Ok(root)
    };
    values.iter().enumerate().map(root).collect()
}

/// Real numbers first, then by real part, then by imaginary part.
fn order(first: &Surd, second: &Surd, budget: &Budget) -> Result<Ordering> {
    let difference = first - second;
    if difference.vanishes(budget)? {
        return Ok(Ordering::Equal);
    }
    let by_reality = second.is_real(budget)?.cmp(&first.is_real(budget)?);
    match by_reality.then(difference.real_part(budget)?.sign(budget)?) {
        Ordering::Equal => difference.imaginary_part(budget)?.sign(budget),
        order => Ok(order),
    }
}

/// A ball that is proved to hold a root: one lies within n·|f(z)/f′(z)| of any z, where n is the
/// degree. It narrows only if `centre` is a simple root.
fn root_near(
    polynomial: &Poly<Surd>,
    centre: &Surd,
    bits: u32,
    budget: &Budget,
) -> Result<ComplexBall> {
    if centre.is_zero() && polynomial.coefficient(0).is_zero() {
        return Ok(ComplexBall::zero());
    }
    let balls = polynomial
        .coefficients()
        .iter()
        .map(|c| c.enclose(bits, budget));
    let f = Poly::new(balls.collect::<Result<_>>()?);
    let z = centre.enclose(bits, budget)?;
    let residue = f.evaluate(&z);
    if !residue.contains_zero() {
        return Err(Error::internal("a value is not the root that it should be"));
    }
    let step = residue / f.derivative().evaluate(&z) * polynomial.degree() as i64;
    Ok(z.widened(step.abs_upper()))
}
