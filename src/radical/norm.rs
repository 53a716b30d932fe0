//! Freeing a value or a polynomial from radicals, by multiplying its conjugates together.

use super::layer::Layer;
use super::{Generator, Surd};
use crate::arith::{Rational, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::form::{Auxiliary, Symbol};
use crate::poly::{IntPoly, Poly};

/// Stands for the unknown while a polynomial is handled as one surd.
pub(super) const UNKNOWN: Symbol = Symbol::auxiliary(Auxiliary::Unknown);

impl Surd {
    /// A multiple of the value that is free of the radicals for which `is_doomed` holds: up to a
    /// rational factor, the product of the values for every branch of each. A radical that has a
    /// doomed one inside must be doomed too, and no doomed one may be in a held part.
    pub(crate) fn freed_from(
        &self,
        is_doomed: impl Fn(&Generator) -> bool,
        budget: &Budget,
    ) -> Result<Self> {
        let mut value = self.clone();
        while let Some(top) = Layer::tower(
            value
                .factors()
                .filter(|factor| is_doomed(&factor.generator)),
        )?
        .pop()
        {
            let norm = top
                .characteristic(&value, budget)?
                .pop()
                .map(|step| step.coefficient)
                .unwrap_or_default();
            value = if norm.is_zero() {
                norm
            } else {
                norm.scaled(&norm.content().reciprocal())
            };
        }
        Ok(value)
    }
}

impl Poly<Surd> {
    /// An integer polynomial that this one divides. It must be monic, and have no letters.
    pub(crate) fn norm(&self, budget: &Budget) -> Result<IntPoly> {
        let mut value = Surd::zero();
        for coefficient in self.coefficients().iter().rev() {
            value = value * Surd::letter(UNKNOWN) + coefficient.released(budget)?;
        }
        let freed = value.freed_from(|_| true, budget)?;
        let freed = freed.to_polynomial(UNKNOWN).map_err(|_| {
            Error::limit(format!(
                "freed from the radicals in its coefficients, the polynomial has a degree above \
                 the limit of {MAX_DEGREE}"
            ))
        })?;
        let rationals: Option<Vec<Rational>> =
            freed.coefficients().iter().map(Surd::as_rational).collect();
        let rationals =
            rationals.ok_or_else(|| Error::limit("a denominator is too large to make rational"))?;
        Ok(Poly::new(rationals).to_primitive())
    }
}
