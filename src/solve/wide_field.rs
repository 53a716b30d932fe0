//! Linear and quadratic equations whose coefficients span a field of high degree.
//!
//! There a root's minimal polynomial is too long to work with, so its order, reality and digits
//! are decided on its radicals instead.

use std::cmp::Ordering;

use super::{Context, checked_form, low_degree, simplify};
use crate::answer::{Root, RootKind};
use crate::arith::{ComplexBall, Field};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Form;
use crate::poly::Poly;
use crate::radical::Surd;

/// The degree of the coefficients' field above which the norm is avoided. A quadratic keeps to
/// the norm for longer, since factoring it may give shorter roots.
const MAX_LINEAR_FIELD: f64 = 8.0;
const MAX_QUADRATIC_FIELD: f64 = 32.0;
/// The precision at which a form is put back into the equation.
const CHECKED_BITS: u32 = 128;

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
    digits: usize,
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
    let answer = |value: &Surd| {
        let shortest = simplify(value, budget)?;
        let form = checked_form(&shortest, value, budget)?;
        check_root(polynomial, &form, budget)?;
        let decimal = shortest.decimal(digits, budget)?;
        Ok(Root::new(form, RootKind::Radical, multiplicity).with_digits(decimal))
    };
    values.iter().map(answer).collect()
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

fn check_root(polynomial: &Poly<Surd>, form: &Form, budget: &Budget) -> Result<()> {
    let coefficients = polynomial.coefficients().iter();
    let balls: Result<Vec<ComplexBall>> = coefficients
        .map(|coefficient| coefficient.enclose(CHECKED_BITS, budget))
        .collect();
    let residue = Poly::new(balls?).evaluate(&form.enclose(CHECKED_BITS, budget)?);
    residue
        .contains_zero()
        .then_some(())
        .ok_or_else(|| Error::internal("a value is not the root that it should be"))
}
