//! Factoring a surd as a polynomial in its letters, over the field of its numerical coefficients.

use super::super::field;
use super::shorthand::opens_negative;
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Auxiliary, Symbol};
use crate::poly::{MultiPoly, Poly, Power};
use crate::radical::{Indeterminates, Surd};

/// The irreducible factors, each primitive.
pub(crate) fn factor_multivariate(
    polynomial: &MultiPoly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<MultiPoly<Surd>>>> {
    let split = |image: &Poly<Surd>, budget: &Budget| {
        let factors = field::factor(image, budget)?.into_iter();
        Ok(factors.map(|factor| factor.polynomial).collect())
    };
    let mut factors = polynomial.factor(split, budget)?;
    for power in &mut factors {
        power.base = power.base.primitive(budget)?;
    }
    Ok(factors)
}

/// The factors with letters of a nonzero polynomial; their product is a numerical multiple of it.
/// A radical of letters counts as one more letter.
pub(crate) fn factor(value: &Surd, budget: &Budget) -> Result<Vec<Power<Surd>>> {
    let ring = Indeterminates::of([value]);
    let factors = factor_multivariate(&ring.polynomial(value, budget)?, budget)?.into_iter();
    Ok(factors
        .map(|Power { base, multiplicity }| Power {
            base: ring.value(&base),
            multiplicity,
        })
        .collect())
}

/// The factors of a polynomial whose coefficients have letters, perhaps in denominators.
pub(in crate::solve) fn factor_polynomial(
    polynomial: &Poly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<Poly<Surd>>>> {
    const UNKNOWN: Symbol = Symbol::auxiliary(Auxiliary::Unknown);
    let cleared = from_powers_of(polynomial, UNKNOWN).numerator(budget)?;
    let mut factors = Vec::new();
    for Power { base, multiplicity } in factor(&cleared, budget)? {
        let base = in_powers_of(&base, UNKNOWN, budget)?;
        factors.extend((base.degree() > 0).then_some(Power { base, multiplicity }));
    }
    Ok(factors)
}

pub(super) fn in_powers_of(value: &Surd, letter: Symbol, budget: &Budget) -> Result<Poly<Surd>> {
    value.to_polynomial(letter)?.without_hidden_zeros(budget)
}

pub(super) fn from_powers_of(polynomial: &Poly<Surd>, letter: Symbol) -> Surd {
    let terms = polynomial.coefficients().iter().zip(0..);
    terms
        .map(|(coefficient, power)| coefficient * Surd::letter(letter).pow(power))
        .sum()
}

pub(super) fn with_positive_lead(polynomial: Poly<Surd>) -> Poly<Surd> {
    if opens_negative(&polynomial.leading()) {
        polynomial.negated()
    } else {
        polynomial
    }
}
