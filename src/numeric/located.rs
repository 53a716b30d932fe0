//! The certified roots of a polynomial over radicals, against which a method's results are held.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Step, Working};
use crate::poly::{AlgebraicRoot, Poly, Power};
use crate::radical::Surd;
use crate::solution::{Place, Root};
use crate::solve::{as_integral, locate, over_surds};

/// The work allowed for clearing the radicals of the coefficients, and for locating the roots then.
const LOCATING_WORK: u64 = 20_000_000;

/// What a method is given. It returns the places in `roots` of those that it has reached.
pub(crate) struct Located {
    /// With the coefficients as typed; of degree 1 or more.
    pub(crate) polynomial: Poly<Surd>,
    /// All the distinct roots, in order.
    pub(crate) roots: Vec<Power<AlgebraicRoot>>,
    /// The places in `roots` of those that were asked for.
    pub(crate) wanted: Vec<usize>,
}

/// In order. A polynomial over Q is not factored, which would cost more than its roots.
pub(crate) fn distinct_roots(
    polynomial: &Poly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<AlgebraicRoot>>> {
    let Some(integral) = as_integral(polynomial) else {
        let roots = budget.limited(LOCATING_WORK, || locate(polynomial, budget))?;
        return roots
            .ok_or_else(|| Error::limit("the coefficients have too many radicals to be cleared"));
    };
    let parts = integral.square_free_parts(budget)?;
    let mut all = Vec::with_capacity(integral.degree());
    for &Power {
        ref base,
        multiplicity,
    } in &parts
    {
        all.extend(
            AlgebraicRoot::all_of_square_free(base, budget)?
                .into_iter()
                .map(|base| Power { base, multiplicity }),
        );
    }
    if parts.len() > 1 {
        AlgebraicRoot::sort(&mut all, |root| &root.base, budget)?;
    }
    Ok(all)
}

impl Located {
    /// The polynomial that has each root once.
    pub(crate) fn without_repeats(
        &self,
        working: &mut Working,
        budget: &Budget,
    ) -> Result<Poly<Surd>> {
        let polynomial = &self.polynomial;
        if self.roots.len() == polynomial.degree() {
            return Ok(polynomial.clone());
        }
        working.step(|| {
            Step::new(
                "Some roots are repeated. Dividing by the common factor of the polynomial and its \
                 derivative leaves each once.",
            )
        });
        if let Some(integral) = as_integral(polynomial) {
            return Ok(over_surds(&integral.square_free(budget)?));
        }
        let common = polynomial.monic_gcd(&polynomial.derivative(), budget)?;
        let (quotient, _) = polynomial.div_rem(&common, budget)?;
        quotient.without_hidden_zeros(budget)
    }
}

pub(crate) fn placed(roots: &[Power<AlgebraicRoot>], budget: &Budget) -> Result<Vec<Root>> {
    let found = |root: &Power<AlgebraicRoot>| {
        Ok(Root::at(
            Place::of_algebraic(&root.base, budget)?,
            root.multiplicity,
        ))
    };
    roots.iter().map(found).collect()
}
