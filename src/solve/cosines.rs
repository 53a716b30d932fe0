//! The roots of one factor with circular or hyperbolic functions.

use super::field::FieldFactor;
use super::written::{Written, write};
use super::{Context, RootForm, low_degree};
use crate::budget::Budget;
use crate::error::Result;
use crate::formula::{DeMoivre, Denesting, Reduced, polygon_roots};
use crate::poly::AlgebraicRoot;
use crate::radical::{Side, Surd};

/// The highest degree in which the cosines of a regular polygon are looked for.
const MAX_POLYGON_DEGREE: usize = 32;

/// The same roots as `radicals`, written with functions; `None` if the factor has no such form.
pub(super) fn of_factor(
    factor: &FieldFactor,
    radicals: &[Written],
    roots: &[AlgebraicRoot],
    budget: &Budget,
) -> Result<Option<Vec<Written>>> {
    let degree = factor.polynomial.degree();
    let are_real = roots.iter().all(AlgebraicRoot::is_real);
    if degree < 3 || degree > 4 && !are_real {
        return Ok(None);
    }
    let reduced = Reduced::new(&factor.polynomial, budget)?;
    let values: Vec<Surd> = radicals.iter().map(|root| root.value.clone()).collect();
    let polygon = if are_real && factor.is_rational() && degree <= MAX_POLYGON_DEGREE {
        polygon_roots(&reduced, &values, budget)?
    } else {
        None
    };
    let values = match polygon {
        Some(values) => Some(values),
        None if degree <= 4 => low_degree::candidates(
            &factor.polynomial,
            &mut Context {
                form: RootForm::Trig,
                ..Context::quiet(budget)
            },
        )?
        .pop(),
        None => de_moivre(&reduced, budget)?,
    };
    let written = values
        .map(|values| write(values, roots, budget))
        .transpose()?;
    Ok(written.filter(|written| written.iter().any(|root| root.form.has_function())))
}

fn de_moivre(reduced: &Reduced, budget: &Budget) -> Result<Option<Vec<Surd>>> {
    let Some(equation) = DeMoivre::recognise(reduced, budget)? else {
        return Ok(None);
    };
    let elements = equation.elements(Denesting::Skipped, budget)?;
    if elements.side != Side::Negative {
        return Ok(None);
    }
    let unity: Vec<Surd> = (0..equation.degree)
        .map(|k| Surd::unwritten_unity(k, equation.degree))
        .collect();
    Ok(Some(reduced.restore(
        equation.with_cosines(&elements.roots(&unity), budget)?,
    )))
}
